/* Lays a frame's layers over each other. */
#include "project/render/sl-render.h"

typedef struct
{
  const SlScreen *screen;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
} Canvas;

/* The part of a layer that is on the screen, in the layer's own pixels. */
typedef struct
{
  int left;
  int top;
  int right;
  int bottom;
} Visible;

static Visible
clip (const Canvas *canvas, int x, int y, int width, int height)
{
  return (Visible){ MAX (0, -x), MAX (0, -y), MIN (width, canvas->screen->width - x),
                    MIN (height, canvas->screen->height - y) };
}

static SlRgb *
locate (Canvas *canvas, int x, int y)
{
  return &canvas->pixels[y * canvas->screen->width + x];
}

SlRgb
sl_ink_resolve (SlInk self, const SlScreen *screen)
{
  if (self == SL_INK_FOREGROUND)
    return sl_screen_get_foreground (screen);
  return self == SL_INK_BACKGROUND ? sl_screen_get_background (screen) : self;
}

static SlRgb
blend (SlRgb below, const guint8 *sample, guint alpha)
{
  SlRgb blended = 0;

  if (alpha == 0xFF)
    return sample[0] << 16 | sample[1] << 8 | sample[2];

  for (guint i = 0; i < 3; i++)
    blended =
        blended << 8 | (sample[i] * alpha + (below >> (16 - i * 8) & 0xFF) * (0xFF - alpha) + 0x7F) / 0xFF;
  return blended;
}

static void
draw_image (Canvas *canvas, const SlLayer *layer)
{
  const GdkPixbuf *pixbuf = sl_image_get_pixbuf (layer->image);
  Visible visible =
      clip (canvas, layer->x, layer->y, gdk_pixbuf_get_width (pixbuf), gdk_pixbuf_get_height (pixbuf));
  gsize n_channels = gdk_pixbuf_get_n_channels (pixbuf);

  for (int y = visible.top; y < visible.bottom; y++)
    {
      const guint8 *row = gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

      for (int x = visible.left; x < visible.right; x++)
        {
          const guint8 *sample = row + x * n_channels;
          SlRgb *pixel = locate (canvas, layer->x + x, layer->y + y);

          *pixel = blend (*pixel, sample, n_channels == 4 ? sample[3] : 0xFF);
        }
    }
}

static void
draw_text (Canvas *canvas, const SlLayer *layer)
{
  const SlGlyphs *glyphs = &layer->glyphs;
  Visible visible = clip (canvas, layer->x + glyphs->x, layer->y + glyphs->y, glyphs->width, glyphs->height);
  const guint8 *bits = g_bytes_get_data (glyphs->bits, NULL);
  SlRgb color = sl_ink_resolve (layer->ink, canvas->screen);
  int stride = (glyphs->width + 7) / 8;

  for (int y = visible.top; y < visible.bottom; y++)
    for (int x = visible.left; x < visible.right; x++)
      if (bits[y * stride + x / 8] & 0x80 >> x % 8)
        *locate (canvas, layer->x + glyphs->x + x, layer->y + glyphs->y + y) = color;
}

static void
draw_rectangle (Canvas *canvas, const SlLayer *layer)
{
  Visible visible = clip (canvas, layer->x, layer->y, layer->width, layer->height);
  SlRgb color = sl_ink_resolve (layer->ink, canvas->screen);

  for (int y = visible.top; y < visible.bottom; y++)
    for (int x = visible.left; x < visible.right; x++)
      if (!layer->is_outline || x == 0 || y == 0 || x == layer->width - 1 || y == layer->height - 1)
        *locate (canvas, layer->x + x, layer->y + y) = color;
}

GBytes *
sl_frame_render (const SlFrame *self, const SlScreen *screen)
{
  SlFrame *cache = (SlFrame *) self;
  SlRgb background = sl_screen_get_background (screen);
  Canvas canvas;

  if (self->rendered_for == screen)
    return self->rendered;

  canvas.screen = screen;
  for (guint i = 0; i < G_N_ELEMENTS (canvas.pixels); i++)
    canvas.pixels[i] = background;

  for (guint i = 0; i < self->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (self, i);

      if (layer->type == SL_LAYER_IMAGE)
        draw_image (&canvas, layer);
      else if (layer->type == SL_LAYER_TEXT)
        draw_text (&canvas, layer);
      else
        draw_rectangle (&canvas, layer);
    }

  g_bytes_unref (cache->rendered);
  cache->rendered = sl_screen_encode (screen, canvas.pixels);
  cache->rendered_for = screen;
  return self->rendered;
}

gboolean
sl_layer_text_is_clipped (const SlLayer *self, const SlScreen *screen)
{
  int left = self->x + self->glyphs.x;
  int top = self->y + self->glyphs.y;

  return self->glyphs.width > 0 && (left < 0 || top < 0 || left + self->glyphs.width > screen->width ||
                                    top + self->glyphs.height > screen->height);
}
