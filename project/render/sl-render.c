/* Lays a frame's layers over each other. */
#include "project/render/sl-render.h"

#include "project/render/sl-colors.h"
#include "project/render/sl-render-private.h"

/* The coverage from which a pixel of a glyph is on. */
#define INKED 0x80
/* How much foreground there is in a muted ink, out of 256. */
#define MUTED_WEIGHT 140

SlRgb
sl_ink_resolve (SlInk self, const SlScreen *screen)
{
  if (self == SL_INK_BACKGROUND)
    return sl_screen_get_background (screen);
  return self > SL_RGB_WHITE ? sl_screen_get_foreground (screen) : self;
}

SlRgb
sl_ink_resolve_in (SlInk self, const SlScreen *screen, const SlInks *inks)
{
  if (inks == NULL || screen->format != SL_PIXELS_BGR565)
    return sl_ink_resolve (self, screen);

  switch (self)
    {
    case SL_INK_FOREGROUND:
      return inks->foreground;
    case SL_INK_BACKGROUND:
      return inks->background;
    case SL_INK_ACCENT:
      return inks->accent;
    case SL_INK_MUTED:
      return sl_rgb_mix (inks->background, inks->foreground, MUTED_WEIGHT);
    default:
      return self;
    }
}

static SlRect
get_inked_area (const SlLayer *layer, const SlScreen *screen)
{
  SlRect area = sl_layer_get_bounds (layer, screen);

  if (sl_layer_has_glyphs (layer))
    area = sl_layer_get_glyphs_rect (layer);
  if (layer->type == SL_LAYER_TEXT && layer->height > 0)
    area.height = MIN (area.height, layer->height - layer->glyphs.y);
  if (layer->type == SL_LAYER_TEXT)
    {
      area.x += layer->trim_left;
      area.width -= layer->trim_left + layer->trim_right;
    }
  if (layer->type == SL_LAYER_LINE)
    area = sl_rect_grow (area, layer->thickness / 2);
  return sl_rect_clip (area, sl_screen_get_rect (screen));
}

static void
draw_ink (SlCanvas *canvas, const SlLayer *layer)
{
  SlRect area = get_inked_area (layer, canvas->screen);
  SlRect glyphs = sl_layer_get_glyphs_rect (layer);
  const guint8 *bits = sl_layer_has_glyphs (layer) ? g_bytes_get_data (layer->glyphs.bits, NULL) : NULL;
  SlRgb color = sl_ink_resolve_in (layer->ink, canvas->screen, canvas->inks);
  int stride = (glyphs.width + 7) / 8;

  for (int y = area.y; y < area.y + area.height; y++)
    for (int x = area.x; x < area.x + area.width; x++)
      if (bits != NULL ? bits[(y - glyphs.y) * stride + (x - glyphs.x) / 8] & 0x80 >> (x - glyphs.x) % 8
                       : sl_shape_covers (layer, (SlPoint){ x, y }))
        {
          SlRgb *pixel = sl_canvas_locate (canvas, x, y);

          *pixel = layer->is_inverted ? *pixel ^ SL_RGB_WHITE : color;
        }
}

static void
draw_layer (SlCanvas *canvas, const SlLayer *layer)
{
  if (layer->is_hidden)
    return;

  if (layer->image != NULL)
    sl_canvas_draw_picture (canvas, layer);
  else
    draw_ink (canvas, layer);
}

static void
clear (SlCanvas *canvas, const SlScreen *screen, SlRgb color)
{
  canvas->screen = screen;
  canvas->inks = NULL;
  for (guint i = 0; i < G_N_ELEMENTS (canvas->pixels); i++)
    canvas->pixels[i] = color;
}

/* How far to move a stretch for as much of it as possible to lie between 0 and @room. */
static int
get_way_in (int start, int length, int room)
{
  return CLAMP (start, MIN (0, room - length), MAX (0, room - length)) - start;
}

static void
draw_posed_layer (SlCanvas *canvas, const SlLayer *layer)
{
  g_autofree SlCanvas *samples = g_new (SlCanvas, 2);
  SlRect bounds = sl_layer_get_bounds (layer, canvas->screen);
  SlLayer sampled = *layer;
  SlPoint shift = { 0, 0 };

  /* Turning brings into sight what lies off the screen. */
  if (layer->posed_effect == SL_LAYER_EFFECT_SPIN)
    shift = (SlPoint){ get_way_in (bounds.x, bounds.width, canvas->screen->width),
                       get_way_in (bounds.y, bounds.height, canvas->screen->height) };
  sl_layer_move (&sampled, shift);

  clear (&samples[0], canvas->screen, SL_RGB_BLACK);
  clear (&samples[1], canvas->screen, SL_RGB_WHITE);
  samples[0].inks = samples[1].inks = canvas->inks;
  draw_layer (&samples[0], &sampled);
  draw_layer (&samples[1], &sampled);
  sl_canvas_draw_pose (canvas, layer, shift, &samples[0], &samples[1]);
}

GBytes *
sl_frame_render (const SlFrame *self, const SlScreen *screen)
{
  SlFrame *cache = (SlFrame *) self;
  const SlInks *inks = self->is_template ? &self->inks : NULL;
  SlCanvas canvas;

  if (self->rendered_for == screen)
    return self->rendered;

  clear (&canvas, screen, sl_ink_resolve_in (SL_INK_BACKGROUND, screen, inks));
  canvas.inks = inks;
  for (guint i = 0; i < self->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (self, i);

      if (layer->posed_effect != SL_LAYER_EFFECT_NONE)
        draw_posed_layer (&canvas, layer);
      else
        draw_layer (&canvas, layer);
    }

  g_bytes_unref (cache->rendered);
  cache->rendered = sl_screen_encode (screen, canvas.pixels);
  cache->rendered_for = screen;
  cache->lit_share = -1;
  return self->rendered;
}

void
sl_frame_get_pixels (const SlFrame *self, const SlScreen *screen, SlRgb *pixels)
{
  sl_screen_decode (screen, sl_frame_render (self, screen), pixels);
}

SlImage *
sl_frame_capture (const SlFrame *self, const SlScreen *screen, SlRect area)
{
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, area.width, area.height);
  SlCanvas canvas = { screen };

  sl_frame_get_pixels (self, screen, canvas.pixels);
  for (int y = 0; y < area.height; y++)
    {
      guint8 *sample = gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

      for (int x = 0; x < area.width; x++)
        for (int shift = 16; shift >= 0; shift -= 8)
          *sample++ = *sl_canvas_locate (&canvas, area.x + x, area.y + y) >> shift & 0xFF;
    }
  return sl_image_new_from_pixbuf (pixbuf);
}

/* Whatever it draws differs from at least one of two opposite colours. */
static gboolean
draws_at (const SlLayer *layer, const SlScreen *screen, SlPoint point)
{
  SlCanvas canvas;

  for (SlRgb below = SL_RGB_BLACK; below <= SL_RGB_WHITE; below += SL_RGB_WHITE)
    {
      clear (&canvas, screen, below);
      draw_layer (&canvas, layer);
      if (*sl_canvas_locate (&canvas, point.x, point.y) != below)
        return TRUE;
    }
  return FALSE;
}

int
sl_frame_pick_layer (const SlFrame *self, const SlScreen *screen, SlPoint point)
{
  gboolean is_on_screen = sl_rect_contains (sl_screen_get_rect (screen), point);
  int boxed = -1;

  for (int i = (int) self->layers->len - 1; i >= 0; i--)
    {
      const SlLayer *layer = sl_frame_get_layer (self, i);

      if (layer->is_hidden ||
          !sl_rect_contains (sl_rect_grow (sl_layer_get_bounds (layer, screen), layer->type == SL_LAYER_LINE),
                             point))
        continue;
      /* Nobody aims at the strokes of a letter. */
      if (sl_layer_has_glyphs (layer) || (is_on_screen && draws_at (layer, screen, point)))
        return i;
      boxed = MAX (boxed, i);
    }
  return boxed;
}

double
sl_frame_get_lit_share (const SlFrame *self, const SlScreen *screen)
{
  GBytes *picture = sl_frame_render (self, screen);

  if (self->lit_share < 0)
    ((SlFrame *) self)->lit_share = sl_screen_get_lit_share (screen, picture);
  return self->lit_share;
}

SlGlyphs
sl_glyphs_make_from_surface (cairo_surface_t *surface, SlPoint corner)
{
  int width = cairo_image_surface_get_width (surface);
  const guint8 *coverage = cairo_image_surface_get_data (surface);
  int pitch = cairo_image_surface_get_stride (surface);
  SlRect ink = { 0 };
  gsize stride;
  guint8 *bits;

  cairo_surface_flush (surface);
  for (int y = 0; y < cairo_image_surface_get_height (surface); y++)
    for (int x = 0; x < width; x++)
      if (coverage[y * pitch + x] >= INKED)
        ink = sl_rect_union (ink, (SlRect){ x, y, 1, 1 });

  stride = (ink.width + 7) / 8;
  bits = g_malloc0_n (ink.height, stride);
  for (int y = 0; y < ink.height; y++)
    for (int x = 0; x < ink.width; x++)
      if (coverage[(ink.y + y) * pitch + ink.x + x] >= INKED)
        bits[y * stride + x / 8] |= 0x80 >> x % 8;

  cairo_surface_destroy (surface);
  return (SlGlyphs){ corner.x + ink.x, corner.y + ink.y, ink.width, ink.height,
                     g_bytes_new_take (bits, stride * ink.height) };
}

void
sl_layer_render_glyphs (SlLayer *self)
{
  if (!sl_layer_has_glyphs (self))
    return;

  g_bytes_unref (self->glyphs.bits);
  self->glyphs = self->type == SL_LAYER_TEXT ? sl_text_render (self) : sl_icon_render (self);
}

gboolean
sl_layer_text_is_clipped (const SlLayer *self, const SlScreen *screen)
{
  SlRect shown = get_inked_area (self, screen);

  return shown.width < self->glyphs.width - self->trim_left - self->trim_right ||
         shown.height < self->glyphs.height;
}
