/* Fits the durations of a page's frames to hardware loops, each of which has one timer. */
#pragma once

#include <glib.h>

/* A frame takes `n_addresses` addresses, each shown for `step_ms`, or for ever if that is 0. */
typedef struct
{
  guint step_ms;
  guint n_addresses;
  gboolean starts_loop;
  gboolean is_lengthened;
} SlFrameTiming;

typedef struct
{
  guint shortest_step_ms;
  /* Whether a loop of one address is possible: before another loop, last of several, and alone. */
  gboolean inner_loop_can_be_single;
  gboolean last_loop_can_be_single;
  gboolean only_loop_can_be_single;
  /* How many times over a chain of several loops would have to be stored. */
  guint n_chain_copies;
} SlTimingRules;

/* Only the last duration may be 0. Returns a timing for each frame. */
SlFrameTiming *sl_timing_plan (const guint *durations_ms, guint n_frames, const SlTimingRules *rules);
