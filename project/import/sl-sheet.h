/* A sheet of text cells, read from a CSV file however it was saved. */
#pragma once

#include <glib.h>

#define SL_MAX_SHEET_ROWS 200000

/* A GPtrArray of rows, each a GPtrArray of trimmed strings. Empty rows are kept, so that rows keep their
 * numbers. */
GPtrArray *sl_sheet_read_csv (const char *path, GError **error);

/* "" past the end of the row. */
const char *sl_sheet_get_cell (const GPtrArray *rows, guint row, guint column);

/* "C7", from positions that count from 0. */
char *sl_sheet_name_cell (guint row, guint column);
