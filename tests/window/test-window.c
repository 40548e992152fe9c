/* The window's main jobs, done with real pointer and key events. */
#include "app/sl-guide.h"
#include "app/sl-preferences.h"
#include "project/file/sl-project-file.h"
#include "tests/support/sl-user.h"
#include "widgets/device/sl-device-view.h"
#include "widgets/graph/sl-graph-view.h"
#include "widgets/panels/sl-memory-view.h"
#include "widgets/panels/sl-page-list.h"

#include <glib/gstdio.h>

#define BODY ((SlPoint){ 40, 60 })

static void
drag_port (SlWindow *window, const char *id, SlTrigger trigger, SlPoint to)
{
  sl_user_drag (sl_user_locate_on_page (window, id, sl_port_get_offset (trigger)), to);
}

static void
name_page (const char *name)
{
  sl_user_type (name);
  sl_user_press ("Return");
}

static void
test_from_nothing_to_download (void)
{
  const char *path = sl_test_path ("my menu.switchloom");
  SlWindow *window = sl_user_open (NULL);
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8 --used", &port);
  g_autoptr (SlProject) saved = NULL;
  GtkWindow *dialog;
  GtkWidget *device;

  sl_user_click (window, "Dev Kit 8");
  sl_user_find (window, "Step 1 of 4");
  sl_user_click (window, "Add a Page");
  name_page ("Home");
  sl_user_find (window, "Step 2 of 4");
  drag_port (window, "page-1", SL_TRIGGER_TOP,
             sl_user_locate_on_page (window, "page-1", (SlPoint){ 300, -60 }));
  name_page ("Lights");
  drag_port (window, "page-1", SL_TRIGGER_BOTTOM,
             sl_user_locate_on_page (window, "page-1", (SlPoint){ 300, 220 }));
  name_page ("Fan");
  drag_port (window, "page-2", SL_TRIGGER_MIDDLE, sl_user_locate_on_page (window, "page-3", BODY));
  drag_port (window, "page-3", SL_TRIGGER_TIMER, sl_user_locate_on_page (window, "page-1", BODY));
  sl_user_find (window, "No Problems");

  device = sl_user_find_type (window, SL_TYPE_DEVICE_VIEW);
  sl_user_find (window, "Step 3 of 4");
  sl_user_click (device, "Top");
  sl_user_find (window, "Step 4 of 4");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "page-2");
  sl_user_press ("Return");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "page-3");
  SL_AWAIT (g_str_equal (sl_user_get_showing (window, SL_DISPLAY_ROCKER), "page-1"));

  sl_user_press ("ctrl+s");
  sl_user_choose_file ("Save the Project", path);
  SL_AWAIT (g_str_has_prefix (gtk_window_get_title (GTK_WINDOW (window)), "my menu.switchloom"));
  sl_user_close_all ();

  saved = sl_project_load (path, NULL);
  g_assert_cmpstr (sl_test_follow (saved, "page-1", SL_TRIGGER_BOTTOM), ==, "page-3");
  g_assert_cmpstr (sl_frame_get_layer (sl_page_get_frame (sl_test_page (saved, "page-2"), 0), 0)->text, ==,
                   "Lights");

  window = sl_user_open (NULL);
  sl_user_click (window, "my menu.switchloom");
  sl_user_find (window, "Fan");
  sl_user_choose_port (window, port);
  sl_user_click (window, "Download");
  dialog = sl_user_find_window ("Download to /dev/pts/");
  sl_user_click (dialog, "Verify");
  sl_user_click (dialog, "Download");
  sl_user_find (dialog, "Wrote and verified 4 pictures and 4 attribute blocks*");
  sl_user_click (dialog, "Close");

  sl_test_stop_emulator (emulator);
  sl_user_close_all ();
}

static void
test_guide_ends_with_a_download (void)
{
  SlWindow *window = sl_user_open_pages ("c1603h modules='1'", "");
  GtkWidget *guide = sl_user_find_type (window, SL_TYPE_GUIDE);

  sl_user_press ("n Return ctrl+Return");
  sl_user_click (sl_user_find_window ("Download to the Emulator"), "Download");
  sl_user_find_window ("Download Finished");
  g_assert_false (gtk_widget_get_visible (guide));

  g_assert_true (sl_preferences_load ().has_guide_ended);
  sl_user_close_all ();
}

static void
test_download_can_be_cancelled_and_can_fail (void)
{
  SlWindow *window = sl_user_open (NULL);
  GtkWindow *dialog;

  sl_user_click (window, "Coffee Machine");
  sl_user_press ("ctrl+Return");
  dialog = sl_user_find_window ("Download to the Emulator");
  sl_user_find (dialog, "*Sends 87 pictures*");
  sl_user_press ("Return");
  sl_user_find (dialog, "Writing · * s left*");
  sl_user_click (dialog, "Cancel");
  sl_user_find (dialog, "Download Cancelled");
  sl_user_press ("Escape");

  sl_user_find_window ("Coffee Machine");
  sl_user_choose_port (window, sl_test_path ("no port"));
  sl_user_press ("ctrl+Return");
  dialog = sl_user_find_window ("Download Failed");
  sl_user_find (dialog, "*There is no such port*");
  sl_user_close_all ();
}

static void
test_kit_code_needs_confirming (void)
{
  SlWindow *window = sl_user_open_pages ("eng-kit-8-r", "<page id='a'/>");
  GtkWindow *dialog;

  sl_user_choose_port (window, "emulator:eng-kit-7-ff");
  sl_user_click (window, "Download");
  dialog = sl_user_find_window ("Download to the Emulator");
  sl_user_click (dialog, "Erase and Download");
  sl_user_find (dialog, "*A wrong code can damage them*");
  sl_user_click (dialog, "Set Kit Code and Download");
  sl_user_find (dialog, "Download Finished");
  sl_user_close_all ();
}

static void
test_closing_asks_first (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");
  g_autofree char *path = g_strdup (sl_document_file_get_path (window->file));
  g_autoptr (SlProject) saved = NULL;

  sl_user_press ("n ctrl+w");
  sl_user_click (sl_user_find_window ("Save Changes?"), "Cancel");
  sl_user_find_window ("• pages.switchloom");
  sl_user_press ("ctrl+w");
  sl_user_click (sl_user_find_window ("Save Changes?"), "Save");
  SL_AWAIT (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())) == NULL);

  saved = sl_project_load (path, NULL);
  g_assert_cmpuint (saved->pages->len, ==, 2);

  sl_user_open (path);
  sl_user_press ("n ctrl+w");
  sl_user_click (sl_user_find_window ("Save Changes?"), "Discard");
  SL_AWAIT (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())) == NULL);
}

static void
test_trouble_with_files (void)
{
  SlWindow *window = sl_user_open (NULL);
  const char *path = sl_test_write ("trouble/a.switchloom",
                                    "<switchloom version='1' kit='dev-kit-8'>\n<page/></switchloom>");

  sl_user_click (window, "Open");
  sl_user_choose_file ("Open a Project", path);
  sl_user_find (sl_user_find_window ("Could Not Open"), "*a.switchloom:2: <page> needs the attribute “id”*");
  sl_user_close_all ();

  window = sl_user_open (sl_test_write ("trouble/a.switchloom", "<switchloom version='1' kit='dev-kit-8'/>"));
  sl_test_write ("trouble/a.switchloom",
                 "<switchloom version='1' kit='dev-kit-8'><page id='theirs'/></switchloom>");
  sl_user_click (window, "Reload");
  sl_user_find (window, "theirs");

  g_unlink (path);
  g_rmdir (sl_test_path ("trouble"));
  sl_user_press ("n ctrl+s");
  sl_user_click (sl_user_find_window ("Overwrite the Changed File?"), "Overwrite");
  sl_user_find (sl_user_find_window ("Could Not Save"), "*No such file or directory*");
  g_assert_true (sl_document_file_is_modified (window->file));
  sl_user_close_all ();
}

static void
test_size_is_remembered (void)
{
  SlWindow *window = sl_user_open (NULL);
  int width;
  int height;

  gtk_window_set_default_size (GTK_WINDOW (window), 1200, 700);
  SL_AWAIT (gdk_surface_get_width (gtk_native_get_surface (GTK_NATIVE (window))) / 100 == 12);
  sl_settle ();
  gtk_window_close (GTK_WINDOW (window));
  gtk_window_get_default_size (GTK_WINDOW (sl_user_open (NULL)), &width, &height);
  g_assert_cmpint (width, ==, 1200);
  g_assert_cmpint (height, ==, 700);
  sl_user_close_all ();
}

static void
test_panes_are_remembered (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");
  GtkWidget *list = sl_user_find_type (window, SL_TYPE_PAGE_LIST);
  int width = gtk_widget_get_width (list);
  SlPoint divider = sl_user_locate (gtk_widget_get_next_sibling (list));

  sl_user_drag (divider, (SlPoint){ divider.x + 60, divider.y });
  SL_AWAIT (gtk_widget_get_width (list) == width + 60);
  gtk_window_close (GTK_WINDOW (window));

  window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");
  g_assert_cmpint (gtk_widget_get_width (sl_user_find_type (window, SL_TYPE_PAGE_LIST)), ==, width + 60);
  sl_user_close_all ();
}

static void
test_import (void)
{
  SlWindow *window = sl_user_open (NULL);
  GtkWindow *dialog;

  sl_test_write_picture ("old/a.bmp", 96, 64, 1);
  sl_test_write_picture ("old/b.bmp", 96, 64, 2);
  sl_user_click (window, "Import Pictures and Table…");
  dialog = sl_user_find_window ("Import");
  sl_user_click (dialog, "Choose Folder…");
  sl_user_choose_file ("Choose the Folder", sl_test_path ("old"));
  sl_user_click (sl_user_find_window ("Import"), "Choose Table…");
  sl_user_choose_file (
      "Choose the Table",
      sl_test_write ("table.csv", "Address,Top,Middle,Bottom,End,Timer1,Timer2\n1,0,2,0,0,0,0\n"));
  sl_user_find_window ("Import");
  sl_user_press ("alt+n");
  sl_user_find (dialog, "2 pages and 1 arrow for the Dev Kit 8");
  sl_user_press ("alt+i");

  sl_user_find_window ("• old");
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "a", SL_TRIGGER_MIDDLE), ==, "b");
  sl_user_close_all ();
}

static void
test_inspector_edits_frames (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");
  const SlPage *page;

  sl_user_click_at (sl_user_locate_on_page (window, "a", BODY), GDK_BUTTON_PRIMARY);
  sl_user_click (window, "Choose a Picture");
  sl_user_choose_file ("Choose a Picture", sl_test_write_picture ("art.png", 96, 64, 1));
  sl_user_find (sl_user_find_window ("• pages"), "art.png");
  sl_user_click (window, "Edit the Picture");
  sl_user_click (window, "Add a Frame");
  sl_user_click (window, "Back to the Graph");
  sl_user_click (window, "Text on the display");
  sl_user_type ("<b>&");
  sl_user_find (window, "Undo Edit Text");
  sl_user_click (window, "Duration");
  sl_user_click_at (
      sl_user_locate (sl_user_find_type (
          gtk_widget_get_ancestor (sl_user_find (window, "Duration"), ADW_TYPE_ACTION_ROW), GTK_TYPE_TEXT)),
      GDK_BUTTON_PRIMARY);
  sl_user_press ("ctrl+a");
  sl_user_type ("1.031 s\n");
  sl_user_find (window, "Really 10* ms*");

  page = sl_test_page (sl_user_get_project (window), "a");
  g_assert_cmpuint (page->frames->len, ==, 2);
  g_assert_cmpuint (sl_page_get_frame (page, 0)->layers->len, ==, 1);
  g_assert_cmpuint (sl_page_get_frame (page, 1)->duration_ms, ==, 1031);
  g_assert_cmpstr (sl_frame_get_layer (sl_page_get_frame (page, 1), 1)->text, ==, "<b>&");

  sl_user_press ("ctrl+z ctrl+z");
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "a"), 1)->layers->len, ==,
                    1);
  sl_user_close_all ();
}

static guint
get_setting (SlWindow *window, const char *id)
{
  const SlProject *project = sl_user_get_project (window);

  return sl_setup_get_number (project->setup, sl_kit_find_setting (project->kit, id), 0);
}

static void
test_setup_and_kit_can_be_undone (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'><link on='top' to='a'/></page>");
  GtkWindow *dialog;

  sl_user_click (window, "Controller Setup");
  sl_user_click (sl_user_find_window ("Controller Setup"), "Beep on press");
  g_assert_false (get_setting (window, "beep"));
  sl_user_press ("Escape");

  sl_user_click (sl_user_find_window ("• pages"), "Change Kit");
  dialog = sl_user_find_window ("Change Kit");
  sl_user_click (dialog, "Kit");
  sl_user_click (dialog, "Dev Kit 7");
  sl_user_find (dialog, "*1 link that the kit cannot follow is removed*");
  sl_user_click (dialog, "Change");
  sl_user_find (sl_user_find_window ("• pages"), "Display 2");
  g_assert_cmpstr (sl_user_get_project (window)->kit->id, ==, "dev-kit-7");

  sl_user_press ("ctrl+z ctrl+z");
  g_assert_true (get_setting (window, "beep"));
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "a", SL_TRIGGER_TOP), ==, "a");

  sl_user_close_all ();
}

static void
test_panel_takes_pointer_and_keys (void)
{
  SlWindow *window = sl_user_open (NULL);

  sl_user_click (window, "Video Switcher");
  sl_user_click (sl_user_find_type (window, SL_TYPE_DEVICE_VIEW), "Display 3");
  g_assert_cmpstr (sl_user_get_showing (window, 1), ==, "desk.pgm-cam-1.off");
  g_assert_cmpstr (sl_user_get_showing (window, 3), ==, "desk.pgm-cam-3.on");
  sl_user_press ("5 alt+3");
  g_assert_cmpstr (sl_user_get_showing (window, 5), ==, "desk.pvw-cam-1.on");
  sl_user_find (window, "50 56 57 20 31 0D");
  sl_user_close_all ();
}

static void
test_problems_and_memory (void)
{
  SlWindow *window =
      sl_user_open_pages ("dev-kit-8", "<page id='a' address='0001'><frame><text>A</text></frame><link "
                                       "on='top' to='b'/></page><page id='b' placed='0009'/>");

  sl_user_click (window, "1 Problem");
  sl_user_click (window, "Page “b”: It is a dead end*");
  g_assert_cmpstr (sl_document_get_selected_page (sl_window_get_document (window))->id, ==, "b");

  sl_user_click (window, "Memory");
  sl_user_find (window, "0002–0008");
  sl_user_click (window, "Compact Addresses");
  sl_user_find (window, "0003–FFFF");

  sl_user_click_at (sl_user_locate_on_page (window, "b", BODY), GDK_BUTTON_SECONDARY);
  sl_user_click (window, "Make It the Start Page");
  sl_user_click (window, "Unpin");
  g_assert_cmpuint (sl_test_page (sl_user_get_project (window), "a")->pinned_address, ==, 0);
  SL_AWAIT (sl_test_page (sl_user_get_project (window), "b")->placed_addresses[SL_DISPLAY_ROCKER] == 1);
  sl_user_click (
      gtk_widget_get_parent (sl_user_find (sl_user_find_type (window, SL_TYPE_MEMORY_VIEW), "0001")),
      "Pin to This Address");
  g_assert_cmpuint (sl_test_page (sl_user_get_project (window), "b")->pinned_address, ==, 1);
  sl_user_close_all ();
}

static void
test_undoing_the_page_being_drawn (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");

  sl_user_press ("n Return e");
  sl_user_find (window, "Back to the Graph");
  sl_user_press ("ctrl+z");
  sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 1);
  sl_user_close_all ();
}

static void
test_shortcuts_window (void)
{
  sl_user_open (NULL);
  sl_user_press ("ctrl+question");
  sl_user_find (sl_user_find_window ("Shortcuts"), "Add a page");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/window/from-nothing-to-download", test_from_nothing_to_download);
  g_test_add_func ("/window/guide-ends-with-a-download", test_guide_ends_with_a_download);
  g_test_add_func ("/window/download-can-be-cancelled-and-can-fail",
                   test_download_can_be_cancelled_and_can_fail);
  g_test_add_func ("/window/kit-code-needs-confirming", test_kit_code_needs_confirming);
  g_test_add_func ("/window/closing-asks-first", test_closing_asks_first);
  g_test_add_func ("/window/trouble-with-files", test_trouble_with_files);
  g_test_add_func ("/window/size-is-remembered", test_size_is_remembered);
  g_test_add_func ("/window/panes-are-remembered", test_panes_are_remembered);
  g_test_add_func ("/window/import", test_import);
  g_test_add_func ("/window/inspector-edits-frames", test_inspector_edits_frames);
  g_test_add_func ("/window/setup-and-kit-can-be-undone", test_setup_and_kit_can_be_undone);
  g_test_add_func ("/window/panel-takes-pointer-and-keys", test_panel_takes_pointer_and_keys);
  g_test_add_func ("/window/problems-and-memory", test_problems_and_memory);
  g_test_add_func ("/window/undoing-the-page-being-drawn", test_undoing_the_page_being_drawn);
  g_test_add_func ("/window/shortcuts-window", test_shortcuts_window);
  return g_test_run ();
}
