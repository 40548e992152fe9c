/* Turns a part into ordinary pages. */
#include "project/parts/sl-detach.h"

#include "project/expand/sl-design.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-layout.h"
#include "project/model/sl-places.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  SlProject *project;
  const SlBuild *build;
  /* The pages as they were worked out, and the project that they were worked out from. */
  const SlProject *pages;
  const SlProject *design;
  const char *card_id;
  GHashTable *ids;
} Detaching;

static gboolean
is_inside (const Detaching *self, const char *id)
{
  const SlPage *card = sl_project_find_card (self->design, id);

  return card != NULL && card->id == self->card_id;
}

/* The steps of a transition are no pages to lead to: they stay a transition. */
static gboolean
is_lost (const Detaching *self, const char *name)
{
  const SlBuiltPage *built;

  if (!is_inside (self, name))
    return FALSE;

  built = sl_build_find_target (self->build, name);
  return built == NULL || sl_project_find_page (self->pages, built->page->id) == NULL;
}

/* A card's link has one target, which can bring one more page along. */
static gboolean
check_links_from (const Detaching *self, const SlPage *card, GError **error)
{
  for (guint i = 0; i < card->links->len; i++)
    {
      const char *target = sl_page_get_link (card, i)->target;
      g_autoptr (GPtrArray) shown = sl_expansion_list_shown (self->build->expansion, target);
      const SlPage *first = shown->len > 0 ? shown->pdata[0] : NULL;

      if (first != NULL && is_inside (self, target) && shown->len > (first->companion != NULL ? 2 : 1))
        return sl_project_fail (
            error, _ ("“%s” leads to it, and could not lead to all its pages. Detach that first"),
            sl_page_get_title (card));
    }
  return TRUE;
}

/* A link to a page that has gone waits for it to come back, which it no longer could. */
static gboolean
check_lost_links (const Detaching *self, const SlPage *page, GError **error)
{
  for (guint i = 0; i < page->links->len; i++)
    {
      const char *target = sl_page_get_link (page, i)->target;

      if (is_lost (self, target))
        return sl_project_fail (error, _ ("“%s” leads to “%s”, which is gone. Mend that link first"),
                                sl_page_get_title (page), target);
    }
  return TRUE;
}

static gboolean
check (const Detaching *self, GError **error)
{
  for (guint i = 0; i < self->build->problems->len; i++)
    {
      const SlProblem *problem = self->build->problems->pdata[i];

      if (problem->severity == SL_SEVERITY_ERROR && is_inside (self, problem->page_id))
        return sl_project_fail (error, _ ("Mend its errors first. %s"), problem->message);
    }

  for (guint i = 0; i < self->design->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->design, i);

      if (!check_lost_links (self, page, error))
        return FALSE;
      if (page->part != NULL && page->id != self->card_id && !check_links_from (self, page, error))
        return FALSE;
    }
  return TRUE;
}

static void
make_ordinary (const Detaching *self, SlPage *page)
{
  const SlBuiltPage *built = sl_build_find_page (self->build, page->id);
  const SlDisplay *display = sl_project_get_display_of (self->project, page);
  guint address = sl_built_page_get_address (built);

  /* Out of its row, a start page would move to where the hardware starts rather than be copied there. */
  if (page->wishes.row != NULL && display->start_is_fixed && self->pages->starts[page->display] == page->id)
    page->pinned_address = address;
  if (built->is_copied)
    memcpy (page->placed_addresses, built->addresses, sizeof page->placed_addresses);
  page->placed_addresses[page->display] = address;
  page->is_shown_by_host |= page->wishes.is_optional;
  page->wishes = (SlPageWishes){ NULL };
  page->companion = NULL;
  page->line = 0;

  for (guint i = 0; i < page->frames->len; i++)
    {
      SlFrame *frame = sl_page_edit_frame (page, i);

      for (guint j = 0; j < frame->layers->len; j++)
        sl_frame_get_layer (frame, j)->is_reviewed = FALSE;
    }
}

static void
add_pages (const Detaching *self)
{
  for (guint i = 0; i < self->pages->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->pages, i);
      SlPage *copy;

      if (page->wishes.owner != self->card_id)
        continue;

      copy = sl_page_copy (page);
      make_ordinary (self, copy);
      sl_project_take_page (self->project, copy);
      g_hash_table_add (self->ids, (gpointer) copy->id);
    }
}

/* Returns the page that @name showed, which from now on brings its companion along by itself. */
static const char *
keep_entrance (const Detaching *self, const char *name)
{
  const SlPage *page = sl_build_find_target (self->build, name)->page;

  sl_project_edit_page (self->project, page->id)->companion = page->companion;
  return page->id;
}

static void
relink_card (const Detaching *self, const SlPage *card)
{
  for (guint i = 0; i < card->links->len; i++)
    {
      const char *target = sl_page_get_link (card, i)->target;

      if (is_inside (self, target))
        sl_page_get_link (sl_project_edit_page (self->project, card->id), i)->target =
            keep_entrance (self, target);
    }
}

static void
relink_page (const Detaching *self, const SlPage *page)
{
  const SlPage *wired = sl_project_find_page (self->pages, page->id);

  for (guint i = page->links->len; i-- > 0;)
    if (is_inside (self, sl_page_get_link (page, i)->target))
      g_array_remove_index (sl_project_edit_page (self->project, page->id)->links, i);

  for (guint i = 0; i < wired->links->len; i++)
    if (g_hash_table_contains (self->ids, sl_page_get_link (wired, i)->target))
      g_array_append_vals (sl_project_edit_page (self->project, page->id)->links, sl_page_get_link (wired, i),
                           1);
}

static void
keep_names (const Detaching *self)
{
  GHashTable *aliases = sl_project_edit_aliases (self->project);
  g_autoptr (GPtrArray) names = sl_id_table_list (aliases);

  g_ptr_array_add (names, (gpointer) self->card_id);
  for (guint i = 0; i < names->len; i++)
    {
      const SlBuiltPage *built = sl_build_find_target (self->build, names->pdata[i]);

      if (is_lost (self, g_hash_table_lookup (aliases, names->pdata[i])))
        g_hash_table_remove (aliases, names->pdata[i]);
      else if (built != NULL && g_hash_table_contains (self->ids, built->page->id))
        g_hash_table_insert (aliases, names->pdata[i], (gpointer) keep_entrance (self, names->pdata[i]));
    }
}

static void
keep_starts (const Detaching *self)
{
  const SlKit *kit = self->project->kit;

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      const SlPage *start = sl_project_get_start (self->pages, display->number);

      if (start != NULL)
        self->project->starts[display->number] = start->id;
    }
}

static void
lay_out (const Detaching *self, SlPoint corner)
{
  const SlPoint far_away = { -SL_MAX_COORDINATE, -SL_MAX_COORDINATE };
  SlRect bounds;

  sl_project_lay_out (self->project, self->ids, far_away);
  bounds = sl_project_get_bounds (self->project, self->ids);
  corner =
      sl_project_find_free_area (self->project, (SlRect){ corner.x, corner.y, bounds.width, bounds.height });
  sl_project_move (self->project, self->ids, (SlPoint){ corner.x - bounds.x, corner.y - bounds.y });
}

GHashTable *
sl_project_detach (SlProject *self, const char *card_id, GError **error)
{
  g_autoptr (SlBuild) build = sl_build_new (self);
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  const SlProject *design = sl_expansion_get_design (build->expansion);
  const SlPage *card = sl_project_find_page (design, card_id);
  Detaching detaching = { self,   build,   sl_expansion_get_unplayed_pages (build->expansion),
                          design, card_id, ids };

  if (!check (&detaching, error))
    return NULL;

  sl_project_keep_addresses (self, build);
  sl_project_withdraw_page (self, card_id);
  add_pages (&detaching);
  for (guint i = 0; i < design->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (design, i);

      if (page->part == NULL)
        relink_page (&detaching, page);
      else if (page != card)
        relink_card (&detaching, page);
    }

  keep_names (&detaching);
  keep_starts (&detaching);
  lay_out (&detaching, (SlPoint){ card->x, card->y });
  return g_steal_pointer (&ids);
}
