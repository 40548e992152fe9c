/* Asks for the name of a bank: a new one, or the one at the cursor of a view. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

void sl_panel_view_ask_for_new_bank (SlPanelView *self);
void sl_panel_view_ask_to_rename_bank (SlPanelView *self);
