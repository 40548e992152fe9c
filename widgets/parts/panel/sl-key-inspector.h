/* The sidebar of the panel editor: the type of the selected keys, and all else about them. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_INSPECTOR (sl_key_inspector_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyInspector, sl_key_inspector, SL, KEY_INSPECTOR, SlPanelView)
