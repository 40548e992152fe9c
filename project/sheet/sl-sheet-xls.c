/* Reads a workbook of Excel 97 to 2003, through FreeXL. */
#include "project/sheet/sl-sheet-private.h"
#include "project/sl-project-error.h"

#include <freexl.h>
#include <glib/gi18n.h>

static char *
format_cell (const FreeXL_CellValue *cell)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (cell->type == FREEXL_CELL_INT)
    return g_strdup_printf ("%d", cell->value.int_value);
  if (cell->type == FREEXL_CELL_DOUBLE)
    return g_strdup (g_ascii_formatd (number, sizeof number, "%.15g", cell->value.double_value));
  return g_utf8_make_valid (
      cell->type != FREEXL_CELL_NULL && cell->value.text_value != NULL ? cell->value.text_value : "", -1);
}

static gboolean
fail (GError **error)
{
  return sl_project_fail (error,
                          _ ("The workbook is damaged or has a password. Save it again as .xlsx or CSV"));
}

static gboolean
read_worksheet (SlSheetCollector *collector, const void *workbook, unsigned short position, GError **error)
{
  unsigned int n_rows;
  unsigned short n_columns;
  if (freexl_select_active_worksheet (workbook, position) != FREEXL_OK ||
      freexl_worksheet_dimensions (workbook, &n_rows, &n_columns) != FREEXL_OK)
    return fail (error);
  sl_sheet_collector_add_sheet (collector);
  for (guint row = 0; row < n_rows; row++)
    for (unsigned short column = 0; column < n_columns; column++)
      {
        g_autofree char *text = NULL;
        FreeXL_CellValue cell;

        if (freexl_get_cell_value (workbook, row, column, &cell) != FREEXL_OK)
          return fail (error);
        text = format_cell (&cell);
        if (!sl_sheet_collector_set (collector, row, column, text, error))
          return FALSE;
      }
  return TRUE;
}

gboolean
sl_sheet_read_xls (SlSheetCollector *collector, const char *path, GError **error)
{
  const void *workbook = NULL;

  unsigned int password = FREEXL_UNKNOWN;
  unsigned int n_sheets = 0;
  gboolean is_read = (freexl_open (path, &workbook) == FREEXL_OK &&
                      freexl_get_info (workbook, FREEXL_BIFF_PASSWORD, &password) == FREEXL_OK &&
                      password != FREEXL_BIFF_OBFUSCATED &&
                      freexl_get_info (workbook, FREEXL_BIFF_SHEET_COUNT, &n_sheets) == FREEXL_OK) ||
                     fail (error);
  for (guint i = 0; is_read && i < n_sheets; i++)
    is_read = read_worksheet (collector, workbook, i, error);
  if (workbook != NULL)
    freexl_close (workbook);
  return is_read;
}
