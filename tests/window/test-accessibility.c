/* The window as a screen reader or a voice control has it. */
#include "project/file/sl-project-file.h"
#include "tests/support/sl-screen-reader.h"
#include "tests/support/sl-test.h"

#define PAGES                                                                                                \
  "<switchloom version='1' kit='dev-kit-8'><page id='a' name='Home'><frame><text>A</text></frame></page>"    \
  "<page id='b' name='Lights'/><page id='c' name='Fan'/></switchloom>"

static void
click (const char *pattern)
{
  sl_reader_do (sl_reader_find (ATSPI_ROLE_PUSH_BUTTON, pattern), "click");
}

static void
activate_row (const char *pattern)
{
  sl_reader_do (sl_reader_find (ATSPI_ROLE_LIST_ITEM, pattern), "row.activate");
}

static void
command (const char *action)
{
  sl_reader_do (sl_reader_find (ATSPI_ROLE_FRAME, "*Switchloom*"), action);
}

static void
hear (const char *pattern)
{
  sl_reader_find (ATSPI_ROLE_PANEL, pattern);
}

static void
test_pages_and_arrows (void)
{
  const char *path = sl_test_write ("pages.switchloom", PAGES);
  g_autoptr (SlProject) saved = NULL;

  sl_reader_start (path);
  activate_row ("Home 0001*");
  atspi_editable_text_set_text_contents (ATSPI_EDITABLE_TEXT (sl_reader_find (ATSPI_ROLE_TEXT, "Name:*")),
                                         "Start", NULL);
  activate_row ("Top: Link to a page…");
  activate_row ("Lights*");
  hear ("Graph: Page “Lights”.");
  activate_row ("Start 0001*");
  activate_row ("Bottom: Link to a page…");
  activate_row ("Lights*");

  activate_row ("Start 0001*");
  activate_row ("Top: Lights");
  hear ("Graph: Top leads to “Lights”.");
  click ("Change:*");
  activate_row ("Fan*");
  hear ("Graph: Page “Start”. Bottom leads to “Lights”. Top leads to “Fan”.");
  activate_row ("Bottom: Lights");
  click ("Delete Link:*");

  sl_reader_do (sl_reader_find (ATSPI_ROLE_PUSH_BUTTON, "Top:*"), "key.click");
  click ("Trace:*");
  sl_reader_find (ATSPI_ROLE_LIST_ITEM, "*Fan*03*");
  click ("Save:*");
  sl_reader_find (ATSPI_ROLE_FRAME, "pages.switchloom*");
  sl_reader_quit ();

  saved = sl_project_load (path, NULL);
  g_assert_cmpstr (sl_test_page (saved, "a")->name, ==, "Start");
  g_assert_cmpstr (sl_test_follow (saved, "a", SL_TRIGGER_TOP), ==, "c");
  g_assert_null (sl_test_follow (saved, "a", SL_TRIGGER_BOTTOM));
}

static void
check_names (guint n_at_least)
{
  g_assert_cmpuint (sl_reader_check_names (sl_reader_find (ATSPI_ROLE_FRAME, "*Switchloom*")), >=,
                    n_at_least);
}

static void
check_dialog (const char *action, const char *title)
{

  AtspiAccessible *dialog;

  if (action != NULL)
    command (action);
  dialog = sl_reader_find (ATSPI_ROLE_DIALOG, title);
  g_assert_cmpuint (sl_reader_check_names (dialog), >=, 2);
  sl_reader_do (dialog, "window.close");
}

static void
test_names (void)
{
  static const char *const panels[] = { "Problems:*", "Memory:*", "Trace:*", "Console:*" };
  static const char *const dialogs[][2] = {
    { "win.setup", "Controller Setup*" },
    { "win.change-kit", "Change Kit*" },
    { "win.build-menu", "Build a Menu*" },
    { "win.import", "Import*" },

  };

  sl_reader_start (NULL);
  sl_reader_find (ATSPI_ROLE_LIST_ITEM, "Dev Kit 8: OLED rocker");
  check_names (20);
  activate_row ("Pump Station*");
  activate_row ("* 0001*");
  for (guint i = 0; i < G_N_ELEMENTS (panels); i++)
    {
      click (panels[i]);
      check_names (30);
    }
  for (guint i = 0; i < G_N_ELEMENTS (dialogs); i++)
    check_dialog (dialogs[i][0], dialogs[i][1]);

  command ("editor.edit-picture");
  check_names (30);

  command ("win.download");
  sl_reader_find (ATSPI_ROLE_CHECK_BOX, "Verify*");
  check_dialog (NULL, "Download*");
  sl_reader_quit ();
}

int
main (int argc, char **argv)
{
  sl_reader_init (&argc, &argv);
  g_test_add_func ("/accessibility/pages-and-arrows", test_pages_and_arrows);
  g_test_add_func ("/accessibility/names", test_names);
  return sl_reader_run_tests ();
}
