/* Remembers the size of the window and of its panes. */
#include "app/sl-window-private.h"
#include "project/file/sl-file.h"

#define GROUP "Window"

static char *
dup_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "switchloom", "window.ini", NULL);
}

static GKeyFile *
load (void)
{
  g_autofree char *path = dup_path ();
  GKeyFile *state = g_key_file_new ();

  g_key_file_load_from_file (state, path, G_KEY_FILE_NONE, NULL);
  return state;
}

void
sl_window_restore_size (SlWindow *self)
{
  g_autoptr (GKeyFile) state = load ();
  int width = g_key_file_get_integer (state, GROUP, "width", NULL);
  int height = g_key_file_get_integer (state, GROUP, "height", NULL);

  if (width > 0 && height > 0 && width < G_MAXINT16 && height < G_MAXINT16)
    gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_key_file_get_boolean (state, GROUP, "maximized", NULL))
    gtk_window_maximize (GTK_WINDOW (self));
}

void
sl_window_restore_panes (SlWindow *self)
{
  g_autoptr (GKeyFile) state = load ();

  sl_editor_set_pane_widths (self->editor,
                             (SlPaneWidths){ g_key_file_get_integer (state, GROUP, "page-list", NULL),
                                             g_key_file_get_integer (state, GROUP, "graph-and-list", NULL) });
}

/* Nothing is lost if this fails, so it does so quietly. */
void
sl_window_save_size (SlWindow *self)
{
  g_autoptr (GKeyFile) state = load ();
  g_autofree char *path = dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  int width;
  int height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_key_file_set_integer (state, GROUP, "width", width);
  g_key_file_set_integer (state, GROUP, "height", height);
  g_key_file_set_boolean (state, GROUP, "maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
  if (self->editor != NULL)
    {
      SlPaneWidths widths = sl_editor_get_pane_widths (self->editor);

      g_key_file_set_integer (state, GROUP, "page-list", widths.page_list);
      g_key_file_set_integer (state, GROUP, "graph-and-list", widths.graph_and_list);
    }
  if (sl_file_make_folder (folder, NULL))
    g_key_file_save_to_file (state, path, NULL);
}
