/* What the pointer does on the canvas. A drag changes only the view, and becomes one step when it ends. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/graph/sl-arrange.h"
#include "project/sl-limits.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>
#include <math.h>

#define REACH_PX 5
#define DRAG_THRESHOLD_PX 4
#define EDGE_PX 16
#define MAX_EDGE_SPEED_PX 16
#define WHEEL_STEP_PX 64

static SlHit
pick (SlGraphView *self, double x, double y)
{
  return sl_scene_pick (self->scene, sl_graph_view_to_canvas (self, x, y), (int) ceil (REACH_PX / self->zoom),
                        self->hidden_triggers);
}

static gboolean
is_on_arrow (const SlHit *hit)
{
  return hit->type == SL_HIT_ARROW || hit->type == SL_HIT_ARROW_END;
}

/* Of one item, or the dot that offers them all. */
static gboolean
is_on_item_dot (SlGraphView *self, const SlHit *hit)
{
  return hit->type == SL_HIT_PORT && hit->trigger != SL_TRIGGER_TIMER &&
         sl_project_find_page (self->scene->project, hit->id)->part != NULL;
}

static void
select_hit (SlGraphView *self, const SlHit *hit)
{
  if (is_on_arrow (hit))
    sl_document_select_link (self->document, hit->id, hit->link);
  else if (hit->type == SL_HIT_NOTHING)
    sl_document_select (self->document, NULL);
  else if (!g_hash_table_contains (sl_document_get_selection (self->document), hit->id))
    sl_document_select (self->document, hit->id);
}

/* What was taken lands on the grid; the rest keep their distance from it. */
static SlPoint
snap_offset (SlGraphView *self, SlPoint offset)
{
  const SlPage *page = sl_project_find_page (self->scene->project, self->drag.hit.id);
  SlRect rect = page != NULL
                    ? sl_page_get_rect (page)
                    : sl_note_get_rect (sl_project_find_note (self->scene->project, self->drag.hit.id));

  if (self->drag.type == SL_DRAG_MOVE)
    return (SlPoint){ sl_snap (rect.x + offset.x) - rect.x, sl_snap (rect.y + offset.y) - rect.y };
  return (SlPoint){ MAX (sl_snap (rect.width + offset.x), SL_MIN_NOTE_SIZE) - rect.width,
                    MAX (sl_snap (rect.height + offset.y), SL_MIN_NOTE_SIZE) - rect.height };
}

static void
select_in_band (SlGraphView *self, SlPoint point)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  g_autoptr (GList) earlier = g_hash_table_get_keys (self->drag.ids);

  for (const GList *id = earlier; id != NULL; id = id->next)
    g_hash_table_add (ids, id->data);
  sl_scene_collect (self->scene, sl_rect_between (self->drag.start, point), ids);
  sl_document_select_set (self->document, ids);
}

static void
follow_pointer (SlGraphView *self)
{
  SlPoint point = sl_graph_view_to_canvas (self, self->pointer_x, self->pointer_y);
  SlDrag *drag = &self->drag;

  drag->offset = (SlPoint){ point.x - drag->start.x, point.y - drag->start.y };
  if (drag->type == SL_DRAG_MOVE || drag->type == SL_DRAG_RESIZE)
    drag->offset = snap_offset (self, drag->offset);
  else if (drag->type == SL_DRAG_SELECT)
    select_in_band (self, point);
  else if (self->linking.sources != NULL)
    sl_graph_view_aim (self, point);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static double
get_edge_speed (double position, int size)
{
  double beyond = position < EDGE_PX ? EDGE_PX - position : MIN (size - EDGE_PX - position, 0);

  return CLAMP (beyond / 2, -MAX_EDGE_SPEED_PX, MAX_EDGE_SPEED_PX);
}

static gboolean
scroll_at_edge (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  SlGraphView *self = SL_GRAPH_VIEW (widget);
  double dx = get_edge_speed (self->pointer_x, gtk_widget_get_width (widget));
  double dy = get_edge_speed (self->pointer_y, gtk_widget_get_height (widget));

  if (fabs (dx) + fabs (dy) > 0)
    {
      sl_graph_view_pan (self, dx, dy);
      follow_pointer (self);
    }

  return G_SOURCE_CONTINUE;
}

void
sl_graph_view_cancel_drag (SlGraphView *self)
{
  if (self->drag.scroll_tick_id != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->drag.scroll_tick_id);
  g_clear_pointer (&self->drag.ids, g_hash_table_unref);
  self->drag = (SlDrag){ SL_DRAG_NONE };
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_drag_begin (GtkGestureDrag *gesture, double x, double y, SlGraphView *self)
{
  static const SlDragType types[] = {
    [SL_HIT_NOTHING] = SL_DRAG_SELECT,     [SL_HIT_PAGE] = SL_DRAG_MOVE,      [SL_HIT_PORT] = SL_DRAG_LINK,
    [SL_HIT_ARROW] = SL_DRAG_NONE,         [SL_HIT_ARROW_END] = SL_DRAG_LINK, [SL_HIT_NOTE] = SL_DRAG_MOVE,
    [SL_HIT_NOTE_CORNER] = SL_DRAG_RESIZE,
  };
  guint button = gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture));
  gboolean extends = (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)) &
                      (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
  SlHit hit = pick (self, x, y);
  SlDrag drag = { types[hit.type], hit, sl_graph_view_to_canvas (self, x, y), x, y, FALSE, extends };

  gtk_widget_grab_focus (GTK_WIDGET (self));
  sl_graph_view_cancel_drag (self);
  self->has_menu_point = FALSE;

  if (button == GDK_BUTTON_MIDDLE || self->is_space_held)
    drag.type = SL_DRAG_PAN;
  else if (button != GDK_BUTTON_PRIMARY)
    return;
  else if (self->linking.sources != NULL)
    {
      sl_graph_view_aim (self, drag.start);
      sl_graph_view_finish_linking (self);
      return;
    }
  else if (hit.type == SL_HIT_NOTE_CORNER || is_on_item_dot (self, &hit))
    sl_document_select (self->document, hit.id);
  else if (extends && drag.type == SL_DRAG_MOVE)
    {
      sl_document_toggle (self->document, hit.id);
      drag.type = SL_DRAG_NONE;
    }
  else if (!extends || drag.type != SL_DRAG_SELECT)
    select_hit (self, &hit);

  self->cursor = hit.id;
  self->drag = drag;
}

static void
start_moving (SlGraphView *self)
{
  SlDrag *drag = &self->drag;

  drag->has_moved = TRUE;
  if (drag->type == SL_DRAG_PAN)
    return;

  drag->ids = sl_project_expand_groups (self->scene->project, sl_document_get_selection (self->document));
  drag->scroll_tick_id = gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_at_edge, NULL, NULL);
  if (drag->type == SL_DRAG_LINK)
    sl_graph_view_begin_linking (self, drag->hit.trigger, drag->hit.port);
}

static void
on_drag_update (GtkGestureDrag *gesture, double dx, double dy, SlGraphView *self)
{
  SlDrag *drag = &self->drag;

  if (drag->type == SL_DRAG_NONE || (!drag->has_moved && hypot (dx, dy) < DRAG_THRESHOLD_PX))
    return;
  if (!drag->has_moved)
    start_moving (self);

  self->pointer_x = drag->start_x + dx;
  self->pointer_y = drag->start_y + dy;

  if (drag->type != SL_DRAG_PAN)
    follow_pointer (self);
  else
    {
      sl_graph_view_pan (self, (int) dx - drag->offset.x, (int) dy - drag->offset.y);
      drag->offset = (SlPoint){ (int) dx, (int) dy };
    }
}

static void
commit_offset (SlGraphView *self)
{
  SlHistory *history = sl_document_get_history (self->document);
  const SlDrag *drag = &self->drag;
  SlProject *project = sl_history_begin (history, drag->type == SL_DRAG_MOVE ? _ ("Move") : _ ("Resize"));

  if (drag->type == SL_DRAG_MOVE)
    sl_project_move (project, drag->ids, drag->offset);
  else
    {
      SlNote *note = sl_project_find_note (project, drag->hit.id);

      note->width = MIN (note->width + drag->offset.x, SL_MAX_COORDINATE);
      note->height = MIN (note->height + drag->offset.y, SL_MAX_COORDINATE);
    }
  sl_history_end (history);
}

/* The drag is over first, since a picker that opens cancels the gesture. */
static void
end_link_drag (SlGraphView *self)
{
  SlHit hit = self->drag.hit;
  gboolean is_click = !self->drag.has_moved;

  sl_graph_view_cancel_drag (self);
  if (self->linking.sources != NULL)
    sl_graph_view_finish_linking (self);
  else if (is_click && is_on_item_dot (self, &hit) && hit.port == NULL)
    sl_graph_view_begin_linking (self, hit.trigger, NULL);
}

static void
on_drag_end (GtkGestureDrag *gesture, double dx, double dy, SlGraphView *self)
{
  const SlDrag *drag = &self->drag;

  if (!drag->has_moved && drag->type == SL_DRAG_MOVE)
    sl_document_select (self->document, drag->hit.id);
  else if (drag->type == SL_DRAG_LINK)
    end_link_drag (self);
  else if ((drag->type == SL_DRAG_MOVE || drag->type == SL_DRAG_RESIZE) &&
           (drag->offset.x != 0 || drag->offset.y != 0))
    commit_offset (self);

  sl_graph_view_cancel_drag (self);
}

static void
on_drag_cancel (SlGraphView *self)
{
  if (self->drag.type == SL_DRAG_LINK)
    sl_graph_view_cancel_linking (self);
  sl_graph_view_cancel_drag (self);
}

/* Not on the press: GTK 4.8 warns if the button is then let go over the menu. */
static void
on_secondary_released (GtkGestureClick *gesture, int n_presses, double x, double y, SlGraphView *self)
{
  SlHit hit = pick (self, x, y);

  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) != GDK_BUTTON_SECONDARY)
    return;
  sl_graph_view_cancel_linking (self);
  select_hit (self, &hit);
  sl_graph_view_show_context_menu (self, x, y);
}

static void
on_released (GtkGestureClick *gesture, int n_presses, double x, double y, SlGraphView *self)
{
  SlPoint point = sl_graph_view_to_canvas (self, x, y);

  if (n_presses != 2 ||
      gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) != GDK_BUTTON_PRIMARY ||
      self->drag.has_moved)
    return;

  if (pick (self, x, y).type != SL_HIT_NOTHING)
    {
      g_action_group_activate_action (G_ACTION_GROUP (self->actions), "open", NULL);
      return;
    }

  self->menu_point = (SlPoint){ point.x - SL_CARD_WIDTH / 2, point.y - SL_CARD_HEIGHT / 2 };
  self->has_menu_point = TRUE;
  g_action_group_activate_action (G_ACTION_GROUP (self->actions), "add-page", NULL);
}

static gboolean
is_animated (SlGraphView *self, const char *id)
{
  const SlBuiltPage *built = sl_build_find_target (sl_document_get_build (self->document), id);

  return built != NULL && built->page->frames->len > 1;
}

static void
on_motion (SlGraphView *self, double x, double y)
{
  static const char *const cursors[] = { [SL_HIT_PORT] = "crosshair",
                                         [SL_HIT_ARROW] = "pointer",
                                         [SL_HIT_ARROW_END] = "grab",
                                         [SL_HIT_NOTE_CORNER] = "se-resize" };
  gboolean has_moved = fabs (x - self->pointer_x) + fabs (y - self->pointer_y) >= 1;
  SlHit hit;
  const char *hovered;

  self->has_pointer = TRUE;
  if (self->drag.type != SL_DRAG_NONE || !has_moved)
    return;

  self->pointer_x = x;
  self->pointer_y = y;
  if (self->linking.sources != NULL)
    sl_graph_view_aim (self, sl_graph_view_to_canvas (self, x, y));

  hit = pick (self, x, y);
  hovered = hit.type == SL_HIT_PAGE && is_animated (self, hit.id) ? hit.id : NULL;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), cursors[hit.type]);
  if (hovered != self->hovered)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->hovered = hovered;
}

static void
on_leave (SlGraphView *self)
{
  if (self->hovered != NULL)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->hovered = NULL;
  self->has_pointer = FALSE;
}

static gboolean
on_scroll (GtkEventControllerScroll *controller, double dx, double dy, SlGraphView *self)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  gboolean is_wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  double step = is_wheel ? -WHEEL_STEP_PX : -1;

  if (!(state & GDK_CONTROL_MASK))
    sl_graph_view_pan (self, (state & GDK_SHIFT_MASK ? dy : dx) * step,
                       (state & GDK_SHIFT_MASK ? dx : dy) * step);
  else if (is_wheel && fabs (dy) >= 1)
    sl_graph_view_step_zoom (self, (int) -dy);
  else
    sl_graph_view_zoom_about (self, self->zoom * pow (1.005, dy * step), self->pointer_x, self->pointer_y);

  if (self->drag.has_moved && self->drag.type != SL_DRAG_PAN)
    follow_pointer (self);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (SlGraphView *self)
{
  self->pinch_zoom = self->zoom;
}

static void
on_pinch (GtkGesture *gesture, double scale, SlGraphView *self)
{
  double x;
  double y;

  if (gtk_gesture_get_bounding_box_center (gesture, &x, &y))
    sl_graph_view_zoom_about (self, self->pinch_zoom * scale, x, y);
}

static gboolean
on_drop (SlGraphView *self, const GValue *value, double x, double y)
{
  const GSList *files = g_value_get_boxed (value);
  SlPoint point = sl_graph_view_to_canvas (self, x, y);
  const SlPage *page = sl_scene_find_page_at (self->scene, point);
  SlPictureTarget target = { self->document,
                             page != NULL ? SL_PICTURES_IN_PLACE : SL_PICTURES_AS_PAGES,
                             page != NULL ? page->display : sl_document_get_display (self->document),
                             { point.x - SL_CARD_WIDTH / 2, point.y - SL_CARD_HEIGHT / 2 },
                             page != NULL ? page->id : NULL };

  if (page != NULL && page->part != NULL)
    {
      sl_document_notify_user (self->document,
                               _ ("“%s” draws its own pages. Open it to give an item a picture"),
                               sl_page_get_title (page));
      return FALSE;
    }

  sl_picture_target_take_files (&target, GTK_WIDGET (self), files);
  return TRUE;
}

void
sl_graph_view_init_pointer (SlGraphView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  GtkEventController *controllers[] = {
    GTK_EVENT_CONTROLLER (click), GTK_EVENT_CONTROLLER (drag), GTK_EVENT_CONTROLLER (pinch), motion, scroll,
    GTK_EVENT_CONTROLLER (drop)
  };

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), self);
  g_signal_connect (click, "released", G_CALLBACK (on_secondary_released), self);
  g_signal_connect (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect (pinch, "scale-changed", G_CALLBACK (on_pinch), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);

  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}
