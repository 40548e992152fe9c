/* The kinds of screen, and how a controller stores a picture for each. */
#include "protocol/kit/sl-screen.h"

const SlScreen sl_screens[SL_N_SCREENS] = {
  { SL_SCREEN_ROCKER, "rocker", 96, 64, SL_PIXELS_MONO_OLED, 0 },
  { SL_SCREEN_96X64, "96x64", 96, 64, SL_PIXELS_BGR565, 100 },
  { SL_SCREEN_64X48, "64x48", 64, 48, SL_PIXELS_BGR565, 0 },
  { SL_SCREEN_52X36, "52x36", 52, 36, SL_PIXELS_BGR565, 0 },
  { SL_SCREEN_LCD, "lcd", 64, 32, SL_PIXELS_MONO_LCD, 0 },
};

static gsize
count_pixels (const SlScreen *self)
{
  return (gsize) self->width * self->height;
}

gsize
sl_screen_get_picture_size (const SlScreen *self)
{
  return self->format == SL_PIXELS_BGR565 ? count_pixels (self) * 2 : count_pixels (self) / 8;
}

SlRgb
sl_screen_get_background (const SlScreen *self)
{
  return self->format == SL_PIXELS_MONO_LCD ? SL_RGB_WHITE : SL_RGB_BLACK;
}

SlRgb
sl_screen_get_foreground (const SlScreen *self)
{
  return sl_screen_get_background (self) ^ SL_RGB_WHITE;
}

GBytes *
sl_screen_new_blank (const SlScreen *self)
{
  gsize size = sl_screen_get_picture_size (self);

  return g_bytes_new_take (g_malloc0 (size), size);
}

/* Assumed: an LCD line is sent from its rightmost eight pixels to its leftmost. */
static gsize
find_mono_byte (const SlScreen *self, gsize pixel)
{
  gsize index = pixel / 8;
  gsize line_size = self->width / 8;

  if (self->format != SL_PIXELS_MONO_LCD)
    return index;
  return index - index % line_size + (line_size - 1 - index % line_size);
}

static guint8
encode_mono_byte (const SlScreen *self, const SlRgb *pixels)
{
  guint bits = 0;

  for (int i = 0; i < 8; i++)
    bits = bits << 1 | (pixels[i] != SL_RGB_BLACK && sl_rgb_get_luma (pixels[i]) >= 0x80);
  return self->format == SL_PIXELS_MONO_OLED ? bits : ~bits & 0xFF;
}

GBytes *
sl_screen_encode (const SlScreen *self, const SlRgb *pixels)
{
  gsize size = sl_screen_get_picture_size (self);
  gsize n_pixels = count_pixels (self);
  guint8 *data = g_malloc (size);

  if (self->format != SL_PIXELS_BGR565)
    for (gsize i = 0; i < n_pixels; i += 8)
      data[find_mono_byte (self, i)] = encode_mono_byte (self, pixels + i);
  else
    for (gsize i = 0; i < n_pixels; i++)
      {
        guint value = (pixels[i] & 0xF8) << 8 | (pixels[i] >> 8 & 0xFC) << 3 | (pixels[i] >> 19 & 0x1F);

        data[i * 2] = value >> 8;
        data[i * 2 + 1] = value & 0xFF;
      }
  return g_bytes_new_take (data, size);
}

void
sl_screen_decode (const SlScreen *self, GBytes *picture, SlRgb *pixels)
{
  const guint8 *data = g_bytes_get_data (picture, NULL);
  gsize n_pixels = count_pixels (self);
  SlRgb on = sl_screen_get_foreground (self);
  SlRgb off = sl_screen_get_background (self);

  g_assert (g_bytes_get_size (picture) == sl_screen_get_picture_size (self));

  for (gsize i = 0; i < n_pixels; i++)
    {
      if (self->format == SL_PIXELS_BGR565)
        pixels[i] = sl_rgb_from_bgr565 (data[i * 2] << 8 | data[i * 2 + 1]);
      else
        pixels[i] = data[find_mono_byte (self, i)] & 0x80 >> i % 8 ? on : off;
    }
}

double
sl_screen_get_lit_share (const SlScreen *self, GBytes *picture)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (picture, &size);
  guint sum = 0;

  if (self->format != SL_PIXELS_BGR565)
    {
      for (gsize i = 0; i < size; i++)
        for (guint bits = data[i]; bits != 0; bits &= bits - 1)
          sum++;
      return (double) sum / (double) count_pixels (self);
    }

  for (gsize i = 0; i < size; i += 2)
    {
      SlRgb color = sl_rgb_from_bgr565 (data[i] << 8 | data[i + 1]);

      sum += (color >> 16) + (color >> 8 & 0xFF) + (color & 0xFF);
    }
  return (double) sum / (3.0 * 0xFF * (double) count_pixels (self));
}

SlRgb
sl_rgb_from_bgr565 (guint16 value)
{
  guint red = value & 0x1F;
  guint green = value >> 5 & 0x3F;
  guint blue = value >> 11;

  return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | (blue << 3 | blue >> 2);
}

SlRgb
sl_rgb_from_led (guint8 led)
{
  /* A quarter, half and full brightness, as sRGB values. */
  static const guint8 levels[] = { 0x00, 0x89, 0xBC, 0xFF };

  return levels[led >> 6] << 16 | levels[led >> 4 & 3] << 8 | levels[led >> 2 & 3];
}
