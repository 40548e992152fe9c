/* Changing what keys do: their types, groups and choices. */
#include "project/model/sl-places.h"
#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel-edit-private.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

#define N_FIRST_CHOICES 2

const SlPanelKey *
sl_panel_find_group (const SlPanel *self, const char *group)
{
  for (guint i = 0; i < self->keys->len; i++)
    if (sl_panel_get_key (self, i)->type == SL_KEY_RADIO && sl_panel_get_key (self, i)->group == group)
      return sl_panel_get_key (self, i);
  return NULL;
}

void
sl_panel_rename_group (SlPanel *self, const char *group, const char *new_id)
{
  for (guint i = 0; i < self->keys->len; i++)
    if (sl_panel_get_key (self, i)->group == group)
      sl_panel_get_key (self, i)->group = g_intern_string (new_id);
}

void
sl_panel_set_default_state (SlPanel *self, SlPanelKey *key, guint state)
{
  if (key->type == SL_KEY_CYCLE && state < key->choices->len)
    {
      key->default_choice = sl_panel_key_get_choice (key, state)->id;
      return;
    }

  for (guint i = 0; key->type == SL_KEY_RADIO && state > 0 && i < self->keys->len; i++)
    if (sl_panel_get_key (self, i)->type == SL_KEY_RADIO && sl_panel_get_key (self, i)->group == key->group)
      sl_panel_get_key (self, i)->starts_on = FALSE;
  key->starts_on = state > 0;
}

static gboolean
has_other_choice (const SlPanelKey *self, const char *id, guint own_position)
{
  for (guint i = 0; i < self->choices->len; i++)
    if (i != own_position && sl_panel_key_get_choice (self, i)->id == id)
      return TRUE;
  return FALSE;
}

static const char *
make_choice_id (const SlPanelKey *self, const char *label, guint own_position)
{
  g_autofree char *from_label = sl_text_make_identifier (label != NULL ? label : "");
  const char *stem = *from_label != '\0' ? from_label : "choice";
  const char *id = g_intern_string (stem);

  for (guint number = 2; has_other_choice (self, id, own_position); number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", stem, number);

      id = g_intern_string (numbered);
    }
  return id;
}

SlKeyChoice *
sl_panel_key_add_next_choice (SlPanelKey *self)
{
  g_autofree char *label = g_strdup_printf ("%u", self->choices->len + 1);

  return sl_panel_key_add_choice (self, make_choice_id (self, label, self->choices->len), label);
}

const char *
sl_project_renew_choice_id (SlProject *self, const char *card_id, const char *key_id, guint position)
{
  SlPanelKey *key = sl_project_edit_key (self, card_id, key_id);
  SlKeyChoice *choice = sl_panel_key_get_choice (key, position);
  const char *outer = sl_id_join (card_id, key_id);
  const char *old_id = choice->id;

  choice->id = make_choice_id (key, choice->look.label, position);
  if (key->default_choice == old_id)
    key->default_choice = choice->id;
  sl_project_redirect (self, sl_id_join (outer, old_id), sl_id_join (outer, choice->id));
  return choice->id;
}

/* Whatever led to the page comes to lead to its key, but its address does not follow. */
static void
retire_page (SlProject *self, const char *page_id, const char *key_page_id)
{
  g_hash_table_remove (sl_project_edit_placements (self), page_id);
  sl_project_redirect (self, page_id, key_page_id);
}

void
sl_project_remove_choice (SlProject *self, const char *card_id, const char *key_id, guint position)
{
  SlPanelKey *key = sl_project_edit_key (self, card_id, key_id);
  const char *id = sl_panel_key_get_choice (key, position)->id;
  const char *outer = sl_id_join (card_id, key_id);

  g_return_if_fail (key->choices->len > 1);

  if (key->default_choice == id)
    key->default_choice = NULL;
  g_array_remove_index (key->choices, position);
  retire_page (self, sl_id_join (outer, id), outer);
}

void
sl_panel_key_move_choice (SlPanelKey *self, guint from, guint to)
{
  while (from != to)
    {
      guint next = from < to ? from + 1 : from - 1;
      SlKeyChoice moving = *sl_panel_key_get_choice (self, from);

      *sl_panel_key_get_choice (self, from) = *sl_panel_key_get_choice (self, next);
      *sl_panel_key_get_choice (self, next) = moving;
      from = next;
    }
}

/* Each new state takes the address of the old one with its number. */
static void
hand_over_pages (SlProject *self, const SlPage *card, const SlPanelKey *before, const SlPanelKey *after)
{
  g_autoptr (GHashTable) placements = g_hash_table_ref (self->placements);
  const char *key_page_id = sl_id_join (card->id, after->id);
  guint n_before = sl_panel_key_count_states (before);

  for (guint state = 0; state < n_before; state++)
    {
      const char *id = sl_panel_get_page_id (card, before, state);

      if (sl_panel_locate_page (card, id, NULL) < 0)
        retire_page (self, id, key_page_id);
    }

  for (guint state = 0; state < MIN (n_before, sl_panel_key_count_states (after)); state++)
    {
      const char *old_id = sl_panel_get_page_id (card, before, state);
      const SlPlacement *placement = g_hash_table_lookup (placements, old_id);

      if (placement == NULL)
        continue;
      g_hash_table_remove (sl_project_edit_placements (self), old_id);
      sl_placements_set (self->placements, sl_panel_get_page_id (card, after, state), placement);
    }
}

static const char *
find_next_bank (const SlPanel *panel, const char *bank)
{
  return sl_panel_get_bank (panel, (sl_panel_find_bank (panel, bank) + 1) % panel->banks->len)->id;
}

static void
change_type (SlProject *self, const SlKeySelection *selection, SlPanelKey *key, SlKeyType type)
{
  const SlPage *card = sl_project_find_page (self, selection->card_id);
  const SlPanel *panel = sl_page_get_panel (card);
  g_auto (SlPanelKey) before = sl_panel_key_copy (key);

  key->type = type;
  if (type == SL_KEY_CYCLE && key->choices->len == 0)
    for (guint i = 0; i < N_FIRST_CHOICES; i++)
      sl_panel_key_add_next_choice (key);
  if (type == SL_KEY_BANK && sl_panel_find_bank (panel, key->target_bank) < 0)
    key->target_bank = find_next_bank (panel, selection->bank);
  hand_over_pages (self, card, &before, key);
}

/* A key that is always there would keep its state while the rest of its group came back at their defaults. */
static gboolean
check_group (const SlPanel *panel, const GArray *positions, const char *group, GError **error)
{
  const SlPanelKey *model = group != NULL ? sl_panel_find_group (panel, group) : NULL;

  for (guint i = 0; i < positions->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_listed_key (panel, positions, i);

      if (model == NULL)
        model = key;
      if ((key->bank == NULL) != (model->bank == NULL))
        return sl_project_fail (
            error, _ ("Of “%s” and “%s”, only one is in every bank, so they cannot be in one group"),
            model->look.label, key->look.label);
    }
  return TRUE;
}

static void
join_group (SlProject *self, const char *card_id, const GArray *positions, const char *group)
{
  const SlPanel *panel = sl_project_edit_panel (self, card_id);
  gboolean has_default = group != NULL;

  if (group == NULL)
    group = sl_project_make_key_id (self, card_id, "group", NULL);

  for (guint i = 0; i < positions->len; i++)
    {
      SlPanelKey *key = sl_panel_get_listed_key (panel, positions, i);

      if (key->type == SL_KEY_RADIO && key->group == group)
        continue;
      key->group = group;
      key->starts_on &= !has_default;
      has_default |= key->starts_on;
    }
}

gboolean
sl_project_set_key_group (SlProject *self, const SlKeySelection *selection, const char *group, GError **error)
{
  const SlPanel *panel = sl_project_get_panel (self, selection->card_id);
  g_autoptr (GArray) positions = sl_panel_list_selected (panel, selection);

  if (!check_group (panel, positions, group, error))
    return FALSE;
  join_group (self, selection->card_id, positions, group);
  return TRUE;
}

static const char *
find_group_beside (const SlProject *self, const SlPanel *panel, const SlPanelKey *key)
{
  static const SlKeyPlace steps[] = { { 0, -1 }, { 0, 1 }, { -1, 0 }, { 1, 0 } };
  SlKeyPlace place = sl_project_get_key_place (self, key->display);

  for (const SlKeyPlace *step = steps; step < steps + G_N_ELEMENTS (steps); step++)
    {
      SlKeyPlace beside = { place.row + step->row, place.column + step->column };
      int position = sl_panel_find_key_on (panel, key->bank, sl_project_find_pushbutton_at (self, beside));
      const SlPanelKey *other = position >= 0 ? sl_panel_get_key (panel, position) : NULL;

      if (other != NULL && other->type == SL_KEY_RADIO && other->bank == key->bank)
        return other->group;
    }
  return NULL;
}

gboolean
sl_project_set_key_type (SlProject *self, const SlKeySelection *selection, SlKeyType type, GError **error)
{
  const SlPanel *panel = sl_project_get_panel (self, selection->card_id);
  g_autoptr (GArray) positions = sl_panel_list_selected (panel, selection);
  const char *group = NULL;

  if (type == SL_KEY_BANK && panel->banks->len < 2)
    return sl_project_fail (error, _ ("There is no other bank to show. Add one first"));
  if (type == SL_KEY_RADIO && !check_group (panel, positions, NULL, error))
    return FALSE;

  if (type == SL_KEY_RADIO && positions->len == 1)
    group = find_group_beside (self, panel, sl_panel_get_listed_key (panel, positions, 0));
  if (type == SL_KEY_RADIO)
    join_group (self, selection->card_id, positions, group);

  panel = sl_project_edit_panel (self, selection->card_id);
  for (guint i = 0; i < positions->len; i++)
    change_type (self, selection, sl_panel_get_listed_key (panel, positions, i), type);
  return TRUE;
}
