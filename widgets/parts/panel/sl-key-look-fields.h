/* The icon, colours and backlight of the selected keys, in the chosen state. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_LOOK_FIELDS (sl_key_look_fields_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyLookFields, sl_key_look_fields, SL, KEY_LOOK_FIELDS, SlPanelView)
