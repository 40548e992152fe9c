/* What the readers of the sheet formats share. */
#pragma once

#include "project/sheet/sl-sheet.h"

/* Collects the sheets of one file. */
typedef struct
{
  GPtrArray *sheets;
  gboolean keeps_spaces;
  gsize n_cells;
} SlSheetCollector;

void sl_sheet_collector_add_sheet (SlSheetCollector *self);
/* Sets a cell of the latest sheet. Fails past the limits. */
gboolean sl_sheet_collector_set (SlSheetCollector *self, guint row, guint column, const char *text,
                                 GError **error);

gboolean sl_sheet_read_csv (SlSheetCollector *collector, GBytes *bytes, GError **error);
gboolean sl_sheet_read_xlsx (SlSheetCollector *collector, GBytes *bytes, GError **error);
gboolean sl_sheet_read_xls (SlSheetCollector *collector, const char *path, GError **error);
