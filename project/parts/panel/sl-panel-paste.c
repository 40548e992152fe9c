/* Copying keys out of a panel, and pasting them into another bank, panel or project. */
#include "project/parts/panel/sl-panel-paste.h"

#include "project/model/sl-links.h"
#include "project/parts/panel/sl-panel-edit-private.h"

#include <glib/gi18n.h>

static void
copy_exit (const SlProject *self, const SlLink *exit, SlProject *fragment, SlPage *card)
{
  const SlDisplay *display = sl_project_find_target_display (self, exit->target);
  SlPage *stand_in;

  if (display == NULL)
    return;

  g_array_append_vals (card->links, exit, 1);
  if (sl_project_find_target_display (fragment, exit->target) != NULL)
    return;

  stand_in = sl_page_new (exit->target, display->number);
  sl_page_add_frame (stand_in, 0);
  sl_project_take_page (fragment, stand_in);
}

SlProject *
sl_project_extract_keys (const SlProject *self, const SlKeySelection *selection)
{
  const SlPage *card = sl_project_find_page (self, selection->card_id);
  const SlPanel *panel = sl_page_get_panel (card);
  g_autoptr (GArray) positions = sl_panel_list_selected (panel, selection);
  SlProject *fragment = sl_project_new (self->kit);
  SlPage *card_copy = sl_panel_card_new (card->id, self->kit, sl_page_get_title (card));
  SlPanel *copy = sl_page_edit_panel (card_copy);

  fragment->n_columns = self->n_columns;
  sl_project_take_page (fragment, card_copy);
  for (guint i = 0; i < positions->len; i++)
    {
      SlPanelKey key = sl_panel_key_copy (sl_panel_get_listed_key (panel, positions, i));

      key.bank = NULL;
      g_array_append_val (copy->keys, key);
      if (key.type == SL_KEY_BANK && key.target_bank != NULL &&
          sl_panel_find_bank (copy, key.target_bank) < 0)
        sl_panel_add_bank (copy, key.target_bank, key.target_bank);
    }

  for (guint i = 0; i < card->links->len; i++)
    if (sl_panel_find_key (copy, sl_page_get_link (card, i)->port) >= 0)
      copy_exit (self, sl_page_get_link (card, i), fragment, card_copy);
  return fragment;
}

const SlPage *
sl_project_find_keys (const SlProject *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPanel *panel = sl_page_get_panel (sl_project_get_page (self, i));

      if (panel != NULL && panel->keys->len > 0)
        return sl_project_get_page (self, i);
    }
  return NULL;
}

typedef struct
{
  SlProject *project;
  const SlKeySelection *selection;
  const SlProject *fragment;
  const SlPage *source;
  /* From a group of the fragment's to its id here. */
  GHashTable *groups;
  /* The labels of the keys that found no room, lost their link, or lost their bank. */
  GPtrArray *left_out;
  GPtrArray *unlinked;
  GPtrArray *bankless;
} Pasting;

/* Where the key would lie if the layout were kept, or 0. */
static guint
find_own_place (const Pasting *self, const SlPanelKey *key)
{
  const SlPanelKey *first = sl_panel_get_key (sl_page_get_panel (self->source), 0);
  SlKeyPlace corner =
      sl_project_get_key_place (self->project, sl_display_set_find_from (self->selection->displays, 1));
  SlKeyPlace origin;
  SlKeyPlace place;

  if (sl_kit_get_pushbutton (self->fragment->kit, first->display) == NULL ||
      sl_kit_get_pushbutton (self->fragment->kit, key->display) == NULL)
    return 0;

  origin = sl_project_get_key_place (self->fragment, first->display);
  place = sl_project_get_key_place (self->fragment, key->display);
  return sl_project_find_pushbutton_at (
      self->project,
      (SlKeyPlace){ corner.row + place.row - origin.row, corner.column + place.column - origin.column });
}

/* Fills in a display for each key, or 0. Those that can keep the layout choose first. */
static void
find_places (const Pasting *self, guint *displays)
{
  const SlPanel *source = sl_page_get_panel (self->source);
  guint corner = sl_display_set_find_from (self->selection->displays, 1);
  SlDisplaySet vacant =
      sl_panel_list_free_displays (sl_project_get_panel (self->project, self->selection->card_id),
                                   self->project->kit, self->selection->bank);

  for (guint i = 0; i < source->keys->len; i++)
    {
      guint display = find_own_place (self, sl_panel_get_key (source, i));

      displays[i] = vacant & SL_DISPLAY_BIT (display) ? display : 0;
      vacant &= ~SL_DISPLAY_BIT (display);
    }

  for (guint i = 0; i < source->keys->len; i++)
    {
      if (displays[i] == 0)
        displays[i] = sl_display_set_find_from (vacant, corner);
      if (displays[i] == 0)
        displays[i] = sl_display_set_find_from (vacant, 1);
      vacant &= ~SL_DISPLAY_BIT (displays[i]);
    }
}

static gboolean
has_group_in_bank (const SlPanel *panel, const char *group, const char *bank)
{
  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);

      if (key->type == SL_KEY_RADIO && key->group == group && key->bank == bank)
        return TRUE;
    }
  return FALSE;
}

/* A copy joins its group if that is in the bank, and otherwise starts one of its own. */
static void
settle_group (const Pasting *self, SlPanelKey *key, const SlPanel *panel)
{
  const char *group = g_hash_table_lookup (self->groups, key->group);

  if (group == NULL && has_group_in_bank (panel, key->group, key->bank))
    {
      key->starts_on = FALSE;
      return;
    }

  if (group == NULL)
    group = sl_project_make_key_id (self->project, self->selection->card_id,
                                    key->group != NULL ? key->group : "group", NULL);
  g_hash_table_insert (self->groups, (gpointer) key->group, (gpointer) group);
  key->group = group;
}

static void
paste_exit (const Pasting *self, const SlPanelKey *original, const char *id)
{
  int exit = sl_page_find_port_link (self->source, original->id);
  const SlPage *card = sl_project_find_page (self->project, self->selection->card_id);
  SlLink link;

  if (exit < 0)
    return;

  link = *sl_page_get_link (self->source, exit);
  link.port = id;
  if (sl_project_find_target_display (self->project, link.target) != NULL &&
      sl_project_check_link (self->project, card, &link, NULL))
    sl_project_set_link (self->project, card->id, &link);
  else
    g_ptr_array_add (self->unlinked, original->look.label);
}

static void
paste_key (const Pasting *self, const SlPanelKey *original, guint display)
{
  const char *card_id = self->selection->card_id;
  SlPanel *panel = sl_project_edit_panel (self->project, card_id);
  SlPanelKey key = sl_panel_key_copy (original);

  key.bank = self->selection->bank;
  key.display = display;
  key.line = 0;
  if (!sl_project_check_key_id (self->project, card_id, key.id, NULL))
    key.id = sl_project_make_key_id (self->project, card_id, key.id, NULL);
  if (key.type == SL_KEY_RADIO)
    settle_group (self, &key, panel);
  if (key.type == SL_KEY_BANK && sl_panel_find_bank (panel, key.target_bank) < 0)
    {
      key.type = SL_KEY_BUTTON;
      g_ptr_array_add (self->bankless, original->look.label);
    }

  g_array_append_val (panel->keys, key);
  paste_exit (self, original, key.id);
}

static void
say_losses (const Pasting *self, GPtrArray *losses)
{
  g_autofree char *left_out = sl_join_names (self->left_out);
  g_autofree char *unlinked = sl_join_names (self->unlinked);
  g_autofree char *bankless = sl_join_names (self->bankless);

  if (self->left_out->len > 0)
    g_ptr_array_add (losses, g_strdup_printf (_ ("There is no free key for %s"), left_out));
  if (self->unlinked->len > 0)
    g_ptr_array_add (losses,
                     g_strdup_printf (ngettext ("%s led to a page that is not here, and has no link",
                                                "%s led to pages that are not here, and have no links",
                                                self->unlinked->len),
                                      unlinked));
  if (self->bankless->len > 0)
    g_ptr_array_add (losses,
                     g_strdup_printf (ngettext ("%s showed a bank that is not here, and is now a button",
                                                "%s showed banks that are not here, and are now buttons",
                                                self->bankless->len),
                                      bankless));
}

SlDisplaySet
sl_project_paste_keys (SlProject *self, const SlKeySelection *selection, const SlProject *fragment,
                       GPtrArray *losses)
{
  g_autoptr (GHashTable) groups = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) left_out = g_ptr_array_new ();
  g_autoptr (GPtrArray) unlinked = g_ptr_array_new ();
  g_autoptr (GPtrArray) bankless = g_ptr_array_new ();
  Pasting pasting = { self,   selection, fragment, sl_project_find_keys (fragment),
                      groups, left_out,  unlinked, bankless };
  const SlPanel *source = sl_page_get_panel (pasting.source);
  g_autofree guint *displays = g_new0 (guint, source->keys->len);
  SlDisplaySet pasted = 0;

  g_assert (pasting.source != NULL);
  find_places (&pasting, displays);
  for (guint i = 0; i < source->keys->len; i++)
    {
      if (displays[i] == 0)
        {
          g_ptr_array_add (left_out, sl_panel_get_key (source, i)->look.label);
          continue;
        }
      paste_key (&pasting, sl_panel_get_key (source, i), displays[i]);
      pasted |= SL_DISPLAY_BIT (displays[i]);
    }

  sl_panel_sort_keys (sl_project_edit_panel (self, selection->card_id));
  say_losses (&pasting, losses);
  return pasted;
}
