/* Editing several pages or layers together, with real pointer and key events. */
#include "tests/support/sl-user.h"
#include "widgets/inspector/sl-pages-inspector.h"
#include "widgets/picture/sl-ink-button.h"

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

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/many/pages", test_pages);
  return g_test_run ();
}
