/* Makes the frames in which a label scrolls. */
#include "project/style/sl-marquee.h"

#include "project/style/sl-lettering.h"

/* A letter at a time, since each step costs an address and a picture's download. */
#define STEP_MS 200
#define PAUSE_MS 800
/* Longer durations are exact only as multiples of this. */
#define LONG_UNIT_MS 10000

typedef struct
{
  GPtrArray *frames;
  gboolean is_endless;
  guint left_ms;
} Reel;

/* Returns the copy, or NULL if the time is up. */
static SlFrame *
add_frame (Reel *self, const SlFrame *frame, guint duration_ms)
{
  SlFrame *copy;

  if (!self->is_endless && self->left_ms == 0)
    return NULL;

  copy = sl_frame_copy (frame);
  copy->duration_ms = duration_ms;
  if (!self->is_endless)
    {
      /* What is left over would be too short for a frame of its own. */
      if (self->left_ms < duration_ms + STEP_MS)
        copy->duration_ms = self->left_ms;
      self->left_ms -= copy->duration_ms;
    }
  g_ptr_array_add (self->frames, copy);
  return copy;
}

static void
add_rest (Reel *self, const SlFrame *still)
{
  if (self->left_ms > 2 * LONG_UNIT_MS)
    add_frame (self, still, (self->left_ms / LONG_UNIT_MS - 1) * LONG_UNIT_MS);
  add_frame (self, still, self->left_ms);
}

void
sl_marquee_add_frames (GPtrArray *frames, const SlFrame *still, guint position, const SlLayer *line,
                       SlRect box, guint duration_ms)
{
  Reel reel = { frames, duration_ms == 0, duration_ms };
  int overflow = line->glyphs.width - box.width;
  int stride = MAX (line->size / 2, 1);

  add_frame (&reel, still, PAUSE_MS);
  for (int distance = stride; distance - stride < overflow; distance += stride)
    {
      SlFrame *frame = add_frame (&reel, still, distance >= overflow ? PAUSE_MS : STEP_MS);
      SlLayer *layer;

      if (frame == NULL)
        return;

      layer = sl_frame_get_layer (frame, position);
      sl_layer_clear (layer);
      *layer = sl_layer_copy (line);
      sl_lettering_pan (layer, box, MIN (distance, overflow));
    }

  if (!reel.is_endless)
    add_rest (&reel, still);
}
