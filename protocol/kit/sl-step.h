/* The steps that a block's two timers can make: products of two numbers from 1 to 255. */
#pragma once

#include "protocol/kit/sl-block.h"

#define SL_MAX_TIMER 255
#define SL_MAX_STEP (SL_MAX_TIMER * SL_MAX_TIMER)

/* The step that is nearest to @ideal; of two, the shorter. */
guint sl_step_find_nearest (double ideal);

/* Gives the timers the step that is nearest to @ideal. Neither is 0, so that their order cannot matter. */
void sl_block_set_step (SlBlock *self, const SlBank *bank, double ideal);
