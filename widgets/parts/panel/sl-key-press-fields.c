/* The rows that choose a key's start, group, banks and target. */
#include "widgets/parts/panel/sl-key-press-fields.h"

#include <glib/gi18n.h>

/* A row, and the id that each of its items stands for. */
typedef struct
{
  AdwComboRow *row;
  GPtrArray *ids;
} Chooser;

typedef enum
{
  GROUP,
  SHOWN_BANK,
  OWN_BANK,
  TARGET,
  N_CHOOSERS
} ChooserId;

struct _SlKeyPressFields
{
  SlPanelView parent_instance;

  AdwComboRow *start_row;
  Chooser choosers[N_CHOOSERS];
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

      if (other->type == SL_KEY_RADIO && other->group != NULL && !g_ptr_array_find (self->ids, other->group, NULL))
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
show_targets (Chooser *self, const SlProject *project, const SlPage *card, const SlPanelKey *key)
{
  g_autoptr (GPtrArray) labels = start_offering (self);
  int exit = sl_page_find_port_link (card, key->id);

  offer (self, labels, NULL, _ ("Nothing"));
  for (guint i = 0; i < project->pages->len; i++)
    if (sl_project_get_page (project, i) != card)
      offer (self, labels, sl_project_get_page (project, i)->id, sl_page_get_title (sl_project_get_page (project, i)));
  show_chosen (self, labels, exit >= 0 ? sl_page_get_link (card, exit)->target : NULL);
}

static void
sl_key_press_fields_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyPressFields *self = SL_KEY_PRESS_FIELDS (view);
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  gboolean is_alone = sl_panel_cursor_count_keys (cursor) == 1;
  Chooser *choosers = self->choosers;

  if (key == NULL)
    return;

  if (set_offered (self->start_row, is_alone && sl_panel_key_count_states (key) > 1))
    show_start (self, panel, key);
  if (set_offered (choosers[GROUP].row, key->type == SL_KEY_RADIO))
    show_groups (&choosers[GROUP], panel, key);
  if (set_offered (choosers[SHOWN_BANK].row, is_alone && key->type == SL_KEY_BANK))
    show_banks (&choosers[SHOWN_BANK], panel, key->target_bank, NULL);
  if (set_offered (choosers[OWN_BANK].row, panel->banks->len > 0))
    show_banks (&choosers[OWN_BANK], panel, key->bank, _ ("Every Bank"));
  if (set_offered (choosers[TARGET].row, is_alone))
    show_targets (&choosers[TARGET], sl_panel_cursor_get_project (cursor), sl_panel_cursor_get_card (cursor), key);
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
                            get_chosen (&self->choosers[GROUP]), &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
}

static void
on_shown_bank_chosen (SlKeyPressFields *self)
{
  SlPanelKey *key = sl_panel_cursor_begin_on_key (get_cursor (self), _ ("Change Bank"));

  if (key == NULL)
    return;

  sl_panel_set_target_bank (sl_panel_cursor_get_panel (get_cursor (self)), key,
                            get_chosen (&self->choosers[SHOWN_BANK]));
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

  bank = get_chosen (&self->choosers[OWN_BANK]);
  sl_project_set_keys_bank (project, sl_panel_cursor_get_selection (get_cursor (self)), bank, &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
  if (error == NULL && bank != NULL)
    sl_panel_cursor_set_bank (get_cursor (self), bank);
}

static void
on_target_chosen (SlKeyPressFields *self)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Change Link"));
  g_autoptr (GError) error = NULL;

  if (project == NULL)
    return;

  sl_project_set_key_target (project, sl_panel_cursor_get_card (get_cursor (self))->id,
                             sl_panel_cursor_get_key (get_cursor (self))->id,
                             get_chosen (&self->choosers[TARGET]), &error);
  sl_panel_cursor_end_unless (get_cursor (self), error);
}

static void
sl_key_press_fields_finalize (GObject *object)
{
  for (ChooserId id = 0; id < N_CHOOSERS; id++)
    g_ptr_array_unref (SL_KEY_PRESS_FIELDS (object)->choosers[id].ids);

  G_OBJECT_CLASS (sl_key_press_fields_parent_class)->finalize (object);
}

static void
sl_key_press_fields_class_init (SlKeyPressFieldsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_key_press_fields_finalize;
  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_press_fields_update;
}

static AdwComboRow *
add_row (SlKeyPressFields *self, const char *title, void (*on_chosen) (SlKeyPressFields *self))
{
  GtkWidget *row = g_object_new (ADW_TYPE_COMBO_ROW, "title", title, NULL);

  g_signal_connect_swapped (row, "notify::selected", G_CALLBACK (on_chosen), self);
  adw_preferences_group_add (ADW_PREFERENCES_GROUP (adw_bin_get_child (ADW_BIN (self))), row);
  return ADW_COMBO_ROW (row);
}

static void
sl_key_press_fields_init (SlKeyPressFields *self)
{
  adw_bin_set_child (ADW_BIN (self), g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ ("Behaviour"), NULL));
  self->choosers[SHOWN_BANK].row = add_row (self, _ ("Shows the Bank"), on_shown_bank_chosen);
  self->choosers[GROUP].row = add_row (self, _ ("Group"), on_group_chosen);
  self->start_row = add_row (self, _ ("Starts As"), on_start_chosen);
  self->choosers[OWN_BANK].row = add_row (self, _ ("Is In"), on_own_bank_chosen);
  self->choosers[TARGET].row = add_row (self, _ ("Leads To"), on_target_chosen);
  for (ChooserId id = 0; id < N_CHOOSERS; id++)
    self->choosers[id].ids = g_ptr_array_new ();
}
