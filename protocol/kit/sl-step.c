/* The steps that a block's two timers can make. */
#include "protocol/kit/sl-step.h"

/* For each step, the smallest timer that divides it into two timers, or 0. */
static const guint8 *
get_factors (void)
{
  static guint8 factors[SL_MAX_STEP + 1];
  static gsize is_ready;

  if (g_once_init_enter (&is_ready))
    {
      for (gsize timer1 = SL_MAX_TIMER; timer1 >= 1; timer1--)
        for (gsize timer2 = 1; timer2 <= SL_MAX_TIMER; timer2++)
          factors[timer1 * timer2] = timer1;
      g_once_init_leave (&is_ready, TRUE);
    }

  return factors;
}

guint
sl_step_find_nearest (double ideal)
{
  const guint8 *factors = get_factors ();
  guint shorter = (guint) CLAMP (ideal, 1, SL_MAX_STEP);
  guint longer = MIN (shorter + 1, SL_MAX_STEP);

  while (factors[shorter] == 0)
    shorter--;
  while (factors[longer] == 0)
    longer++;
  return ideal - shorter <= longer - ideal ? shorter : longer;
}

void
sl_block_set_step (SlBlock *self, const SlBank *bank, double ideal)
{
  guint step = sl_step_find_nearest (ideal);
  guint timer1 = get_factors ()[step];

  sl_block_set (self, sl_bank_find_field (bank, SL_FIELD_TIMER1), timer1);
  sl_block_set (self, sl_bank_find_field (bank, SL_FIELD_TIMER2), step / timer1);
}
