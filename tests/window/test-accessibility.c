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
  sl_reader_do (ATSPI_ROLE_PUSH_BUTTON, pattern, "click");
  /* A button shows itself pressed for a quarter of a second before it acts. */
  g_usleep (300 * G_TIME_SPAN_MILLISECOND);
}

static void
activate_row (const char *pattern)
{
  sl_reader_do (ATSPI_ROLE_LIST_ITEM, pattern, "row.activate");
}

static void
command (const char *action)
{
  sl_reader_do (ATSPI_ROLE_FRAME, "*Switchloom*", action);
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

  sl_reader_do (ATSPI_ROLE_PUSH_BUTTON, "Top:*", "key.click");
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
check_and_close (const char *title, guint n_at_least)
{
  g_assert_cmpuint (sl_reader_check_names (sl_reader_find (ATSPI_ROLE_DIALOG, title)), >=, n_at_least);
  sl_reader_do (ATSPI_ROLE_DIALOG, title, "window.close");
}

static void
check_dialog (const char *action, const char *title)
{
  command (action);
  check_and_close (title, 2);
}

static void
test_names (void)
{
  static const char *const panels[] = { "Problems:*", "Memory:*", "Trace:*", "Console:*", "Languages:*" };
  static const char *const dialogs[][2] = {
    { "win.setup", "Controller Setup*" },
    { "win.change-kit", "Change Kit*" },
    { "win.import", "Import*" },
    { "win.read", "Read From Controller*" },
  };

  sl_reader_start (NULL);
  sl_reader_find (ATSPI_ROLE_LIST_ITEM, "Dev Kit 8: OLED rocker");
  check_names (20);
  activate_row ("Pump Station*");
  activate_row ("Dry Run Alarm*");
  for (guint i = 0; i < G_N_ELEMENTS (panels); i++)
    {
      click (panels[i]);
      check_names (30);
    }
  for (guint i = 0; i < G_N_ELEMENTS (dialogs); i++)
    check_dialog (dialogs[i][0], dialogs[i][1]);

  command ("win.check-controller");
  check_and_close ("The Check Needs*", 1);

  command ("win.download");
  sl_reader_find (ATSPI_ROLE_CHECK_BOX, "Verify*");
  check_and_close ("Download*", 2);
  sl_reader_quit ();
}

static void
type_item (const char *pattern, const char *text)
{
  atspi_editable_text_set_text_contents (ATSPI_EDITABLE_TEXT (sl_reader_find (ATSPI_ROLE_TEXT, pattern)),
                                         text, NULL);
}

static void
test_menu_editor (void)
{
  sl_reader_start (sl_test_write ("menu.switchloom", "<switchloom version='1' kit='dev-kit-8'/>"));
  click ("Add a Menu*");
  type_item ("Item: New item, level 1", "Setup");
  click ("Add an Item:*");
  click ("Move In:*");
  type_item ("Item: New item, level 2", "Speed [0..9 step 0]");
  sl_reader_find (ATSPI_ROLE_TEXT, "Item: Level 1, expanded");
  sl_reader_find (ATSPI_ROLE_TEXT, "Item: Level 2, 0 to 9*Its step is 0*");
  check_names (20);

  click ("What It Does:*");
  sl_reader_find (ATSPI_ROLE_TEXT, "*Identifier*");
  check_names (25);
  command ("win.save");
  sl_reader_find (ATSPI_ROLE_FRAME, "menu*");
  sl_reader_quit ();
}

static void
test_names_in_picture_editor (void)
{
  static const char *const layers[] = { "Title:*", "Picture:*", "Icon:*",     "Ellipse:*",
                                        "Line:*",  "*Bar:*",    "Rectangle:*" };

  sl_reader_start (sl_test_source ("tests/data/version-1-layers.switchloom"));
  activate_row ("* 0001*");
  command ("editor.edit-picture");
  for (guint i = 0; i < G_N_ELEMENTS (layers); i++)
    {
      activate_row (layers[i]);
      check_names (30);
    }
  check_dialog ("picture.share", "Share the Layer*");

  click ("Add: ");
  sl_reader_find (ATSPI_ROLE_MENU_ITEM, "Rectangle:*");
  check_names (40);
  sl_reader_quit ();
}

static void
test_names_for_many_things (void)
{
  sl_reader_start (sl_test_write (
      "pages.switchloom", "<switchloom version='2' kit='dev-kit-8'><page id='a' name='Home'><frame>"
                          "<text x='0' y='0' effect='scroll'>Hello</text></frame>"
                          "<link on='top' to='b' transition='slide'/></page><page id='b'/></switchloom>"));
  activate_row ("Home 0001*");
  activate_row ("Top: b");
  sl_reader_find (ATSPI_ROLE_SPIN_BUTTON, "Step Time*");
  check_names (20);
  command ("graph.select-all");
  sl_reader_find (ATSPI_ROLE_SPIN_BUTTON, "Duration of Every Frame*");
  check_names (20);
  check_dialog ("win.find-and-replace", "Find and Replace*");

  activate_row ("Home 0001*");
  command ("editor.edit-picture");
  activate_row ("Hello:*");
  sl_reader_find (ATSPI_ROLE_SPIN_BUTTON, "Pixels a Step*");
  check_names (30);
  sl_reader_quit ();
}

static void
test_names_with_a_controller (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit eng-kit-7-ff", &port);

  sl_reader_start (NULL);
  command ("win.other-port");
  g_assert_cmpuint (sl_reader_check_names (sl_reader_find (ATSPI_ROLE_DIALOG, "Other Port*")), >=, 3);
  atspi_editable_text_set_text_contents (ATSPI_EDITABLE_TEXT (sl_reader_find (ATSPI_ROLE_TEXT, "Port:*")),
                                         port, NULL);
  click ("Use:*");
  command ("win.console");
  click ("Connect:*");
  sl_reader_find (ATSPI_ROLE_PUSH_BUTTON, "Disconnect:*");
  check_names (10);

  click ("Commands…:*");
  check_and_close ("Commands*", 2);
  check_dialog ("win.download-pictures", "Download Pictures*");
  command ("win.check-controller");
  click ("Start:*");
  sl_reader_find (ATSPI_ROLE_LIST_ITEM, "Top Left*");
  g_assert_cmpuint (sl_reader_check_names (sl_reader_find (ATSPI_ROLE_DIALOG, "Check My Controller*")), >=,
                    5);
  activate_row ("There Is No Such Block*");
  sl_reader_find (ATSPI_ROLE_PUSH_BUTTON, "Save*");
  check_and_close ("Check*", 2);
  sl_reader_quit ();
  sl_test_stop_emulator (emulator);
}

static void
test_panel (void)
{
  sl_reader_start (sl_test_write (
      "desk.switchloom", "<switchloom version='2' kit='c1603h' modules='4'><panel id='desk' label='Desk'>"
                         "<bank id='main'><key id='mute' display='1' label='Mute' type='toggle'/></bank>"
                         "</panel></switchloom>"));
  activate_row ("Desk*");
  command ("editor.edit-picture");
  sl_reader_find (ATSPI_ROLE_TABLE_CELL, "Key 2, empty: Type a label*");
  sl_reader_find (ATSPI_ROLE_PAGE_TAB, "main*");
  check_names (30);

  sl_reader_do (ATSPI_ROLE_PUSH_BUTTON, "Press*", "click");
  sl_reader_do (ATSPI_ROLE_TABLE_CELL, "Key 1: Mute, Off: Turns on or off", "key.activate");
  sl_reader_find (ATSPI_ROLE_TABLE_CELL, "Key 1: Mute, On:*");
  sl_reader_quit ();
}

int
main (int argc, char **argv)
{
  sl_reader_init (&argc, &argv);
  g_test_add_func ("/accessibility/pages-and-arrows", test_pages_and_arrows);
  g_test_add_func ("/accessibility/names", test_names);
  g_test_add_func ("/accessibility/names-in-picture-editor", test_names_in_picture_editor);
  g_test_add_func ("/accessibility/names-for-many-things", test_names_for_many_things);
  g_test_add_func ("/accessibility/names-with-a-controller", test_names_with_a_controller);
  g_test_add_func ("/accessibility/menu-editor", test_menu_editor);
  g_test_add_func ("/accessibility/panel", test_panel);
  return sl_reader_run_tests ();
}
