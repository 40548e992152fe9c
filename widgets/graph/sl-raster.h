/* Opaque pixels, written directly. Thousands of arrows and cards cost Cairo a fifth of a second, and this
 * next to nothing. */
#pragma once

#include "project/graph/sl-geometry.h"
#include "widgets/sl-palette.h"

#define SL_OPAQUE 0xFF000000U

typedef struct
{
  guint32 *pixels;
  int width;
  int height;
} SlRaster;

/* The part of @rect that is on the raster; its width or height is 0 if none is. */
SlRect sl_raster_clip (const SlRaster *self, SlRect rect);

void sl_raster_fill (const SlRaster *self, SlRect rect, SlRgb color);
/* Dots as long as the line is thick, counted from the line's start so that they stay put while panning. */
void sl_raster_fill_dotted (const SlRaster *self, SlRect line, int thickness, SlRgb color);
/* Mixes @color in, by @weight out of 256. */
void sl_raster_tint (const SlRaster *self, SlRect rect, SlRgb color, guint weight);

/* An ARGB32 image as it is, or an A8 one in @color. */
void sl_raster_stamp (const SlRaster *self, cairo_surface_t *sprite, SlPoint corner, SlRgb color);
