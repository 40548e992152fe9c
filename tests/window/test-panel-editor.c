/* The panel editor, used with real pointer and key events. */
#include "tests/support/sl-user.h"
#include "widgets/parts/panel/sl-key-grid-private.h"

#include <string.h>

#define MAX_GESTURES 40
#define EIGHT_KEYS "c1603h modules='8' columns='4'"
#define DESK                                                                                                 \
  "<panel id='desk'><key id='mute' display='8' label='Mute' type='toggle'/><bank id='video' label='Video'>"  \
  "<key id='cut' display='1' label='Cut'/><key id='auto' display='2' label='Auto'/>"                         \
  "<key id='to-audio' display='7' label='Audio' type='bank' bank='audio'/></bank>"                           \
  "<bank id='audio' label='Audio'><key id='to-video' display='7' label='Video' type='bank' bank='video'/>"   \
  "</bank></panel>"

/* Counts every click, and every key that is no character of a label. */
typedef struct
{
  SlWindow *window;
  guint n_gestures;
} User;

static SlDocument *
get_document (const User *self)
{
  return sl_window_get_document (self->window);
}

static SlKeyGrid *
get_grid (const User *self)
{
  return SL_KEY_GRID (sl_user_find_type (self->window, SL_TYPE_KEY_GRID));
}

static const SlPanel *
get_panel (const User *self)
{
  return sl_panel_cursor_get_panel (get_grid (self)->cursor);
}

static const SlPanelKey *
get_key (const User *self, guint display)
{
  return sl_panel_cursor_get_key_on (get_grid (self)->cursor, display);
}

static SlPoint
locate_key (const User *self, guint display)
{
  return sl_user_locate (GTK_WIDGET (get_grid (self)->cells[display]));
}

static void
click_key (User *self, guint display)
{
  sl_user_click_at (locate_key (self, display), GDK_BUTTON_PRIMARY);
  self->n_gestures++;
}

static void
shift_click_key (User *self, guint display)
{
  sl_user_do ("keydown Shift_L");
  click_key (self, display);
  sl_user_do ("keyup Shift_L");
}

static void
click (User *self, const char *name)
{
  sl_user_click (self->window, name);
  self->n_gestures++;
}

static void
type (User *self, const char *text)
{
  for (const char *at = text; *at != '\0'; at++)
    self->n_gestures += *at == '\t' || *at == '\n';
  sl_user_type (text);
}

static User
open_desk (const char *kit, const char *body)
{
  User self = { sl_user_open_pages (kit, body) };

  sl_document_open_part (get_document (&self), g_intern_static_string ("desk"));
  sl_settle ();
  return self;
}

/* @ids has a word for each display, which is - for one without a key. */
static void
assert_keys (const User *self, const char *ids)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint display = 1; display <= sl_user_get_project (self->window)->kit->n_displays; display++)
    g_string_append_printf (found, " %s",
                            get_key (self, display) != NULL ? get_key (self, display)->id : "-");
  g_assert_cmpstr (found->str + 1, ==, ids);
}

static void
assert_shows (const User *self, guint display, const char *page_id)
{
  g_assert_cmpstr (sl_user_get_showing (self->window, display), ==, page_id);
}

static void
build_desk (User *user)
{
  click (user, "Add a Panel");
  type (user,
        "Cam 1\tCam 2\tCam 3\tCam 4\tMic\tMusic\tLogo\tClock\tRate\tCut\tAuto\tWipe\tStill\tReplay\tBlack");

  click_key (user, 1);
  shift_click_key (user, 4);
  click (user, "Radio");
  click_key (user, 5);
  shift_click_key (user, 8);
  click (user, "Toggle");
  click_key (user, 9);
  click (user, "Cycle");
  type (user, "Slow\nFast");

  click (user, "Add a Bank");
  sl_user_find_window ("Add a Bank");
  type (user, "Audio\n");
  type (user, "Louder\tQuieter");
  click (user, "Press");
}

static void
test_sixteen_keys (void)
{
  User user = { sl_user_open_pages ("c1603h modules='16' columns='4'", "") };
  g_autoptr (SlBuild) before = NULL;
  g_autofree char *problems = NULL;
  const SlBuild *after;

  build_desk (&user);
  g_test_message ("%u gestures, counting each Tab and Return", user.n_gestures);
  g_assert_cmpuint (user.n_gestures, <=, MAX_GESTURES);
  before = sl_build_ref (sl_document_get_build (get_document (&user)));
  problems = sl_problem_list_join (before->problems);
  g_assert_cmpstr (problems, ==, "");

  assert_shows (&user, 2, "panel.quieter");
  click_key (&user, 16);
  assert_shows (&user, 1, "panel.cam-1.on");
  g_assert_cmpstr (get_key (&user, 15)->id, ==, "black");
  click_key (&user, 3);
  click_key (&user, 6);
  click_key (&user, 9);
  assert_shows (&user, 1, "panel.cam-1.off");
  assert_shows (&user, 3, "panel.cam-3.on");
  assert_shows (&user, 6, "panel.music.on");
  assert_shows (&user, 9, "panel.rate.fast");
  sl_user_press ("End space");
  assert_shows (&user, 3, "panel:blank-3");

  click (&user, "Edit");
  click_key (&user, 3);
  type (&user, "Mute\n");
  assert_shows (&user, 3, "panel.mute");
  after = sl_document_get_build (get_document (&user));
  for (const SlBuiltPage *old = before->pages; old < before->pages + before->n_pages; old++)
    if (strchr (old->page->id, ':') == NULL)
      g_assert_cmphex (sl_built_page_get_address (sl_build_find_page (after, old->page->id)), ==,
                       sl_built_page_get_address (old));

  sl_assert_fits_small_screen (GTK_WINDOW (user.window));
  sl_user_close_all ();
}

static void
test_typing_and_moving (void)
{
  User user = open_desk (EIGHT_KEYS, DESK);

  sl_user_press ("Down");
  type (&user, "Fade\t");
  sl_user_press ("shift+Tab");
  type (&user, "Dip\n");
  g_assert_cmpstr (get_key (&user, 5)->look.label, ==, "Dip");
  type (&user, "\tOops");
  sl_user_press ("Escape");
  assert_keys (&user, "cut auto - - fade - to-audio mute");

  sl_user_drag (locate_key (&user, 1), locate_key (&user, 2));
  assert_keys (&user, "auto cut - - fade - to-audio mute");
  sl_user_press ("shift+Left alt+Right");
  assert_keys (&user, "- auto cut - fade - to-audio mute");

  sl_user_press ("ctrl+Next ctrl+z");
  assert_keys (&user, "auto cut - - fade - to-audio mute");
  sl_user_press ("ctrl+a Delete");
  assert_keys (&user, "- - - - - - - -");
  sl_user_close_all ();
}

static void
test_pasting (void)
{
  User user = open_desk (EIGHT_KEYS, DESK);

  sl_user_press ("shift+Right ctrl+c ctrl+Next ctrl+v");
  assert_keys (&user, "cut-2 auto-2 - - - - to-video mute");

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (user.window)), "Host\tGuest\tBand\n");
  sl_user_press ("Right Right ctrl+v");
  assert_keys (&user, "cut-2 auto-2 host guest band - to-video mute");

  click (&user, "Bank Options");
  click (&user, "Import Labels…");
  sl_user_choose_file ("Import Labels", sl_test_write ("labels.csv", "One;Two;Three\nFour;;\n"));
  sl_user_find (sl_user_find_window ("Not Everything Was Taken"), "*“Three” is left out*");
  g_assert_cmpstr (get_key (&user, 4)->look.label, ==, "Two");
  sl_user_press ("Return");
  sl_user_close_all ();
}

static void
test_fields (void)
{
  User user = open_desk (EIGHT_KEYS, DESK);

  click (&user, "Send on Press");
  type (&user, "CUT\\r\n");
  g_assert_cmpstr (get_key (&user, 1)->send, ==, "CUT\\r");
  sl_user_find (user.window, "4 of 15");
  type (&user, "0123456789AB\n");
  g_assert_cmpstr (get_key (&user, 1)->send, ==, "CUT\\r");
  sl_user_press ("Escape");

  click (&user, "Leads To");
  click (&user, "A New Page");
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (user.window), "cut", SL_TRIGGER_PRESS), ==,
                   "desk.cut");
  g_assert_cmpstr (sl_page_get_link (sl_test_page (sl_user_get_project (user.window), "desk"), 0)->port, ==,
                   "cut");

  click_key (&user, 8);
  click (&user, "On");
  click (&user, "Backlight");
  click (&user, "Red");
  g_assert_cmphex (get_key (&user, 8)->on_look.led_on, ==, 0xC3);
  g_assert_cmphex (get_key (&user, 8)->look.led_on, ==, SL_NO_LED);

  click (&user, "Choose a Picture");
  sl_user_choose_file ("Put a Picture on the Key", sl_test_write_picture ("live.png", 64, 32, 1));
  sl_user_find (user.window, "1 layer");
  click (&user, "Layers and Effects");
  g_assert_true (
      sl_easel_get_frame (sl_document_get_easel (get_document (&user))) ==
      sl_panel_get_key (sl_page_get_panel (sl_test_page (sl_user_get_project (user.window), "desk")), 0)
          ->on_look.drawing);
  sl_user_close_all ();
}

static void
test_faults (void)
{
  User user = open_desk ("eng-kit-7-ff",
                         "<panel id='desk'><key id='a' display='1'/><key id='b' display='9'/></panel>");

  sl_user_find (user.window, "*cannot send strings*");
  sl_user_find (user.window, "Key “b” (desk.b): It is on display 9*");
  click (&user, "Put on a Free Key");
  assert_keys (&user, "a b");
  g_assert_cmpuint (get_panel (&user)->keys->len, ==, 2);
  g_assert_false (sl_build_has_errors (sl_document_get_build (get_document (&user))));
  sl_user_close_all ();

  user.window = sl_user_open_pages ("dev-kit-8", "");
  click (&user, "Add a Panel");
  sl_user_find (sl_user_find_window ("Cannot Run a Panel"), "A panel needs pushbuttons*");
  sl_user_press ("Return");
  g_assert_cmpuint (sl_user_get_project (user.window)->pages->len, ==, 0);
  sl_user_close_all ();
}

static void
test_sheet (void)
{
  User user = open_desk (EIGHT_KEYS, DESK);
  g_autofree char *pdf = NULL;

  click (&user, "Bank Options");
  click (&user, "Export a Sheet of Every Bank…");
  sl_user_choose_file ("Export the Banks", sl_test_path ("banks.pdf"));
  sl_user_find (user.window, "Wrote banks.pdf");
  pdf = sl_test_read (sl_test_path ("banks.pdf"));
  g_assert_true (g_str_has_prefix (pdf, "%PDF"));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/panel-editor/sixteen-keys", test_sixteen_keys);
  g_test_add_func ("/panel-editor/typing-and-moving", test_typing_and_moving);
  g_test_add_func ("/panel-editor/pasting", test_pasting);
  g_test_add_func ("/panel-editor/fields", test_fields);
  g_test_add_func ("/panel-editor/faults", test_faults);
  g_test_add_func ("/panel-editor/sheet", test_sheet);
  return g_test_run ();
}
