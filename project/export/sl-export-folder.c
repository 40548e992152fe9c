/* Clears a folder of an earlier export, and of nothing else. */
#include "project/export/sl-export-folder.h"

#include "project/export/sl-export.h"
#include "project/export/sl-unlisted-export.h"
#include "project/file/sl-file.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-system.h"
#include "protocol/families/sl-kit-table.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

/* In either case, since some file systems know no difference. */
#define BITMAP_PATTERN "^(?i)[0-9A-F]{4}\\.bmp$"
#define MAX_NAMED_FILES 10

typedef struct
{
  const char *folder;
  const SlWork *work;
  /* What may be replaced, and the part of it that is there. */
  SlManifest *known;
  SlManifest *found;
  /* Names: of what is to be removed, with each folder after its files, and of what is in the way. */
  GPtrArray *obsolete;
  GPtrArray *foreign;
} Survey;

static GPtrArray *
list_matches (const Survey *self, const char *name, const char *pattern)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_RAW, 0, NULL);
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  const char *child;

  while (dir != NULL && (child = g_dir_read_name (dir)) != NULL)
    if (g_regex_match (regex, child, 0, NULL))
      g_ptr_array_add (names, g_strconcat (name, "/", child, NULL));
  return names;
}

static gboolean
is_replaceable (const Survey *self, const char *name, GBytes *contents)
{
  gsize size;
  const char *data = g_bytes_get_data (contents, &size);

  if (size == 0 || sl_manifest_has (self->known, name, contents))
    return TRUE;
  /* It says itself that edits will be lost. */
  return g_str_equal (name, SL_EXPORT_HEADER) && size >= strlen (SL_EXPORT_HEADER_NOTICE) &&
         memcmp (data, SL_EXPORT_HEADER_NOTICE, strlen (SL_EXPORT_HEADER_NOTICE)) == 0;
}

/* A link goes, and what it leads to stays. */
static gboolean
survey_file (Survey *self, const char *name, GError **error)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_autoptr (GBytes) contents = NULL;

  if (g_file_test (path, G_FILE_TEST_IS_SYMLINK))
    {
      g_ptr_array_add (self->obsolete, g_strdup (name));
      return TRUE;
    }
  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    return TRUE;

  contents = sl_file_read (path, NULL);
  if (contents == NULL || !is_replaceable (self, name, contents))
    {
      g_ptr_array_add (self->foreign, g_strdup (name));
      return TRUE;
    }
  if (!sl_system_can_write (path))
    {
      sl_project_fail (error, "%s", g_strerror (errno));
      sl_file_prefix_error (error, path, 0);
      return FALSE;
    }

  sl_manifest_add (self->found, name, contents);
  g_ptr_array_add (self->obsolete, g_strdup (name));
  return sl_work_advance (self->work, 0, 0, error);
}

/* Any bitmap that stayed would shift the addresses of the others. */
static gboolean
survey_run (Survey *self, const char *name, GError **error)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_autoptr (GPtrArray) bitmaps = NULL;

  if (g_file_test (path, G_FILE_TEST_IS_SYMLINK) || !g_file_test (path, G_FILE_TEST_IS_DIR))
    return survey_file (self, name, error);

  bitmaps = list_matches (self, name, BITMAP_PATTERN);
  for (guint i = 0; i < bitmaps->len; i++)
    if (!survey_file (self, bitmaps->pdata[i], error))
      return FALSE;
  g_ptr_array_add (self->obsolete, g_strdup (name));
  return TRUE;
}

static const SlBank *
find_bank_in_any_kit (SlBankId id)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (sl_kit_get_bank (sl_kit_get (i), id) != NULL)
      return sl_kit_get_bank (sl_kit_get (i), id);
  g_assert_not_reached ();
}

/* A table that @kit has no use for is not in the way, but goes if an export for another kit left it. */
static gboolean
survey_table (Survey *self, const SlKit *kit, SlBankId id, GError **error)
{
  g_autofree char *name = g_strdup_printf (SL_EXPORT_TABLE, find_bank_in_any_kit (id)->id);
  g_autofree char *path = g_build_filename (self->folder, name, NULL);
  g_autoptr (GBytes) contents = NULL;

  if (sl_kit_get_bank (kit, id) == NULL)
    {
      contents = sl_file_read (path, NULL);
      if (contents == NULL || !sl_manifest_has (self->known, name, contents))
        return TRUE;
    }
  return survey_file (self, name, error);
}

static gboolean
survey_all (Survey *self, const SlKit *kit, GError **error)
{
  static const char *const documents[] = { SL_EXPORT_SCRIPT, SL_EXPORT_SHEET, SL_EXPORT_HEADER,
                                           SL_EXPORT_JSON };
  g_autoptr (GPtrArray) runs = list_matches (self, SL_EXPORT_IMAGES, SL_EXPORT_RUN_PATTERN);

  for (guint i = 0; i < G_N_ELEMENTS (documents); i++)
    if (!survey_file (self, documents[i], error))
      return FALSE;
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    if (!survey_table (self, kit, i, error))
      return FALSE;
  for (guint i = 0; i < runs->len; i++)
    if (!survey_run (self, runs->pdata[i], error))
      return FALSE;
  return TRUE;
}

static gboolean
refuse_foreign_files (const Survey *self, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (self->foreign->len, MAX_NAMED_FILES); i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", (const char *) self->foreign->pdata[i]);
  if (self->foreign->len > MAX_NAMED_FILES)
    g_string_append (names, ", …");

  sl_project_fail (
      error,
      ngettext ("Nothing was written, since %u file is in the way that Switchloom did not write, or "
                "that has been changed: %s. Move it away, or choose another folder",
                "Nothing was written, since %u files are in the way that Switchloom did not write, or "
                "that have been changed: %s. Move them away, or choose another folder",
                self->foreign->len),
      self->foreign->len, names->str);
  sl_file_prefix_error (error, self->folder, 0);
  return FALSE;
}

/* A folder with anything else in it stays. */
static gboolean
remove_obsolete (const Survey *self, GError **error)
{
  for (guint i = 0; i < self->obsolete->len; i++)
    {
      g_autofree char *path = g_build_filename (self->folder, self->obsolete->pdata[i], NULL);

      if (g_remove (path) == 0 || errno == ENOTEMPTY || errno == EEXIST)
        continue;
      sl_project_fail (error, "%s", g_strerror (errno));
      sl_file_prefix_error (error, path, 0);
      return FALSE;
    }
  return TRUE;
}

/* A link that came with someone else's folder would lead the pictures out of it. */
static gboolean
check_images_folder (const char *images, GError **error)
{
  if (!g_file_test (images, G_FILE_TEST_IS_SYMLINK))
    return TRUE;
  sl_project_fail (error, _ ("It is a link, and nothing is written outside the chosen folder. Remove it"));
  sl_file_prefix_error (error, images, 0);
  return FALSE;
}

gboolean
sl_export_folder_prepare (const char *folder, const SlKit *kit, const SlManifest *coming, const SlWork *work,
                          GError **error)
{
  g_autofree char *images = g_build_filename (folder, SL_EXPORT_IMAGES, NULL);
  g_autoptr (SlManifest) known = sl_manifest_load (folder, error);
  g_autoptr (SlManifest) found = sl_manifest_new ();
  g_autoptr (GPtrArray) obsolete = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) foreign = g_ptr_array_new_with_free_func (g_free);
  Survey survey = { folder, work, known, found, obsolete, foreign };

  if (known == NULL || !check_images_folder (images, error))
    return FALSE;
  sl_unlisted_export_recognise (folder, kit, known);
  /* Nothing is lost where a file is replaced by its like. */
  sl_manifest_add_all (known, coming);

  if (!survey_all (&survey, kit, error))
    return FALSE;
  if (foreign->len > 0)
    return refuse_foreign_files (&survey, error);

  /* An export that is cut short leaves files of both. */
  sl_manifest_add_all (found, coming);
  return sl_file_make_folder (images, error) && sl_manifest_save (found, folder, error) &&
         remove_obsolete (&survey, error);
}
