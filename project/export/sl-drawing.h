/* What the exports that draw through Cairo share. */
#pragma once

#include "project/model/sl-rect.h"
#include "project/render/sl-colors.h"
#include "protocol/kit/sl-kit.h"

#include <pango/pangocairo.h>

typedef enum
{
  SL_DRAWING_SVG,
  SL_DRAWING_PNG,
  SL_DRAWING_PDF,
  SL_DRAWING_UNKNOWN,
} SlDrawingFormat;

/* By the suffix, in any letter case. */
SlDrawingFormat sl_drawing_format_for_path (const char *path);

/* What does not fit @box ends in an ellipsis. A box without a height holds one line. */
void sl_cairo_print (cairo_t *cr, const char *text, const char *font_name, SlRect box,
                     PangoAlignment alignment, SlRgb color);
/* A stored picture of @display, from the origin, with a unit for each pixel. */
void sl_cairo_draw_picture (cairo_t *cr, const SlDisplay *display, GBytes *stored, SlRgb light);
/* A cairo_write_func_t for a GByteArray. */
cairo_status_t sl_cairo_append_output (void *output, const unsigned char *bytes, unsigned int size);
