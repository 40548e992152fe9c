/* A wire to an emulator in this process. */
#include "protocol/emulator/sl-emulator-transport.h"

#include "protocol/command/sl-command.h"

/* Well inside every family's gap, at every baud rate. */
#define CHUNK_SIZE 32

struct _SlEmulatorTransport
{
  SlTransport parent_instance;

  SlEmulator *emulator;
  guint baud_rate;
  gboolean honours_xoff;
  gboolean in_real_time;
  gint64 origin_us;
};

G_DEFINE_FINAL_TYPE (SlEmulatorTransport, sl_emulator_transport, SL_TYPE_TRANSPORT)

static void
pass_time (SlEmulatorTransport *self, gint64 span_us)
{
  gint64 until_us = sl_emulator_get_time_us (self->emulator) + span_us;
  gint64 ahead_us = self->origin_us + until_us - g_get_monotonic_time ();

  if (self->in_real_time && ahead_us > 0)
    g_usleep (ahead_us);
  /* Time in which nobody used the wire is not made up for. */
  else if (self->in_real_time && ahead_us < -G_TIME_SPAN_SECOND)
    self->origin_us -= ahead_us;
  sl_emulator_advance_to (self->emulator, until_us);
}

static gboolean
rates_agree (SlEmulatorTransport *self)
{
  return self->baud_rate == sl_emulator_get_baud_rate (self->emulator);
}

static gboolean
sl_emulator_transport_configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff,
                                 GError **error)
{
  SlEmulatorTransport *self = SL_EMULATOR_TRANSPORT (transport);

  self->baud_rate = baud_rate;
  self->honours_xoff = honour_xoff;
  return TRUE;
}

static gssize
sl_emulator_transport_write_some (SlTransport *transport, const guint8 *bytes, gsize size, guint timeout_ms,
                                  GError **error)
{
  SlEmulatorTransport *self = SL_EMULATOR_TRANSPORT (transport);

  size = MIN (size, CHUNK_SIZE);
  pass_time (self, sl_wire_time_us (size, self->baud_rate));
  if (rates_agree (self))
    sl_emulator_receive (self->emulator, bytes, size);
  return (gssize) size;
}

static gssize
sl_emulator_transport_read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms,
                                 GError **error)
{
  SlEmulatorTransport *self = SL_EMULATOR_TRANSPORT (transport);
  g_autoptr (GBytes) output = NULL;
  const guint8 *data;
  gssize n_kept = 0;

  if (!sl_emulator_has_output (self->emulator))
    {
      gint64 wait_us =
          sl_emulator_get_next_event_us (self->emulator) - sl_emulator_get_time_us (self->emulator);

      pass_time (self, CLAMP (wait_us, 0, timeout_ms * G_TIME_SPAN_MILLISECOND));
    }

  output = sl_emulator_take_output (self->emulator, MIN (size, CHUNK_SIZE));
  data = g_bytes_get_data (output, &size);
  for (gsize i = 0; rates_agree (self) && i < size; i++)
    if (!self->honours_xoff || (data[i] != SL_BYTE_XON && data[i] != SL_BYTE_XOFF))
      bytes[n_kept++] = data[i];

  pass_time (self, MAX (sl_wire_time_us (size, self->baud_rate),
                        (gint64) size * sl_emulator_get_kit (self->emulator)->family->reply_byte_us));
  return n_kept;
}

static gint64
sl_emulator_transport_get_time_us (SlTransport *transport)
{
  return sl_emulator_get_time_us (SL_EMULATOR_TRANSPORT (transport)->emulator);
}

static void
sl_emulator_transport_finalize (GObject *object)
{
  sl_emulator_free (SL_EMULATOR_TRANSPORT (object)->emulator);

  G_OBJECT_CLASS (sl_emulator_transport_parent_class)->finalize (object);
}

static void
sl_emulator_transport_class_init (SlEmulatorTransportClass *klass)
{
  SlTransportClass *transport_class = SL_TRANSPORT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_emulator_transport_finalize;
  transport_class->configure = sl_emulator_transport_configure;
  transport_class->write_some = sl_emulator_transport_write_some;
  transport_class->read_some = sl_emulator_transport_read_some;
  transport_class->get_time_us = sl_emulator_transport_get_time_us;
}

static void
sl_emulator_transport_init (SlEmulatorTransport *self)
{
}

SlTransport *
sl_emulator_transport_new (SlEmulator *emulator, gboolean in_real_time)
{
  SlEmulatorTransport *self = g_object_new (SL_TYPE_EMULATOR_TRANSPORT, NULL);

  self->emulator = emulator;
  self->baud_rate = sl_emulator_get_baud_rate (emulator);
  self->in_real_time = in_real_time;
  self->origin_us = g_get_monotonic_time () - sl_emulator_get_time_us (emulator);
  return SL_TRANSPORT (self);
}
