/* Sheets of text cells, read from CSV, .xlsx or .xls however they were saved.
 *
 * A sheet is a GPtrArray of rows, each a GPtrArray of strings. Empty rows are kept, so that rows keep their
 * numbers. */
#pragma once

#include <glib.h>

/* Stands for the character 00, which a workbook can hold and a C string cannot. */
#define SL_SHEET_NUL 0xE000

/* The sheets of the file, whose format is told from its content. Cells are trimmed unless it @keeps_spaces.
 */
GPtrArray *sl_sheets_read (const char *path, gboolean keeps_spaces, GError **error);
gboolean sl_bytes_are_workbook (GBytes *bytes);
/* "" past the end of the row. */
const char *sl_sheet_get_cell (const GPtrArray *rows, guint row, guint column);
/* "C7", from positions that count from 0. */
char *sl_sheet_name_cell (guint row, guint column);
