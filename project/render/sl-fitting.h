/* Good settings for a picture that was not made for its screen. */
#pragma once

#include "project/model/sl-layer.h"

typedef enum
{
  SL_VISIBILITY_EMPTY,
  /* Shapes on transparency in the screen's own colour, as a black icon on an OLED or a white one on an LCD.
   */
  SL_VISIBILITY_HIDDEN,
  SL_VISIBILITY_SHOWN,
} SlVisibility;

SlVisibility sl_image_get_visibility (const SlImage *self, const SlScreen *screen);

/* Inverts a picture that would be hidden, scales it to the screen, and chooses how to reduce its colours. A
 * still of the screen's size gets only the first. */
void sl_layer_fit_picture (SlLayer *self, const SlScreen *screen, gboolean is_moving);
/* Gives @self the place and settings of @model, and keeps its picture. */
void sl_layer_copy_options (SlLayer *self, const SlLayer *model);
