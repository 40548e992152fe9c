/* Requests and their replies, among the reports that a controller sends unasked. */
#include "protocol/download/sl-line-private.h"

#include "protocol/sl-hex.h"
#include "protocol/sl-protocol-error.h"

#include <glib/gi18n.h>

/* A memory card can stall for most of a second. */
#define REPLY_TIMEOUT_US (2 * G_TIME_SPAN_SECOND)
#define ERASE_TIMEOUT_US (3 * G_TIME_SPAN_MINUTE)
#define WAIT_TICK_US (250 * G_TIME_SPAN_MILLISECOND)
#define ADAPTER_LATENCY_MS 40
#define CHUNK_SIZE 1024

static const SlFamily *
get_family (const SlLine *self)
{
  return self->identity.kit->family;
}

static gboolean
fail (GError **error, SlProtocolError code, const char *message)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, code, message);
  return FALSE;
}

gint64
sl_family_get_settle_us (const SlFamily *self)
{
  return (self->gap_ms + ADAPTER_LATENCY_MS) * G_TIME_SPAN_MILLISECOND;
}

const SlIdentity *
sl_line_get_identity (const SlLine *self)
{
  return &self->identity;
}

gint64
sl_line_get_time_us (const SlLine *self)
{
  return sl_transport_get_time_us (self->transport);
}

void
sl_line_set_traffic_func (SlLine *self, SlTrafficFunc func, gpointer user_data)
{
  self->traffic_func = func;
  self->traffic_data = user_data;
}

static void
tell_of (const SlLine *self, SlTraffic traffic)
{
  if (self->traffic_func != NULL)
    self->traffic_func (&traffic, self->traffic_data);
}

char *
sl_traffic_describe (const SlTraffic *self)
{
  if (self->command == NULL)
    return sl_report_describe (&self->report);
  return g_strdup (self->is_sent ? _ (self->command->summary) : self->command->reply.name);
}

void
sl_line_set_wait_func (SlLine *self, SlWaitFunc func, gpointer user_data)
{
  self->wait_func = func;
  self->wait_data = user_data;
}

gboolean
sl_line_configure (SlLine *self, guint baud_rate, gboolean honour_xoff, GError **error)
{
  if (baud_rate == self->identity.contact.baud_rate && honour_xoff == self->honours_xoff)
    return TRUE;

  self->identity.contact.baud_rate = baud_rate;
  self->honours_xoff = honour_xoff;
  return sl_transport_configure (self->transport, baud_rate, honour_xoff, error);
}

SlWaitResult
sl_line_receive (SlLine *self, gint64 deadline_us, GCancellable *cancellable, GError **error)
{
  while (sl_line_get_time_us (self) < deadline_us)
    {
      gint64 tick_us = sl_line_get_time_us (self) + WAIT_TICK_US;
      guint8 chunk[CHUNK_SIZE];
      gssize size = sl_transport_read (self->transport, chunk, sizeof chunk, MIN (deadline_us, tick_us),
                                       cancellable, error);

      if (size < 0)
        return SL_WAIT_FAILED;
      if (size > 0)
        {
          g_byte_array_append (self->input, chunk, size);
          return SL_WAIT_RECEIVED;
        }
      if (self->wait_func != NULL)
        self->wait_func (self->wait_data);
    }

  return SL_WAIT_TIMED_OUT;
}

SlWaitResult
sl_line_next_report (SlLine *self, gint64 deadline_us, SlReport *report, GCancellable *cancellable,
                     GError **error)
{
  g_autoptr (GBytes) bytes = NULL;
  gsize size;

  while ((size = sl_report_decode (self->identity.kit, self->input->data, self->input->len, report)) == 0)
    {
      SlWaitResult result = sl_line_receive (self, deadline_us, cancellable, error);

      if (result != SL_WAIT_RECEIVED)
        return result;
    }

  bytes = g_bytes_new (self->input->data, size);
  tell_of (self, (SlTraffic){ .bytes = bytes, .report = *report });
  g_byte_array_remove_range (self->input, 0, size);
  return SL_WAIT_RECEIVED;
}

gboolean
sl_line_listen (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result = SL_WAIT_RECEIVED;
  SlReport report;

  while (result == SL_WAIT_RECEIVED)
    result = sl_line_next_report (self, deadline_us, &report, cancellable, error);
  return result == SL_WAIT_TIMED_OUT;
}

gboolean
sl_line_await (SlLine *self, SlReportType type, gint64 span_us, SlReport *report, gboolean *is_received,
               GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result;

  do
    result = sl_line_next_report (self, deadline_us, report, cancellable, error);
  while (result == SL_WAIT_RECEIVED && report->type != type);
  *is_received = result == SL_WAIT_RECEIVED;
  return result != SL_WAIT_FAILED;
}

gboolean
sl_line_discard (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result = SL_WAIT_RECEIVED;

  while (result == SL_WAIT_RECEIVED)
    {
      g_byte_array_set_size (self->input, 0);
      result = sl_line_receive (self, deadline_us, cancellable, error);
    }
  return result == SL_WAIT_TIMED_OUT;
}

static gboolean
check_received (SlWaitResult result, GError **error)
{
  if (result == SL_WAIT_TIMED_OUT)
    return fail (error, SL_PROTOCOL_ERROR_SILENT, _ ("The controller stopped answering"));
  return result == SL_WAIT_RECEIVED;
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

static gboolean
await (SlLine *self, SlReportType type, gint64 deadline_us, GCancellable *cancellable, GError **error)
{
  SlReport report;

  do
    {
      if (!check_received (sl_line_next_report (self, deadline_us, &report, cancellable, error), error) ||
          !check_report (&report, error))
        return FALSE;
    }
  while (report.type != type);

  return TRUE;
}

/* Times out on silence, not on the total: some controllers send very slowly. */
static gboolean
fill (SlLine *self, gsize size, GCancellable *cancellable, GError **error)
{
  while (self->input->len < size)
    {
      SlWaitResult result =
          sl_line_receive (self, sl_line_get_time_us (self) + REPLY_TIMEOUT_US, cancellable, error);
      SlReport report = { 0 };

      /* A lone byte where a payload should be is the reason why there is none. */
      if (result == SL_WAIT_TIMED_OUT && self->input->len == 1)
        sl_report_decode (self->identity.kit, self->input->data, 1, &report);
      if (!check_report (&report, error) || !check_received (result, error))
        return FALSE;
    }

  return TRUE;
}

/* A reply that grows with the modules runs to the last digit, since it may be how we learn their number. */
static gboolean
measure_digits (SlLine *self, const SlPart *reply, gsize *size, GCancellable *cancellable, GError **error)
{
  gsize n_digits = 0;

  while (n_digits < sl_part_get_size (reply, SL_MAX_MODULES) * 2)
    {
      if (n_digits < self->input->len)
        {
          if (!g_ascii_isxdigit (self->input->data[n_digits]))
            break;
          n_digits++;
        }
      else
        {
          gint64 wait_us =
              self->identity.sends_done ? REPLY_TIMEOUT_US : sl_family_get_settle_us (get_family (self));
          SlWaitResult result =
              sl_line_receive (self, sl_line_get_time_us (self) + wait_us, cancellable, error);

          if (result == SL_WAIT_FAILED)
            return FALSE;
          if (result == SL_WAIT_TIMED_OUT)
            break;
        }
    }

  *size = n_digits / 2;

  /* A block, unlike a list of what each module shows, is of no use if it breaks off. */
  return reply->size == 0 ||
         *size >=
             sl_part_get_size (reply, self->identity.kit_is_known ? self->identity.kit->n_displays : 1) ||
         fail (error, SL_PROTOCOL_ERROR_GARBLED, _ ("The controller’s reply was garbled"));
}

static GBytes *
read_payload (SlLine *self, const SlPart *reply, GCancellable *cancellable, GError **error)
{
  gsize size = reply->size;
  gboolean is_hex = reply->encoding == SL_ENCODING_HEX;
  GBytes *payload;

  if (reply->type == SL_PART_END)
    return g_bytes_new (NULL, 0);
  if (!fill (self, 1, cancellable, error))
    return NULL;
  if (reply->size_per_module > 0 && !measure_digits (self, reply, &size, cancellable, error))
    return NULL;
  if (reply->encoding == SL_ENCODING_EITHER)
    is_hex = self->input->data[0] == '0';
  if (!fill (self, is_hex ? size * 2 : size, cancellable, error))
    return NULL;

  if (is_hex && !sl_hex_decode (self->input->data, self->input->data, size))
    {
      fail (error, SL_PROTOCOL_ERROR_GARBLED, _ ("The controller’s reply was garbled"));
      return NULL;
    }

  payload = g_bytes_new (self->input->data, size);
  g_byte_array_remove_range (self->input, 0, is_hex ? size * 2 : size);
  return payload;
}

static gint64
get_wire_time_us (const SlLine *self, const SlRequest *request)
{
  return sl_wire_time_us (g_bytes_get_size (request->bytes), self->identity.contact.baud_rate);
}

static gboolean
send_request (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  /* At any other time a 13 in a report or an upload would hold the port for good. */
  gboolean honour_xoff = self->identity.sends_xoff && (request->command->flags & SL_COMMAND_PACED) != 0;

  if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
      !sl_line_configure (self, self->identity.contact.baud_rate, honour_xoff, error))
    return FALSE;
  tell_of (self, (SlTraffic){ TRUE, request->bytes, request->command });
  return sl_transport_write (self->transport, request->bytes, cancellable, error);
}

/* There is no knowing what the reply should be, so whatever comes in a short while is taken for it. */
static GBytes *
hear_out (SlLine *self, gint64 wire_us, GCancellable *cancellable, GError **error)
{
  gint64 quiet_us = 2 * sl_family_get_settle_us (get_family (self));
  gint64 deadline_us = sl_line_get_time_us (self) + wire_us + quiet_us;
  SlWaitResult result;
  SlReport report;

  while ((result = sl_line_next_report (self, deadline_us, &report, cancellable, error)) == SL_WAIT_RECEIVED)
    if (!check_report (&report, error))
      return NULL;
  return result == SL_WAIT_TIMED_OUT ? g_bytes_new (NULL, 0) : NULL;
}

static GBytes *
exchange (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  const SlCommand *command = request->command;
  gint64 patience_us = command->flags & SL_COMMAND_ERASES ? ERASE_TIMEOUT_US : REPLY_TIMEOUT_US;
  gint64 wire_us = get_wire_time_us (self, request);
  g_autoptr (GBytes) payload = NULL;

  if (!send_request (self, request, cancellable, error))
    return NULL;
  if (command->flags & SL_COMMAND_RESTARTS)
    return g_bytes_new (NULL, 0);

  if (command->flags & SL_COMMAND_UNKNOWN)
    return hear_out (self, wire_us, cancellable, error);
  if (self->identity.sends_ack &&
      !await (self, SL_REPORT_ACK, sl_line_get_time_us (self) + wire_us + patience_us, cancellable, error))
    return NULL;

  payload = read_payload (self, &command->reply, cancellable, error);
  if (payload != NULL && g_bytes_get_size (payload) > 0)
    tell_of (self, (SlTraffic){ FALSE, payload, command });
  if (payload == NULL || (command->flags & SL_COMMAND_NO_DONE))
    return g_steal_pointer (&payload);

  if (self->identity.sends_done
          ? !await (self, SL_REPORT_DONE, sl_line_get_time_us (self) + wire_us + patience_us, cancellable,
                    error)
          : !sl_line_listen (self, wire_us + sl_family_get_settle_us (get_family (self)), cancellable, error))
    return NULL;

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
  return send_request (self, request, cancellable, error) &&
         sl_line_discard (self,
                          get_wire_time_us (self, request) + sl_family_get_settle_us (get_family (self)),
                          cancellable, error);
}
