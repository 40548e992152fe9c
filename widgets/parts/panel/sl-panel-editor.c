/* Puts the panel editor together, and says what is wrong with the panel as a whole. */
#include "widgets/parts/panel/sl-panel-editor.h"

#include "widgets/parts/panel/sl-bank-tabs.h"
#include "widgets/parts/panel/sl-key-inspector.h"
#include "widgets/parts/panel/sl-panel-actions.h"
#include "widgets/style/sl-style-pane.h"

#include <glib/gi18n.h>

struct _SlPanelEditor
{
  SlPartEditor parent_instance;

  SlKeyGrid *grid;
  GtkWidget *notice;
  GtkLabel *notice_label;
  GtkWidget *stray_buttons;
  GtkLabel *hint;
  GtkWidget *tools;
  GtkToggleButton *style_button;
  GtkStack *sidebar;
  GtkWidget *key_page;
  GtkScrolledWindow *style_page;

  SlPanelCursor *cursor;
  GSimpleActionGroup *actions;
};

G_DEFINE_FINAL_TYPE (SlPanelEditor, sl_panel_editor, SL_TYPE_PART_EDITOR)

static const char *
choose_hint (SlPanelCursor *cursor)
{
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);

  if (panel->keys->len == 0)
    return _ ("Type a label for each key, with Tab between them. Or paste a table of labels.");
  if (panel->banks->len > 1)
    return _ ("Without a host program, the controller enters a bank at its defaults each time.");
  if (sl_panel_cursor_is_pressing (cursor))
    return _ ("Press the keys to try them.");
  return _ ("Drag a key to move it. Select several with Shift or Ctrl.");
}

/* That a panel is empty needs no saying here. */
static void
on_cursor_changed (SlPanelEditor *self, SlPanelCursor *cursor)
{
  const SlPanelKey *stray = sl_panel_cursor_find_stray_key (cursor);
  const SlProblem *problem = sl_panel_cursor_find_problem (cursor, stray);
  gboolean has_notice = problem != NULL && !g_str_equal (problem->code, "empty-panel");

  gtk_widget_set_visible (self->notice, has_notice);
  gtk_widget_set_visible (self->stray_buttons, stray != NULL);
  if (has_notice)
    sl_label_show (self->notice_label, problem->message);
  sl_label_show (self->hint, choose_hint (cursor));
}

/* The gallery draws every style at each edit, so it is made only while it is wanted. */
static void
on_style_toggled (SlPanelEditor *self)
{
  GtkWidget *pane = NULL;

  if (gtk_toggle_button_get_active (self->style_button))
    pane = g_object_new (SL_TYPE_STYLE_PANE, "margin-start", 12, "margin-end", 12, "margin-top", 12,
                         "margin-bottom", 12, NULL);

  gtk_scrolled_window_set_child (self->style_page, pane);
  if (pane != NULL)
    sl_document_view_bind_all (pane, sl_document_view_get_document (SL_DOCUMENT_VIEW (self)));
  gtk_stack_set_visible_child (self->sidebar, pane != NULL ? GTK_WIDGET (self->style_page) : self->key_page);
}

static void
sl_panel_editor_bound (SlDocumentView *view, SlDocument *document)
{
  SlPanelEditor *self = SL_PANEL_EDITOR (view);

  SL_DOCUMENT_VIEW_CLASS (sl_panel_editor_parent_class)->bound (view, document);

  self->cursor = sl_panel_cursor_new (document);
  sl_panel_view_bind_all (GTK_WIDGET (self), self->cursor);
  sl_panel_view_bind_all (GTK_WIDGET (self->sidebar), self->cursor);
  g_signal_connect_object (self->cursor, "changed", G_CALLBACK (on_cursor_changed), self, G_CONNECT_SWAPPED);
  sl_panel_actions_add (G_ACTION_MAP (self->actions), self->grid);
}

static void
sl_panel_editor_show_card (SlPartEditor *editor, const SlPage *card)
{
  sl_panel_cursor_follow (SL_PANEL_EDITOR (editor)->cursor, card);
}

static void
sl_panel_editor_go_to (SlPartEditor *editor, const char *page_id)
{
  sl_panel_cursor_go_to (SL_PANEL_EDITOR (editor)->cursor, page_id);
  gtk_widget_grab_focus (GTK_WIDGET (editor));
}

static gboolean
sl_panel_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_PANEL_EDITOR (widget)->grid));
}

static void
sl_panel_editor_dispose (GObject *object)
{
  g_clear_object (&SL_PANEL_EDITOR (object)->cursor);
  g_clear_object (&SL_PANEL_EDITOR (object)->actions);

  G_OBJECT_CLASS (sl_panel_editor_parent_class)->dispose (object);
}

static void
sl_panel_editor_class_init (SlPanelEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_panel_editor_dispose;
  widget_class->grab_focus = sl_panel_editor_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_panel_editor_bound;
  SL_PART_EDITOR_CLASS (klass)->kind = &sl_panel_kind;
  SL_PART_EDITOR_CLASS (klass)->show_card = sl_panel_editor_show_card;
  SL_PART_EDITOR_CLASS (klass)->go_to = sl_panel_editor_go_to;

  g_type_ensure (SL_TYPE_BANK_TABS);
  g_type_ensure (SL_TYPE_KEY_GRID);
  g_type_ensure (SL_TYPE_KEY_INSPECTOR);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-panel-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, grid);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, notice);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, notice_label);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, stray_buttons);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, hint);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, tools);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, style_button);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, sidebar);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, key_page);
  gtk_widget_class_bind_template_child (widget_class, SlPanelEditor, style_page);
  gtk_widget_class_bind_template_callback (widget_class, on_style_toggled);
}

static void
sl_panel_editor_init (SlPanelEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_part_editor_set_tools (SL_PART_EDITOR (self), self->tools);
  sl_part_editor_set_sidebar (SL_PART_EDITOR (self), GTK_WIDGET (self->sidebar));

  /* GTK 4.8 hides a group from the controls that were in a window before it was inserted. */
  self->actions = g_simple_action_group_new ();
  gtk_widget_insert_action_group (GTK_WIDGET (self), "panel", G_ACTION_GROUP (self->actions));
  gtk_widget_insert_action_group (self->tools, "panel", G_ACTION_GROUP (self->actions));
  gtk_widget_insert_action_group (GTK_WIDGET (self->sidebar), "panel", G_ACTION_GROUP (self->actions));
}
