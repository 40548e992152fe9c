/* Does long work on a worker, behind a dialog. */
#include "widgets/sl-work-dialog.h"

#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define PATIENCE_TICKS 4
#define TICK_MS 80
#define FULL 10000

typedef struct
{
  const SlWorkClass *klass;
  gpointer job;
  GtkWidget *owner;
  /* Shows a busy pointer. NULL if the owner was in none; the owner may also leave it meanwhile. */
  GtkWidget *window;
  SlWork work;
  /* Out of FULL; set by the worker. */
  int progress;
  guint tick_id;
  guint n_ticks;
  GtkWidget *dialog;
  GtkProgressBar *bar;
} Run;

static void
report (double fraction, gpointer user_data)
{
  g_atomic_int_set (&((Run *) user_data)->progress, (int) (fraction * FULL));
}

static void
show_dialog (Run *self)
{
  self->dialog = g_object_ref_sink (adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (self->owner)),
                                                            _ (self->klass->heading), NULL));
  self->bar = GTK_PROGRESS_BAR (gtk_progress_bar_new ());
  adw_message_dialog_set_extra_child (ADW_MESSAGE_DIALOG (self->dialog), GTK_WIDGET (self->bar));
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (self->dialog), "close", _ ("_Cancel"));
  g_signal_connect_object (self->dialog, "response", G_CALLBACK (g_cancellable_cancel),
                           self->work.cancellable, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (self->dialog));
}

static gboolean
on_tick (gpointer user_data)
{
  Run *self = user_data;
  int progress = g_atomic_int_get (&self->progress);

  if (gtk_widget_get_root (self->owner) == NULL)
    g_cancellable_cancel (self->work.cancellable);
  if (g_cancellable_is_cancelled (self->work.cancellable) || ++self->n_ticks < PATIENCE_TICKS)
    return G_SOURCE_CONTINUE;

  if (self->dialog == NULL)
    show_dialog (self);
  if (progress > 0)
    gtk_progress_bar_set_fraction (self->bar, (double) progress / FULL);
  else
    gtk_progress_bar_pulse (self->bar);
  return G_SOURCE_CONTINUE;
}

static void
run_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  Run *self = task_data;
  GError *error = NULL;

  if (self->klass->run (self->job, &self->work, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_finished (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autofree Run *self = user_data;
  g_autoptr (GError) error = NULL;
  gboolean is_wanted =
      gtk_widget_get_root (self->owner) != NULL && !g_cancellable_is_cancelled (self->work.cancellable);

  g_source_remove (self->tick_id);
  if (self->window != NULL)
    gtk_widget_set_cursor (self->window, NULL);
  if (self->dialog != NULL)
    gtk_window_destroy (GTK_WINDOW (self->dialog));

  if (is_wanted && g_task_propagate_boolean (G_TASK (result), &error))
    self->klass->finish (self->owner, self->job);
  else if (is_wanted)
    sl_widget_show_message (self->owner, _ (self->klass->failure), error->message);

  self->klass->free_job (self->job);
  g_clear_object (&self->dialog);
  g_clear_object (&self->window);
  g_object_unref (self->work.cancellable);
  g_object_unref (self->owner);
  g_application_release (g_application_get_default ());
}

void
sl_work_dialog_run (GtkWidget *owner, const SlWorkClass *klass, gpointer job)
{
  Run *self = g_new (Run, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_finished, self);

  *self = (Run){ klass, job, g_object_ref (owner), .work = { g_cancellable_new (), report, self },
                 .tick_id = g_timeout_add (TICK_MS, on_tick, self) };
  if (g_set_object (&self->window, GTK_WIDGET (gtk_widget_get_root (owner))))
    gtk_widget_set_cursor_from_name (self->window, "progress");
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, self, NULL);
  g_task_run_in_thread (task, run_in_thread);
}
