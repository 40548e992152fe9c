/* Leads the user through the check of a real controller. */
#include "app/dialogs/sl-checkup-dialog.h"

#include "app/dialogs/sl-line-task.h"
#include "protocol/checkup/sl-checkup.h"
#include "protocol/reading/sl-readout.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"

#include <glib/gi18n.h>
#include <string.h>

#define ANSWER_POLL_US (100 * G_TIME_SPAN_MILLISECOND)

struct _SlCheckupDialog
{
  AdwWindow parent_instance;

  GtkLabel *heading;
  GtkLabel *body;
  GtkSpinner *spinner;
  GtkListBox *answers;
  GtkWidget *report_frame;
  GtkLabel *report;
  GtkButton *dismiss;
  GtkWidget *start;
  GtkWidget *save_report;
  GtkWidget *save_corrections;

  SlConnection *connection;
  const SlKit *kit;
  /* Set while the worker runs. It takes each answer's position, plus one, from the queue, and leaves the
   * findings. */
  GCancellable *cancellable;
  GAsyncQueue *given;
  SlFindings *findings;
};

G_DEFINE_FINAL_TYPE (SlCheckupDialog, sl_checkup_dialog, ADW_TYPE_WINDOW)

static void
show_step (SlCheckupDialog *self, const char *heading, const char *body, const char *const *answers)
{
  GtkWidget *row;

  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->body, body);
  gtk_widget_set_visible (GTK_WIDGET (self->body), *body != '\0');
  gtk_widget_grab_focus (GTK_WIDGET (self->dismiss));
  while ((row = gtk_widget_get_first_child (GTK_WIDGET (self->answers))) != NULL)
    gtk_list_box_remove (self->answers, row);
  for (guint i = 0; answers != NULL && answers[i] != NULL; i++)
    gtk_list_box_append (self->answers, g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title",
                                                      answers[i], "activatable", TRUE, NULL));
  gtk_widget_set_visible (GTK_WIDGET (self->answers), answers != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), self->cancellable != NULL && answers == NULL);
}

typedef struct
{
  SlCheckupDialog *dialog;
  char *text;
  GStrv answers;
} Prompt;

static void
show_prompt (gpointer user_data)
{
  g_autofree Prompt *prompt = user_data;
  SlCheckupDialog *self = prompt->dialog;

  if (self->cancellable != NULL && !g_cancellable_is_cancelled (self->cancellable))
    show_step (self, prompt->text, "", (const char *const *) prompt->answers);
  g_free (prompt->text);
  g_strfreev (prompt->answers);
  g_object_unref (self);
}

static int
ask (const SlQuestion *question, gpointer user_data)
{
  SlCheckupDialog *self = user_data;
  gpointer answer = NULL;

  g_idle_add_once (show_prompt, g_memdup2 (&(Prompt){ g_object_ref (self), g_strdup (question->text),
                                                      g_strdupv ((GStrv) question->answers) },
                                           sizeof (Prompt)));
  if (question->answers == NULL)
    return 0;
  while (answer == NULL && !g_cancellable_is_cancelled (self->cancellable))
    answer = g_async_queue_timeout_pop (self->given, ANSWER_POLL_US);
  return GPOINTER_TO_INT (answer) - 1;
}

static void
on_answered (SlCheckupDialog *self, GtkListBoxRow *row)
{
  gtk_widget_hide (GTK_WIDGET (self->answers));
  g_async_queue_push (self->given, GINT_TO_POINTER (gtk_list_box_row_get_index (row) + 1));
}

static gboolean
check (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  SlCheckupDialog *self = user_data;
  const SlKit *kit = sl_identity_choose_kit (sl_line_get_identity (line), self->kit, error);

  return kit != NULL &&
         (self->findings = sl_checkup_run (line, kit, ask, self, work->cancellable, error)) != NULL;
}

static void
on_finished (GObject *source, const GError *error)
{
  SlCheckupDialog *self = SL_CHECKUP_DIALOG (source);
  SlQuirks saved;

  g_clear_object (&self->cancellable);

  gtk_button_set_label (self->dismiss, _ ("_Close"));
  if (error != NULL)
    {
      gboolean is_cancelled = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

      show_step (self, is_cancelled ? _ ("Check Cancelled") : _ ("The Check Failed"),
                 is_cancelled ? _ ("Whatever was overwritten has been put back.") : error->message, NULL);
      return;
    }
  show_step (self, _ ("Check Finished"), sl_findings_get_summary (self->findings), NULL);
  gtk_label_set_text (self->report, self->findings->report);
  gtk_widget_show (self->report_frame);
  gtk_widget_show (self->save_report);
  gtk_widget_set_visible (self->save_corrections,
                          !sl_quirks_load (&saved, self->kit->family, NULL) ||
                              memcmp (&saved, &self->findings->quirks, sizeof saved) != 0);
}

static void
on_start (SlCheckupDialog *self)
{
  self->cancellable = g_cancellable_new ();
  show_step (self, _ ("Looking for a controller…"), "", NULL);
  gtk_widget_hide (self->start);
  sl_line_task_run (G_OBJECT (self), self->connection, check, self->cancellable, on_finished);
}

static void
on_report_file_chosen (GtkWidget *self, const GSList *files)
{
  sl_save_text (self, files, SL_CHECKUP_DIALOG (self)->findings->report);
}

static void
on_save_report (GtkWidget *self)
{
  sl_choose_files (self, SL_CHOOSE_NEW_FILE, _ ("Save the Report"), _ ("controller-check.txt"),
                   on_report_file_chosen);
}

static void
on_save_corrections (SlCheckupDialog *self)
{
  g_autoptr (GError) error = NULL;

  if (!sl_quirks_save (&self->findings->quirks, self->kit->family, &error))
    {
      sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Save"), error->message);
      return;
    }
  show_step (self, _ ("Corrections Saved"),
             _ ("They apply to every controller of this type from the next download on."), NULL);
  gtk_widget_hide (self->save_corrections);
}

static gboolean
sl_checkup_dialog_close_request (GtkWindow *window)
{
  SlCheckupDialog *self = SL_CHECKUP_DIALOG (window);

  if (self->cancellable == NULL)
    return FALSE;
  g_cancellable_cancel (self->cancellable);
  show_step (self, _ ("Putting everything back…"), "", NULL);
  return TRUE;
}

static void
sl_checkup_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (SL_CHECKUP_DIALOG (widget)->cancellable);
  GTK_WIDGET_CLASS (sl_checkup_dialog_parent_class)->unrealize (widget);
}

static void
sl_checkup_dialog_finalize (GObject *object)
{
  SlCheckupDialog *self = SL_CHECKUP_DIALOG (object);

  g_object_unref (self->connection);
  g_async_queue_unref (self->given);
  g_clear_pointer (&self->findings, sl_findings_free);
  G_OBJECT_CLASS (sl_checkup_dialog_parent_class)->finalize (object);
}

static void
sl_checkup_dialog_class_init (SlCheckupDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_checkup_dialog_finalize;
  widget_class->unrealize = sl_checkup_dialog_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = sl_checkup_dialog_close_request;
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-checkup-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, body);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, answers);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, report_frame);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, report);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, dismiss);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, start);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, save_report);
  gtk_widget_class_bind_template_child (widget_class, SlCheckupDialog, save_corrections);
  gtk_widget_class_bind_template_callback (widget_class, on_answered);
  gtk_widget_class_bind_template_callback (widget_class, on_start);
  gtk_widget_class_bind_template_callback (widget_class, on_save_report);
  gtk_widget_class_bind_template_callback (widget_class, on_save_corrections);
}

static void
sl_checkup_dialog_init (SlCheckupDialog *self)
{
  self->given = g_async_queue_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
sl_checkup_dialog_new (GtkWindow *parent, SlConnection *connection, const SlKit *kit)
{
  SlCheckupDialog *self = g_object_new (SL_TYPE_CHECKUP_DIALOG, "transient-for", parent, NULL);
  g_autofree char *changes = sl_checkup_describe_changes (kit);
  g_autofree char *body =
      g_strdup_printf (_ ("Switchloom was written from the manuals alone. In two minutes, this shows a test "
                          "pattern on your %s, times a loop and asks for each press.\n\n%s"),
                       kit->name, changes);

  self->connection = g_object_ref (connection);
  self->kit = kit;
  show_step (self, _ ("Check My Controller"), body, NULL);
  return GTK_WINDOW (self);
}
