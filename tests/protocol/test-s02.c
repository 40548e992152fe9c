/* The S02's commands, reports and behaviour, against bytes written out from its manuals. */
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-test.h"

/* clang-format off */
static const SlSpelling spellings[] = {
  { "call", "01", "61" },
  { "restart", "24", "11" },
  { "query", "26 52 58", "61 01 53 30 32 4C 32 31 43 79" },
  { "stop", "26 51 5A" },
  { "set-kit-code 03", "26 44 30 33" },
  { "brightness 0F", "27 4E 30 46" },
  { "show 56 0001 01FF", "2D 56 30 30 30 31 30 31 46 46" },
  { "show-1 0002", "2E 31 30 30 30 32" },
  { "show-2 0002", "2E 32 30 30 30 32" },
  { "line-colour 07E0", "27 47 30 37 45 30" },
  { "text-colours F800 001F", "27 49 46 38 30 30 30 30 31 46" },
  { "text-1 02 04 ABC", "27 51 30 33 30 32 30 34 34 31 34 32 34 33" },
  { "text-2 00 00 A", "27 52 30 31 30 30 30 30 34 31" },
  { "lines-1 03 10", "27 59 30 33 31 30" },
  { "lines-2 01 00", "27 5A 30 31 30 30" },
  { "erase", "21 55 AA 52 52" },
  { "write-setup 0002 0F 00*11", "2A 56 '0000' '0002' '0F' '00'*11" },
  { "read-setup", "2B 56 30 30 30 30", "61 'FF'*16 79" },
  { "write-64x48-picture 0001 12*6144", "28 53 '0001' '12'*6144" },
  { "read-64x48-picture 0001", "29 53 '0001'", "61 'FF'*6144 79" },
  { "write-52x36-picture 0002 12*3744", "28 54 '0002' '12'*3744" },
  { "read-52x36-picture 0002", "29 54 '0002'", "61 'FF'*3744 79" },
  { "write-rocker-picture 0003 12*768", "28 55 '0003' '12'*768" },
  { "read-rocker-picture 0003", "29 55 '0003'", "61 'FF'*768 79" },
  { "write-96x64-picture 01FF 12*12288", "28 56 '01FF' '12'*12288" },
  { "read-96x64-picture 01FF", "29 56 '01FF'", "61 'FF'*12288 79" },
  { "write-block 0001 00*14", "2A 56 '0001' '00'*14" },
  { "read-block 0001", "2B 56 '0001'", "61 'FF'*16 79" },
  { "write-rocker-block 0001 00*14", "2A 55 '0001' '00'*14" },
  { "read-rocker-block 0001", "2B 55 '0001'", "61 'FF'*16 79" },
};

#define STILL(id, address) "2A " id " '" address "' '00'*14 "

static const SlDialogue dialogues[] = {
  { "s02l1", "eng-kit-8-r", SL_EMULATOR_OLDER,
    "baud 115200; > 26 52 58; < 61 03 53 30 32 4C 31 31 30 79; > 27 47; < 61 6E;"
    "> 21 55 AA 52 52; wait 119999; > 01; < 61; wait 1; < 79" },
  { "flash-only-clears-bits", "eng-kit-8-r", 0,
    "> 28 55 '0001' 'F0'*768 28 55 '0001' '3C'*768; drain; > 29 55 '0001'; < 61 '30'*768 79;"
    "> 21 55 AA 52 52; wait 1000; drain; > 29 55 '0001'; < 61 'FF'*768 79" },
  { "screens-have-their-own-pictures", "eng-kit-7-fs", 0,
    "> 28 53 '0001' '00'*6144; drain; > 29 54 '0001'; < 61 'FF'*3744 79" },
  { "gap-aborts", "eng-kit-7-ff", 0, "> 2A 56; wait 99; < 61; wait 1; < 6E" },
  { "bad-arguments", "eng-kit-7-ff", 0,
    "> 29 56 '0200'; < 61 6E; > 29 57; < 61 6E; > 21 55 AB; < 61 6E; > 2D '0'; < 61 6E; > 27 4E '10'; < 61 6E" },
  { "rocker", "eng-kit-8-r", 0,
    "> 2A 55 '0001' '0000' '00' '00' '0002' '0009' '0000' '0000' '0000';"
    "> 2A 55 '0002' '0003' '0A' '05' '0000' '0000' '0000' '0001' '0000' 24; drain; wait 200; < FD 00 01 11;"
    "press middle; < 92 B2; shows 0 0001; press top; < 91 FD 00 02 B1; wait 30; press bottom; < 93 B3;"
    "wait 20; < 83 FD 00 03; wait 50; < 83 FD 00 01" },
  { "two-displays", "eng-kit-7-fs", 0,
    "> 2A 56 '0001' '0001' '01' '64' '0000' '0005' '0000' '0006' '0000'" STILL ("56", "0004") STILL ("56", "0005")
    STILL ("56", "0006") "2A 56 '0000' '0004' '07' '00'*11 24; drain; wait 200; < FF 00 01 FE 00 04 11; brightness 2 7;"
    "press 1; < 81 FE 00 05 B1; wait 100; < 83 FF 00 01 FE 00 06; > 2D 56 '0004' '0005'; shows 1 0004; shows 2 0005" },
  { "releases-in-the-manual", "eng-kit-7-ff", SL_EMULATOR_OLDER, "press 2; < 82 C2" },
  { "default-start", "eng-kit-7-ff", 0, "> " STILL ("56", "0002") "24; wait 200; shows 2 0002" },
  { "only-a-restart-resumes", "eng-kit-8-r", 0,
    "> 2A 55 '0001' '0002' '01' '64' '00'*10 24; wait 200; > 26 51 5A; wait 150; shows 0 0001; > 26 51 65; wait 150;"
    "shows 0 0001; > 24; wait 350; shows 0 0002" },
  { "kit-code", "eng-kit-7-ff", 0,
    "> 26 44 '02' 26 52 58; < 61 79 61 00 'S02L21C' 79; > 24; wait 200; > 26 52 58; < 11 61 02 'S02L21C' 79;"
    "> 26 44 '09' 24; wait 200; drain; > 26 52 58; < 61 00 'S02L21C' 79" },
  { "drawing", "eng-kit-7-ff", 0,
    "> 27 47 '001F' 27 5A '02' '10'; pixel 2 0 15 000000; pixel 2 0 16 FF0000; pixel 2 95 17 FF0000;"
    "> 27 51 '01' '02' '04' '20'; pixel 1 4 2 FFFFFF; pixel 1 3 2 000000" },
};

/* clang-format on */

static void
test_spellings (void)
{
  sl_test_spellings (sl_test_kit ("eng-kit-7-fs"), spellings, G_N_ELEMENTS (spellings));
}

static void
test_reports (void)
{
  sl_test_reports (sl_test_kit ("eng-kit-7-ff"),
                   "81 = Display 1 pressed; B2 = Display 2 released; C1 = Display 1 released; "
                   "83 = Display 1 timer ran out; 84 = Display 2 timer ran out; "
                   "FF 01 79 = Display 1 shows 0179; FE '01FF' = Display 2 shows 01FF");
  sl_test_reports (sl_test_kit ("eng-kit-8-r"),
                   "91 = Top pressed; B2 = Middle released; B3 = Bottom released; "
                   "83 = Rocker timer ran out; FD 00 07 = Rocker shows 0007");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/s02/spellings", test_spellings);
  sl_test_add ("/s02/reports", test_reports);
  sl_test_add_dialogues ("/s02", dialogues, G_N_ELEMENTS (dialogues));
  return g_test_run ();
}
