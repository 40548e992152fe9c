/* The last step: leads each link that has a transition through a page that plays it. */
#include "project/expand/sl-expand-private.h"
#include "project/expand/sl-transitions.h"
#include "project/model/sl-frames.h"
#include "project/model/sl-links.h"
#include "project/sl-limits.h"

#include <glib/gi18n.h>

/* What @display shows as @link is followed, as far as that can be known. */
static const SlFrame *
find_leaving_frame (const SlProject *pages, const SlPage *source, const SlLink *link, guint display)
{
  const SlPage *page = source->display == display ? source : sl_project_find_page (pages, source->companion);

  if (page == NULL || page->display != display)
    return NULL;
  if (link->trigger == SL_TRIGGER_TIMER)
    return sl_page_get_frame (page, sl_page_get_frame_of_step (page, sl_page_count_steps (page) - 1));
  return sl_page_get_frame (page, sl_page_stays (page) ? page->frames->len - 1 : page->wishes.repeat_from);
}

static const GPtrArray *
get_frames (SlRendition *self, const SlTransition *transition, const SlFrame *from, const SlFrame *to,
            const SlScreen *screen)
{
  g_autofree char *key =
      g_strdup_printf ("transition %s %p %p %u %u %u %u", screen->id, (gconstpointer) from,
                       (gconstpointer) to, transition->type, transition->direction, transition->n_steps,
                       sl_transition_get_step_ms (transition, self->pages->kit));
  const GPtrArray *known = sl_memo_lookup (self->memo, key);
  GPtrArray *frames;

  if (known != NULL)
    return known;

  frames = sl_transition_make_frames (transition, from, to, self->pages->kit, screen);
  sl_memo_insert (self->memo, key, frames, (GDestroyNotify) g_ptr_array_unref,
                  (const SlFrame *[]){ from, to }, 2);
  return frames;
}

static const char *
make_id (const SlPage *source, const SlLink *link, const SlDisplay *display)
{
  g_autoptr (GString) id = g_string_new (source->id);

  g_string_append_printf (id, ":%s", sl_trigger_get_id (link->trigger));
  if (display->number != source->display)
    g_string_append_printf (id, "-%s", display->id);
  return g_intern_string (id->str);
}

static void
add_transition (SlRendition *self, const SlProject *design, const SlPage *source, guint position)
{
  SlLink link = *sl_page_get_link (source, position);
  const SlPage *target = sl_project_find_page (self->pages, link.target);
  const SlDisplay *display =
      sl_kit_get_display (design->kit, sl_project_get_link_display (self->pages, &link));
  g_autoptr (SlPage) page = sl_page_new (make_id (source, &link, display), display->number);
  const GPtrArray *frames;

  if (sl_project_find_page (self->pages, page->id) != NULL)
    {
      sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "id-clash", source,
                           _ ("Its transition needs the id “%s”, which is in use. Change that page’s id"),
                           page->id);
      return;
    }

  frames =
      get_frames (self, &link.transition, find_leaving_frame (self->pages, source, &link, display->number),
                  sl_page_get_frame (target, 0), display->screen);
  for (guint i = 0; i < frames->len; i++)
    g_ptr_array_add (page->frames, sl_frame_ref (frames->pdata[i]));
  page->name = g_strdup_printf ("%s → %s", sl_page_get_title (source), sl_page_get_title (target));
  page->line = source->line;
  page->led_on = target->led_on;
  page->led_off = target->led_off;
  page->wishes.owner = source->wishes.owner != NULL ? source->wishes.owner : source->id;
  page->wishes.is_optional = TRUE;
  sl_page_recall_placement (page, design);
  g_array_append_vals (page->links, &(SlLink){ SL_TRIGGER_TIMER, target->id, display->number }, 1);

  *sl_page_get_link (sl_project_edit_page (self->pages, source->id), position) =
      (SlLink){ link.trigger, page->id, SL_DISPLAY_OF_TARGET };
  sl_project_take_page (self->pages, g_steal_pointer (&page));
}

/* A press that comes early does what it would do a moment later. */
static void
add_presses (const SlProject *pages, SlPage *page)
{
  const SlPage *target = sl_project_find_page (pages, sl_page_get_link (page, 0)->target);

  for (guint i = 0; i < target->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (target, i);

      if (link->trigger != SL_TRIGGER_TIMER && sl_project_check_link (pages, page, link, NULL))
        g_array_append_vals (page->links, link, 1);
    }
}

/* Anything else that is wrong with the link is for the compiler to say. */
static gboolean
can_play (SlRendition *self, const SlPage *page, guint position)
{
  const SlProject *pages = self->pages;
  const SlLink *link = sl_page_get_link (page, position);

  if (link->transition.type == SL_TRANSITION_NONE || !sl_project_check_link (pages, page, link, NULL))
    return FALSE;
  if (sl_project_find_link (pages, page, link->trigger, sl_project_get_link_display (pages, link)) !=
      (int) position)
    return FALSE;
  if (link->trigger == SL_TRIGGER_TIMER && sl_page_stays (page))
    return FALSE;
  if (sl_kit_has_timers (pages->kit))
    return TRUE;

  sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "no-timers", page,
                       _ ("The %s has no timers, so it cannot play a transition. Take the transition off"),
                       pages->kit->name);
  return FALSE;
}

void
sl_rendition_play_transitions (SlRendition *self, const SlProject *design)
{
  guint n_pages = self->pages->pages->len;
  guint n_frames = 0;

  for (guint i = 0; i < n_pages; i++)
    for (guint j = 0; j < sl_project_get_page (self->pages, i)->links->len; j++)
      {
        const SlPage *page = sl_project_get_page (self->pages, i);

        if (!can_play (self, page, j))
          continue;

        n_frames += sl_transition_get_n_steps (&sl_page_get_link (page, j)->transition);
        if (n_frames > SL_MAX_FRAMES)
          {
            sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "no-room", page,
                                 _ ("The project is over the limit of %d frames"), SL_MAX_FRAMES);
            return;
          }
        add_transition (self, design, page, j);
      }

  for (guint i = n_pages; i < self->pages->pages->len; i++)
    add_presses (self->pages, self->pages->pages->pdata[i]);
}
