/* Opaque pixels, written directly. */
#include "widgets/graph/sl-raster.h"

SlRect
sl_raster_clip (const SlRaster *self, SlRect rect)
{
  int left = MAX (rect.x, 0);
  int top = MAX (rect.y, 0);
  int right = MIN (rect.x + rect.width, self->width);
  int bottom = MIN (rect.y + rect.height, self->height);

  return right > left && bottom > top ? (SlRect){ left, top, right - left, bottom - top } : (SlRect){ 0 };
}

static guint32 *
get_row (const SlRaster *self, SlRect area, int y)
{
  return self->pixels + (gsize) (area.y + y) * self->width + area.x;
}

void
sl_raster_fill (const SlRaster *self, SlRect rect, SlRgb color)
{
  SlRect area = sl_raster_clip (self, rect);
  guint32 *row = get_row (self, area, 0);
  gsize stride = self->width;

  for (int y = 0; y < area.height; y++, row += stride)
    for (int x = 0; x < area.width; x++)
      row[x] = SL_OPAQUE | color;
}

void
sl_raster_fill_dotted (const SlRaster *self, SlRect line, int thickness, SlRgb color)
{
  SlRect area = sl_raster_clip (self, line);
  int period = MAX (thickness * 2, 3);

  if (line.width > line.height)
    for (int x = area.x - (area.x - line.x) % period; x < area.x + area.width; x += period)
      sl_raster_fill (self, (SlRect){ x, area.y, thickness, area.height }, color);
  else
    for (int y = area.y - (area.y - line.y) % period; y < area.y + area.height; y += period)
      sl_raster_fill (self, (SlRect){ area.x, y, area.width, thickness }, color);
}

void
sl_raster_tint (const SlRaster *self, SlRect rect, SlRgb color, guint weight)
{
  SlRect area = sl_raster_clip (self, rect);

  for (int y = 0; y < area.height; y++)
    {
      guint32 *row = get_row (self, area, y);

      for (int x = 0; x < area.width; x++)
        row[x] = SL_OPAQUE | sl_rgb_mix (row[x], color, weight);
    }
}

static void
stamp_mask_row (guint32 *row, const guint8 *coverage, int width, SlRgb color)
{
  for (int x = 0; x < width; x++)
    if (coverage[x] != 0)
      row[x] = SL_OPAQUE | sl_rgb_mix (row[x], color, coverage[x] + (coverage[x] >> 7));
}

static void
stamp_image_row (guint32 *row, const guint32 *source, int width)
{
  for (int x = 0; x < width; x++)
    {
      guint alpha = source[x] >> 24;

      if (alpha == 0xFF)
        row[x] = source[x];
      else if (alpha != 0)
        row[x] = SL_OPAQUE | (sl_rgb_mix (row[x], SL_RGB_BLACK, alpha + 1) + (source[x] & SL_RGB_WHITE));
    }
}

void
sl_raster_stamp (const SlRaster *self, cairo_surface_t *sprite, SlPoint corner, SlRgb color)
{
  SlRect area = sl_raster_clip (self, (SlRect){ corner.x, corner.y, cairo_image_surface_get_width (sprite),
                                                cairo_image_surface_get_height (sprite) });
  gboolean is_mask = cairo_image_surface_get_format (sprite) == CAIRO_FORMAT_A8;
  gsize stride = cairo_image_surface_get_stride (sprite);
  const guint8 *data = cairo_image_surface_get_data (sprite);

  for (int y = 0; y < area.height; y++)
    {
      const guint8 *source = data + (area.y - corner.y + y) * stride;

      if (is_mask)
        stamp_mask_row (get_row (self, area, y), source + (area.x - corner.x), area.width, color);
      else
        stamp_image_row (get_row (self, area, y), (const guint32 *) source + (area.x - corner.x), area.width);
    }
}
