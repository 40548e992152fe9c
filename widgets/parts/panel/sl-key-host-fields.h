/* What a host knows of the selected key: its ids, and the strings that it sends. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_HOST_FIELDS (sl_key_host_fields_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyHostFields, sl_key_host_fields, SL, KEY_HOST_FIELDS, SlPanelView)
