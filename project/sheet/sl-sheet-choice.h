/* Picks the sheet of a workbook that is meant, and tells of what its author may not expect. */
#pragma once

#include "project/sheet/sl-sheet.h"

typedef gboolean (*SlSheetTest) (const SlSheet *sheet);

/* The first visible sheet that @fits. @warnings gets an SlProblem that names the others. If only a hidden
 * sheet fits, @error says so, as SL_PROJECT_ERROR_OTHER_FORM; if none does, it is left unset. */
const SlSheet *sl_sheets_choose (const GPtrArray *sheets, SlSheetTest fits, const char *path,
                                 GPtrArray *warnings, GError **error);

/* Names @sheet in @error, if there are several. */
void sl_sheets_prefix_error (const GPtrArray *sheets, const SlSheet *sheet, GError **error);

/* Adds an SlProblem if a hidden row from @first_row on holds anything. */
void sl_sheet_warn_of_hidden_rows (const SlSheet *self, guint first_row, const char *path,
                                   GPtrArray *warnings);
