/* Sheets of text cells, read from CSV, .xlsx or .xls however they were saved.
 *
 * Rows and columns count from 0. Empty rows are kept, so that rows keep their numbers. */
#pragma once

#include <glib.h>

/* Stands for the character 00, which a workbook can hold and a C string cannot. */
#define SL_SHEET_NUL 0xE000

typedef enum
{
  SL_SHEET_DEFAULT = 0,
  /* Cells are not trimmed. */
  SL_SHEET_KEEP_SPACES = 1 << 0,
  /* Text that is not Unicode is taken byte by byte, as Windows-1252, whatever it seems to be. */
  SL_SHEET_KEEP_BYTES = 1 << 1,
  /* The same, but only for text whose encoding cannot be told. */
  SL_SHEET_ANY_ENCODING = 1 << 2,
} SlSheetFlags;

typedef struct _SlSheet SlSheet;

/* Each SlSheet of the file, whose format is told from its content. A CSV file has one. Quotation marks that
 * do not pair up give SL_PROJECT_ERROR_OTHER_FORM. */
GPtrArray *sl_sheets_read (const char *path, SlSheetFlags flags, GError **error);
/* The same for what is not in a file. */
GPtrArray *sl_sheets_parse (GBytes *bytes, SlSheetFlags flags, GError **error);
gboolean sl_bytes_are_workbook (GBytes *bytes);

/* "" for a CSV file. */
const char *sl_sheet_get_name (const SlSheet *self);
gboolean sl_sheet_is_hidden (const SlSheet *self);
guint sl_sheet_get_n_rows (const SlSheet *self);

/* Up to the last cell of the row that holds something or is part of a merged cell. */
guint sl_sheet_get_n_columns (const SlSheet *self, guint row);
gboolean sl_sheet_row_is_hidden (const SlSheet *self, guint row);
/* Whether a line of a CSV file stops without even an empty cell for @column. */
gboolean sl_sheet_row_ends_before (const SlSheet *self, guint row, guint column);

/* "" outside the sheet, and for all of a merged cell but its top left corner. */
const char *sl_sheet_get_cell (const SlSheet *self, guint row, guint column);
/* Moves a place within a merged cell to the corner that holds its text. */
void sl_sheet_find_corner (const SlSheet *self, guint *row, guint *column);
/* Fails, naming the cell, if its text is not what its author meant: it is an error, a date, or a formula
 * whose result was not saved. Ask before you use a cell. */
gboolean sl_sheet_check_cell (const SlSheet *self, guint row, guint column, GError **error);

/* "C7" */
char *sl_sheet_name_cell (guint row, guint column);
