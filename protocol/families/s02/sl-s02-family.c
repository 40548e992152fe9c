/* The S02's kits, rules, block layouts and settings. */
#include "protocol/families/s02/sl-s02-private.h"
#include "protocol/kit/sl-kit-rows.h"

#include <glib/gi18n.h>

/* clang-format off */
#define ON(trigger) SL_TRIGGER_BIT (SL_TRIGGER_##trigger)

static const SlField rocker_fields[] = {
  { "End Address",           SL_FIELD_END,    0,  2 },
  { "Timer1",                SL_FIELD_TIMER1, 2,  1 },
  { "Timer2",                SL_FIELD_TIMER2, 3,  1 },
  { "Top Switch Address",    SL_FIELD_LINK,   4,  2, ON (TOP), SL_DISPLAY_ROCKER },
  { "Middle Switch Address", SL_FIELD_LINK,   6,  2, ON (MIDDLE), SL_DISPLAY_ROCKER },
  { "Bottom Switch Address", SL_FIELD_LINK,   8,  2, ON (BOTTOM), SL_DISPLAY_ROCKER },
  { "Jump Address",          SL_FIELD_LINK,   10, 2, ON (TIMER), SL_DISPLAY_ROCKER },
};

static const SlField colour_fields[] = {
  { "End Address",           SL_FIELD_END,    0,  2 },
  { "Timer1",                SL_FIELD_TIMER1, 2,  1 },
  { "Timer2",                SL_FIELD_TIMER2, 3,  1 },
  { "Switch 1 Address",      SL_FIELD_LINK,   4,  2, ON (PRESS), 1 },
  { "Switch 2 Address",      SL_FIELD_LINK,   6,  2, ON (PRESS), 2 },
  { "Switch 1 Jump Address", SL_FIELD_LINK,   8,  2, ON (TIMER), 1 },
  { "Switch 2 Jump Address", SL_FIELD_LINK,   10, 2, ON (TIMER), 2 },
};

const SlBank sl_s02_rocker_bank =
  { SL_BANK_ROCKER, "rocker", 0x01FF, 14, FALSE, rocker_fields, G_N_ELEMENTS (rocker_fields) };
const SlBank sl_s02_colour_bank =
  { SL_BANK_COLOUR, "colour", 0x01FF, 14, FALSE, colour_fields, G_N_ELEMENTS (colour_fields) };

const SlSetting sl_s02_settings[S02_N_SETTINGS] = {
  [S02_START_BRIGHTNESS] = { "brightness", N_ ("General"), N_ ("Brightness"),
    N_ ("A dimmer display lasts longer"), SL_SETTING_NUMBER, SL_SCOPE_CONTROLLER, 0, 15, 15 },
  [S02_DATA_VERSION] = { "data-version", N_ ("General"), N_ ("Data version"),
    N_ ("A number of your own that a host can read back"), SL_SETTING_NUMBER, SL_SCOPE_CONTROLLER, 0, 0xFFFF, 0 },
};

#define S02(n, screen)  { n, #n, SL_SCREEN (screen), SL_SCREEN (screen), 0, &sl_s02_colour_bank, n, (n) == 1 }

static const SlKit kits[] = {
  { "eng-kit-7-ff", "Eng Kit 7 FF", N_ ("Two 96×64 frameless pushbuttons"),
    &sl_s02_family, SL_DISPLAYS (S02 (1, 96X64), S02 (2, 96X64)), 0x00, FALSE },
  { "eng-kit-7-fs", "Eng Kit 7 FS", N_ ("96×64 frameless and 64×48 pushbuttons"),
    &sl_s02_family, SL_DISPLAYS (S02 (1, 96X64), S02 (2, 64X48)), 0x01, FALSE },
  { "eng-kit-7-ds", "Eng Kit 7 DS", N_ ("52×36 display and 64×48 pushbutton"),
    &sl_s02_family, SL_DISPLAYS (S02 (1, 52X36), S02 (2, 64X48)), 0x02, FALSE },
  { "eng-kit-7-df", "Eng Kit 7 DF", N_ ("52×36 display and 96×64 frameless pushbutton"),
    &sl_s02_family, SL_DISPLAYS (S02 (1, 52X36), S02 (2, 96X64)), SL_KIT_CODE_UNKNOWN, FALSE },
  { "eng-kit-7-ss", "Eng Kit 7 SS", N_ ("Two 64×48 colour pushbuttons"),
    &sl_s02_family, SL_DISPLAYS (S02 (1, 64X48), S02 (2, 64X48)), SL_KIT_CODE_UNKNOWN, FALSE },
  { "eng-kit-8-r", "Eng Kit 8 R", N_ ("OLED rocker"),
    &sl_s02_family, SL_DISPLAYS (SL_ROCKER (sl_s02_rocker_bank)), 0x03, FALSE },
};
/* clang-format on */

const SlFamily sl_s02_family = {
  .name = "S02",
  .baud_rates = (const guint[]){ 115200, 0 },
  .gap_ms = 100,
  .restart_ms = 200,
  .erase_ms = 120000,
  .reply_byte_us = 500,
  .shortest_step_ms = 1,
  .links_need_blocks = TRUE,
  .kits = kits,
  .n_kits = G_N_ELEMENTS (kits),
  .commands = sl_s02_commands,
  .n_commands = S02_N_COMMANDS,
  .settings = sl_s02_settings,
  .n_settings = S02_N_SETTINGS,
  .driver = &sl_s02_driver,
  .firmware = &sl_s02_firmware,
};
