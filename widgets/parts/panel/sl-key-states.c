/* Every state of the selected key, and the buttons that change a cycle's choices. */
#include "widgets/parts/panel/sl-key-states.h"

#include "widgets/inspector/sl-page-fields.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkListBoxRow *widget;
  SlPixelView *picture;
  GtkLabel *caption;
  GtkEditable *entry;
} Row;

struct _SlKeyStates
{
  SlPanelView parent_instance;

  GtkListBox *list;
  GtkWidget *choice_buttons;

  GArray *rows;
  /* The state of the first row. */
  int first_state;
};

G_DEFINE_FINAL_TYPE (SlKeyStates, sl_key_states, SL_TYPE_PANEL_VIEW)

static SlPanelCursor *
get_cursor (SlKeyStates *self)
{
  return sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
}

static const Row *
get_row (SlKeyStates *self, int state)
{
  return &g_array_index (self->rows, Row, state - self->first_state);
}

static int
find_state (SlKeyStates *self, GtkWidget *inside_row)
{
  GtkWidget *row = gtk_widget_get_ancestor (inside_row, GTK_TYPE_LIST_BOX_ROW);

  return self->first_state + gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (row));
}

void
sl_key_states_focus_label (SlKeyStates *self, int state)
{
  gtk_widget_grab_focus (GTK_WIDGET (get_row (self, state)->entry));
}

static void
on_row_selected (SlKeyStates *self, GtkWidget *row)
{
  if (row != NULL)
    sl_panel_cursor_set_state (get_cursor (self), find_state (self, row));
}

static void
on_entry_entered (SlKeyStates *self, GtkEventController *focus)
{
  on_row_selected (self, gtk_event_controller_get_widget (focus));
}

static void
on_label_changed (SlKeyStates *self, GtkEditable *entry)
{
  if (sl_field_is_valid (entry) && sl_field_is_edited (entry))
    sl_panel_cursor_set_label (get_cursor (self), find_state (self, GTK_WIDGET (entry)),
                               gtk_editable_get_text (entry), entry);
}

static void
on_label_activated (SlKeyStates *self, GtkWidget *entry)
{
  int next = find_state (self, entry) + 1;

  if (next - self->first_state < (int) self->rows->len)
    sl_key_states_focus_label (self, next);
  else
    gtk_widget_activate_action (entry, "editor.focus-canvas", NULL);
}

static void
add_row (SlKeyStates *self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SL_UI_RESOURCE ("sl-key-state-row"));
  Row row = { GTK_LIST_BOX_ROW (gtk_builder_get_object (builder, "row")),
              SL_PIXEL_VIEW (sl_pixel_view_new (1)), GTK_LABEL (gtk_builder_get_object (builder, "caption")),
              GTK_EDITABLE (gtk_builder_get_object (builder, "entry")) };
  GtkEventController *focus = gtk_event_controller_focus_new ();

  gtk_box_prepend (GTK_BOX (gtk_list_box_row_get_child (row.widget)), GTK_WIDGET (row.picture));
  sl_field_set_up (row.entry, &sl_page_name_rules, GTK_WIDGET (self));
  g_signal_connect_swapped (row.entry, "changed", G_CALLBACK (on_label_changed), self);
  g_signal_connect_swapped (row.entry, "activate", G_CALLBACK (on_label_activated), self);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (on_entry_entered), self);
  gtk_widget_add_controller (GTK_WIDGET (row.entry), focus);
  gtk_list_box_append (self->list, GTK_WIDGET (row.widget));
  g_array_append_val (self->rows, row);
}

static void
remove_row (SlKeyStates *self)
{
  GtkListBoxRow *last = g_array_index (self->rows, Row, self->rows->len - 1).widget;

  g_array_set_size (self->rows, self->rows->len - 1);
  gtk_list_box_remove (self->list, GTK_WIDGET (last));
}

static char *
name_state (const SlPanelKey *key, int state)
{
  if (state == SL_WHOLE_KEY)
    return g_strdup (_ ("All"));
  if (key->type == SL_KEY_CYCLE)
    return g_strdup_printf (_ ("Choice %d"), state + 1);
  return g_strdup (sl_panel_key_count_states (key) > 1 ? sl_panel_key_get_state_label (key, state)
                                                       : _ ("Label"));
}

static void
show_row (SlKeyStates *self, const SlPanelKey *key, int state, gboolean is_alone)
{
  const Row *row = get_row (self, state);
  const char *label = sl_panel_key_get_look_in (key, state)->label;
  g_autofree char *name = name_state (key, state);

  sl_pixel_view_show_key (row->picture, get_cursor (self), key->display, key, state);
  if (!g_str_equal (gtk_label_get_text (row->caption), name))
    {
      gtk_label_set_text (row->caption, name);
      sl_widget_set_accessible_name (GTK_WIDGET (row->widget), name);
      sl_widget_set_accessible_name (GTK_WIDGET (row->entry), name);
    }

  /* The entries lead the focus through the rows, where there are any. */
  gtk_widget_set_visible (GTK_WIDGET (row->entry), is_alone);
  gtk_widget_set_focusable (GTK_WIDGET (row->widget), !is_alone);
  gtk_entry_set_placeholder_text (GTK_ENTRY (row->entry), label == NULL ? key->look.label : "");
  sl_field_show (row->entry, label != NULL ? label : "");
}

static void
sl_key_states_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyStates *self = SL_KEY_STATES (view);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  gboolean is_alone = sl_panel_cursor_count_keys (cursor) == 1;
  int chosen = sl_panel_cursor_get_state (cursor);
  int n_states;

  if (key == NULL)
    return;

  n_states = (int) (key->type == SL_KEY_CYCLE ? key->choices->len : sl_panel_key_count_states (key));
  self->first_state = key->type == SL_KEY_CYCLE ? SL_WHOLE_KEY : 0;
  while ((int) self->rows->len > n_states - self->first_state)
    remove_row (self);
  while ((int) self->rows->len < n_states - self->first_state)
    add_row (self);
  for (int state = self->first_state; state < n_states; state++)
    show_row (self, key, state, is_alone);
  gtk_list_box_select_row (self->list, get_row (self, MIN (chosen, n_states - 1))->widget);

  gtk_widget_set_visible (self->choice_buttons, key->type == SL_KEY_CYCLE && is_alone);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "choice.remove", chosen >= 0 && n_states > 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "choice.raise", chosen > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "choice.lower", chosen >= 0 && chosen < n_states - 1);
}

static void
add_choice (GtkWidget *widget, const char *action, GVariant *parameter)
{
  SlKeyStates *self = SL_KEY_STATES (widget);
  SlPanelKey *key = sl_panel_cursor_begin_on_key (get_cursor (self), _ ("Add Choice"));
  int state;

  if (key == NULL)
    return;

  state = (int) key->choices->len;
  sl_panel_key_add_next_choice (key);
  sl_panel_cursor_mark_new (get_cursor (self), sl_panel_cursor_get_page_id (get_cursor (self), key, state));
  sl_panel_cursor_end (get_cursor (self));
  sl_key_states_focus_label (self, state);
}

static void
remove_choice (GtkWidget *widget, const char *action, GVariant *parameter)
{
  SlPanelCursor *cursor = get_cursor (SL_KEY_STATES (widget));
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Remove Choice"));

  if (project == NULL)
    return;

  sl_project_remove_choice (project, sl_panel_cursor_get_card (cursor)->id,
                            sl_panel_cursor_get_key (cursor)->id, sl_panel_cursor_get_state (cursor));
  sl_panel_cursor_end (cursor);
}

static void
move_choice (GtkWidget *widget, const char *action, GVariant *parameter)
{
  SlPanelCursor *cursor = get_cursor (SL_KEY_STATES (widget));
  SlPanelKey *key = sl_panel_cursor_begin_on_key (cursor, _ ("Move Choice"));
  int from = sl_panel_cursor_get_state (cursor);
  int to = g_str_equal (action, "choice.raise") ? from - 1 : from + 1;

  if (key == NULL)
    return;

  sl_panel_key_move_choice (key, from, to);
  sl_panel_cursor_end (cursor);
  sl_panel_cursor_set_state (cursor, to);
}

static void
sl_key_states_finalize (GObject *object)
{
  g_array_unref (SL_KEY_STATES (object)->rows);

  G_OBJECT_CLASS (sl_key_states_parent_class)->finalize (object);
}

static void
sl_key_states_class_init (SlKeyStatesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_key_states_finalize;
  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_states_update;

  gtk_widget_class_install_action (widget_class, "choice.add", NULL, add_choice);
  gtk_widget_class_install_action (widget_class, "choice.remove", NULL, remove_choice);
  gtk_widget_class_install_action (widget_class, "choice.raise", NULL, move_choice);
  gtk_widget_class_install_action (widget_class, "choice.lower", NULL, move_choice);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-key-states"));
  gtk_widget_class_bind_template_child (widget_class, SlKeyStates, list);
  gtk_widget_class_bind_template_child (widget_class, SlKeyStates, choice_buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
sl_key_states_init (SlKeyStates *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  gtk_widget_init_template (GTK_WIDGET (self));
}
