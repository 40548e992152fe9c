/* What the windows remember, in a key file. */
#include "app/sl-preferences.h"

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
  GKeyFile *file = g_key_file_new ();

  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  return file;
}

int
sl_preferences_get (const char *key)
{
  g_autoptr (GKeyFile) file = load ();
  int value = g_key_file_get_integer (file, GROUP, key, NULL);

  return value > 0 && value < G_MAXINT16 ? value : g_key_file_get_boolean (file, GROUP, key, NULL);
}

void
sl_preferences_set (const char *key, int value, ...)
{
  g_autoptr (GKeyFile) file = load ();
  g_autofree char *path = dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  va_list more;

  g_key_file_set_integer (file, GROUP, key, value);
  va_start (more, value);
  while ((key = va_arg (more, const char *)) != NULL)
    g_key_file_set_integer (file, GROUP, key, va_arg (more, int));
  va_end (more);

  if (sl_file_make_folder (folder, NULL))
    g_key_file_save_to_file (file, path, NULL);
}
