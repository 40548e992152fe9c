/* The drawing that controllers do themselves: rows of colour, and text. */
#include "protocol/emulator/sl-sketch.h"

void
sl_sketch_init (SlSketch *self, const SlScreen *screen, GBytes *picture)
{
  self->screen = screen;
  sl_screen_decode (screen, picture, self->pixels);
}

void
sl_sketch_set_pixel (SlSketch *self, int x, int y, SlRgb color)
{
  if (x >= 0 && x < self->screen->width && y >= 0 && y < self->screen->height)
    self->pixels[y * self->screen->width + x] = color;
}

void
sl_sketch_draw_bits (SlSketch *self, int x, int y, const guint8 *rows, int width, int height, SlPen pen)
{
  for (int row = 0; row < height; row++)
    for (int column = 0; column < width; column++)
      sl_sketch_set_pixel (self, x + column, y + row, rows[row] & 0x80 >> column ? pen.on : pen.off);
}

static void
show_sketch (SlUnit *self, const SlSketch *sketch)
{
  g_bytes_unref (self->state.picture);
  self->state.picture = sl_screen_encode (sketch->screen, sketch->pixels);
}

void
sl_unit_draw_text (SlUnit *self, int x, int y, const SlValue *text, SlPen pen)
{
  SlSketch sketch;

  if (self->screen == NULL)
    return;

  sl_sketch_init (&sketch, self->screen, self->state.picture);
  for (gsize i = 0; i < text->size; i++, x += SL_LARGE_GLYPH_WIDTH)
    {
      guint8 rows[SL_LARGE_GLYPH_HEIGHT];

      sl_stand_in_get_large_glyph (text->data[i], rows);
      sl_sketch_draw_bits (&sketch, x, y, rows, SL_LARGE_GLYPH_WIDTH, SL_LARGE_GLYPH_HEIGHT, pen);
    }
  show_sketch (self, &sketch);
}

void
sl_unit_fill_rows (SlUnit *self, guint first_row, guint n_rows, SlRgb color)
{
  SlSketch sketch;

  if (self->screen == NULL)
    return;

  sl_sketch_init (&sketch, self->screen, self->state.picture);
  for (guint y = first_row; y < first_row + n_rows; y++)
    for (int x = 0; x < self->screen->width; x++)
      sl_sketch_set_pixel (&sketch, x, (int) y, color);
  show_sketch (self, &sketch);
}
