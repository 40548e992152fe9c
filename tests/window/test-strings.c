/* Translating in the window: the table of strings, the language switch, and translators' files. */
#include "tests/support/sl-user.h"
#include "widgets/language/sl-language-switch.h"
#include "widgets/language/sl-strings-view.h"

#define PAGES                                                                                                \
  "<menu id='m' label='Pump'><item id='run' label='Run'/><item id='stop' label='Stop' to='p'/></menu>"       \
  "<page id='p'><frame><text>Stopped</text></frame><link on='top' to='m'/></page>"

static const char *
get_translation (SlWindow *window, const char *language, const char *source)
{
  return sl_translation_lookup (sl_project_find_translation (sl_user_get_project (window), language), source);
}

/* The first text of that page, as it is built. */
static const char *
get_built_text (SlWindow *window, const char *id)
{
  const SlBuiltPage *built =
      sl_build_find_page (sl_document_get_build (sl_window_get_document (window)), g_intern_string (id));

  return sl_frame_get_layer (sl_page_get_frame (built->page, 0), 0)->text;
}

static void
test_typing (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  GtkWidget *table;

  sl_user_click (window, "Languages");
  table = sl_user_find_type (window, SL_TYPE_STRINGS_VIEW);
  sl_user_click (table, "Add a Language");
  sl_user_type ("de\n");
  sl_user_find (table, "4 missing");

  sl_user_click_at (
      sl_user_locate (sl_user_find_type (sl_user_find_type (table, GTK_TYPE_LIST_VIEW), GTK_TYPE_ENTRY)), 1);
  sl_user_type ("Pumpe\nLauf\nHalt\nSteht");
  sl_user_find (table, "All translated");
  g_assert_cmpstr (get_translation (window, "de", "Stop"), ==, "Halt");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "p");
  g_assert_cmpstr (get_built_text (window, "p"), ==, "Steht");
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  sl_user_press ("ctrl+z");
  g_assert_null (get_translation (window, "de", "Stopped"));
  g_assert_cmpstr (get_translation (window, "de", "Stop"), ==, "Halt");
  sl_user_find (table, "1 missing");
  g_assert_cmpstr (get_built_text (window, "m.run"), ==, "Pumpe");

  sl_user_click (sl_user_find_type (window, SL_TYPE_LANGUAGE_SWITCH),
                 "Language of the Preview and of Downloads");
  sl_user_press ("Home Return");
  g_assert_null (sl_document_get_language (sl_window_get_document (window)));
  g_assert_cmpstr (get_built_text (window, "m.run"), ==, "Pump");
  sl_user_close_all ();
}

static void
test_files (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES "<translation language='fr'/>");
  g_autofree char *po = NULL;

  sl_user_press ("alt+5");
  sl_user_click (window, "Files for Translators");
  sl_user_click (window, "Import Translations…");
  sl_user_choose_file ("Import Translations", sl_test_write ("returned.csv", "Run;Marche\nStop;Arrêt\n"));
  SL_AWAIT (get_translation (window, "fr", "Stop") != NULL);
  g_assert_cmpstr (get_translation (window, "fr", "Stop"), ==, "Arrêt");
  g_assert_cmpstr (sl_document_get_language (sl_window_get_document (window)), ==, "fr");

  sl_user_click (window, "Files for Translators");
  sl_user_click (window, "Export as PO…");
  sl_user_choose_file ("Export as PO", sl_test_path ("out.po"));
  SL_AWAIT (g_file_test (sl_test_path ("out.po"), G_FILE_TEST_EXISTS));
  po = sl_test_read (sl_test_path ("out.po"));
  sl_assert_contains (po, "msgid \"Run\"\nmsgstr \"Marche\"\n");

  sl_user_click (window, "Files for Translators");
  sl_user_click (window, "Remove This Language");
  g_assert_cmpuint (sl_user_get_project (window)->translations->len, ==, 0);
  g_assert_null (sl_document_get_language (sl_window_get_document (window)));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/strings/typing", test_typing);
  g_test_add_func ("/strings/files", test_files);
  return g_test_run ();
}
