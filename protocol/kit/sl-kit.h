/* The kits: each a controller with its displays. All of it is constant data. */
#pragma once

#include "protocol/kit/sl-block.h"
#include "protocol/kit/sl-family.h"
#include "protocol/kit/sl-screen.h"

/* A display's number is the same on every kit: 0 for the rocker, then 1 to 40. */
#define SL_DISPLAY_ROCKER 0
#define SL_MAX_MODULES 40
#define SL_N_DISPLAYS (SL_MAX_MODULES + 1)

typedef guint64 SlDisplaySet;

#define SL_DISPLAY_BIT(number) (G_GUINT64_CONSTANT (1) << (number))

/* The code of a kit that cannot be told from the controller's answer. */
#define SL_KIT_CODE_UNKNOWN 0xFF

typedef struct
{
  guint number;
  const char *id;
  const SlScreen *screen;
  /* Pictures may be stored larger than they are shown, and then start at this column. */
  const SlScreen *stored_screen;
  int stored_x;
  const SlBank *bank;
  /* What it shows at power-up unless the setup says otherwise, and whether the setup can. */
  guint factory_start;
  gboolean start_is_fixed;
} SlDisplay;

struct _SlKit
{
  const char *id;
  /* Both untranslated; only the summary has translations. */
  const char *name;
  const char *summary;
  const SlFamily *family;
  const SlDisplay *displays;
  guint n_displays;
  /* What the controller says that it is set up for. */
  guint8 code;
  /* The user chooses how many displays there are. */
  gboolean is_modular;
};

/* NULL if the family has no such kit. */
const SlKit *sl_family_find_kit (const SlFamily *self, const char *id);
const SlKit *sl_kit_with_modules (const SlKit *self, guint n_modules);

/* These return NULL if the kit has no such thing. */
const SlDisplay *sl_kit_get_display (const SlKit *self, guint number);
const SlDisplay *sl_kit_find_display (const SlKit *self, const char *id);
const SlBank *sl_kit_get_bank (const SlKit *self, SlBankId id);
const SlSetting *sl_kit_find_setting (const SlKit *self, const char *id);

/* The first SlDisplay for each kind of stored picture. */
GPtrArray *sl_kit_list_screens (const SlKit *self);
/* Its memory can be changed only after an erase of all of it. */
gboolean sl_kit_has_flash (const SlKit *self);
gboolean sl_kit_has_timers (const SlKit *self);
gboolean sl_kit_has_field (const SlKit *self, const SlBank *bank, const SlField *field);

/* A block that links nowhere and runs no timer. */
SlBlock sl_kit_make_block (const SlKit *self, const SlBank *bank);

gboolean sl_display_has_trigger (const SlDisplay *self, SlTrigger trigger);
gboolean sl_display_has_backlight (const SlDisplay *self);
char *sl_display_dup_label (const SlDisplay *self);

/* Between a picture of the display's screen and one of its stored screen. */
GBytes *sl_display_store_picture (const SlDisplay *self, GBytes *picture);
GBytes *sl_display_crop_picture (const SlDisplay *self, GBytes *stored);
