/* The commands of the console, as named actions. */
#include "project/compiler/sl-problem.h"
#include "project/sheet/sl-command-file.h"
#include "widgets/console/sl-command-dialog.h"
#include "widgets/console/sl-console-private.h"
#include "widgets/console/sl-errands.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

#define REQUESTS_KEY "sl-requests"

static const SlKit *
get_kit (SlConsole *self)
{
  return sl_connection_get_identity (self->connection)->kit;
}

/* Each action sends the first of its commands that the family has. */
static const struct
{
  const char *action;
  const char *commands[2];
} buttons[] = {
  { "console.call", { "call" } },
  { "console.query", { "query" } },
  { "console.reboot", { "restart" } },
  { "console.stop", { "stop" } },
  { "console.enable-switches", { "run", "restart" } },
  { "console.erase", { "erase", "factory-reset" } },
};

static const SlCommand *
find_command (SlConsole *self, guint button)
{
  const SlCommand *command = sl_kit_find_command (get_kit (self), buttons[button].commands[0]);

  return command != NULL || buttons[button].commands[1] == NULL
             ? command
             : sl_kit_find_command (get_kit (self), buttons[button].commands[1]);
}

static void
send_plain_command (GtkWidget *widget, const char *name, GVariant *parameter)
{
  SlConsole *self = SL_CONSOLE (widget);
  GPtrArray *requests = sl_request_list_new ();

  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    if (g_str_equal (buttons[i].action, name))
      sl_request_list_add (requests, find_command (self, i), NULL);
  sl_errand_send (widget, self->connection, requests);
}

static void
choose_command (GtkWidget *self, const char *name, GVariant *parameter)
{
  gtk_window_present (
      sl_command_dialog_new (GTK_WINDOW (gtk_widget_get_root (self)), SL_CONSOLE (self)->connection));
}

typedef struct
{
  char *path;
  const SlKit *kit;
  SlCommandFile *file;
} Loading;

static gboolean
load_file (gpointer job, const SlWork *work, GError **error)
{
  Loading *self = job;

  return (self->file = sl_command_file_read (self->path, self->kit, FALSE, error)) != NULL;
}

static void
send_confirmed_file (GtkWidget *self, const char *response, GObject *dialog)
{
  sl_errand_send (self, SL_CONSOLE (self)->connection, g_object_steal_data (dialog, REQUESTS_KEY));
}

static void
send_loaded_file (GtkWidget *self, gpointer job)
{
  const SlCommandFile *file = ((Loading *) job)->file;
  g_autofree char *warnings = sl_problem_list_join (file->warnings);
  GtkWidget *dialog;

  if (file->warnings->len == 0)
    {
      sl_errand_send (self, SL_CONSOLE (self)->connection, g_ptr_array_ref (file->requests));
      return;
    }

  dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (self)), _ ("Send This File?"), warnings);
  adw_message_dialog_add_responses (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Cancel"), "send", _ ("_Send"),
                                    NULL);
  g_object_set_data_full (G_OBJECT (dialog), REQUESTS_KEY, g_ptr_array_ref (file->requests),
                          (GDestroyNotify) g_ptr_array_unref);
  g_signal_connect_object (dialog, "response::send", G_CALLBACK (send_confirmed_file), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
free_loading (gpointer job)
{
  Loading *self = job;

  g_clear_pointer (&self->file, sl_command_file_free);
  g_free (self->path);
  g_free (self);
}

static void
on_file_chosen (GtkWidget *self, const GSList *files)
{
  static const SlWorkClass loading = { N_ ("Reading the File"), N_ ("Nothing Was Sent"), load_file,
                                       send_loaded_file, free_loading };

  if (files != NULL && g_file_peek_path (files->data) != NULL &&
      sl_connection_get_identity (SL_CONSOLE (self)->connection) != NULL)
    sl_work_dialog_run (self, &loading,
                        g_memdup2 (&(Loading){ g_file_get_path (files->data), get_kit (SL_CONSOLE (self)) },
                                   sizeof (Loading)));
}

static void
send_file (GtkWidget *self, const char *name, GVariant *parameter)
{
  sl_choose_files (self, SL_CHOOSE_TABLE, _ ("Send a Command File"), NULL, on_file_chosen);
}

static const SlBuiltPage *
get_selected_page (SlConsole *self)
{
  const SlBuild *build = sl_console_get_build (self);
  const SlPage *page = build != NULL ? sl_document_get_selected_page (self->document) : NULL;
  const SlBuiltPage *built = page != NULL ? sl_build_find_target (build, page->id) : NULL;

  return built != NULL && sl_built_page_get_address (built) != 0 ? built : NULL;
}

static void
show_page (GtkWidget *widget, const char *name, GVariant *parameter)
{
  SlConsole *self = SL_CONSOLE (widget);
  const SlBuiltPage *built = get_selected_page (self);

  sl_errand_show (widget, self->connection,
                  sl_project_get_display_of (sl_document_get_project (self->document), built->page),
                  sl_built_page_get_address (built));
}

void
sl_console_install_actions (GtkWidgetClass *widget_class)
{
  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    gtk_widget_class_install_action (widget_class, buttons[i].action, NULL, send_plain_command);
  gtk_widget_class_install_action (widget_class, "console.choose-command", NULL, choose_command);
  gtk_widget_class_install_action (widget_class, "console.send-file", NULL, send_file);
  gtk_widget_class_install_action (widget_class, "console.show-page", NULL, show_page);
  gtk_widget_class_install_property_action (widget_class, "console.follow", "following");
}

void
sl_console_update_actions (SlConsole *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean is_connected = sl_connection_get_identity (self->connection) != NULL;

  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    gtk_widget_action_set_enabled (widget, buttons[i].action, is_connected && find_command (self, i) != NULL);
  gtk_widget_action_set_enabled (widget, "console.choose-command", is_connected);
  gtk_widget_action_set_enabled (widget, "console.send-file", is_connected);
  gtk_widget_action_set_enabled (widget, "console.show-page", get_selected_page (self) != NULL);
  gtk_widget_action_set_enabled (widget, "console.follow", sl_console_get_build (self) != NULL);
}
