/* Sheets of text cells, whatever their format. */
#include "project/sheet/sl-sheet.h"

#include "project/file/sl-file.h"
#include "project/sheet/sl-sheet-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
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

void
sl_sheet_collector_add_sheet (SlSheetCollector *self)
{
  g_ptr_array_add (self->sheets, g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref));
}

static char *
trim (const char *start)
{
  const char *end = start + strlen (start);

  while (start < end && g_unichar_isspace (g_utf8_get_char (start)))
    start = g_utf8_next_char (start);
  while (start < end && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return g_strndup (start, end - start);
}

gboolean
sl_sheet_collector_set (SlSheetCollector *self, guint row, guint column, const char *text, GError **error)
{
  GPtrArray *rows = self->sheets->pdata[self->sheets->len - 1];
  GPtrArray *cells;

  if (*text == '\0')
    return TRUE;
  if (row >= SL_MAX_SHEET_ROWS)
    return sl_project_fail (error, _ ("The sheet is over the limit of %d rows"), SL_MAX_SHEET_ROWS);
  for (; rows->len <= row; self->n_cells++)
    g_ptr_array_add (rows, g_ptr_array_new_with_free_func (g_free));
  cells = rows->pdata[row];
  for (; cells->len <= column && self->n_cells <= SL_MAX_SHEET_CELLS; self->n_cells++)
    g_ptr_array_add (cells, NULL);
  if (self->n_cells > SL_MAX_SHEET_CELLS)
    return sl_project_fail (error, _ ("The sheets are over the limit of %d cells"), SL_MAX_SHEET_CELLS);
  g_free (cells->pdata[column]);
  cells->pdata[column] = self->keeps_spaces ? g_strdup (text) : trim (text);
  return TRUE;
}

GPtrArray *
sl_sheets_read (const char *path, gboolean keeps_spaces, GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  SlSheetCollector collector = { sheets, keeps_spaces };

  if (bytes == NULL)
    return NULL;
  if (has_mark (bytes, ZIP_MARK)             ? sl_sheet_read_xlsx (&collector, bytes, error)
      : has_mark (bytes, COMPOUND_FILE_MARK) ? sl_sheet_read_xls (&collector, path, error)
                                             : sl_sheet_read_csv (&collector, bytes, error))
    return g_steal_pointer (&sheets);
  sl_file_prefix_error (error, path, 0);
  return NULL;
}

const char *
sl_sheet_get_cell (const GPtrArray *rows, guint row, guint column)
{
  const GPtrArray *cells = rows->pdata[row];

  return column < cells->len && cells->pdata[column] != NULL ? cells->pdata[column] : "";
}

char *
sl_sheet_name_cell (guint row, guint column)
{
  GString *name = g_string_new (NULL);

  for (guint rest = column + 1; rest > 0; rest = (rest - 1) / 26)
    g_string_prepend_c (name, (char) ('A' + (rest - 1) % 26));
  g_string_append_printf (name, "%u", row + 1);
  return g_string_free (name, FALSE);
}
