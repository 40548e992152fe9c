/* Serves an emulator on a pseudo-terminal, in real time. */
#include "protocol/emulator/sl-emulator-server.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/emulator/sl-wire.h"
#include "protocol/transport/sl-terminal-posix.h"
#include "protocol/transport/sl-transport.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#define CHUNK_SIZE 4096
#define LONGEST_WAIT_US (100 * G_TIME_SPAN_MILLISECOND)
/* A long command or reply is passed on in pieces of this length. */
#define PIECE_US (4 * G_TIME_SPAN_MILLISECOND)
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

  /* Both run on the emulator's clock, and take no time unless paced. */
  SlWire *inbound;
  SlWire *outbound;
  gboolean is_paced;
  gint64 latency_us;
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
  self->inbound = sl_wire_new ();
  self->outbound = sl_wire_new ();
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
  sl_wire_free (self->inbound);
  sl_wire_free (self->outbound);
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

void
sl_emulator_server_pace (SlEmulatorServer *self, guint latency_ms)
{
  self->is_paced = TRUE;
  self->latency_us = latency_ms * G_TIME_SPAN_MILLISECOND;
}

static double
get_byte_us (const SlEmulatorServer *self)
{
  return self->is_paced ? (double) sl_wire_time_us (1000, sl_emulator_get_baud_rate (self->emulator)) / 1000
                        : 0;
}

static void
collect_output (SlEmulatorServer *self)
{
  g_autoptr (GBytes) output = sl_emulator_take_output (self->emulator, G_MAXSIZE);
  double slowest_us = self->is_paced ? sl_emulator_get_kit (self->emulator)->family->reply_byte_us : 0;

  if (g_bytes_get_size (output) > 0 && rates_agree (self))
    sl_wire_put (self->outbound, g_bytes_get_data (output, NULL), g_bytes_get_size (output),
                 sl_emulator_get_time_us (self->emulator) + self->latency_us,
                 MAX (get_byte_us (self), slowest_us));
}

static void
run_until (SlEmulatorServer *self, gint64 now_us)
{
  while (sl_wire_get_first_arrival_us (self->inbound) <= now_us)
    {
      sl_emulator_advance_to (self->emulator, sl_wire_get_first_arrival_us (self->inbound));
      sl_emulator_receive (self->emulator, (const guint8[]){ sl_wire_take (self->inbound) }, 1);
      if (sl_emulator_has_output (self->emulator))
        collect_output (self);
    }
  sl_emulator_advance_to (self->emulator, now_us);
  collect_output (self);
}

static void
send_output (SlEmulatorServer *self, gint64 now_us)
{
  ssize_t size;

  if (self->unsent->len == 0)
    self->last_sent_us = now_us;
  while (sl_wire_get_first_arrival_us (self->outbound) <= now_us)
    g_byte_array_append (self->unsent, (const guint8[]){ sl_wire_take (self->outbound) }, 1);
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

static gint64
get_due_us (const SlWire *wire)
{
  return sl_wire_get_size (wire) > 0
             ? MIN (sl_wire_get_first_arrival_us (wire) + PIECE_US, sl_wire_get_last_arrival_us (wire))
             : SL_NEVER;
}

static gboolean
wait_for_work (SlEmulatorServer *self, gint64 now_us)
{
  struct pollfd watch = { self->controller_fd,
                          (short) ((sl_wire_get_size (self->inbound) < CHUNK_SIZE ? POLLIN : 0) |
                                   (self->unsent->len > 0 ? POLLOUT : 0)),
                          0 };
  gint64 due_us = MIN (get_due_us (self->inbound), get_due_us (self->outbound));
  gint64 wait_us = MIN (due_us, sl_emulator_get_next_event_us (self->emulator)) - now_us;

  return ppoll (&watch, 1, &(struct timespec){ 0, CLAMP (wait_us, 0, LONGEST_WAIT_US) * 1000 }, NULL) >= 0 ||
         errno == EINTR;
}

gboolean
sl_emulator_server_run (SlEmulatorServer *self, GCancellable *cancellable, GError **error)
{
  gint64 origin_us = g_get_monotonic_time () - sl_emulator_get_time_us (self->emulator);

  while (!g_cancellable_is_cancelled (cancellable))
    {
      gint64 next_us = sl_emulator_get_next_event_us (self->emulator);
      guint8 chunk[CHUNK_SIZE];
      gint64 now_us;
      ssize_t size = 0;

      if (!wait_for_work (self, g_get_monotonic_time () - origin_us))
        return fail (error);
      now_us = g_get_monotonic_time () - origin_us;
      if (sl_wire_get_size (self->inbound) < CHUNK_SIZE)
        size = read (self->controller_fd, chunk, sizeof chunk);
      if (size < 0 && errno != EAGAIN && errno != EINTR)
        return fail (error);
      /* If bytes are waiting, any gap was our own lateness and not the host's. */
      if (size > 0 && sl_emulator_is_in_command (self->emulator) && now_us >= next_us - PIECE_US)
        {
          origin_us += now_us - sl_emulator_get_time_us (self->emulator);
          now_us = sl_emulator_get_time_us (self->emulator);
        }
      if (size > 0 && rates_agree (self))
        sl_wire_put (self->inbound, chunk, size, now_us, get_byte_us (self));
      run_until (self, now_us);
      send_output (self, now_us);
    }
  return TRUE;
}
