/* Says what a download will send, runs it on a worker, and tells how it went. */
#include "app/dialogs/sl-download-dialog.h"

#include "app/dialogs/sl-line-task.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/download/sl-download.h"
#include "protocol/port/sl-port.h"
#include "protocol/reading/sl-read-back.h"
#include "widgets/console/sl-errands.h"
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
  AdwActionRow *full_row;
  GtkSwitch *full;
  GtkWidget *backup_row;
  GtkProgressBar *progress_bar;
  GtkButton *dismiss;
  GtkButton *confirm;

  /* The worker reads these four, which do not change while it runs, and writes the five after. */
  SlConnection *connection;
  SlMemory *memory;
  SlDownloadScope scope;
  SlDownloadFlags flags;
  /* NULL until the controller has been identified. */
  SlPlan *plan;
  SlIdentity identity;
  /* The spot check has shown that more must be sent than the user has agreed to. */
  gboolean is_record_wrong;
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

enum
{
  DOWNLOADED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlDownloadDialog, sl_download_dialog, ADW_TYPE_WINDOW)

static const SlKit *
get_kit (SlDownloadDialog *self)
{
  return sl_memory_get_kit (self->memory);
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

static char *
dup_heading (SlDownloadDialog *self)
{
  const char *port = sl_connection_get_port (self->connection);

  return sl_port_is_emulator (port) ? g_strdup (_ ("Download to the Emulator"))
                                    : g_strdup_printf (_ ("Download to %s"), port);
}

static gboolean
wants_everything (SlDownloadDialog *self)
{
  return self->plan->n_held > 0 && gtk_switch_get_active (self->full);
}

static char *
describe_plan (SlDownloadDialog *self, const SlPlan *plan)
{
  g_autofree char *controller = sl_identity_describe (&self->identity);
  g_autofree char *contents = sl_plan_describe (plan);
  g_autofree char *duration =
      sl_format_time_span (sl_plan_estimate_us (plan, &self->identity, gtk_switch_get_active (self->verify)));
  g_autofree char *sending = g_strdup_printf (
      plan->erases ? _ ("Everything on the controller is erased first, which can take up to 3 minutes. Then "
                        "%s are sent. It should take about %s in all.")
      : plan->n_held > 0
          ? _ ("Sends %s, in about %s. The rest is there already, which a spot check confirms first.")
          : _ ("Sends %s, in about %s."),
      contents, duration);

  return g_strjoin ("\n\n",
                    self->is_record_wrong
                        ? _ ("The controller does not hold what was last sent to this port.")
                        : controller,
                    sending, NULL);
}

static void
show_offer (SlDownloadDialog *self)
{
  g_autoptr (SlPlan) whole = wants_everything (self) ? sl_plan_new (self->plan->memory) : NULL;
  const SlPlan *plan = whole != NULL ? whole : self->plan;
  g_autofree char *extra = sl_format_time_span (sl_plan_estimate_us (plan, &self->identity, TRUE) -
                                                sl_plan_estimate_us (plan, &self->identity, FALSE));
  g_autofree char *cost = g_strdup_printf (sl_download_must_verify (&self->identity, plan)
                                               ? _ ("This controller needs it. It takes %s more")
                                               : _ ("Read everything back, which takes %s more"),
                                           extra);
  g_autofree char *heading = dup_heading (self);
  g_autofree char *body = describe_plan (self, plan);

  adw_action_row_set_subtitle (self->verify_row, cost);
  gtk_widget_set_visible (GTK_WIDGET (self->full_row), self->plan->n_held > 0);
  gtk_widget_set_visible (self->backup_row,
                          !plan->is_batch && (plan->erases || self->plan->n_held == 0) &&
                              !sl_port_is_emulator (sl_connection_get_port (self->connection)));
  gtk_widget_show (GTK_WIDGET (self->options));
  show_face (self, (Face){ plan->erases ? "dialog-warning-symbolic" : "folder-download-symbolic", heading,
                           body, _ ("_Cancel"), plan->erases ? _ ("_Erase and Download") : _ ("_Download"),
                           plan->erases });
}

static void
on_option_changed (SlDownloadDialog *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  show_offer (self);
  gtk_window_set_focus (GTK_WINDOW (self), focus);
}

static void
on_back_up (SlDownloadDialog *self)
{
  sl_errand_back_up (GTK_WIDGET (self->options), self->connection, get_kit (self));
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
  gtk_label_set_text (self->body, g_cancellable_is_cancelled (self->cancellable) ? _ ("Cancelling…")
                                  : progress.left_us == 0 ? sl_phase_get_label (progress.phase)
                                                          : text);
  if (progress.phase == SL_PHASE_CONNECTING)
    gtk_progress_bar_pulse (self->progress_bar);
  else
    gtk_progress_bar_set_fraction (self->progress_bar, progress.fraction);
  return G_SOURCE_CONTINUE;
}

static gboolean
survey (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  SlDownloadDialog *self = user_data;

  self->identity = *sl_line_get_identity (line);
  if (!sl_identity_check_family (&self->identity, get_kit (self), error))
    return FALSE;
  self->plan = sl_download_plan (line, self->memory, self->scope);
  return TRUE;
}

static gboolean
download (SlLine *line, gpointer user_data, const SlWork *work, GError **error)
{
  SlDownloadDialog *self = user_data;
  gboolean had_record = self->plan->n_held > 0;
  gboolean succeeded = sl_download_check (sl_line_get_identity (line), self->memory, self->flags, error) &&
                       sl_line_spot_check (line, self->plan, work, error);

  self->is_record_wrong = succeeded && had_record && self->plan->n_held == 0;
  if (succeeded && !self->is_record_wrong)
    succeeded = sl_download (line, self->plan, self->flags, on_progress, self, &self->result,
                             work->cancellable, error);
  if (!self->result.changed_controller)
    sl_line_resume (line, NULL);
  return succeeded;
}

static void
show_success (SlDownloadDialog *self)
{
  g_autofree char *written = sl_download_result_describe (&self->result, self->plan);
  g_autofree char *skipped = sl_download_result_describe_skipped (&self->result, self->plan);
  g_autofree char *body =
      g_strdup_printf (skipped != NULL ? "%s.\n\n%s" : "%s.%s", written, skipped != NULL ? skipped : "");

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
  /* Another try starts by finding out what is left to send. */
  if (!g_error_matches (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_UNCONFIRMED_KIT) &&
      !g_error_matches (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT_CODE))
    g_clear_pointer (&self->plan, sl_plan_free);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    show_face (self, (Face){ "dialog-information-symbolic", _ ("Download Cancelled"), advice, _ ("_Close") });
  else if (g_error_matches (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_UNCONFIRMED_KIT))
    {
      self->flags |= SL_DOWNLOAD_KIT_CONFIRMED;
      show_face (self, (Face){ "dialog-question-symbolic", _ ("Is This the Right Kit?"), body, _ ("_Cancel"),
                               self->plan != NULL && self->plan->erases ? _ ("_Yes, Erase and Download")
                                                                        : _ ("_Yes, Download"),
                               TRUE });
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
on_finished (GObject *source, const GError *error)
{
  SlDownloadDialog *self = SL_DOWNLOAD_DIALOG (source);

  g_clear_handle_id (&self->progress_timeout_id, g_source_remove);
  g_clear_object (&self->cancellable);

  if (error != NULL)
    {
      show_failure (self, error);
      return;
    }
  if (self->result.changed_controller)
    {
      show_success (self);
      g_signal_emit (self, signals[DOWNLOADED], 0);
      return;
    }
  if (sl_download_must_verify (&self->identity, self->plan))
    {
      gtk_switch_set_active (self->verify, TRUE);
      gtk_widget_set_sensitive (GTK_WIDGET (self->verify), FALSE);
    }
  show_offer (self);
}

static void
on_confirm (SlDownloadDialog *self)
{
  g_autofree char *heading = self->plan == NULL ? dup_heading (self) : g_strdup (_ ("Downloading"));

  if (self->plan != NULL && wants_everything (self))
    sl_plan_send_everything (self->plan);
  self->flags =
      (self->flags & ~SL_DOWNLOAD_VERIFY) | (gtk_switch_get_active (self->verify) ? SL_DOWNLOAD_VERIFY : 0);
  self->result = (SlDownloadResult){ 0 };
  self->is_record_wrong = FALSE;
  self->progress =
      (SlProgress){ SL_PHASE_CONNECTING, 0,
                    self->plan != NULL ? sl_plan_estimate_us (self->plan, &self->identity,
                                                              gtk_switch_get_active (self->verify))
                                       : 0 };
  self->cancellable = g_cancellable_new ();
  self->progress_timeout_id = g_timeout_add (PROGRESS_INTERVAL_MS, show_progress, self);
  gtk_widget_hide (GTK_WIDGET (self->options));
  show_face (self, (Face){ "folder-download-symbolic", heading, "", _ ("_Cancel") });
  show_progress (self);

  sl_line_task_run (G_OBJECT (self), self->connection, self->plan == NULL ? survey : download,
                    self->cancellable, on_finished);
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

  g_clear_pointer (&self->plan, sl_plan_free);
  sl_memory_unref (self->memory);
  g_object_unref (self->connection);
  g_mutex_clear (&self->progress_mutex);

  G_OBJECT_CLASS (sl_download_dialog_parent_class)->finalize (object);
}

static void
sl_download_dialog_class_init (SlDownloadDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_download_dialog_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = sl_download_dialog_close_request;

  signals[DOWNLOADED] = g_signal_new ("downloaded", SL_TYPE_DOWNLOAD_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                      NULL, G_TYPE_NONE, 0);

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
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, full_row);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, full);
  gtk_widget_class_bind_template_child (widget_class, SlDownloadDialog, backup_row);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
  gtk_widget_class_bind_template_callback (widget_class, on_option_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_back_up);
}

static void
sl_download_dialog_init (SlDownloadDialog *self)
{
  g_mutex_init (&self->progress_mutex);
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
sl_download_dialog_new (GtkWindow *parent, SlConnection *connection, SlMemory *memory, SlDownloadScope scope)
{
  SlDownloadDialog *self = g_object_new (SL_TYPE_DOWNLOAD_DIALOG, "transient-for", parent, NULL);

  self->connection = g_object_ref (connection);
  self->memory = sl_memory_ref (memory);
  self->scope = scope;
  on_confirm (self);
  return GTK_WINDOW (self);
}
