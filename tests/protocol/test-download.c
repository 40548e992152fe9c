/* Identifying and programming controllers, in every state that one may have been left in. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/download/sl-download.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port-line.h"
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-tap.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define DOT "<frame><rectangle x='0' y='0' width='1' height='1'/></frame>"
#define ROCKER_PAGES                                                                                         \
  "<page id='a'>" DOT "<link on='top' to='b'/></page><page id='b'><link on='bottom' to='a'/></page>"
#define KEY_PAGES                                                                                            \
  "<page id='a'>" DOT "<link on='press' to='b'/></page><page id='b' display='2'>" DOT "</page>"

typedef struct
{
  SlDownloadFlags flags;
  SlDownloadResult result;
  GError *error;
  /* Cancelled once the download is under way, if set. */
  GCancellable *cancellable;
  SlProgress last;
  guint n_erase_reports;
} Trial;

static void
on_progress (const SlProgress *progress, gpointer user_data)
{
  Trial *trial = user_data;

  g_assert_cmpfloat (progress->fraction, <=, 1);
  trial->last = *progress;
  trial->n_erase_reports += progress->phase == SL_PHASE_ERASING;
  if (progress->phase == SL_PHASE_WRITING)
    g_cancellable_cancel (trial->cancellable);
}

static gboolean
download (SlTap *tap, const char *kit, const char *body, Trial *trial)
{
  g_autoptr (SlBuild) build = sl_test_build (kit, body);
  g_autoptr (SlPlan) plan = sl_plan_new (build->memory);
  SlSearch search = sl_search_for_memory (build->memory);
  g_autoptr (SlLine) line = sl_line_connect (SL_TRANSPORT (tap), &search, NULL, &trial->error);

  g_assert_false (sl_build_has_errors (build));
  return line != NULL && sl_download (line, plan, trial->flags, on_progress, trial, &trial->result,
                                      trial->cancellable, &trial->error);
}

static Trial
succeed (SlTap *tap, const char *kit, const char *body, SlDownloadFlags flags)
{
  Trial trial = { flags };

  download (tap, kit, body, &trial);
  g_assert_no_error (trial.error);
  return trial;
}

static void
assert_refused (SlTap *tap, const char *kit, const char *body, SlDownloadFlags flags, SlProtocolError code)
{
  Trial trial = { flags };

  g_assert_false (download (tap, kit, body, &trial));
  g_assert_error (trial.error, SL_PROTOCOL_ERROR, (int) code);
  g_assert_false (trial.result.changed_controller);
  g_assert_false (g_regex_match_simple ("^(IXON )?(21|24|28|2A|26 44)", tap->log->str, G_REGEX_MULTILINE, 0));
  g_error_free (trial.error);
}

static void
test_cl04_bytes (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_USED);
  Trial trial = succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT);

  sl_tap_assert_sent (tap, "26 51 5A | !28 55 '0001' '80' '00'*767 | !28 55 '0002' '00'*768 |"
                           "!2A 55 '0001' '0002' '00'*12 | !2A 55 '0002' '00'*4 '0001' '00'*8 |"
                           "2A '0000' '55' '80' '0001' '0001' '0000' | 2B 55 '0001' | 2B 55 '0002' | 24");
  g_assert_false (trial.result.verified);
  g_assert_cmpint (trial.last.phase, ==, SL_PHASE_RESTARTING);
  sl_test_dialogue (tap->emulator, "pixel 0 0 0 FFFFFF; press middle; shows 0 0001; press top; shows 0 0002");
}

static void
test_cl04_setup (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-7d"), SL_EMULATOR_NEW);

  succeed (tap, "dev-kit-7d",
           "<setup><setting name='beep' value='false'/><setting name='report-addresses' value='true'/>"
           "<setting name='report-releases' value='false'/><setting name='data-version' "
           "value='16'/></setup>" KEY_PAGES,
           SL_DOWNLOAD_VERIFY);
  sl_tap_assert_sent (tap, "!28 '0001' '0000'*6 'FFFF' '0000'*3065");
  sl_tap_assert_sent (tap, "2A '0000' '55' '09' '0001' '0002' '0010' | 2B '0000' | 29 '0001'");
}

static void
test_s02_bytes (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("eng-kit-7-ds"), SL_EMULATOR_USED | SL_EMULATOR_OLDER);
  Trial trial =
      succeed (tap, "eng-kit-7-ds", "<setup><setting name='brightness' value='7'/></setup>" KEY_PAGES,
               SL_DOWNLOAD_VERIFY);

  sl_tap_assert_sent (
      tap, "26 51 5A | 21 55 AA 52 52 | 28 53 '0002' 'FFFF' '00'*6142 | 28 54 '0001' 'FFFF' '00'*3742 |"
           "2A 56 '0001' '00'*6 '0002' '00'*6 | 2A 56 '0002' '00'*14 | 2A 56 '0000' '0002' '07' '00'*11");
  g_assert_true (trial.result.verified);
  g_assert_cmpuint (trial.n_erase_reports, >, 120);
}

static void
test_c1603h_bytes (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("c1603h"), SL_EMULATOR_USED);

  succeed (
      tap, "c1603h modules='2'",
      "<setup><setting name='key-press' display='2' value='B\\r'/><setting name='blink-off-ms' value='70'/>"
      "<setting name='font-5x7' character='80' value='20508888F88888'/></setup>"
      "<page id='a' led-on='C3' led-off='03'>" DOT "<link on='press' to='a' display='2'/>"
      "<setting name='page-press' value='+'/><setting name='page-repeat' value='true'/></page>",
      SL_DOWNLOAD_VERIFY);
  sl_tap_assert_sent (tap, "21 'EE' '0000' | 21 'EF' '6262' | 21 'ED' '0000' | 21 'E9' '0202' | 24");
  sl_tap_assert_sent (
      tap, "28 '01' '00'*7 '80' '00'*248 | 28 '02' '00'*256 | 2A '01' '00' '01' 'C3' '03' | 2A '02' "
           "'0000' '0303' |"
           "21 'AA' '01' 00 | 21 'AA' '02' 02 'B' 0D | 21 'BB' '01' 11 '+' | 21 'BB' '02' 00 |"
           "21 'BE' '80' 20 50 88 88 F8 88 88 | 21 'CC' '0102' '01'*38 | 21 'E1' '0A0A' | 21 'E2' '0303' |"
           "26 42 41 58 | 26 53 33 49 | 21 'EE' '7777' | 21 'EF' '6262' | 21 'ED' '0808'");
  sl_test_dialogue (tap->emulator, "drain; press 1; < 81 '+' C1; shows 2 01; press 2; < 82 'B' 0D '+' C2");
}

static void
test_identifies_every_kit (void)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      const SlKit *kit = sl_kit_get (i);
      g_autoptr (SlTap) tap = sl_tap_new (kit, SL_EMULATOR_USED);
      g_autoptr (SlLine) line = sl_line_connect (SL_TRANSPORT (tap), &(SlSearch){ NULL }, NULL, NULL);
      const SlIdentity *identity = sl_line_get_identity (line);

      g_assert_true (identity->kit->family == kit->family);
      g_assert_true (!identity->kit_is_known || identity->kit == kit);
      g_assert_cmpuint (identity->contact.baud_rate, ==, kit->family->baud_rates[0]);
    }
}

static void
test_manuals_other_spellings (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = NULL;
  g_autoptr (GBytes) setup = NULL;

  sl_tap_tamper (tap, 2, "26 52 58", "", "94 FC 00 02 61 33 43 4C 30 31 12 79");
  line = sl_line_connect (SL_TRANSPORT (tap), &(SlSearch){ NULL }, NULL, NULL);
  g_assert_cmpstr (sl_line_get_identity (line)->firmware, ==, "1.2");
  g_assert_true (sl_line_get_identity (line)->can_overrun);

  sl_tap_tamper (tap, 1, "2B", "", "61 30 30 30 30 35 35 38 30 30 30 30 31 30 30 31 46 30 30 30 30 79");
  setup = sl_line_ask (line, sl_kit_find_command (sl_test_kit ("dev-kit-8"), "read-setup"), NULL, NULL, NULL);
  sl_assert_bytes (setup, "00 00 55 80 00 01 00 1F 00 00");
}

static void
test_show_without_screen (void)
{
  const SlKit *kit = sl_test_kit ("eng-kit-7-ff");
  g_autoptr (SlTap) tap = sl_tap_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = sl_line_connect (SL_TRANSPORT (tap), &(SlSearch){ kit }, NULL, NULL);
  g_autoptr (GBytes) reply = NULL;

  sl_tap_tamper (tap, 1, "2D 56", "", "61 6E 61 79");
  reply =
      sl_line_ask (line, sl_kit_find_command (kit, "show"), SL_VALUES ({ 0x56 }, { 1 }, { 2 }), NULL, NULL);
  g_assert_nonnull (reply);
  sl_tap_assert_sent (tap, "2D 56 '0001' '0002' | 2D '0001' '0002'");
}

static void
test_reports_do_not_derail (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, G_MAXUINT, "2A", NULL, "91 FC 61 79 13 94 FC 6E 6F 11 C1 FD 00 6E");
  g_assert_cmpuint (succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_VERIFY).result.n_retries, ==, 0);
}

static void
test_older_firmware_is_verified (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_OLDER);
  Trial trial;

  sl_tap_tamper (tap, 1, "28 55 '0002'", "28 55 '0002' '10' '00'*767", NULL);
  trial = succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT);
  g_assert_true (trial.result.verified);
  g_assert_cmpuint (trial.result.n_retries, ==, 1);
  g_assert_null (strstr (tap->log->str, "IXON"));
  sl_test_dialogue (tap->emulator, "press top; pixel 0 3 0 000000");
}

static void
test_retry_mends_a_stray_write (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, 1, "28 55 '0002'", "28 55 '0001' '00'*768", "6E");
  g_assert_true (succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT).result.verified);
  sl_test_dialogue (tap->emulator, "pixel 0 0 0 FFFFFF");
}

static void
test_block_that_loses_a_byte (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, 1, "2A 55 '0001'", "2A '0001' '0002' '00'*12", NULL);
  g_assert_true (succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT).result.verified);
  sl_test_dialogue (tap->emulator, "press top; shows 0 0002");
}

static void
test_starts_that_lose_a_digit (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("c1603h"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, 1, "21 'CC'", "21 'CC' '102' '01'*38", NULL);
  g_assert_cmpuint (succeed (tap, "c1603h modules='2'", KEY_PAGES, SL_DOWNLOAD_DEFAULT).result.n_retries, ==,
                    1);
  sl_test_dialogue (tap->emulator, "shows 1 01; shows 2 02");
}

static void
test_lasting_faults (void)
{
  static const struct
  {
    const char *trigger;
    const char *substitute;
    const char *interjection;
    SlProtocolError code;
    const char *place;
  } faults[] = {
    { "28 55 '0002'", "", "61 6F", SL_PROTOCOL_ERROR_CARD, "picture 0002" },
    { "2A 55", "2A 55 'X'", NULL, SL_PROTOCOL_ERROR_REFUSED, "block 0001" },
    { "28", "", NULL, SL_PROTOCOL_ERROR_SILENT, "picture 0001" },
    { "29", "", "61 00*100", SL_PROTOCOL_ERROR_SILENT, "picture 0001" },
    { "28 55 '0001'", "28 55 '0001' '00'*768", NULL, SL_PROTOCOL_ERROR_DIFFERENT, "picture 0001" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);
      Trial trial = { SL_DOWNLOAD_VERIFY };

      sl_tap_tamper (tap, G_MAXUINT, faults[i].trigger, faults[i].substitute, faults[i].interjection);
      g_assert_false (download (tap, "dev-kit-8", ROCKER_PAGES, &trial));
      g_assert_error (trial.error, SL_PROTOCOL_ERROR, (int) faults[i].code);
      sl_assert_contains (trial.error->message, faults[i].place);
      g_error_free (trial.error);
    }
}

static void
test_restart_that_goes_unheard (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, 1, "24", "", NULL);
  succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT);
  sl_tap_assert_sent (tap, "24 | 26 52 58 | 26 52 58 | 24");
  sl_test_dialogue (tap->emulator, "press top; shows 0 0002");
}

/* None of these 11s says that it is ready: they are an address, and the end of a hold. */
static void
test_restart_is_waited_out (void)
{
  static const char *const decoys[] = { "FC 00 11", "FC 11 00", "13 11", "FD", "FD FF" };

  for (guint i = 0; i < G_N_ELEMENTS (decoys); i++)
    {
      g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

      sl_tap_tamper (tap, 1, "24", NULL, decoys[i]);
      succeed (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT);
      g_assert_cmpuint (tap->pending->len, ==, 0);
      g_assert_true (strstr (tap->log->str, "\n24\n") == g_strrstr (tap->log->str, "\n24\n"));
      sl_test_dialogue (tap->emulator, "> 01; < 61");
    }
}

static void
test_silent_port (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);

  sl_tap_tamper (tap, G_MAXUINT, "26", "", NULL);
  assert_refused (tap, "dev-kit-8", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT, SL_PROTOCOL_ERROR_SILENT);
  g_assert_cmpint (sl_emulator_get_time_us (tap->emulator), <, 6 * G_TIME_SPAN_SECOND);
}

static void
test_other_kits_are_refused (void)
{
  static const struct
  {
    const char *controller;
    const char *project;
    const char *body;
    SlDownloadFlags flags;
    SlProtocolError code;
  } cases[] = {
    { "c1603h", "dev-kit-8", ROCKER_PAGES, 0, SL_PROTOCOL_ERROR_OTHER_KIT },
    { "dev-kit-8", "eng-kit-8-r", ROCKER_PAGES, SL_DOWNLOAD_KIT_CONFIRMED, SL_PROTOCOL_ERROR_OTHER_KIT },
    { "eng-kit-7-ff", "c1603h", KEY_PAGES, 0, SL_PROTOCOL_ERROR_OTHER_KIT },
    { "dev-kit-7d", "dev-kit-7", KEY_PAGES, 0, SL_PROTOCOL_ERROR_OTHER_KIT },
    { "eng-kit-7-ff", "eng-kit-7-fs", KEY_PAGES, SL_DOWNLOAD_KIT_CONFIRMED,
      SL_PROTOCOL_ERROR_OTHER_KIT_CODE },
    { "eng-kit-7-df", "eng-kit-7-df", KEY_PAGES, SL_DOWNLOAD_SET_KIT_CODE,
      SL_PROTOCOL_ERROR_UNCONFIRMED_KIT },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit (cases[i].controller), SL_EMULATOR_NEW);

      assert_refused (tap, cases[i].project, cases[i].body, cases[i].flags, cases[i].code);
    }
}

static void
test_kits_that_may_pass (void)
{
  g_autoptr (SlTap) other_mode = sl_tap_new (sl_test_kit ("cl04r-d"), SL_EMULATOR_NEW);
  g_autoptr (SlTap) other_code = sl_tap_new (sl_test_kit ("eng-kit-7-ff"), SL_EMULATOR_NEW);

  succeed (other_mode, "cl04r", ROCKER_PAGES, SL_DOWNLOAD_DEFAULT);
  succeed (other_code, "eng-kit-7-ss", KEY_PAGES, SL_DOWNLOAD_KIT_CONFIRMED);
  g_assert_null (strstr (other_code->log->str, "\n26 44"));
  succeed (other_code, "eng-kit-7-fs", KEY_PAGES, SL_DOWNLOAD_SET_KIT_CODE);
  sl_tap_assert_sent (other_code, "26 44 '01' | 24");
}

static void
test_awkward_states (void)
{
  static const struct
  {
    const char *kit;
    const char *before;
    const char *after;
  } cases[] = {
    { "dev-kit-7", "> 2A '0000' '55' '16' '0001' '0001' '0000' 24; wait 2600", "> 01; < 61" },
    { "dev-kit-7", "> 2A '0000' '55' '04' '0001' '0001' '0000' 24; wait 2600", "> 26 15; < 61 26 79" },
    { "dev-kit-7", "> 24", "> 01; < 61" },
    { "dev-kit-7", "> 28 '0001' 'AB'", "> 01; < 61" },
    { "c1603h", "> 26 53 31 49 21 'E9' '2828' 24; wait 200", "baud 57600" },
    { "c1603h", "> 21 'EF' '0000' 21 'E9' '0101' 24; wait 200", "> 23; < 61" },
    { "c1603h", "> 21 'EF' '1010' 26 53 32 49 24; wait 200", "> 01; < 61" },
    { "c1603h", "> 21 'EF' '7070' 21 'ED' '1010' 24; wait 200", "> 01; < 61" },
    { "c1603h", "> 26", "> 01; < 61" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit (cases[i].kit), SL_EMULATOR_USED);

      sl_test_dialogue (tap->emulator, cases[i].before);
      succeed (tap, cases[i].kit, KEY_PAGES, SL_DOWNLOAD_VERIFY);
      sl_test_dialogue (tap->emulator, "shows 1 01; shows 2 02; drain");
      sl_test_dialogue (tap->emulator, cases[i].after);
    }
}

static void
test_project_may_silence_and_move_the_line (void)
{
  static const char body[] =
      "<setup><setting name='baud-rate' value='9600'/><setting name='xon-xoff' value='true'/>"
      "<setting name='multi-drop' value='true'/><setting name='unit-id' value='24'/>"
      "<setting name='reply-done' value='false'/><setting name='reply-received' "
      "value='false'/></setup>" KEY_PAGES;
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("c1603h"), SL_EMULATOR_NEW);

  for (guint i = 0; i < 2; i++)
    {
      succeed (tap, "c1603h", body, SL_DOWNLOAD_VERIFY);
      sl_test_dialogue (tap->emulator, "baud 9600; > 01; <; > FF 24 11 2E 52 '02' FE; < '02'");
    }
}

static void
test_cancel_puts_flags_back (void)
{
  g_autoptr (SlTap) tap = sl_tap_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Trial trial = { .cancellable = cancellable };

  sl_test_dialogue (tap->emulator, "> 2A '0000' '55' '96' '0005' '0006' '0007' 24; wait 2600");
  g_assert_false (download (tap, "dev-kit-8", ROCKER_PAGES, &trial));
  g_assert_error (trial.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_true (trial.result.changed_controller);
  sl_test_dialogue (tap->emulator, "wait 2600; < 11; > 2B '0000'; < 00 00 55 96 00 05 00 06 00 07");
  g_error_free (trial.error);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/download/cl04-bytes", test_cl04_bytes);
  sl_test_add ("/download/cl04-setup", test_cl04_setup);
  sl_test_add ("/download/s02-bytes", test_s02_bytes);
  sl_test_add ("/download/c1603h-bytes", test_c1603h_bytes);
  sl_test_add ("/download/identifies-every-kit", test_identifies_every_kit);
  sl_test_add ("/download/manuals-other-spellings", test_manuals_other_spellings);
  sl_test_add ("/download/show-without-screen", test_show_without_screen);
  sl_test_add ("/download/reports-do-not-derail", test_reports_do_not_derail);
  sl_test_add ("/download/older-firmware-is-verified", test_older_firmware_is_verified);
  sl_test_add ("/download/retry-mends-a-stray-write", test_retry_mends_a_stray_write);
  sl_test_add ("/download/block-that-loses-a-byte", test_block_that_loses_a_byte);
  sl_test_add ("/download/starts-that-lose-a-digit", test_starts_that_lose_a_digit);
  sl_test_add ("/download/lasting-faults", test_lasting_faults);
  sl_test_add ("/download/restart-that-goes-unheard", test_restart_that_goes_unheard);
  sl_test_add ("/download/restart-is-waited-out", test_restart_is_waited_out);
  sl_test_add ("/download/silent-port", test_silent_port);
  sl_test_add ("/download/other-kits-are-refused", test_other_kits_are_refused);
  sl_test_add ("/download/kits-that-may-pass", test_kits_that_may_pass);
  sl_test_add ("/download/awkward-states", test_awkward_states);
  sl_test_add ("/download/project-may-silence-and-move-the-line", test_project_may_silence_and_move_the_line);
  sl_test_add ("/download/cancel-puts-flags-back", test_cancel_puts_flags_back);
  return g_test_run ();
}
