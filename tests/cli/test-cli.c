/* switchloom-cli as scripts use it: flags, output and exit statuses, also over a pseudo-terminal. */
#include "protocol/port/sl-port.h"
#include "tests/support/sl-run.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PROJECT                                                                                              \
  "<switchloom version='1' kit='dev-kit-8'>\n"                                                               \
  "<page id='home' name='Küche' address='0001'><frame ms='30000'><text x='4' y='40'>Ready</text></frame>"   \
  "<link on='top' to='spin'/><link on='timer' to='spin'/></page>\n"                                          \
  "<page id='spin'><frame ms='100'/><frame ms='100'/><link on='middle' to='home'/></page>\n"                 \
  "<page id='lost' name='Tür' address='0100'/></switchloom>"

static void
test_usage (void)
{
  static const char *const wrong[] = {
    "",
    "frobnicate",
    "check",
    "check a b",
    "check --what a",
    "compile a",
    "download a",
    "identify",
    "emulate",
    "emulate --kit kit-9",
    "ports x",
    "import -o x a",
    "import --kit dev-kit-8 a",
    "import --kit dev-kit-8 --modules 2 -o x a",
    "import --kit c1603h --first-address 100 -o x a",
    "simulate p.switchloom --events 'press 1'",
    "simulate p.switchloom --events 'wait -1'",
    "simulate p.switchloom --events 'show x'",
    "send --port emulator:dev-kit-8 show-rocker 0",
    "send --port emulator:dev-kit-8 dance",
  };
  static const char *const commands[] = { "check",   "compile", "simulate", "download", "import",
                                          "compact", "ports",   "identify", "send",     "emulate" };

  sl_test_write ("p.switchloom", PROJECT);
  for (guint i = 0; i < G_N_ELEMENTS (wrong); i++)
    sl_assert_prints (sl_run (2, "%s", wrong[i]), "");
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      sl_assert_says (sl_run (0, "--help"), commands[i]);
      sl_assert_says (sl_run (0, "%s --help", commands[i]), "Usage:");
    }
}

static void
test_check (void)
{
  sl_test_write ("проект 1.switchloom", PROJECT);
  sl_assert_prints (
      sl_run (0, "check 'проект 1.switchloom'"),
      "проект 1.switchloom:4: warning: Page “Tür” (lost): It is unreachable. Link to it, or mark "
      "it as shown by the host\n"
      "Dev Kit 8, 3 pages\nMemory (rocker): 5 of 65535 addresses\nDownload: about 5 s\n");
  sl_assert_says (sl_run (0, "check --json 'проект 1.switchloom'"),
                  "\"bank\" : \"rocker\",\n      \"used\" : 5,\n      \"capacity\" : 65535");
  sl_assert_says (sl_run (1, "check gone.switchloom"), "gone.switchloom: No such file");
  sl_assert_says (sl_run (1, "check --json gone.switchloom"), "\"ok\" : false");

  sl_test_write (
      "bad.switchloom",
      "<switchloom version='1' kit='dev-kit-8'><page id='a'><link on='press' to='a'/></page></switchloom>");
  sl_assert_says (sl_run (1, "check --json bad.switchloom"),
                  "\"code\" : \"impossible-link\",\n      \"page\" : \"a\"");
  sl_assert_says (sl_run (1, "compile bad.switchloom -o out"), "bad.switchloom:1: error: Page “a”");
  g_assert_false (g_file_test (sl_test_path ("out"), G_FILE_TEST_EXISTS));
}

static void
test_simulate (void)
{
  sl_test_write ("p.switchloom", PROJECT);
  sl_assert_prints (
      sl_run (0, "simulate p.switchloom --events 'wait 500; press top; wait 200; show lost'"),
      "0 rocker 0001 home\n500 rocker 0003 spin\n600 rocker 0004 spin\n700 rocker 0003 spin\n700 "
      "rocker 0100 lost\n");
  sl_assert_says (sl_run (0, "simulate p.switchloom --json"),
                  "\"ms\" : 0,\n      \"display\" : \"rocker\",\n      "
                  "\"address\" : \"0001\",\n      \"page\" : \"home\"");

  sl_test_write ("panel.switchloom", "<switchloom version='1' kit='c1603h' modules='2'><page id='a'><link "
                                     "on='press' to='a' display='2'/></page></switchloom>");
  sl_assert_prints (sl_run (0, "simulate panel.switchloom --events 'press 1'"),
                    "0 1 0001 a\n0 2 0002 -\n0 2 0001 a\n");
}

static void
test_compile (void)
{
  g_autofree char *earlier =
      sl_test_repeat ("<switchloom version='1' kit='dev-kit-8'>", "<page id='p#'/>", 5, "</switchloom>");
  g_autofree char *table = NULL;
  g_autofree char *script = NULL;

  sl_test_write ("p.switchloom", earlier);
  sl_assert_prints (sl_run (0, "compile p.switchloom -o out"), "");
  g_assert_true (g_file_test (sl_test_path ("out/images/rocker-0001/0005.bmp"), G_FILE_TEST_EXISTS));

  sl_test_write ("p.switchloom", PROJECT);
  sl_test_write ("out/images/rocker-0001/mine.txt", "kept");
  sl_assert_prints (sl_run (0, "compile p.switchloom -o out"), "");

  g_assert_true (g_file_test (sl_test_path ("out/images/rocker-0001/0004.bmp"), G_FILE_TEST_EXISTS));
  g_assert_true (g_file_test (sl_test_path ("out/images/rocker-0100/0100.bmp"), G_FILE_TEST_EXISTS));
  g_assert_true (g_file_test (sl_test_path ("out/images/rocker-0001/mine.txt"), G_FILE_TEST_EXISTS));
  g_assert_false (g_file_test (sl_test_path ("out/images/rocker-0001/0005.bmp"), G_FILE_TEST_EXISTS));

  table = sl_test_read (sl_test_path ("out/attributes-rocker.csv"));
  sl_assert_contains (
      table, "Current Address,Top Switch Address,Middle Switch Address,Bottom Switch Address,End "
             "Address,Timer1,Timer2,"
             "Switch 1 Address,Switch 2 Address\n0001H,0003H,0000H,0000H,0002H,3CH,FAH,0000H,0000H\n");
  script = sl_test_read (sl_test_path ("out/download.txt"));
  g_assert_true (g_str_has_prefix (script, "26 51 5A\n28 55 30 30 30 31 30 30 "));
  g_assert_true (
      g_str_has_suffix (script, "\n2A 30 30 30 30 35 35 38 30 30 30 30 31 30 30 30 31 30 30 30 30\n24\n"));
}

static void
test_compact (void)
{
  sl_test_write (
      "p.switchloom",
      "<switchloom version='1' kit='dev-kit-8'><page id='a'/><page id='b' placed='0009'/></switchloom>");
  sl_assert_says (sl_run (0, "simulate p.switchloom --events 'show b'"), "0009 b");
  sl_assert_prints (sl_run (0, "compact p.switchloom"), "");
  sl_assert_says (sl_run (0, "simulate p.switchloom --events 'show b'"), "0002 b");
}

static void
test_built_in_emulator (void)
{
  sl_test_write ("p.switchloom", PROJECT);
  sl_test_write ("df.switchloom", "<switchloom version='1' kit='eng-kit-7-df'><page id='a'/></switchloom>");
  sl_test_write ("fs.switchloom", "<switchloom version='1' kit='eng-kit-7-fs'><page id='a'/></switchloom>");

  sl_assert_prints (sl_run (0, "download p.switchloom --port emulator --full"),
                    "Wrote 5 pictures and 5 attribute blocks in 5 s, without reading them back\n");
  sl_assert_prints (sl_run (0, "download p.switchloom --port emulator --dry-run"),
                    "Would write 5 pictures and 5 attribute blocks, in about 5 s\n");
  sl_assert_says (sl_run (0, "download p.switchloom --port emulator:cl04r --verify --json"),
                  "\"verified\" : true");
  sl_assert_says (sl_run (1, "download p.switchloom --port emulator:c1603h"),
                  "Nothing was erased or written");
  sl_assert_says (sl_run (1, "download df.switchloom --port emulator"), "add --force");
  sl_assert_says (sl_run (0, "download df.switchloom --port emulator --force"), "Wrote");
  sl_assert_says (sl_run (1, "download fs.switchloom --port emulator:eng-kit-7-ff --force"),
                  "add --set-kit-code");
  sl_assert_says (sl_run (1, "download fs.switchloom --port emulator:eng-kit-7-ff --set-kit-code"),
                  "add --force");
  sl_assert_says (sl_run (0, "download fs.switchloom --port emulator:eng-kit-7-ff --set-kit-code --force"),
                  "Wrote");

  sl_assert_prints (sl_run (0, "identify --port emulator:eng-kit-7-ds"),
                    "S02L2, firmware 1.12, 115200 baud, set up as eng-kit-7-ds\n");
  sl_assert_says (sl_run (0, "identify --port emulator:c1603h --json"),
                  "\"controller\" : \"C1603H\",\n  \"firmware\" : \"1.2\",\n  \"baud\" : 57600,\n  \"kit\" : "
                  "\"c1603h\",\n  \"modules\" : 16");
  sl_assert_says (sl_run (1, "identify --port emulator:dev-kit-8 --baud 9600"), "Nothing answers");
  sl_assert_prints (sl_run (0, "send --port emulator:dev-kit-8 version"),
                    "61\tCommand received\n79\tCommand done\n26\tversion\n");
  sl_assert_says (sl_run (1, "send --port emulator:eng-kit-8-r erase"), "add --force");
}

static void
test_s02_download_says_that_it_erases (void)
{
  g_auto (SlOutput) output = { NULL };

  sl_test_write ("fs.switchloom", "<switchloom version='1' kit='eng-kit-7-fs'><page id='a'/></switchloom>");
  output = sl_run (0, "download fs.switchloom --port emulator");
  sl_assert_contains (output.err, "erases everything");
}

static void
test_bad_ports (void)
{
  int silent = posix_openpt (O_RDWR | O_NOCTTY);
  g_autofree char *kept = NULL;

  g_assert_true (silent >= 0 && grantpt (silent) == 0 && unlockpt (silent) == 0);
  sl_test_write ("p.switchloom", PROJECT);
  sl_assert_says (sl_run (1, "download p.switchloom --port no-such-port"),
                  "Could not open no-such-port: There is no such port");
  sl_assert_says (sl_run (1, "download p.switchloom --port p.switchloom"), "not a serial port");
  sl_assert_says (sl_run (1, "download p.switchloom --port %s", ptsname (silent)), "Nothing answers");
  kept = sl_test_read (sl_test_path ("p.switchloom"));
  g_assert_cmpstr (kept, ==, PROJECT);
  close (silent);
}

static void
test_every_family_over_a_pseudo_terminal (void)
{
  static const char *const cases[][3] = {
    { "--kit cl04r-d --older-firmware --used", "kit='cl04r-d'", "CL04, firmware 2.4, 57600 baud\n" },
    { "--kit eng-kit-7-ff --used", "kit='eng-kit-7-ff'",
      "S02L2, firmware 1.12, 115200 baud, set up as eng-kit-7-ff\n" },
    { "--kit c1603h --modules 3",
      "kit='c1603h' modules='5'><setup><setting name='baud-rate' value='9600'/></setup",
      "C1603H, firmware 1.2, 9600 baud, 5 modules\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *xml = g_strdup_printf ("<switchloom version='1' %s><page id='a' "
                                              "display='2'><frame><text>A</text></frame></page></switchloom>",
                                              cases[i][1]);
      g_autofree char *port = NULL;
      GSubprocess *emulator = sl_test_start_emulator (cases[i][0], &port);

      sl_test_write ("p.switchloom", xml);
      sl_assert_says (sl_run (0, "download p.switchloom --port %s --verify", port), "Wrote and verified");
      sl_assert_prints (sl_run (0, "identify --port %s", port), cases[i][2]);
      sl_test_stop_emulator (emulator);
    }
}

static void
test_port_is_locked_and_links_are_followed (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8", &port);
  SlTransport *holder = sl_port_open (port, NULL, TRUE, NULL);

  g_assert_no_errno (symlink (port, sl_test_path ("by id")));
  sl_assert_says (sl_run (1, "identify --port 'by id'"), "Another program is using this port");
  g_object_unref (holder);
  sl_assert_says (sl_run (0, "identify --port 'by id'"), "CL04");
  sl_test_stop_emulator (emulator);
}

static void
test_libserialport_path (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8 --used", &port);
  g_autofree char *log = NULL;

  sl_test_write ("p.switchloom", PROJECT);
  g_setenv ("LD_PRELOAD", FAKE_SERIAL_PATH, TRUE);
  g_setenv ("FAKE_SERIAL_LOG", sl_test_path ("log"), TRUE);
  sl_assert_says (sl_run (0, "download p.switchloom --port %s --verify", port), "Wrote and verified");
  g_unsetenv ("LD_PRELOAD");
  sl_test_stop_emulator (emulator);

  log = sl_test_read (sl_test_path ("log"));
  sl_assert_contains (log, "libserialport 26\nlibserialport 28 IXON\n");
  sl_assert_contains (log, "libserialport 2A IXON\nlibserialport 2A\nlibserialport 2B\nlibserialport 29\n");
  g_assert_true (g_str_has_suffix (log, "libserialport 24\n") && strstr (log, "IXANY") == NULL &&
                 strstr (log, "other") == NULL);
}

static void
test_real_files (void)
{
  const char *pictures = sl_test_sample ("colour-96x64");
  g_autofree char *port = NULL;
  GSubprocess *emulator;

  if (pictures == NULL)
    return;

  sl_assert_prints (sl_run (0, "import --kit dev-kit-8 --attributes '%s' -o w.switchloom '%s'",
                            sl_test_sample ("worked-example/attributes.csv"), pictures),
                    "Wrote w.switchloom with 10 pages\n");
  sl_assert_prints (
      sl_run (0, "simulate w.switchloom --events 'wait 100; press top; wait 1100; press bottom; wait "
                 "520; press top; press middle; wait 2550'"),
      "0 rocker 0001 00-oled-96x64\n100 rocker 0002 01-play\n355 rocker 0003 01-play\n610 rocker "
      "0004 01-play\n865 rocker 0005 01-play\n"
      "1120 rocker 0001 00-oled-96x64\n1200 rocker 0007 06-duck\n1328 rocker 0008 06-duck\n1456 "
      "rocker 0009 06-duck\n1584 rocker 000A 06-duck\n"
      "1712 rocker 0007 06-duck\n1720 rocker 0001 00-oled-96x64\n1720 rocker 0006 05-fish\n2230 "
      "rocker 0007 05-fish\n2740 rocker 0008 05-fish\n"
      "3250 rocker 0009 05-fish\n3760 rocker 000A 05-fish\n4270 rocker 0006 05-fish\n");

  emulator = sl_test_start_emulator ("--kit dev-kit-8 --used", &port);
  sl_assert_says (sl_run (0, "download w.switchloom --port %s --verify", port),
                  "Wrote and verified 16 pictures");
  sl_test_stop_emulator (emulator);

  sl_assert_prints (sl_run (0, "import --kit c1603h -o l.switchloom '%s'", sl_test_sample ("lcd-64x32")),
                    "Wrote l.switchloom with 32 pages\n");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/cli/usage", test_usage);
  sl_test_add ("/cli/check", test_check);
  sl_test_add ("/cli/simulate", test_simulate);
  sl_test_add ("/cli/compile", test_compile);
  sl_test_add ("/cli/compact", test_compact);
  sl_test_add ("/cli/built-in-emulator", test_built_in_emulator);
  sl_test_add ("/cli/s02-download-says-that-it-erases", test_s02_download_says_that_it_erases);
  sl_test_add ("/cli/bad-ports", test_bad_ports);
  sl_test_add ("/cli/every-family-over-a-pseudo-terminal", test_every_family_over_a_pseudo_terminal);
  sl_test_add ("/cli/port-is-locked-and-links-are-followed", test_port_is_locked_and_links_are_followed);
  sl_test_add ("/cli/libserialport-path", test_libserialport_path);
  sl_test_add ("/cli/real-files", test_real_files);
  return g_test_run ();
}
