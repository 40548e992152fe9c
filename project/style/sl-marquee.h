/* Makes the frames in which a label that is too long scrolls through its place. */
#pragma once

#include "project/model/sl-page.h"
#include "project/model/sl-rect.h"

/* Adds them to @frames. @still has the shortened label at @position, and @line is the whole one. With a
 * @duration_ms it scrolls once, and the frames last exactly that long; without one they are a loop. */
void sl_marquee_add_frames (GPtrArray *frames, const SlFrame *still, guint position, const SlLayer *line,
                            SlRect box, guint duration_ms);
