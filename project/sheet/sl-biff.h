/* The records of an .xls workbook and the strings in them, as [MS-XLS] describes them. */
#pragma once

#include "project/sheet/sl-cursor.h"

typedef struct
{
  /* What follows the current record. */
  SlCursor stream;
  guint type;
  SlCursor record;
  /* Excel 97 and later save Unicode; Excel 5 and 95 save text in the code page. */
  gboolean is_unicode;
  guint code_page;
} SlBiff;

/* FALSE if no whole record is left. */
gboolean sl_biff_next (SlBiff *self);

/* These read on into the records that continue the current one. A string that is cut short leaves the record
 * overrun. */
char *sl_biff_read_string (SlBiff *self);
/* One whose length is a single byte. */
char *sl_biff_read_short_string (SlBiff *self);
