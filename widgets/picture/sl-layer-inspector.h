/* Shows the easel's frame at real size, and edits the options of its chosen layer. Focusing it goes to the
 * text or the icon. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_LAYER_INSPECTOR (sl_layer_inspector_get_type ())
G_DECLARE_FINAL_TYPE (SlLayerInspector, sl_layer_inspector, SL, LAYER_INSPECTOR, SlEaselView)
