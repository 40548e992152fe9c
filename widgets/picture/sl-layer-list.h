/* The layers of the easel's frame, the topmost first. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_LAYER_LIST (sl_layer_list_get_type ())
G_DECLARE_FINAL_TYPE (SlLayerList, sl_layer_list, SL, LAYER_LIST, SlEaselView)
