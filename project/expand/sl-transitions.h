/* The frames in which one picture gives way to another. */
#pragma once

#include "project/model/sl-page.h"

#define SL_MAX_TRANSITION_STEPS 32

/* Their words in files; both end in NULL. */
extern const char *const sl_transition_ids[];
extern const char *const sl_direction_ids[];

/* What it has for a figure that is left at 0. The usual step is one that all the displays of @kit keep up
 * with. */
guint sl_transition_get_n_steps (const SlTransition *self);
guint sl_transition_get_step_ms (const SlTransition *self, const SlKit *kit);

/* SlFrames. @from may be NULL for a blank screen. */
GPtrArray *sl_transition_make_frames (const SlTransition *self, const SlFrame *from, const SlFrame *to,
                                      const SlKit *kit, const SlScreen *screen);
