/* The CL04's kits, rules, block layouts and settings. */
#include "protocol/families/cl04/sl-cl04-private.h"
#include "protocol/kit/sl-kit-rows.h"

#include <glib/gi18n.h>

/* clang-format off */
#define ON(trigger) SL_TRIGGER_BIT (SL_TRIGGER_##trigger)

static const SlField rocker_fields[] = {
  { "Top Switch Address",    SL_FIELD_LINK,   0,  2, ON (TOP), SL_DISPLAY_ROCKER },
  { "Middle Switch Address", SL_FIELD_LINK,   2,  2, ON (MIDDLE) | ON (TIMER), SL_DISPLAY_ROCKER },
  { "Bottom Switch Address", SL_FIELD_LINK,   4,  2, ON (BOTTOM), SL_DISPLAY_ROCKER },
  { "End Address",           SL_FIELD_END,    6,  2 },
  { "Timer1",                SL_FIELD_TIMER1, 8,  1 },
  { "Timer2",                SL_FIELD_TIMER2, 9,  1 },
  { "Switch 1 Address",      SL_FIELD_LINK,   10, 2, ON (MIDDLE), 1 },
  { "Switch 2 Address",      SL_FIELD_LINK,   12, 2, ON (MIDDLE), 2 },
};

static const SlField colour_fields[] = {
  { "Switch 1 Address", SL_FIELD_LINK,   0, 2, ON (PRESS) | ON (TIMER), 1 },
  { "Switch 2 Address", SL_FIELD_LINK,   2, 2, ON (PRESS) | ON (TIMER), 2 },
  { "End Address",      SL_FIELD_END,    4, 2 },
  { "Timer1",           SL_FIELD_TIMER1, 6, 1 },
  { "Timer2",           SL_FIELD_TIMER2, 7, 1 },
};

const SlBank sl_cl04_rocker_bank =
  { SL_BANK_ROCKER, "rocker", 0xFFFF, 14, FALSE, rocker_fields, G_N_ELEMENTS (rocker_fields) };
const SlBank sl_cl04_colour_bank =
  { SL_BANK_COLOUR, "colour", 0xFFFF, 8, FALSE, colour_fields, G_N_ELEMENTS (colour_fields) };

#define GENERAL N_ ("General")
#define REPORTS N_ ("Tell the Host About")
#define REPLIES N_ ("Replies to Commands")
#define SWITCH(on) SL_SETTING_SWITCH, SL_SCOPE_CONTROLLER, FALSE, TRUE, on

const SlSetting sl_cl04_settings[CL04_N_SETTINGS] = {
  [CL04_BEEP] = { "beep", GENERAL, N_ ("Beep on press"), NULL, SWITCH (TRUE) },
  [CL04_DATA_VERSION] = { "data-version", GENERAL, N_ ("Data version"),
    N_ ("A number of your own that a host can read back"), SL_SETTING_NUMBER, SL_SCOPE_CONTROLLER, 0, 0xFF, 0 },
  [CL04_REPORT_PRESSES] = { "report-presses", REPORTS, N_ ("Presses"), NULL, SWITCH (TRUE) },
  [CL04_REPORT_RELEASES] = { "report-releases", REPORTS, N_ ("Releases"), NULL, SWITCH (TRUE) },
  [CL04_REPORT_TIMERS] = { "report-timers", REPORTS, N_ ("Timers running out"), NULL, SWITCH (TRUE) },
  [CL04_REPORT_ADDRESSES] = { "report-addresses", REPORTS, N_ ("Each address shown"), NULL, SWITCH (FALSE) },
  [CL04_REPLY_RECEIVED] = { "reply-received", REPLIES, N_ ("Say when a command is received"),
    N_ ("Sends 61"), SWITCH (TRUE) },
  [CL04_REPLY_DONE] = { "reply-done", REPLIES, N_ ("Say when a command is done"), N_ ("Sends 79"), SWITCH (TRUE) },
  [CL04_REPLY_ERRORS] = { "reply-errors", REPLIES, N_ ("Say when a command is wrong"), N_ ("Sends 6E"), SWITCH (TRUE) },
};

#define CL04(n, screen, x, start) { n, #n, SL_SCREEN (screen), SL_SCREEN (64X48), x, &sl_cl04_colour_bank, start, FALSE }
#define CL04_SWITCHES   CL04 (1, 64X48, 0, 0x0001), CL04 (2, 64X48, 0, 0x0010)
#define CL04_DISPLAYS   CL04 (1, 52X36, 6, 0x0001), CL04 (2, 52X36, 6, 0x0010)

static const SlKit kits[] = {
  { "dev-kit-8", "Dev Kit 8", N_ ("OLED rocker"),
    &sl_cl04_family, SL_DISPLAYS (SL_ROCKER (sl_cl04_rocker_bank)), SL_CL04_MODE_64X48, FALSE },
  { "dev-kit-7", "Dev Kit 7", N_ ("Two 64×48 colour pushbuttons"),
    &sl_cl04_family, SL_DISPLAYS (CL04_SWITCHES), SL_CL04_MODE_64X48, FALSE },
  { "dev-kit-7d", "Dev Kit 7D", N_ ("Two 52×36 colour displays"),
    &sl_cl04_family, SL_DISPLAYS (CL04_DISPLAYS), SL_CL04_MODE_52X36, FALSE },
  { "cl04r", "IS-CL04R", N_ ("Rocker and two 64×48 colour pushbuttons"),
    &sl_cl04_family, SL_DISPLAYS (SL_ROCKER (sl_cl04_rocker_bank), CL04_SWITCHES), SL_CL04_MODE_64X48, FALSE },
  { "cl04r-d", "IS-CL04R D", N_ ("Rocker and two 52×36 colour displays"),
    &sl_cl04_family, SL_DISPLAYS (SL_ROCKER (sl_cl04_rocker_bank), CL04_DISPLAYS), SL_CL04_MODE_52X36, FALSE },
};
/* clang-format on */

const SlFamily sl_cl04_family = {
  .name = "CL04",
  .baud_rates = (const guint[]){ 57600, 0 },
  .gap_ms = 64,
  .restart_ms = 2600,
  .shortest_step_ms = 13,
  .exit_in_last_block = TRUE,
  .kits = kits,
  .n_kits = G_N_ELEMENTS (kits),
  .commands = sl_cl04_commands,
  .n_commands = CL04_N_COMMANDS,
  .settings = sl_cl04_settings,
  .n_settings = CL04_N_SETTINGS,
  .driver = &sl_cl04_driver,
  .firmware = &sl_cl04_firmware,
};
