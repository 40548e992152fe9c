/* What the readers of the sheet formats share. */
#pragma once

#include "project/sheet/sl-sheet.h"

typedef enum
{
  SL_CELL_SOUND,
  SL_CELL_ERROR,
  SL_CELL_DATE,
  SL_CELL_NO_RESULT,
} SlCellFault;

/* Both corners are part of it. */
typedef struct
{
  guint top;
  guint left;
  guint bottom;
  guint right;
} SlCellRange;

/* Collects the sheets of one file. Each function works on the latest sheet, and fails past the limits. */
typedef struct
{
  GPtrArray *sheets;
  SlSheetFlags flags;
  gsize n_cells;
} SlSheetCollector;

void sl_sheet_free (SlSheet *self);

gboolean sl_sheet_collector_add_sheet (SlSheetCollector *self, const char *name, gboolean is_hidden,
                                       GError **error);
gboolean sl_sheet_collector_set (SlSheetCollector *self, guint row, guint column, const char *text,
                                 GError **error);
/* @text is what the cell shows, and is not empty. */
gboolean sl_sheet_collector_set_faulty (SlSheetCollector *self, guint row, guint column, const char *text,
                                        SlCellFault fault, GError **error);
/* Call it after the cells of the sheet have been set. */
gboolean sl_sheet_collector_merge (SlSheetCollector *self, SlCellRange range, GError **error);
void sl_sheet_collector_hide_row (SlSheetCollector *self, guint row);
void sl_sheet_collector_end_line (SlSheetCollector *self, guint row, guint n_cells);

gboolean sl_sheet_read_csv (SlSheetCollector *collector, GBytes *bytes, GError **error);
gboolean sl_sheet_read_xlsx (SlSheetCollector *collector, GBytes *bytes, GError **error);
gboolean sl_sheet_read_xls (SlSheetCollector *collector, GBytes *bytes, GError **error);
