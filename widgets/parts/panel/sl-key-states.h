/* Every state of the selected key, with its picture and label. The chosen one is the cursor's. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_STATES (sl_key_states_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyStates, sl_key_states, SL, KEY_STATES, SlPanelView)

/* Puts the focus in the label of a state that the one selected key has. */
void sl_key_states_focus_label (SlKeyStates *self, int state);
