/* The compiler's rules: timers, addresses, errors and warnings. */
#include "project/model/sl-frames.h"
#include "protocol/kit/sl-step.h"
#include "tests/support/sl-test.h"

#define DOT(x) "<rectangle x='" #x "' y='0' width='1' height='1'/>"

static const SlBuiltPage *
get_built (const SlBuild *build, const char *id)
{
  return sl_build_find_page (build, g_intern_string (id));
}

static void
assert_addresses (const SlBuild *build, const char *expected)
{
  g_autoptr (GString) actual = g_string_new (NULL);

  for (guint i = 0; i < build->n_pages; i++)
    g_string_append_printf (actual, "%s%s %X+%u", i > 0 ? ", " : "", build->pages[i].page->id,
                            sl_built_page_get_address (&build->pages[i]), build->pages[i].n_addresses);
  g_assert_cmpstr (actual->str, ==, expected);
}

static void
assert_block (const SlBuild *build, SlBankId bank, guint address, const char *spelling)
{
  const SlBlock *block =
      sl_memory_get_block (build->memory, sl_kit_get_bank (sl_memory_get_kit (build->memory), bank), address);
  g_autoptr (GBytes) bytes = g_bytes_new (block->bytes, block->size);

  sl_assert_bytes (bytes, spelling);
}

/* "E code page" or "W code page", for each problem. */
static void
assert_problems (const char *kit, const char *body, const char *expected)
{
  g_autoptr (SlBuild) build = sl_test_build (kit, body);
  g_autoptr (GString) actual = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const SlProblem *problem = build->problems->pdata[i];

      sl_assert_contains (problem->message, problem->page_id);
      g_string_append_printf (actual, "%s%c %s %s", i > 0 ? ", " : "",
                              problem->severity == SL_SEVERITY_ERROR ? 'E' : 'W', problem->code,
                              problem->page_id);
    }
  g_assert_cmpstr (actual->str, ==, expected);
}

static void
test_timer_and_press_need_two_addresses (void)
{
  g_autoptr (SlBuild) build = sl_test_build (
      "dev-kit-8",
      "<page id='home' address='0001'><frame ms='30000'/><link on='top' to='spin'/><link on='timer' "
      "to='spin'/></page>"
      "<page id='spin'><frame ms='100'/><frame ms='100'/><link on='middle' to='home'/></page>"
      "<page id='same'><frame ms='510'/><link on='middle' to='home'/><link on='timer' to='home'/></page>");

  assert_addresses (build, "home 1+2, spin 3+2, same 5+1");
  assert_block (build, SL_BANK_ROCKER, 1, "00 03 00 00 00 00 00 02 3C FA 00*4");
  assert_block (build, SL_BANK_ROCKER, 2, "00 00 00 03 00*10");
  assert_block (build, SL_BANK_ROCKER, 3, "00 00 00 01 00 00 00 04 01 64 00*4");
  assert_block (build, SL_BANK_ROCKER, 4, "00*14");
  assert_block (build, SL_BANK_ROCKER, 5, "00 00 00 01 00 00 00 05 02 FF 00*4");
}

static guint
measure (guint duration_ms, gboolean can_be_single)
{
  g_autofree SlFrameTiming *timing =
      sl_timing_plan (&duration_ms, 1, &(SlTimingRules){ 13, FALSE, can_be_single, can_be_single, 1 });
  const SlBank *bank = sl_test_kit ("dev-kit-8")->displays[0].bank;
  SlBlock block = { .size = bank->block_size };
  guint timer1;
  guint timer2;

  sl_block_set_step (&block, bank, timing->step_ms);
  timer1 = sl_block_get (&block, sl_bank_find_field (bank, SL_FIELD_TIMER1));
  timer2 = sl_block_get (&block, sl_bank_find_field (bank, SL_FIELD_TIMER2));
  g_assert_cmpuint ((guint64) timer1 * timer2, ==, timing->step_ms);
  g_assert_true (timer1 >= 1 && timer1 <= 255 && timer2 >= 1 && timer2 <= 255 && timer1 * timer2 >= 13);
  g_assert_cmpuint (timing->n_addresses, >=, can_be_single ? 1 : 2);
  g_assert_cmpint (timing->is_lengthened, ==, duration_ms < (can_be_single ? 13 : 26));
  return timer1 * timer2 * timing->n_addresses;
}

static void
test_durations (void)
{
  for (gboolean can_be_single = FALSE; can_be_single <= TRUE; can_be_single++)
    {
      for (guint ms = 30; ms <= 2550; ms += 10)
        g_assert_cmpuint (measure (ms, can_be_single), ==, ms);
      for (guint ms = 100; ms <= 25500; ms += 100)
        g_assert_cmpuint (measure (ms, can_be_single), ==, ms);
      for (guint ms = 10000; ms <= 86400000; ms += 10000)
        g_assert_cmpuint (measure (ms, can_be_single), ==, ms);
      for (guint ms = 1; ms < 13; ms++)
        g_assert_cmpuint (measure (ms, can_be_single), ==, can_be_single ? 13 : 26);
      for (guint ms = 26; ms <= 86400000; ms += 1 + ms / 20000)
        g_assert_cmpuint (ABS ((int) measure (ms, can_be_single) - (int) ms), <=, MAX (1, ms / 100));
    }
}

static void
test_fewest_addresses (void)
{
  static const struct
  {
    const char *kit;
    const char *frames;
    guint n_addresses;
    gboolean is_chain;
  } cases[] = {
    { "dev-kit-8", "100 200", 3, FALSE },        { "dev-kit-8", "100 1000", 4, TRUE },
    { "dev-kit-8", "100 100 100 900", 5, TRUE }, { "dev-kit-8", "100 300 100 300 100", 9, FALSE },
    { "dev-kit-8", "33 34 33", 3, FALSE },       { "dev-kit-8", "100 100 0", 3, TRUE },
    { "dev-kit-8", "100 0", 3, TRUE },           { "eng-kit-8-r", "100 200", 2, TRUE },
    { "eng-kit-8-r", "100 0", 2, TRUE },         { "eng-kit-8-r", "120000", 2, FALSE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (GStrv) durations = g_strsplit (cases[i].frames, " ", -1);
      g_autoptr (GString) body = g_string_new ("<page id='a'>");
      g_autoptr (SlBuild) build = NULL;

      for (guint j = 0; durations[j] != NULL; j++)
        g_string_append_printf (body, g_str_equal (durations[j], "0") ? "<frame/>%.0s" : "<frame ms='%s'/>",
                                durations[j]);
      build = sl_test_build (cases[i].kit, g_string_append (body, "</page>")->str);
      g_test_message ("%s: %s", cases[i].kit, cases[i].frames);
      g_assert_cmpuint (build->pages[0].n_addresses, ==, cases[i].n_addresses);
      g_assert_cmpint (build->pages[0].is_chain, ==, cases[i].is_chain);
    }
}

static void
test_page_on_two_displays (void)
{
  g_autoptr (SlBuild) chain = sl_test_build (
      "eng-kit-7-ff", "<start page='a' display='2'/><page id='a'><frame ms='100'/><frame ms='900'/></page>");
  g_autoptr (SlBuild) loop = sl_test_build (
      "eng-kit-7-ff", "<start page='a' display='2'/><page id='a'><frame ms='100'/><frame ms='200'/></page>");

  g_assert_cmpuint (chain->n_used[SL_BANK_COLOUR], ==, 4);
  assert_block (chain, SL_BANK_COLOUR, 3, "00 03 01 64 00*6 00 04 00 00");
  g_assert_cmpuint (loop->n_used[SL_BANK_COLOUR], ==, 3);
}

static void
rebuild (SlProject *project, const char *expected)
{
  g_autoptr (SlBuild) build = sl_build_new (project);

  sl_project_keep_addresses (project, build);
  assert_addresses (build, expected);
}

static void
test_addresses_stay_put (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'/><page id='b'/><page id='c'/><page id='d'/>");
  g_autoptr (GHashTable) first = sl_test_ids ("a");

  rebuild (project, "a 1+1, b 2+1, c 3+1, d 4+1");
  sl_page_duplicate_frames (sl_project_edit_page (project, g_intern_string ("b")), (SlFrameRange){ 0, 1 });
  rebuild (project, "a 1+1, b 5+2, c 3+1, d 4+1");
  sl_project_edit_page (project, g_intern_string ("d"))->pinned_address = 3;
  rebuild (project, "a 1+1, b 5+2, c 2+1, d 3+1");
  project->starts[SL_DISPLAY_ROCKER] = g_intern_string ("c");
  rebuild (project, "a 2+1, b 5+2, c 1+1, d 3+1");
  sl_project_remove (project, first);
  rebuild (project, "b 5+2, c 1+1, d 3+1");
  sl_project_compact_addresses (project);
  rebuild (project, "b 4+2, c 1+1, d 3+1");
}

static void
test_pins (void)
{
  g_autoptr (SlBuild) copied =
      sl_test_build ("dev-kit-8", "<page id='a' address='0020'><frame>" DOT (0) "</frame></page>");

  assert_problems (
      "dev-kit-8",
      "<page id='a' host='true'/><page id='b' address='6' host='true'><frame ms='50'>" DOT (
          1) "</frame><frame ms='50'>" DOT (2) "</frame></page>"
                                               "<page id='c' address='7' host='true'><frame>" DOT (
                                                   2) "</frame><link on='top' to='a'/></page>",
      "");
  assert_problems (
      "dev-kit-8",
      "<page id='a' host='true'/><page id='b' address='6' host='true'><frame ms='50'/><frame ms='50'/></page>"
      "<page id='c' address='7' host='true'><link on='middle' to='a'/></page>",
      "E pin-clash b");
  assert_problems (
      "dev-kit-8",
      "<page id='a' host='true'/><page id='b' address='1' host='true'><frame>" DOT (1) "</frame></page>",
      "E pin-clash b");
  assert_problems ("eng-kit-8-r",
                   "<page id='a' host='true'/><page id='b' address='1FF' host='true'><frame ms='9'/><frame "
                   "ms='9'/></page>",
                   "E pin-out-of-range b");
  assert_addresses (copied, "a 20+1");
  g_assert_true (g_bytes_equal (sl_memory_get_picture (copied->memory, &sl_screens[SL_SCREEN_ROCKER], 1),
                                sl_memory_get_picture (copied->memory, &sl_screens[SL_SCREEN_ROCKER], 0x20)));
}

static char *
repeat_frames (const char *format, guint n_frames)
{
  g_autoptr (GString) frames = g_string_new (NULL);
  g_autoptr (GString) body = g_string_new (format);

  for (guint i = 0; i < n_frames; i++)
    g_string_append (frames, "<frame ms='100'/>");
  g_string_replace (body, "FRAMES", frames->str, 0);
  return g_strdup (body->str);
}

static void
test_capacity (void)
{
  g_autofree char *full = repeat_frames ("<page id='a' host='true'>FRAMES</page>", 511);
  g_autofree char *over =
      repeat_frames ("<page id='a' host='true'/><page id='b' host='true'>FRAMES</page>", 511);
  g_autofree char *mixed = repeat_frames (
      "<page id='a' host='true'>FRAMES</page><page id='b' display='2' host='true'>FRAMES</page>", 400);
  g_autoptr (SlBuild) shared = sl_test_build ("eng-kit-7-fs", mixed);

  assert_problems ("eng-kit-8-r", full, "");
  assert_problems ("eng-kit-8-r", over, "E no-room b");
  assert_addresses (shared, "a 1+400, b 2+400");
  g_assert_false (sl_build_has_errors (shared));
}

static void
test_what_kits_cannot_do (void)
{
  static const char *const cases[][3] = {
    { "cl04r",
      "<page id='a' host='true'><frame ms='50'/><link on='top' to='b'/></page><page id='b' display='1' "
      "host='true'/>",
      "E impossible-link a" },
    { "cl04r",
      "<page id='a' host='true'><frame ms='50'/><link on='timer' to='b'/></page><page id='b' display='1' "
      "host='true'/>",
      "E impossible-link a" },
    { "cl04r",
      "<page id='a' host='true'/><page id='b' display='1' host='true'><link on='press' to='a'/></page>",
      "E impossible-link b" },
    { "dev-kit-8", "<page id='a' host='true'><link on='press' to='a'/></page>", "E impossible-link a" },
    { "dev-kit-7", "<page id='a' host='true'><link on='top' to='a'/></page>", "E impossible-link a" },
    { "eng-kit-7-fs", "<page id='a' host='true'><link on='press' to='a' display='2'/></page>",
      "E impossible-link a" },
    { "eng-kit-7-fs", "<start page='a' display='2'/><page id='a' host='true'/>", "E impossible-start a" },
    { "c1603h", "<page id='a' host='true'><frame ms='50'/><frame ms='50'/></page>", "E no-timers a" },
    { "c1603h", "<page id='a' host='true'><link on='timer' to='a'/></page>", "E impossible-link a" },
    { "dev-kit-8", "<page id='a' host='true'><frame/><frame ms='50'/></page>", "E frame-stays a" },
    { "dev-kit-8", "<page id='a' host='true'><link on='top' to='a'/><link on='top' to='a'/></page>",
      "E double-link a" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_problems (cases[i][0], cases[i][1], cases[i][2]);
}

static void
test_warnings (void)
{
  g_autoptr (SlBuild) short_frame =
      sl_test_build ("dev-kit-8", "<page id='a'><frame ms='5'/><frame ms='5'/></page>");

  assert_problems (
      "dev-kit-8",
      "<page id='a'><link on='top' to='b'/></page><page id='b'><link on='top' to='b'/></page><page id='c'/>",
      "W dead-end b, W unreachable c");
  assert_problems ("dev-kit-7", "<page id='a'><link on='press' to='b'/></page><page id='b' display='2'/>",
                   "");
  assert_problems ("dev-kit-8", "<page id='a' host='true'><frame ms='5'/><frame ms='5'/></page>",
                   "W lengthened a");
  assert_problems ("eng-kit-7-ff", "<page id='a' host='true'><frame ms='50'/><frame ms='50'/></page>",
                   "W too-fast a");
  assert_problems ("dev-kit-8", "<page id='a' host='true'><link on='timer' to='a'/></page>",
                   "W idle-timer a");
  assert_problems ("dev-kit-8", "<page id='a' host='true'><frame><text x='90'>Wide</text></frame></page>",
                   "W clipped-text a");
  g_assert_cmpuint (sl_built_page_get_duration_ms (get_built (short_frame, "a"), 1), ==, 13);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/compiler/timer-and-press-need-two-addresses", test_timer_and_press_need_two_addresses);
  sl_test_add ("/compiler/durations", test_durations);
  sl_test_add ("/compiler/fewest-addresses", test_fewest_addresses);
  sl_test_add ("/compiler/page-on-two-displays", test_page_on_two_displays);
  sl_test_add ("/compiler/addresses-stay-put", test_addresses_stay_put);
  sl_test_add ("/compiler/pins", test_pins);
  sl_test_add ("/compiler/capacity", test_capacity);
  sl_test_add ("/compiler/what-kits-cannot-do", test_what_kits_cannot_do);
  sl_test_add ("/compiler/warnings", test_warnings);
  return g_test_run ();
}
