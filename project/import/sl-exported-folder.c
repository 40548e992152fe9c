/* Reads back a folder that an export wrote. */
#include "project/import/sl-exported-folder.h"

#include "project/compiler/sl-problem.h"
#include "project/export/sl-export.h"
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/import/sl-attribute-table.h"
#include "project/import/sl-origin.h"
#include "project/import/sl-picture-folder.h"
#include "project/sheet/sl-sheet.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <string.h>

gboolean
sl_exported_folder_is_one (const char *folder)
{
  g_autofree char *images = g_build_filename (folder, SL_EXPORT_IMAGES, NULL);
  g_autoptr (GDir) runs = g_dir_open (images, 0, NULL);
  const char *name;

  while (runs != NULL && (name = g_dir_read_name (runs)) != NULL)
    if (g_regex_match_simple (SL_EXPORT_RUN_PATTERN, name, G_REGEX_RAW, 0))
      return TRUE;
  return FALSE;
}

static char *
find_file (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  return g_file_test (path, G_FILE_TEST_EXISTS) ? g_steal_pointer (&path) : NULL;
}

char *
sl_exported_folder_find_sheet (const char *folder)
{
  return find_file (folder, SL_EXPORT_SHEET);
}

static char *
find_table (const char *folder, const SlBank *bank)
{
  g_autofree char *name = bank != NULL ? g_strdup_printf (SL_EXPORT_TABLE, bank->id) : NULL;

  return name != NULL ? find_file (folder, name) : NULL;
}

gboolean
sl_exported_folder_has_tables (const char *folder, const SlKit *kit)
{
  g_autofree char *path = find_table (folder, kit->displays[0].bank);

  return path != NULL;
}

static gboolean
read_run (const char *images, const char *name, SlMemoryBuilder *builder, GPtrArray *warnings,
          const SlWork *work, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (sl_memory_builder_peek (builder));
  g_autofree char *folder = g_build_filename (images, name, NULL);
  g_autofree char *screen = g_strndup (name, strcspn (name, "-"));
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  guint address = 0;

  sl_hex_parse_number (name + strlen (screen) + 1, G_MAXUINT16, &address);
  for (guint i = 0; address != 0 && i < kit->n_displays; i++)
    if (g_str_equal (kit->displays[i].stored_screen->id, screen))
      return sl_picture_folder_list (folder, FALSE, paths, warnings, error) &&
             sl_origins_load (paths, &kit->displays[i], address, FALSE, builder, NULL, work, error);
  sl_project_fail (error, _ ("The %s has no place for these pictures"), kit->name);
  sl_file_prefix_error (error, folder, 0);
  return FALSE;
}

gboolean
sl_exported_folder_read_pictures (const char *folder, SlMemoryBuilder *builder, GPtrArray *warnings,
                                  const SlWork *work, GError **error)
{
  g_autofree char *images = g_build_filename (folder, SL_EXPORT_IMAGES, NULL);
  g_autoptr (GDir) runs = g_dir_open (images, 0, error);
  const char *name;

  while (runs != NULL && (name = g_dir_read_name (runs)) != NULL)
    {
      g_autofree char *shown_name = g_filename_display_name (name);

      if (!g_regex_match_simple (SL_EXPORT_RUN_PATTERN, name, G_REGEX_RAW, 0))
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "left-out", NULL,
                             _ ("“%s” in %s is left out, since it is not named as a run of pictures is"),
                             shown_name, SL_EXPORT_IMAGES);
      else if (!read_run (images, name, builder, warnings, work, error))
        return FALSE;
    }
  return runs != NULL;
}

gboolean
sl_exported_folder_read_tables (const char *folder, SlMemoryBuilder *builder, GPtrArray *warnings,
                                GError **error)
{
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      const SlBank *bank = sl_kit_get_bank (sl_memory_get_kit (sl_memory_builder_peek (builder)), i);
      g_autofree char *path = find_table (folder, bank);

      if (path != NULL && !sl_attribute_table_read (path, bank, builder, rows, warnings, error))
        return FALSE;
    }

  /* An export has a table for each bank, even for one that the project does not use. */
  for (guint i = warnings->len; i-- > 0;)
    if (g_str_equal (((const SlProblem *) warnings->pdata[i])->code, SL_ATTRIBUTE_TABLE_IS_EMPTY))
      g_ptr_array_remove_index (warnings, i);
  return TRUE;
}

static const char *
read_text (JsonReader *reader, const char *member)
{
  const char *text = json_reader_read_member (reader, member) && json_reader_is_value (reader)
                         ? json_reader_get_string_value (reader)
                         : NULL;

  json_reader_end_member (reader);
  return text != NULL && g_utf8_validate (text, -1, NULL) ? text : "";
}

GHashTable *
sl_exported_folder_read_names (const char *folder, const SlKit *kit)
{
  g_autofree char *path = g_build_filename (folder, SL_EXPORT_JSON, NULL);
  g_autoptr (GBytes) bytes = sl_file_read (path, NULL);
  g_autofree char *text = bytes != NULL ? sl_bytes_dup_text (bytes, NULL) : NULL;
  g_autoptr (JsonNode) root = text != NULL ? json_from_string (text, NULL) : NULL;
  g_autoptr (JsonReader) reader = root != NULL ? json_reader_new (root) : NULL;
  GHashTable *names = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  int n_pages =
      reader != NULL && json_reader_read_member (reader, "pages") ? json_reader_count_elements (reader) : 0;

  for (int i = 0; i < n_pages && json_reader_read_element (reader, i); i++)
    {
      const SlDisplay *display = sl_kit_find_display (kit, read_text (reader, "display"));
      const char *name = read_text (reader, "name");
      guint address;

      if (display != NULL && *name != '\0' &&
          sl_hex_parse_number (read_text (reader, "address"), G_MAXUINT16, &address))
        g_hash_table_insert (names, sl_origin_make_key (display->stored_screen, address), g_strdup (name));
      json_reader_end_element (reader);
    }
  return names;
}
