/* The canvas as a widget: following the document, panning and zooming. */
#include "project/expand/sl-inner-pages.h"
#include "project/sl-limits.h"
#include "widgets/graph/sl-graph-view-private.h"
#include "widgets/graph/sl-minimap.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>
#include <math.h>

#define MIN_ZOOM 0.005
#define READABLE_ZOOM 0.62
#define VIEW_MARGIN 32
#define FIRED_MS 600

static const double zoom_stops[] = { 0.01, 0.02,  0.03, 0.045, 0.0625, 0.09, 0.125, 0.18, 0.25, 0.35,
                                     0.5,  0.625, 0.75, 1,     1.25,   1.5,  2,     3,    4 };

enum
{
  PROP_ZOOM = 1,
  PROP_HINT,
  N_PROPS
};

enum
{
  VIEWPORT_CHANGED,
  ACTIVATED,
  N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlGraphView, sl_graph_view, GTK_TYPE_WIDGET)

SlPoint
sl_graph_view_to_canvas (SlGraphView *self, double x, double y)
{
  return (SlPoint){ (int) floor ((x - self->origin_x) / self->zoom),
                    (int) floor ((y - self->origin_y) / self->zoom) };
}

graphene_point_t
sl_graph_view_locate (SlGraphView *self, SlPoint point)
{
  return GRAPHENE_POINT_INIT ((float) (self->origin_x + point.x * self->zoom),
                              (float) (self->origin_y + point.y * self->zoom));
}

SlRect
sl_graph_view_get_viewport (SlGraphView *self)
{
  return sl_rect_between (sl_graph_view_to_canvas (self, 0, 0),
                          sl_graph_view_to_canvas (self, gtk_widget_get_width (GTK_WIDGET (self)),
                                                   gtk_widget_get_height (GTK_WIDGET (self))));
}

void
sl_graph_view_pan (SlGraphView *self, double dx, double dy)
{
  double reach = SL_MAX_COORDINATE * self->zoom;

  self->origin_x = CLAMP (self->origin_x + dx, -reach, reach);
  self->origin_y = CLAMP (self->origin_y + dy, -reach, reach);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, signals[VIEWPORT_CHANGED], 0);
}

void
sl_graph_view_center_on (SlGraphView *self, SlPoint point)
{
  sl_graph_view_pan (self,
                     gtk_widget_get_width (GTK_WIDGET (self)) / 2.0 - point.x * self->zoom - self->origin_x,
                     gtk_widget_get_height (GTK_WIDGET (self)) / 2.0 - point.y * self->zoom - self->origin_y);
}

void
sl_graph_view_zoom_about (SlGraphView *self, double zoom, double x, double y)
{
  double factor = CLAMP (zoom, MIN_ZOOM, zoom_stops[G_N_ELEMENTS (zoom_stops) - 1]) / self->zoom;

  self->zoom *= factor;
  sl_graph_view_pan (self, (self->origin_x - x) * (factor - 1), (self->origin_y - y) * (factor - 1));
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ZOOM]);
}

void
sl_graph_view_step_zoom (SlGraphView *self, int steps)
{
  int stop = 0;

  while (stop + 1 < (int) G_N_ELEMENTS (zoom_stops) && zoom_stops[stop] < self->zoom * 0.99)
    stop++;
  stop += steps > 0 && zoom_stops[stop] > self->zoom * 1.01 ? steps - 1 : steps;

  sl_graph_view_zoom_about (
      self, zoom_stops[CLAMP (stop, 0, (int) G_N_ELEMENTS (zoom_stops) - 1)],
      self->has_pointer ? self->pointer_x : gtk_widget_get_width (GTK_WIDGET (self)) / 2.0,
      self->has_pointer ? self->pointer_y : gtk_widget_get_height (GTK_WIDGET (self)) / 2.0);
}

void
sl_graph_view_show_area (SlGraphView *self, SlRect area, gboolean whatever_it_takes)
{
  double width = MAX (gtk_widget_get_width (GTK_WIDGET (self)) - 2 * VIEW_MARGIN, 1);
  double height = MAX (gtk_widget_get_height (GTK_WIDGET (self)) - 3 * VIEW_MARGIN, 1);
  double zoom = MIN (1, MIN (width / MAX (area.width, 1), height / MAX (area.height, 1)));

  sl_graph_view_zoom_about (self, whatever_it_takes ? zoom : MAX (zoom, READABLE_ZOOM), 0, 0);
  /* What does not fit is shown from its top left, where a menu starts. */
  sl_graph_view_pan (
      self, VIEW_MARGIN + MAX (width - area.width * self->zoom, 0) / 2 - area.x * self->zoom - self->origin_x,
      VIEW_MARGIN + MAX (height - area.height * self->zoom, 0) / 2 - area.y * self->zoom - self->origin_y);
}

static double
get_scroll_into_view (double start, double length, int room)
{
  if (start < VIEW_MARGIN)
    return VIEW_MARGIN - start;
  return -CLAMP (start + length + VIEW_MARGIN - room, 0, start - VIEW_MARGIN);
}

void
sl_graph_view_reveal (SlGraphView *self, const char *id)
{
  const SlPage *page = sl_project_find_page (self->scene->project, id);
  SlRect rect = page != NULL ? sl_page_get_rect (page)
                             : sl_note_get_rect (sl_project_find_note (self->scene->project, id));

  int width = gtk_widget_get_width (GTK_WIDGET (self));
  double left = self->origin_x + rect.x * self->zoom;
  double dx = get_scroll_into_view (left, rect.width * self->zoom, width);
  gboolean is_over_minimap = left + dx + rect.width * self->zoom > width - SL_MINIMAP_WIDTH - VIEW_MARGIN;

  self->cursor = id;
  sl_graph_view_pan (self, dx,
                     get_scroll_into_view (self->origin_y + rect.y * self->zoom, rect.height * self->zoom,
                                           gtk_widget_get_height (GTK_WIDGET (self)) -
                                               (is_over_minimap ? SL_MINIMAP_HEIGHT : VIEW_MARGIN)));
}

SlPoint
sl_graph_view_get_insertion_point (SlGraphView *self)
{
  SlRect viewport = sl_graph_view_get_viewport (self);
  const SlPage *page = sl_document_get_selected_page (self->document);

  if (self->has_menu_point)
    return (SlPoint){ sl_snap (self->menu_point.x), sl_snap (self->menu_point.y) };
  if (page != NULL && sl_rect_intersects (viewport, sl_page_get_rect (page)))
    return (SlPoint){ page->x, page->y };
  return (SlPoint){ sl_snap (viewport.x + (viewport.width - SL_CARD_WIDTH) / 4),
                    sl_snap (viewport.y + (viewport.height - SL_CARD_HEIGHT) / 4) };
}

static void
on_reveal (SlGraphView *self, const char *id)
{
  const char *owner = sl_build_get_owner (sl_document_get_build (self->document), id);
  const SlPage *page = sl_project_find_page (self->scene->project, owner);
  gboolean is_target = sl_project_find_target_display (self->scene->project, id) != NULL;

  if (page == NULL)
    {
      if (sl_project_find_note (self->scene->project, id) != NULL)
        sl_graph_view_reveal (self, id);
      return;
    }

  if (self->zoom < READABLE_ZOOM ||
      !sl_rect_intersects (sl_graph_view_get_viewport (self), sl_page_get_rect (page)))
    {
      sl_graph_view_zoom_about (self, self->zoom < READABLE_ZOOM ? 1 : self->zoom, 0, 0);
      sl_graph_view_center_on (self, (SlPoint){ page->x + SL_CARD_WIDTH / 2, page->y + SL_CARD_HEIGHT / 2 });
    }
  sl_graph_view_reveal (self, owner);

  /* Choosing a page in the list is how a link reaches one that is far away. */
  if (self->linking.sources != NULL && self->drag.type == SL_DRAG_NONE && !self->linking.is_dropped)
    sl_graph_view_link_to (self, is_target ? id : owner);
}

static void
on_selection_changed (SlGraphView *self)
{
  self->playing_since_us = g_get_monotonic_time ();
  sl_graph_view_update_actions (self);
  sl_graph_view_update_description (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_document_changed (SlGraphView *self)
{
  g_autoptr (SlScene) previous = self->scene;

  sl_graph_view_cancel_drag (self);
  sl_graph_view_cancel_linking (self);
  sl_graph_view_close_picker (self);
  self->scene = sl_scene_new (sl_document_get_project (self->document), previous);
  sl_graph_view_update_actions (self);
  sl_graph_view_update_description (self);
  sl_graph_view_pan (self, 0, 0);
}

static void
on_fired_timeout (gpointer user_data)
{
  SlGraphView *self = user_data;

  self->fired_timeout_id = 0;
  self->fired_page = NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static const SlLink *
find_fired_link (SlGraphView *self, const SlPage *page, const char *page_id, SlTrigger trigger)
{
  if (page->part != NULL)
    {
      int position = sl_build_find_exit (sl_document_get_build (self->document), page, page_id, trigger);

      return position >= 0 ? sl_page_get_link (page, position) : NULL;
    }

  for (guint i = 0; i < page->links->len; i++)
    if (sl_page_get_link (page, i)->trigger == trigger)
      return sl_page_get_link (page, i);
  return NULL;
}

static void
on_fired (SlGraphView *self, const char *page_id, SlTrigger trigger)
{
  const SlPage *page = sl_project_find_card (self->scene->project, page_id);
  const SlLink *link = page != NULL ? find_fired_link (self, page, page_id, trigger) : NULL;

  if (link == NULL)
    return;

  self->fired_page = page->id;
  self->fired_trigger = trigger;
  self->fired_port = link->port;
  g_clear_handle_id (&self->fired_timeout_id, g_source_remove);
  self->fired_timeout_id = g_timeout_add_once (FIRED_MS, on_fired_timeout, self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
sl_graph_view_bind (SlGraphView *self, SlDocument *document)
{
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "reveal", G_CALLBACK (on_reveal), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_document_get_player (document), "fired", G_CALLBACK (on_fired), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_document_get_player (document), "moved", G_CALLBACK (gtk_widget_queue_draw),
                           self, G_CONNECT_SWAPPED);
  on_document_changed (self);
}

GActionGroup *
sl_graph_view_get_actions (SlGraphView *self)
{
  return G_ACTION_GROUP (self->actions);
}

const SlScene *
sl_graph_view_get_scene (SlGraphView *self)
{
  return self->scene;
}

static void
sl_graph_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SlGraphView *self = SL_GRAPH_VIEW (widget);

  if (!self->is_placed && self->scene->bounds.width > 0)
    sl_graph_view_show_area (self, self->scene->bounds, FALSE);
  self->is_placed = TRUE;
  g_signal_emit (self, signals[VIEWPORT_CHANGED], 0);
  if (self->context_menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->context_menu));
  if (self->picker != NULL)
    gtk_popover_present (GTK_POPOVER (self->picker));
}

static void
sl_graph_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  SlGraphView *self = SL_GRAPH_VIEW (object);

  if (id == PROP_ZOOM)
    g_value_set_double (value, self->zoom);
  else
    g_value_set_static_string (value, sl_graph_view_get_hint (self));
}

static void
sl_graph_view_unmap (GtkWidget *widget)
{
  sl_graph_view_cancel_linking (SL_GRAPH_VIEW (widget));
  sl_graph_view_close_picker (SL_GRAPH_VIEW (widget));
  GTK_WIDGET_CLASS (sl_graph_view_parent_class)->unmap (widget);
}

static void
sl_graph_view_dispose (GObject *object)
{
  SlGraphView *self = SL_GRAPH_VIEW (object);

  g_clear_handle_id (&self->fired_timeout_id, g_source_remove);
  g_clear_handle_id (&self->playing_timeout_id, g_source_remove);
  g_clear_pointer (&self->context_menu, gtk_widget_unparent);
  g_clear_pointer (&self->picker, gtk_widget_unparent);
  g_clear_pointer (&self->drag.ids, g_hash_table_unref);
  g_clear_pointer (&self->linking.sources, g_ptr_array_unref);
  g_clear_pointer (&self->scene, sl_scene_free);
  g_clear_pointer (&self->painter, sl_graph_painter_free);
  g_clear_object (&self->actions);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (sl_graph_view_parent_class)->dispose (object);
}

static void
sl_graph_view_class_init (SlGraphViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = sl_graph_view_dispose;
  object_class->get_property = sl_graph_view_get_property;
  widget_class->size_allocate = sl_graph_view_size_allocate;
  widget_class->unmap = sl_graph_view_unmap;
  widget_class->snapshot = sl_graph_view_snapshot;

  properties[PROP_ZOOM] =
      g_param_spec_double ("zoom", NULL, NULL, 0, G_MAXDOUBLE, 1, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  properties[PROP_HINT] =
      g_param_spec_string ("hint", NULL, NULL, NULL, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  signals[VIEWPORT_CHANGED] = g_signal_new ("viewport-changed", SL_TYPE_GRAPH_VIEW, G_SIGNAL_RUN_LAST, 0,
                                            NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[ACTIVATED] =
      g_signal_new ("activated", SL_TYPE_GRAPH_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "graphview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
sl_graph_view_init (SlGraphView *self)
{
  self->zoom = 1;
  self->painter = sl_graph_painter_new ();

  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  sl_widget_set_accessible_name (GTK_WIDGET (self), _ ("Graph"));
  sl_palette_watch (GTK_WIDGET (self));
  sl_graph_view_init_actions (self);
  sl_graph_view_init_pointer (self);
  sl_graph_view_init_keyboard (self);
}
