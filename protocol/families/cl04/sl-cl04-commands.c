/* Every command of the IS-CL04R and IS-Dev Kit-8 manuals. */
#include "protocol/command/sl-command-rows.h"
#include "protocol/families/cl04/sl-cl04-private.h"

#include <glib/gi18n.h>

/* clang-format off */
#define ADDRESS         HEX16 ("address", 0x0001, 0xFFFF)
#define COLOUR(name)    HEX16 (name, 0x0000, 0xFFFF)
#define CONTROL(option) BYTE (0x26), BYTE (0x51), BYTE (option)
#define ROWS(option)    BYTE (0x27), BYTE (option), HEX8 ("rows", 0x01, 0x40), HEX8 ("row", 0x00, 0x3F)
#define CHARACTERS(option, most, last_column) \
  BYTE (0x27), BYTE (option), COUNT (1, most), HEX8 ("row", 0x00, 0x36), HEX8 ("column", 0x00, last_column), \
  TEXT (RAW, 0, 0x20, 0x7F)
#define DIRECT(option, fewest) BYTE (0x2F), BYTE (option), COUNT (fewest, 0x80), DATA (HEX, "data", 0)

#define STOPS   SL_COMMAND_STOPS
#define PACED   SL_COMMAND_PACED
#define HARMFUL SL_COMMAND_HARMFUL
#define NEWER   SL_COMMAND_NEWER
#define NO_DONE SL_COMMAND_NO_DONE

const SlCommand sl_cl04_commands[CL04_N_COMMANDS] = {
  [CL04_CALL] = { "call", N_ ("Check that the controller is there"), { BYTE (0x01) }, NO_DONE },
  [CL04_RESTART] = { "restart", N_ ("Restart the controller"), { BYTE (0x24) }, SL_COMMAND_RESTARTS },
  [CL04_QUERY] = { "query", N_ ("Ask for the controller’s name and version"),
    { BYTE (0x26), BYTE (0x52), BYTE (0x58) }, 0, DATA (RAW, "identity", 6) },
  [CL04_VERSION] = { "version", N_ ("Ask for the firmware version"),
    { BYTE (0x26), BYTE (0x15) }, 0, DATA (RAW, "version", 1) },
  [CL04_REFRESH] = { "refresh", N_ ("Send the current pictures to the displays again"), { BYTE (0x2C) }, NO_DONE },
  [CL04_STOP] = { "stop", N_ ("Stop following timers and presses"), { CONTROL (0x5A) }, STOPS },
  [CL04_RUN] = { "run", N_ ("Follow timers and presses again"), { CONTROL (0x65) } },
  [CL04_DISPLAYS_OFF] = { "displays-off", N_ ("Turn the displays off"), { CONTROL (0x69) } },
  [CL04_DISPLAYS_ON] = { "displays-on", N_ ("Turn the displays on"), { CONTROL (0x66) } },
  [CL04_SUPPLY_OFF] = { "supply-off", N_ ("Turn the 16 V supply off"), { CONTROL (0x74) } },
  [CL04_SUPPLY_ON] = { "supply-on", N_ ("Turn the 16 V supply on, while the displays are off"),
    { CONTROL (0x75) }, HARMFUL },
  [CL04_DIM] = { "dim", N_ ("Dim the colour displays until they are turned on again"), { CONTROL (0x71) } },
  [CL04_TRY_TIMERS] = { "try-timers", N_ ("Set both colour timers until their loops end; Timer1 is the low byte"),
    { CONTROL (0x55), RAW16 ("timers-1"), RAW16 ("timers-2") } },
  [CL04_BRIGHTNESS] = { "brightness", N_ ("Set the brightness until the next restart"),
    { BYTE (0x27), BYTE (0x4E), HEX8 ("colour", 0x00, 0x0F), HEX8 ("rocker", 0x00, 0x0F) } },

  [CL04_WRITE_SETUP] = { "write-setup", N_ ("Store the setup"),
    { BYTE (0x2A), FIXED_HEX (2, 0x0000), FIXED_HEX (1, 0x55), HEX8 ("flags", 0x00, 0xFF),
      HEX16 ("start-1", 0x0001, 0xFFFF), HEX16 ("start-2", 0x0001, 0xFFFF), HEX16 ("version", 0x0000, 0xFFFF) },
    STOPS },
  [CL04_READ_SETUP] = { "read-setup", N_ ("Read the setup"),
    { BYTE (0x2B), FIXED_HEX (2, 0x0000) }, 0, DATA (EITHER, "setup", 10) },

  [CL04_WRITE_PICTURE] = { "write-picture", N_ ("Store a colour picture"),
    { BYTE (0x28), ADDRESS, DATA (HEX, "picture", 6144) }, STOPS | PACED },
  [CL04_READ_PICTURE] = { "read-picture", N_ ("Read a colour picture"),
    { BYTE (0x29), ADDRESS }, STOPS, DATA (EITHER, "picture", 6144) },
  [CL04_WRITE_BLOCK] = { "write-block", N_ ("Store a colour attribute block"),
    { BYTE (0x2A), ADDRESS, DATA (HEX, "block", 8) }, STOPS | PACED },
  [CL04_READ_BLOCK] = { "read-block", N_ ("Read a colour attribute block"),
    { BYTE (0x2B), ADDRESS }, STOPS, DATA (EITHER, "block", 10) },
  [CL04_SHOW_1] = { "show-1", N_ ("Show an address on display 1"), { BYTE (0x2E), BYTE (0x31), ADDRESS }, STOPS },
  [CL04_SHOW_2] = { "show-2", N_ ("Show an address on display 2"), { BYTE (0x2E), BYTE (0x32), ADDRESS }, STOPS },
  [CL04_NEXT_1] = { "next-1", N_ ("Show the next address on display 1"), { BYTE (0x2E), BYTE (0x33) }, STOPS },
  [CL04_NEXT_2] = { "next-2", N_ ("Show the next address on display 2"), { BYTE (0x2E), BYTE (0x34) }, STOPS },
  [CL04_PREVIOUS_1] = { "previous-1", N_ ("Show the previous address on display 1"),
    { BYTE (0x2E), BYTE (0x35) }, STOPS },
  [CL04_PREVIOUS_2] = { "previous-2", N_ ("Show the previous address on display 2"),
    { BYTE (0x2E), BYTE (0x36) }, STOPS },
  [CL04_LINE_COLOUR] = { "line-colour", N_ ("Choose the colour of lines"),
    { BYTE (0x27), BYTE (0x47), COLOUR ("colour") }, NEWER },
  [CL04_TEXT_COLOURS] = { "text-colours", N_ ("Choose the colours of text"),
    { BYTE (0x27), BYTE (0x49), COLOUR ("background"), COLOUR ("foreground") }, NEWER },
  [CL04_TEXT_1] = { "text-1", N_ ("Draw text on display 1"), { CHARACTERS (0x51, 0x0C, 0x58) }, NEWER },
  [CL04_TEXT_2] = { "text-2", N_ ("Draw text on display 2"), { CHARACTERS (0x52, 0x0C, 0x58) }, NEWER },
  [CL04_LINES_1] = { "lines-1", N_ ("Fill rows of display 1"), { ROWS (0x59) }, NEWER },
  [CL04_LINES_2] = { "lines-2", N_ ("Fill rows of display 2"), { ROWS (0x5A) }, NEWER },
  [CL04_DIRECT_DATA] = { "direct-data", N_ ("Pass data straight to the colour displays"),
    { DIRECT (0x53, 1) }, STOPS | HARMFUL },
  [CL04_DIRECT_COMMAND] = { "direct-command", N_ ("Pass a command straight to the colour displays"),
    { DIRECT (0x47, 1) }, STOPS | HARMFUL },
  [CL04_DIRECT_COMMAND_OFF] = { "direct-command-off", N_ ("Pass a command to the colour displays while they are off"),
    { DIRECT (0x49, 1) }, STOPS | HARMFUL },

  [CL04_WRITE_ROCKER_PICTURE] = { "write-rocker-picture", N_ ("Store a rocker picture"),
    { BYTE (0x28), BYTE (0x55), ADDRESS, DATA (HEX, "picture", 768) }, STOPS | PACED },
  [CL04_READ_ROCKER_PICTURE] = { "read-rocker-picture", N_ ("Read a rocker picture"),
    { BYTE (0x29), BYTE (0x55), ADDRESS }, STOPS, DATA (EITHER, "picture", 768) },
  [CL04_WRITE_ROCKER_BLOCK] = { "write-rocker-block", N_ ("Store a rocker attribute block"),
    { BYTE (0x2A), BYTE (0x55), ADDRESS, DATA (HEX, "block", 14) }, STOPS | PACED },
  [CL04_READ_ROCKER_BLOCK] = { "read-rocker-block", N_ ("Read a rocker attribute block"),
    { BYTE (0x2B), BYTE (0x55), ADDRESS }, STOPS, DATA (EITHER, "block", 16) },
  [CL04_GO_ROCKER] = { "go-rocker", N_ ("Show an address on the rocker, and follow its block"),
    { BYTE (0x2D), BYTE (0x55), ADDRESS } },
  [CL04_SHOW_ROCKER] = { "show-rocker", N_ ("Show an address on the rocker"),
    { BYTE (0x2E), BYTE (0x51), ADDRESS }, STOPS },
  [CL04_NEXT_ROCKER] = { "next-rocker", N_ ("Show the next address on the rocker"),
    { BYTE (0x2E), BYTE (0x53) }, STOPS },
  [CL04_PREVIOUS_ROCKER] = { "previous-rocker", N_ ("Show the previous address on the rocker"),
    { BYTE (0x2E), BYTE (0x52) }, STOPS },
  [CL04_TEXT_ROCKER] = { "text-rocker", N_ ("Draw lit text on the rocker"), { CHARACTERS (0x54, 0x10, 0x0F) }, NEWER },
  [CL04_INVERSE_TEXT_ROCKER] = { "inverse-text-rocker", N_ ("Draw dark text on the rocker"),
    { CHARACTERS (0x57, 0x10, 0x0F) }, NEWER },
  [CL04_CLEAR_LINES_ROCKER] = { "clear-lines-rocker", N_ ("Turn rows of the rocker off"), { ROWS (0x5C) }, NEWER },
  [CL04_LINES_ROCKER] = { "lines-rocker", N_ ("Turn rows of the rocker on"), { ROWS (0x5D) }, NEWER },
  [CL04_DIRECT_ROCKER] = { "direct-rocker", N_ ("Pass a command and its data straight to the rocker"),
    { DIRECT (0x55, 2) }, STOPS | HARMFUL },
};
/* clang-format on */
