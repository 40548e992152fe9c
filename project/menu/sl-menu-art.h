/* What the menu builder's pages look like, as layers that stay editable. */
#pragma once

#include "project/model/sl-page.h"

typedef struct
{
  const char *label;
  gboolean leads_deeper;
} SlMenuRow;

void sl_frame_draw_list (SlFrame *self, const SlScreen *screen, const char *title, const SlMenuRow *rows,
                         guint n_rows, guint current);
void sl_frame_draw_value (SlFrame *self, const SlScreen *screen, const char *title, int value, int min,
                          int max);
void sl_frame_draw_caption (SlFrame *self, const SlScreen *screen, const char *caption);
