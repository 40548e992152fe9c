/* The first passes: which links the hardware can follow, and how each page's frames are timed. */
#include "project/compiler/sl-compiler-private.h"

#include "project/model/sl-frames.h"
#include "project/model/sl-links.h"

#include <glib/gi18n.h>
#include <string.h>

static SlBuiltPage *
get_built (const SlCompiler *self, const char *id)
{
  return &self->build->pages[sl_project_locate_page (self->project, id)];
}

static void
resolve_link (SlCompiler *self, const SlPage *page, guint position)
{
  const SlLink *link = sl_page_get_link (page, position);
  SlJump jump = { link->trigger, sl_project_get_link_display (self->project, link),
                  get_built (self, link->target) };
  GPtrArray *problems = self->build->problems;
  g_autoptr (GError) error = NULL;

  if (!sl_project_check_link (self->project, page, link, &error))
    sl_problem_list_add (problems, SL_SEVERITY_ERROR, "impossible-link", page,
                         _ ("Its link to “%s” cannot be followed. %s"), link->target, error->message);
  else if (sl_project_find_link (self->project, page, link->trigger, jump.display) != (int) position)
    sl_problem_list_add (problems, SL_SEVERITY_ERROR, "double-link", page,
                         _ ("It has two “%s” links for display “%s”. Remove one"),
                         sl_trigger_get_id (link->trigger), sl_kit_get_display (self->kit, jump.display)->id);
  else if (link->trigger == SL_TRIGGER_TIMER && sl_page_stays (page))
    sl_problem_list_add (problems, SL_SEVERITY_WARNING, "idle-timer", page,
                         _ ("Its timer link never fires, because its last frame has no duration"));
  else
    {
      jump.target->shown_on |= SL_DISPLAY_BIT (jump.display);
      g_array_append_val (self->jumps, jump);
    }
}

static void
resolve_start (SlCompiler *self, const SlDisplay *display)
{
  const SlPage *page = sl_project_get_start (self->project, display->number);

  if (page == NULL)
    return;

  if (sl_project_get_display_of (self->project, page)->screen != display->screen)
    {
      sl_problem_list_add (self->build->problems, SL_SEVERITY_ERROR, "impossible-start", page,
                           _ ("Display “%s” has another kind of screen, so it cannot start with this page. "
                              "Make a page for that display"),
                           display->id);
      return;
    }

  self->starts[display->number] = get_built (self, page->id);
  self->starts[display->number]->shown_on |= SL_DISPLAY_BIT (display->number);
}

void
sl_compiler_resolve (SlCompiler *self)
{
  for (guint i = 0; i < self->build->n_pages; i++)
    {
      SlBuiltPage *built = &self->build->pages[i];

      built->shown_on |= SL_DISPLAY_BIT (built->page->display);
      for (guint j = 0; j < built->page->links->len; j++)
        resolve_link (self, built->page, j);
      self->first_jumps[i + 1] = self->jumps->len;
    }

  for (guint i = 0; i < self->kit->n_displays; i++)
    resolve_start (self, &self->kit->displays[i]);
}

const SlBuiltPage *
sl_compiler_find_target (const SlCompiler *self, const SlBuiltPage *built, SlTrigger trigger, guint display)
{
  guint n_jumps;
  const SlJump *jumps = sl_compiler_get_jumps (self, built, &n_jumps);

  for (guint i = 0; i < n_jumps; i++)
    if (jumps[i].trigger == trigger && jumps[i].display == display)
      return jumps[i].target;

  return NULL;
}

/* A loop of one address has one block, so a field that serves both a press and the timer must suit both. */
static gboolean
timer_agrees_with_presses (const SlCompiler *self, const SlBuiltPage *built)
{
  const SlBank *bank = sl_project_get_display_of (self->project, built->page)->bank;

  for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
    for (SlTrigger press = 0; press < SL_TRIGGER_TIMER; press++)
      if (field->triggers == (SL_TRIGGER_BIT (press) | SL_TRIGGER_BIT (SL_TRIGGER_TIMER)) &&
          sl_compiler_find_target (self, built, press, field->display) !=
              sl_compiler_find_target (self, built, SL_TRIGGER_TIMER, field->display))
        return FALSE;

  return TRUE;
}

static SlTimingRules
get_rules (const SlCompiler *self, const SlBuiltPage *built)
{
  gboolean shares_fields = self->kit->family->exit_in_last_block;
  gboolean agrees = timer_agrees_with_presses (self, built);
  SlTimingRules rules = { self->kit->family->shortest_step_ms, !shares_fields, agrees, agrees, 0 };

  for (guint i = 0; i < self->kit->n_displays; i++)
    {
      guint display = self->kit->displays[i].number;

      if (!(built->shown_on & SL_DISPLAY_BIT (display)))
        continue;

      rules.n_chain_copies++;
      /* Without a timer link, a chain's exit must name its own beginning. */
      if (shares_fields && sl_compiler_find_target (self, built, SL_TRIGGER_TIMER, display) == NULL)
        rules.last_loop_can_be_single = FALSE;
    }

  return rules;
}

/* The frames that repeat begin a loop, so that there is an address to go back to. */
static SlFrameTiming *
plan_in_two (const guint *durations_ms, guint n_frames, guint repeat_from, const SlTimingRules *rules)
{
  SlTimingRules head_rules = *rules;
  SlTimingRules tail_rules = *rules;
  g_autofree SlFrameTiming *tail = NULL;
  SlFrameTiming *timings;

  head_rules.last_loop_can_be_single = head_rules.only_loop_can_be_single = rules->inner_loop_can_be_single;
  tail_rules.only_loop_can_be_single = rules->last_loop_can_be_single;
  tail = sl_timing_plan (durations_ms + repeat_from, n_frames - repeat_from, &tail_rules);
  timings = g_renew (SlFrameTiming, sl_timing_plan (durations_ms, repeat_from, &head_rules), n_frames);
  memcpy (timings + repeat_from, tail, (n_frames - repeat_from) * sizeof *tail);
  return timings;
}

static void
time_page (SlCompiler *self, SlBuiltPage *built)
{
  const SlPage *page = built->page;
  g_autofree guint *durations_ms = g_new0 (guint, sl_page_count_steps (page));
  SlTimingRules rules = get_rules (self, built);

  built->n_timings = 1;
  if (sl_kit_has_timers (self->kit))
    {
      while ((durations_ms[built->n_timings - 1] =
                  sl_page_get_frame (page, built->n_timings - 1)->duration_ms) > 0 &&
             built->n_timings < page->frames->len)
        built->n_timings++;

      if (built->n_timings < page->frames->len)
        sl_problem_list_add (self->build->problems, SL_SEVERITY_ERROR, "frame-stays", page,
                             _ ("Frame %u has no duration, which only the last frame may lack"),
                             built->n_timings);
      else
        for (; built->n_timings < sl_page_count_steps (page); built->n_timings++)
          durations_ms[built->n_timings] = durations_ms[sl_page_get_frame_of_step (page, built->n_timings)];
    }
  else if (page->frames->len > 1)
    sl_problem_list_add (self->build->problems, SL_SEVERITY_ERROR, "no-timers", page,
                         _ ("The %s has no timers, so it cannot animate. Keep one frame, and blink the "
                            "backlight or let the host program change the page"),
                         self->kit->name);
  else if (!sl_page_stays (page))
    sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "idle-duration", page,
                         _ ("The %s has no timers, so the frame’s duration has no effect"), self->kit->name);

  if (page->wishes.repeat_from > 0 && page->wishes.repeat_from < built->n_timings)
    built->timings = plan_in_two (durations_ms, built->n_timings, page->wishes.repeat_from, &rules);
  else
    built->timings = sl_timing_plan (durations_ms, built->n_timings, &rules);
  for (guint i = 0; i < built->n_timings; i++)
    {
      built->n_addresses = MIN (built->n_addresses + built->timings[i].n_addresses, G_MAXINT);
      built->is_chain |= i > 0 && built->timings[i].starts_loop;
    }

  built->is_copied = built->is_chain;
  built->room = MAX (built->n_addresses, page->wishes.min_addresses);
  built->is_padded = page->wishes.min_addresses > 0;
  built->row_length = 1;
}

void
sl_compiler_time_pages (SlCompiler *self)
{
  for (guint i = 0; i < self->build->n_pages; i++)
    time_page (self, &self->build->pages[i]);
}
