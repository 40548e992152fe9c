/* The drawing that controllers do themselves: rows of colour, and text in stand-in fonts. */
#pragma once

#include "protocol/emulator/sl-firmware.h"

#define SL_SMALL_GLYPH_HEIGHT 7
#define SL_LARGE_GLYPH_WIDTH 8
#define SL_LARGE_GLYPH_HEIGHT 10

/* A picture unpacked for drawing. What falls outside it is dropped. */
typedef struct
{
  const SlScreen *screen;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
} SlSketch;

typedef struct
{
  SlRgb off;
  SlRgb on;
} SlPen;

void sl_sketch_init (SlSketch *self, const SlScreen *screen, GBytes *picture);
void sl_sketch_set_pixel (SlSketch *self, int x, int y, SlRgb color);

/* Draws the top @width bits of each of @height bytes. */
void sl_sketch_draw_bits (SlSketch *self, int x, int y, const guint8 *rows, int width, int height, SlPen pen);

/* NKK has not published its fonts; these have only the same sizes. */
void sl_stand_in_get_small_glyph (guint8 character, guint8 rows[SL_SMALL_GLYPH_HEIGHT]);
void sl_stand_in_get_large_glyph (guint8 character, guint8 rows[SL_LARGE_GLYPH_HEIGHT]);

/* These draw on what a display shows, and leave the storage alone. */
void sl_unit_draw_text (SlUnit *self, int x, int y, const SlValue *text, SlPen pen);
void sl_unit_fill_rows (SlUnit *self, guint first_row, guint n_rows, SlRgb color);
