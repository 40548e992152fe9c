/* One port, shared by the parts of a window. */
#include "protocol/port/sl-connection.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/driver/sl-driver.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/plan/sl-record.h"
#include "protocol/port/sl-port-line.h"
#include "protocol/port/sl-port.h"

#include <glib/gi18n.h>

#define LISTENING_SLICE_US (30 * G_TIME_SPAN_MILLISECOND)
#define TURN_POLL_US 2000
#define NEWS_INTERVAL_MS 100
/* Should the main thread ever stall, the oldest traffic goes. */
#define MAX_BACKLOG 10000

struct _SlConnection
{
  GObject parent_instance;

  /* The main thread's. `listening` is set from the start of the search. */
  GCancellable *listening;
  SlIdentity identity;
  char *failure;
  gboolean has_own_unit_id;

  /* Under `mutex`. Only the main thread changes the first three. */
  GMutex mutex;
  char *port;
  SlSearch search;
  /* Rises whenever the transport has to be opened anew. */
  guint generation;
  SlIdentity found;
  GQueue backlog;
  gboolean has_news;

  /* Atomic. */
  int n_waiting;
  int n_listeners;
  int is_following;
  /* Rises with each transfer, and each single command that alters the memory. */
  int n_writers;

  /* For whoever holds `turn`. */
  GMutex turn;
  SlTransport *transport;
  SlLine *line;
  guint open_generation;
  gboolean is_emulator;
  gboolean saw_press;
  /* NULL unless one has had a turn on this very line. */
  SlAttendant *attendant;
  gboolean is_sending;
};

enum
{
  CHANGED,
  HEARD,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlConnection, sl_connection, G_TYPE_OBJECT)

static void
free_heard (SlHeard *heard)
{
  g_bytes_unref (heard->traffic.bytes);
  g_free (heard);
}

static gboolean
deliver_news (gpointer user_data)
{
  SlConnection *self = user_data;
  SlIdentity found;
  GQueue backlog;

  g_mutex_lock (&self->mutex);
  found = self->found;
  backlog = self->backlog;
  g_queue_init (&self->backlog);
  self->found.kit = NULL;
  self->has_news = FALSE;
  g_mutex_unlock (&self->mutex);
  if (self->listening != NULL && found.kit != NULL)
    {
      self->identity = found;
      g_signal_emit (self, signals[CHANGED], 0);
    }
  for (const GList *heard = backlog.head; heard != NULL; heard = heard->next)
    g_signal_emit (self, signals[HEARD], 0, heard->data);
  g_queue_clear_full (&backlog, (GDestroyNotify) free_heard);
  return G_SOURCE_REMOVE;
}

static void
announce_locked (SlConnection *self)
{
  if (!self->has_news)
    g_timeout_add_full (G_PRIORITY_DEFAULT, NEWS_INTERVAL_MS, deliver_news, g_object_ref (self),
                        g_object_unref);
  self->has_news = TRUE;
}

static void
on_traffic (const SlTraffic *traffic, gpointer user_data)
{
  SlConnection *self = user_data;
  SlHeard *heard = g_new (SlHeard, 1);
  g_autoptr (GMutexLocker) locker = NULL;

  if (self->is_sending && traffic->is_sent && sl_command_alters_memory (traffic->command))
    g_atomic_int_inc (&self->n_writers);
  if (self->attendant != NULL)
    self->attendant->hear (self->line, traffic, self->attendant->user_data);

  locker = g_mutex_locker_new (&self->mutex);
  *heard = (SlHeard){ *traffic, g_get_real_time () };
  g_bytes_ref (traffic->bytes);
  self->saw_press |= traffic->command == NULL && traffic->report.type == SL_REPORT_PRESSED;
  g_queue_push_tail (&self->backlog, heard);
  if (self->backlog.length > MAX_BACKLOG)
    free_heard (g_queue_pop_head (&self->backlog));
  announce_locked (self);
}

static void
publish_identity (SlConnection *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->found = *sl_line_get_identity (self->line);
  announce_locked (self);
}

/* The built-in emulator stays, as a controller would, with what it has been given. */
static void
hang_up (SlConnection *self)
{
  self->attendant = NULL;
  g_clear_pointer (&self->line, sl_line_free);
  if (!self->is_emulator)
    g_clear_object (&self->transport);
}

static gboolean
open_line (SlConnection *self, GCancellable *cancellable, GError **error)
{
  g_autofree char *port = NULL;
  gboolean is_stale;
  gboolean is_new;
  SlSearch search;

  g_mutex_lock (&self->mutex);
  port = g_strdup (self->port);
  search = self->search;
  is_stale = self->open_generation != self->generation;
  self->open_generation = self->generation;
  g_mutex_unlock (&self->mutex);
  if (is_stale)
    {
      hang_up (self);
      g_clear_object (&self->transport);
    }
  if (self->line != NULL)
    return TRUE;
  self->is_emulator = sl_port_is_emulator (port);
  is_new = self->transport == NULL;
  if (is_new && (self->transport = sl_port_open (port, search.kit, TRUE, error)) == NULL)
    return FALSE;
  if ((self->line = sl_line_open (self->transport, port, &search, cancellable, error)) == NULL)
    return FALSE;
  if (self->is_emulator)
    sl_line_keep_record (self->line, port);
  if (self->is_emulator && is_new)
    sl_record_forget (sl_line_get_record (self->line));
  sl_line_set_traffic_func (self->line, on_traffic, self);
  publish_identity (self);
  return TRUE;
}

static gboolean
take_turn (SlConnection *self, GCancellable *cancellable, GError **error)
{
  gboolean has_turn;

  g_atomic_int_inc (&self->n_waiting);
  while (!(has_turn = g_mutex_trylock (&self->turn)) &&
         !g_cancellable_set_error_if_cancelled (cancellable, error))
    g_usleep (TURN_POLL_US);
  g_atomic_int_add (&self->n_waiting, -1);
  return has_turn;
}

static void
let_others_go_first (SlConnection *self, GCancellable *cancellable)
{
  while (g_atomic_int_get (&self->n_waiting) > 0 && !g_cancellable_is_cancelled (cancellable))
    g_usleep (TURN_POLL_US);
}

typedef enum
{
  LISTEN,
  SEND,
  TRANSFER
} Purpose;

static gboolean
use (SlConnection *self, Purpose purpose, SlLineFunc func, gpointer user_data, const SlWork *work,
     GError **error)
{
  GCancellable *cancellable = sl_work_get_cancellable (work);
  gboolean succeeded;

  if (!take_turn (self, cancellable, error))
    return FALSE;
  if (purpose == TRANSFER)
    {
      g_atomic_int_inc (&self->n_writers);
      self->attendant = NULL;
      g_clear_pointer (&self->line, sl_line_free);
    }
  self->is_sending = purpose == SEND;
  succeeded = open_line (self, cancellable, error) && func (self->line, user_data, work, error);
  self->is_sending = FALSE;
  if (purpose == SEND && self->line != NULL)
    publish_identity (self);
  /* A transfer can change how the controller answers. */
  if (purpose == TRANSFER)
    g_clear_pointer (&self->line, sl_line_free);
  if (g_atomic_int_get (&self->n_listeners) == 0)
    hang_up (self);
  g_mutex_unlock (&self->turn);
  return succeeded;
}

gboolean
sl_connection_use (SlConnection *self, SlLineFunc func, gpointer user_data, const SlWork *work,
                   GError **error)
{
  return use (self, TRANSFER, func, user_data, work, error);
}

gboolean
sl_connection_use_briefly (SlConnection *self, SlLineFunc func, gpointer user_data, const SlWork *work,
                           GError **error)
{
  return use (self, SEND, func, user_data, work, error);
}

static gboolean
listen_a_while (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  SlConnection *self = user_data;
  const SlCommand *read_pointers = sl_line_get_identity (line)->kit->family->driver->read_pointers;
  gboolean asks = self->saw_press && read_pointers != NULL && g_atomic_int_get (&self->is_following);

  /* A lost reply only puts the following off until the next press. */
  g_autoptr (GBytes) reply = asks ? sl_line_ask (line, read_pointers, NULL, work->cancellable, NULL) : NULL;
  self->saw_press = FALSE;
  return sl_line_listen (line, LISTENING_SLICE_US, work->cancellable, error);
}

/* The line may be open already, for an attendant. */
static gboolean
begin_listening (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  publish_identity (user_data);
  return TRUE;
}

static void
listen_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  SlConnection *self = source;
  GError *error = NULL;

  g_atomic_int_inc (&self->n_listeners);
  for (SlLineFunc func = begin_listening; use (self, LISTEN, func, self, &(SlWork){ cancellable }, &error);
       func = listen_a_while)
    let_others_go_first (self, cancellable);
  g_mutex_lock (&self->turn);
  if (g_atomic_int_dec_and_test (&self->n_listeners))
    hang_up (self);
  g_mutex_unlock (&self->turn);
  g_task_return_error (task, error);
}

SlAttendant
sl_connection_make_attendant (SlConnection *self, SlLineFunc step, SlHearFunc hear, gpointer user_data)
{
  return (SlAttendant){ step, hear, user_data, .n_writers = g_atomic_int_get (&self->n_writers) };
}

static gboolean
attend_once (SlConnection *self, SlAttendant *attendant, gboolean is_first, GCancellable *cancellable,
             GError **error)
{
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  attendant->is_ousted = attendant->n_writers != (guint) g_atomic_int_get (&self->n_writers);
  if (attendant->is_ousted)
    {
      g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_BUSY,
                           _ ("The controller was needed for something else"));
      return FALSE;
    }
  if (!open_line (self, cancellable, error))
    return FALSE;
  if (!is_first && self->attendant != attendant)
    {
      g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT, _ ("The port was opened anew"));
      return FALSE;
    }

  self->attendant = attendant;
  return attendant->step (self->line, attendant->user_data, &(SlWork){ cancellable }, error);
}

void
sl_connection_attend (SlConnection *self, SlAttendant *attendant, GCancellable *cancellable, GError **error)
{
  gboolean goes_on = TRUE;

  g_atomic_int_inc (&self->n_listeners);
  for (gboolean is_first = TRUE; goes_on && take_turn (self, cancellable, error); is_first = FALSE)
    {
      goes_on = attend_once (self, attendant, is_first, cancellable, error);
      /* A port that has failed must be closed, or its adapter would come back under another name. */
      if (!goes_on && !attendant->is_ousted && !g_cancellable_is_cancelled (cancellable))
        hang_up (self);
      g_mutex_unlock (&self->turn);
      let_others_go_first (self, cancellable);
    }

  g_mutex_lock (&self->turn);
  if (self->attendant == attendant)
    self->attendant = NULL;
  if (g_atomic_int_dec_and_test (&self->n_listeners))
    hang_up (self);
  g_mutex_unlock (&self->turn);
}

static void
stop_listening (SlConnection *self, const char *failure)
{
  g_cancellable_cancel (self->listening);
  g_clear_object (&self->listening);
  g_free (self->failure);
  self->failure = g_strdup (failure);
  self->identity.kit = NULL;
}

static void
on_listening_ended (GObject *source, GAsyncResult *result, gpointer user_data)
{
  SlConnection *self = SL_CONNECTION (source);
  g_autoptr (GError) error = NULL;

  g_task_propagate_boolean (G_TASK (result), &error);
  if (g_task_get_cancellable (G_TASK (result)) != self->listening)
    return;
  stop_listening (self, error->message);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_connection_set_listening (SlConnection *self, gboolean is_listening)
{
  g_autoptr (GTask) task = NULL;

  stop_listening (self, NULL);
  if (is_listening)
    {
      self->listening = g_cancellable_new ();
      task = g_task_new (self, self->listening, on_listening_ended, NULL);
      g_task_run_in_thread (task, listen_in_thread);
    }
  g_signal_emit (self, signals[CHANGED], 0);
}

SlConnectionState
sl_connection_get_state (SlConnection *self)
{
  if (self->listening == NULL)
    return SL_CONNECTION_IDLE;
  return self->identity.kit != NULL ? SL_CONNECTION_LISTENING : SL_CONNECTION_SEARCHING;
}

const SlIdentity *
sl_connection_get_identity (SlConnection *self)
{
  return self->identity.kit != NULL ? &self->identity : NULL;
}

const char *
sl_connection_get_failure (SlConnection *self)
{
  return self->failure;
}

void
sl_connection_set_port (SlConnection *self, const char *port)
{
  if (g_str_equal (self->port, port))
    return;
  stop_listening (self, NULL);
  g_mutex_lock (&self->mutex);
  g_free (self->port);
  self->port = g_strdup (port);
  self->generation++;
  g_mutex_unlock (&self->mutex);
  g_signal_emit (self, signals[CHANGED], 0);
}

const char *
sl_connection_get_port (SlConnection *self)
{
  return self->port;
}

void
sl_connection_set_baud_rate (SlConnection *self, guint baud_rate)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->search.baud_rate = baud_rate;
}

guint
sl_connection_get_baud_rate (SlConnection *self)
{
  return self->search.baud_rate;
}

void
sl_connection_set_unit_id (SlConnection *self, guint8 unit_id)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->search.unit_id = unit_id;
  self->has_own_unit_id = TRUE;
}

void
sl_connection_expect (SlConnection *self, SlSearch search)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->generation += search.kit != self->search.kit && g_str_equal (self->port, SL_PORT_EMULATOR);
  search.baud_rate = self->search.baud_rate;
  if (self->has_own_unit_id)
    search.unit_id = self->search.unit_id;
  self->search = search;
}

void
sl_connection_set_following (SlConnection *self, gboolean is_following)
{
  g_atomic_int_set (&self->is_following, is_following);
}

static void
sl_connection_finalize (GObject *object)
{
  SlConnection *self = SL_CONNECTION (object);

  g_clear_pointer (&self->line, sl_line_free);
  g_clear_object (&self->transport);
  g_free (self->port);
  g_free (self->failure);
  g_mutex_clear (&self->mutex);
  g_mutex_clear (&self->turn);
  G_OBJECT_CLASS (sl_connection_parent_class)->finalize (object);
}

static void
sl_connection_class_init (SlConnectionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_connection_finalize;
  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[HEARD] = g_signal_new ("heard", SL_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
sl_connection_init (SlConnection *self)
{
  g_mutex_init (&self->mutex);
  g_mutex_init (&self->turn);
  self->port = g_strdup (SL_PORT_EMULATOR);
  self->search = (SlSearch){ sl_kit_get (0), 0, SL_FACTORY_UNIT_ID };
}

SlConnection *
sl_connection_new (void)
{
  return g_object_new (SL_TYPE_CONNECTION, NULL);
}
