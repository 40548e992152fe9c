/* Turns the pointer and the keyboard into the canvas's gestures. */
#include "project/model/sl-layer-geometry.h"
#include "widgets/picture/sl-picture-canvas-private.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>
#include <math.h>

#define HANDLE_REACH 6
#define SCROLL_STEP 40
#define LARGE_STEP 8

static gboolean
holds (gpointer controller, GdkModifierType modifier)
{
  return (gtk_event_controller_get_current_event_state (controller) & modifier) != 0;
}

static gboolean
find_handle (SlPictureCanvas *self, double x, double y, SlPoint *handle)
{
  SlPoint edges[SL_MAX_HANDLES];
  SlPoint places[SL_MAX_HANDLES];

  for (guint i = sl_picture_canvas_list_handles (self, edges, places); i-- > 0;)
    if (fabs (x - places[i].x) <= HANDLE_REACH && fabs (y - places[i].y) <= HANDLE_REACH)
      {
        *handle = edges[i];
        return TRUE;
      }
  return FALSE;
}

static void
set_cursor (SlPictureCanvas *self, SlPoint pixel)
{
  if (self->has_cursor && self->cursor.x == pixel.x && self->cursor.y == pixel.y)
    return;

  self->cursor = pixel;
  self->has_cursor = TRUE;
  sl_picture_canvas_notify (self);
}

static void
on_drag_begin (SlPictureCanvas *self, double x, double y, GtkGestureSingle *drag)
{
  guint button = gtk_gesture_single_get_current_button (drag);
  SlPoint pixel = sl_picture_canvas_find_pixel (self, x, y);
  GdkModifierType modifiers = self->tool == SL_TOOL_MOVE ? GDK_SHIFT_MASK | GDK_CONTROL_MASK : GDK_SHIFT_MASK;
  SlPoint handle;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->pan_at_start = self->pan;
  if (button == GDK_BUTTON_MIDDLE)
    return;

  sl_picture_canvas_cancel_gesture (self);
  g_signal_emit_by_name (self, "gesture-begun");
  if (find_handle (self, x, y, &handle))
    sl_picture_canvas_begin_resizing (self, pixel, handle);
  else
    sl_picture_canvas_begin_gesture (self, pixel, holds (drag, modifiers), button == GDK_BUTTON_SECONDARY);
}

static void
on_drag_update (SlPictureCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  double x;
  double y;

  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (drag)) == GDK_BUTTON_MIDDLE)
    {
      self->pan = (SlPoint){ self->pan_at_start.x + (int) dx, self->pan_at_start.y + (int) dy };
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
  else if (gtk_gesture_drag_get_start_point (drag, &x, &y))
    {
      /* A handle lies between two pixels, so it goes by the distance rather than by the pixel under it. */
      SlPoint start = self->gesture.start;
      int zoom = sl_picture_canvas_get_zoom (self);
      sl_picture_canvas_update_gesture (
          self,
          self->gesture.type == SL_GESTURE_RESIZE
              ? (SlPoint){ start.x + (int) lround (dx / zoom), start.y + (int) lround (dy / zoom) }
              : sl_picture_canvas_find_pixel (self, x + dx, y + dy),
          holds (drag, GDK_SHIFT_MASK));
    }
}

static void
on_released (SlPictureCanvas *self, int n_presses, double x, double y, GtkGestureClick *click)
{
  const SlLayer *layer = sl_easel_get_layer (sl_easel_view_get_easel (self));

  if (holds (click, GDK_SHIFT_MASK | GDK_CONTROL_MASK))
    return;
  if (n_presses == 2 && self->tool == SL_TOOL_MOVE && layer != NULL && sl_layer_has_glyphs (layer))
    g_signal_emit_by_name (self, "activated");
}

static void
on_motion (SlPictureCanvas *self, double x, double y)
{
  static const char *const cursors[3][3] = { { "nw-resize", "n-resize", "ne-resize" },
                                             { "w-resize", NULL, "e-resize" },
                                             { "sw-resize", "s-resize", "se-resize" } };
  SlPoint handle = { 0, 0 };

  /* GTK repeats the last motion after each layout, which must not undo the arrow keys. */
  if (!graphene_point_equal (&self->pointer, &GRAPHENE_POINT_INIT ((float) x, (float) y)))
    set_cursor (self, sl_picture_canvas_find_pixel (self, x, y));
  self->pointer = GRAPHENE_POINT_INIT ((float) x, (float) y);
  if (self->tool != SL_TOOL_MOVE || self->gesture.type != SL_GESTURE_NONE)
    return;

  find_handle (self, x, y, &handle);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), cursors[handle.y + 1][handle.x + 1]);
}

static void
on_leave (SlPictureCanvas *self)
{
  self->has_cursor = FALSE;
  sl_picture_canvas_notify (self);
}

static gboolean
on_scroll (SlPictureCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  double step = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL ? SCROLL_STEP : 1;
  gboolean is_sideways = holds (scroll, GDK_SHIFT_MASK);

  if (holds (scroll, GDK_CONTROL_MASK) && fabs (dy) >= 1)
    sl_picture_canvas_step_zoom (self, dy < 0 ? 1 : -1);
  else if (!holds (scroll, GDK_CONTROL_MASK))
    self->pan = (SlPoint){ self->pan.x - (int) ((is_sideways ? dy : dx) * step),
                           self->pan.y - (int) ((is_sideways ? dx : dy) * step) };
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return TRUE;
}

static void
nudge (SlPictureCanvas *self, SlEasel *easel, SlPoint offset)
{
  sl_easel_flush (easel);
  sl_easel_move_layers (easel, offset);
  sl_easel_commit (easel, _ ("Move Layer"), self);
}

/* With the move tool the arrows nudge; with any other they steer a cursor, and the space bar is its button.
 */
static gboolean
on_arrow (SlPictureCanvas *self, SlPoint offset)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  const SlScreen *screen = sl_easel_get_screen (easel);

  if (self->tool == SL_TOOL_MOVE)
    {
      if (sl_easel_get_layer (easel) != NULL && self->gesture.type == SL_GESTURE_NONE)
        nudge (self, easel, offset);
      return TRUE;
    }

  set_cursor (self, (SlPoint){ CLAMP (self->cursor.x + offset.x, 0, screen->width - 1),
                               CLAMP (self->cursor.y + offset.y, 0, screen->height - 1) });
  sl_picture_canvas_update_gesture (self, self->cursor, FALSE);
  return TRUE;
}

static gboolean
on_escape (SlPictureCanvas *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  if (self->gesture.type != SL_GESTURE_NONE)
    sl_picture_canvas_cancel_gesture (self);
  else if (self->tool != SL_TOOL_MOVE)
    sl_easel_set_tool (easel, SL_TOOL_MOVE);
  else if (sl_easel_get_layer (easel) != NULL)
    sl_easel_choose_layer (easel, -1);
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_key_pressed (SlPictureCanvas *self, guint key, guint code, GdkModifierType state)
{
  int step = state & GDK_SHIFT_MASK ? LARGE_STEP : 1;

  if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;

  switch (key)
    {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      return on_arrow (self, (SlPoint){ key == GDK_KEY_Left ? -step : step, 0 });
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      return on_arrow (self, (SlPoint){ 0, key == GDK_KEY_Up ? -step : step });
    case GDK_KEY_Escape:
      return on_escape (self);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_F2:
      g_signal_emit_by_name (self, "activated");
      return TRUE;
    case GDK_KEY_space:
      if (self->tool == SL_TOOL_MOVE)
        return FALSE;
      if (self->gesture.type != SL_GESTURE_NONE)
        return TRUE;
      g_signal_emit_by_name (self, "gesture-begun");
      sl_picture_canvas_begin_gesture (self, self->cursor, (state & GDK_SHIFT_MASK) != 0, FALSE);
      return TRUE;
    default:
      return FALSE;
    }
}

static void
on_key_released (SlPictureCanvas *self, guint key)
{
  if (key == GDK_KEY_space)
    sl_picture_canvas_end_gesture (self);
}

static gboolean
on_drop (SlPictureCanvas *self, const GValue *value)
{
  SlPictureTarget target = sl_picture_target_make (sl_easel_view_get_document (self), SL_PICTURES_AS_LAYER);

  sl_picture_target_take_files (&target, GTK_WIDGET (self), g_value_get_boxed (value));
  return TRUE;
}

void
sl_picture_canvas_init_input (SlPictureCanvas *self)
{
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *drop = GTK_EVENT_CONTROLLER (gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY));
  GtkEventController *controllers[] = { drag, click, motion, scroll, keys, drop };

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (sl_picture_canvas_end_gesture), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (sl_picture_canvas_cancel_gesture), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}
