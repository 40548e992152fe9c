/* The keyboard in the grid of keys. It works like a spreadsheet: any character starts a label. */
#include "widgets/parts/panel/sl-key-grid-private.h"

static const struct
{
  const char *keys;
  const char *action;
} shortcuts[] = {
  { "<Control>x", "panel.cut" },
  { "<Control>c", "panel.copy" },
  { "<Control>v", "panel.paste" },
  { "<Control>a", "panel.select-all" },
  { "<Control>g", "panel.make-group" },
  { "Delete|KP_Delete|BackSpace", "panel.delete" },
  { "F2", "panel.rename" },
};

static gboolean
is_tab (guint keyval)
{
  return keyval == GDK_KEY_Tab || keyval == GDK_KEY_KP_Tab || keyval == GDK_KEY_ISO_Left_Tab;
}

static gboolean
is_return (guint keyval)
{
  return keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_ISO_Enter;
}

static gboolean
starts_text (guint keyval)
{
  gboolean is_dead_key = keyval >= GDK_KEY_dead_grave && keyval <= GDK_KEY_dead_greek;

  return g_unichar_isgraph (gdk_keyval_to_unicode (keyval)) || is_dead_key || keyval == GDK_KEY_Multi_key;
}

/* Past either end, the focus leaves the grid. */
static gboolean
go_on (SlKeyGrid *self, gboolean is_backward)
{
  guint display = sl_panel_cursor_get_display (self->cursor) + (is_backward ? -1 : 1);

  sl_key_grid_stop_typing (self);
  if (sl_kit_get_pushbutton (self->kit, display) == NULL)
    return GDK_EVENT_PROPAGATE;

  sl_key_grid_select_only (self, display);
  return GDK_EVENT_STOP;
}

/* Whether @keyval leads anywhere. @display is 0 if that is off the keys. */
static gboolean
find_destination (SlKeyGrid *self, guint keyval, guint *display)
{
  SlKeyPlace place = self->places[sl_panel_cursor_get_display (self->cursor)];

  if (keyval == GDK_KEY_Home || keyval == GDK_KEY_End)
    {
      *display = keyval == GDK_KEY_Home ? 1 : self->kit->displays[self->kit->n_displays - 1].number;
      return TRUE;
    }

  if (keyval == GDK_KEY_Left || keyval == GDK_KEY_Right)
    place.column += keyval == GDK_KEY_Left ? -1 : 1;
  else if (keyval == GDK_KEY_Up || keyval == GDK_KEY_Down)
    place.row += keyval == GDK_KEY_Up ? -1 : 1;
  else
    return FALSE;

  *display = sl_project_find_pushbutton_at (sl_panel_cursor_get_project (self->cursor), place);
  return TRUE;
}

static void
go_to (SlKeyGrid *self, guint display, GdkModifierType modifiers)
{
  if (sl_panel_cursor_is_pressing (self->cursor) || modifiers == 0)
    sl_key_grid_select_only (self, display);
  else if (modifiers & GDK_ALT_MASK)
    sl_key_grid_move_selection (self, sl_panel_cursor_get_display (self->cursor), display);
  else if (modifiers & GDK_SHIFT_MASK)
    sl_key_grid_extend_to (self, display);
  else
    sl_panel_cursor_select (self->cursor, sl_panel_cursor_get_selection (self->cursor)->displays, display);
}

static gboolean
on_key_while_typing (SlKeyGrid *self, guint keyval)
{
  guint display;

  if (keyval == GDK_KEY_Escape)
    {
      sl_key_grid_cancel_typing (self);
      return GDK_EVENT_STOP;
    }
  if (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;

  sl_key_grid_stop_typing (self);
  if (find_destination (self, keyval, &display) && display != 0)
    sl_key_grid_select_only (self, display);
  return GDK_EVENT_STOP;
}

static gboolean
on_key_while_editing (SlKeyGrid *self, GtkEventControllerKey *controller, guint keyval,
                      GdkModifierType modifiers)
{
  guint display = sl_panel_cursor_get_display (self->cursor);
  GtkAllocation cell;

  if (keyval == GDK_KEY_space && modifiers == GDK_CONTROL_MASK)
    sl_key_grid_toggle (self, display);
  else if (keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    {
      gtk_widget_get_allocation (GTK_WIDGET (self->cells[display]), &cell);
      sl_key_grid_open_menu (self, &cell);
    }
  else if ((modifiers & ~GDK_SHIFT_MASK) == 0 && (is_return (keyval) || starts_text (keyval)))
    {
      sl_key_grid_start_typing (self);
      if (!is_return (keyval))
        gtk_event_controller_key_forward (controller, GTK_WIDGET (gtk_editable_get_delegate (
                                                          sl_key_cell_get_entry (self->cells[display]))));
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
has_focus_on_key (SlKeyGrid *self)
{
  return SL_IS_KEY_CELL (gtk_widget_get_focus_child (GTK_WIDGET (self)));
}

static gboolean
on_key_pressed (GtkEventControllerKey *controller, guint keyval, guint code, GdkModifierType state,
                SlKeyGrid *self)
{
  GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();
  guint display;

  if (!has_focus_on_key (self))
    return GDK_EVENT_PROPAGATE;

  if (is_tab (keyval) && (modifiers & ~GDK_SHIFT_MASK) == 0)
    return go_on (self, modifiers != 0);
  if (self->typed != 0)
    return on_key_while_typing (self, keyval);
  if (keyval == GDK_KEY_Escape && self->is_dragging)
    {
      sl_key_grid_cancel_drag (self);
      return GDK_EVENT_STOP;
    }
  if (find_destination (self, keyval, &display))
    {
      if (display != 0)
        go_to (self, display, modifiers);
      return GDK_EVENT_STOP;
    }

  if (!sl_panel_cursor_is_pressing (self->cursor))
    return on_key_while_editing (self, controller, keyval, modifiers);
  if (keyval != GDK_KEY_space && !is_return (keyval))
    return GDK_EVENT_PROPAGATE;

  sl_key_grid_hold (self, sl_panel_cursor_get_display (self->cursor));
  return GDK_EVENT_STOP;
}

static void
let_go (SlKeyGrid *self)
{
  sl_key_grid_hold (self, 0);
}

void
sl_key_grid_init_keyboard (SlKeyGrid *self)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (controller),
        gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                          gtk_named_action_new (shortcuts[i].action)));

  /* The entry's own bindings take the arrows that leave it. */
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (let_go), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (let_go), self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
