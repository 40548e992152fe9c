/* Editing several pages or layers together, with real pointer and key events. */
#include "tests/support/sl-user.h"
#include "widgets/inspector/sl-pages-inspector.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-layer-inspector.h"
#include "widgets/picture/sl-layer-list.h"
#include "widgets/picture/sl-picture-canvas.h"

#define BODY ((SlPoint){ 40, 60 })

static const SlLayer *
get_layer (SlWindow *window, const char *id, guint position)
{
  return sl_frame_get_layer (sl_page_get_frame (sl_test_page (sl_user_get_project (window), id), 0),
                             position);
}

static void
select_two (SlWindow *window)
{
  sl_user_click_at (sl_user_locate_on_page (window, "a", BODY), GDK_BUTTON_PRIMARY);
  sl_user_do ("keydown shift");
  sl_user_click_at (sl_user_locate_on_page (window, "b", BODY), GDK_BUTTON_PRIMARY);
  sl_user_do ("keyup shift");
  sl_user_find (window, "2 Selected");
}

/* The number field beside or under that caption must say that it is mixed. */
static void
replace_mixed (GtkWidget *root, const char *caption, const char *text)
{
  GtkWidget *label = sl_user_find (root, caption);
  GtkWidget *row = gtk_widget_get_ancestor (label, ADW_TYPE_ACTION_ROW);
  GtkWidget *spin =
      sl_user_find_type (row != NULL ? row : gtk_widget_get_parent (label), GTK_TYPE_SPIN_BUTTON);

  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (spin)), ==, "Mixed");
  sl_user_click_widget (sl_user_find_type (spin, GTK_TYPE_TEXT));
  sl_user_press ("ctrl+a");
  sl_user_type (text);
  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (spin)), !=, "Mixed");
}

static void
test_pages (void)
{
  SlWindow *window = sl_user_open_pages (
      "dev-kit-7",
      "<page id='a' x='0' y='0'><frame ms='500'><text x='0' y='0' size='16'>A</text></frame></page>"
      "<page id='b' x='256' y='0'><frame><text x='0' y='0' font='Fixed' bold='true'>B</text></frame></page>"
      "<page id='c' x='0' y='256'><frame><text x='0' y='0' font='Fixed'>C</text></frame></page>");
  GtkWidget *pages;

  select_two (window);
  pages = sl_user_find_type (window, SL_TYPE_PAGES_INSPECTOR);
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  sl_user_click (pages, "Mixed");
  sl_user_type ("Terminus");
  sl_user_click (sl_user_find_type (pages, GTK_TYPE_POPOVER), "Terminus");
  g_assert_cmpstr (get_layer (window, "b", 0)->font, ==, "Terminus");
  g_assert_cmpstr (get_layer (window, "c", 0)->font, ==, "Fixed");

  /* The number is the one that the first page has. */
  replace_mixed (pages, "Size", "16\n");
  g_assert_cmpint (get_layer (window, "b", 0)->size, ==, 16);
  sl_user_click (pages, "Bold");
  g_assert_true (get_layer (window, "a", 0)->is_bold && get_layer (window, "b", 0)->is_bold);
  replace_mixed (pages, "Duration", "2 s\n");
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "b"), 0)->duration_ms, ==,
                    2000);

  sl_user_click_widget (sl_user_find_type (pages, SL_TYPE_INK_BUTTON));
  sl_user_click (pages, "Red");
  g_assert_cmphex (get_layer (window, "a", 0)->ink, ==, 0xFF0000);
  g_assert_cmphex (get_layer (window, "b", 0)->ink, ==, 0xFF0000);

  sl_user_click (window, "Undo*");
  g_assert_cmphex (get_layer (window, "a", 0)->ink, ==, SL_INK_FOREGROUND);
  g_assert_cmphex (get_layer (window, "b", 0)->ink, ==, SL_INK_FOREGROUND);
  g_assert_true (get_layer (window, "a", 0)->is_bold);
  sl_user_close_all ();
}

static void
test_backlight (void)
{
  SlWindow *window = sl_user_open_pages ("c1603h", "<page id='a' x='0' y='0' led-on='C3' led-off='C3'/>"
                                                   "<page id='b' x='256' y='0' led-on='33' led-off='33'/>");
  GtkWidget *pages;
  GtkWindow *dialog;

  select_two (window);
  pages = sl_user_find_type (window, SL_TYPE_PAGES_INSPECTOR);
  sl_user_find (pages, "Mixed");
  sl_user_click (pages, "Backlight");
  dialog = sl_user_find_window ("Backlight Colour");
  sl_user_click (dialog, "Select");
  SL_AWAIT (sl_test_page (sl_user_get_project (window), "b")->led_on == 0xC3);
  g_assert_cmphex (sl_test_page (sl_user_get_project (window), "b")->led_off, ==, 0xC3);
  sl_user_close_all ();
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

static void
click_holding (const char *key, SlPoint point)
{
  sl_user_do ("keydown %s", key);
  sl_user_click_at (point, GDK_BUTTON_PRIMARY);
  sl_user_do ("keyup %s", key);
}

/* "X,Y" of each layer, with a star if it is chosen. */
static void
assert_layers (SlWindow *window, const char *expected)
{
  SlEasel *easel = sl_document_get_easel (sl_window_get_document (window));
  const SlFrame *frame = sl_page_get_frame (sl_test_page (sl_user_get_project (window), "a"), 0);
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < frame->layers->len; i++)
    g_string_append_printf (seen, "%s%d,%d%s", i > 0 ? " " : "", sl_frame_get_layer (frame, i)->x,
                            sl_frame_get_layer (frame, i)->y, sl_easel_is_layer_chosen (easel, i) ? "*" : "");
  g_assert_cmpstr (seen->str, ==, expected);
}

static SlWindow *
open_three_layers (void)
{
  SlWindow *window = sl_user_open_pages (
      "dev-kit-8", "<shared name='Logo'><ellipse x='30' y='20' width='12' height='12'/></shared>"
                   "<page id='a' x='0' y='0'><frame><rectangle x='2' y='2' width='12' height='12'/>"
                   "<use shared='Logo'/><text x='60' y='40'>Hello</text></frame></page>"
                   "<page id='b' x='256' y='0'><frame><use shared='Logo'/></frame></page>");

  sl_user_double_click_at (sl_user_locate_on_page (window, "a", BODY));
  sl_user_find (window, "Back to the Graph");
  return window;
}

static void
test_layers_on_the_canvas (void)
{
  SlWindow *window = open_three_layers ();

  sl_user_click_at (at (window, 36, 26), GDK_BUTTON_PRIMARY);
  click_holding ("shift", at (window, 8, 8));
  click_holding ("ctrl", at (window, 70, 46));
  sl_user_find (window, "3 Layers");
  click_holding ("ctrl", at (window, 70, 46));
  assert_layers (window, "2,2* 30,20* 60,40");

  sl_user_drag (at (window, 36, 26), at (window, 40, 29));
  sl_user_press ("Right");
  assert_layers (window, "7,5* 35,23* 60,40");
  g_assert_cmpint (get_layer (window, "b", 0)->x, ==, 35);
  sl_user_press ("ctrl+z ctrl+z");
  assert_layers (window, "2,2* 30,20* 60,40");

  sl_user_click_at (at (window, 8, 8), GDK_BUTTON_PRIMARY);
  assert_layers (window, "2,2* 30,20 60,40");
  sl_user_close_all ();
}

static void
test_layers_in_the_list (void)
{
  SlWindow *window = open_three_layers ();
  GtkWidget *list = sl_user_find_type (window, SL_TYPE_LAYER_LIST);
  GtkWidget *inspector = sl_user_find_type (window, SL_TYPE_LAYER_INSPECTOR);

  sl_user_click (list, "Hello");
  sl_user_press ("shift+Down");
  assert_layers (window, "2,2 30,20* 60,40*");
  click_holding ("shift", sl_user_locate (sl_user_find (list, "Rectangle")));
  assert_layers (window, "2,2* 30,20* 60,40*");
  click_holding ("ctrl", sl_user_locate (sl_user_find (list, "Logo")));
  assert_layers (window, "2,2* 30,20 60,40*");
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  replace_mixed (inspector, "Y", "9\n");
  sl_user_click (inspector, "Invert");
  assert_layers (window, "2,9* 30,20 60,9*");
  g_assert_true (get_layer (window, "a", 0)->is_inverted && get_layer (window, "a", 2)->is_inverted);
  g_assert_false (get_layer (window, "a", 1)->is_inverted);

  sl_user_press ("Escape Delete");
  assert_layers (window, "30,20");
  sl_user_press ("ctrl+z");
  assert_layers (window, "2,9 30,20 60,9");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/many/pages", test_pages);
  g_test_add_func ("/many/backlight", test_backlight);
  g_test_add_func ("/many/layers-on-the-canvas", test_layers_on_the_canvas);
  g_test_add_func ("/many/layers-in-the-list", test_layers_in_the_list);
  return g_test_run ();
}
