/* The links that lead to and from keys, and removing keys with them. */
#include "project/graph/sl-arrange.h"
#include "project/model/sl-links.h"
#include "project/model/sl-places.h"
#include "project/parts/panel/sl-panel-edit-private.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

static gboolean
is_gone (const SlProject *self, const char *card_id, const char *target)
{
  const SlPage *card = sl_project_find_card (self, target);

  return card != NULL && card->id == card_id && sl_project_find_target_display (self, target) == NULL;
}

/* Adds the title of each page that loses a link to @sources. */
static void
remove_loose_ends (SlProject *self, const char *card_id, GPtrArray *sources)
{
  GHashTableIter iter;
  gpointer target;

  for (guint i = 0; i < self->pages->len; i++)
    {
      const char *id = sl_project_get_page (self, i)->id;
      guint n_links = sl_project_get_page (self, i)->links->len;

      for (guint j = n_links; j-- > 0;)
        if (is_gone (self, card_id, sl_page_get_link (sl_project_get_page (self, i), j)->target))
          g_array_remove_index (sl_project_edit_page (self, id)->links, j);
      if (sl_project_get_page (self, i)->links->len < n_links)
        g_ptr_array_add (sources, g_strdup (sl_page_get_title (sl_project_get_page (self, i))));
    }

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    if (is_gone (self, card_id, self->starts[i]))
      self->starts[i] = NULL;

  g_hash_table_iter_init (&iter, sl_project_edit_aliases (self));
  while (g_hash_table_iter_next (&iter, NULL, &target))
    if (is_gone (self, card_id, target))
      g_hash_table_iter_remove (&iter);
}

static void
say_links_go (GPtrArray *losses, const GPtrArray *sources, const GPtrArray *targets)
{
  g_autofree char *from = sl_join_names (sources);
  g_autofree char *to = sl_join_names (targets);

  if (sources->len > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("The link from %s is deleted too",
                                                        "The links from %s are deleted too", sources->len),
                                              from));
  if (targets->len > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("The link to %s is deleted too",
                                                        "The links to %s are deleted too", targets->len),
                                              to));
}

static int
compare_descending (gconstpointer a, gconstpointer b)
{
  return (int) *(const guint *) b - (int) *(const guint *) a;
}

void
sl_project_remove_listed_keys (SlProject *self, const char *card_id, const GArray *positions,
                               GPtrArray *losses)
{
  g_autoptr (GArray) last_first = g_array_copy ((GArray *) positions);
  g_autoptr (GPtrArray) sources = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) targets = g_ptr_array_new_with_free_func (g_free);
  SlPage *card = sl_project_edit_page (self, card_id);
  SlPanel *panel = sl_page_edit_panel (card);

  g_array_sort (last_first, compare_descending);
  for (guint i = 0; i < last_first->len; i++)
    {
      int exit = sl_page_find_port_link (card, sl_panel_get_listed_key (panel, last_first, i)->id);

      if (exit >= 0)
        {
          const SlPage *target = sl_project_find_card (self, sl_page_get_link (card, exit)->target);

          g_ptr_array_insert (targets, 0, g_strdup (sl_page_get_title (target)));
          g_array_remove_index (card->links, exit);
        }
      g_array_remove_index (panel->keys, g_array_index (last_first, guint, i));
    }

  remove_loose_ends (self, card_id, sources);
  say_links_go (losses, sources, targets);
}

void
sl_project_remove_keys (SlProject *self, const SlKeySelection *selection, GPtrArray *losses)
{
  g_autoptr (GArray) positions =
      sl_panel_list_selected (sl_project_get_panel (self, selection->card_id), selection);

  sl_project_remove_listed_keys (self, selection->card_id, positions, losses);
}

void
sl_project_remove_key (SlProject *self, const char *card_id, const char *key_id, GPtrArray *losses)
{
  g_autoptr (GArray) positions = g_array_new (FALSE, FALSE, sizeof (guint));
  guint position = sl_panel_find_key (sl_project_get_panel (self, card_id), key_id);

  g_array_append_val (positions, position);
  sl_project_remove_listed_keys (self, card_id, positions, losses);
}

gboolean
sl_project_set_key_target (SlProject *self, const char *card_id, const char *key_id, const char *target,
                           GError **error)
{
  const SlPage *card = sl_project_find_page (self, card_id);
  int exit = sl_page_find_port_link (card, key_id);
  SlLink link = { SL_TRIGGER_PRESS, target, SL_DISPLAY_OF_TARGET, .port = key_id };

  if (target == NULL)
    {
      if (exit >= 0)
        g_array_remove_index (sl_project_edit_page (self, card_id)->links, exit);
      return TRUE;
    }

  if (!sl_project_check_link (self, card, &link, error))
    return FALSE;
  if (exit >= 0)
    {
      link.is_stub = sl_page_get_link (card, exit)->is_stub;
      link.transition = sl_page_get_link (card, exit)->transition;
    }
  sl_project_set_link (self, card_id, &link);
  return TRUE;
}

void
sl_project_add_key_target (SlProject *self, const char *card_id, const char *key_id)
{
  const SlPanelKey *key = sl_project_edit_key (self, card_id, key_id);
  const SlPage *card = sl_project_find_page (self, card_id);
  SlPoint corner = sl_project_find_free_place (self, (SlPoint){ card->x + SL_COLUMN_PITCH, card->y });
  SlPage *page =
      sl_project_add_page (self, *key->look.label != '\0' ? key->look.label : NULL, key->display, corner);
  SlLink way_back = { SL_TRIGGER_PRESS, sl_id_join (card_id, key_id), SL_DISPLAY_OF_TARGET };

  sl_frame_set_text (sl_page_edit_frame (page, 0), NULL, sl_project_get_display_of (self, page)->screen,
                     sl_page_get_title (page), SL_DEFAULT_TEXT_SIZE);
  g_array_append_val (page->links, way_back);
  sl_project_set_key_target (self, card_id, key_id, page->id, NULL);
}
