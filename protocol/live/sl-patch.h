/* Changes the memory of a running controller, and leaves it running: what is in view first, and no restart.
 */
#pragma once

#include "protocol/line/sl-line.h"
#include "protocol/live/sl-holdings.h"

/* The addresses that a display is to show. */
typedef struct
{
  guint address;
  guint length;
  /* It shows something else now, or has to read its picture and block again. */
  gboolean needs_showing;
} SlPatchView;

typedef struct
{
  /* Narrowed by `holdings`, which grows with each write. */
  SlPlan *plan;
  SlHoldings *holdings;
  /* By display number. `needs_showing` is set on those that are written to. */
  SlPatchView *views;
  gboolean verify;
  /* Told of each write. Cancelling it is no failure: once the views have their first frames, the rest is left
   * for another patch. */
  const SlWork *work;

  /* What was sent. */
  guint n_pictures;
  guint n_blocks;
} SlPatch;

/* Fails, saying why, if the controller of @kit cannot be patched. */
gboolean sl_kit_check_live (const SlKit *kit, GError **error);

/* Stops the controller following presses and timers. Unlike sl_line_pause(), this needs no restart after it.
 */
gboolean sl_line_hold (SlLine *self, GError **error);

/* For a line that is held. After a fault, which may have put a write anywhere, it fails rather than go on. */
gboolean sl_patch_apply (SlPatch *self, SlLine *line, GError **error);
