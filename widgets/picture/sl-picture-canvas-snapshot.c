/* Draws the picture canvas: the very pixels that are downloaded, and the marks over them. */
#include "project/paint/sl-paint.h"
#include "project/render/sl-render.h"
#include "widgets/picture/sl-picture-canvas-private.h"
#include "widgets/sl-palette.h"

#include <string.h>

#define GRID_ZOOM 5
#define ONION_WEIGHT 96
#define EARLIER_TINT 0xFF5040
#define LATER_TINT 0x40A0FF

static void
add_onion_skin (SlEasel *easel, const SlRgb *pixels, SlRgb *shown)
{
  const SlPage *page = sl_easel_get_page (easel);
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlRgb background = sl_screen_get_background (screen);
  SlRgb other[SL_SCREEN_MAX_PIXELS];

  for (int offset = -1; offset <= 1; offset += 2)
    {
      guint position = sl_easel_get_frame_position (easel) + offset;

      if (position >= page->frames->len)
        continue;

      sl_frame_get_pixels (sl_page_get_frame (page, position), screen, other);
      for (int i = 0; i < screen->width * screen->height; i++)
        if (other[i] != pixels[i] && other[i] != background)
          shown[i] = sl_rgb_mix (shown[i], offset < 0 ? EARLIER_TINT : LATER_TINT, ONION_WEIGHT);
    }
}

static guint32
get_grid_color (SlRgb color, int line)
{
  return sl_rgb_mix (color, 0x808080, line % 8 == 0 ? 96 : 48);
}

/* Cairo's own scaling and hundreds of translucent lines take several times as long. */
static cairo_surface_t *
enlarge (const SlRgb *shown, const SlScreen *screen, int zoom, SlRect part, gboolean has_grid)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, part.width, part.height);
  guint32 *row = (guint32 *) cairo_image_surface_get_data (surface);

  for (int y = part.y; y < part.y + part.height; y++, row += part.width)
    {
      const SlRgb *source = shown + (gsize) (y / zoom) * screen->width;

      if (y > part.y && y % zoom > 1)
        {
          memcpy (row, row - part.width, part.width * sizeof *row);
          continue;
        }

      for (int x = part.x; x < part.x + part.width; x++)
        {
          SlRgb color = source[x / zoom];

          row[x - part.x] = has_grid && y > 0 && y % zoom == 0   ? get_grid_color (color, y / zoom)
                            : has_grid && x > 0 && x % zoom == 0 ? get_grid_color (color, x / zoom)
                                                                 : color;
        }
    }
  cairo_surface_mark_dirty (surface);
  return surface;
}

static void
draw_picture (SlPictureCanvas *self, cairo_t *cr, SlEasel *easel)
{
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlRgb light = sl_screen_get_light (screen, sl_easel_get_page (easel)->led_on);
  SlPoint origin = sl_picture_canvas_get_origin (self);
  int factor = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  int zoom = sl_picture_canvas_get_zoom (self);
  SlRect part = sl_rect_clip ((SlRect){ 0, 0, screen->width * zoom, screen->height * zoom },
                              (SlRect){ -origin.x, -origin.y, gtk_widget_get_width (GTK_WIDGET (self)),
                                        gtk_widget_get_height (GTK_WIDGET (self)) });
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
  SlRgb shown[SL_SCREEN_MAX_PIXELS] = { 0 };
  g_autoptr (SlFrame) scene = sl_easel_dup_scene (easel);
  cairo_surface_t *surface;

  sl_frame_get_pixels (scene, screen, pixels);
  for (int i = 0; i < screen->width * screen->height; i++)
    shown[i] = sl_rgb_light (pixels[i], light);
  if (self->settings.shows_onion_skin)
    add_onion_skin (easel, pixels, shown);

  sl_cairo_set_color (cr, sl_palette_get ()->border, 1);
  cairo_rectangle (cr, origin.x - 0.5, origin.y - 0.5, screen->width * zoom + 1, screen->height * zoom + 1);
  cairo_stroke (cr);

  surface = enlarge (shown, screen, zoom * factor,
                     (SlRect){ part.x * factor, part.y * factor, part.width * factor, part.height * factor },
                     self->settings.shows_grid && zoom >= GRID_ZOOM);
  cairo_surface_set_device_scale (surface, factor, factor);
  cairo_set_source_surface (cr, surface, origin.x + part.x, origin.y + part.y);
  cairo_paint (cr);
  cairo_surface_destroy (surface);
}

static void
trace (SlPictureCanvas *self, cairo_t *cr, SlRect rect)
{
  SlPoint origin = sl_picture_canvas_get_origin (self);
  int zoom = sl_picture_canvas_get_zoom (self);

  rect = sl_rect_clip (rect, sl_rect_grow ((SlRect){ 0 }, 4096 / zoom));
  cairo_rectangle (cr, origin.x + rect.x * zoom + 0.5, origin.y + rect.y * zoom + 0.5, rect.width * zoom,
                   rect.height * zoom);
}

/* Black and white by turns, so that it shows on any picture. */
static void
draw_dashed (SlPictureCanvas *self, cairo_t *cr, SlRect rect)
{
  trace (self, cr, rect);
  sl_cairo_set_color (cr, SL_RGB_WHITE, 1);
  cairo_stroke_preserve (cr);
  sl_cairo_set_color (cr, SL_RGB_BLACK, 1);
  cairo_set_dash (cr, (const double[]){ 3 }, 1, 0.5);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
draw_chosen_layers (SlPictureCanvas *self, cairo_t *cr, SlEasel *easel)
{
  SlPoint edges[SL_MAX_HANDLES];
  SlPoint places[SL_MAX_HANDLES];
  guint n_handles = sl_picture_canvas_list_handles (self, edges, places);
  g_autoptr (GPtrArray) layers = sl_easel_list_layers (easel);

  if (sl_easel_get_tool (easel) != SL_TOOL_MOVE)
    return;

  sl_cairo_set_color (cr, sl_palette_get ()->accent, 1);
  for (guint i = 0; i < layers->len; i++)
    trace (self, cr, sl_layer_get_bounds (layers->pdata[i], sl_easel_get_screen (easel)));
  cairo_stroke (cr);
  for (guint i = 0; i < n_handles; i++)
    {
      cairo_rectangle (cr, places[i].x - SL_HANDLE_SIZE / 2.0 + 0.5, places[i].y - SL_HANDLE_SIZE / 2.0 + 0.5,
                       SL_HANDLE_SIZE, SL_HANDLE_SIZE);
      sl_cairo_set_color (cr, SL_RGB_WHITE, 1);
      cairo_fill_preserve (cr);
      sl_cairo_set_color (cr, sl_palette_get ()->accent, 1);
      cairo_stroke (cr);
    }
}

void
sl_picture_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SlPictureCanvas *self = SL_PICTURE_CANVAS (widget);
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlBrush brush = { .size = self->tool == SL_TOOL_PENCIL || self->tool == SL_TOOL_ERASER
                                ? self->settings.brush_size
                                : 1 };
  SlPoint cursor;
  cairo_t *cr;

  if (sl_easel_get_page (easel) == NULL)
    return;

  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (widget),
                                                                 (float) gtk_widget_get_height (widget)));
  cairo_set_line_width (cr, 1);
  draw_picture (self, cr, easel);
  draw_chosen_layers (self, cr, easel);
  if (sl_picture_canvas_get_marquee (self).width > 0)
    draw_dashed (self, cr, sl_picture_canvas_get_marquee (self));
  if (self->tool != SL_TOOL_MOVE && sl_picture_canvas_get_cursor (self, &cursor))
    draw_dashed (self, cr, sl_brush_get_rect (&brush, cursor));
  cairo_destroy (cr);
}
