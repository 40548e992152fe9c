/* A pseudo-terminal as a transport. */
#include "protocol/transport/sl-port-system.h"
#include "protocol/transport/sl-terminal-posix.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

G_DECLARE_FINAL_TYPE (SlPtyTransport, sl_pty_transport, SL, PTY_TRANSPORT, SlTransport)

struct _SlPtyTransport
{
  SlTransport parent_instance;

  int fd;
};

G_DEFINE_FINAL_TYPE (SlPtyTransport, sl_pty_transport, SL_TYPE_TRANSPORT)

static gboolean
sl_pty_transport_configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff, GError **error)
{
  if (sl_terminal_configure (SL_PTY_TRANSPORT (transport)->fd, baud_rate, honour_xoff))
    return TRUE;

  sl_port_system_set_error (error, errno);
  return FALSE;
}

static gboolean
wait_until_ready (SlPtyTransport *self, short events, guint timeout_ms)
{
  struct pollfd watch = { self->fd, events, 0 };

  return poll (&watch, 1, (int) timeout_ms) > 0;
}

static gssize
check_transfer (gssize size, GError **error)
{
  if (size > 0)
    return size;
  if (size < 0 && (errno == EAGAIN || errno == EINTR))
    return 0;

  /* Nothing from a descriptor that was ready means that the other end has hung up. */
  sl_port_system_set_error (error, size == 0 ? EIO : errno);
  return -1;
}

static gssize
sl_pty_transport_write_some (SlTransport *transport, const guint8 *bytes, gsize size, guint timeout_ms,
                             GError **error)
{
  SlPtyTransport *self = SL_PTY_TRANSPORT (transport);

  return wait_until_ready (self, POLLOUT, timeout_ms) ? check_transfer (write (self->fd, bytes, size), error)
                                                      : 0;
}

static gssize
sl_pty_transport_read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms,
                            GError **error)
{
  SlPtyTransport *self = SL_PTY_TRANSPORT (transport);

  return wait_until_ready (self, POLLIN, timeout_ms) ? check_transfer (read (self->fd, bytes, size), error)
                                                     : 0;
}

static void
sl_pty_transport_finalize (GObject *object)
{
  SlPtyTransport *self = SL_PTY_TRANSPORT (object);

  if (self->fd >= 0)
    close (self->fd);

  G_OBJECT_CLASS (sl_pty_transport_parent_class)->finalize (object);
}

static void
sl_pty_transport_class_init (SlPtyTransportClass *klass)
{
  SlTransportClass *transport_class = SL_TRANSPORT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_pty_transport_finalize;
  transport_class->configure = sl_pty_transport_configure;
  transport_class->write_some = sl_pty_transport_write_some;
  transport_class->read_some = sl_pty_transport_read_some;
}

static void
sl_pty_transport_init (SlPtyTransport *self)
{
}

SlTransport *
sl_port_system_open_pseudo_terminal (const char *device, GError **error)
{
  g_autoptr (SlPtyTransport) self = g_object_new (sl_pty_transport_get_type (), NULL);

  self->fd = open (device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  if (self->fd < 0 || !sl_terminal_lock (self->fd) || tcflush (self->fd, TCIFLUSH) < 0)
    {
      sl_port_system_set_error (error, errno);
      return NULL;
    }

  return SL_TRANSPORT (g_steal_pointer (&self));
}
