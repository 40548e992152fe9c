/* What the parts of the renderer share. Pictures and shapes use only integers, so every machine draws alike.
 */
#pragma once

#include "project/render/sl-render.h"

#include <cairo.h>

/* Text further than this from its layer's origin can never be moved onto a screen by hand. */
#define SL_GLYPHS_REACH 2048

typedef struct
{
  const SlScreen *screen;
  /* NULL unless it is a template's. */
  const SlInks *inks;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
} SlCanvas;

static inline SlRgb *
sl_canvas_locate (SlCanvas *self, int x, int y)
{
  return &self->pixels[y * self->screen->width + x];
}

/* @point is on the screen. */
gboolean sl_shape_covers (const SlLayer *layer, SlPoint point);

/* The picture's 0xAARRGGBB for each pixel of @area, row by row. Returns the area, which is on the screen. */
SlRect sl_picture_sample (const SlLayer *layer, const SlScreen *screen, guint32 *samples);
void sl_canvas_draw_picture (SlCanvas *self, const SlLayer *layer);
/* The other two canvases hold the layer as it is but moved by @shift, drawn on black and on white. */
void sl_canvas_draw_pose (SlCanvas *self, const SlLayer *layer, SlPoint shift, SlCanvas *on_black,
                          SlCanvas *on_white);

/* Takes an A8 surface whose corner is at @corner of the layer. */
SlGlyphs sl_glyphs_make_from_surface (cairo_surface_t *surface, SlPoint corner);
SlGlyphs sl_text_render (const SlLayer *layer);
SlGlyphs sl_icon_render (const SlLayer *layer);
