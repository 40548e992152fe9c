/* What the timeline does to a page's frames. */
#include "project/model/sl-frames.h"

#include <string.h>

#define DEFAULT_FRAME_MS 200

static void
time_inner_frames (SlPage *self)
{
  for (guint i = 0; i + 1 < self->frames->len; i++)
    if (sl_page_get_frame (self, i)->duration_ms == 0)
      sl_page_edit_frame (self, i)->duration_ms =
          i > 0 ? sl_page_get_frame (self, i - 1)->duration_ms : DEFAULT_FRAME_MS;
}

static GPtrArray *
take_range (const SlPage *self, SlFrameRange range)
{
  GPtrArray *frames = g_ptr_array_new_full (range.length, (GDestroyNotify) sl_frame_unref);

  for (guint i = 0; i < range.length; i++)
    g_ptr_array_add (frames, sl_frame_ref (self->frames->pdata[range.first + i]));
  return frames;
}

void
sl_page_insert_frames (SlPage *self, guint position, const GPtrArray *frames)
{
  guint n_after = self->frames->len - position;

  g_ptr_array_set_size (self->frames, (int) (self->frames->len + frames->len));
  memmove (self->frames->pdata + position + frames->len, self->frames->pdata + position,
           n_after * sizeof (gpointer));
  for (guint i = 0; i < frames->len; i++)
    self->frames->pdata[position + i] = sl_frame_ref (frames->pdata[i]);
  time_inner_frames (self);
}

void
sl_page_duplicate_frames (SlPage *self, SlFrameRange range)
{
  guint end = range.first + range.length;
  g_autoptr (GPtrArray) frames = take_range (self, range);

  sl_page_insert_frames (self, end, frames);
  /* Whoever adds a frame to a still page wants to see it move. */
  if (self->frames->len == 2)
    sl_page_edit_frame (self, 1)->duration_ms = sl_page_get_frame (self, 0)->duration_ms;
}

void
sl_page_remove_frames (SlPage *self, SlFrameRange range)
{
  g_ptr_array_remove_range (self->frames, range.first, range.length);
  if (self->frames->len == 0)
    sl_page_add_frame (self, 0);
}

void
sl_page_move_frames (SlPage *self, SlFrameRange range, guint position)
{
  g_autoptr (GPtrArray) frames = take_range (self, range);

  g_ptr_array_remove_range (self->frames, range.first, range.length);
  sl_page_insert_frames (self, position, frames);
}

void
sl_page_reverse_frames (SlPage *self, SlFrameRange range)
{
  for (guint low = range.first, high = range.first + range.length - 1; low < high; low++, high--)
    {
      SlFrame *frame = self->frames->pdata[low];

      self->frames->pdata[low] = self->frames->pdata[high];
      self->frames->pdata[high] = frame;
    }
  time_inner_frames (self);
}

void
sl_page_set_durations (SlPage *self, SlFrameRange range, guint duration_ms)
{
  for (guint i = range.first; i < range.first + range.length; i++)
    if ((duration_ms > 0 || i + 1 == self->frames->len) &&
        sl_page_get_frame (self, i)->duration_ms != duration_ms)
      {
        const SlFrame *before = self->frames->pdata[i];
        const SlScreen *screen = before->rendered_for;
        GBytes *rendered = screen != NULL ? g_bytes_ref (before->rendered) : NULL;
        SlFrame *frame = sl_page_edit_frame (self, i);

        /* Thousands of frames may be retimed at once, and none looks different for it. */
        frame->rendered_for = screen;
        frame->rendered = rendered;
        frame->lit_share = -1;
        frame->duration_ms = duration_ms;
      }
}

guint
sl_page_count_steps (const SlPage *self)
{
  guint n_frames = self->frames->len;

  return self->goes_back_and_forth && n_frames > 2 && !sl_page_stays (self) ? 2 * n_frames - 2 : n_frames;
}

guint
sl_page_get_frame_of_step (const SlPage *self, guint step)
{
  return step < self->frames->len ? step : 2 * self->frames->len - 2 - step;
}
