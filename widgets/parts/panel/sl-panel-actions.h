/* The commands of the panel editor, which are offered as "panel". */
#pragma once

#include "widgets/parts/panel/sl-key-grid.h"

/* They act at the cursor of @grid, which must be bound, and are enabled as that allows. */
void sl_panel_actions_add (GActionMap *actions, SlKeyGrid *grid);
