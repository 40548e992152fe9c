/* Good settings for a picture that was not made for its screen. */
#pragma once

#include "project/model/sl-layer.h"

/* Scales the picture to the screen, and chooses how to reduce its colours. One of the screen's size is left
 * alone. */
void sl_layer_fit_picture (SlLayer *self, const SlScreen *screen, gboolean is_moving);
/* Gives @self the place and settings of @model, and keeps its picture. */
void sl_layer_copy_options (SlLayer *self, const SlLayer *model);
