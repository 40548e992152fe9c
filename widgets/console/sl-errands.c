/* Things that are done over a connection behind a progress dialog. */
#include "widgets/console/sl-errands.h"

#include "project/file/sl-project-file.h"
#include "project/import/sl-recovery.h"
#include "protocol/command/sl-recognition.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

#define ERRAND_KEY "sl-errand"
#define MAX_LISTED_PAGES 12

/* Each kind of errand uses the fields that it needs. */
typedef struct
{
  SlConnection *connection;
  SlLineFunc func;

  GPtrArray *requests;
  const SlDisplay *display;
  guint address;
  const SlKit *kit;
  char *path;
  SlBuild *build;

  /* What to tell the user afterwards. */
  const char *heading;
  char *body;
} Errand;

static Errand *
make_errand (SlConnection *connection, Errand errand)
{
  errand.connection = g_object_ref (connection);
  return g_memdup2 (&errand, sizeof errand);
}

static void
free_errand (gpointer job)
{
  Errand *self = job;

  g_object_unref (self->connection);
  g_clear_pointer (&self->requests, g_ptr_array_unref);
  g_clear_pointer (&self->build, sl_build_unref);
  g_free (self->path);
  g_free (self->body);
  g_free (self);
}

static gboolean
run (gpointer job, const SlWork *work, GError **error)
{
  return sl_connection_use (((Errand *) job)->connection, ((Errand *) job)->func, job, work, error);
}

static gboolean
run_briefly (gpointer job, const SlWork *work, GError **error)
{
  return sl_connection_use_briefly (((Errand *) job)->connection, ((Errand *) job)->func, job, work, error);
}

static void
finish (GtkWidget *owner, gpointer job)
{
  const Errand *self = job;

  if (self->heading != NULL)
    sl_widget_show_message (owner, self->heading, self->body);
}

static const SlWorkClass sending = { N_ ("Sending"), N_ ("The Command Failed"), run_briefly, finish,
                                     free_errand };

static gboolean
play (SlLine *line, gpointer job, const SlWork *work, GError **error)
{
  return sl_line_play (line, ((Errand *) job)->requests, work, error);
}

static void
on_warning_answered (GtkWidget *owner, const char *response, GObject *dialog)
{
  Errand *self = g_object_get_data (dialog, ERRAND_KEY);

  if (g_str_equal (response, "save"))
    sl_errand_back_up (owner, self->connection, NULL);
  else if (g_str_equal (response, "send"))
    sl_work_dialog_run (owner, &sending, g_object_steal_data (dialog, ERRAND_KEY));
}

void
sl_errand_send (GtkWidget *owner, SlConnection *connection, GPtrArray *requests)
{
  const SlCommand *harmful = sl_request_list_find (requests, SL_COMMAND_HARMFUL);
  Errand *self = make_errand (connection, (Errand){ .func = play, .requests = requests });
  AdwMessageDialog *dialog;

  if (harmful == NULL)
    {
      sl_work_dialog_run (owner, &sending, self);
      return;
    }
  dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (owner)), _ ("Send This Command?"), NULL));
  adw_message_dialog_format_body (dialog,
                                  _ ("%s.\n\nIt can damage a display or erase data, and cannot be undone."),
                                  _ (harmful->summary));
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "save", _ ("Save a _Copy First…"), "send",
                                    _ ("_Send Anyway"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "send", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response (dialog, "close");
  g_object_set_data_full (G_OBJECT (dialog), ERRAND_KEY, self, free_errand);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_warning_answered), owner, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
show (SlLine *line, gpointer job, const SlWork *work, GError **error)
{
  return sl_line_show (line, ((Errand *) job)->display, ((Errand *) job)->address, work->cancellable, error);
}

void
sl_errand_show (GtkWidget *owner, SlConnection *connection, const SlDisplay *display, guint address)
{
  sl_work_dialog_run (
      owner, &sending,
      make_errand (connection, (Errand){ .func = show, .display = display, .address = address }));
}

static gboolean
back_up (SlLine *line, gpointer job, const SlWork *work, GError **error)
{
  Errand *self = job;
  const SlIdentity *identity = sl_line_get_identity (line);
  gboolean is_named =
      identity->kit_is_known || self->kit == NULL || self->kit->family != identity->kit->family;

  /* A CL04 does not say which displays it has, so all are saved. */
  const SlKit *kit =
      sl_identity_choose_kit (identity, is_named || !sl_kit_has_flash (self->kit) ? NULL : self->kit, error);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project =
      kit != NULL ? sl_recover_project (line, kit, (SlAddressRange){ 0 }, warnings, work, error) : NULL;
  g_autofree char *left_out = sl_problem_list_join (warnings);
  if (project == NULL || !sl_project_save (project, self->path, error))
    return FALSE;
  self->heading = _ ("Copy Saved");
  self->body = g_strchomp (g_strdup_printf (
      ngettext ("It has %u page: the power-up pages and all that they lead to. For pages that only a host "
                "shows, use “Read From Controller” with their addresses.\n\n%s",
                "It has %u pages: the power-up pages and all that they lead to. For pages that only a host "
                "shows, use “Read From Controller” with their addresses.\n\n%s",
                project->pages->len),
      project->pages->len, left_out));
  return TRUE;
}

static void
on_backup_file_chosen (GtkWidget *owner, const GSList *files)
{
  static const SlWorkClass saving = { N_ ("Reading the Controller"), N_ ("Could Not Save a Copy"), run,
                                      finish, free_errand };
  Errand *self = g_object_steal_data (G_OBJECT (owner), ERRAND_KEY);

  if (files != NULL && (self->path = g_file_get_path (files->data)) != NULL)
    sl_work_dialog_run (owner, &saving, self);
  else
    free_errand (self);
}

void
sl_errand_back_up (GtkWidget *owner, SlConnection *connection, const SlKit *kit)
{
  g_object_set_data_full (G_OBJECT (owner), ERRAND_KEY,
                          make_errand (connection, (Errand){ .func = back_up, .kit = kit }), free_errand);
  sl_choose_files (owner, SL_CHOOSE_NEW_PROJECT, _ ("Save What the Controller Holds"),
                   _ ("Controller.switchloom"), on_backup_file_chosen);
}

static gboolean
compare (SlLine *line, gpointer job, const SlWork *work, GError **error)
{
  Errand *self = job;
  g_autoptr (SlDifferences) differences = sl_compare (line, self->build->memory, work, error);

  if (differences == NULL)
    return FALSE;
  self->heading = sl_differences_are_none (differences) ? _ ("No Differences") : _ ("The Controller Differs");
  self->body = sl_differences_describe (differences, self->build, MAX_LISTED_PAGES);
  return TRUE;
}

void
sl_errand_compare (GtkWidget *owner, SlConnection *connection, SlBuild *build)
{
  static const SlWorkClass comparing = { N_ ("Comparing With the Controller"), N_ ("Could Not Compare"), run,
                                         finish, free_errand };

  sl_work_dialog_run (owner, &comparing,
                      make_errand (connection, (Errand){ .func = compare, .build = sl_build_ref (build) }));
}
