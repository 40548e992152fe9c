/* The frames in which one picture gives way to another. */
#include "project/expand/sl-transitions.h"

#include "project/render/sl-render.h"

#define USUAL_STEPS 4
#define USUAL_STEP_MS 50
#define WHOLE 1000

const char *const sl_transition_ids[] = { "none", "slide", "wipe", "fade", NULL };
const char *const sl_direction_ids[] = { "left", "right", "up", "down", NULL };

guint
sl_transition_get_n_steps (const SlTransition *self)
{
  return self->n_steps > 0 ? self->n_steps : USUAL_STEPS;
}

guint
sl_transition_get_step_ms (const SlTransition *self, const SlKit *kit)
{
  guint usual_ms = USUAL_STEP_MS;

  for (guint i = 0; i < kit->n_displays; i++)
    usual_ms = MAX (usual_ms, kit->displays[i].screen->fastest_frame_ms);
  return self->step_ms > 0 ? self->step_ms : usual_ms;
}

static void
wipe (SlLayer *layer, SlDirection direction, int hidden)
{
  if (direction == SL_DIRECTION_LEFT)
    layer->x = layer->crop_left = hidden;
  else if (direction == SL_DIRECTION_UP)
    layer->y = layer->crop_top = hidden;
  else if (direction == SL_DIRECTION_RIGHT)
    layer->crop_right = hidden;
  else
    layer->crop_bottom = hidden;
}

static void
advance (const SlTransition *self, const SlScreen *screen, int step, SlLayer *leaving, SlLayer *coming)
{
  SlPoint heading = sl_direction_get_heading (self->direction);
  int room = heading.x != 0 ? screen->width : screen->height;
  int n_stages = (int) sl_transition_get_n_steps (self) + 1;
  int done = room * step / n_stages;

  if (self->type == SL_TRANSITION_WIPE)
    wipe (coming, self->direction, room - done);
  else if (self->type == SL_TRANSITION_SLIDE)
    {
      sl_layer_move (leaving, (SlPoint){ heading.x * done, heading.y * done });
      sl_layer_move (coming, (SlPoint){ heading.x * (done - room), heading.y * (done - room) });
    }
  else
    {
      coming->posed_effect = SL_LAYER_EFFECT_FADE;
      coming->pose_per_mille = WHOLE * step / n_stages;
    }
}

GPtrArray *
sl_transition_make_frames (const SlTransition *self, const SlFrame *from, const SlFrame *to, const SlKit *kit,
                           const SlScreen *screen)
{
  g_autoptr (SlFrame) blank = sl_frame_new (0);
  g_autoptr (SlImage) leaving =
      sl_frame_capture (from != NULL ? from : blank, screen, sl_screen_get_rect (screen));
  g_autoptr (SlImage) coming = sl_frame_capture (to, screen, sl_screen_get_rect (screen));
  GPtrArray *frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  int n_steps = (int) sl_transition_get_n_steps (self);

  for (int i = 1; i <= n_steps; i++)
    {
      SlFrame *frame = sl_frame_new (sl_transition_get_step_ms (self, kit));

      sl_frame_add_layer (frame, sl_layer_make_image (leaving, NULL));
      sl_frame_add_layer (frame, sl_layer_make_image (coming, NULL));
      advance (self, screen, i, sl_frame_get_layer (frame, 0), sl_frame_get_layer (frame, 1));
      g_ptr_array_add (frames, frame);
    }
  return frames;
}
