/* Says what a download will send, runs it on a worker, and tells how it went. */
#include "app/dialogs/sl-download-dialog.h"

#include "protocol/download/sl-download.h"
#include "protocol/sl-protocol-error.h"
#include "protocol/transport/sl-port.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define PROGRESS_INTERVAL_MS 100

struct _SlDownloadDialog
{
  AdwWindow parent_instance;

  GtkImage *icon;
  GtkLabel *heading;
  GtkLabel *body;
  GtkListBox *options;
  AdwActionRow *verify_row;
  GtkSwitch *verify;
  GtkProgressBar *progress_bar;
  GtkButton *dismiss;
  GtkButton *confirm;

  /* The worker reads these three, which do not change while it runs, and writes the two after. */
  SlPlan *plan;
  char *port;
  SlDownloadFlags flags;
  SlDownloadResult result;
  SlProgress progress;
  GMutex progress_mutex;

  /* Set while the worker runs. */
  GCancellable *cancellable;
  guint progress_timeout_id;
};

typedef struct
{
  const char *icon_name;
  const char *heading;
  const char *body;
  const char *dismiss;
  /* NULL for no second button. */
  const char *confirm;
  gboolean is_dangerous;
} Face;

G_DEFINE_FINAL_TYPE (SlDownloadDialog, sl_download_dialog, ADW_TYPE_WINDOW)

static const SlKit *
get_kit (SlDownloadDialog *self)
{
  return sl_memory_get_kit (self->plan->memory);
}

static void
show_face (SlDownloadDialog *self, Face face)
{
  gtk_image_set_from_icon_name (self->icon, face.icon_name);
  gtk_label_set_text (self->heading, face.heading);
  gtk_window_set_title (GTK_WINDOW (self), face.heading);
  gtk_label_set_text (self->body, face.body);
  gtk_button_set_label (self->dismiss, face.dismiss);
  gtk_button_set_label (self->confirm, face.confirm != NULL ? face.confirm : "");
  gtk_widget_set_visible (GTK_WIDGET (self->confirm), face.confirm != NULL);
  sl_widget_set_style (GTK_WIDGET (self->confirm), "suggested-action", !face.is_dangerous);
  sl_widget_set_style (GTK_WIDGET (self->confirm), "destructive-action", face.is_dangerous);
  gtk_widget_set_visible (GTK_WIDGET (self->progress_bar), self->cancellable != NULL);
  gtk_widget_grab_focus (
      GTK_WIDGET (face.confirm != NULL && !face.is_dangerous ? self->confirm : self->dismiss));
}

static void
show_offer (SlDownloadDialog *self)
{
  gint64 plain_us = sl_plan_estimate_us (self->plan, 0, FALSE);
  gboolean erases = get_kit (self)->family->erase_ms > 0;
  g_autofree char *contents = sl_plan_describe (self->plan);
  g_autofree char *duration = sl_format_time_span (plain_us);
  g_autofree char *extra = sl_format_time_span (sl_plan_estimate_us (self->plan, 0, TRUE) - plain_us);
  g_autofree char *cost = g_strdup_printf (_ ("Read everything back, which takes %s more"), extra);
  g_autofree char *heading = sl_port_is_emulator (self->port)
                                 ? g_strdup (_ ("Download to the Emulator"))
                                 : g_strdup_printf (_ ("Download to %s"), self->port);
  g_autofree char *body = g_strdup_printf (
      erases ? _ ("Everything on the controller is erased first. Then %s are sent. It takes up to %s.")
             : _ ("Sends %s, in about %s."),
      contents, duration);

  adw_action_row_set_subtitle (self->verify_row, cost);
  show_face (self, (Face){ erases ? "dialog-warning-symbolic" : "folder-download-symbolic", heading, body,
                           _ ("_Cancel"), erases ? _ ("_Erase and Download") : _ ("_Download"), erases });
}

static void
on_progress (const SlProgress *progress, gpointer user_data)
{
  SlDownloadDialog *self = user_data;

  g_mutex_lock (&self->progress_mutex);
  self->progress = *progress;
  g_mutex_unlock (&self->progress_mutex);
}

static gboolean
show_progress (gpointer user_data)
{
  SlDownloadDialog *self = user_data;
  g_autofree char *left = NULL;
  g_autofree char *text = NULL;
  SlProgress progress;

  g_mutex_lock (&self->progress_mutex);
  progress = self->progress;
  g_mutex_unlock (&self->progress_mutex);

  left = sl_format_time_span (progress.left_us);
  /* Translators: “Writing · 12 s left” */
  text = g_strdup_printf (_ ("%s · %s left"), sl_phase_get_label (progress.phase), left);
  gtk_label_set_text (self->body, g_cancellable_is_cancelled (self->cancellable) ? _ ("Cancelling…") : text);
  if (progress.phase == SL_PHASE_CONNECTING)
    gtk_progress_bar_pulse (self->progress_bar);
  else
    gtk_progress_bar_set_fraction (self->progress_bar, progress.fraction);
  return G_SOURCE_CONTINUE;
}

static gboolean
run (SlDownloadDialog *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlTransport) transport = sl_port_open (self->port, get_kit (self), TRUE, error);
  SlSearch search = sl_search_for_memory (self->plan->memory);
  g_autoptr (SlLine) line =
      transport != NULL ? sl_line_connect (transport, &search, cancellable, error) : NULL;

  return line != NULL &&
         sl_download (line, self->plan, self->flags, on_progress, self, &self->result, cancellable, error);
}

static void
run_in_thread (GTask *task, gpointer self, gpointer task_data, GCancellable *cancellable)
{
  GError *error = NULL;

  if (run (self, cancellable, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
show_success (SlDownloadDialog *self)
{
  g_autofree char *contents = sl_plan_describe (self->plan);
  g_autofree char *duration = sl_format_time_span (self->result.duration_us);
  g_autofree char *body =
      g_strdup_printf (self->result.verified ? _ ("Wrote and verified %s in %s.")
                                             : _ ("Wrote %s in %s, without reading them back."),
                       contents, duration);

  show_face (self, (Face){ "emblem-ok-symbolic", _ ("Download Finished"), body, _ ("_Close") });
}

/* The flag that a question is about is set now, but only the button that answers it starts another try. */
static void
show_failure (SlDownloadDialog *self, const GError *error)
{
  const char *advice = sl_download_result_get_advice (&self->result);
  g_autofree char *body = g_strdup_printf ("%s.\n\n%s", error->message, advice);
  g_autofree char *warning = g_strdup_printf (_ ("%s.\n\nSet the kit code only if the controller has that "
                                                 "kit’s displays. A wrong code can damage them."),
                                              error->message);

  self->flags &= SL_DOWNLOAD_VERIFY;
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    show_face (self, (Face){ "dialog-information-symbolic", _ ("Download Cancelled"), advice, _ ("_Close") });
  else if (g_error_matches (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_UNCONFIRMED_KIT))
    {
      self->flags |= SL_DOWNLOAD_KIT_CONFIRMED;
      show_face (self, (Face){ "dialog-question-symbolic", _ ("Is This the Right Kit?"), body, _ ("_Cancel"),
                               _ ("_Yes, Erase and Download"), TRUE });
    }
  else if (g_error_matches (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT_CODE))
    {
      self->flags |= SL_DOWNLOAD_SET_KIT_CODE;
      show_face (self, (Face){ "dialog-warning-symbolic", _ ("This Is Another Kit"), warning, _ ("_Cancel"),
                               _ ("_Set Kit Code and Download"), TRUE });
    }
  else
    show_face (
        self, (Face){ "dialog-error-symbolic", _ ("Download Failed"), body, _ ("_Close"), _ ("_Try Again") });
}

static void
on_finished (GObject *source, GAsyncResult *result, gpointer application)
{
  SlDownloadDialog *self = SL_DOWNLOAD_DIALOG (source);
  g_autoptr (GError) error = NULL;

  g_clear_handle_id (&self->progress_timeout_id, g_source_remove);
  g_clear_object (&self->cancellable);
  g_application_release (application);

  if (g_task_propagate_boolean (G_TASK (result), &error))
    show_success (self);
  else
    show_failure (self, error);
}

static void
on_confirm (SlDownloadDialog *self)
{
  g_autoptr (GTask) task = NULL;

  self->flags |= gtk_switch_get_active (self->verify) ? SL_DOWNLOAD_VERIFY : 0;
  self->result = (SlDownloadResult){ 0 };
  self->progress =
      (SlProgress){ SL_PHASE_CONNECTING, 0,
                    sl_plan_estimate_us (self->plan, 0, (self->flags & SL_DOWNLOAD_VERIFY) != 0) };
  self->cancellable = g_cancellable_new ();
  self->progress_timeout_id = g_timeout_add (PROGRESS_INTERVAL_MS, show_progress, self);
  gtk_widget_hide (GTK_WIDGET (self->options));
  show_face (self, (Face){ "folder-download-symbolic", _ ("Downloading"), "", _ ("_Cancel") });
  show_progress (self);

  g_application_hold (g_application_get_default ());
  task = g_task_new (self, self->cancellable, on_finished, g_application_get_default ());
  /* A download that was past cancelling when it was asked to has still succeeded. */
  g_task_set_check_cancellable (task, FALSE);
  g_task_run_in_thread (task, run_in_thread);
}

static gboolean
sl_download_dialog_close_request (GtkWindow *window)
{
  SlDownloadDialog *self = SL_DOWNLOAD_DIALOG (window);

  g_cancellable_cancel (self->cancellable);
  return self->cancellable != NULL;
}

static void
sl_download_dialog_finalize (GObject *object)
{
  SlDownloadDialog *self = SL_DOWNLOAD_DIALOG (object);

  sl_plan_free (self->plan);
  g_free (self->port);
  g_mutex_clear (&self->progress_mutex);

  G_OBJECT_CLASS (sl_download_dialog_parent_class)->finalize (object);
}

static void
sl_download_dialog_class_init (SlDownloadDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_download_dialog_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = sl_download_dialog_close_request;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-download-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, icon);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, body);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, options);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, verify_row);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, verify);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, progress_bar);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, dismiss);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, confirm);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
}

static void
sl_download_dialog_init (SlDownloadDialog *self)
{
  g_mutex_init (&self->progress_mutex);
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
sl_download_dialog_new (GtkWindow *parent, SlMemory *memory, const char *port)
{
  SlDownloadDialog *self = g_object_new (SL_TYPE_DOWNLOAD_DIALOG, "transient-for", parent, NULL);

  self->plan = sl_plan_new (memory);
  self->port = g_strdup (port);
  show_offer (self);
  return GTK_WINDOW (self);
}
