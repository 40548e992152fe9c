/* The addresses and aliases of the pages that are worked out. */
#include "project/model/sl-places.h"

#include "project/model/sl-part.h"

#include <string.h>

GHashTable *
sl_placements_new (void)
{
  return g_hash_table_new_full (NULL, NULL, NULL, g_free);
}

void
sl_placements_set (GHashTable *placements, const char *id, const SlPlacement *placement)
{
  g_hash_table_insert (placements, (gpointer) id, g_memdup2 (placement, sizeof *placement));
}

/* With an @id of NULL nothing moves, and these only copy. */
static void
move_placements (SlProject *self, const char *id, const char *new_id)
{
  g_autoptr (GHashTable) before = self->placements;
  GHashTableIter iter;
  gpointer key;
  gpointer placement;

  self->placements = sl_placements_new ();
  g_hash_table_iter_init (&iter, before);
  while (g_hash_table_iter_next (&iter, &key, &placement))
    sl_placements_set (self->placements, id != NULL ? sl_id_move (key, id, new_id) : key, placement);
}

static void
move_aliases (SlProject *self, const char *id, const char *new_id)
{
  g_autoptr (GHashTable) before = self->aliases;
  GHashTableIter iter;
  gpointer alias;
  gpointer target;

  self->aliases = g_hash_table_new (NULL, NULL);
  g_hash_table_iter_init (&iter, before);
  while (g_hash_table_iter_next (&iter, &alias, &target))
    {
      gboolean moves = id != NULL && (target == id || sl_project_find_page (self, target) == NULL);

      g_hash_table_insert (self->aliases, alias, moves ? (gpointer) sl_id_move (target, id, new_id) : target);
    }
}

GHashTable *
sl_project_edit_placements (SlProject *self)
{
  move_placements (self, NULL, NULL);
  return self->placements;
}

GHashTable *
sl_project_edit_aliases (SlProject *self)
{
  move_aliases (self, NULL, NULL);
  return self->aliases;
}

void
sl_project_move_places (SlProject *self, const char *id, const char *new_id)
{
  move_placements (self, id, new_id);
  move_aliases (self, id, new_id);
}

static int
compare_ids (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

GPtrArray *
sl_id_table_list (GHashTable *table)
{
  GPtrArray *ids = g_ptr_array_new ();
  GHashTableIter iter;
  gpointer id;

  g_hash_table_iter_init (&iter, table);
  while (g_hash_table_iter_next (&iter, &id, NULL))
    g_ptr_array_add (ids, id);
  g_ptr_array_sort (ids, compare_ids);
  return ids;
}
