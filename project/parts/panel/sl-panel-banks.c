/* Adding, joining, renaming, reordering and removing banks. */
#include "project/parts/panel/sl-panel-banks.h"

#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel-edit-private.h"

#include <glib/gi18n.h>

const char *
sl_project_add_bank (SlProject *self, const char *card_id, const char *label)
{
  SlPanel *panel = sl_project_edit_panel (self, card_id);
  g_autofree char *from_label = sl_text_make_identifier (label);
  const char *stem = *from_label != '\0' ? from_label : "bank";
  g_autofree char *id = g_strdup (stem);

  for (guint number = 2; sl_panel_find_bank (panel, id) >= 0; number++)
    {
      g_free (id);
      id = g_strdup_printf ("%s-%u", stem, number);
    }
  sl_panel_add_bank (panel, id, label);
  return g_intern_string (id);
}

static guint
find_last (SlDisplaySet displays)
{
  guint display = SL_MAX_MODULES;

  while (display > 0 && (displays & SL_DISPLAY_BIT (display)) == 0)
    display--;
  return display;
}

static void
add_way (SlProject *self, const char *card_id, const char *from, const char *to, SlDisplaySet best,
         GPtrArray *losses)
{
  const SlPanel *panel = sl_project_edit_panel (self, card_id);
  const char *label = sl_panel_get_bank_label (panel, to);
  guint display = find_last (best != 0 ? best : sl_panel_list_free_displays (panel, self->kit, from));
  g_autofree char *name = g_strconcat ("to-", to, NULL);
  SlPanelKey *key;

  if (display == 0)
    {
      g_ptr_array_add (losses,
                       g_strdup_printf (_ ("“%s” has no free key to show “%s”. Make one of its keys a "
                                           "bank key"),
                                        sl_panel_get_bank_label (panel, from), label));
      return;
    }

  key = sl_project_add_key (self, card_id, from, display, name);
  sl_key_look_set_label (&key->look, label);
  key->type = SL_KEY_BANK;
  key->target_bank = to;
}

static gboolean
has_way (const SlPanel *panel, const char *from, const char *to)
{
  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);

      if (key->type == SL_KEY_BANK && key->target_bank == to && (key->bank == NULL || key->bank == from))
        return TRUE;
    }
  return FALSE;
}

void
sl_project_join_banks (SlProject *self, const char *card_id, const char *bank, const char *other,
                       GPtrArray *losses)
{
  const SlPanel *panel = sl_project_edit_panel (self, card_id);
  SlDisplaySet free_in_both = sl_panel_list_free_displays (panel, self->kit, bank) &
                              sl_panel_list_free_displays (panel, self->kit, other);

  if (!has_way (panel, bank, other))
    add_way (self, card_id, bank, other, free_in_both, losses);
  if (!has_way (panel, other, bank))
    add_way (self, card_id, other, bank, free_in_both, losses);
}

void
sl_panel_rename_bank (SlPanel *self, const char *bank, const char *label)
{
  SlKeyBank *renamed = sl_panel_get_bank (self, sl_panel_find_bank (self, bank));
  g_autofree char *old_label = renamed->label;

  renamed->label = sl_text_make_savable (label);
  for (guint i = 0; i < self->keys->len; i++)
    {
      SlPanelKey *key = sl_panel_get_key (self, i);

      if (key->type == SL_KEY_BANK && key->target_bank == bank && g_str_equal (key->look.label, old_label))
        sl_key_look_set_label (&key->look, renamed->label);
    }
}

void
sl_panel_set_target_bank (const SlPanel *self, SlPanelKey *key, const char *bank)
{
  if (bank != NULL && g_strcmp0 (key->look.label, sl_panel_get_bank_label (self, key->target_bank)) == 0)
    sl_key_look_set_label (&key->look, sl_panel_get_bank_label (self, bank));
  key->target_bank = bank;
}

void
sl_panel_move_bank (SlPanel *self, const char *bank, guint position)
{
  guint from = sl_panel_find_bank (self, bank);
  SlKeyBank moving = { bank, g_strdup (sl_panel_get_bank (self, from)->label) };

  g_array_remove_index (self->banks, from);
  g_array_insert_val (self->banks, position, moving);
  sl_panel_sort_keys (self);
}

void
sl_project_remove_bank (SlProject *self, const char *card_id, const char *bank, GPtrArray *losses)
{
  SlPanel *panel = sl_project_edit_panel (self, card_id);
  g_autoptr (GArray) positions = g_array_new (FALSE, FALSE, sizeof (guint));
  guint n_own = 0;
  guint n_ways_in = 0;

  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);

      if (key->bank == bank)
        n_own++;
      else if (key->type == SL_KEY_BANK && key->target_bank == bank)
        n_ways_in++;
      else
        continue;
      g_array_append_val (positions, i);
    }

  if (n_own > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("The bank’s %u key is deleted with it",
                                                        "The bank’s %u keys are deleted with it", n_own),
                                              n_own));
  if (n_ways_in > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("%u key that showed it is deleted too",
                                                        "%u keys that showed it are deleted too", n_ways_in),
                                              n_ways_in));
  g_array_remove_index (panel->banks, sl_panel_find_bank (panel, bank));
  sl_project_remove_listed_keys (self, card_id, positions, losses);
}
