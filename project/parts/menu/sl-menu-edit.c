/* Changes to a menu that keep its ids, drawings and links. */
#include "project/model/sl-places.h"
#include "project/parts/menu/sl-menu-edit-private.h"
#include "project/parts/menu/sl-menu-ids.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

/* Choices that come with their item keep their ids, since its default names one of them. */
static void
name_new_lines (SlProject *self, const char *id, guint position, guint n_lines)
{
  g_autoptr (GHashTable) taken = sl_project_list_rival_ids (self, id, position, n_lines);
  const SlMenu *menu = sl_page_get_menu (sl_project_find_page (self, id));

  for (guint i = position; i < position + n_lines;)
    {
      SlMenuItem *item = sl_menu_get_item (menu, i);

      item->id = sl_menu_claim_id (taken, item->label);
      i = item->type == SL_ITEM_CHOICES ? sl_menu_get_end (menu, i) : i + 1;
    }
}

static void
insert_copies (SlMenu *menu, SlMenuPlace place, const SlMenuItem *first, guint n_lines)
{
  g_array_insert_vals (menu->items, place.position, first, n_lines);
  for (guint i = 0; i < n_lines; i++)
    {
      SlMenuItem *item = sl_menu_get_item (menu, place.position + i);

      *item = sl_menu_item_copy (&first[i]);
      item->depth = place.depth + first[i].depth - first->depth;
    }
}

gboolean
sl_project_insert_menu_lines (SlProject *self, const char *id, SlMenuPlace place, const GArray *lines,
                              GError **error)
{
  const SlPage *card = sl_project_find_page (self, id);
  const SlMenuItem *first = &g_array_index (lines, SlMenuItem, 0);

  g_return_val_if_fail (lines->len > 0, FALSE);

  if (!sl_menu_check_place (card, place, error) ||
      !sl_menu_check_lines (card, place, first, lines->len, error))
    return FALSE;

  insert_copies (sl_page_edit_menu (sl_project_edit_page (self, id)), place, first, lines->len);
  name_new_lines (self, id, place.position, lines->len);
  return TRUE;
}

/* Call before a line leaves its list. */
static void
stop_being_default (SlMenu *menu, guint position)
{
  int parent = sl_menu_get_parent (menu, position);
  SlMenuItem *picker = parent >= 0 ? sl_menu_get_item (menu, parent) : NULL;

  if (picker != NULL && picker->default_choice == sl_menu_get_item (menu, position)->id)
    picker->default_choice = NULL;
}

/* For a line that has come among other rivals, by becoming a choice or ceasing to be one. */
static void
settle_line (SlProject *self, SlPage *card, guint position, const char *old_page_id)
{
  SlMenuItem *item = sl_menu_get_item (sl_page_get_menu (card), position);
  g_autoptr (GHashTable) rivals = NULL;

  if (sl_menu_get_page_id (card, position) == old_page_id)
    return;

  rivals = sl_project_list_rival_ids (self, card->id, position, 1);
  if (g_hash_table_contains (rivals, item->id))
    item->id = sl_menu_claim_id (rivals, item->id);
  sl_project_redirect (self, old_page_id, sl_menu_get_page_id (card, position));
}

int
sl_project_move_menu_line (SlProject *self, const char *id, guint position, SlMenuPlace place, GError **error)
{
  g_autoptr (GArray) moved = g_array_new (FALSE, FALSE, sizeof (SlMenuItem));
  const char *old_page_id;
  SlPage *card;
  SlMenu *menu;
  guint end;

  if (!sl_menu_check_move (sl_project_find_page (self, id), position, place, error))
    return -1;

  card = sl_project_edit_page (self, id);
  menu = sl_page_edit_menu (card);
  old_page_id = sl_menu_get_page_id (card, position);
  end = sl_menu_get_end (menu, position);
  if (place.position == end)
    place.position = position;
  if (sl_menu_get_parent_at (menu, place) != sl_menu_get_parent (menu, position))
    stop_being_default (menu, position);

  g_array_set_clear_func (moved, (GDestroyNotify) sl_menu_item_clear);
  for (guint i = position; i < end; i++)
    {
      SlMenuItem copy = sl_menu_item_copy (sl_menu_get_item (menu, i));

      g_array_append_val (moved, copy);
    }
  g_array_remove_range (menu->items, position, moved->len);
  if (place.position > position)
    place.position -= moved->len;
  insert_copies (menu, place, &g_array_index (moved, SlMenuItem, 0), moved->len);

  settle_line (self, card, place.position, old_page_id);
  return (int) place.position;
}

/* The label of the line or the page that a link leaves from or leads to. */
static const char *
get_end_name (const SlProject *self, const char *page_id)
{
  const SlPage *page = sl_project_find_card (self, page_id);
  int position = sl_page_get_menu (page) != NULL ? sl_menu_locate_page (page, page_id) : -1;
  const char *label = position >= 0 ? sl_menu_get_item (sl_page_get_menu (page), position)->label : "";

  if (*label != '\0')
    return label;
  return page != NULL && page->id == page_id ? sl_page_get_title (page) : page_id;
}

static gboolean
has_gone (const SlProject *self, const SlProject *before, const char *page_id)
{
  return sl_project_find_target_display (before, page_id) != NULL &&
         sl_project_find_target_display (self, page_id) == NULL;
}

static void
remove_loose_links (SlProject *self, const SlProject *before, const SlPage *page, GPtrArray *lost_links)
{
  guint n_kept = 0;

  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      const char *source = link->port != NULL ? sl_id_join (page->id, link->port) : page->id;

      if (!has_gone (self, before, source) && !has_gone (self, before, link->target))
        {
          n_kept++;
          continue;
        }

      g_ptr_array_add (lost_links, g_strconcat (get_end_name (before, source), " → ",
                                                get_end_name (before, link->target), NULL));
      g_array_remove_index (sl_project_edit_page (self, page->id)->links, n_kept);
    }
}

void
sl_project_remove_menu_line (SlProject *self, const char *id, guint position, GPtrArray *lost_links)
{
  g_autoptr (SlProject) before = sl_project_copy (self);
  SlMenu *menu = sl_page_edit_menu (sl_project_edit_page (self, id));
  GHashTableIter iter;
  gpointer target;

  stop_being_default (menu, position);
  g_array_remove_range (menu->items, position, sl_menu_get_end (menu, position) - position);

  for (guint i = 0; i < before->pages->len; i++)
    remove_loose_links (self, before, sl_project_get_page (before, i), lost_links);
  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    if (has_gone (self, before, self->starts[i]))
      self->starts[i] = id;

  g_hash_table_iter_init (&iter, sl_project_edit_aliases (self));
  while (g_hash_table_iter_next (&iter, NULL, &target))
    if (has_gone (self, before, target))
      g_hash_table_iter_remove (&iter);
}

static gboolean
check_type (const SlPage *card, guint position, SlItemType type, GError **error)
{
  const SlMenu *menu = sl_page_get_menu (card);
  const SlMenuItem *item = sl_menu_get_item (menu, position);
  guint end = sl_menu_get_end (menu, position);

  if (type == SL_ITEM_PLAIN || type == item->type)
    return TRUE;
  if (sl_menu_is_choice (menu, position))
    return sl_project_fail (error, _ ("“%s” is a choice, so nothing can go under it"), item->label);
  if (sl_menu_line_has_link (card, position))
    return sl_project_fail (error, _ ("“%s” leads to another page. Make it lead nowhere first"), item->label);
  if (type == SL_ITEM_VALUE && end > position + 1)
    return sl_project_fail (error, _ ("“%s” has lines under it. Move or delete them first"), item->label);
  if (type == SL_ITEM_CHOICES && item->depth + 1 >= SL_MAX_MENU_DEPTH)
    return sl_project_fail (error, _ ("A menu can have up to %d levels"), SL_MAX_MENU_DEPTH);

  for (guint i = position + 1; i < end; i++)
    if (sl_menu_opens (menu, i))
      return sl_project_fail (error, _ ("“%s” opens a list or a picker, so it cannot be a choice"),
                              sl_menu_get_item (menu, i)->label);
    else if (sl_menu_line_has_link (card, i))
      return sl_project_fail (error, _ ("“%s” leads to another page, so it cannot be a choice"),
                              sl_menu_get_item (menu, i)->label);
  return TRUE;
}

gboolean
sl_project_set_menu_item_type (SlProject *self, const char *id, guint position, SlItemType type,
                               GError **error)
{
  g_autoptr (SlPage) before = sl_page_ref ((SlPage *) sl_project_find_page (self, id));
  SlPage *card;
  SlMenu *menu;

  if (!check_type (before, position, type, error))
    return FALSE;
  if (sl_menu_get_item (sl_page_get_menu (before), position)->type == type)
    return TRUE;

  card = sl_project_edit_page (self, id);
  menu = sl_page_edit_menu (card);
  sl_menu_get_item (menu, position)->type = type;
  sl_menu_get_item (menu, position)->default_choice = NULL;
  for (guint i = position + 1; i < sl_menu_get_end (menu, position); i++)
    settle_line (self, card, i, sl_menu_get_page_id (before, i));
  return TRUE;
}

/* Returns the id of the choice with that line's label, which is added if there is none. */
static const char *
ensure_choice (SlProject *self, const char *id, guint picker, const SlMenuItem *line)
{
  SlMenu *menu = sl_page_edit_menu (sl_project_edit_page (self, id));
  guint end = sl_menu_get_end (menu, picker);

  for (guint i = picker + 1; i < end; i++)
    if (g_str_equal (sl_menu_get_item (menu, i)->label, line->label))
      return sl_menu_get_item (menu, i)->id;

  insert_copies (menu, (SlMenuPlace){ end, sl_menu_get_item (menu, picker)->depth + 1 }, line, 1);
  name_new_lines (self, id, end, 1);
  return sl_menu_get_item (menu, end)->id;
}

gboolean
sl_project_respell_menu_line (SlProject *self, const char *id, guint position, const GArray *lines,
                              GError **error)
{
  const SlMenuItem *spelt = &g_array_index (lines, SlMenuItem, 0);
  const char *chosen = NULL;
  SlMenuItem *item;

  if (spelt->type != SL_ITEM_PLAIN && !sl_project_set_menu_item_type (self, id, position, spelt->type, error))
    return FALSE;

  for (const SlMenuItem *choice = spelt + 1; choice < spelt + lines->len; choice++)
    {
      const char *choice_id = ensure_choice (self, id, position, choice);

      if (choice->id == spelt->default_choice)
        chosen = choice_id;
    }

  item = sl_menu_get_item (sl_page_edit_menu (sl_project_edit_page (self, id)), position);
  g_free (item->label);
  item->label = g_strdup (spelt->label);
  if (chosen != NULL)
    item->default_choice = chosen;
  if (spelt->type == SL_ITEM_VALUE)
    {
      item->range = spelt->range;
      g_free (item->unit);
      item->unit = g_strdup (spelt->unit);
    }
  return TRUE;
}
