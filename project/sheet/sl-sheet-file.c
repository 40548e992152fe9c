/* Hands a file to the reader of its format. */
#include "project/file/sl-file.h"
#include "project/sheet/sl-sheet-private.h"

#include <string.h>

#define ZIP_MARK "PK\x03\x04"
#define COMPOUND_FILE_MARK "\xD0\xCF\x11\xE0"

static gboolean
has_mark (GBytes *bytes, const char *mark)
{
  return g_bytes_get_size (bytes) >= strlen (mark) &&
         memcmp (g_bytes_get_data (bytes, NULL), mark, strlen (mark)) == 0;
}

gboolean
sl_bytes_are_workbook (GBytes *bytes)
{
  return has_mark (bytes, ZIP_MARK) || has_mark (bytes, COMPOUND_FILE_MARK);
}

static gboolean
read_any (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  if (has_mark (bytes, ZIP_MARK))
    return sl_sheet_read_xlsx (collector, bytes, error);
  if (has_mark (bytes, COMPOUND_FILE_MARK))
    return sl_sheet_read_xls (collector, bytes, error);
  return sl_sheet_read_csv (collector, bytes, error);
}

GPtrArray *
sl_sheets_parse (GBytes *bytes, SlSheetFlags flags, GError **error)
{
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_sheet_free);
  SlSheetCollector collector = { sheets, flags };

  return read_any (&collector, bytes, error) ? g_steal_pointer (&sheets) : NULL;
}

GPtrArray *
sl_sheets_read (const char *path, SlSheetFlags flags, GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);
  GPtrArray *sheets;

  if (bytes == NULL)
    return NULL;

  sheets = sl_sheets_parse (bytes, flags, error);
  if (sheets == NULL)
    sl_file_prefix_error (error, path, 0);
  return sheets;
}
