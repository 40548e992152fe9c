/* The emulator's serial line: framing commands, and sending replies and reports. */
#include "protocol/base/sl-hex.h"
#include "protocol/emulator/sl-emulator-private.h"

/* A controller that is told to keep quiet loses what does not fit in this. */
#define TRANSMIT_BUFFER_SIZE 256

guint
sl_emulator_get_baud_rate (const SlEmulator *self)
{
  return self->baud_rate;
}

gboolean
sl_emulator_is_in_command (const SlEmulator *self)
{
  return self->is_in_command;
}

gboolean
sl_emulator_has_output (const SlEmulator *self)
{
  return self->output->len > 0;
}

GBytes *
sl_emulator_take_output (SlEmulator *self, gsize max_size)
{
  guint size = MIN (max_size, self->output->len);
  GBytes *bytes = g_bytes_new (self->output->data, size);

  if (size > 0)
    g_byte_array_remove_range (self->output, 0, size);
  return bytes;
}

void
sl_emulator_send (SlEmulator *self, const guint8 *bytes, gsize size)
{
  if (self->held_output == NULL)
    g_byte_array_append (self->output, bytes, size);
  else
    g_byte_array_append (self->held_output, bytes, MIN (size, TRANSMIT_BUFFER_SIZE - self->held_output->len));
}

void
sl_emulator_send_byte (SlEmulator *self, guint8 byte)
{
  sl_emulator_send (self, &byte, 1);
}

void
sl_emulator_send_hex (SlEmulator *self, const guint8 *bytes, gsize size)
{
  g_autoptr (GByteArray) digits = g_byte_array_new ();

  sl_hex_encode (digits, bytes, size);
  sl_emulator_send (self, digits->data, digits->len);
}

void
sl_emulator_send_picture (SlEmulator *self, const SlScreen *screen, guint address, SlEncoding encoding)
{
  g_autoptr (GBytes) picture = sl_storage_read_picture (self->storage, screen, address);
  gsize size;
  const guint8 *data = g_bytes_get_data (picture, &size);

  if (encoding == SL_ENCODING_HEX)
    sl_emulator_send_hex (self, data, size);
  else
    sl_emulator_send (self, data, size);
}

void
sl_emulator_report (SlEmulator *self, const guint8 *bytes, gsize size)
{
  if (self->is_in_command)
    g_byte_array_append (self->postponed_reports, bytes, size);
  else
    sl_emulator_send (self, bytes, size);
}

void
sl_emulator_report_byte (SlEmulator *self, guint8 byte)
{
  sl_emulator_report (self, &byte, 1);
}

void
sl_emulator_hold_output (SlEmulator *self, gboolean hold)
{
  if (hold && self->held_output == NULL)
    self->held_output = g_byte_array_new ();
  else if (!hold && self->held_output != NULL)
    {
      g_autoptr (GByteArray) held = g_steal_pointer (&self->held_output);

      sl_emulator_send (self, held->data, held->len);
    }
}

void
sl_emulator_reset_line (SlEmulator *self)
{
  self->is_in_command = FALSE;
  self->abort_at_us = self->done_at_us = SL_NEVER;
  g_byte_array_set_size (self->postponed_reports, 0);
  g_clear_pointer (&self->held_output, g_byte_array_unref);
}

void
sl_emulator_begin_command (SlEmulator *self, gboolean can_time_out)
{
  if (!self->is_in_command && self->sends_ack)
    sl_emulator_send_byte (self, SL_BYTE_ACK);

  self->is_in_command = TRUE;
  self->abort_at_us =
      can_time_out ? self->now_us + self->kit->family->gap_ms * G_TIME_SPAN_MILLISECOND : SL_NEVER;
}

static void
leave_command (SlEmulator *self)
{
  self->is_in_command = FALSE;
  self->abort_at_us = self->done_at_us = SL_NEVER;
  sl_emulator_send (self, self->postponed_reports->data, self->postponed_reports->len);
  g_byte_array_set_size (self->postponed_reports, 0);
}

void
sl_emulator_end_command (SlEmulator *self, gboolean succeeded)
{
  if (succeeded ? self->sends_done : self->sends_errors)
    sl_emulator_send_byte (self, succeeded ? SL_BYTE_DONE : SL_BYTE_REFUSED);
  leave_command (self);
}

void
sl_emulator_time_out (SlEmulator *self)
{
  if (self->sends_errors && self->kit->family->firmware->reports_timeouts)
    sl_emulator_send_byte (self, SL_BYTE_TIMED_OUT);
  sl_emulator_end_command (self, FALSE);
}

void
sl_emulator_stay_busy (SlEmulator *self, guint duration_ms)
{
  self->abort_at_us = SL_NEVER;
  self->done_at_us = self->now_us + duration_ms * G_TIME_SPAN_MILLISECOND;
}

static void
execute (SlEmulator *self)
{
  const SlFamily *family = self->kit->family;
  SlValue values[SL_COMMAND_MAX_PARTS];
  const SlCommand *command = sl_command_parser_finish (self->parser, values);

  if (command->flags & SL_COMMAND_STOPS)
    self->is_running = FALSE;

  if (!family->firmware->execute (self, command - family->commands, values))
    sl_emulator_end_command (self, FALSE);
  else if (command->flags & SL_COMMAND_NO_DONE)
    leave_command (self);
  else if (self->done_at_us == SL_NEVER)
    sl_emulator_end_command (self, TRUE);
}

/* Deals with a byte between commands; TRUE if it opens one. */
static gboolean
opens_command (SlEmulator *self, guint8 byte)
{
  if (byte == SL_BYTE_CALL)
    {
      if (self->sends_ack || self->kit->family->firmware->always_answers_call)
        sl_emulator_send_byte (self, SL_BYTE_ACK);
      return FALSE;
    }

  if (byte == SL_BYTE_RESTART)
    {
      self->is_running = FALSE;
      self->ready_at_us = self->now_us + self->kit->family->restart_ms * G_TIME_SPAN_MILLISECOND;
      return FALSE;
    }

  if (byte < SL_BYTE_FIRST_COMMAND || byte > SL_BYTE_LAST_COMMAND)
    return FALSE;

  sl_command_parser_begin (self->parser, self->expects_all_modules ? SL_MAX_MODULES : self->n_modules,
                           self->flags & SL_EMULATOR_OLDER ? SL_COMMAND_NEWER : 0);
  return TRUE;
}

static void
receive_byte (SlEmulator *self, guint8 byte)
{
  const SlFirmware *firmware = self->kit->family->firmware;
  SlParseResult result;

  if (self->ready_at_us != SL_NEVER || self->done_at_us != SL_NEVER)
    return;
  if (firmware->intercept != NULL && firmware->intercept (self, byte))
    return;
  if (!self->is_in_command && !opens_command (self, byte))
    return;

  sl_emulator_begin_command (self, TRUE);
  result = sl_command_parser_feed (self->parser, byte);
  if (result == SL_PARSE_COMPLETE)
    execute (self);
  else if (result == SL_PARSE_INVALID)
    sl_emulator_end_command (self, FALSE);
}

void
sl_emulator_receive (SlEmulator *self, const guint8 *bytes, gsize size)
{
  for (gsize i = 0; i < size; i++)
    receive_byte (self, bytes[i]);
}
