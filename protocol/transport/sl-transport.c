/* Deadlines and cancelling, for every kind of transport. */
#include "protocol/transport/sl-transport.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

/* The longest that a cancellation goes unnoticed. */
#define SLICE_MS 100
/* Longer than a memory card holds the host, and than a full buffer of the kernel's takes at 9,600 baud. */
#define STALL_LIMIT_US (10 * G_TIME_SPAN_SECOND)
#define BITS_PER_BYTE 10

G_DEFINE_ABSTRACT_TYPE (SlTransport, sl_transport, G_TYPE_OBJECT)

static gint64
sl_transport_real_get_time_us (SlTransport *self)
{
  return g_get_monotonic_time ();
}

static void
sl_transport_class_init (SlTransportClass *klass)
{
  klass->get_time_us = sl_transport_real_get_time_us;
}

static void
sl_transport_init (SlTransport *self)
{
}

gboolean
sl_transport_configure (SlTransport *self, guint baud_rate, gboolean honour_xoff, GError **error)
{
  return SL_TRANSPORT_GET_CLASS (self)->configure (self, baud_rate, honour_xoff, error);
}

gboolean
sl_transport_write (SlTransport *self, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  gint64 progress_us = sl_transport_get_time_us (self);

  while (size > 0)
    {
      gssize written = SL_TRANSPORT_GET_CLASS (self)->write_some (self, data, size, SLICE_MS, error);
      gint64 now_us = sl_transport_get_time_us (self);

      if (written < 0)
        return FALSE;

      data += written;
      size -= written;
      if (written > 0)
        progress_us = now_us;
      else if (now_us - progress_us > G_TIME_SPAN_SECOND &&
               g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      else if (now_us - progress_us > STALL_LIMIT_US)
        {
          g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                               _ ("The port has stopped taking data"));
          return FALSE;
        }
    }

  return TRUE;
}

void
sl_transport_drop_output (SlTransport *self)
{
  if (SL_TRANSPORT_GET_CLASS (self)->drop_output != NULL)
    SL_TRANSPORT_GET_CLASS (self)->drop_output (self);
}

gssize
sl_transport_read (SlTransport *self, guint8 *bytes, gsize size, gint64 deadline_us,
                   GCancellable *cancellable, GError **error)
{
  for (;;)
    {
      gint64 left_ms = (deadline_us - sl_transport_get_time_us (self) + G_TIME_SPAN_MILLISECOND - 1) /
                       G_TIME_SPAN_MILLISECOND;
      gssize received;

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return -1;
      if (left_ms <= 0)
        return 0;

      received = SL_TRANSPORT_GET_CLASS (self)->read_some (self, bytes, size, MIN (left_ms, SLICE_MS), error);
      if (received != 0)
        return received;
    }
}

gint64
sl_transport_get_time_us (SlTransport *self)
{
  return SL_TRANSPORT_GET_CLASS (self)->get_time_us (self);
}

gint64
sl_wire_time_us (gsize size, guint baud_rate)
{
  return (gint64) size * BITS_PER_BYTE * G_TIME_SPAN_SECOND / baud_rate;
}
