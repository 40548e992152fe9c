/* The rows that choose a key's start, group, banks and target. */
#include "widgets/parts/panel/sl-key-press-fields.h"

#include "widgets/parts/sl-target-list.h"

#include <glib/gi18n.h>

/* A row, and the id that each of its items stands for. */
typedef struct
{
  AdwComboRow *row;
  GPtrArray *ids;
} Chooser;

struct _SlKeyPressFields
{
  SlPanelView parent_instance;

  AdwComboRow *start_row;
  AdwComboRow *group_row;
  AdwComboRow *shown_bank_row;
  AdwComboRow *own_bank_row;
  GtkWidget *target_row;
  GtkLabel *target_label;
  GtkPopover *target_popover;
  SlTargetList *targets;

  Chooser groups;
  Chooser shown_banks;
  Chooser own_banks;
};

G_DEFINE_FINAL_TYPE (SlKeyPressFields, sl_key_press_fields, SL_TYPE_PANEL_VIEW)

static SlPanelCursor *
get_cursor (SlKeyPressFields *self)
{
  return sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
}

static GPtrArray *
start_offering (Chooser *self)
{
  g_ptr_array_set_size (self->ids, 0);
  return g_ptr_array_new ();
}

static void
offer (Chooser *self, GPtrArray *labels, const char *id, const char *label)
{
  g_ptr_array_add (self->ids, (gpointer) id);
  g_ptr_array_add (labels, (gpointer) label);
}

/* What a file chose is offered too, even if it is nothing that could be chosen here. */
static void
show_chosen (Chooser *self, GPtrArray *labels, const char *id)
{
  guint position = self->ids->len;

  if (!g_ptr_array_find (self->ids, id, &position))
    offer (self, labels, id, id != NULL ? id : _ ("None"));
  sl_combo_row_show (self->row, labels, position);
}

static const char *
get_chosen (const Chooser *self)
{
  return self->ids->pdata[adw_combo_row_get_selected (self->row)];
}

static gboolean
set_offered (gpointer row, gboolean is_offered)
{
  gtk_widget_set_visible (row, is_offered);
  return is_offered;
}

static void
show_start (SlKeyPressFields *self, const SlPanel *panel, const SlPanelKey *key)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();

  for (guint state = 0; state < sl_panel_key_count_states (key); state++)
    g_ptr_array_add (labels, (gpointer) sl_panel_key_get_state_label (key, state));
  sl_combo_row_show (self->start_row, labels, sl_panel_get_default_state (panel, key));
}

static void
show_groups (Chooser *self, const SlPanel *panel, const SlPanelKey *key)
{
  g_autoptr (GPtrArray) labels = start_offering (self);

  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *other = sl_panel_get_key (panel, i);

      if (other->type == SL_KEY_RADIO && other->group != NULL &&
          !g_ptr_array_find (self->ids, other->group, NULL))
        offer (self, labels, other->group, other->group);
    }
  offer (self, labels, NULL, _ ("New Group"));
  show_chosen (self, labels, key->group);
}

static void
show_banks (Chooser *self, const SlPanel *panel, const char *bank, const char *label_of_none)
{
  g_autoptr (GPtrArray) labels = start_offering (self);

  if (label_of_none != NULL)
    offer (self, labels, NULL, label_of_none);
  for (guint i = 0; i < panel->banks->len; i++)
    offer (self, labels, sl_panel_get_bank (panel, i)->id, sl_panel_get_bank (panel, i)->label);
  show_chosen (self, labels, bank);
}

static void
show_target (SlKeyPressFields *self, SlPanelCursor *cursor, const SlPanelKey *key)
{
  const SlPage *card = sl_panel_cursor_get_card (cursor);
  int exit = sl_page_find_port_link (card, key->id);
  g_autofree char *name = NULL;

  if (exit >= 0)
    name = sl_target_dup_name (sl_panel_cursor_get_document (cursor), sl_page_get_link (card, exit)->target);
  sl_label_show (self->target_label, name != NULL ? name : _ ("Nothing"));
}

static void
sl_key_press_fields_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyPressFields *self = SL_KEY_PRESS_FIELDS (view);
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  gboolean is_alone = sl_panel_cursor_count_keys (cursor) == 1;

  if (key == NULL)
    return;

  if (set_offered (self->start_row, is_alone && sl_panel_key_count_states (key) > 1))
    show_start (self, panel, key);
  if (set_offered (self->groups.row, key->type == SL_KEY_RADIO))
    show_groups (&self->groups, panel, key);
  if (set_offered (self->shown_banks.row, is_alone && key->type == SL_KEY_BANK))
    show_banks (&self->shown_banks, panel, key->target_bank, NULL);
  if (set_offered (self->own_banks.row, panel->banks->len > 0))
    show_banks (&self->own_banks, panel, key->bank, _ ("Every Bank"));
  if (set_offered (self->target_row, is_alone))
    show_target (self, cursor, key);
  gtk_widget_set_visible (GTK_WIDGET (self), is_alone || key->type == SL_KEY_RADIO || panel->banks->len > 0);
}

static void
on_start_chosen (SlKeyPressFields *self)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Change Default"));
  const char *card_id = sl_panel_cursor_get_card (get_cursor (self))->id;
  SlPanelKey *key;

  if (project == NULL)
    return;

  key = sl_project_edit_key (project, card_id, sl_panel_cursor_get_key (get_cursor (self))->id);
  sl_panel_set_default_state (sl_project_edit_panel (project, card_id), key,
                              adw_combo_row_get_selected (self->start_row));
  sl_panel_cursor_end (get_cursor (self));
}

static void
on_group_chosen (SlKeyPressFields *self)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Change Group"));
  g_autoptr (GError) error = NULL;

  if (project == NULL)
    return;

  sl_project_set_key_group (project, sl_panel_cursor_get_selection (get_cursor (self)),
                            get_chosen (&self->groups), &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
}

static void
on_shown_bank_chosen (SlKeyPressFields *self)
{
  SlPanelKey *key = sl_panel_cursor_begin_on_key (get_cursor (self), _ ("Change Bank"));

  if (key == NULL)
    return;

  sl_panel_set_target_bank (sl_panel_cursor_get_panel (get_cursor (self)), key,
                            get_chosen (&self->shown_banks));
  sl_panel_cursor_end (get_cursor (self));
}

static void
on_own_bank_chosen (SlKeyPressFields *self)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Move Keys"));
  g_autoptr (GError) error = NULL;
  const char *bank;

  if (project == NULL)
    return;

  bank = get_chosen (&self->own_banks);
  sl_project_set_keys_bank (project, sl_panel_cursor_get_selection (get_cursor (self)), bank, &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
  if (error == NULL && bank != NULL)
    sl_panel_cursor_set_bank (get_cursor (self), bank);
}

static void
on_targets_shown (SlKeyPressFields *self)
{
  sl_target_list_show (self->targets, sl_panel_cursor_get_document (get_cursor (self)),
                       sl_panel_cursor_get_key (get_cursor (self))->id, SL_TRIGGER_PRESS, _ ("Nothing"));
}

static void
on_target_chosen (SlKeyPressFields *self, const char *target)
{
  const SlPanelKey *key = sl_panel_cursor_get_key (get_cursor (self));
  SlProject *project = key != NULL ? sl_panel_cursor_begin (get_cursor (self), _ ("Change Link")) : NULL;
  g_autoptr (GError) error = NULL;

  gtk_popover_popdown (self->target_popover);
  if (project == NULL)
    return;

  sl_project_set_key_target (project, sl_panel_cursor_get_card (get_cursor (self))->id, key->id,
                             g_intern_string (target), &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
}

static void
on_new_page_chosen (SlKeyPressFields *self)
{
  const SlPanelKey *key = sl_panel_cursor_get_key (get_cursor (self));
  SlProject *project = key != NULL ? sl_panel_cursor_begin (get_cursor (self), _ ("Add Page")) : NULL;

  gtk_popover_popdown (self->target_popover);
  if (project == NULL)
    return;

  sl_project_add_key_target (project, sl_panel_cursor_get_card (get_cursor (self))->id, key->id);
  sl_panel_cursor_end (get_cursor (self));
}

static void
sl_key_press_fields_finalize (GObject *object)
{
  SlKeyPressFields *self = SL_KEY_PRESS_FIELDS (object);

  g_ptr_array_unref (self->groups.ids);
  g_ptr_array_unref (self->shown_banks.ids);
  g_ptr_array_unref (self->own_banks.ids);

  G_OBJECT_CLASS (sl_key_press_fields_parent_class)->finalize (object);
}

static void
sl_key_press_fields_class_init (SlKeyPressFieldsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_key_press_fields_finalize;
  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_press_fields_update;

  g_type_ensure (SL_TYPE_TARGET_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-key-press-fields"));
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, start_row);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, group_row);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, shown_bank_row);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, own_bank_row);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, target_row);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, target_label);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, target_popover);
  gtk_widget_class_bind_template_child (widget_class, SlKeyPressFields, targets);
  gtk_widget_class_bind_template_callback (widget_class, on_start_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_group_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_shown_bank_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_own_bank_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_targets_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_target_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_new_page_chosen);
}

static void
sl_key_press_fields_init (SlKeyPressFields *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->groups = (Chooser){ self->group_row, g_ptr_array_new () };
  self->shown_banks = (Chooser){ self->shown_bank_row, g_ptr_array_new () };
  self->own_banks = (Chooser){ self->own_bank_row, g_ptr_array_new () };
}
