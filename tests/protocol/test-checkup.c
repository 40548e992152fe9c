/* The guided check, against emulators that have each assumption reversed. */
#include "protocol/checkup/sl-checkup.h"
#include "protocol/reading/sl-readout.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-test.h"

/* Someone who looks at the emulator and presses its keys. */
typedef struct
{
  SlEmulator *emulator;
  gboolean gives_up;
  gboolean never_presses;
} User;

static int
ask (const SlQuestion *question, gpointer user_data)
{
  const User *user = user_data;
  const SlScreen *screen;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
  int corner = 0;
  int y;

  if (question->topic == SL_TOPIC_PRESS && !user->never_presses)
    {
      sl_emulator_set_pressed (user->emulator, question->display->number, question->trigger, TRUE);
      sl_emulator_set_pressed (user->emulator, question->display->number, question->trigger, FALSE);
    }
  if (question->answers == NULL || user->gives_up)
    return question->answers == NULL ? 0 : -1;
  screen = question->display->stored_screen;
  sl_screen_decode (screen, sl_emulator_get_display (user->emulator, question->display->number)->picture,
                    pixels);
  for (; corner < 4; corner++)
    {
      const SlRgb *at = pixels + (corner & 2 ? (screen->height - 1) * screen->width : 0) +
                        (corner & 1 ? screen->width - 2 : 0);

      if (at[0] == sl_screen_get_background (screen) || at[1] != at[0])
        continue;
      if (question->topic == SL_TOPIC_COLOUR)
        return at[0] == 0xFF0000 ? 0 : at[0] == 0x0000FF ? 1 : 2;
      break;
    }
  if (question->topic == SL_TOPIC_CORNER)
    return corner;
  y = corner & 2 ? 2 : screen->height - 4;
  for (int x = 16;; x++)
    if (pixels[y * screen->width + x] != sl_screen_get_background (screen))
      return pixels[(y + 1) * screen->width + x + 1] == sl_screen_get_background (screen);
}

static const struct
{
  const char *kit;
  SlQuirks quirks;
  SlEmulatorFlags flags;
  SlAdapter adapter;
} cases[] = {
  { "cl04r" },
  { "eng-kit-7-ds" },
  { "eng-kit-7-fs", .flags = SL_EMULATOR_OLDER },
  { "c1603h" },
  { "dev-kit-8", { .screens[SL_SCREEN_ROCKER] = SL_QUIRK_BITS_REVERSED } },
  { "cl04r-d",
    { .screens = { [SL_SCREEN_ROCKER] = SL_QUIRK_UPSIDE_DOWN,
                   [SL_SCREEN_64X48] = SL_QUIRK_RED_FOR_BLUE | SL_QUIRK_MIRRORED } } },
  { "dev-kit-8", { SL_QUIRK_UNWRITTEN_BLOCKS_ACT } },
  { "eng-kit-8-r", { .tick_us = 2000 } },
  { "eng-kit-7-ff", { .tick_us = 500 } },
  { "c1603h", { .screens[SL_SCREEN_LCD] = SL_QUIRK_MIRRORED } },
  { "c1603h", { .screens[SL_SCREEN_LCD] = SL_QUIRK_BITS_REVERSED | SL_QUIRK_UPSIDE_DOWN } },
  { "c1603h", .flags = SL_EMULATOR_ALL_STARTS },
  { "c1603h", { SL_QUIRK_STARTS_WITHOUT_FLAG } },
  { "c1603h", { SL_QUIRK_STARTS_WITHOUT_FLAG }, SL_EMULATOR_ALL_STARTS, { 255 } },
  { "eng-kit-7-ff", .flags = SL_EMULATOR_DRAWING_TIME },
  { "eng-kit-7-ff", { .tick_us = 500 }, SL_EMULATOR_DRAWING_TIME | SL_EMULATOR_OLDER },
  { "eng-kit-7-fs", .flags = SL_EMULATOR_DRAWING_TIME | SL_EMULATOR_STRAY_FF, { 255, TRUE } },
  { "dev-kit-8", { SL_QUIRK_UNWRITTEN_BLOCKS_ACT }, SL_EMULATOR_HEX_BLOCKS, { 255, TRUE } },
  { "cl04r", .flags = SL_EMULATOR_STRAY_FD | SL_EMULATOR_HEX_BLOCKS | SL_EMULATOR_SLOW_CARD, { 255 } },
};

static SlBuild *
build_sample (const SlKit *kit)
{
  const char *display = kit->displays[kit->n_displays - 1].id;
  const char *duration = sl_kit_has_timers (kit) ? " ms='200'" : "";
  g_autofree char *body = g_strdup_printf (
      "<page id='a'><frame><text>a</text></frame></page><page id='b' display='%s'><frame%s><rectangle x='1' "
      "y='2' width='10' height='5' color='#F80000'/><text>b</text></frame>%s</page>",
      display, duration, *duration != '\0' ? "<frame ms='200'/>" : "");

  return sl_test_build (kit->id, body);
}

/* Once the findings are saved, the odd controller shows what a plain one does. */
static void
test_finds_and_corrects (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const SlKit *kit = sl_test_kit (cases[i].kit);
      g_autoptr (SlNoisyWire) odd = sl_noisy_wire_new (kit, cases[i].flags);
      g_autoptr (SlNoisyWire) plain = sl_noisy_wire_new (kit, cases[i].flags);
      g_autoptr (SlBuild) build = build_sample (kit);
      g_autoptr (SlLine) line = NULL;
      g_autoptr (SlFindings) findings = NULL;
      g_autoptr (GError) error = NULL;
      SlQuirks saved;

      sl_emulator_set_quirks (odd->emulator, &cases[i].quirks);
      odd->adapter = cases[i].adapter;
      line = sl_test_connect (odd);
      findings = sl_checkup_run (line, kit, ask, &(User){ odd->emulator }, NULL, &error);
      g_assert_no_error (error);
      g_test_message ("%s", findings->report);
      g_assert_cmpuint (findings->n_puzzles, ==, 0);
      g_assert_cmpint (sl_emulator_get_time_us (odd->emulator), <, 3 * G_TIME_SPAN_MINUTE);
      g_assert_true (sl_quirks_save (&findings->quirks, kit->family, NULL) &&
                     sl_quirks_load (&saved, kit->family, NULL));
      g_assert_cmpmem (&saved, sizeof saved, &cases[i].quirks, sizeof saved);
      g_assert_true (sl_test_deliver (odd, build->memory,
                                      &(SlDelivery){ .flags = SL_DOWNLOAD_VERIFY, .quirks = &saved }, NULL) &&
                     sl_test_deliver (plain, build->memory, &(SlDelivery){ 0 }, NULL));
      sl_assert_same_show (odd->emulator, plain->emulator, i);
    }
}

static void
test_puts_everything_back (void)
{
  static const char *const projects[][2] = {
    { "cl04r", "<setup><setting name='report-presses' value='false'/><setting name='report-timers' "
               "value='false'/></setup><page id='a' address='FFFF'><frame><text>a</text></frame></page><page "
               "id='b' display='2' address='FFFF'><frame><text>b</text></frame></page>" },
    { "c1603h",
      "<page id='a' display='3' address='FF' led-on='C3' led-off='C3'><frame><text>a</text></frame></page>" },
    { "eng-kit-7-ds", "<page id='a' display='2' address='01FF'><frame><text>a</text></frame></page>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (projects) * 2; i++)
    {
      g_autoptr (SlBuild) build = sl_test_build (projects[i / 2][0], projects[i / 2][1]);
      const SlKit *kit = sl_memory_get_kit (build->memory);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (SlLine) line = NULL;
      g_autoptr (SlFindings) findings = NULL;
      g_autoptr (SlDifferences) differences = NULL;

      g_assert_true (sl_test_deliver (wire, build->memory, &(SlDelivery){ 0 }, NULL));
      line = sl_test_connect (wire);
      findings = sl_checkup_run (line, kit, ask, &(User){ wire->emulator, i % 2 != 0 }, NULL, NULL);
      g_assert_true (i % 2 ? findings == NULL : findings->n_puzzles == 0);
      differences = sl_compare (line, build->memory, NULL, NULL);
      g_assert_true (sl_differences_are_none (differences));
    }
}

/* The second display's own loop keeps sending the first one back to its start. */
static void
test_timer_apart_from_drawing (void)
{
  g_autoptr (SlBuild) build =
      sl_test_build ("eng-kit-7-ff", "<page id='a'><frame/></page><page id='b' display='2'><frame ms='300'/>"
                                     "<link on='timer' to='a'/></page>");

  for (guint is_older = FALSE; is_older <= TRUE; is_older++)
    {
      const SlKit *kit = sl_memory_get_kit (build->memory);
      g_autoptr (SlNoisyWire) wire =
          sl_noisy_wire_new (kit, SL_EMULATOR_DRAWING_TIME | (is_older ? SL_EMULATOR_OLDER : 0));
      g_autoptr (SlLine) line = NULL;
      g_autoptr (SlFindings) findings = NULL;

      sl_emulator_load (wire->emulator, build->memory);
      line = sl_test_connect (wire);
      findings = sl_checkup_run (line, kit, ask, &(User){ wire->emulator }, NULL, NULL);
      sl_assert_contains (findings->report, "Timer: 100 counts took 200 ms\nTimer: 500 counts took 600 ms\n"
                                            "Timer: a count takes 1000 microseconds, and drawing 100 ms\n");
      sl_assert_contains (findings->report, "Corrections: none");
    }
}

static void
test_retired_correction_is_accepted (void)
{
  g_autofree char *path = sl_quirks_dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  SlQuirks saved;

  g_assert_cmpint (g_mkdir_with_parents (folder, 0700), ==, 0);
  g_assert_true (g_file_set_contents (
      path, "[C1603H]\ncontroller=starts-for-all-modules;starts-without-flag;\n", -1, NULL));
  g_assert_true (sl_quirks_load (&saved, sl_test_kit ("c1603h")->family, NULL));
  g_assert_cmphex (saved.flags, ==, SL_QUIRK_STARTS_WITHOUT_FLAG);
}

static void
test_missing_presses (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = sl_test_connect (wire);
  g_autoptr (SlFindings) findings =
      sl_checkup_run (line, kit, ask, &(User){ wire->emulator, .never_presses = TRUE }, NULL, NULL);

  g_assert_cmpuint (findings->n_puzzles, ==, 3);
  sl_assert_contains (findings->report, "middle: NOT reported");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/checkup/finds-and-corrects", test_finds_and_corrects);
  sl_test_add ("/checkup/puts-everything-back", test_puts_everything_back);
  sl_test_add ("/checkup/timer-apart-from-drawing", test_timer_apart_from_drawing);
  sl_test_add ("/checkup/retired-correction-is-accepted", test_retired_correction_is_accepted);
  sl_test_add ("/checkup/missing-presses", test_missing_presses);
  return g_test_run ();
}
