/* Typing a label on its key. Each keystroke is stored at once, and together they are one step. */
#include "project/model/sl-text.h"
#include "widgets/parts/panel/sl-key-grid-private.h"

static GtkEditable *
get_entry (SlKeyGrid *self)
{
  return sl_key_cell_get_entry (self->cells[self->typed]);
}

static SlHistory *
get_history (SlKeyGrid *self)
{
  return sl_document_get_history (sl_panel_cursor_get_document (self->cursor));
}

void
sl_key_grid_start_typing (SlKeyGrid *self)
{
  guint display = sl_panel_cursor_get_display (self->cursor);
  const SlPanelKey *key = sl_panel_cursor_get_key_on (self->cursor, display);
  SlKeyCell *cell = self->cells[display];

  if (cell == NULL || self->typed != 0)
    return;

  sl_key_grid_select_only (self, display);
  sl_history_break_gesture (get_history (self));

  gtk_editable_set_text (sl_key_cell_get_entry (cell), key != NULL ? key->look.label : "");
  sl_key_cell_set_typing (cell, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (sl_key_cell_get_entry (cell)));
  self->typed = display;
  self->typed_bank = sl_panel_cursor_get_selection (self->cursor)->bank;
  self->has_typed = FALSE;
}

static void
close_entry (SlKeyGrid *self)
{
  SlKeyCell *cell = self->cells[self->typed];

  self->typed = 0;
  sl_key_cell_set_typing (cell, FALSE);
}

void
sl_key_grid_stop_typing (SlKeyGrid *self)
{
  SlKeyCell *cell = self->cells[self->typed];

  if (cell == NULL)
    return;

  self->typed = 0;
  gtk_widget_grab_focus (GTK_WIDGET (cell));
  sl_key_cell_set_typing (cell, FALSE);
}

void
sl_key_grid_cancel_typing (SlKeyGrid *self)
{
  sl_key_grid_stop_typing (self);
  if (self->has_typed)
    sl_history_undo (get_history (self));
}

void
sl_key_grid_check_typing (SlKeyGrid *self)
{
  const SlKeySelection *selection = sl_panel_cursor_get_selection (self->cursor);
  g_autofree char *label = NULL;
  const SlPanelKey *key;

  if (self->typed == 0)
    return;

  key = sl_panel_cursor_get_key_on (self->cursor, self->typed);
  label = sl_text_make_savable (gtk_editable_get_text (get_entry (self)));
  if (selection->displays != SL_DISPLAY_BIT (self->typed) || selection->bank != self->typed_bank ||
      sl_panel_cursor_is_pressing (self->cursor) || !g_str_equal (key != NULL ? key->look.label : "", label))
    sl_key_grid_stop_typing (self);
}

static void
on_changed (SlKeyGrid *self, GtkEditable *entry)
{
  if (self->typed == 0)
    return;

  self->has_typed = TRUE;
  sl_panel_cursor_set_label (self->cursor, SL_WHOLE_KEY, gtk_editable_get_text (entry), entry);
}

static void
on_insert_text (GtkEditable *text, const char *inserted, int size, int *position, SlKeyGrid *self)
{
  g_autofree char *problem = sl_check_text_length (g_utf8_strlen (gtk_editable_get_text (text), -1) +
                                                   g_utf8_strlen (inserted, size));

  if (problem == NULL)
    return;

  g_signal_stop_emission_by_name (text, "insert-text");
  sl_document_notify_user (sl_panel_cursor_get_document (self->cursor), "%s", problem);
}

static void
on_leave (SlKeyGrid *self)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));

  /* The entry stays while another window has the focus. */
  if (self->typed != 0 && window != NULL && gtk_window_is_active (GTK_WINDOW (window)))
    close_entry (self);
}

void
sl_key_grid_watch_entry (SlKeyGrid *self, SlKeyCell *cell)
{
  GtkEditable *entry = sl_key_cell_get_entry (cell);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (entry, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (sl_key_grid_stop_typing), self);
  g_signal_connect (gtk_editable_get_delegate (entry), "insert-text", G_CALLBACK (on_insert_text), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (entry), focus);
}
