/* Where in a menu a line can go. */
#include "project/parts/menu/sl-menu-edit-private.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

static guint
get_depth (const SlMenu *self, guint position)
{
  return position < self->items->len ? sl_menu_get_item (self, position)->depth : 0;
}

int
sl_menu_get_parent_at (const SlMenu *self, SlMenuPlace place)
{
  for (guint i = place.position; place.depth > 0 && i-- > 0;)
    if (get_depth (self, i) < place.depth)
      return (int) i;
  return -1;
}

gboolean
sl_menu_line_has_link (const SlPage *card, guint position)
{
  const SlMenu *menu = sl_page_get_menu (card);

  return !sl_menu_is_choice (menu, position) &&
         sl_page_find_port_link (card, sl_menu_get_item (menu, position)->id) >= 0;
}

static gboolean
check_parent (const SlPage *card, int parent, GError **error)
{
  const SlMenu *menu = sl_page_get_menu (card);
  const SlMenuItem *item = parent >= 0 ? sl_menu_get_item (menu, parent) : NULL;

  if (item == NULL)
    return TRUE;
  if (item->type == SL_ITEM_VALUE)
    return sl_project_fail (error, _ ("“%s” is a value, so nothing can go under it"), item->label);
  if (sl_menu_is_choice (menu, parent))
    return sl_project_fail (error, _ ("“%s” is a choice, so nothing can go under it"), item->label);
  if (sl_menu_line_has_link (card, parent))
    return sl_project_fail (error, _ ("“%s” leads to another page, so nothing can go under it"), item->label);
  return TRUE;
}

/* @first is followed by the rest of @n_lines, none of which is less deep. */
gboolean
sl_menu_check_lines (const SlPage *card, SlMenuPlace place, const SlMenuItem *first, guint n_lines,
                     GError **error)
{
  const SlMenu *menu = sl_page_get_menu (card);
  int parent = sl_menu_get_parent_at (menu, place);
  gboolean are_choices = parent >= 0 && sl_menu_get_item (menu, parent)->type == SL_ITEM_CHOICES;

  if (!check_parent (card, parent, error))
    return FALSE;

  for (const SlMenuItem *line = first; line < first + n_lines; line++)
    {
      gboolean has_more_under_it = line + 1 < first + n_lines && line[1].depth > line->depth;

      if (are_choices && (line->type != SL_ITEM_PLAIN || has_more_under_it))
        return sl_project_fail (error, _ ("“%s” opens a list or a picker, so it cannot be a choice"),
                                line->label);
      if (place.depth + line->depth - first->depth >= SL_MAX_MENU_DEPTH)
        return sl_project_fail (error, _ ("A menu can have up to %d levels"), SL_MAX_MENU_DEPTH);
    }
  return TRUE;
}

/* It must have a parent, and must not come between the next line and that line's parent. */
static gboolean
check_gap (const SlMenu *menu, guint depth, guint n_before, guint next, GError **error)
{
  guint deepest = n_before > 0 ? get_depth (menu, n_before - 1) + 1 : 0;

  if (depth > deepest || depth < get_depth (menu, next))
    return sl_project_fail (error, _ ("There is no list there"));
  return TRUE;
}

gboolean
sl_menu_check_place (const SlPage *card, SlMenuPlace place, GError **error)
{
  return check_gap (sl_page_get_menu (card), place.depth, place.position, place.position, error) &&
         sl_menu_check_lines (card, place, &(SlMenuItem){ .type = SL_ITEM_PLAIN }, 1, error);
}

gboolean
sl_menu_check_move (const SlPage *card, guint position, SlMenuPlace place, GError **error)
{
  const SlMenu *menu = sl_page_get_menu (card);
  const SlMenuItem *item = sl_menu_get_item (menu, position);
  guint end = sl_menu_get_end (menu, position);
  gboolean stays = place.position == position || place.position == end;
  int parent;

  if (place.position > position && place.position < end)
    return sl_project_fail (error, _ ("“%s” cannot go under itself"), item->label);
  if (stays)
    place.position = position;
  if (!check_gap (menu, place.depth, place.position, stays ? end : place.position, error) ||
      !sl_menu_check_lines (card, place, item, end - position, error))
    return FALSE;

  parent = sl_menu_get_parent_at (menu, place);
  if (parent >= 0 && sl_menu_get_item (menu, parent)->type == SL_ITEM_CHOICES &&
      sl_menu_line_has_link (card, position))
    return sl_project_fail (error, _ ("“%s” leads to another page, so it cannot be a choice"), item->label);
  return TRUE;
}

gboolean
sl_menu_find_indented_place (const SlMenu *self, guint position, SlMenuPlace *place)
{
  *place = (SlMenuPlace){ position, get_depth (self, position) + 1 };
  return position > 0 && get_depth (self, position - 1) >= get_depth (self, position);
}

/* The lines after it stay in their list. */
gboolean
sl_menu_find_outdented_place (const SlMenu *self, guint position, SlMenuPlace *place)
{
  int parent = sl_menu_get_parent (self, position);

  if (parent >= 0)
    *place = (SlMenuPlace){ sl_menu_get_end (self, parent), get_depth (self, parent) };
  return parent >= 0;
}

/* The first of a list leaves it. */
gboolean
sl_menu_find_earlier_place (const SlMenu *self, guint position, SlMenuPlace *place)
{
  for (guint i = position; i-- > 0;)
    if (get_depth (self, i) <= get_depth (self, position))
      {
        *place = (SlMenuPlace){ i, get_depth (self, i) };
        return TRUE;
      }
  return FALSE;
}

gboolean
sl_menu_find_later_place (const SlMenu *self, guint position, SlMenuPlace *place)
{
  guint next = sl_menu_get_end (self, position);

  if (next == self->items->len || get_depth (self, next) < get_depth (self, position))
    return sl_menu_find_outdented_place (self, position, place);

  *place = (SlMenuPlace){ sl_menu_get_end (self, next), get_depth (self, position) };
  return TRUE;
}
