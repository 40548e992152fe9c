/* Effects and transitions, set with real pointer and key events. */
#include "project/render/sl-render.h"
#include "tests/support/sl-user.h"
#include "widgets/inspector/sl-transition-editor.h"
#include "widgets/picture/sl-effect-editor.h"
#include "widgets/picture/sl-layer-list.h"

#define BODY ((SlPoint){ 40, 60 })
#define BOX(more) "<rectangle x='0' y='0' width='4' height='4' " more "/>"

static SlEasel *
get_easel (SlWindow *window)
{
  return sl_document_get_easel (sl_window_get_document (window));
}

static SlWindow *
open_studio (const char *kit, const char *pages)
{
  SlWindow *window = sl_user_open_pages (kit, pages);

  sl_user_double_click_at (sl_user_locate_on_page (window, "a", BODY));
  sl_user_click (sl_user_find_type (window, SL_TYPE_LAYER_LIST), "Rectangle");
  return window;
}

/* The number field beside or under that caption. */
static GtkEditable *
find_number (GtkWidget *root, const char *caption)
{
  GtkWidget *label = sl_user_find (root, caption);
  GtkWidget *row = gtk_widget_get_ancestor (label, ADW_TYPE_ACTION_ROW);

  return GTK_EDITABLE (sl_user_find_type (row != NULL ? row : gtk_widget_get_parent (label), GTK_TYPE_TEXT));
}

static void
replace_number (GtkEditable *number, const char *before, const char *after)
{
  g_assert_cmpstr (gtk_editable_get_text (number), ==, before);
  sl_user_click_widget (GTK_WIDGET (number));
  sl_user_press ("ctrl+a");
  sl_user_type (after);
}

static void
choose (GtkWidget *root, const char *before, const char *after)
{
  sl_user_click (root, before);
  sl_user_click (sl_user_find_type (root, GTK_TYPE_POPOVER), after);
}

static gboolean
shows_corner (SlEasel *easel)
{
  g_autoptr (SlFrame) scene = sl_easel_dup_scene (easel);

  return sl_test_pixel (scene, sl_easel_get_screen (easel), 0, 0) != SL_RGB_BLACK;
}

static void
test_effect (void)
{
  SlWindow *window = open_studio ("dev-kit-8", "<page id='a'><frame>" BOX ("") "</frame></page>");
  GtkWidget *editor = sl_user_find_type (window, SL_TYPE_EFFECT_EDITOR);
  SlEasel *easel = get_easel (window);
  g_autofree char *xml = NULL;

  sl_user_click (window, "Animate");
  sl_user_click (window, "Blink");
  SL_AWAIT (!shows_corner (easel));
  SL_AWAIT (shows_corner (easel));
  sl_user_click (window, "Pause");
  g_assert_true (shows_corner (easel));
  g_assert_cmpuint (sl_easel_get_page (easel)->frames->len, ==, 1);
  sl_user_find (window, "1 · for ever");
  sl_user_find (window, "1 s over and over · 2 addresses from 0001*");

  choose (editor, "Blink", "Scroll");
  sl_user_find (editor, "This frame plays for ever, and takes 25 addresses");
  g_assert_cmpint (sl_easel_get_layer (easel)->effect_steps, ==, 0);
  replace_number (find_number (editor, "Pixels a Step"), "4", "10\n");
  replace_number (find_number (editor, "Step Time in ms"), "100", "0.2 s\n");
  sl_user_find (window, "2 s over and over · 10 addresses from 0001*");
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  choose (editor, "Scroll", "None");
  sl_user_find (window, "1 · stays");
  xml = sl_test_dup_xml (sl_user_get_project (window));
  sl_assert_contains (xml, "<switchloom version=\"1\"");
  sl_user_close_all ();
}

static void
test_timeline (void)
{
  SlWindow *window = open_studio (
      "dev-kit-8",
      "<page id='a'><frame ms='600'>" BOX (
          "effect='blink' effect-ms='200'") "</frame>"
                                            "<frame ms='200'/><frame>" BOX (
                                                "effect='blink' effect-ms='200'") "</frame></page>");
  SlEasel *easel = get_easel (window);

  sl_user_find (window, "1 · 600 ms");
  sl_user_find (window, "2 · 200 ms");
  sl_user_find (window, "3 · for ever");
  sl_user_find (window, "800 ms, then 400 ms over and over · 6 addresses*");
  sl_user_find (window, "This frame plays for its duration, and takes 3 addresses");

  sl_user_click (window, "Play");
  SL_AWAIT (sl_easel_get_frame_position (easel) == 2 && !shows_corner (easel));
  SL_AWAIT (shows_corner (easel));
  g_assert_cmpuint (sl_easel_get_frame_position (easel), ==, 2);
  sl_user_close_all ();
}

#define TWO_PAGES(press)                                                                                     \
  "<page id='a' x='0' y='0'><frame>" BOX ("") "</frame><link on='" press "' to='b'/></page>"                 \
                                              "<page id='b' x='320' y='0'/>"

static GtkWidget *
select_link (SlWindow *window)
{
  sl_user_click (window, "Back to the Graph");
  sl_user_press ("l");
  return sl_user_find_type (window, SL_TYPE_TRANSITION_EDITOR);
}

static const SlBuiltPage *
find_transition (SlWindow *window)
{
  return sl_build_find_page (sl_document_get_build (sl_window_get_document (window)),
                             g_intern_string ("a:top"));
}

static void
test_transition (void)
{
  SlWindow *window = open_studio ("dev-kit-8", TWO_PAGES ("top"));
  GtkWidget *editor;

  sl_user_click (window, "Animate");
  sl_user_click (window, "Slide");
  SL_AWAIT (find_transition (window) != NULL);
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 2);

  editor = select_link (window);
  choose (editor, "Left", "Up");
  replace_number (find_number (editor, "Steps"), "4", "6\n");
  sl_user_find (editor, "0.3 s in all");
  g_assert_cmpuint (find_transition (window)->n_addresses, ==, 6);
  g_assert_cmpint (
      sl_page_get_link (sl_test_page (sl_user_get_project (window), "a"), 0)->transition.direction, ==,
      SL_DIRECTION_UP);
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  choose (editor, "Slide", "None");
  g_assert_null (find_transition (window));
  sl_user_click (window, "Undo*");
  g_assert_cmpuint (find_transition (window)->n_addresses, ==, 6);
  sl_user_close_all ();
}

static void
test_without_timers (void)
{
  SlWindow *window = open_studio ("c1603h", TWO_PAGES ("press"));
  GtkWidget *editor = sl_user_find_type (window, SL_TYPE_EFFECT_EDITOR);

  sl_user_find (editor, "* has no timers, so it cannot play an effect*");
  g_assert_false (gtk_widget_is_sensitive (sl_user_find (editor, "None")));
  editor = select_link (window);
  g_assert_false (gtk_widget_is_sensitive (sl_user_find (editor, "* has no timers*")));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/animation/effect", test_effect);
  g_test_add_func ("/animation/timeline", test_timeline);
  g_test_add_func ("/animation/transition", test_transition);
  g_test_add_func ("/animation/without-timers", test_without_timers);
  return g_test_run ();
}
