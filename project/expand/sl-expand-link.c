/* The second step: makes links and starts name pages rather than parts, and recalls where pages were. */
#include "project/expand/sl-expand-private.h"
#include "project/model/sl-places.h"

#include <glib/gi18n.h>
#include <string.h>

static void
add_shown (const SlRendition *self, GPtrArray *shown, const char *id)
{
  const SlPage *page = sl_project_find_page (self->linked, id);

  if (page != NULL)
    g_ptr_array_add (shown, (gpointer) page);
}

GPtrArray *
sl_rendition_list_shown (const SlRendition *self, const char *name)
{
  const GPtrArray *ids = g_hash_table_lookup (self->entrances, name);
  GPtrArray *shown = g_ptr_array_new ();

  for (guint i = 0; ids != NULL && i < ids->len; i++)
    add_shown (self, shown, ids->pdata[i]);
  if (ids == NULL)
    add_shown (self, shown, name);

  if (shown->len == 1)
    add_shown (self, shown, ((const SlPage *) shown->pdata[0])->companion);
  return shown;
}

static void
add_aliases (SlRendition *self, const SlProject *design)
{
  GHashTableIter iter;
  gpointer alias;
  gpointer target;

  g_hash_table_iter_init (&iter, design->aliases);
  while (g_hash_table_iter_next (&iter, &alias, &target))
    {
      GPtrArray *ids = g_ptr_array_new ();

      g_ptr_array_add (ids, target);
      g_hash_table_insert (self->entrances, alias, ids);
    }
}

static gboolean
leads_somewhere (const SlRendition *self, const char *name)
{
  return sl_project_find_page (self->linked, name) != NULL || g_hash_table_contains (self->entrances, name);
}

static void
report_lost_links (SlRendition *self, const SlPage *page)
{
  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      const char *source = link->port != NULL ? sl_id_join (page->id, link->port) : page->id;
      SlProblem *problem;

      if (leads_somewhere (self, link->target))
        continue;

      problem = sl_problem_list_add (
          self->problems, SL_SEVERITY_ERROR, "lost-link", NULL,
          _ ("“%s” links to “%s”, but there is no such page. Link it elsewhere, or remove the link"), source,
          link->target);
      problem->page_id = source;
      problem->line = page->line;
    }
}

/* The displays that each trigger of a page changes so far. */
typedef struct
{
  GArray *links;
  SlDisplaySet taken[SL_N_TRIGGERS];
} Wiring;

static guint
get_display (const SlLink *link, const SlPage *target)
{
  return link->display != SL_DISPLAY_OF_TARGET ? link->display : target->display;
}

/* Returns whether it was free. */
static gboolean
take_display (Wiring *self, SlTrigger trigger, guint display)
{
  gboolean is_free;

  g_assert (display != SL_DISPLAY_OF_TARGET);
  is_free = (self->taken[trigger] & SL_DISPLAY_BIT (display)) == 0;
  self->taken[trigger] |= SL_DISPLAY_BIT (display);
  return is_free;
}

/* What the user drew is kept even if it is wrong, for the compiler to say so. */
static void
wire_main_page (Wiring *self, const SlLink *link, const GPtrArray *shown, gboolean is_users)
{
  const SlPage *target = shown->pdata[0];
  SlLink wired = *link;

  wired.target = target->id;
  wired.port = NULL;
  if (!is_users && wired.display == target->display)
    wired.display = SL_DISPLAY_OF_TARGET;
  if (take_display (self, link->trigger, get_display (link, target)) || is_users)
    g_array_append_val (self->links, wired);
}

static void
wire_other_pages (Wiring *self, const SlLink *link, const GPtrArray *shown)
{
  const SlPage *target = shown->pdata[0];

  for (guint i = 1; get_display (link, target) == target->display && i < shown->len; i++)
    {
      const SlPage *other = shown->pdata[i];
      SlLink wired = { link->trigger, other->id, SL_DISPLAY_OF_TARGET, TRUE };

      if (take_display (self, link->trigger, other->display))
        g_array_append_val (self->links, wired);
    }
}

static GArray *
wire (const SlRendition *self, const SlPage *page)
{
  Wiring wiring = { g_array_sized_new (FALSE, FALSE, sizeof (SlLink), page->links->len) };
  gboolean is_users = page->wishes.owner == NULL;

  for (guint i = 0; i < page->links->len; i++)
    {
      g_autoptr (GPtrArray) shown = sl_rendition_list_shown (self, sl_page_get_link (page, i)->target);

      if (shown->len > 0)
        wire_main_page (&wiring, sl_page_get_link (page, i), shown, is_users);
      if (shown->len > 1 && !is_users)
        wire_other_pages (&wiring, sl_page_get_link (page, i), shown);
    }

  /* Each link of the user's goes before any that only comes along. */
  for (guint i = 0; is_users && i < page->links->len; i++)
    {
      g_autoptr (GPtrArray) shown = sl_rendition_list_shown (self, sl_page_get_link (page, i)->target);

      if (shown->len > 1)
        wire_other_pages (&wiring, sl_page_get_link (page, i), shown);
    }
  return wiring.links;
}

static gboolean
is_wired (const SlRendition *self, const SlPage *page)
{
  for (guint i = 0; i < page->links->len; i++)
    {
      const SlPage *target = sl_project_find_page (self->linked, sl_page_get_link (page, i)->target);

      if (target == NULL || target->companion != NULL)
        return FALSE;
    }
  return page->wishes.owner == NULL;
}

void
sl_page_recall_placement (SlPage *self, const SlProject *design)
{
  const SlPlacement *placement = g_hash_table_lookup (design->placements, self->id);

  if (placement == NULL)
    return;

  self->pinned_address = placement->pinned_address;
  memcpy (self->placed_addresses, placement->placed_addresses, sizeof self->placed_addresses);
}

/* One page that must stay where it is frees the whole of its row. */
static void
break_up_rows (SlRendition *self, const SlProject *design)
{
  g_autoptr (GHashTable) broken = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->linked->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->linked, i);
      const SlPlacement *placement = g_hash_table_lookup (design->placements, page->id);

      if (placement != NULL && page->wishes.owner != NULL &&
          (placement->is_loose || placement->pinned_address != 0))
        g_hash_table_add (broken, (gpointer) page->wishes.row);
    }

  for (guint i = 0; g_hash_table_size (broken) > 0 && i < self->linked->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->linked, i);
      const SlPlacement *placement = g_hash_table_lookup (design->placements, page->id);

      if (page->wishes.row != NULL && g_hash_table_contains (broken, page->wishes.row))
        sl_project_edit_page (self->linked, page->id)->wishes.row = NULL;
      /* It has no spare room after it, unless by chance. */
      if (page->wishes.owner != NULL && placement != NULL && placement->is_loose)
        sl_project_edit_page (self->linked, page->id)->wishes.min_addresses = 0;
    }
}

static void
start_with (SlRendition *self, const SlProject *design, guint display, const char *name, gboolean is_chosen)
{
  g_autoptr (GPtrArray) shown = sl_rendition_list_shown (self, name);
  const char **starts = self->linked->starts;
  const SlPage *first = shown->len > 0 ? shown->pdata[0] : NULL;
  const SlPage *card = sl_project_find_card (design, name);
  gboolean is_at_home =
      first != NULL && (first->display == display || (card->id == name && card->display == display));

  if (first == NULL && is_chosen)
    sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "lost-start", NULL,
                         _ ("The start page is “%s”, but there is no such page"), name)
        ->page_id = card->id;
  if (first != NULL && !is_at_home)
    starts[display] = first->id;

  for (guint i = 0; is_at_home && i < shown->len; i++)
    {
      const SlPage *page = shown->pdata[i];
      gboolean is_own = page->display == display;
      gboolean is_open = starts[page->display] == NULL && design->starts[page->display] == NULL;

      if (is_open || (is_own && is_chosen))
        starts[page->display] = page->id;
    }
}

/* A part that is a display's first takes the other displays that it needs, unless their starts were chosen.
 */
static void
choose_starts (SlRendition *self, const SlProject *design)
{
  const SlKit *kit = design->kit;
  SlDisplaySet seen = 0;

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    if (design->starts[display->number] != NULL)
      {
        start_with (self, design, display->number, design->starts[display->number], TRUE);
        seen |= SL_DISPLAY_BIT (display->number);
      }

  for (guint i = 0; i < design->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (design, i);
      gboolean is_first = (seen & SL_DISPLAY_BIT (page->display)) == 0;
      gboolean starts_by_itself = page->part != NULL && page->part->kind->starts_by_itself;

      if (page->part != NULL && (is_first || starts_by_itself))
        start_with (self, design, page->display, page->id, FALSE);
      if (!starts_by_itself)
        seen |= SL_DISPLAY_BIT (page->display);
    }

  for (guint i = 0; i < design->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (design, i);

      if (page->part == NULL && self->linked->starts[page->display] == NULL)
        self->linked->starts[page->display] = page->id;
    }
}

void
sl_rendition_link (SlRendition *self, const SlProject *design)
{
  add_aliases (self, design);
  for (guint i = 0; i < design->pages->len; i++)
    report_lost_links (self, sl_project_get_page (design, i));

  for (guint i = 0; i < self->linked->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->linked, i);
      GArray *links;
      SlPage *wired;

      if (is_wired (self, page))
        continue;

      links = wire (self, page);
      wired = sl_project_edit_page (self->linked, page->id);
      g_array_unref (wired->links);
      wired->links = links;
      if (wired->wishes.owner != NULL)
        sl_page_recall_placement (wired, design);
    }

  break_up_rows (self, design);
  choose_starts (self, design);
}
