/* The brush, the timeline's edits and the easel. */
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
  sl_test_add ("/painting/frame-ranges", test_frame_ranges);
  sl_test_add ("/painting/screen-saver", test_screen_saver);
  sl_test_add ("/painting/easel", test_easel);
  return g_test_run ();
}
