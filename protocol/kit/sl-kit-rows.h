/* Shorthand for a family's table of kits. */
#pragma once

#include "protocol/kit/sl-kit.h"

/* clang-format off */
#define SL_SCREEN(name) (&sl_screens[SL_SCREEN_##name])
#define SL_DISPLAYS(...) \
  (const SlDisplay[]) { __VA_ARGS__ }, sizeof ((const SlDisplay[]) { __VA_ARGS__ }) / sizeof (SlDisplay)
#define SL_ROCKER(bank) \
  { SL_DISPLAY_ROCKER, "rocker", SL_SCREEN (ROCKER), SL_SCREEN (ROCKER), 0, &(bank), 0x0001, TRUE }
/* clang-format on */
