/* Turns a frame's layers into the pixels that are downloaded. */
#pragma once

#include "project/model/sl-page.h"

/* A picture of @screen. The frame keeps it, so only one thread may render a given project. */
GBytes *sl_frame_render (const SlFrame *self, const SlScreen *screen);

/* Draws a text layer's glyphs anew, with this machine's fonts. */
void sl_layer_render_text (SlLayer *self);

/* Changes a text layer, or adds one in the middle of the screen if @layer is NULL. Centred text stays
 * centred. */
void sl_frame_set_text (SlFrame *self, SlLayer *layer, const SlScreen *screen, const char *text, int size);

gboolean sl_layer_text_is_clipped (const SlLayer *self, const SlScreen *screen);

SlRgb sl_ink_resolve (SlInk self, const SlScreen *screen);
