/* Relates the steps of a page as the user made it to those that it is built with. */
#include "project/expand/sl-playback.h"

gboolean
sl_page_can_play (const SlPage *self)
{
  return self->frames->len > 1 || sl_page_has_effects (self);
}

static guint
get_asked_ms (const SlPage *page, guint step)
{
  return sl_page_get_frame (page, sl_page_get_frame_of_step (page, step))->duration_ms;
}

/* A step is built as frames whose durations add up to its own, and one without a duration as all the rest. */
static guint
find_end (const SlBuiltPage *self, const SlPage *own, guint own_step, guint first)
{
  guint wanted_ms = get_asked_ms (own, own_step);
  guint end = first;

  if (wanted_ms == 0)
    return self->n_timings;

  for (guint total_ms = 0; total_ms < wanted_ms && end < self->n_timings; end++)
    total_ms += get_asked_ms (self->page, end);
  return end;
}

SlFrameRange
sl_built_page_find_steps (const SlBuiltPage *self, const SlPage *own, guint own_step)
{
  guint first = 0;

  for (guint i = 0; i < own_step; i++)
    first = find_end (self, own, i, first);
  return (SlFrameRange){ first, find_end (self, own, own_step, first) - first };
}

guint
sl_built_page_find_own_step (const SlBuiltPage *self, const SlPage *own, guint step)
{
  guint last = sl_page_count_steps (own) - 1;
  guint end = 0;

  for (guint own_step = 0; own_step < last; own_step++)
    {
      end = find_end (self, own, own_step, end);
      if (step < end)
        return own_step;
    }
  return last;
}

guint64
sl_built_page_get_length_ms (const SlBuiltPage *self, SlFrameRange steps)
{
  guint64 total_ms = 0;

  for (guint i = steps.first; i < steps.first + steps.length; i++)
    total_ms += sl_built_page_get_duration_ms (self, i);
  return total_ms;
}

guint64
sl_built_page_get_own_duration_ms (const SlBuiltPage *self, const SlPage *own, guint own_step)
{
  if (get_asked_ms (own, own_step) == 0)
    return 0;
  return sl_built_page_get_length_ms (self, sl_built_page_find_steps (self, own, own_step));
}

guint
sl_built_page_count_addresses (const SlBuiltPage *self, SlFrameRange steps)
{
  guint n_addresses = 0;

  for (guint i = steps.first; i < steps.first + steps.length; i++)
    n_addresses += self->timings[i].n_addresses;
  return n_addresses;
}
