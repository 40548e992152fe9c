/* The C1603H's commands, reports and behaviour, against bytes written out from its manual. */
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-test.h"

/* clang-format off */
/* With two modules. */
static const SlSpelling spellings[] = {
  { "call", "01", "61" },
  { "restart", "24", "11" },
  { "refresh-leds", "23", "61" },
  { "refresh 8000000001", "25 '80' '00' '00' '00' '01'" },
  { "read-pointers", "2D 52", "61 30 31 30 32 79" },
  { "read-pointer 02", "2E 52 30 32", "61 30 32 79" },
  { "read-leds", "2C 52", "61 '0000' '0000' 79" },
  { "read-led 01", "2F 52 30 31", "61 '0000' 79" },
  { "show-all 0A00", "2D 30 30 41 30 30" },
  { "show 28 FF", "2E 30 32 38 46 46" },
  { "set-leds C3030000", "2C 30 'C303' '0000'" },
  { "set-led 01 C3 03", "2F 30 30 31 43 33 30 33" },
  { "write-picture 01 AA*256", "28 30 31 'AA'*256" },
  { "read-picture FF", "29 46 46", "61 '00'*256 79" },
  { "write-block 05 0600C303", "2A 30 35 '06' '00' 'C3' '03'" },
  { "read-block 05", "2B 30 35", "61 '00'*4 79" },
  { "write-led 05 FF 03", "27 30 35 30 39 46 46 30 33" },
  { "fill 01 FF", "27 30 31 30 30 46 46" },
  { "put-byte 01 08 20 81", "27 '01' 30 31 '08' '20' '81'" },
  { "clear-pixel 01 40 20", "27 '01' 30 32 '40' '20'" },
  { "set-pixel 01 40 20", "27 '01' 30 33 '40' '20'" },
  { "fill-row 01 20 FF", "27 '01' 30 36 '20' 'FF'" },
  { "insert-column 01 80000001", "27 '01' 30 37 '80000001'" },
  { "text-5x7 01 19 0123456789", "27 '01' 30 38 '19' '0123456789'" },
  { "text-7x10 01 16 ABCDEFGH", "27 '01' 30 34 '16' 'ABCDEFGH'" },
  { "letter-7x10 01 08 16 A", "27 '01' 30 35 '08' '16' 41" },
  { "letter-7x10-4 01 01 01 A", "27 '01' 30 43 '01' '01' 41" },
  { "letter-5x7 01 01 01 A", "27 '01' 30 44 '01' '01' 41" },
  { "letter-5x7-2 01 01 01 A", "27 '01' 30 45 '01' '01' 41" },
  { "letter-5x7-4 01 01 01 A", "27 '01' 30 46 '01' '01' 41" },
  { "letter-5x7-6 01 01 01 A", "27 '01' 31 30 '01' '01' 41" },
  { "set-starts 0509", "21 43 43 30 35 30 39" },
  { "set-key-press 01 go\\r", "21 41 41 30 31 03 67 6F 0D" },
  { "set-key-release 28 ", "21 41 42 32 38 00" },
  { "set-page-press FF A", "21 42 42 46 46 01 41" },
  { "set-page-hold FF A", "21 42 42 46 46 11 41" },
  { "set-page-release 01 123456789ABCDEF", "21 42 43 30 31 0F '123456789ABCDEF'" },
  { "set-glyph-5x7 00 20508888F88888", "21 42 45 30 30 20 50 88 88 F8 88 88" },
  { "set-glyph-7x10 00 70D8CCC6C6FEE6C6C6C6", "21 42 44 30 30 70 D8 CC C6 C6 FE E6 C6 C6 C6" },
  { "set-blink-time 40", "21 45 31 34 30 34 30" },
  { "set-blink-ratio 03", "21 45 32 30 33 30 33" },
  { "set-modules 28", "21 45 39 32 38 32 38" },
  { "set-flags-a 63", "21 45 45 36 33 36 33" },
  { "set-flags-b 60", "21 45 46 36 30 36 30" },
  { "set-flags-c 40", "21 45 44 34 30 34 30" },
  { "query", "26 52 58", "61 32 43 31 36 30 33 48 56 31 32 79" },
  { "read-unit-id", "26 41 58", "61 41 79" },
  { "set-unit-id 58", "26 42 58 58" },
  { "set-baud-rate 33", "26 53 33 49" },
  { "read-baud-rate", "26 53 53 49", "61 35 37 36 30 30 79" },
  { "all-red", "26 43 58" }, { "all-green", "26 44 58" }, { "all-white", "26 45 58" }, { "all-dark", "26 46 58" },
  { "pixels-on", "26 47 58" }, { "pixels-off", "26 48 58" }, { "brighter", "26 49 58" }, { "dimmer", "26 4A 58" },
  { "toggle-beeper", "26 4D 58" }, { "toggle-press-beep", "26 4E 58" }, { "factory-reset", "26 4F 58" },
  { "run", "26 50 58" }, { "stop", "26 51 58" }, { "releases-on", "26 61 58" }, { "releases-off", "26 62 58" },
  { "press-beep-off", "26 63 58" }, { "press-beep-on", "26 64 58" }, { "beeper-off", "26 65 58" },
  { "beeper-on", "26 66 58" }, { "presses-off", "26 67 58" }, { "presses-on", "26 68 58" },
  { "key-strings-off", "26 69 58" }, { "key-strings-on", "26 6A 58" }, { "addresses-off", "26 6B 58" },
  { "addresses-on", "26 6C 58" }, { "page-strings-off", "26 6D 58" }, { "page-strings-on", "26 6E 58" },
};

#define RESTART "> 24; drain; wait 200;"

/* With sixteen modules. */
static const SlDialogue dialogues[] = {
  { "press-changes-many", "c1603h", 0,
    "> 2A '01' '20' '00' '21' '00'*13 'FF' 'FF' 2A '20' '00'*16 'C3' 'C3'; drain; press 1; < 81 C1;"
    "shows 1 20; shows 2 02; shows 3 21; led 1 C3; > 26 51 58 2E 30 '01' '01'; press 1; shows 1 01" },
  { "blinking", "c1603h", 0,
    "> 2F 30 '01' 'C3' '03'; led 1 C3; wait 1343; led 1 C3; wait 1; led 1 03; wait 448; led 1 C3;"
    "> 21 'E1' '0A0A' 21 'E2' '0101'; wait 28; led 1 C3; wait 70; led 1 03; > 2C 30 '0033' '00'*30 2F 52 '01'; drain;"
    "> 2F 52 '01'; < 61 'C333' 79" },
  { "gap-and-bad-arguments", "c1603h", 0,
    "> 28 '01'; wait 49; < 61; wait 1; < 6E; > 28 '00'; < 61 6E; > 2E 30 '29'; < 61 6E; > 21 'E9' '0102'; < 61 6E;"
    "> 27 '01' '0A'; < 61 6E; > 26 30; < 61 6E" },
  { "options-never-time-out", "c1603h", 0,
    "> 26; wait 60000; > 41 52; < 61 41 '2C1603HV12'; > 01; < 6E; > 01; < 61; > 26 1B; < 61 79;"
    "> 21 'ED' '4040';" RESTART "> 26; wait 50; < 11 61 6E" },
  { "module-count-acts-after-restart", "c1603h", 0,
    "> 21 'E9' '0303'; drain; > 2B '01'; < 61 '00'*18 79;" RESTART "> 2D 52; < 11 61 '010203' 79; press 4; <" },
  { "starts-need-flag-b1", "c1603h", 0,
    "> 21 'CC' '09'*16 2E 30 '01' '44';" RESTART "shows 1 44; shows 2 02; > 21 'EF' '6262';" RESTART "shows 1 09; shows 16 09" },
  { "replies-can-be-silenced", "c1603h", 0,
    "> 21 'EF' '0000'; < 61 79;" RESTART "> 2E 52 '02'; < 11 '02'; > 01; < 61; > 26 30; < 6E" },
  { "strings", "c1603h", 0,
    "> 21 'AA' '02' 02 'kp' 21 'AB' '02' 02 'kr' 21 'BB' '02' 12 'pp' 21 'BC' '02' 02 'pr' 21 'EE' '3F3F' 21 'ED' '0F0F';"
    "drain; press 2; < 82 C2;" RESTART "drain; down 2; < 82 'kp' '02' 'pp'; wait 200; < 'pppp'; up 2; wait 200;"
    "< C2 'kr' '02' 'pr'; > 26 67 69 6B 6D 62 58; drain; down 2; <" },
  { "xon-xoff", "c1603h", 0,
    "> 21 'EF' '7070';" RESTART "> 01; <; > 11; < 11 61; > 13 29 '01'; <; > 11; < 61 '0'*255" },
  { "multi-drop", "c1603h", 0,
    "> 26 42 42 58 21 'ED' '1010';" RESTART "> 01 FF 41 01; <; > FF 42 01; < 11 61; > FE 01; <" },
  { "baud-rate", "c1603h", 0, "> 26 53 31 53 49; < 61 20 39 36 30 30 79; baud 57600;" RESTART "baud 9600" },
  { "bitmap-order", "c1603h", 0,
    "> 28 '01' '80' '00'*6 '01' '00'*248; pixel 1 56 0 FFFFFF; > 25 '80' '00'*4; pixel 1 56 0 000000; pixel 1 7 0 000000;"
    "pixel 1 0 0 FFFFFF" },
  { "drawing", "c1603h", 0,
    "> 27 '01' '03' '01' '02' 27 '01' '07' '80000001' 27 '01' '01' '02' '05' 'C0' 25 'FF'*5;"
    "pixel 1 0 0 000000; pixel 1 0 31 000000; pixel 1 1 1 000000; pixel 1 0 1 FFFFFF; pixel 1 9 4 000000;"
    "> 27 '02' '00' 'FF' 27 '02' '06' '03' '00' 27 '02' '02' '40' '20' 25 'FF'*5;"
    "pixel 2 5 1 000000; pixel 2 5 2 FFFFFF; pixel 2 63 31 FFFFFF" },
  { "user-font", "c1603h", 0,
    "> 21 'BE' '80' 84 00*5 04 27 '01' '10' '01' '02' 80 25 'FF'*5; pixel 1 6 1 000000; pixel 1 7 1 FFFFFF;"
    "pixel 1 11 7 000000; > 21 'BD' '81' 01 00*9 27 '02' '04' '01' 81*8 25 'FF'*5; pixel 2 63 0 000000; pixel 2 62 0 FFFFFF" },
  { "lamp-test-and-reset", "c1603h", 0,
    "> 26 43 47 4A 58; led 5 C3; pixel 5 3 3 000000; brightness 5 D; > 2A '01' '09'*18 26 4F 58;" RESTART "press 1; shows 1 01" },
};

/* clang-format on */

static void
test_spellings (void)
{
  sl_test_spellings (sl_kit_with_modules (sl_test_kit ("c1603h"), 2), spellings, G_N_ELEMENTS (spellings));
}

static void
test_reports (void)
{
  sl_test_reports (sl_test_kit ("c1603h"),
                   "81 = Display 1 pressed; A8 = Display 40 pressed; E8 = Display 40 released; "
                   "'1F' = The key shows 001F; A9 = Not a known report");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/c1603h/spellings", test_spellings);
  sl_test_add ("/c1603h/reports", test_reports);
  sl_test_add_dialogues ("/c1603h", dialogues, G_N_ELEMENTS (dialogues));
  return g_test_run ();
}
