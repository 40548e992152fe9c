/* The S02's rules, block layouts and settings. */
#include "protocol/families/s02/sl-s02-private.h"
#include "protocol/kit/sl-kit.h"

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
  .commands = sl_s02_commands,
  .n_commands = S02_N_COMMANDS,
  .settings = sl_s02_settings,
  .n_settings = S02_N_SETTINGS,
  .driver = &sl_s02_driver,
  .firmware = &sl_s02_firmware,
};
