/* Where the selected keys are, and what they do besides changing state. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_PRESS_FIELDS (sl_key_press_fields_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyPressFields, sl_key_press_fields, SL, KEY_PRESS_FIELDS, SlPanelView)
