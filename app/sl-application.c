/* The application: its windows, its shortcuts, and the work that a crash left behind. */
#include "app/sl-application.h"

#include "app/sl-window.h"
#include "config.h"
#include "project/file/sl-path.h"
#include "widgets/sl-mends.h"

#include <glib/gi18n.h>
#include <string.h>

struct _SlApplication
{
  AdwApplication parent_instance;

  gboolean has_recovered;
};

G_DEFINE_FINAL_TYPE (SlApplication, sl_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[4];
} shortcuts[] = {
  { "app.new-window", { "<Control>n" } },
  { "app.quit", { "<Control>q" } },
  { "window.close", { "<Control>w" } },
  { "win.open", { "<Control>o" } },
  { "win.import", { "<Control>i" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.undo", { "<Control>z" } },
  { "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { "win.download", { "<Control>Return" } },
  { "win.find-and-replace", { "<Control>h" } },
  { "win.setup", { "<Control>comma" } },
  { "win.build-menu", { "<Control>m" } },
  { "editor.focus-search", { "<Control>f" } },
  { "editor.focus-preview", { "F6" } },
  { "editor.toggle-running", { "F5" } },
  { "editor.step", { "F7" } },
  { "editor.restart", { "<Shift>F5" } },
  { "editor.toggle-panel(0)", { "<Alt>1" } },
  { "editor.toggle-panel(1)", { "<Alt>2" } },
  { "editor.toggle-panel(2)", { "<Alt>3" } },
  { "win.console", { "<Alt>4" } },
  { "editor.toggle-panel(4)", { "<Alt>5" } },
  { "graph.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "graph.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "picture.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "picture.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "picture.zoom-to-fit", { "<Control>9", "<Control>0" } },
  { "graph.zoom-reset", { "<Control>0" } },
  { "graph.zoom-to-fit", { "<Control>9" } },
  { "graph.lay-out", { "<Control>l" } },
  { "graph.run-from-here", { "<Control>r" } },
};

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (sl_window_new (self)));
}

static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (const GList *window = windows; window != NULL; window = window->next)
    gtk_window_close (window->data);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (gtk_application_get_active_window (self), "application-name", "Switchloom",
                         "application-icon", APP_ID, "version", VERSION, "comments",
                         _ ("Designs, tries and downloads what NKK SmartSwitch controllers show. It is not "
                            "made by NKK Switches, and has not been tried on a real controller."),
                         NULL);
}

static void
sl_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = { { "new-window", new_window },
                                          { "quit", quit },
                                          { "about", show_about } };

  G_APPLICATION_CLASS (sl_application_parent_class)->startup (application);

  sl_mends_init ();
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries), application);
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), shortcuts[i].action,
                                           shortcuts[i].keys);
}

/* The first time, any draft is from an earlier run, and gets a window. */
static SlWindow *
prepare_window (SlApplication *self)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (self));
  SlWindow *window = active != NULL ? SL_WINDOW (active) : sl_window_new (GTK_APPLICATION (self));
  g_autoptr (GPtrArray) drafts = self->has_recovered ? NULL : sl_draft_list ();

  self->has_recovered = TRUE;
  for (guint i = 0; drafts != NULL && i < drafts->len; i++)
    {
      g_autofree char *origin = sl_draft_dup_origin (drafts->pdata[i]);

      sl_window_open (window, origin, drafts->pdata[i]);
    }

  return window;
}

static void
sl_application_activate (GApplication *application)
{
  gtk_window_present (GTK_WINDOW (prepare_window (SL_APPLICATION (application))));
}

static void
sl_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  SlWindow *window = prepare_window (SL_APPLICATION (application));

  for (int i = 0; i < n_files; i++)
    {
      g_autofree char *path =
          g_file_peek_path (files[i]) != NULL ? g_file_get_path (files[i]) : g_file_get_uri (files[i]);

      sl_window_open (window, path, NULL);
    }
}

/* Each argument becomes a GFile, which would take "link/../file" for a file beside the link. */
static gboolean
sl_application_local_command_line (GApplication *application, char ***arguments, int *exit_status)
{
  for (char **argument = *arguments + 1; *argument != NULL; argument++)
    if (**argument != '-' && strstr (*argument, "..") != NULL && g_uri_peek_scheme (*argument) == NULL)
      {
        g_autofree char *as_typed = *argument;

        *argument = sl_path_make_absolute (as_typed, NULL);
      }

  return G_APPLICATION_CLASS (sl_application_parent_class)
      ->local_command_line (application, arguments, exit_status);
}

static int
sl_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("switchloom %s\n", VERSION);
  return EXIT_SUCCESS;
}

static void
sl_application_class_init (SlApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = sl_application_startup;
  application_class->activate = sl_application_activate;
  application_class->open = sl_application_open;
  application_class->local_command_line = sl_application_local_command_line;
  application_class->handle_local_options = sl_application_handle_local_options;
}

static void
sl_application_init (SlApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[PROJECT]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

SlApplication *
sl_application_new (void)
{
  /* Everything is drawn in software, and OpenGL without a GPU only makes that slower. */
  g_setenv ("GSK_RENDERER", "cairo", FALSE);

  return g_object_new (SL_TYPE_APPLICATION, "application-id", APP_ID, "flags", G_APPLICATION_HANDLES_OPEN,
                       NULL);
}
