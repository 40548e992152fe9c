/* Find and replace, used with real pointer and key events. */
#include "project/parts/menu/sl-menu.h"
#include "tests/support/sl-user.h"

#define PAGES                                                                                                \
  "<style id='own' base='list'><template role='item' screen='rocker'>"                                       \
  "<text x='0' y='0' slot='label'>Label</text><text x='0' y='40'>pump inc</text></template></style>"         \
  "<page id='a' name='Pump &amp; Tank' x='0' y='0'><frame ms='100'/><frame>"                                 \
  "<text x='0' y='0'>Ready</text><text x='0' y='20'>pump on</text></frame></page>"                           \
  "<menu id='main' label='Main' style='own' x='320' y='0'>"                                                  \
  "<item id='run' label='Run pump'><text x='0' y='30'>A pump</text></item></menu>"                           \
  "<note id='n' x='0' y='256'>Prime the pump</note>"

static GtkWindow *
search (const char *text)
{
  GtkWindow *dialog;

  sl_user_press ("ctrl+h");
  dialog = sl_user_find_window ("Find and Replace");
  sl_user_type (text);
  return dialog;
}

static const char *
get_text_on_a (SlWindow *window)
{
  return sl_frame_get_layer (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "a"), 1), 1)
      ->text;
}

static const char *
get_label (SlWindow *window)
{
  return sl_menu_get_item (sl_page_get_menu (sl_test_page (sl_user_get_project (window), "main")), 0)->label;
}

static void
test_matches_lead_there (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  SlDocument *document = sl_window_get_document (window);
  SlEasel *easel = sl_document_get_easel (document);
  GtkWindow *dialog = search ("pump");

  sl_user_find (dialog, "6 matches");
  sl_user_find (dialog, "Pump & Tank");
  sl_assert_fits_small_screen (dialog);

  sl_user_click (dialog, "pump on");
  sl_user_find (window, "Back to the Graph");
  g_assert_cmpuint (sl_easel_get_frame_position (easel), ==, 1);
  g_assert_cmpstr (sl_easel_get_layer (easel)->text, ==, "pump on");

  sl_user_click (dialog, "Label of main.run");
  g_assert_cmpstr (sl_document_get_selected_page (document)->id, ==, "main");
  sl_user_click (dialog, "Drawing of main.run");
  g_assert_cmpstr (sl_easel_get_layer (easel)->text, ==, "A pump");
  sl_user_click (dialog, "pump inc");
  g_assert_cmpstr (sl_easel_get_layer (easel)->text, ==, "pump inc");
  sl_user_press ("alt+f Return");
  g_assert_cmpstr (sl_document_get_selected_note (document)->id, ==, "n");

  sl_user_click (dialog, "Match Case");
  sl_user_find (dialog, "5 matches");
  sl_user_close_all ();
}

static void
test_replace (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  GtkWindow *dialog = search ("pump");

  /* The replacement holds what is looked for, and must not be taken for the next match. */
  sl_user_press ("Tab");
  sl_user_type ("pumps\n\n");
  g_assert_cmpstr (sl_test_page (sl_user_get_project (window), "a")->name, ==, "pumps & Tank");
  g_assert_cmpstr (get_text_on_a (window), ==, "pumps on");
  g_assert_cmpstr (get_label (window), ==, "Run pump");

  sl_user_press ("ctrl+a");
  sl_user_type ("fan");
  sl_user_click (dialog, "Replace All");
  sl_user_find (dialog, "6 replaced");
  g_assert_cmpstr (get_text_on_a (window), ==, "fans on");
  g_assert_cmpstr (get_label (window), ==, "Run fan");

  sl_user_press ("Escape");
  sl_user_click (sl_user_find_window ("• pages"), "Undo*");
  g_assert_cmpstr (get_text_on_a (window), ==, "pumps on");
  g_assert_cmpstr (get_label (window), ==, "Run pump");

  sl_user_press ("ctrl+h");
  sl_user_find (sl_user_find_window ("Find and Replace"), "6 matches");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/replace/matches-lead-there", test_matches_lead_there);
  g_test_add_func ("/replace/replace", test_replace);
  return g_test_run ();
}
