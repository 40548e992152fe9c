/* Moving keys among the pushbuttons and the banks. */
#include "project/model/sl-places.h"
#include "project/parts/panel/sl-panel-edit-private.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

SlDisplaySet
sl_kit_list_pushbuttons (const SlKit *kit)
{
  SlDisplaySet displays = 0;

  for (guint i = 0; i < kit->n_displays; i++)
    if (sl_display_has_trigger (&kit->displays[i], SL_TRIGGER_PRESS))
      displays |= SL_DISPLAY_BIT (kit->displays[i].number);
  return displays;
}

guint
sl_display_set_find_from (SlDisplaySet self, guint display)
{
  for (; display < SL_N_DISPLAYS; display++)
    if (self & SL_DISPLAY_BIT (display))
      return display;
  return 0;
}

SlKeyPlace
sl_project_get_key_place (const SlProject *self, guint display)
{
  int position = (int) (sl_kit_get_display (self->kit, display) - self->kit->displays);
  int n_columns = (int) sl_project_get_n_columns (self);

  return (SlKeyPlace){ position / n_columns, position % n_columns };
}

guint
sl_project_find_pushbutton_at (const SlProject *self, SlKeyPlace place)
{
  int n_columns = (int) sl_project_get_n_columns (self);
  int position = place.row * n_columns + place.column;

  if (place.row < 0 || place.column < 0 || place.column >= n_columns ||
      position >= (int) self->kit->n_displays)
    return 0;
  if (!sl_display_has_trigger (&self->kit->displays[position], SL_TRIGGER_PRESS))
    return 0;
  return self->kit->displays[position].number;
}

guint
sl_project_shift_pushbutton (const SlProject *self, guint display, guint from, guint to)
{
  SlKeyPlace place = sl_project_get_key_place (self, display);
  SlKeyPlace start = sl_project_get_key_place (self, from);
  SlKeyPlace end = sl_project_get_key_place (self, to);

  return sl_project_find_pushbutton_at (
      self, (SlKeyPlace){ place.row + end.row - start.row, place.column + end.column - start.column });
}

SlDisplaySet
sl_project_shift_pushbuttons (const SlProject *self, SlDisplaySet displays, guint from, guint to)
{
  SlDisplaySet shifted = 0;

  for (guint display = sl_display_set_find_from (displays, 1); display != 0;
       display = sl_display_set_find_from (displays, display + 1))
    {
      guint landing = sl_project_shift_pushbutton (self, display, from, to);

      if (landing == 0)
        return 0;
      shifted |= SL_DISPLAY_BIT (landing);
    }
  return shifted;
}

/* An address is remembered by display, and holds for any display that has the same memory. */
static void
move_key (SlProject *self, const SlPage *card, SlPanelKey *key, guint display, GHashTable *placements)
{
  const SlDisplay *from = sl_kit_get_pushbutton (self->kit, key->display);
  const SlDisplay *to = sl_kit_get_pushbutton (self->kit, display);

  for (guint state = 0; state < sl_panel_key_count_states (key); state++)
    {
      SlPlacement *placement = g_hash_table_lookup (placements, sl_panel_get_page_id (card, key, state));
      guint16 address;

      if (placement == NULL || (from != NULL && from->bank != to->bank))
        continue;
      address = placement->placed_addresses[key->display];
      placement->placed_addresses[key->display] = placement->placed_addresses[display];
      placement->placed_addresses[display] = address;
    }
  key->display = display;
}

void
sl_project_put_key_on (SlProject *self, const char *card_id, const char *key_id, guint display)
{
  SlPanelKey *key = sl_project_edit_key (self, card_id, key_id);

  move_key (self, sl_project_find_page (self, card_id), key, display, sl_project_edit_placements (self));
}

/* Says for each display where what is on it goes. What is in the way goes back along the same line, as far as
 * the place that was left empty. */
static void
plan_move (const SlProject *self, SlDisplaySet moving, guint from, guint to, guint *landings)
{
  SlDisplaySet covered = sl_project_shift_pushbuttons (self, moving, from, to);

  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    {
      landings[display] = display;
      if (moving & SL_DISPLAY_BIT (display))
        landings[display] = sl_project_shift_pushbutton (self, display, from, to);
      else
        while (covered & SL_DISPLAY_BIT (landings[display]))
          landings[display] = sl_project_shift_pushbutton (self, landings[display], to, from);
    }
}

/* The displays that trade places with a key that is always there. */
static SlDisplaySet
list_moving_everywhere (const SlPanel *panel, const guint *landings)
{
  SlDisplaySet displays = 0;

  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);

      for (guint display = key->display; key->bank == NULL && (displays & SL_DISPLAY_BIT (display)) == 0;
           display = landings[display])
        displays |= SL_DISPLAY_BIT (display);
    }
  return displays;
}

void
sl_project_move_keys (SlProject *self, const SlKeySelection *selection, guint from, guint to)
{
  SlPage *card = sl_project_edit_page (self, selection->card_id);
  SlPanel *panel = sl_page_edit_panel (card);
  GHashTable *placements = sl_project_edit_placements (self);
  guint landings[SL_N_DISPLAYS];
  SlDisplaySet everywhere;

  g_return_if_fail (sl_project_shift_pushbuttons (self, selection->displays, from, to) != 0);

  plan_move (self, selection->displays, from, to, landings);
  everywhere = list_moving_everywhere (panel, landings);
  for (guint i = 0; i < panel->keys->len; i++)
    {
      SlPanelKey *key = sl_panel_get_key (panel, i);
      gboolean takes_part = key->bank == selection->bank || (everywhere & SL_DISPLAY_BIT (key->display));

      if (takes_part && landings[key->display] != key->display)
        move_key (self, card, key, landings[key->display], placements);
    }
}

static gboolean
is_listed (const GArray *positions, guint position)
{
  for (guint i = 0; i < positions->len; i++)
    if (g_array_index (positions, guint, i) == position)
      return TRUE;
  return FALSE;
}

static void
add_groups (const SlPanel *panel, GArray *positions, const char *bank)
{
  guint n_selected = positions->len;

  for (guint i = 0; i < n_selected; i++)
    {
      const SlPanelKey *key = sl_panel_get_listed_key (panel, positions, i);

      if (key->type != SL_KEY_RADIO || (key->bank == NULL) == (bank == NULL))
        continue;
      for (guint j = 0; j < panel->keys->len; j++)
        {
          const SlPanelKey *other = sl_panel_get_key (panel, j);

          if (other->type == SL_KEY_RADIO && other->group == key->group && !is_listed (positions, j))
            g_array_append_val (positions, j);
        }
    }
}

static gboolean
check_room (const SlPanel *panel, const SlPanelKey *key, const char *bank, GError **error)
{
  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *other = sl_panel_get_key (panel, i);

      if (other == key || other->display != key->display || other->bank == NULL)
        continue;
      if (bank == NULL || other->bank == bank)
        return sl_project_fail (error, _ ("Key %u is “%s” in the bank “%s”. Move one of them first"),
                                key->display, other->look.label,
                                sl_panel_get_bank_label (panel, other->bank));
    }
  return TRUE;
}

gboolean
sl_project_set_keys_bank (SlProject *self, const SlKeySelection *selection, const char *bank, GError **error)
{
  const SlPanel *before = sl_project_get_panel (self, selection->card_id);
  g_autoptr (GArray) positions = sl_panel_list_selected (before, selection);
  SlPanel *panel;

  add_groups (before, positions, bank);
  for (guint i = 0; i < positions->len; i++)
    if (!check_room (before, sl_panel_get_listed_key (before, positions, i), bank, error))
      return FALSE;

  panel = sl_project_edit_panel (self, selection->card_id);
  for (guint i = 0; i < positions->len; i++)
    sl_panel_get_listed_key (panel, positions, i)->bank = bank;
  sl_panel_sort_keys (panel);
  return TRUE;
}
