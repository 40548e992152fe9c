/* The pencil, eraser and fill. */
#include "project/paint/sl-paint.h"

#include "project/render/sl-render.h"

#include <string.h>

guint
sl_frame_prepare_pixels (SlFrame *self, int wanted)
{
  int candidates[] = { wanted, (int) self->layers->len - 1 };
  g_autoptr (GdkPixbuf) nothing = NULL;
  SlLayer layer;

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    {
      const SlLayer *candidate = candidates[i] >= 0 ? sl_frame_get_layer (self, candidates[i]) : NULL;

      if (candidate != NULL && candidate->type == SL_LAYER_PIXELS && !candidate->is_hidden &&
          !candidate->is_inverted && (i == 0 || candidate->shared_name == NULL))
        return candidates[i];
    }

  nothing = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, 1, 1);
  gdk_pixbuf_fill (nothing, 0);
  layer = sl_layer_make (SL_LAYER_PIXELS);
  layer.image = sl_image_new_from_pixbuf (nothing);
  sl_frame_add_layer (self, layer);
  return self->layers->len - 1;
}

static guint8 *
locate (GdkPixbuf *pixbuf, int x, int y)
{
  return gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf) + (gsize) x * 4;
}

/* Keeps only the box around what is painted, so that the layer's handles fit it. */
static void
set_pixels (SlLayer *layer, GdkPixbuf *pixbuf, SlPoint corner)
{
  g_autoptr (GdkPixbuf) part = NULL;
  g_autoptr (GdkPixbuf) trimmed = NULL;
  SlRect ink = { 0 };

  for (int y = 0; y < gdk_pixbuf_get_height (pixbuf); y++)
    {
      const guint8 *row = locate (pixbuf, 0, y);

      for (int x = 0, width = gdk_pixbuf_get_width (pixbuf); x < width; x++)
        if (row[x * 4 + 3] != 0)
          ink = sl_rect_union (ink, (SlRect){ x, y, 1, 1 });
    }

  part = gdk_pixbuf_new_subpixbuf (pixbuf, ink.x, ink.y, MAX (ink.width, 1), MAX (ink.height, 1));
  trimmed = gdk_pixbuf_add_alpha (part, FALSE, 0, 0, 0);
  g_clear_pointer (&layer->image, sl_image_unref);
  layer->image = sl_image_new_from_pixbuf (trimmed);
  layer->x = corner.x + ink.x;
  layer->y = corner.y + ink.y;
}

/* @mask has a byte for each pixel of the screen. What lies more than a screen away is dropped. */
static void
paint (const SlBrush *self, const guint8 *mask, guint32 rgba)
{
  SlLayer *layer = sl_frame_get_layer (self->frame, self->layer);
  SlRect screen = sl_screen_get_rect (self->screen);
  SlRect kept = sl_rect_clip (sl_layer_get_bounds (layer, self->screen), sl_rect_grow (screen, screen.width));
  SlRect all = sl_rect_union (kept, screen);
  g_autoptr (GdkPixbuf) before = gdk_pixbuf_add_alpha (sl_image_get_pixbuf (layer->image), FALSE, 0, 0, 0);
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, all.width, all.height);
  guint32 sample = GUINT32_TO_BE (rgba);

  gdk_pixbuf_fill (pixbuf, 0);
  if (kept.width > 0)
    gdk_pixbuf_copy_area (before, kept.x - layer->x, kept.y - layer->y, kept.width, kept.height, pixbuf,
                          kept.x - all.x, kept.y - all.y);
  for (int i = 0; i < screen.width * screen.height; i++)
    if (mask[i])
      memcpy (locate (pixbuf, i % screen.width - all.x, i / screen.width - all.y), &sample, sizeof sample);

  set_pixels (layer, pixbuf, (SlPoint){ all.x, all.y });
  self->frame->rendered_for = NULL;
}

/* What shows where nothing is drawn, which in a template is for its style to say. */
static SlRgb
get_background (const SlFrame *frame, const SlScreen *screen)
{
  g_autoptr (SlFrame) empty = sl_frame_new (0);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  empty->is_template = frame->is_template;
  empty->inks = frame->inks;
  sl_frame_get_pixels (empty, screen, pixels);
  return pixels[0];
}

/* Erasing takes paint away, and then covers whatever still shows through from the layers below. */
static void
apply (const SlBrush *self, guint8 *mask)
{
  SlRgb background = get_background (self->frame, self->screen);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  if (self->erases)
    {
      paint (self, mask, 0);
      sl_frame_get_pixels (self->frame, self->screen, pixels);
      for (int i = 0; i < self->screen->width * self->screen->height; i++)
        mask[i] = mask[i] && pixels[i] != background;
    }
  paint (self, mask, (self->erases ? background : sl_ink_resolve (self->ink, self->screen)) << 8 | 0xFF);
}

static void
mark (const SlScreen *screen, SlRect area, guint8 *mask)
{
  area = sl_rect_clip (area, sl_screen_get_rect (screen));
  for (int y = area.y; y < area.y + area.height; y++)
    memset (&mask[y * screen->width + area.x], TRUE, area.width);
}

SlRect
sl_brush_get_rect (const SlBrush *self, SlPoint point)
{
  return (SlRect){ point.x - (self->size - 1) / 2, point.y - (self->size - 1) / 2, self->size, self->size };
}

static int
interpolate (int from, int to, int step, int n_steps)
{
  return from + (2 * (to - from) * step + (to >= from ? n_steps : -n_steps)) / (2 * n_steps);
}

void
sl_brush_stroke (const SlBrush *self, SlPoint from, SlPoint to)
{
  int n_steps = MAX (MAX (ABS (to.x - from.x), ABS (to.y - from.y)), 1);
  guint8 mask[SL_SCREEN_MAX_PIXELS] = { 0 };

  for (int step = 0; step <= n_steps; step++)
    mark (self->screen,
          sl_brush_get_rect (self, (SlPoint){ interpolate (from.x, to.x, step, n_steps),
                                              interpolate (from.y, to.y, step, n_steps) }),
          mask);
  apply (self, mask);
}

void
sl_brush_cover (const SlBrush *self, SlRect area)
{
  guint8 mask[SL_SCREEN_MAX_PIXELS] = { 0 };

  mark (self->screen, area, mask);
  apply (self, mask);
}

void
sl_brush_flood (const SlBrush *self, SlPoint point)
{
  SlRect screen = sl_screen_get_rect (self->screen);
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (SlPoint));
  guint8 mask[SL_SCREEN_MAX_PIXELS] = { 0 };
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_frame_get_pixels (self->frame, self->screen, pixels);
  g_array_append_val (pending, point);
  for (guint i = 0; i < pending->len; i++)
    {
      SlPoint at = g_array_index (pending, SlPoint, i);
      const SlPoint neighbours[] = {
        { at.x - 1, at.y }, { at.x + 1, at.y }, { at.x, at.y - 1 }, { at.x, at.y + 1 }
      };
      int index = at.y * screen.width + at.x;

      if (!sl_rect_contains (screen, at) || mask[index] ||
          pixels[index] != pixels[point.y * screen.width + point.x])
        continue;
      mask[index] = TRUE;
      g_array_append_vals (pending, neighbours, G_N_ELEMENTS (neighbours));
    }
  apply (self, mask);
}

guint
sl_frame_lift_pixels (SlFrame *self, const SlScreen *screen, SlRect area)
{
  SlRgb background = get_background (self, screen);
  g_autoptr (SlImage) seen = sl_frame_capture (self, screen, area);
  g_autoptr (GdkPixbuf) lit = gdk_pixbuf_add_alpha (sl_image_get_pixbuf (seen), TRUE, background >> 16,
                                                    background >> 8 & 0xFF, background & 0xFF);
  SlLayer lifted = sl_layer_make (SL_LAYER_PIXELS);

  sl_brush_cover (&(SlBrush){ self, screen, sl_frame_prepare_pixels (self, -1), .erases = TRUE }, area);
  set_pixels (&lifted, lit, (SlPoint){ area.x, area.y });
  sl_frame_add_layer (self, lifted);
  self->rendered_for = NULL;
  return self->layers->len - 1;
}
