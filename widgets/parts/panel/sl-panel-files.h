/* What comes into a panel from the clipboard or from files, at the cursor of a view. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

void sl_panel_view_copy (SlPanelView *self);
/* Keys, or a table of labels. */
void sl_panel_view_paste (SlPanelView *self);

/* A table fills the bank, and a picture goes on the key. @files holds GFiles, or is NULL. */
void sl_panel_view_take_files (SlPanelView *self, const GSList *files);
void sl_panel_view_choose_table (SlPanelView *self);
void sl_panel_view_choose_picture (SlPanelView *self);
