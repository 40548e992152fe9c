/* An emulator on a pseudo-terminal, served by a thread of the test. */
#include "tests/support/sl-rig.h"

#include "protocol/emulator/sl-emulator-server.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-test.h"

#include <glib/gstdio.h>

struct _SlRig
{
  const char *port;
  int latency_ms;
  /* The thread's, while there is one. */
  SlEmulator *emulator;
  SlEmulatorServer *server;
  GThread *thread;
  GCancellable *cancellable;

  GMutex mutex;
  GBytes *pictures[SL_N_DISPLAYS];
  gint64 shown_us[SL_N_DISPLAYS];
  guint n_shows;
};

static void
on_show (const SlShowEvent *event, gpointer user_data)
{
  SlRig *self = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  g_clear_pointer (&self->pictures[event->display], g_bytes_unref);
  self->pictures[event->display] =
      g_bytes_ref (sl_emulator_get_display (self->emulator, event->display)->picture);
  self->shown_us[event->display] = g_get_monotonic_time ();
  self->n_shows++;
}

static gpointer
serve (gpointer user_data)
{
  SlRig *self = user_data;

  g_assert_true (sl_emulator_server_run (self->server, self->cancellable, NULL));
  return NULL;
}

static void
run (SlRig *self)
{
  g_cancellable_reset (self->cancellable);
  self->thread = g_thread_new ("rig", serve, self);
}

static void
halt (SlRig *self)
{
  g_cancellable_cancel (self->cancellable);
  g_thread_join (g_steal_pointer (&self->thread));
}

void
sl_rig_plug (SlRig *self)
{
  g_autoptr (GFile) link = g_file_new_for_path (self->port);

  self->server = sl_emulator_server_new (self->emulator, NULL);
  if (self->latency_ms >= 0)
    sl_emulator_server_pace (self->server, self->latency_ms);
  g_assert_true (g_file_make_symbolic_link (link, sl_emulator_server_get_path (self->server), NULL, NULL));
  run (self);
}

void
sl_rig_unplug (SlRig *self)
{
  g_assert_cmpint (g_unlink (self->port), ==, 0);
  halt (self);
  g_clear_pointer (&self->server, sl_emulator_server_free);
}

SlRig *
sl_rig_new (const SlKit *kit, int latency_ms)
{
  SlRig *self = g_new0 (SlRig, 1);

  g_mutex_init (&self->mutex);
  self->port = sl_test_path ("rig");
  self->latency_ms = latency_ms;
  self->cancellable = g_cancellable_new ();
  self->emulator = sl_emulator_new (kit, SL_EMULATOR_DRAWING_TIME);
  sl_emulator_set_show_func (self->emulator, on_show, self);
  sl_rig_plug (self);
  return self;
}

void
sl_rig_free (SlRig *self)
{
  if (self->server != NULL)
    sl_rig_unplug (self);
  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    g_clear_pointer (&self->pictures[i], g_bytes_unref);
  sl_emulator_free (self->emulator);
  g_object_unref (self->cancellable);
  g_mutex_clear (&self->mutex);
  g_free (self);
}

const char *
sl_rig_get_port (const SlRig *self)
{
  return self->port;
}

void
sl_rig_press (SlRig *self, guint display, SlTrigger trigger)
{
  halt (self);
  sl_emulator_set_pressed (self->emulator, display, trigger, TRUE);
  sl_emulator_set_pressed (self->emulator, display, trigger, FALSE);
  run (self);
}

gboolean
sl_rig_holds (SlRig *self, SlMemory *memory)
{
  gboolean holds;

  halt (self);
  holds = sl_test_holds (self->emulator, memory);
  run (self);
  return holds;
}

gboolean
sl_rig_shows (SlRig *self, guint display, GBytes *picture, gint64 *since_us)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  if (since_us != NULL)
    *since_us = self->shown_us[display];
  return self->pictures[display] != NULL && g_bytes_equal (self->pictures[display], picture);
}

guint
sl_rig_count_shows (SlRig *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  return self->n_shows;
}
