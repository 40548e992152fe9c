/* What each effect does to its layer, step by step. */
#include "project/expand/sl-poses.h"

#include "project/model/sl-layer-geometry.h"

#define WHOLE 1000

static const struct
{
  guint step_ms;
  guint steps;
} usual[] = {
  [SL_LAYER_EFFECT_BLINK] = { 500, 2 }, [SL_LAYER_EFFECT_SCROLL] = { 100, 4 },
  [SL_LAYER_EFFECT_FILL] = { 200, 10 }, [SL_LAYER_EFFECT_SPIN] = { 100, 8 },
  [SL_LAYER_EFFECT_FADE] = { 100, 4 },
};

guint
sl_layer_get_effect_ms (const SlLayer *self)
{
  return self->effect_ms > 0 ? (guint) self->effect_ms : usual[self->effect].step_ms;
}

guint
sl_layer_get_effect_steps (const SlLayer *self)
{
  return self->effect_steps > 0 ? (guint) self->effect_steps : usual[self->effect].steps;
}

void
sl_layer_set_effect (SlLayer *self, SlLayerEffect effect)
{
  self->effect = effect;
  if (effect != SL_LAYER_EFFECT_NONE)
    return;

  self->effect_ms = 0;
  self->effect_steps = 0;
  self->effect_direction = SL_DIRECTION_LEFT;
}

/* Along the way that a layer scrolls. */
typedef struct
{
  int start;
  int length;
  int room;
} Track;

static Track
get_track (const SlLayer *self, const SlScreen *screen)
{
  SlRect bounds = sl_layer_get_bounds (self, screen);

  if (sl_direction_get_heading (self->effect_direction).x != 0)
    return (Track){ bounds.x, MIN (bounds.width, SL_MAX_LAYER_SIDE), screen->width };
  return (Track){ bounds.y, MIN (bounds.height, SL_MAX_LAYER_SIDE), screen->height };
}

guint
sl_layer_count_poses (const SlLayer *self, const SlScreen *screen)
{
  guint steps = sl_layer_get_effect_steps (self);
  Track track;

  if (self->is_hidden)
    return 0;

  switch (self->effect)
    {
    case SL_LAYER_EFFECT_BLINK:
      return 2;
    case SL_LAYER_EFFECT_SCROLL:
      track = get_track (self, screen);
      return (track.room + track.length + steps - 1) / steps;
    case SL_LAYER_EFFECT_FILL:
      return steps + 1;
    case SL_LAYER_EFFECT_SPIN:
      return steps;
    case SL_LAYER_EFFECT_FADE:
      return 2 * steps;
    default:
      return 0;
    }
}

/* It starts where it is, leaves by one edge and comes back by the other. */
static void
scroll (SlLayer *self, const SlScreen *screen, int distance)
{
  SlPoint heading = sl_direction_get_heading (self->effect_direction);
  Track track = get_track (self, screen);
  int lap = track.room + track.length;
  int way_out = heading.x + heading.y < 0 ? track.start + track.length : track.room - track.start;
  /* From just outside the edge that it comes in by. A layer further off starts there. */
  int begun = lap - way_out;

  distance = (CLAMP (begun, 0, lap) + distance) % lap - begun;
  sl_layer_move (self, (SlPoint){ heading.x * distance, heading.y * distance });
  self->is_reviewed = self->glyphs.missing == 0 && !self->glyphs.font_was_missing;
}

void
sl_layer_pose (SlLayer *self, const SlScreen *screen, guint step)
{
  int steps = (int) sl_layer_get_effect_steps (self);

  if (self->effect == SL_LAYER_EFFECT_BLINK)
    self->is_hidden = step == 1;
  else if (self->effect == SL_LAYER_EFFECT_SCROLL)
    scroll (self, screen, (int) step * steps);
  else if (self->effect == SL_LAYER_EFFECT_FILL && self->type == SL_LAYER_BAR)
    self->percent = 100 * (int) step / steps;
  else
    {
      /* A fade goes out and comes in again. */
      int done = self->effect == SL_LAYER_EFFECT_FADE ? ABS (steps - (int) step) : (int) step;

      self->posed_effect = self->effect;
      self->pose_per_mille = WHOLE * done / steps;
    }
  self->effect = SL_LAYER_EFFECT_NONE;
}
