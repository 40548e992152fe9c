/* The C1603H's kits, rules, block layout and settings. */
#include "protocol/families/c1603h/sl-c1603h-private.h"
#include "protocol/kit/sl-kit-rows.h"
#include "protocol/line/sl-line.h"

#include <glib/gi18n.h>

static const guint baud_rates[] = { 57600, 19200, 9600, 0 };

/* clang-format off */
#define LINK(n) { "Module " #n " Address", SL_FIELD_LINK, (n) - 1, 1, SL_TRIGGER_BIT (SL_TRIGGER_PRESS), n },

static const SlField fields[] = {
  SL_C1603H_FOR_EACH_MODULE (LINK)
  { "LED On Cycle",  SL_FIELD_LED_ON,  -2, 1 },
  { "LED Off Cycle", SL_FIELD_LED_OFF, -1, 1 },
};

const SlBank sl_c1603h_bank = { SL_BANK_LCD, "lcd", 0xFF, 2, TRUE, fields, G_N_ELEMENTS (fields) };

#define GENERAL    N_ ("General")
#define BACKLIGHTS N_ ("Backlights")
#define REPORTS    N_ ("Tell the Host About")
#define STRINGS    N_ ("Strings to Send")
#define SERIAL     N_ ("Serial Line")
#define SWITCH(on) SL_SETTING_SWITCH, SL_SCOPE_CONTROLLER, FALSE, TRUE, on
#define STRING(scope) NULL, SL_SETTING_STRING, SL_SCOPE_##scope, 0, C1603H_MAX_STRING

const SlSetting sl_c1603h_settings[C1603H_N_SETTINGS] = {
  [C1603H_BEEP] = { "beep", GENERAL, N_ ("Beep on press"), NULL, SWITCH (TRUE) },
  [C1603H_FOLLOW_LINKS] = { "follow-links", GENERAL, N_ ("Follow links on press"),
    N_ ("Turn off if only the host changes pages"), SWITCH (TRUE) },
  [C1603H_PAGE_BACKLIGHTS] = { "page-backlights", BACKLIGHTS, N_ ("Links change the backlight too"),
    NULL, SWITCH (TRUE) },
  [C1603H_BLINK_OFF_MS] = { "blink-off-ms", BACKLIGHTS, N_ ("Time in the off colour"), N_ ("In milliseconds"),
    SL_SETTING_NUMBER, SL_SCOPE_CONTROLLER, C1603H_BLINK_STEP_MS, 0xFF * C1603H_BLINK_STEP_MS,
    0x40 * C1603H_BLINK_STEP_MS, C1603H_BLINK_STEP_MS },
  [C1603H_BLINK_RATIO] = { "blink-ratio", BACKLIGHTS, N_ ("Time in the on colour"),
    N_ ("As a multiple of the time in the off colour"), SL_SETTING_NUMBER, SL_SCOPE_CONTROLLER, 1, 0xFF, 3 },

  [C1603H_REPORT_PRESSES] = { "report-presses", REPORTS, N_ ("Presses"), NULL, SWITCH (TRUE) },
  [C1603H_REPORT_RELEASES] = { "report-releases", REPORTS, N_ ("Releases"), NULL, SWITCH (TRUE) },
  [C1603H_REPORT_PRESSED_ADDRESS] = { "report-pressed-address", REPORTS, N_ ("The address under a press"),
    NULL, SWITCH (FALSE) },
  [C1603H_REPORT_RELEASED_ADDRESS] = { "report-released-address", REPORTS, N_ ("The address under a release"),
    NULL, SWITCH (FALSE) },
  [C1603H_SEND_KEY_PRESS] = { "send-key-press", STRINGS, N_ ("Keys’ press strings"), NULL, SWITCH (TRUE) },
  [C1603H_SEND_KEY_RELEASE] = { "send-key-release", STRINGS, N_ ("Keys’ release strings"), NULL, SWITCH (TRUE) },
  [C1603H_SEND_PAGE_PRESS] = { "send-page-press", STRINGS, N_ ("Pages’ press strings"), NULL, SWITCH (TRUE) },
  [C1603H_SEND_PAGE_RELEASE] = { "send-page-release", STRINGS, N_ ("Pages’ release strings"), NULL, SWITCH (TRUE) },
  [C1603H_SEND_REPEATS] = { "send-repeats", STRINGS, N_ ("Repeats while a key is held"), NULL, SWITCH (TRUE) },

  [C1603H_BAUD_RATE] = { "baud-rate", SERIAL, N_ ("Baud rate"), NULL,
    SL_SETTING_CHOICE, SL_SCOPE_CONTROLLER, 0, 0, 57600, 0, baud_rates },
  [C1603H_REPLY_RECEIVED] = { "reply-received", SERIAL, N_ ("Say when a command is received"),
    N_ ("Sends 61"), SWITCH (TRUE) },
  [C1603H_REPLY_DONE] = { "reply-done", SERIAL, N_ ("Say when a command is done"), N_ ("Sends 79"), SWITCH (TRUE) },
  [C1603H_XON_XOFF] = { "xon-xoff", SERIAL, N_ ("Speak only when the host allows"),
    N_ ("XON/XOFF: silent after power-up until it receives 11"), SWITCH (FALSE) },
  [C1603H_MULTI_DROP] = { "multi-drop", SERIAL, N_ ("Share the line with other controllers"),
    N_ ("Multi-drop: listens only after FF and its unit ID"), SWITCH (FALSE) },
  [C1603H_UNIT_ID] = { "unit-id", SERIAL, N_ ("Unit ID"), N_ ("In hexadecimal"),
    SL_SETTING_BYTE, SL_SCOPE_CONTROLLER, 0x00, 0xFF, SL_FACTORY_UNIT_ID },
  [C1603H_OPTIONS_TIME_OUT] = { "options-time-out", SERIAL, N_ ("Leave the set-up mode when the host pauses"),
    N_ ("Gives command 26 the same 50 ms limit as the others"), SWITCH (FALSE) },

  [C1603H_KEY_PRESS] = { "key-press", NULL, N_ ("Send on press"), STRING (DISPLAY) },
  [C1603H_KEY_RELEASE] = { "key-release", NULL, N_ ("Send on release"), STRING (DISPLAY) },
  [C1603H_PAGE_PRESS] = { "page-press", NULL, N_ ("Send on press"), STRING (ADDRESS) },
  [C1603H_PAGE_REPEAT] = { "page-repeat", NULL, N_ ("Repeat while held"), NULL,
    SL_SETTING_SWITCH, SL_SCOPE_ADDRESS, FALSE, TRUE, FALSE },
  [C1603H_PAGE_RELEASE] = { "page-release", NULL, N_ ("Send on release"), STRING (ADDRESS) },
  [C1603H_SMALL_FONT] = { "font-5x7", NULL, N_ ("Font 5×7"), NULL, SL_SETTING_GLYPH, SL_SCOPE_CHARACTER, 6, 7 },
  [C1603H_LARGE_FONT] = { "font-7x10", NULL, N_ ("Font 7×10"), NULL, SL_SETTING_GLYPH, SL_SCOPE_CHARACTER, 8, 10 },
};

#define DEFAULT_MODULES 16
#define MODULE(n)       { n, #n, SL_SCREEN (LCD), SL_SCREEN (LCD), 0, &sl_c1603h_bank, n, FALSE },
#define PANEL(n)        { "c1603h", "IS-C1603H", N_ ("Up to 40 backlit LCD keys"), &sl_c1603h_family, modules, n, 0, TRUE },

static const SlDisplay modules[] = { SL_C1603H_FOR_EACH_MODULE (MODULE) };
static const SlKit panels[] = { SL_C1603H_FOR_EACH_MODULE (PANEL) };
/* clang-format on */

const SlFamily sl_c1603h_family = {
  .name = "C1603H",
  .baud_rates = baud_rates,
  .gap_ms = 50,
  .restart_ms = 200,
  .kits = &panels[DEFAULT_MODULES - 1],
  .n_kits = 1,
  .commands = sl_c1603h_commands,
  .n_commands = C1603H_N_COMMANDS,
  .settings = sl_c1603h_settings,
  .n_settings = C1603H_N_SETTINGS,
  .driver = &sl_c1603h_driver,
  .firmware = &sl_c1603h_firmware,
};
