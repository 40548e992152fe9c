/* The keys of the menu editor's tree. They come before those of a label's entry, unless an input method is in
 * the middle of a word. */
#include "widgets/parts/menu/sl-menu-tree-private.h"

#include <glib/gi18n.h>

static const struct
{
  const char *keys;
  const char *action;
} commands[] = {
  { "Tab|KP_Tab|<Alt>Right", "outline.indent" },
  { "<Shift>Tab|<Shift>ISO_Left_Tab|<Alt>Left", "outline.outdent" },
  { "<Alt>Up", "outline.move-up" },
  { "<Alt>Down", "outline.move-down" },
  { "<Control><Shift>Delete", "outline.delete" },
  { "<Alt>Return|<Alt>KP_Enter", "outline.show-details" },
  { "<Control>e", "outline.choose-icon" },
  { "<Control>d", "outline.make-default" },
};

static GtkEditable *
get_label (SlMenuTree *self)
{
  return sl_menu_row_get_label (sl_menu_tree_get_row (self, sl_outliner_get_current (self->outliner)));
}

static gboolean
is_empty (SlMenuTree *self)
{
  return *gtk_editable_get_text (get_label (self)) == '\0';
}

static gboolean
go_by (SlMenuTree *self, int n_lines)
{
  int line = (int) sl_outliner_get_current (self->outliner) + n_lines;

  sl_outliner_set_current (self->outliner,
                           CLAMP (line, 0, (int) sl_outliner_get_n_lines (self->outliner) - 1));
  return TRUE;
}

static gboolean
go_by_lines (GtkWidget *widget, GVariant *n_lines, gpointer user_data)
{
  return go_by (SL_MENU_TREE (widget), g_variant_get_int32 (n_lines));
}

static gboolean
go_by_pages (GtkWidget *widget, GVariant *n_pages, gpointer user_data)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  int n_in_view = (int) gtk_adjustment_get_page_size (self->adjustment) / SL_MENU_ROW_HEIGHT;

  return go_by (self, g_variant_get_int32 (n_pages) * MAX (n_in_view - 1, 1));
}

static gboolean
fold (GtkWidget *widget, GVariant *is_folded, gpointer user_data)
{
  sl_outliner_set_folded (SL_MENU_TREE (widget)->outliner, g_variant_get_int32 (is_folded));
  return TRUE;
}

static gboolean
add (GtkWidget *widget, GVariant *argument, gpointer user_data)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  gboolean is_at_start = gtk_editable_get_position (get_label (self)) == 0;

  sl_outliner_add (self->outliner, is_at_start && !is_empty (self));
  return TRUE;
}

/* A key that is held down must not take a whole list with it. */
static gboolean
remove_if_empty (GtkWidget *widget, GVariant *argument, gpointer user_data)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  const SlMenu *menu = sl_page_get_menu (sl_outliner_get_card (self->outliner));
  int position = sl_outliner_get_position (self->outliner);

  if (!is_empty (self))
    return FALSE;

  if (position >= 0 && sl_menu_get_end (menu, position) > (guint) position + 1)
    sl_outliner_refuse (self->outliner,
                        _ ("It has lines under it. Ctrl+Shift+Delete deletes them along with it"));
  else
    sl_outliner_remove (self->outliner);
  return TRUE;
}

static gboolean
cancel_drag (GtkWidget *widget, GVariant *argument, gpointer user_data)
{
  if (!SL_MENU_TREE (widget)->drag.has_begun)
    return FALSE;

  sl_menu_tree_cancel_drag (SL_MENU_TREE (widget));
  return TRUE;
}

static const struct
{
  const char *keys;
  GtkShortcutFunc run;
  int argument;
} handlers[] = {
  { "Up|KP_Up", go_by_lines, -1 },
  { "Down|KP_Down", go_by_lines, 1 },
  { "Page_Up", go_by_pages, -1 },
  { "Page_Down", go_by_pages, 1 },
  { "<Control>Home", go_by_lines, -G_MAXINT / 2 },
  { "<Control>End", go_by_lines, G_MAXINT / 2 },
  { "<Control>Up", fold, TRUE },
  { "<Control>Down", fold, FALSE },
  { "Return|KP_Enter|ISO_Enter", add },
  { "BackSpace|Delete", remove_if_empty },
  { "Escape", cancel_drag },
};

/* Also when the action is disabled, or Tab would leave the tree. */
static gboolean
activate (GtkWidget *widget, GVariant *action, gpointer user_data)
{
  gtk_widget_activate_action (widget, g_variant_get_string (action, NULL), NULL);
  return TRUE;
}

static void
add_shortcut (SlMenuTree *self, const char *keys, GtkShortcutFunc run, GVariant *argument)
{
  GtkShortcut *shortcut =
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys), gtk_callback_action_new (run, NULL, NULL));

  gtk_shortcut_set_arguments (shortcut, argument);
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (self->keys), shortcut);
}

void
sl_menu_tree_init_keys (SlMenuTree *self)
{
  self->keys = gtk_shortcut_controller_new ();
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    add_shortcut (self, commands[i].keys, activate, g_variant_new_string (commands[i].action));
  for (guint i = 0; i < G_N_ELEMENTS (handlers); i++)
    add_shortcut (self, handlers[i].keys, handlers[i].run, g_variant_new_int32 (handlers[i].argument));

  gtk_event_controller_set_propagation_phase (self->keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), self->keys);
}

static void
on_preedit_changed (SlMenuTree *self, const char *preedit)
{
  gtk_event_controller_set_propagation_phase (self->keys,
                                              *preedit != '\0' ? GTK_PHASE_NONE : GTK_PHASE_CAPTURE);
}

void
sl_menu_tree_yield_to_input_method (SlMenuTree *self, SlMenuRow *row)
{
  g_signal_connect_object (gtk_editable_get_delegate (sl_menu_row_get_label (row)), "preedit-changed",
                           G_CALLBACK (on_preedit_changed), self, G_CONNECT_SWAPPED);
}
