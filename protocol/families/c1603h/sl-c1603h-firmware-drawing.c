/* How an emulated C1603H draws on its stored pictures. Assumed: columns count from the left. */
#include "protocol/families/c1603h/sl-c1603h-firmware.h"

#include <string.h>

#define SMALL_GLYPH_WIDTH 6
#define SMALL_TEXT_INDENT 2

static const SlPen pen = { SL_RGB_WHITE, SL_RGB_BLACK };

static void
fill_row (SlSketch *sketch, int y, guint8 byte)
{
  for (int x = 0; x < sketch->screen->width; x += 8)
    sl_sketch_draw_bits (sketch, x, y, &byte, 8, 1, pen);
}

static void
insert_column (SlSketch *sketch, const guint8 *bits)
{
  gsize width = sketch->screen->width;

  for (gsize y = 0; y < (gsize) sketch->screen->height; y++)
    {
      SlRgb *row = sketch->pixels + y * width;

      memmove (row + 1, row, (width - 1) * sizeof *row);
      row[0] = bits[y / 8] & 0x80 >> y % 8 ? pen.on : pen.off;
    }
}

static void
draw_text (const SlC1603h *self, SlSketch *sketch, gboolean is_large, int x, int y, const SlValue *text)
{
  int width = is_large ? SL_LARGE_GLYPH_WIDTH : SMALL_GLYPH_WIDTH;

  for (gsize i = 0; i < text->size; i++, x += width)
    sl_sketch_draw_bits (sketch, x, y,
                         is_large ? self->stored.large_font[text->data[i]]
                                  : self->stored.small_font[text->data[i]],
                         width, is_large ? SL_LARGE_GLYPH_HEIGHT : SL_SMALL_GLYPH_HEIGHT, pen);
}

/* The manual counts rows and columns from 1. */
static int
get_index (const SlValue *value)
{
  return (int) value->number - 1;
}

static void
draw (const SlC1603h *self, SlSketch *sketch, SlC1603hCommand command, const SlValue *values)
{
  /* In the order of the commands that write one character. */
  static const int letter_indents[] = { 0, 4, 0, 2, 4, 6 };

  switch (command)
    {
    case C1603H_FILL:
      for (int y = 0; y < sketch->screen->height; y++)
        fill_row (sketch, y, values[0].number);
      break;
    case C1603H_FILL_ROW:
      fill_row (sketch, get_index (&values[0]), values[1].number);
      break;
    case C1603H_PUT_BYTE:
      sl_sketch_draw_bits (sketch, get_index (&values[0]) * 8, get_index (&values[1]),
                           (const guint8[]){ values[2].number }, 8, 1, pen);
      break;
    case C1603H_CLEAR_PIXEL:
    case C1603H_SET_PIXEL:
      sl_sketch_set_pixel (sketch, get_index (&values[0]), get_index (&values[1]),
                           command == C1603H_SET_PIXEL ? pen.on : pen.off);
      break;
    case C1603H_INSERT_COLUMN:
      insert_column (sketch, values[0].data);
      break;
    case C1603H_SMALL_TEXT:
      draw_text (self, sketch, FALSE, SMALL_TEXT_INDENT, get_index (&values[0]), &values[1]);
      break;
    case C1603H_LARGE_TEXT:
      draw_text (self, sketch, TRUE, 0, get_index (&values[0]), &values[1]);
      break;
    default:
      draw_text (self, sketch, command < C1603H_SMALL_LETTER,
                 get_index (&values[0]) * 8 + letter_indents[command - C1603H_LARGE_LETTER],
                 get_index (&values[1]), &values[2]);
    }
}

void
sl_c1603h_draw (SlC1603h *self, SlC1603hCommand command, const SlValue *values)
{
  const SlScreen *screen = &sl_screens[SL_SCREEN_LCD];
  g_autoptr (GBytes) before = sl_storage_read_picture (self->board.storage, screen, values[0].number);
  g_autoptr (GBytes) after = NULL;
  SlSketch sketch;

  sl_sketch_init (&sketch, screen, before);
  draw (self, &sketch, command, values + 1);
  after = sl_screen_encode (screen, sketch.pixels);
  sl_storage_write_picture (self->board.storage, screen, values[0].number, g_bytes_get_data (after, NULL));
}
