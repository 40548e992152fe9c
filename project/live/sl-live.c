/* Live download: hands the latest build to a worker, and its news to the main thread. */
#include "project/live/sl-live.h"

#include "project/sl-project-error.h"
#include "protocol/live/sl-patch.h"

#include <glib/gi18n.h>

#define LISTENING_SLICE_US (20 * G_TIME_SPAN_MILLISECOND)
#define RETRY_INTERVAL_MS 500
#define LEAST_PROGRESS 0.01

struct _SlLive
{
  GObject parent_instance;

  SlConnection *connection;
  GCancellable *cancellable;
  SlAttendant attendant;
  /* Of SlLiveStatus, from the worker. */
  GAsyncQueue *news;

  /* The main thread's. */
  SlLiveStatus status;
  gboolean has_started;

  /* Under `mutex`: what the worker has not yet seen, and how it is told so in the middle of a transfer. */
  GMutex mutex;
  SlBuild *offered;
  const char *chosen;
  GCancellable *give_way;

  /* For whoever has the line. */
  SlMirror *mirror;
  SlBuild *build;
  SlLiveStatus told;
  SlMirrorResult sent;
  gboolean is_due;
  gboolean has_been_current;
};

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlLive, sl_live, G_TYPE_OBJECT)

static void
free_status (SlLiveStatus *status)
{
  g_free (status->reason);
  g_free (status);
}

static gboolean
deliver_news (gpointer user_data)
{
  SlLive *self = user_data;
  g_autofree SlLiveStatus *status = g_async_queue_pop (self->news);

  g_free (self->status.reason);
  self->status = *status;
  g_signal_emit (self, signals[CHANGED], 0);
  return G_SOURCE_REMOVE;
}

/* Borrows the reason. */
static void
tell (SlLive *self, SlLiveStatus status)
{
  SlLiveStatus *copy = g_memdup2 (&status, sizeof status);

  copy->reason = g_strdup (status.reason);
  g_free (self->told.reason);
  self->told = status;
  self->told.reason = g_strdup (copy->reason);
  g_async_queue_push (self->news, copy);
  g_idle_add_full (G_PRIORITY_DEFAULT, deliver_news, g_object_ref (self), g_object_unref);
}

static void
report_progress (double fraction, gpointer user_data)
{
  SlLive *self = user_data;

  if (self->told.state != SL_LIVE_SENDING || ABS (fraction - self->told.fraction) >= LEAST_PROGRESS)
    tell (self, (SlLiveStatus){ SL_LIVE_SENDING, fraction });
}

static void
take_orders (SlLive *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->is_due |= self->offered != NULL || self->chosen != NULL;
  if (self->offered != NULL)
    {
      g_clear_pointer (&self->build, sl_build_unref);
      self->build = g_steal_pointer (&self->offered);
    }
  if (self->chosen != NULL)
    sl_mirror_choose (self->mirror, self->build, g_steal_pointer (&self->chosen));
  if (!g_cancellable_is_cancelled (self->cancellable))
    g_cancellable_reset (self->give_way);
}

static gboolean
take_step (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  SlLive *self = user_data;
  SlWork sending = { self->give_way, report_progress, self };
  SlMirrorResult result;

  take_orders (self);
  if (!self->is_due)
    return sl_line_listen (line, LISTENING_SLICE_US, self->cancellable, error);
  if (!sl_mirror_update (self->mirror, line, self->build, &sending, &result, self->cancellable, error))
    return FALSE;

  self->sent.n_pictures += result.n_pictures;
  self->sent.n_blocks += result.n_blocks;
  self->sent.has_restarted |= result.has_restarted;
  self->has_been_current = TRUE;
  if (!result.is_whole)
    return TRUE;

  tell (self, (SlLiveStatus){ SL_LIVE_CURRENT, .sent = self->sent });
  self->sent = (SlMirrorResult){ 0 };
  self->is_due = FALSE;
  return TRUE;
}

static void
hear (const SlLine *line, const SlTraffic *traffic, gpointer user_data)
{
  sl_mirror_hear (SL_LIVE (user_data)->mirror, line, traffic);
}

static void
wait_before_retrying (SlLive *self)
{
  GPollFD watch;

  if (!g_cancellable_make_pollfd (self->cancellable, &watch))
    {
      g_usleep (RETRY_INTERVAL_MS * G_TIME_SPAN_MILLISECOND);
      return;
    }
  g_poll (&watch, 1, RETRY_INTERVAL_MS);
  g_cancellable_release_fd (self->cancellable);
}

/* Returns the reason for stopping. */
static GError *
attend (SlLive *self)
{
  for (;;)
    {
      g_autoptr (GError) error = NULL;

      sl_connection_attend (self->connection, &self->attendant, self->cancellable, &error);
      if (g_cancellable_is_cancelled (self->cancellable) || self->attendant.is_ousted ||
          !self->has_been_current)
        return g_steal_pointer (&error);

      sl_mirror_lose_line (self->mirror);
      self->is_due = TRUE;
      if (self->told.state != SL_LIVE_WAITING || !g_str_equal (self->told.reason, error->message))
        tell (self, (SlLiveStatus){ SL_LIVE_WAITING, .reason = error->message });
      wait_before_retrying (self);
    }
}

static void
run_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  SlLive *self = source;
  g_autoptr (GError) error = attend (self);
  gboolean was_asked = g_cancellable_is_cancelled (self->cancellable);
  SlLiveStatus status = { SL_LIVE_STOPPED, .reason = was_asked ? NULL : error->message };

  g_mutex_lock (&self->mutex);
  status.is_behind = self->is_due || self->offered != NULL;
  g_mutex_unlock (&self->mutex);
  tell (self, status);
  g_task_return_boolean (task, TRUE);
}

static void
start (SlLive *self)
{
  g_autoptr (GTask) task = g_task_new (self, NULL, NULL, NULL);

  self->has_started = TRUE;
  self->attendant = sl_connection_make_attendant (self->connection, take_step, hear, self);
  g_task_run_in_thread (task, run_in_thread);
}

gboolean
sl_live_offer (SlLive *self, SlBuild *build, GError **error)
{
  if (!sl_kit_check_live (sl_memory_get_kit (build->memory), error))
    return FALSE;
  if (sl_build_has_errors (build))
    {
      sl_project_fail (error, _ ("The project has errors, so it is not sent"));
      return FALSE;
    }

  sl_connection_expect (self->connection, sl_search_for_memory (build->memory));
  g_mutex_lock (&self->mutex);
  g_clear_pointer (&self->offered, sl_build_unref);
  self->offered = sl_build_ref (build);
  g_cancellable_cancel (self->give_way);
  g_mutex_unlock (&self->mutex);

  if (!self->has_started)
    start (self);
  return TRUE;
}

void
sl_live_show (SlLive *self, const char *name)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->chosen = g_intern_string (name);
  g_cancellable_cancel (self->give_way);
}

void
sl_live_stop (SlLive *self)
{
  g_mutex_lock (&self->mutex);
  g_cancellable_cancel (self->cancellable);
  g_cancellable_cancel (self->give_way);
  g_mutex_unlock (&self->mutex);

  if (!self->has_started)
    tell (self, (SlLiveStatus){ SL_LIVE_STOPPED });
  self->has_started = TRUE;
}

const SlLiveStatus *
sl_live_get_status (SlLive *self)
{
  return &self->status;
}

static char *
describe_sent (const SlMirrorResult *sent)
{
  g_autofree char *contents = sl_format_contents (sent->n_pictures, sent->n_blocks);

  if (sent->has_restarted)
    return g_strdup_printf (_ ("Sent %s, and restarted the controller"), contents);
  if (sent->n_pictures + sent->n_blocks == 0)
    return g_strdup (_ ("The controller is up to date"));
  return g_strdup_printf (_ ("Sent %s"), contents);
}

static char *
describe_end (const SlLiveStatus *status)
{
  const char *reason = status->reason != NULL ? status->reason : _ ("Stopped");

  if (!status->is_behind)
    return g_strdup (reason);
  return g_strdup_printf (_ ("%s. The controller may not hold all of the project"), reason);
}

char *
sl_live_status_describe (const SlLiveStatus *self)
{
  switch (self->state)
    {
    case SL_LIVE_CONNECTING:
      return g_strdup (_ ("Looking for a controller…"));
    case SL_LIVE_SENDING:
      return g_strdup (_ ("Sending…"));
    case SL_LIVE_CURRENT:
      return describe_sent (&self->sent);
    case SL_LIVE_WAITING:
      return g_strdup_printf (_ ("Waiting for the controller. %s"), self->reason);
    default:
      return describe_end (self);
    }
}

static void
sl_live_finalize (GObject *object)
{
  SlLive *self = SL_LIVE (object);

  g_object_unref (self->connection);
  g_object_unref (self->cancellable);
  g_object_unref (self->give_way);
  g_async_queue_unref (self->news);
  g_clear_pointer (&self->offered, sl_build_unref);
  g_clear_pointer (&self->build, sl_build_unref);
  sl_mirror_free (self->mirror);
  g_free (self->status.reason);
  g_free (self->told.reason);
  g_mutex_clear (&self->mutex);
  G_OBJECT_CLASS (sl_live_parent_class)->finalize (object);
}

static void
sl_live_class_init (SlLiveClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_live_finalize;
  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_LIVE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_live_init (SlLive *self)
{
  g_mutex_init (&self->mutex);
  self->cancellable = g_cancellable_new ();
  self->give_way = g_cancellable_new ();
  self->news = g_async_queue_new_full ((GDestroyNotify) free_status);
}

SlLive *
sl_live_new (SlConnection *connection, SlDownloadScope scope, gboolean verify)
{
  SlLive *self = g_object_new (SL_TYPE_LIVE, NULL);

  self->connection = g_object_ref (connection);
  self->mirror = sl_mirror_new (scope, verify);
  return self;
}
