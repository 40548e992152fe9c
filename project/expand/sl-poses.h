/* What each effect does to its layer, step by step. */
#pragma once

#include "project/model/sl-page.h"

/* What a layer's effect has for a figure that is left at 0. */
guint sl_layer_get_effect_ms (const SlLayer *self);
guint sl_layer_get_effect_steps (const SlLayer *self);

/* Taking the effect off forgets its figures too. */
void sl_layer_set_effect (SlLayer *self, SlLayerEffect effect);

/* How many steps it takes to come round; 0 for a layer that stays as it is. */
guint sl_layer_count_poses (const SlLayer *self, const SlScreen *screen);
/* Makes it a still layer that looks as it does at that step. */
void sl_layer_pose (SlLayer *self, const SlScreen *screen, guint step);
