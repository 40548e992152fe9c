/* The ways in which a real controller may turn out to differ from our reading of its manual. */
#pragma once

#include "protocol/kit/sl-family.h"
#include "protocol/kit/sl-screen.h"

typedef enum
{
  SL_QUIRK_NONE = 0,
  /* Of one screen's pictures. On a 1-bit screen it is the bytes of a line that are mirrored. */
  SL_QUIRK_MIRRORED = 1 << 0,
  SL_QUIRK_UPSIDE_DOWN = 1 << 1,
  SL_QUIRK_BITS_REVERSED = 1 << 2,
  SL_QUIRK_RED_FOR_BLUE = 1 << 3,
  /* Of the controller. */
  SL_QUIRK_UNWRITTEN_BLOCKS_ACT = 1 << 4,
  /* It may stand in a file of corrections, but every controller is sent what it asks for. */
  SL_QUIRK_STARTS_FOR_ALL_MODULES = 1 << 5,
  SL_QUIRK_STARTS_WITHOUT_FLAG = 1 << 6,
} SlQuirkFlags;

#define SL_MIN_TICK_US 100
#define SL_MAX_TICK_US 100000

/* All zeros is a controller that does as we assume. */
typedef struct
{
  SlQuirkFlags flags;
  SlQuirkFlags screens[SL_N_SCREENS];
  /* What the timers count in; 0 for milliseconds. */
  guint tick_us;
} SlQuirks;

static inline gint64
sl_quirks_get_tick_us (const SlQuirks *self)
{
  return self->tick_us != 0 ? self->tick_us : G_TIME_SPAN_MILLISECOND;
}

gboolean sl_quirks_are_none (const SlQuirks *self);
/* What such a screen shows of a picture, and so also what it must be sent to show that picture. */
GBytes *sl_quirks_distort (const SlQuirks *self, const SlScreen *screen, GBytes *picture);

/* The user's file of corrections has a group for each family. Without one there are no quirks. */
char *sl_quirks_dup_path (void);
gboolean sl_quirks_load (SlQuirks *self, const SlFamily *family, GError **error);
gboolean sl_quirks_save (const SlQuirks *self, const SlFamily *family, GError **error);
/* The family's group, as it is saved. */
char *sl_quirks_format (const SlQuirks *self, const SlFamily *family);
