/* The colours of the graph, and of a screen as the eye sees it. */
#pragma once

#include "protocol/kit/sl-screen.h"
#include "protocol/kit/sl-trigger.h"

#include <cairo.h>

typedef struct
{
  SlRgb canvas;
  SlRgb grid;
  SlRgb card;
  SlRgb border;
  SlRgb text;
  SlRgb dim_text;
  SlRgb accent;
  SlRgb active;
  SlRgb error;
  SlRgb warning;
  SlRgb note;
  /* As in NKK's manual: top blue, middle green, bottom red, timer violet. */
  SlRgb triggers[SL_N_TRIGGERS];
  /* How far, out of 256, an arrow that is not of interest may fade into the canvas. */
  guint max_fading;
} SlPalette;

extern const SlPalette sl_light_palette;
extern const SlPalette sl_dark_palette;
extern const SlPalette sl_light_contrast_palette;
extern const SlPalette sl_dark_contrast_palette;

/* @weight is how much of @to there is, out of 256. */
static inline SlRgb
sl_rgb_mix (SlRgb from, SlRgb to, guint weight)
{
  guint outer = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >> 8;
  guint inner = ((from & 0x00FF00) * (256 - weight) + (to & 0x00FF00) * weight) >> 8;

  return (outer & 0xFF00FF) | (inner & 0x00FF00);
}

/* What a pixel of a picture looks like in that light. */
static inline SlRgb
sl_rgb_light (SlRgb pixel, SlRgb light)
{
  if (light == SL_RGB_WHITE)
    return pixel;
  return ((pixel >> 16 & 0xFF) * (light >> 16) / 0xFF) << 16 |
         ((pixel >> 8 & 0xFF) * (light >> 8 & 0xFF) / 0xFF) << 8 | (pixel & 0xFF) * (light & 0xFF) / 0xFF;
}

/* The light behind a picture of @screen. An LCD can still be read with its backlight off. */
SlRgb sl_screen_get_light (const SlScreen *screen, guint8 led);

void sl_cairo_set_color (cairo_t *cr, SlRgb color, double alpha);
void sl_cairo_rounded_rectangle (cairo_t *cr, double x, double y, double width, double height, double radius);
