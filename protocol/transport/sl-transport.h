/* A stream of bytes to and from a controller. Its calls block, and belong to one thread at a time. */
#pragma once

#include <gio/gio.h>

#define SL_TYPE_TRANSPORT (sl_transport_get_type ())

G_DECLARE_DERIVABLE_TYPE (SlTransport, sl_transport, SL, TRANSPORT, GObject)

struct _SlTransportClass
{
  GObjectClass parent_class;

  gboolean (*configure) (SlTransport *self, guint baud_rate, gboolean honour_xoff, GError **error);
  /* Both return what they managed within @timeout_ms, which may be nothing, or -1. */
  gssize (*write_some) (SlTransport *self, const guint8 *bytes, gsize size, guint timeout_ms, GError **error);
  gssize (*read_some) (SlTransport *self, guint8 *bytes, gsize size, guint timeout_ms, GError **error);
  /* Optional. */
  void (*drop_output) (SlTransport *self);
  /* The monotonic clock, unless the transport has a virtual one. */
  gint64 (*get_time_us) (SlTransport *self);
};

/* Always 8 bits, no parity and 1 stop bit. While XOFF is honoured, 11 and 13 never reach the reader. */
gboolean sl_transport_configure (SlTransport *self, guint baud_rate, gboolean honour_xoff, GError **error);

/* Writes everything, or fails once the port has taken nothing for some seconds.
 * Cancelling has effect only in such a stall, so that no command is cut short for nothing.
 */
gboolean sl_transport_write (SlTransport *self, GBytes *bytes, GCancellable *cancellable, GError **error);

/* A write is over when the system has the bytes. This takes back those that a stall has kept from the wire.
 */
void sl_transport_drop_output (SlTransport *self);
/* Returns as soon as there is anything; 0 at the deadline; -1 on failure. */
gssize sl_transport_read (SlTransport *self, guint8 *bytes, gsize size, gint64 deadline_us,
                          GCancellable *cancellable, GError **error);

gint64 sl_transport_get_time_us (SlTransport *self);

/* How long @size bytes are on the wire. */
gint64 sl_wire_time_us (gsize size, guint baud_rate);
