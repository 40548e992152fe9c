/* The console, reading, comparing and the guided check, used through real events. */
#include "tests/support/sl-test.h"
#include "tests/support/sl-user.h"
#include "widgets/parts/sl-part-editor.h"

#define PAGES                                                                                                \
  "<page id='a' name='Home'><frame><text>a</text></frame><link on='top' to='b'/></page><page id='b' "        \
  "name='Pump'><frame><text>b</text></frame></page>"

static void
choose (gpointer window, const char *menu, const char *item)
{
  sl_user_click (window, menu);
  sl_user_click (window, item);
}

static void
download (SlWindow *window, const char *button, const char *result)
{
  GtkWindow *dialog;

  sl_user_click (window, "Download");
  dialog = sl_user_find_window ("Download to");
  sl_user_click (dialog, button);
  sl_user_find (dialog, result);
  sl_user_click (dialog, "Close");
}

static void
test_commands_and_following (void)
{
  SlWindow *window = sl_user_open_pages ("eng-kit-8-r", PAGES);
  g_autofree char *log = NULL;
  GtkWindow *dialog;

  download (window, "Erase and Download", "Wrote 2 pictures*");
  download (window, "Download", "Wrote only the setup*");
  sl_user_click (window, "Console");
  sl_user_click (window, "Connect");
  sl_user_find (window, "S02L2, firmware*");
  sl_user_click (window, "Query");
  sl_user_find (window, "identity");
  choose (window, "More", "Follow in the Graph");
  sl_user_click (window, "Bytes to Send*");
  sl_user_type ("2D 55 30 30 30 32 30 30 30 32\n");
  sl_user_find (window, "Rocker shows 0002 Pump");
  SL_AWAIT (g_strcmp0 (sl_user_get_showing (window, SL_DISPLAY_ROCKER), "b") == 0);
  sl_user_click (window, "Home");
  choose (window, "More", "Show the Selected Page");
  SL_AWAIT (g_strcmp0 (sl_user_get_showing (window, SL_DISPLAY_ROCKER), "a") == 0);
  sl_user_click (window, "Bytes to Send*");
  sl_user_press ("Up Return");
  SL_AWAIT (g_strcmp0 (sl_user_get_showing (window, SL_DISPLAY_ROCKER), "b") == 0);
  sl_user_click (window, "Commands…");
  dialog = sl_user_find_window ("Commands");
  sl_user_type ("bright");
  sl_user_click (dialog, "level: hexadecimal, 00 to 0F");
  sl_user_type ("7");
  sl_user_find (dialog, "Sends 27 4E 30 37");
  sl_user_press ("Return");
  sl_user_find (dialog, "Command done");
  sl_user_press ("Escape");
  choose (window, "Log Menu", "Save the Log…");
  sl_user_choose_file ("Save the Log", sl_test_path ("log.txt"));
  SL_AWAIT (g_file_test (sl_test_path ("log.txt"), G_FILE_TEST_EXISTS));
  log = sl_test_read (sl_test_path ("log.txt"));
  sl_assert_contains (log, "\t>\t27 4E 30 37\t");
  choose (window, "More", "Erase…");
  sl_user_click (sl_user_find_window ("Send This Command?"), "Save a Copy First…");
  sl_user_choose_file ("Save What", sl_test_path ("copy.switchloom"));
  sl_user_find (sl_user_find_window ("Copy Saved"), "It has 2 pages*");
  sl_user_press ("Escape");
  choose (window, "More", "Erase…");
  sl_user_click (sl_user_find_window ("Send This Command?"), "Send Anyway");
  sl_user_find (window, "Erase every picture*");
  choose (window, "Main Menu", "Compare With Controller");
  sl_user_find (sl_user_find_window ("The Controller Differs"), "*“Pump” differs*");
  sl_user_close_all ();
}

static void
test_without_a_project (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit c1603h --modules 1", &port);
  SlWindow *window = sl_user_open (NULL);
  GtkWindow *dialog;
  GtkWindow *batch;

  sl_test_write_picture ("batch/a.bmp", 64, 32, 1);
  sl_test_write_picture ("batch/b.bmp", 10, 10, 2);
  sl_test_write_picture ("batch/c.bmp", 64, 32, 3);
  sl_user_click (window, "Open the Console");
  sl_user_choose_port (window, port);
  sl_user_click (window, "Connect");
  sl_user_find (window, "C1603H, firmware*");
  choose (window, "More", "Download Pictures…");
  batch = sl_user_find_window ("Download Pictures");
  sl_user_click (batch, "Choose Folder…");
  sl_user_choose_file ("Choose the Folder", sl_test_path ("batch"));
  sl_user_click (batch, "Download…");
  sl_user_find (sl_user_find_window ("Nothing Was Sent"), "*b.bmp: The picture is 10×10*");
  sl_user_press ("Escape");
  sl_user_click (batch, "b.bmp");
  sl_user_click (batch, "Download…");
  dialog = sl_user_find_window ("Download to");
  sl_user_click (dialog, "Download");
  sl_user_find (dialog, "Wrote 2 pictures in*");
  sl_user_click (dialog, "Close");
  sl_user_click (batch, "Close");
  choose (window, "More", "Send a Command File…");
  sl_user_choose_file ("Send a Command File",
                       sl_test_write ("link.csv", "RAW DATA\nCHARACTER\n*,01,03,FF,FF\n"));
  sl_user_find (window, "2A 30 31 30 33*");
  choose (window, "More", "Send a Command File…");
  sl_user_choose_file ("Send a Command File", sl_test_source ("tests/data/sheets/two-command-sheets.xlsx"));
  dialog = sl_user_find_window ("Send This File?");
  sl_user_find (dialog, "*the sheet “Spare” is not*");
  sl_user_click (dialog, "Send");
  sl_user_find (window, "2A 30 33 30 31*");
  choose (window, "Main Menu", "Read From Controller…");
  sl_user_click (sl_user_find_window ("Read From Controller"), "Read");
  sl_user_click (sl_user_find_window ("Some Things Were Left Out"), "Close");
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "page-0001", SL_TRIGGER_PRESS), ==,
                   "page-0003");
  sl_user_click (window, "Console");
  sl_user_find (window, "Disconnect");
  sl_test_stop_emulator (emulator);
  sl_user_find (window, "*gone away*");
  sl_user_find (window, "Connect");
  sl_user_close_all ();
}

static void
test_guided_check (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit eng-kit-7-ff", &port);
  SlWindow *window = sl_user_open_pages ("eng-kit-7-ff", "<page id='a'/>");
  GtkWindow *dialog;

  sl_user_choose_port (window, port);
  choose (window, "Main Menu", "Check My Controller…");
  dialog = sl_user_find_window ("Check My Controller");
  sl_user_find (dialog, "*Nothing is overwritten*");
  sl_user_click (dialog, "Start");
  sl_user_click (dialog, "There Is No Such Block");
  sl_user_find (dialog, "Check Finished");
  sl_user_find (dialog, "*not seen*Timer: 500 counts took*");
  sl_user_click (dialog, "Close");
  choose (window, "Main Menu", "Check My Controller…");
  dialog = sl_user_find_window ("Check My Controller");
  sl_user_click (dialog, "Start");
  sl_user_click (dialog, "Top Left");
  sl_user_find (dialog, "What colour is the block?");
  sl_user_click (dialog, "Cancel");
  sl_user_find (dialog, "Check Cancelled");
  sl_test_stop_emulator (emulator);
  sl_user_close_all ();
}

static void
test_following_into_a_part (void)
{
  SlWindow *window = sl_user_open_pages (
      "eng-kit-8-r", "<page id='a'/><menu id='main' label='Pump'><item id='run' label='Run'/></menu>");

  download (window, "Erase and Download", "Wrote 2 pictures*");
  sl_user_click (window, "Console");
  sl_user_click (window, "Connect");
  sl_user_find (window, "S02L2, firmware*");
  choose (window, "More", "Follow in the Graph");
  sl_user_click (window, "Pump");
  choose (window, "More", "Show the Selected Page");
  SL_AWAIT (g_strcmp0 (sl_user_get_showing (window, SL_DISPLAY_ROCKER), "main.run") == 0);
  sl_user_click (window, "Rocker shows 0002 main.run");
  sl_user_find_type (window, SL_TYPE_PART_EDITOR);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/console/commands-and-following", test_commands_and_following);
  g_test_add_func ("/console/following-into-a-part", test_following_into_a_part);
  g_test_add_func ("/console/without-a-project", test_without_a_project);
  g_test_add_func ("/console/guided-check", test_guided_check);
  return g_test_run ();
}
