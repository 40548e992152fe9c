/* Writes a picture as a BMP file. NKK's programs want 1 bit a pixel for mono screens, which gdk-pixbuf cannot
 * write. */
#include "project/export/sl-export.h"

#define FILE_HEADER_SIZE 14
#define INFO_HEADER_SIZE 40
#define PIXELS_PER_METRE 3780

static void
append_number (GByteArray *file, guint32 value, guint size)
{
  value = GUINT32_TO_LE (value);
  g_byte_array_append (file, (const guint8 *) &value, size);
}

static void
append_headers (GByteArray *file, const SlScreen *screen, guint depth, guint pixels_size)
{
  guint n_colors = depth == 1 ? 2 : 0;
  guint pixels_offset = FILE_HEADER_SIZE + INFO_HEADER_SIZE + n_colors * 4;
  const guint32 fields[] = {
    pixels_offset + pixels_size,
    0,
    pixels_offset,
    INFO_HEADER_SIZE,
    screen->width,
    screen->height,
    1 | depth << 16,
    0,
    pixels_size,
    PIXELS_PER_METRE,
    PIXELS_PER_METRE,
    n_colors,
    0,
  };

  g_byte_array_append (file, (const guint8 *) "BM", 2);
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    append_number (file, fields[i], 4);
  for (guint i = 0; i < n_colors; i++)
    append_number (file, i == 0 ? SL_RGB_BLACK : SL_RGB_WHITE, 4);
}

GBytes *
sl_export_bitmap (const SlScreen *screen, GBytes *picture)
{
  guint depth = screen->format == SL_PIXELS_BGR565 ? 24 : 1;
  guint row_size = (screen->width * depth + 31) / 32 * 4;
  GByteArray *file = g_byte_array_new ();
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_screen_decode (screen, picture, pixels);
  append_headers (file, screen, depth, row_size * screen->height);

  for (int y = screen->height - 1; y >= 0; y--)
    {
      guint8 row[SL_SCREEN_MAX_PIXELS / 8] = { 0 };

      for (int x = 0; x < screen->width; x++)
        {
          SlRgb color = pixels[y * screen->width + x];

          if (depth == 1)
            row[x / 8] |= (color & 0x80) >> x % 8;
          else
            for (int channel = 0; channel < 3; channel++)
              row[x * 3 + channel] = color >> channel * 8 & 0xFF;
        }
      g_byte_array_append (file, row, row_size);
    }

  return g_byte_array_free_to_bytes (file);
}
