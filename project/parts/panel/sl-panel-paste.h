/* Copying keys, and filling a bank with copies or from a table of labels. See sl-panel-edit.h. */
#pragma once

#include "project/parts/panel/sl-panel-edit.h"

/* A project of only the selected keys, with an empty stand-in for each bank and page that they lead to. */
SlProject *sl_project_extract_keys (const SlProject *self, const SlKeySelection *selection);
/* The first panel that has keys, or NULL. */
const SlPage *sl_project_find_keys (const SlProject *self);
/* Adds the keys of that panel of @fragment to the selection's bank, laid out as they were from its first
 * display on. One whose place is taken gets a free one. Returns the displays that they are on. */
SlDisplaySet sl_project_paste_keys (SlProject *self, const SlKeySelection *selection,
                                    const SlProject *fragment, GPtrArray *losses);

/* Rows of labels, some of which may be empty. */
typedef struct _SlLabelTable SlLabelTable;

/* From a CSV file or a workbook. @warnings gets an SlProblem for each surprise. It blocks. */
SlLabelTable *sl_label_table_read (const char *path, GPtrArray *warnings, GError **error);
/* From the text of a clipboard. */
SlLabelTable *sl_label_table_parse (const char *text, GError **error);
void sl_label_table_free (SlLabelTable *self);

/* Lays the table on the keys from the selection's first display on; a single row or column runs through them
 * in reading order. A key that is there takes the label and keeps the rest. Returns the displays that got
 * one.
 */
SlDisplaySet sl_project_fill_bank (SlProject *self, const SlKeySelection *selection,
                                   const SlLabelTable *table, GPtrArray *losses);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLabelTable, sl_label_table_free)
