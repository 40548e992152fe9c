/* Effects and transitions, as the emulator of each kit shows them. */
#include "project/expand/sl-playback.h"
#include "project/file/sl-project-file.h"
#include "project/render/sl-render.h"
#include "project/run/sl-film.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-test.h"

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])
#define BOX(x, width, more) "<rectangle x='" #x "' y='0' width='" #width "' height='1' " more "/>"
#define BLINK(x, ms) BOX (x, 1, "effect='blink' effect-ms='" #ms "'")
#define PAGE(layers) "<page id='a'><frame>" layers "</frame></page>"
#define N_WATCHED 4

typedef struct
{
  SlBuild *build;
  SlEmulator *emulator;
  const SlDisplay *display;
} Bench;

static void
bench_clear (Bench *self)
{
  sl_emulator_free (self->emulator);
  sl_build_unref (self->build);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Bench, bench_clear)

static Bench
bench_make (const SlKit *kit, const char *body)
{
  Bench self = { sl_test_build (kit->id, body), sl_emulator_new (kit, SL_EMULATOR_NEW), &kit->displays[0] };

  sl_assert_warns (self.build, "");
  sl_emulator_load (self.emulator, self.build->memory);
  return self;
}

/* The first pixels of the top row, as # and . */
static char *
look (const Bench *self)
{
  const SlScreen *screen = self->display->screen;
  SlRgb light;
  g_autoptr (GBytes) picture = sl_emulator_look (self->emulator, self->display, &light);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
  char *art = g_malloc0 (N_WATCHED + 1);

  sl_screen_decode (screen, picture, pixels);
  for (int x = 0; x < N_WATCHED; x++)
    art[x] = pixels[x] == sl_screen_get_background (screen) ? '.' : '#';
  return art;
}

/* @expected is "MS PIXELS" for now and for each change up to @until_ms. */
static void
assert_shows (const Bench *self, gint64 until_ms, const char *expected)
{
  g_autoptr (GString) seen = g_string_new (NULL);
  gint64 time_us = sl_emulator_get_time_us (self->emulator);

  for (; time_us <= until_ms * 1000; time_us = sl_emulator_get_next_event_us (self->emulator))
    {
      g_autofree char *art = NULL;

      sl_emulator_advance_to (self->emulator, time_us);
      art = look (self);
      if (!g_str_has_suffix (seen->str, art))
        g_string_append_printf (seen, "%s%g %s", seen->len > 0 ? ", " : "", (double) time_us / 1000, art);
    }
  sl_emulator_advance_to (self->emulator, until_ms * 1000);
  g_assert_cmpstr (seen->str, ==, expected);
}

static SlTrigger
get_press (const SlKit *kit)
{
  return sl_display_has_trigger (&kit->displays[0], SL_TRIGGER_PRESS) ? SL_TRIGGER_PRESS : SL_TRIGGER_MIDDLE;
}

static void
press (const Bench *self)
{
  const SlKit *kit = sl_emulator_get_kit (self->emulator);

  sl_emulator_set_pressed (self->emulator, self->display->number, get_press (kit), TRUE);
  sl_emulator_set_pressed (self->emulator, self->display->number, get_press (kit), FALSE);
}

/* Each @ of @body becomes the trigger that press() uses. */
static Bench
bench_make_pressable (const SlKit *kit, const char *body)
{
  g_autoptr (GString) text = g_string_new (body);

  g_string_replace (text, "@", sl_trigger_get_id (get_press (kit)), 0);
  return bench_make (kit, text->str);
}

static void
test_for_ever (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make (kit, PAGE (BLINK (0, 500) BOX (3, 1, "")));

  assert_shows (&bench, 1600, "0 #..#, 500 ...#, 1000 #..#, 1500 ...#");
  sl_emulator_advance_to (bench.emulator, 600 * G_TIME_SPAN_SECOND);
  assert_shows (&bench, 601000, "600000 #..#, 600500 ...#, 601000 #..#");
}

#define TIMED_THEN_ENDLESS                                                                                   \
  "<frame ms='700'>" BOX (3, 1, "") "</frame><frame ms='200'>" BOX (2, 1,                                    \
                                                                    "") "</frame>"                           \
                                                                        "<frame>" BLINK (0, 200) "</frame>"
#define THEIR_TIMES "0 ...#, 700 ..#., 900 #..., 1100 ...., 1300 #..., 1500 ...., 1700 #..., 1900 ...."

static void
test_after_timed_frames (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make (kit, "<page id='a'>" TIMED_THEN_ENDLESS "</page>");

  assert_shows (&bench, 2000, THEIR_TIMES);
}

static void
test_on_a_second_display (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make (kit, "<start page='a' display='1'/><start page='a' display='2'/>"
                                          "<page id='a' display='1'>" TIMED_THEN_ENDLESS "</page>");

  bench.display = sl_kit_get_display (kit, 2);
  assert_shows (&bench, 2000, THEIR_TIMES);
}

static void
test_exact_total (gconstpointer kit)
{
  g_auto (Bench) cut_short =
      bench_make (kit, "<page id='a'><frame ms='1200'>" BLINK (
                           0, 500) "</frame><link on='timer' to='b'/></page>"
                                   "<page id='b'><frame>" BOX (3, 1, "") "</frame></page>");
  g_auto (Bench) with_sliver =
      bench_make (kit, "<page id='a'><frame ms='1010'>" BLINK (
                           0, 500) "</frame><link on='timer' to='b'/></page>"
                                   "<page id='b'><frame>" BOX (3, 1, "") "</frame></page>");

  assert_shows (&cut_short, 9000, "0 #..., 500 ...., 1000 #..., 1200 ...#");
  assert_shows (&with_sliver, 9000, "0 #..., 500 ...., 1010 ...#");
}

static void
test_runs_on (gconstpointer kit)
{
  g_auto (Bench) bench =
      bench_make (kit, "<page id='a'><frame ms='700'>" BLINK (0, 200) "</frame>"
                                                                      "<frame ms='500'>" BLINK (
                                                                          1, 200) "</frame><frame/></page>");

  assert_shows (&bench, 9000, "0 #..., 200 ...., 400 #..., 600 ...., 800 .#.., 1000 ....");
}

static void
test_two_at_once (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make (kit, PAGE (BLINK (0, 200) BLINK (1, 300)));
  g_auto (Bench) close = bench_make (kit, PAGE (BLINK (0, 200) BLINK (1, 210)));

  assert_shows (&bench, 1500,
                "0 ##.., 200 .#.., 300 ...., 400 #..., 600 .#.., 800 ##.., 900 #..., 1000 ...., 1200 ##.., "
                "1400 .#.., 1500 ....");
  assert_shows (&close, 500, "0 ##.., 200 ...., 400 ##..");
}

static void
test_press_during_effect (gconstpointer kit)
{
  g_auto (Bench) bench =
      bench_make_pressable (kit, "<page id='a'>" TIMED_THEN_ENDLESS "<link on='@' to='b'/></page>"
                                 "<page id='b'><frame>" BOX (0, 4, "") "</frame></page>");

  assert_shows (&bench, 2000, THEIR_TIMES);
  press (&bench);
  assert_shows (&bench, 9000, "2000 ####");
}

/* A wipe to the right brings the first pixels at once, and one to the left only at the end. */
#define THREE_PAGES                                                                                          \
  "<page id='a'><frame>" BOX (0, 1, "") "</frame><link on='@' to='b' transition='wipe' "                     \
                                        "transition-steps='3' transition-ms='200'/></page>"                  \
                                        "<page id='b'><frame>" BOX (                                         \
                                            1, 1, "") "</frame><link on='@' to='c'/></page>"                 \
                                                      "<page id='c'><frame>" BOX (2, 1,                      \
                                                                                  "") "</frame></page>"

static void
test_transition (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make_pressable (kit, THREE_PAGES);

  assert_shows (&bench, 1000, "0 #...");
  press (&bench);
  assert_shows (&bench, 9000, "1000 #..., 1600 .#..");
}

static void
test_press_during_transition (gconstpointer kit)
{
  g_auto (Bench) bench = bench_make_pressable (kit, THREE_PAGES);

  press (&bench);
  assert_shows (&bench, 300, "0 #...");
  press (&bench);
  assert_shows (&bench, 9000, "300 ..#.");
}

static void
test_usual_transition (gconstpointer data)
{
  const SlKit *kit = data;
  gboolean is_slow = kit->displays[0].screen->index == SL_SCREEN_96X64 ||
                     kit->displays[kit->n_displays - 1].screen->index == SL_SCREEN_96X64;
  g_auto (Bench) bench =
      bench_make (kit, "<page id='a'><frame ms='1000'>" BOX (
                           0, 1, "") "</frame><link on='timer' to='b' transition='slide'/>"
                                     "</page><page id='b'><frame>" BOX (1, 1, "") "</frame></page>");

  assert_shows (&bench, 9000, is_slow ? "0 #..., 1000 ...., 1400 .#.." : "0 #..., 1000 ...., 1200 .#..");
}

static const SlFrame *
get_frame (const SlBuild *build, const char *id, guint position)
{
  return sl_page_get_frame (sl_build_find_page (build, g_intern_string (id))->page, position);
}

/* @expected has the top left of each frame of the page, and ends in NULL. */
static void
assert_frames (const char *kit, const char *body, const char *id, const char *const *expected)
{
  g_autoptr (SlBuild) build = sl_test_build (kit, body);

  g_assert_cmpuint (sl_build_find_page (build, g_intern_string (id))->page->frames->len, ==,
                    g_strv_length ((char **) expected));
  for (guint i = 0; expected[i] != NULL; i++)
    sl_assert_art (get_frame (build, id, i), sl_test_kit (kit)->displays[0].screen, expected[i]);
}

#define FRAMES(...)                                                                                          \
  (const char *const[]) { __VA_ARGS__, NULL }

static void
test_scroll (void)
{
  g_autoptr (SlBuild) left = sl_test_build ("dev-kit-8", PAGE (BOX (2, 4, "effect='scroll'")));
  g_autoptr (SlBuild) far = sl_test_build ("dev-kit-8", PAGE (BOX (500, 4, "effect='scroll'")));
  g_autoptr (SlBuild) down = sl_test_build (
      "dev-kit-8", PAGE (BOX (0, 1, "effect='scroll' effect-direction='down' effect-steps='1'")));

  g_assert_cmpuint (left->pages[0].page->frames->len, ==, 25);
  sl_assert_art (get_frame (left, "a", 0), ROCKER, "..####.");
  sl_assert_art (get_frame (left, "a", 1), ROCKER, "##.....");
  g_assert_cmphex (sl_test_pixel (get_frame (left, "a", 2), ROCKER, 93, 0), ==, SL_RGB_BLACK);
  g_assert_cmphex (sl_test_pixel (get_frame (left, "a", 2), ROCKER, 94, 0), ==, SL_RGB_WHITE);
  sl_assert_art (get_frame (left, "a", 24), ROCKER, "......####.");
  sl_assert_art (get_frame (far, "a", 24), ROCKER, "####.");
  g_assert_cmpuint (down->pages[0].page->frames->len, ==, 65);
  sl_assert_art (get_frame (down, "a", 2), ROCKER, ". . # .");
}

static void
test_fill_and_spin (gconstpointer kit)
{
  assert_frames (kit, PAGE ("<bar x='2' y='0' width='4' height='1' effect='fill' effect-steps='2'/>"), "a",
                 FRAMES (".......", "..##...", "..####."));
  assert_frames (kit, PAGE ("<rectangle x='0' y='0' width='1' height='2' effect='fill' effect-steps='2'/>"),
                 "a", FRAMES (". . .", ". # .", "# # ."));
  assert_frames (kit, PAGE ("<line x='0' y='0' width='3' height='3' effect='spin' effect-steps='4'/>"), "a",
                 FRAMES ("#.. .#. ..#", "..# .#. #..", "#.. .#. ..#", "..# .#. #.."));
  /* Its left end is off the screen until it turns. */
  assert_frames (kit, PAGE ("<rectangle x='-1' y='1' width='3' height='1' effect='spin' effect-steps='4'/>"),
                 "a", FRAMES ("... ##. ...", "#.. #.. #..", "... ##. ...", "#.. #.. #.."));
}

static void
test_fade (void)
{
  const char *body = PAGE ("<rectangle x='0' y='0' width='4' height='2' effect='fade' effect-steps='2'/>");
  const SlScreen *colour = &sl_screens[SL_SCREEN_64X48];
  g_autoptr (SlBuild) build = sl_test_build ("dev-kit-7", body);

  assert_frames ("dev-kit-8", body, "a", FRAMES ("#### ####", "#.#. .#.#", ".... ....", "#.#. .#.#"));
  g_assert_cmphex (sl_test_pixel (get_frame (build, "a", 0), colour, 1, 0), ==, 0xFFFFFF);
  g_assert_cmphex (sl_test_pixel (get_frame (build, "a", 1), colour, 1, 0), ==, 0x7B7D7B);
  g_assert_cmphex (sl_test_pixel (get_frame (build, "a", 2), colour, 1, 0), ==, 0x000000);
}

/* The top row of the first page is lit, and the second row of the next. */
static SlBuild *
build_transition (const char *kit, const char *attributes)
{
  g_autofree char *body = g_strdup_printf (
      "<page id='a'><frame ms='1000'>" BOX (
          0, 96, "") "</frame><link on='timer' to='b' %s/></page>"
                     "<page id='b'><frame><rectangle x='0' y='1' width='8' height='1'/></frame></page>",
      attributes);

  return sl_test_build (kit, body);
}

/* "FIRST-LAST" of the lit pixels in that row. */
static void
assert_lit (const SlBuild *build, guint frame, int y, const char *expected)
{
  g_autofree char *seen = NULL;
  int first = -1;
  int last = -1;

  for (int x = 0; x < ROCKER->width; x++)
    if (sl_test_pixel (get_frame (build, "a:timer", frame), ROCKER, x, y) != SL_RGB_BLACK)
      {
        first = first < 0 ? x : first;
        last = x;
      }
  seen = first < 0 ? g_strdup ("none") : g_strdup_printf ("%d-%d", first, last);
  g_assert_cmpstr (seen, ==, expected);
}

static void
test_transition_pixels (void)
{
  g_autoptr (SlBuild) slide = build_transition ("dev-kit-8", "transition='slide' transition-steps='2'");
  g_autoptr (SlBuild) down =
      build_transition ("dev-kit-8", "transition='slide' transition-steps='1' transition-direction='down'");
  g_autoptr (SlBuild) wipe =
      build_transition ("dev-kit-8", "transition='wipe' transition-steps='2' transition-direction='right'");
  g_autoptr (SlBuild) fade = build_transition ("dev-kit-8", "transition='fade' transition-steps='1'");
  g_autoptr (SlBuild) blend = build_transition ("dev-kit-7", "transition='fade' transition-steps='1'");

  assert_lit (slide, 0, 0, "0-63");
  assert_lit (slide, 0, 1, "64-71");
  assert_lit (slide, 1, 0, "0-31");
  assert_lit (slide, 1, 1, "32-39");
  assert_lit (down, 0, 0, "none");
  assert_lit (down, 0, 32, "0-95");
  assert_lit (wipe, 0, 0, "32-95");
  assert_lit (wipe, 0, 1, "0-7");
  sl_assert_art (get_frame (fade, "a:timer", 0), ROCKER, ".#.# .#.#");
  g_assert_cmphex (sl_test_pixel (get_frame (blend, "a:timer", 0), &sl_screens[SL_SCREEN_64X48], 0, 1), ==,
                   0x7B7D7B);
}

static void
test_text_changes_every_frame (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><text x='40' y='20' effect='spin'>Hot</text></frame>"
                                    "<link on='top' to='a' transition='fade'/></page>");
  g_autoptr (SlBuild) before = sl_build_new (project);
  SlFrame *frame = sl_page_edit_frame (sl_project_edit_page (project, g_intern_string ("a")), 0);
  g_autoptr (SlBuild) after = NULL;

  sl_frame_set_text (frame, sl_frame_get_layer (frame, 0), ROCKER, "Cold", SL_DEFAULT_TEXT_SIZE);
  after = sl_build_new_full (project, NULL, before);
  g_assert_cmpuint (after->n_used[sl_test_kit ("dev-kit-8")->displays[0].bank->index], ==, 8 + 4);
  for (guint address = 1; address <= 8 + 4; address++)
    g_assert_false (g_bytes_equal (sl_memory_get_picture (before->memory, ROCKER, address),
                                   sl_memory_get_picture (after->memory, ROCKER, address)));
}

static void
assert_problem (const char *kit, const char *body, const char *codes, const char *words)
{
  g_autoptr (SlBuild) build = sl_test_build (kit, body);

  sl_assert_warns (build, codes);
  sl_assert_contains (((const SlProblem *) build->problems->pdata[0])->message, words);
}

static void
test_refusals (void)
{
  assert_problem ("c1603h", PAGE (BLINK (0, 500)), "no-timers", "cannot play an effect");
  assert_problem ("c1603h", "<page id='a'><link on='press' to='b' transition='slide'/></page><page id='b'/>",
                  "no-timers", "cannot play a transition");
  assert_problem ("dev-kit-8", "<page id='a'><frame ms='86400000'>" BLINK (0, 100) "</frame></page>",
                  "effect-too-long", "65535 frames");
  assert_problem ("dev-kit-8", PAGE (BLINK (0, 86399999) BLINK (1, 86399998) BLINK (2, 1009)),
                  "effect-too-long", "steps longer or alike");
  assert_problem (
      "dev-kit-8",
      "<page id='a'><frame>" BLINK (0, 500) "</frame><link on='timer' to='a' transition='fade'/></page>",
      "idle-timer", "never fires");
}

static void
assert_addresses (const SlProject *project, const char *expected)
{
  g_autoptr (SlBuild) build = sl_build_new (project);
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < build->n_pages; i++)
    g_string_append_printf (seen, "%s%s %u", i > 0 ? ", " : "", build->pages[i].page->id,
                            sl_built_page_get_address (&build->pages[i]));
  g_assert_cmpstr (seen->str, ==, expected);
}

static void
test_addresses_are_kept (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8",
      "<page id='a'><frame>" BLINK (0, 500) "</frame><link on='top' to='b' transition='slide'/></page>"
                                            "<page id='b'><link on='top' to='a' transition='wipe'/></page>");
  g_autoptr (SlBuild) build = sl_build_new (project);
  g_autoptr (SlProject) reopened = NULL;
  g_autofree char *xml = NULL;
  SlPage *page;

  assert_addresses (project, "a 1, b 3, a:top 4, b:top 8");
  sl_project_keep_addresses (project, build);
  xml = sl_test_dup_xml (project);
  reopened = sl_project_load (sl_test_write ("saved.switchloom", xml), NULL);

  page = sl_project_edit_page (reopened, g_intern_string ("a"));
  sl_frame_get_layer (sl_page_edit_frame (page, 0), 0)->effect = SL_LAYER_EFFECT_NONE;
  sl_page_get_link (page, 0)->transition.type = SL_TRANSITION_NONE;
  assert_addresses (reopened, "a 1, b 3, b:top 8");
}

static void
test_playback (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<page id='a'><frame ms='600'>" BLINK (0, 200) "</frame><frame ms='200'/>"
                                                                  "<frame>" BLINK (0, 200) "</frame></page>");
  g_autoptr (SlBuild) build = sl_build_new (project);
  const SlPage *own = sl_test_page (project, "a");
  static const guint own_steps[] = { 0, 0, 0, 1, 2, 2 };

  g_assert_cmpuint (build->pages[0].n_timings, ==, G_N_ELEMENTS (own_steps));
  for (guint i = 0; i < G_N_ELEMENTS (own_steps); i++)
    g_assert_cmpuint (sl_built_page_find_own_step (&build->pages[0], own, i), ==, own_steps[i]);
  g_assert_cmpuint (sl_built_page_get_own_duration_ms (&build->pages[0], own, 0), ==, 600);
  g_assert_cmpuint (sl_built_page_get_own_duration_ms (&build->pages[0], own, 1), ==, 200);
  g_assert_cmpuint (sl_built_page_get_own_duration_ms (&build->pages[0], own, 2), ==, 0);
}

static void
add_for_kit (const SlKit *kit, const char *name, GTestDataFunc func)
{
  g_autofree char *path = g_strdup_printf ("/effects/%s/%s", kit->id, name);

  sl_test_add_data (path, kit, func);
}

static void
add_kit (const SlKit *kit)
{
  const SlDisplay *first = sl_kit_get_display (kit, 1);

  add_for_kit (kit, "for-ever", test_for_ever);
  add_for_kit (kit, "after-timed-frames", test_after_timed_frames);
  add_for_kit (kit, "exact-total", test_exact_total);
  add_for_kit (kit, "runs-on", test_runs_on);
  add_for_kit (kit, "two-at-once", test_two_at_once);
  add_for_kit (kit, "usual-transition", test_usual_transition);
  if (first != NULL && first->screen == sl_kit_get_display (kit, 2)->screen)
    add_for_kit (kit, "on-a-second-display", test_on_a_second_display);
  if (!sl_display_has_trigger (&kit->displays[0], get_press (kit)))
    return;

  add_for_kit (kit, "press-during-effect", test_press_during_effect);
  add_for_kit (kit, "transition", test_transition);
  add_for_kit (kit, "press-during-transition", test_press_during_transition);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (sl_kit_has_timers (sl_kit_get (i)))
      add_kit (sl_kit_get (i));
  sl_test_add ("/effects/scroll", test_scroll);
  sl_test_add_data ("/effects/fill-and-spin/mono", "dev-kit-8", test_fill_and_spin);
  sl_test_add_data ("/effects/fill-and-spin/colour", "dev-kit-7", test_fill_and_spin);
  sl_test_add ("/effects/fade", test_fade);
  sl_test_add ("/effects/transition-pixels", test_transition_pixels);
  sl_test_add ("/effects/text-changes-every-frame", test_text_changes_every_frame);
  sl_test_add ("/effects/refusals", test_refusals);
  sl_test_add ("/effects/addresses-are-kept", test_addresses_are_kept);
  sl_test_add ("/effects/playback", test_playback);
  return g_test_run ();
}
