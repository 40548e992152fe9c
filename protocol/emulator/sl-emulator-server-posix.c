/* Serves an emulator on a pseudo-terminal, in real time. */
#include "protocol/emulator/sl-emulator-server.h"

#include "protocol/sl-protocol-error.h"
#include "protocol/transport/sl-terminal-posix.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#define CHUNK_SIZE 4096
#define LONGEST_WAIT_MS 100
/* Output that nobody takes for this long is lost, as it would be on a wire. */
#define UNREAD_LIMIT_US G_TIME_SPAN_SECOND

struct _SlEmulatorServer
{
  SlEmulator *emulator;
  char *path;
  int controller_fd;
  /* Kept open, so that clients may come and go without hanging up the line. */
  int host_fd;
  GByteArray *unsent;
  gint64 last_sent_us;
};

static gboolean
fail (GError **error)
{
  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT, _ ("The pseudo-terminal failed: %s"),
               g_strerror (errno));
  return FALSE;
}

static gboolean
open_terminal (SlEmulatorServer *self, GError **error)
{
  self->controller_fd = posix_openpt (O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  if (self->controller_fd < 0 || grantpt (self->controller_fd) < 0 || unlockpt (self->controller_fd) < 0)
    return fail (error);

  self->path = g_strdup (ptsname (self->controller_fd));
  if (self->path == NULL)
    return fail (error);

  self->host_fd = open (self->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
  if (self->host_fd < 0 ||
      !sl_terminal_configure (self->host_fd, sl_emulator_get_baud_rate (self->emulator), FALSE))
    return fail (error);

  return TRUE;
}

SlEmulatorServer *
sl_emulator_server_new (SlEmulator *emulator, GError **error)
{
  g_autoptr (SlEmulatorServer) self = g_new0 (SlEmulatorServer, 1);

  self->emulator = emulator;
  self->host_fd = -1;
  self->unsent = g_byte_array_new ();
  return open_terminal (self, error) ? g_steal_pointer (&self) : NULL;
}

void
sl_emulator_server_free (SlEmulatorServer *self)
{
  if (self->host_fd >= 0)
    close (self->host_fd);
  if (self->controller_fd >= 0)
    close (self->controller_fd);
  g_byte_array_unref (self->unsent);
  g_free (self->path);
  g_free (self);
}

const char *
sl_emulator_server_get_path (const SlEmulatorServer *self)
{
  return self->path;
}

static gboolean
rates_agree (const SlEmulatorServer *self)
{
  return sl_terminal_has_baud_rate (self->host_fd, sl_emulator_get_baud_rate (self->emulator));
}

static void
send_output (SlEmulatorServer *self)
{
  g_autoptr (GBytes) output = sl_emulator_take_output (self->emulator, G_MAXSIZE);
  gint64 now_us = g_get_monotonic_time ();
  ssize_t size;

  if (self->unsent->len == 0)
    self->last_sent_us = now_us;
  if (rates_agree (self))
    g_byte_array_append (self->unsent, g_bytes_get_data (output, NULL), g_bytes_get_size (output));
  if (self->unsent->len == 0)
    return;

  size = write (self->controller_fd, self->unsent->data, self->unsent->len);
  if (size > 0)
    {
      g_byte_array_remove_range (self->unsent, 0, size);
      self->last_sent_us = now_us;
    }
  else if (now_us - self->last_sent_us > UNREAD_LIMIT_US)
    g_byte_array_set_size (self->unsent, 0);
}

gboolean
sl_emulator_server_run (SlEmulatorServer *self, GCancellable *cancellable, GError **error)
{
  gint64 origin_us = g_get_monotonic_time () - sl_emulator_get_time_us (self->emulator);

  while (!g_cancellable_is_cancelled (cancellable))
    {
      struct pollfd watch = { self->controller_fd, self->unsent->len > 0 ? POLLIN | POLLOUT : POLLIN, 0 };
      gint64 next_us = sl_emulator_get_next_event_us (self->emulator);
      gint64 wait_ms = (next_us - (g_get_monotonic_time () - origin_us)) / G_TIME_SPAN_MILLISECOND + 1;
      guint8 chunk[CHUNK_SIZE];
      gint64 now_us;
      ssize_t size;

      if (poll (&watch, 1, (int) CLAMP (wait_ms, 0, LONGEST_WAIT_MS)) < 0 && errno != EINTR)
        return fail (error);

      now_us = g_get_monotonic_time () - origin_us;
      size = read (self->controller_fd, chunk, sizeof chunk);
      if (size < 0 && errno != EAGAIN && errno != EINTR)
        return fail (error);

      /* If bytes are waiting, any gap was our own lateness and not the host's. */
      if (size > 0 && sl_emulator_is_in_command (self->emulator) && now_us >= next_us)
        {
          origin_us += now_us - (next_us - 1);
          now_us = next_us - 1;
        }

      sl_emulator_advance_to (self->emulator, now_us);
      if (size > 0 && rates_agree (self))
        sl_emulator_receive (self->emulator, chunk, size);
      send_output (self);
    }

  return TRUE;
}
