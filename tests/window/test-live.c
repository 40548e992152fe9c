/* Live download in the window, against an emulator on a pseudo-terminal. */
#include "tests/support/sl-rig.h"
#include "tests/support/sl-user.h"

#define PAGES                                                                                                \
  "<page id='a' name='Home'><frame><text>a</text></frame><link on='top' to='b'/></page>"                     \
  "<page id='b' name='Pump'><frame><text>b</text></frame><link on='top' to='a'/></page>"

static gboolean
shows (SlRig *rig, SlWindow *window, const char *id)
{
  const SlBuild *build = sl_document_get_build (sl_window_get_document (window));
  guint address = sl_built_page_get_address (sl_build_find_page (build, g_intern_string (id)));

  return sl_rig_shows (rig, SL_DISPLAY_ROCKER,
                       sl_memory_get_picture (build->memory, &sl_screens[SL_SCREEN_ROCKER], address), NULL);
}

static void
draw_box (SlWindow *window, const char *id, int size)
{
  SlHistory *history = sl_document_get_history (sl_window_get_document (window));
  SlPage *page = sl_project_edit_page (sl_history_begin (history, "Draw"), g_intern_string (id));

  sl_frame_add_layer (sl_page_edit_frame (page, 0), sl_layer_make_rectangle (0, 0, size, size));
  sl_history_end (history);
}

static void
pin_to_one_address (SlWindow *window)
{
  SlHistory *history = sl_document_get_history (sl_window_get_document (window));
  SlProject *project = sl_history_begin (history, "Pin");

  sl_project_edit_page (project, g_intern_string ("a"))->pinned_address = 0x10;
  sl_project_edit_page (project, g_intern_string ("b"))->pinned_address = 0x10;
  sl_history_end (history);
}

static void
test_editing (void)
{
  g_autoptr (SlRig) rig = sl_rig_new (sl_test_kit ("dev-kit-8"), -1);
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  GtkToggleButton *toggle;

  sl_user_choose_port (window, sl_rig_get_port (rig));
  sl_user_click (window, "Live");
  toggle = GTK_TOGGLE_BUTTON (sl_user_find (window, "Sent 2 pictures*"));
  sl_user_click (window, "Console");
  sl_user_click (window, "Connect");
  sl_user_find (window, "CL04, firmware*");
  sl_user_click (window, "Pump");
  SL_AWAIT (shows (rig, window, "b"));
  draw_box (window, "b", 20);
  sl_user_find (window, "Sent 1 picture and 0 attribute blocks");
  g_assert_true (shows (rig, window, "b"));

  pin_to_one_address (window);
  sl_user_find (window, "The project has errors, so it is not sent");
  sl_user_press ("ctrl+z");
  sl_user_find (window, "The controller is up to date");
  g_assert_true (shows (rig, window, "b"));

  sl_user_click (window, "Live Status and Options");
  sl_user_click (window, "Show the selected page on the controller");
  sl_user_press ("Escape");
  sl_user_click (window, "Home");
  draw_box (window, "a", 20);
  sl_user_find (window, "Sent 1 picture and 0 attribute blocks");
  g_assert_true (shows (rig, window, "b"));

  sl_rig_unplug (rig);
  sl_user_find (window, "Waiting for the controller*");
  draw_box (window, "b", 40);
  sl_rig_plug (rig);
  /* How much is sent depends on the new pseudo-terminal's number, by which the record goes. */
  sl_user_find (window, "Sent *restarted*");
  g_assert_true (shows (rig, window, "b"));

  sl_user_click (window, "Download");
  sl_user_click (sl_user_find_window ("Download to"), "Cancel");
  SL_AWAIT (!gtk_toggle_button_get_active (toggle));
  sl_user_close_all ();
}

static void
test_flash (void)
{
  SlWindow *window = sl_user_open_pages ("eng-kit-8-r", PAGES);

  sl_user_click (window, "Live");
  sl_user_find (sl_user_find_window ("No Live Download"), "*has to be erased*");
  sl_user_press ("Escape");
  g_assert_false (
      gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (sl_user_find (window, "Download the project, and*"))));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/live/editing", test_editing);
  g_test_add_func ("/live/flash", test_flash);
  return g_test_run ();
}
