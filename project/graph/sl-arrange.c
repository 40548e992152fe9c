/* Adding, moving and lining up what is on the canvas. */
#include "project/graph/sl-arrange.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *id;
  SlRect rect;
} Item;

/* In the project's order, so that no result depends on a hash. */
static GArray *
list_items (const SlProject *self, GHashTable *ids)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (Item));

  for (guint i = 0; i < self->pages->len; i++)
    {
      Item item = { sl_project_get_page (self, i)->id, sl_page_get_rect (sl_project_get_page (self, i)) };

      if (ids == NULL || g_hash_table_contains (ids, item.id))
        g_array_append_val (items, item);
    }

  for (guint i = 0; i < self->notes->len; i++)
    {
      Item item = { sl_project_get_note (self, i)->id, sl_note_get_rect (sl_project_get_note (self, i)) };

      if (ids == NULL || g_hash_table_contains (ids, item.id))
        g_array_append_val (items, item);
    }

  return items;
}

GHashTable *
sl_project_expand_groups (const SlProject *self, GHashTable *ids)
{
  g_autoptr (GArray) items = list_items (self, NULL);
  GHashTable *expanded = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < items->len; i++)
    if (g_hash_table_contains (ids, g_array_index (items, Item, i).id))
      g_hash_table_add (expanded, (gpointer) g_array_index (items, Item, i).id);

  for (guint i = 0; i < self->notes->len; i++)
    {
      const SlNote *group = sl_project_get_note (self, i);

      for (guint j = 0;
           group->type == SL_NOTE_GROUP && g_hash_table_contains (ids, group->id) && j < items->len; j++)
        if (sl_rect_encloses (sl_note_get_rect (group), g_array_index (items, Item, j).rect))
          g_hash_table_add (expanded, (gpointer) g_array_index (items, Item, j).id);
    }

  return expanded;
}

static void
put (SlProject *self, const char *id, int x, int y)
{
  SlNote *note = sl_project_find_page (self, id) == NULL ? sl_project_find_note (self, id) : NULL;

  if (note == NULL)
    sl_page_set_position (sl_project_edit_page (self, id), x, y);
  else
    {
      note->x = CLAMP (x, -SL_MAX_COORDINATE, SL_MAX_COORDINATE);
      note->y = CLAMP (y, -SL_MAX_COORDINATE, SL_MAX_COORDINATE);
    }
}

void
sl_project_move (SlProject *self, GHashTable *ids, SlPoint offset)
{
  g_autoptr (GArray) items = list_items (self, ids);

  for (guint i = 0; i < items->len; i++)
    {
      const Item *item = &g_array_index (items, Item, i);

      put (self, item->id, item->rect.x + offset.x, item->rect.y + offset.y);
    }
}

static int
compare_across (gconstpointer a, gconstpointer b)
{
  return ((const Item *) a)->rect.x - ((const Item *) b)->rect.x;
}

static int
compare_down (gconstpointer a, gconstpointer b)
{
  return ((const Item *) a)->rect.y - ((const Item *) b)->rect.y;
}

static int
interpolate (int first, int last, guint position, guint count)
{
  return first + (int) ((gint64) (last - first) * position / (count - 1));
}

void
sl_project_arrange (SlProject *self, GHashTable *ids, SlArrangement arrangement)
{
  g_autoptr (GArray) items = list_items (self, ids);
  SlRect bounds = sl_project_get_bounds (self, ids);

  g_array_sort (items, arrangement == SL_ARRANGE_ACROSS ? compare_across : compare_down);

  for (guint i = 0; items->len > 1 && i < items->len; i++)
    {
      SlRect rect = g_array_index (items, Item, i).rect;
      SlRect last = g_array_index (items, Item, items->len - 1).rect;

      switch (arrangement)
        {
        case SL_ARRANGE_LEFT:
          rect.x = bounds.x;
          break;
        case SL_ARRANGE_RIGHT:
          rect.x = bounds.x + bounds.width - rect.width;
          break;
        case SL_ARRANGE_TOP:
          rect.y = bounds.y;
          break;
        case SL_ARRANGE_BOTTOM:
          rect.y = bounds.y + bounds.height - rect.height;
          break;
        case SL_ARRANGE_ACROSS:
          rect.x = interpolate (bounds.x, last.x, i, items->len);
          break;
        case SL_ARRANGE_DOWN:
          rect.y = interpolate (bounds.y, last.y, i, items->len);
          break;
        default:
          g_assert_not_reached ();
        }
      put (self, g_array_index (items, Item, i).id, rect.x, rect.y);
    }
}

SlPage *
sl_project_add_page (SlProject *self, const char *name, guint display, SlPoint corner)
{
  g_autofree char *numbered_name = g_strdup_printf (_ ("Page %u"), self->pages->len + 1);
  g_autofree char *numbered_id = g_strdup_printf ("page-%u", self->pages->len + 1);
  SlPage *page = sl_page_new (sl_project_make_id (self, name, numbered_id), display);

  sl_page_set_name (page, name != NULL ? name : numbered_name);
  sl_page_set_position (page, corner.x, corner.y);
  sl_page_add_frame (page, 0);
  sl_project_take_page (self, page);
  return page;
}
