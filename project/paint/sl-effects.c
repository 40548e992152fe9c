/* Animations that are made from layers in one step. */
#include "project/paint/sl-effects.h"

#include "project/graph/sl-arrange.h"
#include "project/model/sl-frames.h"
#include "project/model/sl-links.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

static const SlPoint headings[] = { [SL_DIRECTION_LEFT] = { -1, 0 },
                                    [SL_DIRECTION_RIGHT] = { 1, 0 },
                                    [SL_DIRECTION_UP] = { 0, -1 },
                                    [SL_DIRECTION_DOWN] = { 0, 1 } };

static SlPoint
scale (SlPoint heading, int distance)
{
  return (SlPoint){ heading.x * distance, heading.y * distance };
}

static int
measure (SlPoint heading, SlRect rect)
{
  return heading.x != 0 ? rect.width : rect.height;
}

/* A layer that differs from frame to frame can no longer be shared. */
static SlLayer *
add_copy (GPtrArray *frames, const SlEffect *effect, const SlFrame *frame, guint position)
{
  SlFrame *copy = sl_frame_copy (frame);

  copy->duration_ms = effect->frame_ms;
  g_ptr_array_add (frames, copy);
  sl_frame_get_layer (copy, position)->is_hidden = FALSE;
  if (effect->type != SL_EFFECT_BLINK)
    sl_frame_get_layer (copy, position)->shared_name = NULL;
  return sl_frame_get_layer (copy, position);
}

/* It starts where it is, leaves by one edge and comes back by the other. */
static void
scroll (GPtrArray *frames, const SlEffect *effect, const SlFrame *frame, guint position,
        const SlScreen *screen)
{
  SlPoint heading = headings[effect->direction];
  SlRect bounds = sl_layer_get_bounds (sl_frame_get_layer (frame, position), screen);
  int room = measure (heading, sl_screen_get_rect (screen));
  int length = MIN (measure (heading, bounds), SL_MAX_LAYER_SIDE / 8);
  int start = heading.x != 0 ? bounds.x : bounds.y;
  int way_out = heading.x + heading.y < 0 ? start + length : room - start;

  for (int distance = 0; distance < room + length; distance += (int) effect->amount)
    sl_layer_move (add_copy (frames, effect, frame, position),
                   scale (heading, distance < way_out ? distance : distance - room - length));
}

GPtrArray *
sl_effect_animate_layer (const SlEffect *self, const SlFrame *frame, guint position, const SlScreen *screen)
{
  GPtrArray *frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);

  if (self->type == SL_EFFECT_SCROLL)
    scroll (frames, self, frame, position, screen);
  else if (self->type == SL_EFFECT_BLINK)
    for (guint i = 0; i < 2; i++)
      add_copy (frames, self, frame, position)->is_hidden = i == 1;
  else
    for (guint i = 0; i < self->amount; i++)
      add_copy (frames, self, frame, position)->percent = (int) (100 * i / MAX (self->amount - 1, 1));
  return frames;
}

static SlLayer
make_wiped (SlImage *image, SlDirection direction, int hidden)
{
  SlLayer layer = sl_layer_make_image (image, NULL);

  if (direction == SL_DIRECTION_LEFT)
    layer.x = layer.crop_left = hidden;
  else if (direction == SL_DIRECTION_UP)
    layer.y = layer.crop_top = hidden;
  else if (direction == SL_DIRECTION_RIGHT)
    layer.crop_right = hidden;
  else
    layer.crop_bottom = hidden;
  return layer;
}

GPtrArray *
sl_effect_join_frames (const SlEffect *self, const SlFrame *from, const SlFrame *to, const SlScreen *screen)
{
  g_autoptr (SlImage) leaving = sl_frame_capture (from, screen, sl_screen_get_rect (screen));
  g_autoptr (SlImage) coming = sl_frame_capture (to, screen, sl_screen_get_rect (screen));
  GPtrArray *frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  SlPoint heading = headings[self->direction];
  int room = measure (heading, sl_screen_get_rect (screen));

  for (guint i = 1; i <= self->amount; i++)
    {
      SlFrame *frame = sl_frame_new (self->frame_ms);
      int distance = room * (int) i / ((int) self->amount + 1);

      sl_frame_add_layer (frame, sl_layer_make_image (leaving, NULL));
      sl_frame_add_layer (
          frame, make_wiped (coming, self->direction, self->type == SL_EFFECT_WIPE ? room - distance : 0));
      if (self->type == SL_EFFECT_SLIDE)
        {
          sl_layer_move (sl_frame_get_layer (frame, 0), scale (heading, distance));
          sl_layer_move (sl_frame_get_layer (frame, 1), scale (heading, distance - room));
        }
      g_ptr_array_add (frames, frame);
    }
  return frames;
}

const char *
sl_project_add_transition (SlProject *self, const char *from_id, const char *to_id, const GPtrArray *frames)
{
  SlPage *from = sl_project_edit_page (self, from_id);
  const SlPage *to = sl_project_find_page (self, to_id);
  g_autofree char *name = g_strdup_printf (_ ("%s to %s"), sl_page_get_title (from), sl_page_get_title (to));
  SlPage *page =
      sl_project_add_page (self, name, from->display,
                           sl_project_find_free_place (self, (SlPoint){ sl_snap ((from->x + to->x) / 2),
                                                                        sl_snap ((from->y + to->y) / 2) }));

  g_ptr_array_set_size (page->frames, 0);
  sl_page_insert_frames (page, 0, frames);
  sl_project_set_link (self, page->id,
                       &(SlLink){ SL_TRIGGER_TIMER, to_id,
                                  to->display == from->display ? SL_DISPLAY_OF_TARGET : from->display });

  for (guint i = 0; i < from->links->len; i++)
    {
      SlLink *link = sl_page_get_link (from, i);

      if (link->target == to_id && sl_project_get_link_display (self, link) == from->display)
        *link = (SlLink){ link->trigger, page->id, SL_DISPLAY_OF_TARGET, link->is_stub };
    }
  return page->id;
}
