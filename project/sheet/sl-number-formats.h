/* The number formats of a workbook, as far as they change what a number means to its reader. */
#pragma once

#include "project/sheet/sl-sheet-private.h"

typedef struct _SlNumberFormats SlNumberFormats;

/* It knows Excel's built-in formats. */
SlNumberFormats *sl_number_formats_new (void);
void sl_number_formats_free (SlNumberFormats *self);

/* @code is such as "0000" or "d-mmm". */
void sl_number_formats_define (SlNumberFormats *self, guint id, const char *code);
/* Styles are numbered in the order of these calls. */
void sl_number_formats_add_style (SlNumberFormats *self, guint format_id);

/* Sets a cell to @number as its @style shows it. */
gboolean sl_number_formats_set_cell (const SlNumberFormats *self, SlSheetCollector *collector, guint row,
                                     guint column, guint style, double number, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlNumberFormats, sl_number_formats_free)
