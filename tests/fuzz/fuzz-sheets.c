/* Attribute tables and files of commands, as far as the project that they make. */
#include "project/compiler/sl-problem.h"
#include "project/export/sl-export.h"
#include "project/file/sl-file.h"
#include "project/import/sl-import.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"
#include "tests/support/sl-test.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

/* Random changes do not survive a zip file's checksums, so an input that starts with this is the parts of a
 * workbook, each after one. */
#define PART_MARK '\f'

const char sl_fuzz_name[] = "sheets";

static const char *const part_names[] = { "xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/styles.xml",
                                          "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml" };

static GBytes *
unpack_workbook (GBytes *workbook)
{
  GString *parts = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (part_names); i++)
    {
      struct archive *zip = archive_read_new ();
      struct archive_entry *entry;
      char chunk[4096];
      la_ssize_t size;
      archive_read_support_format_zip (zip);
      archive_read_open_memory (zip, g_bytes_get_data (workbook, NULL), g_bytes_get_size (workbook));
      g_string_append_c (parts, PART_MARK);
      while (archive_read_next_header (zip, &entry) == ARCHIVE_OK)
        while (g_str_equal (archive_entry_pathname (entry), part_names[i]) &&
               (size = archive_read_data (zip, chunk, sizeof chunk)) > 0)
          g_string_append_len (parts, chunk, size);
      archive_read_free (zip);
    }
  return g_string_free_to_bytes (parts);
}

static const char *
pack_workbook (const char *text, gsize size)
{
  g_autofree char *copy = g_strndup (text + 1, size - 1);
  g_auto (GStrv) parts = g_strsplit (copy, (const char[]){ PART_MARK, '\0' }, G_N_ELEMENTS (part_names));

  struct archive *zip = archive_write_new ();
  archive_write_set_format_zip (zip);
  archive_write_zip_set_compression_store (zip);
  g_assert_cmpint (archive_write_open_filename (zip, sl_test_path ("sheet")), ==, ARCHIVE_OK);
  for (guint i = 0; i < G_N_ELEMENTS (part_names) && parts[i] != NULL; i++)
    {
      struct archive_entry *entry = archive_entry_new ();
      archive_entry_set_pathname (entry, part_names[i]);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_entry_set_size (entry, (la_int64_t) strlen (parts[i]));
      archive_write_header (zip, entry);
      archive_write_data (zip, parts[i], strlen (parts[i]));
      archive_entry_free (entry);
    }
  archive_write_free (zip);
  return sl_test_path ("sheet");
}

static GBytes *
add_file (GPtrArray *seeds, guint kit_position, const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  GBytes *contents = sl_file_read (path, NULL);

  sl_fixtures_add_seed (seeds, kit_position, contents);
  return contents;
}

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  const char *folder = sl_test_path ("exported");

  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autofree char *table = g_strdup_printf (SL_EXPORT_TABLE, sl_kit_get (i)->displays[0].bank->id);
      g_autoptr (GBytes) workbook = NULL;
      g_autoptr (GBytes) parts = NULL;

      g_assert_true (sl_export (sl_fixtures_get_build (sl_kit_get (i)), folder, NULL, NULL));
      g_bytes_unref (add_file (seeds, i, folder, table));
      g_bytes_unref (add_file (seeds, i, folder, "download.txt"));
      workbook = add_file (seeds, i, folder, SL_EXPORT_SHEET);
      parts = unpack_workbook (workbook);
      sl_fixtures_add_seed (seeds, i, parts);
      if (sl_kit_get (i) == sl_test_kit ("dev-kit-8"))
        {
          g_bytes_unref (add_file (seeds, i, sl_test_source ("tests/data"), "table.xls"));
          g_bytes_unref (add_file (seeds, i, sl_test_source ("tests/data/sheets"), "formula.xls"));
        }
    }
}

gboolean
sl_fuzz_run (GBytes *input)
{
  SlImport import = { .first_address = 1 };
  g_autoptr (GBytes) body = sl_fixtures_split_input (input, &import.kit);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project = NULL;
  g_autoptr (GError) error = NULL;
  gsize size;
  const char *text = g_bytes_get_data (body, &size);

  import.display = &import.kit->displays[0];
  import.paths = (const char *const[]){ NULL };
  import.table_path =
      size > 0 && *text == PART_MARK ? pack_workbook (text, size) : sl_fixtures_write ("sheet", body);
  project = sl_import (&import, warnings, NULL, &error);
  return sl_assert_explained (project != NULL, error);
}
