/* The ids of a menu's lines. */
#include "project/parts/menu/sl-menu-ids.h"

#include "project/model/sl-text.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* For a label without Latin letters or digits. */
#define USUAL_STEM "item"

const char *
sl_menu_claim_id (GHashTable *taken, const char *label)
{
  g_autofree char *from_label = sl_text_make_identifier (label);
  const char *stem = *from_label != '\0' ? from_label : USUAL_STEM;
  const char *id = g_intern_string (stem);

  /* Past the first few, jump to a number that is unlikely to be taken, so that many namesakes cost little. */
  for (guint number = 2; g_hash_table_contains (taken, id); number++)
    {
      g_autofree char *numbered = NULL;

      if (number == 20)
        number = MAX (number, g_hash_table_size (taken));
      numbered = g_strdup_printf ("%s-%u", stem, number);
      id = g_intern_string (numbered);
    }

  g_hash_table_add (taken, (gpointer) id);
  return id;
}

/* An ordinary page may have an id such as "main.speed". */
static void
add_ids_of_pages (const SlProject *self, const char *outer, GHashTable *ids)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      const char *inner = sl_id_get_inner (sl_project_get_page (self, i)->id, outer);

      if (inner != NULL)
        g_hash_table_add (ids, (gpointer) g_intern_string (inner));
    }
}

GHashTable *
sl_project_list_rival_ids (const SlProject *self, const char *id, guint position, guint n_skipped)
{
  const SlPage *card = sl_project_find_page (self, id);
  const SlMenu *menu = sl_page_get_menu (card);
  GHashTable *ids = g_hash_table_new (NULL, NULL);
  int picker = sl_menu_is_choice (menu, position) ? sl_menu_get_parent (menu, position) : -1;
  guint end = picker >= 0 ? sl_menu_get_end (menu, picker) : menu->items->len;

  for (guint i = picker + 1; i < end;)
    {
      const SlMenuItem *item = sl_menu_get_item (menu, i);

      if (i < position || i >= position + n_skipped)
        g_hash_table_add (ids, (gpointer) item->id);
      i = item->type == SL_ITEM_CHOICES ? sl_menu_get_end (menu, i) : i + 1;
    }

  add_ids_of_pages (self, picker >= 0 ? sl_menu_get_page_id (card, picker) : id, ids);
  return ids;
}

gboolean
sl_project_check_menu_line_id (const SlProject *self, const char *id, guint position, const char *new_id,
                               GError **error)
{
  g_autoptr (GHashTable) rivals = sl_project_list_rival_ids (self, id, position, 1);

  if (!sl_text_is_identifier (new_id) || strpbrk (new_id, ".:") != NULL)
    return sl_project_fail (error,
                            _ ("An item’s identifier is one word, without points, colons or semicolons"));
  if (g_utf8_strlen (new_id, -1) > SL_MAX_TEXT_LENGTH)
    return sl_project_fail (error, _ ("A text can have up to %d characters"), SL_MAX_TEXT_LENGTH);
  if (g_hash_table_contains (rivals, g_intern_string (new_id)))
    return sl_project_fail (error, _ ("That identifier is in use"));
  return TRUE;
}

void
sl_project_change_menu_line_id (SlProject *self, const char *id, guint position, const char *new_id)
{
  SlPage *card = sl_project_edit_page (self, id);
  SlMenu *menu = sl_page_edit_menu (card);
  SlMenuItem *item = sl_menu_get_item (menu, position);
  const char *old_page_id = sl_menu_get_page_id (card, position);

  new_id = g_intern_string (new_id);
  if (new_id == item->id)
    return;

  if (sl_menu_is_choice (menu, position))
    {
      SlMenuItem *picker = sl_menu_get_item (menu, sl_menu_get_parent (menu, position));

      if (picker->default_choice == item->id)
        picker->default_choice = new_id;
    }
  else if (sl_page_find_port_link (card, item->id) >= 0)
    sl_page_get_link (card, sl_page_find_port_link (card, item->id))->port = new_id;

  item->id = new_id;
  sl_project_redirect (self, old_page_id, sl_menu_get_page_id (card, position));
}

void
sl_project_derive_menu_line_id (SlProject *self, const char *id, guint position)
{
  g_autoptr (GHashTable) rivals = sl_project_list_rival_ids (self, id, position, 1);
  const SlMenu *menu = sl_page_get_menu (sl_project_find_page (self, id));

  sl_project_change_menu_line_id (self, id, position,
                                  sl_menu_claim_id (rivals, sl_menu_get_item (menu, position)->label));
}
