/* Styles, their templates and the drawings inside parts, used with real pointer and key events. */
#include "project/parts/menu/sl-menu.h"
#include "project/render/sl-render.h"
#include "tests/support/sl-user.h"
#include "widgets/picture/sl-picture-canvas.h"

#define MENU                                                                                                 \
  "<menu id='main' label='Pump' display='1'><item id='run' label='Run' icon='play'/>"                        \
  "<item id='speed' label='Speed'><value min='0' max='100' step='25' unit='%'/></item>"                      \
  "<item id='setup' label='Setup'><item id='reset' label='Reset'/></item></menu>"

static SlEasel *
get_easel (SlWindow *window)
{
  return sl_document_get_easel (sl_window_get_document (window));
}

static SlWindow *
open_menu (const char *body)
{
  g_autofree char *text = g_strdup_printf ("<switchloom version='2' kit='cl04r'>%s</switchloom>", body);
  g_autofree char *name = g_strdup_printf ("%08x/styled.switchloom", g_random_int ());
  SlWindow *window = sl_user_open (sl_test_write (name, text));

  sl_document_select (sl_window_get_document (window), g_intern_string ("main"));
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

static const SlFrame *
get_built_frame (SlWindow *window, const char *id)
{
  const SlBuild *build = sl_document_get_build (sl_window_get_document (window));

  return sl_page_get_frame (sl_build_find_page (build, g_intern_string (id))->page, 0);
}

static SlRgb
get_pixel (SlWindow *window, const char *id, int x, int y)
{
  return sl_test_pixel (get_built_frame (window, id), &sl_screens[SL_SCREEN_64X48], x, y);
}

static void
test_template (void)
{
  SlWindow *window = open_menu (MENU);

  g_assert_true (sl_easel_open_template (get_easel (window), &sl_screens[SL_SCREEN_64X48], SL_TEMPLATE_ITEM));
  sl_user_find (window, "As it shows in “Pump”");
  sl_user_press ("r");
  sl_user_drag (at (window, 60, 1), at (window, 62, 3));
  g_assert_cmphex (get_pixel (window, "main.run", 60, 1), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.reset", 62, 3), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.speed.25", 62, 3), ==, SL_RGB_BLACK);
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  /* After "Itself", a rectangle is offered "That It Opens". */
  sl_user_click (window, "Itself");
  sl_user_press ("Down Return");
  g_assert_cmphex (get_pixel (window, "main.run", 60, 1), ==, SL_RGB_BLACK);
  g_assert_cmphex (get_pixel (window, "main.setup", 60, 1), ==, SL_RGB_WHITE);

  sl_user_click (window, "Template");
  sl_user_press ("Down Down Return");
  g_assert_cmpint (sl_easel_get_subject (get_easel (window))->role, ==, SL_TEMPLATE_CHOICE);
  sl_user_find (window, "An example, since no page of “Pump” uses it");

  sl_user_press ("ctrl+z ctrl+z");
  g_assert_cmphex (get_pixel (window, "main.setup", 60, 1), ==, SL_RGB_BLACK);
  sl_user_click (window, "Back");
  g_assert_null (sl_easel_get_page (get_easel (window)));
  sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  sl_user_close_all ();
}

static const SlFrame *
get_first_drawing (SlWindow *window)
{
  return sl_menu_get_item (sl_page_get_menu (sl_project_get_page (sl_user_get_project (window), 0)), 0)
      ->drawing;
}

static void
test_drawing (void)
{
  SlWindow *window = open_menu (MENU);
  const SlScreen *screen = &sl_screens[SL_SCREEN_64X48];
  g_autoptr (SlFrame) scene = NULL;

  g_assert_false (sl_easel_open_drawing (get_easel (window), g_intern_string ("main.setup.back")));
  g_assert_true (sl_easel_open_drawing (get_easel (window), g_intern_string ("main.run")));
  sl_user_find (window, "Back");
  g_assert_null (get_first_drawing (window));

  sl_user_press ("p");
  sl_user_drag (at (window, 60, 1), at (window, 62, 1));
  g_assert_cmphex (get_pixel (window, "main.run", 61, 1), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.speed", 61, 1), ==, SL_RGB_BLACK);
  scene = sl_easel_dup_scene (get_easel (window));
  g_assert_true (g_bytes_equal (sl_frame_render (scene, screen),
                                sl_frame_render (get_built_frame (window, "main.run"), screen)));

  sl_user_click (window, "Delete the Layer");
  g_assert_null (get_first_drawing (window));
  sl_user_press ("ctrl+z v Escape");
  g_assert_nonnull (get_first_drawing (window));
  sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/styles/template", test_template);
  g_test_add_func ("/styles/drawing", test_drawing);
  return g_test_run ();
}
