/* What the windows remember, in a key file. */
#include "app/sl-preferences.h"

#include "project/file/sl-file.h"

#define GROUP "Window"

static const struct
{
  const char *name;
  glong offset;
} keys[] = {
  { "width", G_STRUCT_OFFSET (SlPreferences, width) },
  { "height", G_STRUCT_OFFSET (SlPreferences, height) },
  { "page-list", G_STRUCT_OFFSET (SlPreferences, page_list_width) },
  { "graph-and-list", G_STRUCT_OFFSET (SlPreferences, graph_and_list_width) },
  { "above-panels", G_STRUCT_OFFSET (SlPreferences, graph_height) },
  { "maximized", G_STRUCT_OFFSET (SlPreferences, is_maximized) },
  { "guide-ended", G_STRUCT_OFFSET (SlPreferences, has_guide_ended) },
};

static char *
dup_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "switchloom", "window.ini", NULL);
}

SlPreferences
sl_preferences_load (void)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = dup_path ();
  SlPreferences self = { 0 };

  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      int value = g_key_file_get_integer (file, GROUP, keys[i].name, NULL);

      G_STRUCT_MEMBER (int, &self, keys[i].offset) =
          value > 0 && value < G_MAXINT16 ? value : g_key_file_get_boolean (file, GROUP, keys[i].name, NULL);
    }
  return self;
}

void
sl_preferences_save (const SlPreferences *self)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *path = dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    g_key_file_set_integer (file, GROUP, keys[i].name, G_STRUCT_MEMBER (int, self, keys[i].offset));
  if (sl_file_make_folder (folder, NULL))
    g_key_file_save_to_file (file, path, NULL);
}
