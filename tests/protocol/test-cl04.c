/* The CL04's commands, reports and behaviour, against bytes written out from its manuals. */
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-test.h"

/* clang-format off */
static const SlSpelling spellings[] = {
  { "call", "01", "61" },
  { "restart", "24", "11" },
  { "query", "26 52 58", "61 33 43 4C 30 34 26 79" },
  { "version", "26 15", "61 26 79" },
  { "refresh", "2C", "61" },
  { "stop", "26 51 5A" },
  { "run", "26 51 65" },
  { "displays-off", "26 51 69" },
  { "displays-on", "26 51 66" },
  { "supply-off", "26 51 74" },
  { "supply-on", "26 51 75" },
  { "dim", "26 51 71" },
  { "try-timers 2800 FF00", "26 51 55 28 00 FF 00" },
  { "brightness 0F 03", "27 4E 30 46 30 33" },
  { "write-setup 00 0001 001F 0000", "2A 30 30 30 30 35 35 30 30 30 30 30 31 30 30 31 46 30 30 30 30" },
  { "read-setup", "2B 30 30 30 30", "61 00 00 55 80 00 01 00 10 00 00 79" },
  { "write-picture 004E 1F*6144", "28 30 30 34 45 '1F'*6144" },
  { "read-picture 004E", "29 30 30 34 45", "61 00*6144 79" },
  { "write-block 0001 0002000300040A05", "2A '0001' '0002000300040A05'" },
  { "read-block 0001", "2B 30 30 30 31", "61 00*10 79" },
  { "show-1 004E", "2E 31 30 30 34 45" },
  { "show-2 0104", "2E 32 30 31 30 34" },
  { "next-1", "2E 33" },
  { "next-2", "2E 34" },
  { "previous-1", "2E 35" },
  { "previous-2", "2E 36" },
  { "line-colour 001F", "27 47 30 30 31 46" },
  { "text-colours 0000 FFFF", "27 49 '0000' 'FFFF'" },
  { "text-1 36 58 Hi", "27 51 30 32 33 36 35 38 48 69" },
  { "text-2 00 10 A", "27 52 30 31 30 30 31 30 41" },
  { "lines-1 40 00", "27 59 34 30 30 30" },
  { "lines-2 01 3F", "27 5A 30 31 33 46" },
  { "direct-data A5", "2F 53 30 31 41 35" },
  { "direct-command 8710", "2F 47 '02' '8710'" },
  { "direct-command-off AE", "2F 49 '01' 'AE'" },
  { "write-rocker-picture FFFF 80*768", "28 55 46 46 46 46 '80'*768" },
  { "read-rocker-picture 0001", "29 55 30 30 30 31", "61 00*768 79" },
  { "write-rocker-block 0001 0002000600070000000000000000", "2A 55 '0001' '0002000600070000000000000000'" },
  { "read-rocker-block 0001", "2B 55 30 30 30 31", "61 00*16 79" },
  { "go-rocker 004E", "2D 55 30 30 34 45" },
  { "show-rocker 004E", "2E 51 30 30 34 45" },
  { "next-rocker", "2E 53" },
  { "previous-rocker", "2E 52" },
  { "text-rocker 0A 02 OK", "27 54 30 32 30 41 30 32 4F 4B" },
  { "inverse-text-rocker 00 0F x", "27 57 30 31 30 30 30 46 78" },
  { "clear-lines-rocker 40 00", "27 5C 34 30 30 30" },
  { "lines-rocker 02 10", "27 5D 30 32 31 30" },
  { "direct-rocker 8140", "2F 55 '02' '8140'" },
};

#define WORKED_EXAMPLE \
  "> 2A 55 '0001' '0002000600070000000000000000'; > 2A 55 '0002' '000000000000000501FF00000000';" \
  "> 2A 55 '0005' '0002000100140010352400000000'; > 2A 55 '0006' '000000000001000A02FF00000000';" \
  "> 2A 55 '0007' '000100000000000A018000000000'; > 2A 55 '000A' '000C0000000A0000000000000000';" \
  "> 24; wait 2600; drain;"

static const SlDialogue dialogues[] = {
  { "worked-example-top", "dev-kit-8", 0, WORKED_EXAMPLE
    "shows 0 0001; press top; < 91 C1; shows 0 0002; wait 254; shows 0 0002; wait 1; shows 0 0003; < 94;"
    "wait 510; shows 0 0005; wait 255; shows 0 0001" },
  { "worked-example-loops", "dev-kit-8", 0, WORKED_EXAMPLE
    "press middle; wait 2040; shows 0 000A; wait 510; shows 0 0006; press top; shows 0 0006; press bottom;"
    "shows 0 0001; press bottom; wait 384; shows 0 000A; wait 128; shows 0 0007; press top; shows 0 0001" },
  { "held-switch-pauses", "dev-kit-8", 0, WORKED_EXAMPLE
    "press top; wait 200; down bottom; wait 5000; shows 0 0002; up bottom; wait 254; shows 0 0002; wait 1; shows 0 0003" },
  { "timer2-zero-is-256", "dev-kit-8", 0,
    "> 2A 55 '0001' '0000000000000002020000000000' 24; wait 2600; wait 511; shows 0 0001; wait 1; shows 0 0002" },
  { "writing-stops-execution", "dev-kit-8", 0, WORKED_EXAMPLE
    "> 29 55 '0001'; drain; press top; < 91 C1; shows 0 0001; > 26 51 65; press top; shows 0 0002" },
  { "gap-aborts", "dev-kit-8", 0, "> 28 55 '00'; wait 63; < 61; > '0'; wait 63; <; wait 1; < 6C 6E; > 01; < 61" },
  { "bad-arguments", "cl04r", 0,
    "> 28 55 '0000'; < 61 6E; > 27 4E '10'; < 61 6E; > 2E 51 'G'; < 61 6E; > 20; < 61 6E; > 41 99; <;"
    "> 27 54 '11'; < 61 6E; > 27 54 '01' '37'; < 61 6E; > 2F 55 '01'; < 61 6E; > 27 51 '01' '00' '00' 1F; < 61 6E" },
  { "lower-case-hex", "dev-kit-8", 0, "> 2E 51 '00fe'; < 61 79; shows 0 00FE" },
  { "flags-act-after-restart", "dev-kit-8", 0,
    "> 2A '0000' '55' '16' '0001' '0001' '0010'; < 61 79; > 01; < 61; > 24; wait 2599; <; wait 1; < FC 00 01 11;"
    "> 26 15; < 26; > 20; <; > 2B '0000'; < 00 00 55 16 00 01 00 01 00 10" },
  { "reports-can-be-silenced", "dev-kit-8", 0,
    "> 2A '0000' '55' 'E8' '0001' '0001' '0000' 2A 55 '0001' '0000000000000001011400000000' 24; wait 2600; drain;"
    "press top; wait 100; <" },
  { "deaf-while-starting", "dev-kit-8", 0, "> 24; wait 1000; > 01; wait 1600; < 11" },
  { "reports-wait-for-the-reply", "dev-kit-8", 0, "> 26; press top; > 15; < 61 26 79 91 C1" },
  { "stores-and-uploads", "dev-kit-8", 0,
    "> 28 55 '0007' '80' '00'*766 '01'; drain; > 29 55 '0007'; < 61 80 00*766 01 79; > 2E 51 '0007';"
    "pixel 0 0 0 FFFFFF; pixel 0 1 0 000000; pixel 0 95 63 FFFFFF; drain;"
    "> 2A 55 '1113' '616E7911136100000000FFFF0001' 2B 55 '1113'; < 61 79 61 11 13 61 6E 79 11 13 61 00*4 FF FF 00 01 79" },
  { "used-card", "dev-kit-8", SL_EMULATOR_USED, "shows 0 0001; press middle; shows 0 003A" },
  { "older-firmware", "dev-kit-7d", SL_EMULATOR_OLDER, "> 26 52 58; < 61 34 'CL04' 24 79; > 27 47; < 61 6E" },
  { "colour-start-addresses", "dev-kit-7", 0,
    "shows 1 0001; shows 2 0010; > 2A '0000' '55' '00' '0005' '001F' '0000' 24; drain; wait 2600; < FD 00 05 FE 00 1F 11" },
  { "colour-presses-and-loops", "dev-kit-7", 0,
    "> 2A '0001' '0020003000020A0A' 2A '0002' '0000004000000000' 24; wait 2600; drain; wait 200; < 83 83;"
    "shows 1 0001; shows 2 0040; press 2; < 82 B2; shows 1 0001; press 1; < 81 B1; shows 1 0020; shows 2 0030" },
  { "rocker-changes-colour-on-middle", "cl04r", 0,
    "> 2A 55 '0001' '0000000000000001010D00210022' 24; wait 2600; wait 100; press top; shows 1 0001;"
    "press middle; shows 1 0021; shows 2 0022" },
  { "stepping", "cl04r", 0,
    "> 2E 31 '00A1' 2E 33; shows 1 00A2; > 2E 32 '2345' 2E 36 2E 36; shows 2 2343; > 2E 51 '1004' 2E 52; shows 0 1003" },
  { "drawing", "cl04r", 0,
    "> 27 47 '001F' 27 59 '02' '05'; pixel 1 0 4 000000; pixel 1 63 5 FF0000; pixel 1 0 6 FF0000; pixel 2 0 5 000000;"
    "> 27 49 'F800' 'FFFF' 27 52 '01' '00' '10' 20; pixel 2 0 0 0000FF; pixel 2 7 9 0000FF; pixel 2 8 0 000000;"
    "> 27 57 '01' '00' '03' 20; pixel 0 7 0 000000; pixel 0 8 0 FFFFFF; pixel 0 16 0 000000;"
    "> 27 5D '01' '3F'; pixel 0 95 63 FFFFFF; > 2C; pixel 0 8 0 000000; pixel 1 0 5 000000" },
  { "light", "cl04r", 0,
    "> 27 4E '03' '09'; brightness 1 3; brightness 0 9; > 26 51 71; brightness 2 2; > 26 51 69; lit 0; > 26 51 66;"
    "lit 1; brightness 2 3; > 26 51 74; lit 0" },
  { "trial-timers", "dev-kit-7", 0, "> 26 51 55 0A 05 00 00; drain; wait 49; <; wait 1; < 83" },
};

/* clang-format on */

static void
test_spellings (void)
{
  sl_test_spellings (sl_test_kit ("cl04r"), spellings, G_N_ELEMENTS (spellings));
}

static void
test_reports (void)
{
  sl_test_reports (
      sl_test_kit ("cl04r"),
      "91 = Top pressed; 92 = Middle pressed; 93 = Bottom pressed; C1 = Top released; C3 = Bottom released; "
      "81 = Display 1 pressed; B2 = Display 2 released; 94 = Rocker timer ran out; 84 = Display 2 timer ran "
      "out; "
      "FC 61 79 = Rocker shows 6179; FD 00 11 = Display 1 shows 0011; FE 30 30 = Display 2 shows 3030; "
      "6F = Memory card failed; 6C = Command was cut short; 6E = Command refused; 13 = Busy; 11 = Ready; "
      "85 = Not a known report");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/cl04/spellings", test_spellings);
  sl_test_add ("/cl04/reports", test_reports);
  sl_test_add_dialogues ("/cl04", dialogues, G_N_ELEMENTS (dialogues));
  return g_test_run ();
}
