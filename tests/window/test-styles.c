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

  sl_user_double_click_at (sl_user_locate_on_page (window, "main", (SlPoint){ 40, 12 }));
  return window;
}

static SlWindow *
open_pane (const char *body)
{
  SlWindow *window = open_menu (body);

  sl_user_click (window, "Style");
  return window;
}

static const SlStyle *
get_style (SlWindow *window)
{
  const SlProject *project = sl_user_get_project (window);

  return sl_project_find_style (project, sl_test_page (project, "main")->part->style);
}

static void
run_command (SlWindow *window, const char *command)
{
  sl_user_click (window, "Style Menu");
  sl_user_click (window, command);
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
assert_every_text_is_in (SlWindow *window, const char *font)
{
  const SlBuild *build = sl_document_get_build (sl_window_get_document (window));
  guint n_texts = 0;

  for (const SlBuiltPage *built = build->pages; built < build->pages + build->n_pages; built++)
    for (guint i = 0; i < sl_page_get_frame (built->page, 0)->layers->len; i++)
      {
        const SlLayer *layer = sl_frame_get_layer (sl_page_get_frame (built->page, 0), i);

        if (layer->type != SL_LAYER_TEXT)
          continue;
        g_assert_cmpstr (layer->font, ==, font);
        n_texts++;
      }
  g_assert_cmpuint (n_texts, >, 100);
}

/* From the graph, in five gestures. */
static void
test_font (void)
{
  g_autofree char *menu =
      sl_test_repeat ("<menu id='main' label='Pump'>",
                      "<item id='a#' label='Zone #' icon='fan'><item id='b#' label='Setup'>"
                      "<item id='c#' label='Speed'><value min='0' max='2' step='1'/></item></item></item>",
                      10, "</menu>");
  SlWindow *window = open_menu (menu);
  const SlProject *before = sl_user_get_project (window);

  sl_user_click (window, "Style");
  sl_user_click (window, "Terminus");
  sl_user_type ("DejaVu Serif");
  sl_user_press ("Return");
  assert_every_text_is_in (window, "DejaVu Serif");
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  sl_user_press ("ctrl+z");
  assert_every_text_is_in (window, "Terminus");
  g_assert_true (sl_user_get_project (window) == before);
  sl_user_close_all ();
}

static void
test_gallery (void)
{
  SlWindow *window = open_pane (MENU);

  sl_user_click (window, "Accent Colour");
  sl_user_click (window, "Red");
  g_assert_cmphex (get_pixel (window, "main.run", 50, 13), ==, 0xFF0000);
  sl_user_click (window, "Large Icon");
  g_assert_cmpstr (get_style (window)->id, ==, "large");
  g_assert_cmphex (get_pixel (window, "main.run", 30, 15), ==, 0xFF0000);

  sl_user_click (window, "Keep my font and colours");
  sl_user_click (window, "Carousel");
  g_assert_cmphex (get_style (window)->inks.accent, ==, 0x1C71D8);
  sl_user_press ("ctrl+z");
  SL_AWAIT (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (sl_user_find (window, "Large Icon"))));
  sl_user_close_all ();
}

static void
test_commands (void)
{
  SlWindow *window = open_pane ("<style id='list' size='16'/>" MENU);
  SlWindow *other;

  run_command (window, "Duplicate");
  run_command (window, "Rename…");
  sl_user_type ("large\n");
  g_assert_cmpstr (get_style (window)->id, ==, "list-2");
  sl_user_press ("ctrl+a");
  sl_user_type ("brand\n");
  g_assert_cmpstr (get_style (window)->id, ==, "brand");
  run_command (window, "Copy");
  run_command (window, "Reset");
  g_assert_cmpint (get_style (window)->size, ==, 12);
  run_command (window, "Delete");
  g_assert_cmpstr (get_style (window)->id, ==, "list");

  other = open_pane (MENU);
  run_command (other, "Paste");
  SL_AWAIT (g_str_equal (get_style (other)->id, "brand"));
  g_assert_cmpint (get_style (other)->size, ==, 16);

  run_command (other, "Import From Project…");
  sl_user_choose_file ("Import Styles",
                       sl_test_write ("night.switchloom",
                                      "<switchloom version='2' kit='dev-kit-8'>"
                                      "<style id='night' base='large' size='14'/></switchloom>"));
  sl_user_click (sl_user_find_window ("• styled"), "night");
  g_assert_cmpstr (get_style (other)->base, ==, "large");
  sl_user_close_all ();
}

static void
test_template (void)
{
  SlWindow *window = open_pane (MENU);

  sl_user_click (window, "Edit Templates");
  sl_user_find (window, "As it shows in “Pump”");
  sl_user_press ("r");
  sl_user_drag (at (window, 60, 1), at (window, 62, 3));
  g_assert_cmphex (get_pixel (window, "main.run", 60, 1), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.reset", 62, 3), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.speed.25", 62, 3), ==, SL_RGB_BLACK);
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  /* After "Itself", a rectangle is offered only "The Title" and then "That It Opens". */
  sl_user_click (window, "Itself");
  sl_user_press ("Down Down Return");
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
  sl_user_find (window, "Edit Templates");
  sl_user_close_all ();
}

static void
test_inks (void)
{
  SlWindow *window = open_pane ("<style id='list' background='#FFFFFF' accent='#FF0000'/>" MENU);

  sl_user_click (window, "Edit Templates");
  sl_user_click (window, "Colour");
  sl_user_click (window, "Accent");
  sl_user_press ("p");
  sl_user_drag (at (window, 50, 5), at (window, 56, 5));
  sl_user_press ("e");
  sl_user_drag (at (window, 53, 3), at (window, 53, 7));
  g_assert_cmphex (get_pixel (window, "main.run", 52, 5), ==, 0xFF0000);
  g_assert_cmphex (get_pixel (window, "main.run", 53, 5), ==, SL_RGB_WHITE);
  g_assert_cmphex (get_pixel (window, "main.run", 53, 4), ==, SL_RGB_WHITE);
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
  sl_user_find (window, "Style");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/styles/font", test_font);
  g_test_add_func ("/styles/gallery", test_gallery);
  g_test_add_func ("/styles/commands", test_commands);
  g_test_add_func ("/styles/inks", test_inks);
  g_test_add_func ("/styles/template", test_template);
  g_test_add_func ("/styles/drawing", test_drawing);
  return g_test_run ();
}
