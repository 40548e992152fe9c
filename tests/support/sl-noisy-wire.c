/* A wire to an emulator that counts its bytes, and at one of them goes wrong. */
#include "tests/support/sl-noisy-wire.h"

#include "protocol/command/sl-command.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/emulator/sl-emulator-transport.h"

#include <string.h>

#define CHUNK_SIZE 32

G_DEFINE_FINAL_TYPE (SlNoisyWire, sl_noisy_wire, SL_TYPE_TRANSPORT)

static gint64
get_time_us (SlTransport *transport)
{
  return sl_transport_get_time_us (SL_NOISY_WIRE (transport)->inner);
}

static gboolean
is_before (SlNoisyWire *self, gint64 time_us)
{
  return get_time_us (SL_TRANSPORT (self)) < time_us;
}

static gboolean
check_plug (const SlNoisyWire *self, GError **error)
{
  if (self->is_unplugged)
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT, "The port has gone away");
  return !self->is_unplugged;
}

static gboolean
configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff, GError **error)
{
  SlNoisyWire *self = SL_NOISY_WIRE (transport);

  self->honours_xoff = honour_xoff;
  if (self->adapter.ignores_rates)
    baud_rate = sl_emulator_get_baud_rate (self->emulator);
  return check_plug (self, error) && sl_transport_configure (self->inner, baud_rate, honour_xoff, error);
}

static void
append (GByteArray *bytes, guint8 byte)
{
  g_byte_array_append (bytes, &byte, 1);
}

static void
disturb (SlNoisyWire *self)
{
  const SlDisplay *display = &sl_emulator_get_kit (self->emulator)->displays[0];
  SlTrigger trigger = display->number == SL_DISPLAY_ROCKER ? SL_TRIGGER_TOP : SL_TRIGGER_PRESS;
  gint64 now_us = get_time_us (SL_TRANSPORT (self));
  gint64 span_us = (1 + self->fault.noise % 1500) * G_TIME_SPAN_MILLISECOND;

  switch (self->fault.type)
    {
    case SL_FAULT_PRESS:
      sl_emulator_set_pressed (self->emulator, display->number, trigger, TRUE);
      sl_emulator_set_pressed (self->emulator, display->number, trigger, FALSE);
      break;
    case SL_FAULT_REFUSAL:
    case SL_FAULT_CARD:
      /* The command under way is given up as well. */
      if (sl_emulator_is_in_command (self->emulator))
        self->silent_until_us = now_us + 300 * G_TIME_SPAN_MILLISECOND;
      append (self->to_host, self->fault.type == SL_FAULT_CARD ? SL_BYTE_CARD_FAILED : SL_BYTE_REFUSED);
      break;
    case SL_FAULT_STALL:
      self->stalled_until_us = now_us + span_us;
      if (!self->honours_xoff)
        append (self->to_host, SL_BYTE_XOFF);
      break;
    case SL_FAULT_RESTART:
      sl_emulator_cycle_power (self->emulator);
      break;
    case SL_FAULT_SILENCE:
      self->silent_until_us = now_us + span_us;
      break;
    case SL_FAULT_DEATH:
      self->silent_until_us = SL_NEVER;
      break;
    default:
      self->is_unplugged = TRUE;
    }
}

/* Adds to @passed what becomes of one byte. */
static void
pass (SlNoisyWire *self, gboolean is_to_host, guint8 byte, GByteArray *passed)
{
  static const char digits[] = "0123456789ABCDEF";
  const SlFault *fault = &self->fault;
  gboolean strikes = self->n_bytes[is_to_host]++ >= fault->position && self->is_armed &&
                     fault->is_to_host == is_to_host &&
                     (fault->type != SL_FAULT_OTHER_DIGIT || g_ascii_isxdigit (byte));

  self->is_armed &= !strikes;
  if (strikes && fault->type == SL_FAULT_ADDED)
    append (passed, fault->noise & 0xFF);
  else if (strikes && fault->type == SL_FAULT_GARBLED)
    byte ^= 1 + fault->noise % 0xFF;
  else if (strikes && fault->type == SL_FAULT_OTHER_DIGIT)
    byte = digits[(g_ascii_xdigit_value ((char) byte) + 1 + fault->noise % 15) % 16];
  else if (strikes && fault->type != SL_FAULT_LOST)
    disturb (self);
  if ((!strikes || fault->type != SL_FAULT_LOST) && !is_before (self, self->silent_until_us))
    append (passed, byte);
}

static void
enter_adapter (SlNoisyWire *self)
{
  gint64 latency_us = self->adapter.latency_ms * G_TIME_SPAN_MILLISECOND;
  gint64 now_us = get_time_us (SL_TRANSPORT (self));
  gint64 due_us = now_us + latency_us - (self->adapter.is_periodic ? now_us % latency_us : 0);

  sl_wire_put (self->held, self->to_host->data, self->to_host->len, due_us, 0);
  g_byte_array_set_size (self->to_host, 0);
}

static gsize
leave_adapter (SlNoisyWire *self, guint8 *bytes, gsize size)
{
  gsize n_passed = 0;

  while (n_passed < size && !is_before (self, sl_wire_get_first_arrival_us (self->held)))
    bytes[n_passed++] = sl_wire_take (self->held);
  return n_passed;
}

/* A held host waits, while one that does not honour XOFF overruns the controller. */
static gssize
write_some (SlTransport *transport, const guint8 *bytes, gsize size, guint timeout_ms, GError **error)
{
  SlNoisyWire *self = SL_NOISY_WIRE (transport);

  g_array_append_val (self->write_starts, self->n_bytes[FALSE]);
  for (gsize at = 0; at < size && !self->is_unplugged;)
    {
      g_autoptr (GByteArray) passed = g_byte_array_new ();
      g_autoptr (GBytes) chunk = NULL;
      gsize end = MIN (
          size,
          at + (self->is_armed && self->n_bytes[FALSE] + CHUNK_SIZE > self->fault.position ? 1 : CHUNK_SIZE));

      for (; at < end; at++)
        pass (self, FALSE, bytes[at], passed);
      if (is_before (self, self->stalled_until_us) && self->honours_xoff)
        sl_emulator_stall (self->emulator, self->stalled_until_us);
      chunk = g_bytes_new (passed->data, is_before (self, self->stalled_until_us) ? 0 : passed->len);
      sl_transport_write (self->inner, chunk, NULL, NULL);
    }
  return check_plug (self, error) ? (gssize) size : -1;
}

static gssize
read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms, GError **error)
{
  SlNoisyWire *self = SL_NOISY_WIRE (transport);
  guint8 chunk[CHUNK_SIZE];
  gssize n_read = 0;
  gint64 wait_us;

  enter_adapter (self);
  wait_us = MIN (sl_wire_get_first_arrival_us (self->held) - get_time_us (transport),
                 timeout_ms * G_TIME_SPAN_MILLISECOND);
  if (wait_us > 0)
    n_read =
        SL_TRANSPORT_GET_CLASS (self->inner)
            ->read_some (self->inner, chunk, sizeof chunk, 1 + (wait_us - 1) / G_TIME_SPAN_MILLISECOND, NULL);

  for (gssize i = 0; i < n_read; i++)
    {
      self->has_complained |= chunk[i] == SL_BYTE_REFUSED && !self->is_armed;
      pass (self, TRUE, chunk[i], self->to_host);
    }
  if (self->stalled_until_us != 0 && !is_before (self, self->stalled_until_us) && n_read == 0)
    {
      self->stalled_until_us = 0;
      if (!self->honours_xoff)
        append (self->to_host, SL_BYTE_XON);
    }
  enter_adapter (self);
  return check_plug (self, error) ? (gssize) leave_adapter (self, bytes, size) : -1;
}

static void
sl_noisy_wire_finalize (GObject *object)
{
  SlNoisyWire *self = SL_NOISY_WIRE (object);

  g_object_unref (self->inner);
  g_byte_array_unref (self->to_host);
  sl_wire_free (self->held);
  g_array_unref (self->write_starts);
  G_OBJECT_CLASS (sl_noisy_wire_parent_class)->finalize (object);
}

static void
sl_noisy_wire_class_init (SlNoisyWireClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_noisy_wire_finalize;
  SL_TRANSPORT_CLASS (klass)->configure = configure;
  SL_TRANSPORT_CLASS (klass)->write_some = write_some;
  SL_TRANSPORT_CLASS (klass)->read_some = read_some;
  SL_TRANSPORT_CLASS (klass)->get_time_us = get_time_us;
}

static void
sl_noisy_wire_init (SlNoisyWire *self)
{
  self->to_host = g_byte_array_new ();
  self->held = sl_wire_new ();
  self->write_starts = g_array_new (FALSE, FALSE, sizeof (gsize));
}

SlNoisyWire *
sl_noisy_wire_new (const SlKit *kit, SlEmulatorFlags flags)
{
  SlNoisyWire *self = g_object_new (SL_TYPE_NOISY_WIRE, NULL);

  self->emulator = sl_emulator_new (kit, flags);
  self->inner = sl_emulator_transport_new (self->emulator, FALSE);
  return self;
}

void
sl_noisy_wire_mend (SlNoisyWire *self)
{
  self->n_bytes[FALSE] = self->n_bytes[TRUE] = 0;
  self->stalled_until_us = self->silent_until_us = 0;
  self->is_armed = self->is_unplugged = self->has_complained = FALSE;
  g_array_set_size (self->write_starts, 0);
}

void
sl_noisy_wire_arm (SlNoisyWire *self, SlFault fault)
{
  sl_noisy_wire_mend (self);
  self->fault = fault;
  self->is_armed = TRUE;
}
