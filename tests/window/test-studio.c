/* The picture editor, used with real pointer and key events on each kind of screen. */
#include "project/render/sl-render.h"
#include "tests/support/sl-user.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-layer-inspector.h"
#include "widgets/picture/sl-picture-canvas.h"

static SlEasel *
get_easel (SlWindow *window)
{
  return sl_document_get_easel (sl_window_get_document (window));
}

static SlWindow *
open_studio (const char *kit, const char *pages)
{
  SlWindow *window = sl_user_open_pages (kit, pages);

  sl_user_double_click_at (sl_user_locate_on_page (window, "a", (SlPoint){ 40, 60 }));
  sl_user_find (window, "Back to the Graph");
  return window;
}

static SlPoint
at (SlWindow *window, int x, int y)
{
  GtkWidget *canvas = sl_user_find_type (window, SL_TYPE_PICTURE_CANVAS);
  graphene_point_t point = sl_picture_canvas_locate (SL_PICTURE_CANVAS (canvas), (SlPoint){ x, y });
  SlPoint middle = sl_user_locate (canvas);

  return (SlPoint){ middle.x - gtk_widget_get_width (canvas) / 2 + (int) point.x,
                    middle.y - gtk_widget_get_height (canvas) / 2 + (int) point.y };
}

/* What would be downloaded is what the editor shows. */
static void
assert_shows (SlWindow *window, const char *art)
{
  SlEasel *easel = get_easel (window);
  const SlBuild *build = sl_document_get_build (sl_window_get_document (window));
  const SlScreen *screen = sl_easel_get_screen (easel);

  sl_assert_art (sl_easel_get_frame (easel), screen, art);
  g_assert_true (g_bytes_equal (sl_frame_render (sl_easel_get_frame (easel), screen),
                                sl_memory_get_picture (build->memory, screen,
                                                       sl_built_page_get_address (sl_build_find_page (
                                                           build, sl_easel_get_page (easel)->id)) +
                                                           sl_easel_get_frame_position (easel))));
}

static void
test_tools (gconstpointer kit)
{
  SlWindow *window = open_studio (kit, "<page id='a'/>");

  sl_user_click (window, "Rectangle (R)");
  sl_user_drag (at (window, 0, 0), at (window, 4, 3));
  sl_user_press ("p");
  sl_user_drag (at (window, 6, 0), at (window, 6, 3));
  assert_shows (window, "#####.#. #...#.#. #...#.#. #####.#.");

  sl_user_press ("f");
  sl_user_click_at (at (window, 2, 2), GDK_BUTTON_PRIMARY);
  sl_user_press ("e");
  sl_user_drag (at (window, 0, 1), at (window, 7, 1));
  assert_shows (window, "#####.#. ........ #####.#. #####.#.");

  sl_user_press ("m");
  sl_user_drag (at (window, 3, 2), at (window, 7, 4));
  sl_user_drag (at (window, 4, 3), at (window, 5, 2));
  assert_shows (window, "#####.#. ....##.# ###.##.# ###.....");
  sl_user_press ("Down ctrl+z ctrl+z ctrl+z");
  assert_shows (window, "#####.#. #####.#. #####.#. #####.#.");

  sl_user_press ("p");
  sl_user_hold_and_move (at (window, 7, 0), at (window, 7, 3));
  sl_user_do ("key Escape mouseup 1");
  assert_shows (window, "#####.#.");
  sl_user_close_all ();
}

static void
test_layers (void)
{
  SlWindow *window = open_studio (
      "dev-kit-8",
      "<page id='a'><frame><rectangle x='2' y='2' width='9' height='9'/></frame></page><page id='b'/>");
  SlPoint corner = at (window, 10, 10);
  int half = (at (window, 1, 0).x - at (window, 0, 0).x) / 2;

  sl_user_drag (at (window, 6, 6), at (window, 5, 5));
  sl_user_press ("Right Down");
  sl_user_drag ((SlPoint){ corner.x + half, corner.y + half },
                (SlPoint){ at (window, 3, 0).x + half, at (window, 0, 2).y + half });
  sl_user_click (window, "To the Top Edge");
  assert_shows (window, "..##. .....");

  sl_user_press ("ctrl+c ctrl+v Right");
  sl_user_click (window, "Invert");
  assert_shows (window, "..#.# .....");
  sl_user_click (window, "Lower the Layer");
  assert_shows (window, "..### .....");
  sl_user_click (window, "Delete the Layer");

  sl_user_click_at (at (window, 2, 0), GDK_BUTTON_PRIMARY);
  sl_user_click (window, "Share…");
  sl_user_click (sl_user_find_window ("Share the Layer"), "All Pages");
  sl_user_press ("alt+s");
  sl_user_find (sl_user_find_window ("• pages"), "Shared: a change shows on 2 pages");
  sl_user_click (window, "To the Left Edge");
  sl_assert_art (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "b"), 0), &sl_screens[0],
                 "##..");
  sl_user_click (window, "Hide the Layer");
  assert_shows (window, "....");
  sl_user_close_all ();
}

static void
test_text_icon_and_colour (void)
{
  SlWindow *window = open_studio ("dev-kit-7", "<page id='a'/>");

  sl_user_press ("t");
  sl_user_click_at (at (window, 0, 4), GDK_BUTTON_PRIMARY);
  sl_user_type ("T");
  assert_shows (window, "#####. ..#...");
  sl_user_click_at (sl_user_locate (sl_user_find_type (sl_user_find_type (window, SL_TYPE_LAYER_INSPECTOR),
                                                       SL_TYPE_INK_BUTTON)),
                    GDK_BUTTON_PRIMARY);
  sl_user_click (window, "Red");
  g_assert_cmphex (
      sl_test_pixel (sl_easel_get_frame (get_easel (window)), &sl_screens[SL_SCREEN_64X48], 0, 0), ==,
      0xFF0000);

  sl_user_click (window, "Pick a Colour (I)");
  sl_user_click_at (at (window, 1, 0), GDK_BUTTON_PRIMARY);
  sl_user_press ("Down Down Down space");
  g_assert_cmphex (
      sl_test_pixel (sl_easel_get_frame (get_easel (window)), &sl_screens[SL_SCREEN_64X48], 1, 3), ==,
      0xFF0000);

  sl_user_click (window, "Add");
  sl_user_click (window, "Icon");
  sl_user_find (window, "Fast Forward");
  sl_user_type ("standby\n");
  g_assert_cmpstr (sl_easel_get_layer (get_easel (window))->icon, ==, "power");
  sl_user_close_all ();
}

static void
test_timeline (void)
{
  SlWindow *window =
      open_studio ("dev-kit-8", "<page id='a'><frame><line width='1' height='1'/></frame></page>");
  SlEasel *easel = get_easel (window);

  sl_user_click_at (at (window, 0, 0), GDK_BUTTON_PRIMARY);
  sl_user_press ("n Right n Right");
  sl_user_find (window, "600 ms · 3 addresses from 0001 · download 1 s");
  sl_user_drag (sl_user_locate (sl_user_find (window, "3 · 200 ms")),
                sl_user_locate (sl_user_find (window, "1 · 200 ms")));
  SL_AWAIT (sl_easel_get_frame_position (easel) == 0);
  assert_shows (window, "..#");

  sl_user_do ("keydown shift");
  sl_user_click (window, "2 · 200 ms");
  sl_user_do ("keyup shift");
  sl_user_click (window, "Duration of the Selected Frames");
  sl_user_press ("ctrl+a");
  sl_user_type ("50\n");
  sl_user_click (window, "Back and Forth");
  sl_user_find (window, "350 ms · *");

  sl_user_click (window, "Play");
  SL_AWAIT (sl_easel_get_frame_position (easel) == 2);
  SL_AWAIT (sl_easel_get_frame_position (easel) == 0);
  sl_user_click (window, "Pause");
  sl_user_close_all ();
}

static void
test_files (void)
{
  SlWindow *window = open_studio ("dev-kit-8", "<page id='a'/>");
  SlEasel *easel = get_easel (window);
  g_autoptr (GdkTexture) texture =
      gdk_texture_new_from_filename (sl_test_write_picture ("large.png", 300, 300, 1), NULL);

  gdk_clipboard_set_texture (gtk_widget_get_clipboard (GTK_WIDGET (window)), texture);
  sl_user_press ("ctrl+v");
  SL_AWAIT (sl_easel_get_layer (easel) != NULL);
  g_assert_cmpint (sl_easel_get_layer (easel)->fit, ==, SL_FIT_CONTAIN);

  sl_user_press ("n");
  sl_user_click (window, "Frames");
  sl_user_click (window, "Export as a GIF…");
  sl_user_choose_file ("Export as a GIF", sl_test_path ("out.gif"));
  sl_user_find (sl_user_find_window ("• pages"), "Wrote out.gif");
  sl_user_click (window, "Animate");
  sl_user_click (window, "Import a GIF, Sequence or Video…");
  sl_user_choose_file ("Import Frames", sl_test_path ("out.gif"));
  SL_AWAIT (sl_easel_get_page (easel)->frames->len == 4);

  sl_user_click (sl_user_find_window ("• pages"), "Invert");
  sl_user_click (window, "Use These Settings in All Frames");
  g_assert_true (sl_frame_get_layer (sl_page_get_frame (sl_easel_get_page (easel), 3), 0)->is_inverted);
  sl_user_close_all ();
}

static void
test_many_lines_do_not_stretch_the_window (void)
{
  g_autoptr (GString) lines = g_string_new (NULL);
  g_autofree char *pages = NULL;
  SlWindow *window;

  for (guint i = 0; i < 50; i++)
    g_string_append (lines, "line&#10;");
  pages = g_strdup_printf ("<page id='a' name='%s'><frame><text>%s</text></frame></page>", lines->str,
                           lines->str);
  window = open_studio ("dev-kit-8", pages);
  sl_user_find (window, "*does not fit on the screen*");
  sl_assert_fits_small_screen (GTK_WINDOW (window));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_data_func ("/studio/tools/oled", "dev-kit-8", test_tools);
  g_test_add_data_func ("/studio/tools/lcd", "c1603h", test_tools);
  g_test_add_data_func ("/studio/tools/colour", "eng-kit-7-ff", test_tools);
  g_test_add_func ("/studio/layers", test_layers);
  g_test_add_func ("/studio/text-icon-and-colour", test_text_icon_and_colour);
  g_test_add_func ("/studio/timeline", test_timeline);
  g_test_add_func ("/studio/files", test_files);
  g_test_add_func ("/studio/many-lines-do-not-stretch-the-window", test_many_lines_do_not_stretch_the_window);
  return g_test_run ();
}
