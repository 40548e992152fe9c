/* The menu editor, used with real pointer and key events. */
#include "app/sl-starters.h"
#include "project/render/sl-render.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-user.h"
#include "widgets/parts/menu/sl-item-popover.h"
#include "widgets/parts/menu/sl-menu-tree.h"
#include "widgets/picture/sl-icon-popover.h"

#define MAX_GESTURES 15

#define PUMP                                                                                                 \
  "<menu id='main' label='Pump'><item id='run' label='Run' to='running'/>"                                   \
  "<item id='setup' label='Setup'><item id='reset' label='Reset'><ellipse x='80' y='2' width='8' "           \
  "height='8'/></item>"                                                                                      \
  "<item id='prime' label='Prime'/></item>"                                                                  \
  "<item id='speed' label='Speed'><value min='0' max='20'/></item><item id='about' label='About'/></menu>"   \
  "<page id='running' name='Running'><link on='middle' to='main.run'/><link on='top' "                       \
  "to='main.reset'/></page>"

static const SlPage *
get_card (SlWindow *window)
{
  return sl_test_page (sl_user_get_project (window), "main");
}

static const SlMenuItem *
get_item (SlWindow *window, const char *id)
{
  const SlMenu *menu = sl_page_get_menu (get_card (window));
  int position = sl_menu_find_item (menu, g_intern_string (id));

  g_assert_cmpint (position, >=, 0);
  return sl_menu_get_item (menu, position);
}

/* Each id has a > for each level, and a space after it. */
static void
assert_ids (SlWindow *window, const char *expected)
{
  const SlMenu *menu = sl_page_get_menu (get_card (window));
  g_autoptr (GString) ids = g_string_new (NULL);

  for (guint i = 0; i < menu->items->len; i++)
    g_string_append_printf (ids, "%.*s%s ", (int) sl_menu_get_item (menu, i)->depth, ">>>>",
                            sl_menu_get_item (menu, i)->id);
  g_assert_cmpstr (g_strchomp (ids->str), ==, expected);
}

static void
assert_showing (SlWindow *window, const char *id)
{
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, id);
}

static SlMenuRow *
get_row (SlWindow *window, guint line)
{
  return sl_menu_tree_get_row (SL_MENU_TREE (sl_user_find_type (window, SL_TYPE_MENU_TREE)), line);
}

static SlPoint
locate_handle (SlWindow *window, guint line)
{
  return sl_user_locate (sl_menu_row_get_handle (get_row (window, line)));
}

static void
click_label (SlWindow *window, guint line)
{
  sl_user_click_at (sl_user_locate (GTK_WIDGET (sl_menu_row_get_label (get_row (window, line)))),
                    GDK_BUTTON_PRIMARY);
}

static SlWindow *
open_pump (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PUMP);

  sl_user_press ("Home e");
  sl_user_find_type (window, SL_TYPE_MENU_TREE);
  return window;
}

static SlWindow *
open_new_menu (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "");

  sl_user_press ("ctrl+m");
  return window;
}

static void
paste (const char *text)
{
  gdk_clipboard_set_text (gdk_display_get_clipboard (gdk_display_get_default ()), text);
  sl_user_press ("ctrl+v");
}

/* Counts the window system's clicks and keys, modifiers apart, in every window, while it is switched on. */
typedef struct
{
  gboolean is_on;
  guint n_gestures;
} Counter;

static gboolean
count_event (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  Counter *counter = user_data;
  GdkEvent *event = g_value_peek_pointer (&values[1]);
  GdkEventType type = gdk_event_get_event_type (event);

  if (counter->is_on &&
      (type == GDK_BUTTON_PRESS || (type == GDK_KEY_PRESS && !gdk_key_event_is_modifier (event))))
    counter->n_gestures++;
  return TRUE;
}

static void
choose_icon (SlWindow *window, const char *name)
{
  sl_user_press ("ctrl+e");
  sl_user_find_type (window, SL_TYPE_ICON_POPOVER);
  sl_user_type (name);
  sl_user_press ("Return");
}

static void
test_thirty_items_to_the_emulator (void)
{
  /* Enter on an empty line goes out by a level. */
  static const char outline[] =
      "Run\nStop\nSpeed [0..100 step 5 = 50 %]\nJobs\n\tFill\nDrain\nMix\nDose\nFlush\n\n"
      "Setup\n\tUnits [bar | psi]\nTrim [-5 to 5 by 0,5]\nAlarms\n\tHigh\nLow\nDry\nLeak\n\n"
      "Bus\n\tNode\nBaud\nTest\n\n\nLog\n\tToday\nWeek\nClear\n\nInfo\n\tModel\nHours\nBuild\n\nLock";
  SlWindow *window = sl_user_open (NULL);
  guint signal = g_signal_lookup ("event", GDK_TYPE_SURFACE);
  Counter counter = { TRUE };
  gulong hook = g_signal_add_emission_hook (signal, 0, count_event, &counter, NULL);
  GtkWindow *dialog;

  sl_user_click (window, "Dev Kit 8");
  sl_user_click (window, "Add a Menu");

  counter.is_on = FALSE;
  sl_user_type (outline);
  choose_icon (window, "lock");
  sl_user_press ("ctrl+Home");
  choose_icon (window, "play");
  counter.is_on = TRUE;

  sl_user_click (window, "Download");
  dialog = sl_user_find_window ("Download to the Emulator");
  sl_user_click (dialog, "Download");
  sl_user_find_window ("Download Finished");
  sl_user_click (dialog, "Close");
  g_signal_remove_emission_hook (signal, hook);

  g_test_message ("It took %u clicks and keys", counter.n_gestures);
  g_assert_cmpuint (counter.n_gestures, >, 0);
  g_assert_cmpuint (counter.n_gestures, <=, MAX_GESTURES);
  assert_ids (window,
              "run stop speed jobs >fill >drain >mix >dose >flush setup >units >>bar >>psi >trim >alarms "
              ">>high >>low >>dry >>leak >bus >>node >>baud >>test log >today >week >clear info >model "
              ">hours >build lock");
  g_assert_cmpstr (get_item (window, "run")->icon, ==, "play");
  g_assert_cmpstr (get_item (window, "lock")->icon, ==, "lock");

  sl_user_press ("F6 Down Down Return Up");
  assert_showing (window, "main.speed.55");
  sl_user_press ("Return Down Down Return Down Return Up");
  assert_showing (window, "main.trim.-4.5");
  sl_assert_fits_small_screen (GTK_WINDOW (window));
  sl_user_close_all ();
}

static GBytes *
render (const SlBuiltPage *built)
{
  g_assert_cmpuint (built->page->frames->len, ==, 1);
  return sl_frame_render (sl_page_get_frame (built->page, 0), sl_test_kit ("dev-kit-8")->displays[0].screen);
}

static gboolean
lead_alike (const SlPage *a, const SlPage *b)
{
  gboolean are_alike = a->links->len == b->links->len;

  for (guint i = 0; are_alike && i < a->links->len; i++)
    are_alike = sl_page_get_link (a, i)->trigger == sl_page_get_link (b, i)->trigger &&
                sl_page_get_link (a, i)->target == sl_page_get_link (b, i)->target;
  return are_alike;
}

static void
download (SlWindow *window, const char *announcement)
{
  GtkWindow *dialog;

  sl_user_press ("ctrl+Return");
  dialog = sl_user_find_window ("Download to the Emulator");
  sl_user_find (dialog, announcement);
  sl_user_click (dialog, "Download");
  sl_user_find_window ("Download Finished");
  sl_user_click (dialog, "Close");
}

static void
test_edits_keep_the_rest (void)
{
  SlWindow *window = open_pump ();
  g_autoptr (SlBuild) before = sl_build_ref (sl_document_get_build (sl_window_get_document (window)));
  const SlFrame *drawing = get_item (window, "reset")->drawing;
  g_autofree char *announcement = NULL;
  const SlBuild *after;
  guint n_pictures = 0;
  guint n_blocks = 0;

  download (window, "*Sends *");
  click_label (window, 2);
  sl_user_press ("ctrl+a");
  sl_user_type ("Clear\nTest");
  sl_user_press ("Down alt+Up");
  sl_user_drag (locate_handle (window, 2),
                (SlPoint){ locate_handle (window, 6).x, locate_handle (window, 6).y + 14 });
  assert_ids (window, "run setup >prime >test speed about reset");

  g_assert_cmpstr (get_item (window, "reset")->label, ==, "Clear");
  g_assert_true (drawing != NULL && get_item (window, "reset")->drawing == drawing);
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "running", SL_TRIGGER_TOP), ==,
                   "main.reset");
  g_assert_cmpstr (sl_page_get_link (get_card (window), 0)->target, ==, "running");

  after = sl_document_get_build (sl_window_get_document (window));
  g_assert_cmpuint (after->n_pages, ==, before->n_pages + 1);
  for (const SlBuiltPage *page = after->pages; page < after->pages + after->n_pages; page++)
    {
      const SlBuiltPage *old = sl_build_find_page (before, page->page->id);

      g_assert_true (old == NULL || sl_built_page_get_address (old) == sl_built_page_get_address (page));
      n_pictures += old == NULL || !g_bytes_equal (render (old), render (page));
      n_blocks += old == NULL || !lead_alike (old->page, page->page);
    }

  g_assert_cmpuint (n_pictures, <, after->n_pages / 2);
  announcement = g_strdup_printf ("*Sends %u pictures and %u attribute blocks*", n_pictures, n_blocks);
  download (window, announcement);
  sl_user_close_all ();
}

static void
test_typing_and_undoing (void)
{
  SlWindow *window = open_new_menu ();

  sl_user_type ("Rnu");
  assert_showing (window, "main.rnu");
  sl_user_press ("ctrl+z");
  assert_ids (window, "");
  sl_user_type ("Run\nStop\n");
  assert_ids (window, "run stop");

  /* The click drops the empty line above it, and stays in its own. */
  sl_user_press ("BackSpace Up Return");
  click_label (window, 2);
  sl_user_type (" now");
  assert_ids (window, "run stop");
  assert_showing (window, "main.stop");
  g_assert_cmpstr (get_item (window, "stop")->label, ==, "Stop now");
  sl_user_press ("ctrl+z");
  g_assert_cmpstr (get_item (window, "stop")->label, ==, "Stop");

  sl_user_type (" [1-3]");
  g_assert_cmpint (get_item (window, "stop")->type, ==, SL_ITEM_VALUE);
  sl_user_press ("ctrl+z Return");
  g_assert_cmpstr (get_item (window, "stop")->label, ==, "Stop [1-3]");

  sl_user_type ("A [0..x]\n");
  sl_user_find (window, "“0..x” is not a range*");
  sl_user_press ("ctrl+a BackSpace BackSpace Tab");
  assert_ids (window, "run >stop");
  sl_user_press ("Up ctrl+a BackSpace BackSpace");
  sl_user_find (window, "It has lines under it*");
  sl_user_press ("ctrl+shift+Delete");
  assert_ids (window, "");

  sl_user_press ("Escape");
  sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  sl_user_close_all ();
}

static void
test_pasting_folding_and_scrolling (void)
{
  SlWindow *window = open_new_menu ();
  g_autofree char *outline = sl_test_repeat ("- Top\r\n", "\t* Item #\r\n", 100, "- End [on | off]\r\n");
  GtkWidget *row;

  paste ("A\nB [0..1,000]\n");
  sl_user_find (window, "Nothing was pasted. Line 2: *");
  paste (outline);
  SL_AWAIT (sl_page_get_menu (get_card (window))->items->len == 104);
  sl_user_press ("ctrl+d");
  g_assert_cmpstr (get_item (window, "end")->default_choice, ==, "off");
  assert_showing (window, "main.end.off");
  g_assert_null (get_row (window, 0));

  row = GTK_WIDGET (get_row (window, 103));
  g_assert_cmpint (sl_user_locate (row).y, <, sl_user_locate (sl_user_find (window, "Memory")).y);
  sl_user_press ("ctrl+Home");
  sl_user_click_at (locate_handle (window, 0), GDK_BUTTON_PRIMARY);
  sl_user_find (window, "100 items");
  sl_user_press ("Down");
  assert_showing (window, "main.end");

  sl_document_go_to (sl_window_get_document (window), g_intern_string ("main.item-80"));
  sl_user_type ("!");
  g_assert_cmpstr (get_item (window, "item-80")->label, ==, "Item 80!");
  sl_user_close_all ();
}

static GtkWidget *
show_details (SlWindow *window)
{
  sl_user_press ("alt+Return");
  return sl_user_find_type (window, SL_TYPE_ITEM_POPOVER);
}

static void
test_details_in_place (void)
{
  SlWindow *window = open_pump ();

  sl_user_click (show_details (window), "Value");
  sl_user_find (window, "“Run” leads to another page*");
  sl_user_press ("Escape");

  sl_user_click (window, "0 to 20");
  sl_user_find_type (window, SL_TYPE_ITEM_POPOVER);
  sl_user_type ("\t10\t0\t");
  sl_user_find (get_row (window, 4), "*Its step is 0*");
  sl_user_press ("shift+Tab");
  sl_user_type ("2,5\t5\trpm");
  assert_showing (window, "main.speed.5.0");
  sl_user_click (window, "Behaviour");
  sl_user_find (window, "0 to 10 rpm · step 2.5 · default 5");

  click_label (window, 5);
  show_details (window);
  sl_user_type ("prim\n");
  sl_user_find (window, "→ Prime");
  sl_user_click (show_details (window), "A New Page");
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "about", SL_TRIGGER_MIDDLE), ==,
                   "main.about");

  show_details (window);
  sl_user_press ("alt+e");
  sl_user_type ("info\n");
  sl_user_press ("Escape");
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "about", SL_TRIGGER_MIDDLE), ==,
                   "main.info");

  sl_user_click (show_details (window), "Draw on Its Page");
  sl_user_press ("Escape");
  sl_user_click (window, "Delete the Item*");
  sl_user_find (window, "2 links were deleted too: About → About*");
  assert_ids (window, "run setup >reset >prime speed");
  sl_user_close_all ();
}

static void
test_settings (void)
{
  SlWindow *window = open_pump ();

  sl_user_click (window, "Label of the Back Row");
  sl_user_press ("ctrl+a");
  sl_user_type ("Up");
  sl_user_click (window, "Wrap Around");
  sl_user_click (window, "Time Out");
  sl_user_click (window, "The First Item");
  sl_user_type ("running\n");

  g_assert_cmpstr (sl_page_get_menu (get_card (window))->back_label, ==, "Up");
  g_assert_true (sl_page_get_menu (get_card (window))->wraps_around);
  g_assert_cmpuint (sl_page_get_frame (get_card (window), 0)->duration_ms, ==, 30000);
  g_assert_cmpstr (sl_test_follow (sl_user_get_project (window), "main", SL_TRIGGER_TIMER), ==, "running");
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  sl_user_press ("ctrl+z ctrl+z ctrl+z ctrl+z");
  g_assert_null (sl_history_get_undo_name (sl_document_get_history (sl_window_get_document (window))));
  sl_user_close_all ();
}

static void
test_one_key_has_no_menu (void)
{
  SlWindow *window = sl_user_open_pages ("c1603h modules='1'", "");

  sl_user_click (window, "Add a Menu");
  sl_user_find (sl_user_find_window ("This Kit Cannot Run a Menu"), "A menu needs a rocker, or two keys*");
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 0);
  sl_user_close_all ();
}

static void
assert_runs (const SlStarter *starter, const SlKit *kit)
{
  g_autoptr (SlProject) project = sl_starter_make (starter, kit);
  g_autoptr (SlBuild) build = sl_document_prepare (project);
  g_autofree char *problems = sl_problem_list_join (build->problems);

  g_test_message ("%s on %s", starter->id, kit->id);
  g_assert_cmpstr (problems, ==, "");
  g_assert_cmpuint (build->n_pages, >=, 2);
}

static void
test_starting_points (void)
{
  SlWindow *window = sl_user_open (NULL);

  for (const SlStarter *starter = sl_starters + 1; starter->id != NULL; starter++)
    for (guint i = 0; i < sl_kit_get_count (); i++)
      if (sl_starter_check (starter, sl_kit_get (i)) == NULL)
        assert_runs (starter, sl_kit_get (i));

  sl_assert_fits_small_screen (GTK_WINDOW (window));
  sl_user_click (window, "Appliance Menu");
  sl_user_click (window, "Dev Kit 8");
  sl_user_find_type (window, SL_TYPE_MENU_TREE);
  sl_user_press ("F6 Return");
  assert_showing (window, "running");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/menus/thirty-items-to-the-emulator", test_thirty_items_to_the_emulator);
  g_test_add_func ("/menus/edits-keep-the-rest", test_edits_keep_the_rest);
  g_test_add_func ("/menus/typing-and-undoing", test_typing_and_undoing);
  g_test_add_func ("/menus/pasting-folding-and-scrolling", test_pasting_folding_and_scrolling);
  g_test_add_func ("/menus/details-in-place", test_details_in_place);
  g_test_add_func ("/menus/settings", test_settings);
  g_test_add_func ("/menus/one-key-has-no-menu", test_one_key_has_no_menu);
  g_test_add_func ("/menus/starting-points", test_starting_points);
  return g_test_run ();
}
