/* Rows for a kit and its number of modules. It emits "changed". */
#pragma once

#include "widgets/sl-controls.h"

#define SL_TYPE_KIT_CHOOSER (sl_kit_chooser_get_type ())

G_DECLARE_FINAL_TYPE (SlKitChooser, sl_kit_chooser, SL, KIT_CHOOSER, AdwBin)

const SlKit *sl_kit_chooser_get_kit (SlKitChooser *self);
void sl_kit_chooser_set_kit (SlKitChooser *self, const SlKit *kit);
