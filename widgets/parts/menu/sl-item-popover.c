/* Edits what the outliner's current item does. */
#include "widgets/parts/menu/sl-item-popover.h"

#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu-ids.h"
#include "widgets/parts/menu/sl-range-fields.h"
#include "widgets/parts/sl-target-list.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

struct _SlItemPopover
{
  GtkPopover parent_instance;

  GtkWidget *types;
  GtkToggleButton *plain_button;
  GtkToggleButton *value_button;
  GtkToggleButton *choices_button;
  GtkLabel *refusal;
  GtkWidget *target_box;
  SlTargetList *targets;
  SlRangeFields *range;
  GtkLabel *explanation;
  GtkEditable *id_entry;

  SlOutliner *outliner;
  gboolean is_showing;
};

G_DEFINE_FINAL_TYPE (SlItemPopover, sl_item_popover, GTK_TYPE_POPOVER)

static const SlPage *
get_card (SlItemPopover *self)
{
  return sl_outliner_get_card (self->outliner);
}

static SlDocument *
get_document (SlItemPopover *self)
{
  return sl_outliner_get_document (self->outliner);
}

static GtkToggleButton *
get_type_button (SlItemPopover *self, SlItemType type)
{
  GtkToggleButton *buttons[] = {
    [SL_ITEM_PLAIN] = self->plain_button,
    [SL_ITEM_VALUE] = self->value_button,
    [SL_ITEM_CHOICES] = self->choices_button,
  };

  return buttons[type];
}

static const char *
explain (const SlMenu *menu, guint position)
{
  SlItemType type = sl_menu_get_item (menu, position)->type;

  if (sl_menu_is_choice (menu, position))
    return _ ("This is a choice. The host is told its identifier when it is confirmed.");
  if (type == SL_ITEM_CHOICES)
    return _ ("The lines under it are its choices. It opens at the one whose dot is filled.");
  if (type == SL_ITEM_PLAIN && sl_menu_opens (menu, position))
    return _ ("It opens the list of the items under it.");
  return NULL;
}

static void
show_text (GtkLabel *label, const char *text)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  sl_label_show (label, text != NULL ? text : "");
}

static void
show_item (SlItemPopover *self)
{
  const SlPage *card = get_card (self);
  const SlMenu *menu = sl_page_get_menu (card);
  const SlMenuItem *item = sl_outliner_get_item (self->outliner);
  guint position = sl_outliner_get_position (self->outliner);
  const SlKit *kit = sl_document_get_project (get_document (self))->kit;
  gboolean is_choice = sl_menu_is_choice (menu, position);
  gboolean can_lead =
      !is_choice && (!sl_menu_opens (menu, position) || sl_page_find_port_link (card, item->id) >= 0);

  self->is_showing = TRUE;
  gtk_toggle_button_set_active (get_type_button (self, item->type), TRUE);
  self->is_showing = FALSE;

  gtk_widget_set_visible (self->types, !is_choice);
  show_text (self->refusal, sl_outliner_get_refusal (self->outliner));
  show_text (self->explanation, explain (menu, position));

  gtk_widget_set_visible (self->target_box, can_lead);
  if (can_lead)
    sl_target_list_show (self->targets, get_document (self), item->id,
                         sl_menu_get_enter_trigger (kit, card->display), _ ("Nowhere: Only Tell the Host"));

  gtk_widget_set_visible (GTK_WIDGET (self->range), item->type == SL_ITEM_VALUE);
  sl_range_fields_show (self->range, self->outliner);
  sl_field_show (self->id_entry, item->id);
}

static void
on_outliner_changed (SlItemPopover *self)
{
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  if (sl_outliner_get_item (self->outliner) != NULL)
    show_item (self);
  else
    gtk_popover_popdown (GTK_POPOVER (self));
}

static void
on_type_toggled (SlItemPopover *self, GtkToggleButton *button)
{
  g_autoptr (GError) error = NULL;
  SlItemType type = SL_ITEM_PLAIN;

  if (self->is_showing || !gtk_toggle_button_get_active (button))
    return;

  while (type < SL_ITEM_CHOICES && get_type_button (self, type) != button)
    type++;
  sl_project_set_menu_item_type (sl_outliner_begin (self->outliner, _ ("Change Item")), get_card (self)->id,
                                 sl_outliner_get_position (self->outliner), type, &error);
  sl_outliner_end (self->outliner, error);
}

static void
on_target_chosen (SlItemPopover *self, const char *target)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  sl_project_set_menu_target (sl_outliner_begin (self->outliner, _ ("Change Link")), get_card (self)->id,
                              sl_outliner_get_item (self->outliner)->id, target);
  sl_outliner_end (self->outliner, NULL);
}

static void
on_new_page_chosen (SlItemPopover *self)
{
  const SlMenuItem *item;

  gtk_popover_popdown (GTK_POPOVER (self));
  item = sl_outliner_get_item (self->outliner);
  sl_project_add_menu_target (sl_outliner_begin (self->outliner, _ ("Add Page")), get_card (self)->id,
                              item->id, item->label);
  sl_outliner_end (self->outliner, NULL);
}

static void
on_draw_clicked (SlItemPopover *self)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  gtk_widget_activate_action (GTK_WIDGET (self), "outline.draw", NULL);
}

static char *
check_id (GtkWidget *owner, const char *text)
{
  SlItemPopover *self = SL_ITEM_POPOVER (owner);
  g_autoptr (GError) error = NULL;

  if (sl_project_check_menu_line_id (sl_document_get_project (get_document (self)), get_card (self)->id,
                                     sl_outliner_get_position (self->outliner), text, &error))
    return NULL;
  return g_strdup (error->message);
}

static void
commit_id (GtkWidget *owner, const char *text)
{
  SlItemPopover *self = SL_ITEM_POPOVER (owner);

  sl_project_change_menu_line_id (sl_outliner_begin (self->outliner, _ ("Change Identifier")),
                                  get_card (self)->id, sl_outliner_get_position (self->outliner), text);
  sl_outliner_end (self->outliner, NULL);
}

static void
sl_item_popover_show (GtkWidget *widget)
{
  SlItemPopover *self = SL_ITEM_POPOVER (widget);

  show_item (self);
  GTK_WIDGET_CLASS (sl_item_popover_parent_class)->show (widget);

  if (gtk_widget_get_visible (self->target_box))
    gtk_widget_grab_focus (GTK_WIDGET (self->targets));
  else if (gtk_widget_get_visible (GTK_WIDGET (self->range)))
    gtk_widget_grab_focus (GTK_WIDGET (self->range));
}

/* A click outside closes it before its fields hear of that. */
static void
sl_item_popover_hide (GtkWidget *widget)
{
  SlItemPopover *self = SL_ITEM_POPOVER (widget);
  g_autofree char *problem = NULL;

  if (sl_outliner_is_idle (self->outliner) && sl_outliner_get_item (self->outliner) != NULL)
    problem = sl_fields_commit_inside (widget);
  GTK_WIDGET_CLASS (sl_item_popover_parent_class)->hide (widget);

  if (problem != NULL)
    sl_outliner_refuse (self->outliner, problem);
}

static void
sl_item_popover_finalize (GObject *object)
{
  g_object_unref (SL_ITEM_POPOVER (object)->outliner);

  G_OBJECT_CLASS (sl_item_popover_parent_class)->finalize (object);
}

static void
sl_item_popover_class_init (SlItemPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_item_popover_finalize;
  widget_class->show = sl_item_popover_show;
  widget_class->hide = sl_item_popover_hide;

  g_type_ensure (SL_TYPE_RANGE_FIELDS);
  g_type_ensure (SL_TYPE_TARGET_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-item-popover"));
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, types);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, plain_button);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, value_button);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, choices_button);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, refusal);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, target_box);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, targets);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, range);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, explanation);
  gtk_widget_class_bind_template_child (widget_class, SlItemPopover, id_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_type_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_target_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_new_page_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_draw_clicked);
}

static void
sl_item_popover_init (SlItemPopover *self)
{
  static const SlFieldRules id_rules = { check_id, commit_id };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (self->id_entry, &id_rules, GTK_WIDGET (self));
}

SlItemPopover *
sl_item_popover_new (SlOutliner *outliner)
{
  SlItemPopover *self = g_object_new (SL_TYPE_ITEM_POPOVER, NULL);

  self->outliner = g_object_ref (outliner);
  g_signal_connect_object (outliner, "changed", G_CALLBACK (on_outliner_changed), self, G_CONNECT_SWAPPED);
  return self;
}
