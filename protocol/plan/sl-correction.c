/* Between a memory as it is meant, and as a controller with quirks has to hold it. */

#include "protocol/plan/sl-correction.h"

#include "protocol/kit/sl-step.h"

static void
convert_blocks (const SlMemory *memory, const SlBank *bank, double scale, SlMemoryBuilder *builder)
{
  guint address = 0;

  while (bank != NULL && (address = sl_memory_next_block (memory, bank, address)) != 0)
    {
      SlBlock block = *sl_memory_get_block (memory, bank, address);
      guint step = sl_block_get_step_ms (&block, bank);

      if (step > 0 && scale != 1)
        sl_block_set_step (&block, bank, step * scale);
      sl_memory_builder_set_block (builder, bank, address, &block);
    }
}

static SlMemory *
convert (SlMemory *memory, const SlQuirks *quirks, double scale, SlQuirkFlags flags)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  const SlSetup *setup = sl_memory_get_setup (memory);
  SlMemoryBuilder *builder;

  if (sl_quirks_are_none (quirks))
    return sl_memory_ref (memory);
  builder = sl_memory_builder_new (kit);
  for (const SlScreen *screen = sl_screens; screen < sl_screens + SL_N_SCREENS; screen++)
    for (guint address = 0; (address = sl_memory_next_picture (memory, screen, address)) != 0;)
      {
        g_autoptr (GBytes) picture =
            sl_quirks_distort (quirks, screen, sl_memory_get_picture (memory, screen, address));

        sl_memory_builder_set_picture (builder, screen, address, picture);
      }
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    convert_blocks (memory, sl_kit_get_bank (kit, i), scale, builder);
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    sl_memory_builder_set_start (builder, display, sl_memory_get_start (memory, display));
  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    sl_memory_builder_set_setting (builder, sl_setup_get_value (setup, i));
  sl_memory_builder_set_quirks (builder, flags);
  return sl_memory_builder_end (builder);
}

SlMemory *
sl_memory_correct (SlMemory *self, const SlQuirks *quirks)
{
  return convert (self, quirks, G_TIME_SPAN_MILLISECOND / (double) sl_quirks_get_tick_us (quirks),
                  quirks->flags);
}

SlMemory *
sl_memory_uncorrect (SlMemory *self, const SlQuirks *quirks)
{
  return convert (self, quirks, (double) sl_quirks_get_tick_us (quirks) / G_TIME_SPAN_MILLISECOND,
                  SL_QUIRK_NONE);
}
