/* The whole graph in small, with the part that is in view. */
#include "widgets/graph/sl-minimap.h"

#include "widgets/graph/sl-raster.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define PADDING 6
/* In a lower view it would hide more than it shows. */
#define MIN_VIEW_HEIGHT (SL_MINIMAP_HEIGHT * 7 / 2)

struct _SlMinimap
{
  GtkWidget parent_instance;

  SlGraphView *view;
  /* The pages, kept while only the view moves. */
  GdkTexture *map;
};

G_DEFINE_FINAL_TYPE (SlMinimap, sl_minimap, GTK_TYPE_WIDGET)

static double
get_scale (SlRect bounds)
{
  return MIN ((SL_MINIMAP_WIDTH - 2.0 * PADDING) / MAX (bounds.width, 1),
              (SL_MINIMAP_HEIGHT - 2.0 * PADDING) / MAX (bounds.height, 1));
}

static SlRect
project_rect (SlRect bounds, SlRect rect)
{
  double scale = get_scale (bounds);
  double x = SL_MINIMAP_WIDTH / 2.0 + (rect.x - bounds.x - bounds.width / 2.0) * scale;
  double y = SL_MINIMAP_HEIGHT / 2.0 + (rect.y - bounds.y - bounds.height / 2.0) * scale;

  return (SlRect){ (int) x, (int) y, MAX ((int) (rect.width * scale), 1),
                   MAX ((int) (rect.height * scale), 1) };
}

static GdkTexture *
draw_map (const SlScene *scene)
{
  const gsize stride = SL_MINIMAP_WIDTH * sizeof (guint32);
  SlRaster raster = { g_malloc (SL_MINIMAP_HEIGHT * stride), SL_MINIMAP_WIDTH, SL_MINIMAP_HEIGHT };
  g_autoptr (GBytes) bytes = g_bytes_new_take (raster.pixels, SL_MINIMAP_HEIGHT * stride);

  sl_raster_fill (&raster, (SlRect){ 0, 0, SL_MINIMAP_WIDTH, SL_MINIMAP_HEIGHT }, sl_palette_get ()->card);
  for (guint i = 0; i < scene->project->pages->len; i++)
    sl_raster_fill (&raster,
                    project_rect (scene->bounds, sl_page_get_rect (sl_project_get_page (scene->project, i))),
                    sl_rgb_mix (sl_palette_get ()->dim_text, sl_palette_get ()->card, 90));

  return gdk_memory_texture_new (SL_MINIMAP_WIDTH, SL_MINIMAP_HEIGHT, GDK_MEMORY_DEFAULT, bytes, stride);
}

static void
sl_minimap_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SlMinimap *self = SL_MINIMAP (widget);
  const SlScene *scene = sl_graph_view_get_scene (self->view);
  SlRect seen = project_rect (scene->bounds, sl_graph_view_get_viewport (self->view));
  GdkRGBA accent = sl_rgb_to_rgba (sl_palette_get ()->accent, 1);
  GdkRGBA tint = sl_rgb_to_rgba (sl_palette_get ()->accent, 0.2F);
  GskRoundedRect outline = GSK_ROUNDED_RECT_INIT (seen.x, seen.y, MAX (seen.width, 3), MAX (seen.height, 3));

  if (self->map == NULL)
    self->map = draw_map (scene);

  gtk_snapshot_append_texture (snapshot, self->map,
                               &GRAPHENE_RECT_INIT (0, 0, SL_MINIMAP_WIDTH, SL_MINIMAP_HEIGHT));
  gtk_snapshot_append_color (snapshot, &tint, &outline.bounds);
  gtk_snapshot_append_border (snapshot, &outline, (const float[]){ 1, 1, 1, 1 },
                              (const GdkRGBA[]){ accent, accent, accent, accent });
}

static void
on_drag (GtkGestureDrag *gesture, double unused_x, double unused_y, SlMinimap *self)
{
  SlRect bounds = sl_graph_view_get_scene (self->view)->bounds;
  double x;
  double y;

  if (gtk_gesture_get_point (GTK_GESTURE (gesture),
                             gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (gesture)), &x, &y))
    sl_graph_view_center_on (
        self->view,
        (SlPoint){
            bounds.x + bounds.width / 2 +
                (int) ((CLAMP (x, 0, SL_MINIMAP_WIDTH) - SL_MINIMAP_WIDTH / 2.0) / get_scale (bounds)),
            bounds.y + bounds.height / 2 +
                (int) ((CLAMP (y, 0, SL_MINIMAP_HEIGHT) - SL_MINIMAP_HEIGHT / 2.0) / get_scale (bounds)) });
}

/* This can come in the middle of a layout, when showing or hiding a widget is not allowed. */
static void
on_viewport_changed (SlMinimap *self)
{
  SlRect bounds = sl_graph_view_get_scene (self->view)->bounds;
  gboolean has_room = gtk_widget_get_height (GTK_WIDGET (self->view)) >= MIN_VIEW_HEIGHT;
  gboolean is_needed =
      has_room && bounds.width > 0 && !sl_rect_encloses (sl_graph_view_get_viewport (self->view), bounds);

  gtk_widget_set_opacity (GTK_WIDGET (self), is_needed ? 1 : 0);
  gtk_widget_set_can_target (GTK_WIDGET (self), is_needed);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
forget_map (SlMinimap *self)
{
  g_clear_object (&self->map);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
sl_minimap_bind (SlMinimap *self, SlGraphView *view, SlDocument *document)
{
  self->view = g_object_ref (view);
  g_signal_connect_object (view, "viewport-changed", G_CALLBACK (on_viewport_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (forget_map), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (forget_map), self,
                           G_CONNECT_SWAPPED);
}

static void
sl_minimap_dispose (GObject *object)
{
  g_clear_object (&SL_MINIMAP (object)->view);
  g_clear_object (&SL_MINIMAP (object)->map);

  G_OBJECT_CLASS (sl_minimap_parent_class)->dispose (object);
}

static void
sl_minimap_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                    int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? SL_MINIMAP_WIDTH : SL_MINIMAP_HEIGHT;
}

static void
sl_minimap_class_init (SlMinimapClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_minimap_dispose;
  widget_class->measure = sl_minimap_measure;
  widget_class->snapshot = sl_minimap_snapshot;
  gtk_widget_class_set_css_name (widget_class, "minimap");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
sl_minimap_init (SlMinimap *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_drag), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  sl_widget_set_accessible_name (GTK_WIDGET (self), _ ("Minimap"));
}
