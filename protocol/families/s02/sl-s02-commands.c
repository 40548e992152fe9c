/* Every command of the S02L1 and S02L2 manuals, and of NKK's published programs for them. */
#include "protocol/command/sl-command-rows.h"
#include "protocol/families/s02/sl-s02-private.h"

#include <glib/gi18n.h>

/* clang-format off */
#define ADDRESS(name) HEX16 (name, 0x0001, 0x01FF)
#define COLOUR(name)  HEX16 (name, 0x0000, 0xFFFF)
#define ROWS(option)  BYTE (0x27), BYTE (option), HEX8 ("rows", 0x01, 0x40), HEX8 ("row", 0x00, 0x3F)
#define CHARACTERS(option) \
  BYTE (0x27), BYTE (option), COUNT (1, 12), HEX8 ("row", 0x00, 0x3F), HEX8 ("column", 0x00, 0x5F), \
  TEXT (HEX, 0, 0x20, 0x7F)
#define WRITE(command, id, name, size) \
  { BYTE (command), BYTE (id), ADDRESS ("address"), DATA (HEX, name, size) }, SL_COMMAND_STOPS
#define READ(command, id, name, size) \
  { BYTE (command), BYTE (id), ADDRESS ("address") }, SL_COMMAND_STOPS, DATA (HEX, name, size)

#define NEWER SL_COMMAND_NEWER

/* NKK's sister kits take 2D without a screen identifier, and these may too. */
static const SlCommand show_without_screen =
  { "show", NULL, { BYTE (0x2D), ADDRESS ("address-1"), ADDRESS ("address-2") } };

const SlCommand sl_s02_commands[S02_N_COMMANDS] = {
  [S02_CALL] = { "call", N_ ("Check that the controller is there"), { BYTE (0x01) }, SL_COMMAND_NO_DONE },
  [S02_RESTART] = { "restart", N_ ("Restart the controller"), { BYTE (0x24) }, SL_COMMAND_RESTARTS },
  [S02_QUERY] = { "query", N_ ("Ask for the controller’s name and version"),
    { BYTE (0x26), BYTE (0x52), BYTE (0x58) }, 0, DATA (RAW, "identity", 8) },
  [S02_STOP] = { "stop", N_ ("Stop following timers and presses until the next restart"),
    { BYTE (0x26), BYTE (0x51), BYTE (0x5A) }, SL_COMMAND_STOPS },
  [S02_SET_KIT_CODE] = { "set-kit-code", N_ ("Say which displays are fitted; a wrong code can damage them"),
    { BYTE (0x26), BYTE (0x44), HEX8 ("code", 0x00, 0xFF) }, SL_COMMAND_HARMFUL },
  [S02_BRIGHTNESS] = { "brightness", N_ ("Set the brightness until the next restart"),
    { BYTE (0x27), BYTE (0x4E), HEX8 ("level", 0x00, 0x0F) } },
  [S02_SHOW] = { "show", N_ ("Show an address on each display, and follow their blocks"),
    { BYTE (0x2D), RAW8 ("screen", 0x53, 0x56), ADDRESS ("address-1"), ADDRESS ("address-2") },
    .fallback = &show_without_screen },
  [S02_SHOW_1] = { "show-1", N_ ("Show an address on display 1"),
    { BYTE (0x2E), BYTE (0x31), ADDRESS ("address") }, NEWER },
  [S02_SHOW_2] = { "show-2", N_ ("Show an address on display 2"),
    { BYTE (0x2E), BYTE (0x32), ADDRESS ("address") }, NEWER },
  [S02_LINE_COLOUR] = { "line-colour", N_ ("Choose the colour of lines"),
    { BYTE (0x27), BYTE (0x47), COLOUR ("colour") }, NEWER },
  [S02_TEXT_COLOURS] = { "text-colours", N_ ("Choose the colours of text"),
    { BYTE (0x27), BYTE (0x49), COLOUR ("background"), COLOUR ("foreground") }, NEWER },
  [S02_TEXT_1] = { "text-1", N_ ("Draw text on display 1"), { CHARACTERS (0x51) }, NEWER },
  [S02_TEXT_2] = { "text-2", N_ ("Draw text on display 2"), { CHARACTERS (0x52) }, NEWER },
  [S02_LINES_1] = { "lines-1", N_ ("Fill rows of display 1"), { ROWS (0x59) }, NEWER },
  [S02_LINES_2] = { "lines-2", N_ ("Fill rows of display 2"), { ROWS (0x5A) }, NEWER },

  [S02_ERASE] = { "erase", N_ ("Erase every picture, block and the setup"),
    { BYTE (0x21), BYTE (0x55), BYTE (0xAA), BYTE (0x52), BYTE (0x52) },
    SL_COMMAND_STOPS | SL_COMMAND_ERASES | SL_COMMAND_HARMFUL },
  [S02_WRITE_SETUP] = { "write-setup", N_ ("Store the setup"),
    { BYTE (0x2A), BYTE (0x56), FIXED_HEX (2, 0x0000), ADDRESS ("start-2"), HEX8 ("brightness", 0x00, 0x0F),
      DATA (HEX, "reserved", 11) }, SL_COMMAND_STOPS },
  [S02_READ_SETUP] = { "read-setup", N_ ("Read the setup"),
    { BYTE (0x2B), BYTE (0x56), FIXED_HEX (2, 0x0000) }, SL_COMMAND_STOPS, DATA (HEX, "setup", 16) },
  [S02_WRITE_64X48] = { "write-64x48-picture", N_ ("Store a 64×48 picture"), WRITE (0x28, 0x53, "picture", 6144) },
  [S02_READ_64X48] = { "read-64x48-picture", N_ ("Read a 64×48 picture"), READ (0x29, 0x53, "picture", 6144) },
  [S02_WRITE_52X36] = { "write-52x36-picture", N_ ("Store a 52×36 picture"), WRITE (0x28, 0x54, "picture", 3744) },
  [S02_READ_52X36] = { "read-52x36-picture", N_ ("Read a 52×36 picture"), READ (0x29, 0x54, "picture", 3744) },
  [S02_WRITE_ROCKER] = { "write-rocker-picture", N_ ("Store a rocker picture"), WRITE (0x28, 0x55, "picture", 768) },
  [S02_READ_ROCKER] = { "read-rocker-picture", N_ ("Read a rocker picture"), READ (0x29, 0x55, "picture", 768) },
  [S02_WRITE_96X64] = { "write-96x64-picture", N_ ("Store a 96×64 picture"), WRITE (0x28, 0x56, "picture", 12288) },
  [S02_READ_96X64] = { "read-96x64-picture", N_ ("Read a 96×64 picture"), READ (0x29, 0x56, "picture", 12288) },
  [S02_WRITE_BLOCK] = { "write-block", N_ ("Store a colour attribute block"), WRITE (0x2A, 0x56, "block", 14) },
  [S02_READ_BLOCK] = { "read-block", N_ ("Read a colour attribute block"), READ (0x2B, 0x56, "block", 16) },
  [S02_WRITE_ROCKER_BLOCK] = { "write-rocker-block", N_ ("Store a rocker attribute block"),
    WRITE (0x2A, 0x55, "block", 14) },
  [S02_READ_ROCKER_BLOCK] = { "read-rocker-block", N_ ("Read a rocker attribute block"),
    { BYTE (0x2B), BYTE (0x55), HEX16 ("address", 0x0000, 0x01FF) }, SL_COMMAND_STOPS, DATA (HEX, "block", 16) },
};
/* clang-format on */
