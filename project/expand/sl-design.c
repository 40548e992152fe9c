/* Building a project as the user made it. */
#include "project/expand/sl-design.h"

#include "project/model/sl-places.h"

#include <string.h>

/* What the compiler finds on one page of a part, it mostly finds on them all. */
static void
fold_problems (SlBuild *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) problems = self->problems;

  self->problems = sl_problem_list_new ();
  for (guint i = 0; i < problems->len; i++)
    {
      SlProblem *problem = problems->pdata[i];
      const SlBuiltPage *built = sl_build_find_page (self, problem->page_id);
      const char *owner = built != NULL ? built->page->wishes.owner : NULL;

      if (owner != NULL && !g_hash_table_add (seen, g_strconcat (problem->code, " ", owner, NULL)))
        continue;

      problem->needs_screen_saver &= owner == NULL;
      g_ptr_array_add (self->problems, g_steal_pointer (&problems->pdata[i]));
    }
}

SlBuild *
sl_build_new_full (const SlProject *project, const char *language, const SlBuild *previous)
{
  SlExpansion *expansion = sl_expand (project, language, previous != NULL ? previous->expansion : NULL);
  g_autoptr (GPtrArray) variants = sl_expansion_list_variants (expansion);
  SlBuild *self = sl_compile (sl_expansion_get_pages (expansion), variants);
  GPtrArray *problems = sl_problem_list_new ();

  self->expansion = expansion;
  self->free_expansion = (GDestroyNotify) sl_expansion_free;

  /* A fault in a part goes before whatever follows from it. */
  fold_problems (self);
  sl_expansion_report (expansion, problems);
  g_ptr_array_extend_and_steal (problems, self->problems);
  self->problems = problems;
  sl_problem_list_sort (self->problems);
  return self;
}

SlBuild *
sl_build_new (const SlProject *project)
{
  return sl_build_new_full (project, NULL, NULL);
}

GPtrArray *
sl_build_list_shown (const SlBuild *self, const char *name)
{
  GPtrArray *shown = sl_expansion_list_shown (self->expansion, name);

  for (guint i = 0; i < shown->len; i++)
    shown->pdata[i] = (gpointer) sl_build_find_page (self, ((const SlPage *) shown->pdata[i])->id);

  /* Nothing links to the page of a transition by name, but it can be shown. */
  if (shown->len == 0 && sl_build_find_page (self, name) != NULL)
    g_ptr_array_add (shown, (gpointer) sl_build_find_page (self, name));
  return shown;
}

const SlBuiltPage *
sl_build_find_target (const SlBuild *self, const char *name)
{
  g_autoptr (GPtrArray) shown = sl_build_list_shown (self, name);

  return shown->len > 0 ? shown->pdata[0] : NULL;
}

const char *
sl_build_get_owner (const SlBuild *self, const char *id)
{
  const SlBuiltPage *built = sl_build_find_page (self, id);
  const SlPage *card;

  if (built != NULL)
    return built->page->wishes.owner != NULL ? built->page->wishes.owner : id;

  card = sl_project_find_card (sl_expansion_get_design (self->expansion), id);
  return card != NULL ? card->id : id;
}

static SlPlacement
get_placement (const SlBuiltPage *built)
{
  SlPlacement placement = { built->page->pinned_address };

  if (built->is_copied)
    memcpy (placement.placed_addresses, built->addresses, sizeof placement.placed_addresses);
  placement.placed_addresses[built->page->display] = sl_built_page_get_address (built);
  return placement;
}

static void
keep_own_address (SlProject *self, const SlBuiltPage *built)
{
  SlPlacement placement = get_placement (built);
  gsize size = sizeof placement.placed_addresses;

  if (built->page->pinned_address != 0)
    placement.placed_addresses[built->page->display] = 0;
  if (memcmp (placement.placed_addresses, built->page->placed_addresses, size) != 0)
    memcpy (sl_project_edit_page (self, built->page->id)->placed_addresses, placement.placed_addresses, size);
}

static gboolean
is_same_placement (const SlPlacement *a, const SlPlacement *b)
{
  return a != NULL && a->pinned_address == b->pinned_address &&
         memcmp (a->placed_addresses, b->placed_addresses, sizeof a->placed_addresses) == 0;
}

static gboolean
is_gone (gpointer id, gpointer placement, gpointer build)
{
  const SlBuiltPage *built = sl_build_find_page (build, id);

  return built == NULL || built->page->wishes.owner == NULL;
}

void
sl_project_keep_addresses (SlProject *self, const SlBuild *build)
{
  GHashTable *edited = NULL;

  for (const SlBuiltPage *built = build->pages; built < build->pages + build->n_pages; built++)
    {
      const SlPlacement *former = g_hash_table_lookup (self->placements, built->page->id);
      SlPlacement placement;

      if (sl_built_page_get_address (built) == 0)
        continue;

      if (built->page->wishes.owner == NULL)
        {
          keep_own_address (self, built);
          continue;
        }

      placement = get_placement (built);
      if (is_same_placement (former, &placement))
        continue;

      placement.is_loose = former != NULL && former->is_loose;
      if (edited == NULL)
        edited = sl_project_edit_placements (self);
      sl_placements_set (edited, built->page->id, &placement);
    }

  /* While there is an error, pages may be missing that will be back once it is mended. */
  if (!sl_build_has_errors (build) && g_hash_table_find (self->placements, is_gone, (gpointer) build) != NULL)
    g_hash_table_foreach_remove (sl_project_edit_placements (self), is_gone, (gpointer) build);
}

static gboolean
is_unpinned (gpointer id, gpointer placement, gpointer data)
{
  return ((const SlPlacement *) placement)->pinned_address == 0;
}

void
sl_project_compact_addresses (SlProject *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      SlPage *page = sl_project_edit_page (self, sl_project_get_page (self, i)->id);

      memset (page->placed_addresses, 0, sizeof page->placed_addresses);
    }
  g_hash_table_foreach_remove (sl_project_edit_placements (self), is_unpinned, NULL);
}
