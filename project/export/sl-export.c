/* Writes a memory as the files that NKK's programs take. */
#include "project/export/sl-export.h"

#include "project/file/sl-file.h"
#include "project/sl-project-error.h"
#include "protocol/download/sl-plan.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static gboolean
write_file (const char *folder, const char *name, GBytes *contents, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  gboolean written = contents != NULL && sl_file_write (path, contents, error);

  g_bytes_unref (contents);
  return written;
}

static GPtrArray *
list_matches (const char *folder, const char *pattern)
{
  g_autoptr (GDir) dir = g_file_test (folder, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (folder, 0, NULL);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_RAW, 0, NULL);
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_regex_match (regex, name, 0, NULL))
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));

  return paths;
}

/* Only what has the names that we give; a folder with anything else in it stays. */
static void
remove_old_bitmaps (const char *images)
{
  g_autoptr (GPtrArray) folders = list_matches (images, SL_EXPORT_RUN_PATTERN);

  for (guint i = 0; i < folders->len; i++)
    {
      g_autoptr (GPtrArray) files = list_matches (folders->pdata[i], "^[0-9A-F]{4}\\.bmp$");

      for (guint j = 0; j < files->len; j++)
        g_unlink (files->pdata[j]);
      g_remove (folders->pdata[i]);
    }
}

static gboolean
write_bitmaps (const SlMemory *memory, const SlScreen *screen, const char *images, const SlWork *work,
               GError **error)
{
  g_autofree char *folder = NULL;
  guint address = 0;

  while ((address = sl_memory_next_picture (memory, screen, address)) != 0)
    {
      g_autofree char *name = g_strdup_printf ("%04X.bmp", address);

      if (folder == NULL || sl_memory_get_picture (memory, screen, address - 1) == NULL)
        {
          g_free (folder);
          folder = g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%s-%04X", images, screen->id, address);
          if (!sl_file_make_folder (folder, error))
            return FALSE;
        }

      if (!sl_work_advance (work, 0, 0, error) ||
          !write_file (folder, name,
                       sl_export_bitmap (screen, sl_memory_get_picture (memory, screen, address)), error))
        return FALSE;
    }

  return TRUE;
}

/* Each number ends in H, as in the manuals, so that no spreadsheet takes it for a decimal one. */
static GBytes *
format_table (const SlMemory *memory, const SlBank *bank)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  GString *table = g_string_new ("Current Address");
  guint address = 0;

  for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
    if (sl_kit_has_field (kit, bank, field))
      g_string_append_printf (table, ",%s", field->heading);

  while ((address = sl_memory_next_block (memory, bank, address)) != 0)
    {
      g_string_append_printf (table, "\n%04XH", address);
      for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
        if (sl_kit_has_field (kit, bank, field))
          g_string_append_printf (table, ",%0*XH", (int) field->size * 2,
                                  sl_block_get (sl_memory_get_block (memory, bank, address), field));
    }

  return g_string_free_to_bytes (g_string_append_c (table, '\n'));
}

/* A link that came with someone else's folder would lead the pictures out of it. */
static gboolean
make_images_folder (const char *images, GError **error)
{
  if (!g_file_test (images, G_FILE_TEST_IS_SYMLINK))
    return sl_file_make_folder (images, error);
  sl_project_fail (error, _ ("It is a link, and nothing is written outside the chosen folder. Remove it"));
  sl_file_prefix_error (error, images, 0);
  return FALSE;
}

gboolean
sl_export (const SlBuild *build, const char *folder, const SlWork *work, GError **error)
{
  SlMemory *memory = build->memory;
  g_autofree char *images = g_build_filename (folder, SL_EXPORT_IMAGES, NULL);
  g_autoptr (SlPlan) plan = sl_plan_new (memory);

  if (!make_images_folder (images, error))
    return FALSE;
  remove_old_bitmaps (images);
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    if (!write_bitmaps (memory, &sl_screens[i], images, work, error))
      return FALSE;
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      const SlBank *bank = sl_kit_get_bank (sl_memory_get_kit (memory), i);
      g_autofree char *name = bank != NULL ? g_strdup_printf (SL_EXPORT_TABLE, bank->id) : NULL;

      if (bank != NULL && !write_file (folder, name, format_table (memory, bank), error))
        return FALSE;
    }

  return write_file (folder, "download.txt", g_string_free_to_bytes (sl_plan_to_script (plan)), error) &&
         write_file (folder, SL_EXPORT_SHEET, sl_export_sheet (build, plan, error), error) &&
         write_file (folder, "addresses.h", sl_export_header (build), error) &&
         write_file (folder, SL_EXPORT_JSON, sl_export_json (build), error);
}
