/* Turns a frame's layers into the pixels that are downloaded. */
#pragma once

#include "project/model/sl-layer-geometry.h"
#include "project/model/sl-page.h"

/* A picture of @screen. The frame keeps it, so only one thread may render a given project. */
GBytes *sl_frame_render (const SlFrame *self, const SlScreen *screen);
/* The same as colours, row by row. */
void sl_frame_get_pixels (const SlFrame *self, const SlScreen *screen, SlRgb *pixels);
/* The part of it in @area, which must be on the screen. */
SlImage *sl_frame_capture (const SlFrame *self, const SlScreen *screen, SlRect area);
/* The topmost shown layer that draws at @point, else the topmost whose box holds it, else -1. */
int sl_frame_pick_layer (const SlFrame *self, const SlScreen *screen, SlPoint point);
/* How much of the screen's full light the frame gives, from 0 to 1. On an LCD, the share of dark pixels. */
double sl_frame_get_lit_share (const SlFrame *self, const SlScreen *screen);

/* Draws the glyphs of a text or an icon anew, and leaves any other layer alone. */
void sl_layer_render_glyphs (SlLayer *self);
/* Changes a text layer, or adds one in the middle of the screen if @layer is NULL. Centred text stays
 * centred. */
void sl_frame_set_text (SlFrame *self, SlLayer *layer, const SlScreen *screen, const char *text, int size);
/* By the screen, or by its own box. */
gboolean sl_layer_text_is_clipped (const SlLayer *self, const SlScreen *screen);

SlRgb sl_ink_resolve (SlInk self, const SlScreen *screen);
/* The same within a style; @inks may be NULL. */
SlRgb sl_ink_resolve_in (SlInk self, const SlScreen *screen, const SlInks *inks);
