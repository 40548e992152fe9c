/* A dialog's turn on the controller's line. */
#include "app/dialogs/sl-line-task.h"

typedef struct
{
  SlConnection *connection;
  SlLineFunc func;
  SlLineTaskFinish finish;
} Turn;

static void
run_in_thread (GTask *task, gpointer dialog, gpointer task_data, GCancellable *cancellable)
{
  const Turn *turn = task_data;
  GError *error = NULL;

  if (sl_connection_use (turn->connection, turn->func, dialog, &(SlWork){ cancellable }, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_finished (GObject *dialog, GAsyncResult *result, gpointer user_data)
{
  g_autofree Turn *turn = user_data;
  g_autoptr (GError) error = NULL;

  g_task_propagate_boolean (G_TASK (result), &error);
  turn->finish (dialog, error);
  g_object_unref (turn->connection);
  g_application_release (g_application_get_default ());
}

void
sl_line_task_run (GObject *dialog, SlConnection *connection, SlLineFunc func, GCancellable *cancellable,
                  SlLineTaskFinish finish)
{
  Turn *turn = g_new (Turn, 1);
  g_autoptr (GTask) task = g_task_new (dialog, cancellable, on_finished, turn);

  *turn = (Turn){ g_object_ref (connection), func, finish };
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, turn, NULL);
  g_task_set_check_cancellable (task, FALSE);
  g_task_run_in_thread (task, run_in_thread);
}
