/* Requests and their replies. */
#include "protocol/line/sl-line-private.h"

#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

#define REPLY_TIMEOUT_US (2 * G_TIME_SPAN_SECOND)
/* By its manual, a memory card takes up to 3.5 s over a picture. */
#define TRANSFER_TIMEOUT_US (10 * G_TIME_SPAN_SECOND)
#define ERASE_TIMEOUT_US (3 * G_TIME_SPAN_MINUTE)

/* One command on its way there and back. */
typedef struct
{
  SlLine *line;
  const SlCommand *command;
  GCancellable *cancellable;
  /* A write is over when the system has the bytes, which may then take this long to go out. */
  gint64 wire_us;
} Exchange;

static gboolean
fail (GError **error, SlProtocolError code, const char *message)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, code, message);
  return FALSE;
}

static gboolean
fail_as_garbled (GError **error)
{
  return fail (error, SL_PROTOCOL_ERROR_GARBLED, _ ("The controller’s reply was garbled"));
}

static gboolean
check_received (SlWaitResult result, GError **error)
{
  return result == SL_WAIT_TIMED_OUT ? sl_line_fail_as_silent (error) : result == SL_WAIT_RECEIVED;
}

static gboolean
check_report (const SlReport *report, GError **error)
{
  if (report->type == SL_REPORT_REFUSED)
    return fail (error, SL_PROTOCOL_ERROR_REFUSED, _ ("The controller refused the command (6E)"));
  if (report->type == SL_REPORT_CARD_FAILED)
    return fail (error, SL_PROTOCOL_ERROR_CARD, _ ("The controller’s memory card failed (6F)"));
  return TRUE;
}

/* For the next thing that the controller owes. */
static gint64
get_deadline_us (const Exchange *self)
{
  gint64 patience_us = sl_command_transfers (self->command) ? TRANSFER_TIMEOUT_US : REPLY_TIMEOUT_US;

  if (self->command->flags & SL_COMMAND_ERASES)
    patience_us = ERASE_TIMEOUT_US;
  return sl_line_get_deadline_us (self->line, self->wire_us + patience_us);
}

static gboolean
await (const Exchange *self, SlReportType type, GError **error)
{
  gint64 deadline_us = get_deadline_us (self);
  SlReport report;

  do
    {
      SlWaitResult result = sl_line_next_report (self->line, deadline_us, &report, self->cancellable, error);

      if (!check_received (result, error) || !check_report (&report, error))
        return FALSE;
    }
  while (report.type != type);

  return TRUE;
}

/* Times out on silence, not on the total: some controllers send very slowly. */
static gboolean
fill (const Exchange *self, gsize size, GError **error)
{
  const GByteArray *input = self->line->input;

  while (input->len < size)
    {
      SlWaitResult result = sl_line_receive (self->line, get_deadline_us (self), self->cancellable, error);
      SlReport report = { 0 };

      /* A lone byte where a payload should be is the reason why there is none. */
      if (result == SL_WAIT_TIMED_OUT && input->len == 1)
        sl_report_decode (self->line->identity.kit, input->data, 1, &report);
      if (!check_report (&report, error) || !check_received (result, error))
        return FALSE;
    }

  return TRUE;
}

/* Counts the hex digits that the input starts with, up to @most, waiting for as long as more may follow. */
static gboolean
count_digits (const Exchange *self, gsize most, gsize *n_digits, GError **error)
{
  SlLine *line = self->line;

  for (*n_digits = 0; *n_digits < most; (*n_digits)++)
    {
      if (*n_digits == line->input->len)
        {
          gint64 deadline_us = line->identity.sends_done
                                   ? get_deadline_us (self)
                                   : sl_line_get_time_us (line) + sl_line_get_settle_us (line);
          SlWaitResult result = sl_line_receive (line, deadline_us, self->cancellable, error);

          if (result != SL_WAIT_RECEIVED)
            return result == SL_WAIT_TIMED_OUT;
        }
      if (!g_ascii_isxdigit (line->input->data[*n_digits]))
        break;
    }

  return TRUE;
}

/* A reply that grows with the modules runs to the last digit, since it may be how we learn their number. */
static gboolean
measure_reply (const Exchange *self, gsize *size, GError **error)
{
  const SlIdentity *identity = &self->line->identity;
  const SlCommandPart *reply = &self->command->reply;
  gsize fewest = sl_command_part_get_size (reply, identity->kit_is_known ? identity->kit->n_displays : 1);
  gsize n_digits;

  if (!count_digits (self, sl_command_part_get_size (reply, SL_MAX_MODULES) * 2, &n_digits, error))
    return FALSE;

  /* A block, unlike a list of what each module shows, is of no use if it breaks off. */
  *size = n_digits / 2;
  return reply->size == 0 || *size >= fewest || fail_as_garbled (error);
}

/* Raw bytes can look like digits, and a block that was never written echoes any address. But where a raw
 * reply has ended, one in ASCII hex goes on. */
static gboolean
detect_hex (const Exchange *self, gboolean *is_hex, GError **error)
{
  const GByteArray *input = self->line->input;
  gboolean sends_done = self->line->identity.sends_done;
  gsize size = self->command->reply.size;
  gsize n_digits;

  if (!fill (self, sends_done ? size + 1 : size, error) || !count_digits (self, size + 1, &n_digits, error))
    return FALSE;

  *is_hex = input->len > size && g_ascii_isxdigit (input->data[size]);
  if (n_digits == size && sends_done && input->data[size] != SL_BYTE_DONE)
    return fail_as_garbled (error);
  return TRUE;
}

static GBytes *
read_payload (const Exchange *self, GError **error)
{
  const SlCommandPart *reply = &self->command->reply;
  GByteArray *input = self->line->input;
  gsize size = reply->size;
  gboolean is_hex = reply->encoding == SL_ENCODING_HEX;
  GBytes *payload;

  if (reply->type == SL_PART_END)
    return g_bytes_new (NULL, 0);
  if (!fill (self, 1, error))
    return NULL;
  if (reply->size_per_module > 0 && !measure_reply (self, &size, error))
    return NULL;
  if (reply->encoding == SL_ENCODING_EITHER && !detect_hex (self, &is_hex, error))
    return NULL;
  if (!fill (self, is_hex ? size * 2 : size, error))
    return NULL;

  if (is_hex && !sl_hex_decode (input->data, input->data, size))
    {
      fail_as_garbled (error);
      return NULL;
    }

  payload = g_bytes_new (input->data, size);
  g_byte_array_remove_range (input, 0, is_hex ? size * 2 : size);
  return payload;
}

static gboolean
begin (Exchange *self, SlLine *line, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = sl_request_dup_wire_bytes (request);
  guint baud_rate = line->identity.contact.baud_rate;
  /* At any other time a 13 in a report or an upload would hold the port for good. */
  gboolean honour_xoff = line->identity.sends_xoff && (request->command->flags & SL_COMMAND_PACED) != 0;

  *self = (Exchange){ line, request->command, cancellable,
                      sl_wire_time_us (g_bytes_get_size (bytes), baud_rate) };
  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !sl_line_configure (line, baud_rate, honour_xoff, error))
    return FALSE;

  line->busy_until_us = sl_command_transfers (self->command) ? get_deadline_us (self) : 0;
  sl_line_tell_of (line, (SlTraffic){ TRUE, bytes, self->command });
  return sl_transport_write (line->transport, bytes, cancellable, error);
}

/* There is no knowing what the reply should be, so whatever comes in a short while is taken for it. */
static GBytes *
hear_out (const Exchange *self, GError **error)
{
  gint64 deadline_us =
      sl_line_get_time_us (self->line) + self->wire_us + 2 * sl_line_get_settle_us (self->line);
  SlWaitResult result;
  SlReport report;

  while ((result = sl_line_next_report (self->line, deadline_us, &report, self->cancellable, error)) ==
         SL_WAIT_RECEIVED)
    if (!check_report (&report, error))
      return NULL;
  return result == SL_WAIT_TIMED_OUT ? g_bytes_new (NULL, 0) : NULL;
}

/* Without a 79, only storing takes long enough to be worth asking about. */
static gboolean
await_storing (const Exchange *self, GError **error)
{
  return !sl_command_stores (self->command) ||
         sl_line_await_idle (self->line, get_deadline_us (self), self->cancellable, error);
}

static gboolean
await_end (const Exchange *self, GError **error)
{
  SlLine *line = self->line;

  if (self->command->flags & SL_COMMAND_NO_DONE)
    return TRUE;
  if (line->identity.sends_done)
    return await (self, SL_REPORT_DONE, error);
  return sl_line_pass_reports (line, self->wire_us + sl_line_get_settle_us (line), self->cancellable,
                               error) &&
         await_storing (self, error);
}

static GBytes *
exchange (SlLine *line, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  const SlCommand *command = request->command;
  g_autoptr (GBytes) payload = NULL;
  Exchange self;

  if (!begin (&self, line, request, cancellable, error))
    return NULL;
  if (command->flags & SL_COMMAND_RESTARTS)
    return g_bytes_new (NULL, 0);
  if (command->flags & SL_COMMAND_UNKNOWN)
    return hear_out (&self, error);
  if (line->identity.sends_ack && !await (&self, SL_REPORT_ACK, error))
    return NULL;
  if ((payload = read_payload (&self, error)) == NULL)
    return NULL;

  if (g_bytes_get_size (payload) > 0)
    sl_line_tell_of (line, (SlTraffic){ FALSE, payload, command });
  if (!await_end (&self, error))
    return NULL;

  line->busy_until_us = 0;
  return g_steal_pointer (&payload);
}

/* The fallback's bytes are the first of the request's, and as many of its last as its arguments take. */
static GBytes *
exchange_fallback (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  const SlCommand *command = request->command->fallback;
  SlValue wire = sl_value_from_bytes (request->bytes);
  gsize tail = sl_command_get_wire_size (command, 0) - 1;
  GByteArray *shorter = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;

  g_byte_array_append (shorter, wire.data, 1);
  g_byte_array_append (shorter, wire.data + wire.size - tail, tail);
  bytes = g_byte_array_free_to_bytes (shorter);

  return exchange (self, &(SlRequest){ command, bytes }, cancellable, error);
}

GBytes *
sl_line_request (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  g_autoptr (GError) local_error = NULL;
  GBytes *payload = exchange (self, request, cancellable, &local_error);

  if (request->command->fallback != NULL &&
      g_error_matches (local_error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_REFUSED))
    return exchange_fallback (self, request, cancellable, error);

  if (payload == NULL)
    g_propagate_error (error, g_steal_pointer (&local_error));
  return payload;
}

GBytes *
sl_line_ask (SlLine *self, const SlCommand *command, const SlValue *values, GCancellable *cancellable,
             GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (command, values);

  return sl_line_request (self, request, cancellable, error);
}

gboolean
sl_line_tell (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  Exchange telling;

  return begin (&telling, self, request, cancellable, error) &&
         sl_line_discard (self, telling.wire_us + sl_line_get_settle_us (self), cancellable, error) &&
         await_storing (&telling, error);
}
