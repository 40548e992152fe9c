/* The pointer in the grid of keys: selecting, dragging, pressing, and dropping files. */
#include "widgets/parts/panel/sl-key-grid-private.h"
#include "widgets/parts/panel/sl-panel-files.h"

static void
mark_landings (SlKeyGrid *self, SlDisplaySet displays)
{
  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL)
      sl_widget_set_style (GTK_WIDGET (self->cells[display]), "landing",
                           (displays & SL_DISPLAY_BIT (display)) != 0);
}

static gboolean
is_selected (SlKeyGrid *self, guint display)
{
  return (sl_panel_cursor_get_selection (self->cursor)->displays & SL_DISPLAY_BIT (display)) != 0;
}

void
sl_key_grid_cancel_drag (SlKeyGrid *self)
{
  self->grabbed = self->landing = 0;
  self->is_dragging = self->is_sweeping = FALSE;
  mark_landings (self, 0);
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
  sl_key_grid_hold (self, 0);
}

static void
on_drag_begin (GtkGestureDrag *gesture, double x, double y, SlKeyGrid *self)
{
  GdkModifierType modifiers = gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  guint display = sl_key_grid_pick (self, x, y);

  if (display != 0 && display == self->typed)
    return;

  sl_key_grid_stop_typing (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (display == 0)
    return;

  if (sl_panel_cursor_is_pressing (self->cursor))
    {
      sl_key_grid_select_only (self, display);
      sl_key_grid_hold (self, display);
    }
  else if (modifiers & GDK_SHIFT_MASK)
    sl_key_grid_extend_to (self, display);
  else if (modifiers & GDK_CONTROL_MASK)
    sl_key_grid_toggle (self, display);
  else
    {
      self->grabbed = display;
      self->is_sweeping = sl_panel_cursor_get_key_on (self->cursor, display) == NULL;
      if (self->is_sweeping || !is_selected (self, display))
        sl_key_grid_select_only (self, display);
    }
}

static void
on_drag_update (GtkGestureDrag *gesture, double dx, double dy, SlKeyGrid *self)
{
  SlDisplaySet landings = 0;
  guint display;
  double x;
  double y;

  if (self->grabbed == 0 ||
      (!self->is_dragging && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy)))
    return;

  self->is_dragging = TRUE;
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  display = sl_key_grid_pick (self, x + dx, y + dy);
  if (self->is_sweeping)
    {
      if (display != 0)
        sl_key_grid_extend_to (self, display);
      return;
    }

  if (display != 0)
    landings = sl_project_shift_pushbuttons (sl_panel_cursor_get_project (self->cursor),
                                             sl_panel_cursor_get_selection (self->cursor)->displays,
                                             self->grabbed, display);
  self->landing = landings != 0 ? display : 0;
  mark_landings (self, landings);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), display != 0 && landings == 0 ? "no-drop" : "grabbing");
}

static void
on_drag_end (GtkGestureDrag *gesture, double dx, double dy, SlKeyGrid *self)
{
  guint grabbed = self->grabbed;
  guint landing = self->landing;
  gboolean was_click = grabbed != 0 && !self->is_dragging;

  sl_key_grid_cancel_drag (self);
  if (was_click)
    sl_key_grid_select_only (self, grabbed);
  else if (grabbed != 0 && landing != 0)
    sl_key_grid_move_selection (self, grabbed, landing);
}

static void
on_released (GtkGestureClick *gesture, int n_presses, double x, double y, SlKeyGrid *self)
{
  guint button = gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture));
  guint display = sl_key_grid_pick (self, x, y);

  if (display == 0 || display == self->typed || sl_panel_cursor_is_pressing (self->cursor))
    return;

  if (button == GDK_BUTTON_PRIMARY && n_presses == 2)
    sl_key_grid_start_typing (self);
  if (button != GDK_BUTTON_SECONDARY)
    return;

  if (!is_selected (self, display))
    sl_key_grid_select_only (self, display);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  sl_key_grid_open_menu (self, &(GdkRectangle){ (int) x, (int) y, 1, 1 });
}

static GdkDragAction
on_drop_motion (SlKeyGrid *self, double x, double y)
{
  guint display = sl_key_grid_pick (self, x, y);

  mark_landings (self, SL_DISPLAY_BIT (display));
  return display != 0 ? GDK_ACTION_COPY : 0;
}

static void
on_drop_leave (SlKeyGrid *self)
{
  mark_landings (self, 0);
}

static gboolean
on_drop (SlKeyGrid *self, const GValue *value, double x, double y)
{
  guint display = sl_key_grid_pick (self, x, y);

  mark_landings (self, 0);
  if (display == 0)
    return FALSE;

  sl_panel_cursor_set_pressing (self->cursor, FALSE);
  sl_key_grid_select_only (self, display);
  sl_panel_view_take_files (SL_PANEL_VIEW (self), g_value_get_boxed (value));
  return TRUE;
}

void
sl_key_grid_init_pointer (SlKeyGrid *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (sl_key_grid_cancel_drag), self);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (drop, "motion", G_CALLBACK (on_drop_motion), self);
  g_signal_connect_swapped (drop, "leave", G_CALLBACK (on_drop_leave), self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);

  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
}
