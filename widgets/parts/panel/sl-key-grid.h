/* The keys of the bank in view, in the rows and columns of the preview. It uses the actions of "panel". */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_GRID (sl_key_grid_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyGrid, sl_key_grid, SL, KEY_GRID, SlPanelView)

/* Opens the entry on the key that has the focus, with its label selected. */
void sl_key_grid_start_typing (SlKeyGrid *self);
