/* Animations that are made from layers in one step. They come out as ordinary frames. */
#pragma once

#include "project/model/sl-project.h"

typedef enum
{
  SL_EFFECT_SCROLL,
  SL_EFFECT_BLINK,
  SL_EFFECT_FILL,
  SL_EFFECT_SLIDE,
  SL_EFFECT_WIPE,
} SlEffectType;

typedef struct
{
  SlEffectType type;
  SlDirection direction;
  guint frame_ms;
  /* Pixels a frame for scrolling, and frames for the others but blinking. */
  guint amount;
} SlEffect;

/* SlFrames to take the place of @frame, in which its layer at @position scrolls, blinks or, if it is a bar,
 * fills. */
GPtrArray *sl_effect_animate_layer (const SlEffect *self, const SlFrame *frame, guint position,
                                    const SlScreen *screen);
/* SlFrames that slide or wipe from how one frame looks now to how the other does. */
GPtrArray *sl_effect_join_frames (const SlEffect *self, const SlFrame *from, const SlFrame *to,
                                  const SlScreen *screen);
/* Adds a page of @frames that leads on to @to_id. The links from @from_id that went there now go through it.
 * Returns its id. */
const char *sl_project_add_transition (SlProject *self, const char *from_id, const char *to_id,
                                       const GPtrArray *frames);
