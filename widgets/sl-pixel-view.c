/* Shows a picture with sharp pixels, at the largest whole multiple that fits. */
#include "widgets/sl-pixel-view.h"

#include "project/render/sl-render.h"
#include "widgets/sl-palette.h"

#include <math.h>

struct _SlPixelView
{
  GtkWidget parent_instance;

  double zoom;
  const SlScreen *screen;
  GBytes *picture;
  SlRgb light;
};

G_DEFINE_FINAL_TYPE (SlPixelView, sl_pixel_view, GTK_TYPE_WIDGET)

static void
sl_pixel_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  SlPixelView *self = SL_PIXEL_VIEW (widget);

  if (self->screen != NULL)
    *minimum = *natural =
        (int) ceil (self->zoom *
                    (orientation == GTK_ORIENTATION_HORIZONTAL ? self->screen->width : self->screen->height));
}

static cairo_surface_t *
make_surface (SlPixelView *self)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, self->screen->width, self->screen->height);
  SlRgb *pixels = (SlRgb *) cairo_image_surface_get_data (surface);

  sl_screen_decode (self->screen, self->picture, pixels);
  for (int i = 0; i < self->screen->width * self->screen->height; i++)
    pixels[i] = sl_rgb_light (pixels[i], self->light);
  cairo_surface_mark_dirty (surface);
  return surface;
}

static void
sl_pixel_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SlPixelView *self = SL_PIXEL_VIEW (widget);
  double width = gtk_widget_get_width (widget);
  double height = gtk_widget_get_height (widget);
  cairo_surface_t *surface;
  cairo_t *cr;
  double zoom;

  if (self->screen == NULL || width < 1 || height < 1)
    return;

  zoom = MIN (width / self->screen->width, height / self->screen->height);
  zoom = zoom >= 1 ? floor (zoom) : zoom;
  surface = make_surface (self);

  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) width, (float) height));
  cairo_translate (cr, floor ((width - zoom * self->screen->width) / 2),
                   floor ((height - zoom * self->screen->height) / 2));
  cairo_scale (cr, zoom, zoom);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), zoom >= 1 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
  cairo_paint (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
sl_pixel_view_finalize (GObject *object)
{
  g_bytes_unref (SL_PIXEL_VIEW (object)->picture);

  G_OBJECT_CLASS (sl_pixel_view_parent_class)->finalize (object);
}

static void
sl_pixel_view_class_init (SlPixelViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_pixel_view_finalize;
  widget_class->measure = sl_pixel_view_measure;
  widget_class->snapshot = sl_pixel_view_snapshot;
  gtk_widget_class_set_css_name (widget_class, "pixelview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
sl_pixel_view_init (SlPixelView *self)
{
}

GtkWidget *
sl_pixel_view_new (double zoom)
{
  SlPixelView *self = g_object_new (SL_TYPE_PIXEL_VIEW, NULL);

  self->zoom = zoom;
  return GTK_WIDGET (self);
}

void
sl_pixel_view_set_picture (SlPixelView *self, const SlScreen *screen, GBytes *picture, SlRgb light)
{
  if (self->screen == screen && self->light == light && g_bytes_equal (self->picture, picture))
    return;

  if (self->screen != screen)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->screen = screen;
  self->light = light;
  g_bytes_unref (self->picture);
  self->picture = g_bytes_ref (picture);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
sl_pixel_view_set_frame (SlPixelView *self, const SlProject *project, const SlPage *page, guint frame)
{
  const SlScreen *screen = sl_project_get_display_of (project, page)->screen;

  sl_pixel_view_set_picture (self, screen, sl_frame_render (sl_page_get_frame (page, frame), screen),
                             sl_screen_get_light (screen, page->led_on));
}
