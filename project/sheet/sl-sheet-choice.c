/* Picks the sheet of a workbook that is meant, and tells of what its author may not expect. */
#include "project/sheet/sl-sheet-choice.h"

#include "project/compiler/sl-problem.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

#define MAX_NAMED_SHEETS 10

static void
warn_of_others (const GPtrArray *sheets, const SlSheet *chosen, const char *path, GPtrArray *warnings)
{
  g_autofree char *name = g_filename_display_name (path);
  guint n_named = 0;

  for (guint i = 0; i < sheets->len && n_named < MAX_NAMED_SHEETS; i++)
    {
      const SlSheet *other = sheets->pdata[i];

      if (other == chosen || sl_sheet_get_n_rows (other) == 0)
        continue;
      n_named++;
      sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "ignored-sheet", NULL,
                           sl_sheet_is_hidden (other)
                               ? _ ("%s: The sheet “%s” is read, and the hidden sheet “%s” is not")
                               : _ ("%s: The sheet “%s” is read, and the sheet “%s” is not"),
                           name, sl_sheet_get_name (chosen), sl_sheet_get_name (other));
    }
}

const SlSheet *
sl_sheets_choose (const GPtrArray *sheets, SlSheetTest fits, const char *path, GPtrArray *warnings,
                  GError **error)
{
  const SlSheet *hidden = NULL;

  for (guint i = 0; i < sheets->len; i++)
    {
      const SlSheet *sheet = sheets->pdata[i];

      if (!fits (sheet))
        continue;
      if (!sl_sheet_is_hidden (sheet))
        {
          warn_of_others (sheets, sheet, path, warnings);
          return sheet;
        }
      hidden = sheet;
    }

  if (hidden != NULL)
    g_set_error (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM,
                 _ ("Only the hidden sheet “%s” could be used. Unhide it if it is the one"),
                 sl_sheet_get_name (hidden));
  return NULL;
}

void
sl_sheets_prefix_error (const GPtrArray *sheets, const SlSheet *sheet, GError **error)
{
  if (sheets->len > 1)
    g_prefix_error (error, _ ("Sheet “%s”: "), sl_sheet_get_name (sheet));
}

void
sl_sheet_warn_of_hidden_rows (const SlSheet *self, guint first_row, const char *path, GPtrArray *warnings)
{
  g_autofree char *name = g_filename_display_name (path);

  for (guint row = first_row; row < sl_sheet_get_n_rows (self); row++)
    if (sl_sheet_row_is_hidden (self, row) && sl_sheet_get_n_columns (self, row) > 0)
      {
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "hidden-row", NULL,
                             _ ("%s: Hidden rows are read like the others. The first is row %u"), name,
                             row + 1);
        return;
      }
}
