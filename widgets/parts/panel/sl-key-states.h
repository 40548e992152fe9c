/* Every state of the selected key, with its picture and label. The chosen one is the cursor's. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_STATES (sl_key_states_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyStates, sl_key_states, SL, KEY_STATES, SlPanelView)
