/* The editor of a menu. It offers the actions "outline.*", which are about the current line. */
#include "widgets/parts/menu/sl-menu-editor.h"

#include "widgets/parts/menu/sl-item-popover.h"
#include "widgets/parts/menu/sl-item-words.h"
#include "widgets/parts/menu/sl-menu-settings.h"
#include "widgets/parts/menu/sl-menu-tree.h"
#include "widgets/picture/sl-icon-popover.h"
#include "widgets/style/sl-style-pane.h"

#include <glib/gi18n.h>

struct _SlMenuEditor
{
  SlPartEditor parent_instance;

  GtkScrolledWindow *scroller;
  SlMenuTree *tree;
  GtkWidget *message_bar;
  GtkLabel *message;
  GtkWidget *tools;
  GtkWidget *sidebar;

  SlOutliner *outliner;
  GSimpleActionGroup *actions;
  /* Made when they are first needed. */
  GtkWidget *icon_popover;
  GtkWidget *item_popover;
};

G_DEFINE_FINAL_TYPE (SlMenuEditor, sl_menu_editor, SL_TYPE_PART_EDITOR)

static const SlPage *
get_card (SlMenuEditor *self)
{
  return sl_outliner_get_card (self->outliner);
}

static SlMenuRow *
get_current_row (SlMenuEditor *self)
{
  return sl_menu_tree_get_row (self->tree, sl_outliner_get_current (self->outliner));
}

/* Beside the row, where it fits on a small screen whichever row that is. */
static void
pop_up (SlMenuEditor *self, GtkWidget *popover, GtkWidget *button)
{
  int last_y = gtk_widget_get_height (GTK_WIDGET (self->scroller)) - SL_MENU_ROW_HEIGHT;
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, 1, 1);
  GdkRectangle target;

  if (!gtk_widget_compute_bounds (button, GTK_WIDGET (self), &bounds))
    return;

  target = (GdkRectangle){ (int) bounds.origin.x, CLAMP ((int) bounds.origin.y, 0, last_y),
                           MAX ((int) bounds.size.width, 1), MAX ((int) bounds.size.height, 1) };
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &target);
  gtk_popover_popup (GTK_POPOVER (popover));
}

static void
on_popover_closed (SlMenuEditor *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static GtkWidget *
adopt_popover (SlMenuEditor *self, GtkPopover *popover, GtkPositionType side)
{
  gtk_popover_set_position (popover, side);
  gtk_widget_set_parent (GTK_WIDGET (popover), GTK_WIDGET (self));
  g_signal_connect_swapped (popover, "closed", G_CALLBACK (on_popover_closed), self);
  return GTK_WIDGET (popover);
}

static void
on_icon_chosen (SlMenuEditor *self, const char *icon)
{
  const SlMenuItem *item = sl_outliner_get_item (self->outliner);

  if (item == NULL || item->icon == icon)
    return;

  sl_outliner_edit_item (self->outliner, sl_outliner_begin (self->outliner, _ ("Change Icon")))->icon = icon;
  sl_outliner_end (self->outliner, NULL);
}

static void
choose_icon (SlMenuEditor *self)
{
  if (self->icon_popover == NULL)
    {
      self->icon_popover = adopt_popover (self, g_object_new (SL_TYPE_ICON_POPOVER, NULL), GTK_POS_RIGHT);
      g_signal_connect_swapped (self->icon_popover, "chosen", G_CALLBACK (on_icon_chosen), self);
    }

  sl_icon_popover_set_offers_none (SL_ICON_POPOVER (self->icon_popover),
                                   sl_outliner_get_item (self->outliner)->icon != NULL);
  pop_up (self, self->icon_popover, sl_menu_row_get_icon_button (get_current_row (self)));
}

static void
show_details (SlMenuEditor *self)
{
  if (self->item_popover == NULL)
    self->item_popover =
        adopt_popover (self, GTK_POPOVER (sl_item_popover_new (self->outliner)), GTK_POS_LEFT);
  pop_up (self, self->item_popover, sl_menu_row_get_details_button (get_current_row (self)));
}

static void
make_default (SlMenuEditor *self)
{
  const SlMenu *menu = sl_page_get_menu (get_card (self));
  guint position = sl_outliner_get_position (self->outliner);
  SlProject *project;

  if (sl_menu_is_default_choice (menu, position))
    return;

  project = sl_outliner_begin (self->outliner, _ ("Change Default"));
  sl_menu_get_item (sl_page_edit_menu (sl_project_edit_page (project, get_card (self)->id)),
                    sl_menu_get_parent (menu, position))
      ->default_choice = sl_menu_get_item (menu, position)->id;
  sl_outliner_end (self->outliner, NULL);
}

static void
draw (SlMenuEditor *self)
{
  SlEasel *easel = sl_document_get_easel (sl_outliner_get_document (self->outliner));

  if (!sl_easel_open_drawing (
          easel, sl_menu_get_page_id (get_card (self), sl_outliner_get_position (self->outliner))))
    sl_outliner_refuse (self->outliner,
                        _ ("It has no page to draw on until the menu’s errors are corrected"));
}

static void
add (SlMenuEditor *self)
{
  if (sl_outliner_get_item (self->outliner) != NULL)
    sl_outliner_add (self->outliner, FALSE);
}

static void
delete_line (SlMenuEditor *self)
{
  sl_outliner_remove (self->outliner);
}

typedef enum
{
  ALWAYS,
  HAS_ITEM,
  HAS_CHOICE,
  CAN_SHIFT,
} Condition;

static const struct
{
  const char *name;
  Condition condition;
  /* Without it, the line is shifted. */
  void (*run) (SlMenuEditor *self);
  SlShift shift;
} commands[] = {
  { "add", ALWAYS, add },
  { "delete", HAS_ITEM, delete_line },
  { "choose-icon", HAS_ITEM, choose_icon },
  { "show-details", HAS_ITEM, show_details },
  { "draw", HAS_ITEM, draw },
  { "make-default", HAS_CHOICE, make_default },
  { "indent", CAN_SHIFT, .shift = SL_SHIFT_IN },
  { "outdent", CAN_SHIFT, .shift = SL_SHIFT_OUT },
  { "move-up", CAN_SHIFT, .shift = SL_SHIFT_UP },
  { "move-down", CAN_SHIFT, .shift = SL_SHIFT_DOWN },
};

static void
on_command (SlMenuEditor *self, GVariant *parameter, GAction *action)
{
  guint i = 0;

  while (!g_str_equal (commands[i].name, g_action_get_name (action)))
    i++;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (commands[i].run != NULL)
    commands[i].run (self);
  else
    sl_outliner_shift (self->outliner, commands[i].shift);
}

static void
update_actions (SlMenuEditor *self)
{
  int position = sl_outliner_get_position (self->outliner);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      const gboolean holds[] = {
        [ALWAYS] = TRUE,
        [HAS_ITEM] = position >= 0,
        [HAS_CHOICE] = position >= 0 && sl_menu_is_choice (sl_page_get_menu (get_card (self)), position),
        [CAN_SHIFT] = sl_outliner_can_shift (self->outliner, commands[i].shift),
      };
      GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self->actions), commands[i].name);

      g_simple_action_set_enabled (G_SIMPLE_ACTION (action), holds[commands[i].condition]);
    }
}

/* What was refused, else what is wrong with the line or the menu, else how to go on. */
static void
show_message (SlMenuEditor *self)
{
  const char *text = sl_outliner_get_refusal (self->outliner);
  const SlProblem *problem =
      sl_outliner_get_problem (self->outliner, sl_outliner_get_position (self->outliner));
  gboolean is_error = FALSE;

  if (problem == NULL)
    problem = sl_outliner_get_problem (self->outliner, -1);
  if (text == NULL && problem != NULL)
    {
      text = problem->message;
      is_error = problem->severity == SL_SEVERITY_ERROR;
    }

  sl_widget_set_style (self->message_bar, "has-error", is_error);
  sl_widget_set_style (self->message_bar, "has-warning", text != NULL && !is_error);
  sl_label_show (self->message,
                 text != NULL
                     ? text
                     : _ ("Enter adds an item, and Tab nests it. Try “Speed [0..100 step 5 = 50 %]” or "
                          "“Units [bar | psi]”."));
}

static void
on_outliner_changed (SlMenuEditor *self)
{
  update_actions (self);
  show_message (self);
}

static void
sl_menu_editor_bound (SlDocumentView *view, SlDocument *document)
{
  SlMenuEditor *self = SL_MENU_EDITOR (view);

  SL_DOCUMENT_VIEW_CLASS (sl_menu_editor_parent_class)->bound (view, document);

  self->outliner = sl_outliner_new (document);
  sl_menu_tree_bind (self->tree, self->outliner, gtk_scrolled_window_get_vadjustment (self->scroller));
  g_signal_connect_object (self->outliner, "changed", G_CALLBACK (on_outliner_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
sl_menu_editor_show_card (SlPartEditor *editor, const SlPage *card)
{
  sl_outliner_show_card (SL_MENU_EDITOR (editor)->outliner, card);
}

static void
sl_menu_editor_go_to (SlPartEditor *editor, const char *page_id)
{
  sl_outliner_go_to (SL_MENU_EDITOR (editor)->outliner, page_id);
  gtk_widget_grab_focus (GTK_WIDGET (editor));
}

static gboolean
sl_menu_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_MENU_EDITOR (widget)->tree));
}

static void
sl_menu_editor_dispose (GObject *object)
{
  SlMenuEditor *self = SL_MENU_EDITOR (object);

  g_clear_pointer (&self->icon_popover, gtk_widget_unparent);
  g_clear_pointer (&self->item_popover, gtk_widget_unparent);
  g_clear_object (&self->outliner);
  g_clear_object (&self->actions);

  G_OBJECT_CLASS (sl_menu_editor_parent_class)->dispose (object);
}

static void
sl_menu_editor_class_init (SlMenuEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_menu_editor_dispose;
  widget_class->grab_focus = sl_menu_editor_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_menu_editor_bound;
  SL_PART_EDITOR_CLASS (klass)->kind = &sl_menu_kind;
  SL_PART_EDITOR_CLASS (klass)->show_card = sl_menu_editor_show_card;
  SL_PART_EDITOR_CLASS (klass)->go_to = sl_menu_editor_go_to;

  g_type_ensure (SL_TYPE_MENU_SETTINGS);
  g_type_ensure (SL_TYPE_MENU_TREE);
  g_type_ensure (SL_TYPE_STYLE_PANE);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-menu-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, scroller);
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, tree);
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, message_bar);
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, message);
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, tools);
  gtk_widget_class_bind_template_child (widget_class, SlMenuEditor, sidebar);
}

static void
sl_menu_editor_init (SlMenuEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_part_editor_set_tools (SL_PART_EDITOR (self), self->tools);
  sl_part_editor_set_sidebar (SL_PART_EDITOR (self), self->sidebar);

  self->actions = g_simple_action_group_new ();
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_command), self, G_CONNECT_SWAPPED);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "outline", G_ACTION_GROUP (self->actions));
  gtk_widget_insert_action_group (self->tools, "outline", G_ACTION_GROUP (self->actions));
}
