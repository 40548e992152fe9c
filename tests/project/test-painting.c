/* The brush, the effects, the timeline's edits and the easel. */
#include "project/paint/sl-effects.h"
#include "project/paint/sl-paint.h"
#include "project/paint/sl-screen-saver.h"
#include "project/render/sl-render.h"
#include "project/sl-document.h"
#include "tests/support/sl-test.h"

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])

static SlFrame *
make_frame (SlRect lit)
{
  SlFrame *frame = sl_frame_new (0);

  sl_frame_add_layer (frame, sl_layer_make_rectangle (lit.x, lit.y, lit.width, lit.height));
  return frame;
}

static void
test_brush (void)
{
  g_autoptr (SlFrame) frame = make_frame ((SlRect){ 0, 2, 2, 1 });
  SlBrush brush = { frame, ROCKER, sl_frame_prepare_pixels (frame, -1), SL_INK_FOREGROUND, FALSE, 1 };

  sl_brush_stroke (&brush, (SlPoint){ 2, 2 }, (SlPoint){ 7, -3 });
  sl_assert_art (frame, ROCKER, "....#. ...#.. ###... ......");
  sl_brush_flood (&brush, (SlPoint){ 0, 0 });
  sl_assert_art (frame, ROCKER, "#####. ####.. ###... ......");

  brush.erases = TRUE;
  sl_brush_stroke (&brush, (SlPoint){ 1, 0 }, (SlPoint){ 1, 3 });
  sl_assert_art (frame, ROCKER, "#.###. #.##.. #.#... ......");
  g_assert_cmpuint (sl_frame_prepare_pixels (frame, 0), ==, 1);

  sl_layer_move (sl_frame_get_layer (frame, sl_frame_lift_pixels (frame, ROCKER, (SlRect){ 0, 1, 3, 2 })),
                 (SlPoint){ 3, 1 });
  sl_assert_art (frame, ROCKER, "#.###. ...#.. ...#.# ...#.#");
  g_assert_cmpint (sl_frame_pick_layer (frame, ROCKER, (SlPoint){ 5, 3 }), ==, 2);
  g_assert_cmpint (sl_frame_pick_layer (frame, ROCKER, (SlPoint){ 3, 0 }), ==, 1);
  g_assert_cmpint (sl_frame_pick_layer (frame, ROCKER, (SlPoint){ 9, 9 }), ==, -1);
}

static void
test_layer_effects (void)
{
  g_autoptr (SlFrame) frame = make_frame ((SlRect){ 2, 0, 4, 1 });
  g_autoptr (GPtrArray) scroll =
      sl_effect_animate_layer (&(SlEffect){ SL_EFFECT_SCROLL, SL_DIRECTION_LEFT, 50, 4 }, frame, 0, ROCKER);
  g_autoptr (GPtrArray) blink =
      sl_effect_animate_layer (&(SlEffect){ SL_EFFECT_BLINK, .frame_ms = 500 }, frame, 0, ROCKER);
  g_autoptr (GPtrArray) fill = NULL;

  g_assert_cmpuint (scroll->len, ==, 25);
  sl_assert_art (scroll->pdata[1], ROCKER, "##....");
  sl_assert_art (scroll->pdata[24], ROCKER, "......####.");
  g_assert_cmphex (sl_test_pixel (scroll->pdata[2], ROCKER, 94, 0), ==, SL_RGB_WHITE);
  sl_assert_art (blink->pdata[0], ROCKER, "..####");
  sl_assert_art (blink->pdata[1], ROCKER, "......");

  sl_frame_get_layer (frame, 0)->type = SL_LAYER_BAR;
  fill =
      sl_effect_animate_layer (&(SlEffect){ SL_EFFECT_FILL, .frame_ms = 100, .amount = 3 }, frame, 0, ROCKER);
  sl_assert_art (fill->pdata[0], ROCKER, "......");
  sl_assert_art (fill->pdata[1], ROCKER, "..##..");
  sl_assert_art (fill->pdata[2], ROCKER, "..####");
}

static void
test_transitions (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<page id='a'><link on='top' to='b'/><link on='middle' to='a'/></page><page id='b'/>");
  g_autoptr (SlFrame) from = make_frame ((SlRect){ 50, 0, 1, 1 });
  g_autoptr (SlFrame) to = make_frame ((SlRect){ 0, 1, 60, 1 });
  g_autoptr (GPtrArray) slide =
      sl_effect_join_frames (&(SlEffect){ SL_EFFECT_SLIDE, SL_DIRECTION_LEFT, 50, 1 }, from, to, ROCKER);
  g_autoptr (GPtrArray) wipe =
      sl_effect_join_frames (&(SlEffect){ SL_EFFECT_WIPE, SL_DIRECTION_RIGHT, 50, 1 }, from, to, ROCKER);
  const char *id = sl_project_add_transition (project, g_intern_string ("a"), g_intern_string ("b"), slide);

  sl_assert_art (slide->pdata[0], ROCKER, "..#. ....");
  g_assert_true (sl_test_pixel (slide->pdata[0], ROCKER, 47, 1) == 0 &&
                 sl_test_pixel (slide->pdata[0], ROCKER, 48, 1) != 0);
  g_assert_true (sl_test_pixel (wipe->pdata[0], ROCKER, 47, 1) != 0 &&
                 sl_test_pixel (wipe->pdata[0], ROCKER, 48, 1) == 0 &&
                 sl_test_pixel (wipe->pdata[0], ROCKER, 50, 0) != 0);
  g_assert_cmpstr (sl_test_follow (project, "a", SL_TRIGGER_TOP), ==, id);
  g_assert_cmpstr (sl_test_follow (project, "a", SL_TRIGGER_MIDDLE), ==, "a");
  g_assert_cmpstr (sl_test_follow (project, id, SL_TRIGGER_TIMER), ==, "b");
}

static void
assert_durations (const SlPage *page, const char *expected)
{
  g_autoptr (GString) durations = g_string_new (NULL);

  for (guint i = 0; i < page->frames->len; i++)
    g_string_append_printf (durations, i > 0 ? " %u" : "%u", sl_page_get_frame (page, i)->duration_ms);
  g_assert_cmpstr (durations->str, ==, expected);
}

static void
test_frame_ranges (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<page id='a'><frame ms='1'/><frame ms='2'/><frame ms='3'/><frame/></page>");
  SlPage *page = project->pages->pdata[0];

  sl_page_move_frames (page, (SlFrameRange){ 0, 2 }, 1);
  assert_durations (page, "3 1 2 0");
  sl_page_duplicate_frames (page, (SlFrameRange){ 2, 2 });
  assert_durations (page, "3 1 2 2 2 0");
  sl_page_reverse_frames (page, (SlFrameRange){ 0, 3 });
  assert_durations (page, "2 1 3 2 2 0");
  sl_page_set_durations (page, (SlFrameRange){ 3, 3 }, 9);
  sl_page_set_durations (page, (SlFrameRange){ 0, 6 }, 0);
  assert_durations (page, "2 1 3 9 9 0");
  sl_page_remove_frames (page, (SlFrameRange){ 0, 6 });
  assert_durations (page, "0");
}

static SlDocument *
open_document (SlProject *project)
{
  g_autoptr (SlBuild) build = sl_document_prepare (project);

  return sl_document_new (project, build);
}

static void
test_screen_saver (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><rectangle width='96' height='64'/></frame></page>");
  g_autoptr (SlDocument) document = open_document (project);
  const char *blank;

  sl_assert_warns (sl_document_get_build (document), "burn-in");
  sl_document_add_screen_saver (document, g_intern_string ("a"));
  g_assert_cmpuint (sl_document_get_build (document)->problems->len, ==, 0);
  blank = sl_test_follow (sl_document_get_project (document), "a", SL_TRIGGER_TIMER);
  g_assert_cmpstr (sl_test_follow (sl_document_get_project (document), blank, SL_TRIGGER_BOTTOM), ==, "a");
  assert_durations (sl_test_page (sl_document_get_project (document), "a"), "60000");
}

static void
test_easel (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame ms='100'/><frame/></page>");
  g_autoptr (SlDocument) document = open_document (project);
  SlEasel *easel = sl_document_get_easel (document);
  SlHistory *history = sl_document_get_history (document);

  sl_document_select (document, g_intern_string ("a"));
  sl_easel_add_layer (easel, sl_layer_make_rectangle (0, 0, 1, 1));
  sl_assert_art (sl_easel_get_frame (easel), ROCKER, "#.");
  sl_easel_discard (easel);
  g_assert_true (sl_easel_get_layer (easel) == NULL && sl_history_get_undo_name (history) == NULL);

  sl_easel_add_layer (easel, sl_layer_make_rectangle (1, 0, 1, 1));
  sl_easel_commit_soon (easel, "Slide", NULL);
  sl_easel_choose_frames (easel, 1, 1);
  g_assert_cmpstr (sl_history_get_undo_name (history), ==, "Slide");
  sl_history_undo (history);
  g_assert_cmpuint (sl_easel_get_frame_position (easel), ==, 0);
  sl_history_redo (history);
  sl_assert_art (sl_easel_get_frame (easel), ROCKER, ".#");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/painting/brush", test_brush);
  sl_test_add ("/painting/layer-effects", test_layer_effects);
  sl_test_add ("/painting/transitions", test_transitions);
  sl_test_add ("/painting/frame-ranges", test_frame_ranges);
  sl_test_add ("/painting/screen-saver", test_screen_saver);
  sl_test_add ("/painting/easel", test_easel);
  return g_test_run ();
}
