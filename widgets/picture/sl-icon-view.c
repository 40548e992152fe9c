/* Shows one of the icons that pictures can have. */
#include "widgets/picture/sl-icon-view.h"

#include "project/render/sl-render.h"

struct _SlIconView
{
  GtkDrawingArea parent_instance;

  SlLayer layer;
  int zoom;
};

G_DEFINE_FINAL_TYPE (SlIconView, sl_icon_view, GTK_TYPE_DRAWING_AREA)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  SlIconView *self = SL_ICON_VIEW (area);
  const SlGlyphs *glyphs = &self->layer.glyphs;
  const guint8 *bits;
  GdkRGBA color;

  if (glyphs->bits == NULL)
    return;

  bits = g_bytes_get_data (glyphs->bits, NULL);
  cairo_scale (cr, self->zoom, self->zoom);
  for (int y = 0; y < glyphs->height; y++)
    for (int x = 0; x < glyphs->width; x++)
      if (bits[y * ((glyphs->width + 7) / 8) + x / 8] & 0x80 >> x % 8)
        cairo_rectangle (cr, glyphs->x + x, glyphs->y + y, 1, 1);

  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (self)), &color);
  gdk_cairo_set_source_rgba (cr, &color);
  cairo_fill (cr);
}

static void
sl_icon_view_finalize (GObject *object)
{
  sl_layer_clear (&SL_ICON_VIEW (object)->layer);

  G_OBJECT_CLASS (sl_icon_view_parent_class)->finalize (object);
}

static void
sl_icon_view_class_init (SlIconViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_icon_view_finalize;
}

static void
sl_icon_view_init (SlIconView *self)
{
  self->layer = sl_layer_make (SL_LAYER_ICON);
  self->layer.icon = NULL;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
}

SlIconView *
sl_icon_view_new (int zoom)
{
  SlIconView *self =
      g_object_new (SL_TYPE_ICON_VIEW, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);

  self->zoom = zoom;
  gtk_drawing_area_set_content_width (GTK_DRAWING_AREA (self), self->layer.width * zoom);
  gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self), self->layer.height * zoom);
  return self;
}

void
sl_icon_view_show (SlIconView *self, const char *id)
{
  if (g_strcmp0 (self->layer.icon, id) == 0)
    return;

  sl_layer_clear (&self->layer);
  self->layer = sl_layer_make (SL_LAYER_ICON);
  self->layer.icon = g_intern_string (id);
  if (id != NULL)
    sl_layer_render_glyphs (&self->layer);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
