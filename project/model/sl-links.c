/* Which links a kit can follow, and making them. */
#include "project/model/sl-links.h"

#include "project/model/sl-part.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* A page that has gone from its part would most likely have been on the part's display. */
static const SlDisplay *
get_target_display (const SlProject *self, const SlLink *link)
{
  const SlDisplay *display = sl_project_find_target_display (self, link->target);

  if (display != NULL)
    return display;
  return sl_project_get_display_of (self, sl_project_find_card (self, link->target));
}

guint
sl_project_get_link_display (const SlProject *self, const SlLink *link)
{
  return link->display != SL_DISPLAY_OF_TARGET ? link->display : get_target_display (self, link)->number;
}

int
sl_project_find_link (const SlProject *self, const SlPage *page, SlTrigger trigger, guint display)
{
  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);

      if (link->port == NULL && link->trigger == trigger &&
          sl_project_get_link_display (self, link) == display)
        return (int) i;
    }

  return -1;
}

static gboolean
explain_trigger (const SlKit *kit, const SlDisplay *source, SlTrigger trigger, GError **error)
{
  if (trigger == SL_TRIGGER_TIMER)
    return sl_project_fail (
        error, _ ("The %s has no timers. Use a press link, or let the host program change the page"),
        kit->name);
  if (sl_display_has_trigger (source, SL_TRIGGER_PRESS))
    return sl_project_fail (error, _ ("A pushbutton has no “%s”. Use a press link"),
                            sl_trigger_get_id (trigger));
  return sl_project_fail (error, _ ("A rocker has no “%s”. Use a top, middle or bottom link"),
                          sl_trigger_get_id (trigger));
}

static gboolean
explain_reach (const SlDisplay *source, const SlDisplay *target, SlTrigger trigger, GError **error)
{
  for (SlTrigger other = 0; other < SL_N_TRIGGERS; other++)
    if (sl_bank_find_link (source->bank, other, target->number) != NULL)
      return sl_project_fail (error, _ ("A “%s” link cannot change display “%s” from here. Use a “%s” link"),
                              sl_trigger_get_id (trigger), target->id, sl_trigger_get_id (other));

  return sl_project_fail (error, _ ("Display “%s” cannot change display “%s”. Let the host program do it"),
                          source->id, target->id);
}

gboolean
sl_project_check_link (const SlProject *self, const SlPage *page, const SlLink *link, GError **error)
{
  const SlPage *target_page = sl_project_find_card (self, link->target);
  const SlDisplay *source = sl_project_get_display_of (self, page);
  const SlDisplay *target = sl_kit_get_display (self->kit, sl_project_get_link_display (self, link));

  if (page->part != NULL && link->trigger == SL_TRIGGER_TIMER && !page->part->kind->has_timeout)
    return sl_project_fail (error, _ ("This kind of part has no timeout"));
  if (!sl_display_has_trigger (source, link->trigger))
    return explain_trigger (self->kit, source, link->trigger, error);
  if (target == NULL)
    return sl_project_fail (error, _ ("The %s has no display %u"), self->kit->name, link->display);

  if (target->screen != get_target_display (self, link)->screen)
    return sl_project_fail (
        error,
        _ ("“%s” was made for another kind of screen than display “%s” has. Make a page for that display"),
        sl_page_get_title (target_page), target->id);

  return sl_bank_find_link (source->bank, link->trigger, target->number) != NULL ||
         explain_reach (source, target, link->trigger, error);
}

/* A port has one link, and a trigger one for each display. */
static int
find_rival (const SlProject *self, const SlPage *page, const SlLink *link)
{
  if (page->part != NULL)
    return sl_page_find_port_link (page, link->port);
  return sl_project_find_link (self, page, link->trigger, sl_project_get_link_display (self, link));
}

guint
sl_project_set_link (SlProject *self, const char *page_id, const SlLink *link)
{
  SlPage *page = sl_project_edit_page (self, page_id);
  int position = find_rival (self, page, link);

  if (link->trigger == SL_TRIGGER_TIMER && sl_page_stays (page))
    sl_page_edit_frame (page, page->frames->len - 1)->duration_ms =
        page->part != NULL ? SL_DEFAULT_PART_TIMEOUT_MS : SL_DEFAULT_TIMEOUT_MS;

  if (position < 0)
    {
      g_array_append_val (page->links, *link);
      return page->links->len - 1;
    }

  *sl_page_get_link (page, position) = *link;
  return position;
}

guint
sl_project_remove_impossible_links (SlProject *self)
{
  guint n_removed = 0;

  for (guint i = 0; i < self->pages->len; i++)
    for (guint j = sl_project_get_page (self, i)->links->len; j-- > 0;)
      {
        const SlPage *page = sl_project_get_page (self, i);
        const SlLink *link = sl_page_get_link (page, j);

        if (sl_project_check_link (self, page, link, NULL) && find_rival (self, page, link) == (int) j)
          continue;

        g_array_remove_index (sl_project_edit_page (self, page->id)->links, j);
        n_removed++;
      }

  return n_removed;
}

guint
sl_project_set_page_display (SlProject *self, const char *page_id, guint display)
{
  SlPage *page = sl_project_edit_page (self, page_id);
  const SlDisplay *before = sl_project_get_display_of (self, page);
  const SlDisplay *after = sl_kit_get_display (self->kit, display);
  guint placed = page->placed_addresses[before->number];

  page->display = display;
  memset (page->placed_addresses, 0, sizeof page->placed_addresses);
  if (before->bank == after->bank)
    page->placed_addresses[display] = placed;

  for (guint i = 0; i < self->kit->n_displays; i++)
    if (sl_project_find_card (self, self->starts[self->kit->displays[i].number]) == page &&
        self->kit->displays[i].screen != after->screen)
      self->starts[self->kit->displays[i].number] = NULL;

  for (guint i = 0; i < page->links->len; i++)
    {
      SlLink *link = sl_page_get_link (page, i);

      if (link->trigger == SL_TRIGGER_MIDDLE && sl_display_has_trigger (after, SL_TRIGGER_PRESS))
        link->trigger = SL_TRIGGER_PRESS;
      else if (link->trigger == SL_TRIGGER_PRESS && sl_display_has_trigger (after, SL_TRIGGER_MIDDLE))
        link->trigger = SL_TRIGGER_MIDDLE;
    }

  return sl_project_remove_impossible_links (self);
}
