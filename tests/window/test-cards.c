/* Parts in the graph, the inspector and the panels, with real pointer and key events. */
#include "project/model/sl-part.h"
#include "tests/support/sl-user.h"
#include "widgets/graph/sl-page-picker.h"
#include "widgets/inspector/sl-card-inspector.h"
#include "widgets/panels/sl-memory-view.h"
#include "widgets/panels/sl-problems-view.h"

#define BODY ((SlPoint){ 40, 60 })
#define OFFER sl_port_get_offset (SL_TRIGGER_MIDDLE)
#define FIRST_ITEM ((SlPoint){ SL_CARD_WIDTH, SL_CARD_HEIGHT + SL_PORT_PITCH / 2 })
#define PUMP                                                                                                 \
  "<menu id='main' label='Pump' x='0' y='0'><item id='run' label='Run' to='running'/>"                       \
  "<item id='speed' label='Rate'><value min='0' max='10' step='5'/></item>"                                  \
  "<item id='prime' label='Prime'/><item id='reset' label='Reset'/></menu>"                                  \
  "<page id='running' x='320' y='0'><frame><text effect='blink'>Go</text></frame>"                           \
  "<link on='middle' to='main.run' transition='slide'/></page><page id='idle' x='320' y='200'/>"

static const char *
follow_port (SlWindow *window, const char *card_id, const char *port)
{
  const SlPage *card = sl_test_page (sl_user_get_project (window), card_id);
  int position = sl_page_find_port_link (card, g_intern_string (port));

  return position >= 0 ? sl_page_get_link (card, position)->target : NULL;
}

static const char *
follow (SlWindow *window, const char *id, SlTrigger trigger)
{
  return sl_test_follow (sl_user_get_project (window), id, trigger);
}

static GtkWidget *
find_picker (SlWindow *window, const char *heading)
{
  return gtk_widget_get_ancestor (sl_user_find (window, heading), SL_TYPE_PAGE_PICKER);
}

static void
drag (SlWindow *window, const char *from, SlPoint dot, const char *to)
{
  sl_user_drag (sl_user_locate_on_page (window, from, dot), sl_user_locate_on_page (window, to, BODY));
}

static void
note_opening (const char **opened, const char *id)
{
  *opened = id;
}

/* @opened is NULL until the document asks for the editor of a part. */
static void
watch_opening (SlWindow *window, const char **opened)
{
  *opened = NULL;
  g_signal_connect_swapped (sl_window_get_document (window), "open", G_CALLBACK (note_opening), opened);
}

static void
assert_opened (SlWindow *window, const char **opened, const char *id)
{
  g_assert_cmpstr (g_steal_pointer (opened), ==, id);
  gtk_widget_activate_action (GTK_WIDGET (window), "editor.show-graph", NULL);
  sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
}

static void
test_linking_by_pointer (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PUMP);

  drag (window, "main", OFFER, "idle");
  find_picker (window, "Link Which Item?");
  sl_user_press ("Escape");
  g_assert_false (sl_document_file_is_modified (window->file));

  drag (window, "main", OFFER, "idle");
  sl_user_click (find_picker (window, "Link Which Item?"), "Reset");
  g_assert_cmpstr (follow_port (window, "main", "reset"), ==, "idle");

  drag (window, "main", FIRST_ITEM, "idle");
  g_assert_cmpstr (follow_port (window, "main", "run"), ==, "idle");
  drag (window, "main", sl_port_get_offset (SL_TRIGGER_TIMER), "idle");
  g_assert_cmpstr (follow_port (window, "main", NULL), ==, "idle");

  sl_user_click_at (sl_user_locate_on_page (window, "main", OFFER), GDK_BUTTON_PRIMARY);
  sl_user_click (find_picker (window, "Link Which Item?"), "Prime");
  sl_user_click_at (sl_user_locate_on_page (window, "running", BODY), GDK_BUTTON_PRIMARY);
  g_assert_cmpstr (follow_port (window, "main", "prime"), ==, "running");

  drag (window, "idle", sl_port_get_offset (SL_TRIGGER_TOP), "main");
  g_assert_cmpstr (follow (window, "idle", SL_TRIGGER_TOP), ==, "main");
  sl_user_click (window, "Aim at an Item");
  sl_user_click (find_picker (window, "Where in “Pump”?"), "Rate");
  g_assert_cmpstr (follow (window, "idle", SL_TRIGGER_TOP), ==, "main.speed");
  sl_user_find (window, "Pump › Rate");
  sl_assert_fits_small_screen (GTK_WINDOW (window));
  g_assert_false (sl_build_has_errors (sl_document_get_build (sl_window_get_document (window))));
  sl_user_close_all ();
}

static void
test_linking_by_keyboard (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PUMP);
  const char *opened;

  watch_opening (window, &opened);
  sl_user_press ("Home i");
  find_picker (window, "Link Which Item?");
  sl_user_type ("res\n");
  sl_user_press ("Right Down Return");
  g_assert_cmpstr (follow_port (window, "main", "reset"), ==, "idle");

  /* The graph's own keys must not reach it from the list. */
  sl_user_press ("m");
  find_picker (window, "Link Which Item?");
  sl_user_press ("Down Delete Return n Escape");
  g_assert_cmpstr (follow_port (window, "main", "prime"), ==, "page-4");

  sl_user_press ("t ctrl+f");
  sl_user_type ("speed.10\n");
  g_assert_cmpstr (follow (window, "page-4", SL_TRIGGER_TOP), ==, "main.speed.10");
  g_assert_null (opened);

  sl_user_press ("i");
  find_picker (window, "Where in “Pump”?");
  sl_user_press ("Return");
  g_assert_cmpstr (follow (window, "page-4", SL_TRIGGER_TOP), ==, "main");

  sl_user_press ("Home Return");
  assert_opened (window, &opened, "main");
  sl_user_double_click_at (sl_user_locate_on_page (window, "main", BODY));
  assert_opened (window, &opened, "main");
  sl_user_close_all ();
}

static void
test_pages_and_detaching (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PUMP);
  GtkWidget *picker;

  sl_user_press ("Home F2");
  sl_user_type ("Mixer\n");
  sl_user_find_type (window, SL_TYPE_CARD_INSPECTOR);
  sl_assert_fits_small_screen (GTK_WINDOW (window));

  sl_user_click (window, "Show Pages");
  picker = find_picker (window, "7 Pages of “Mixer”");
  sl_user_click (picker, "main.prime · 0003");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "main.prime");
  sl_user_click (picker, "Rate: 0");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "main.speed.0");
  sl_user_press ("Escape");

  sl_user_click (window, "Detach");
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 9);
  g_assert_cmpstr (follow (window, "main.run", SL_TRIGGER_MIDDLE), ==, "running");
  sl_user_press ("ctrl+z");
  g_assert_cmpstr (sl_test_page (sl_user_get_project (window), "main")->name, ==, "Mixer");
  sl_user_close_all ();
}

static void
test_duplicating_and_deleting (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PUMP);

  sl_user_press ("Home shift+Right ctrl+d");
  g_assert_cmpstr (follow_port (window, "main-2", "run"), ==, "running-2");
  g_assert_cmpstr (follow (window, "running-2", SL_TRIGGER_MIDDLE), ==, "main-2.run");

  sl_user_press ("Home Delete");
  sl_user_find (window, "The link that led there was removed too: Middle of “running”");
  g_assert_null (follow (window, "running", SL_TRIGGER_MIDDLE));
  sl_user_close_all ();
}

static void
test_panels_lead_to_items (void)
{
  SlWindow *window = sl_user_open_pages (
      "dev-kit-8", PUMP "<menu id='other' x='0' y='240'><item id='a' label='A' to='main.gone'/></menu>");
  const char *opened;

  watch_opening (window, &opened);
  sl_user_press ("ctrl+f");
  sl_user_type ("0003\n");
  assert_opened (window, &opened, "main.prime");

  sl_user_press ("ctrl+f");
  sl_user_type ("rate");
  sl_user_find (window, "Rate: 5");
  sl_user_press ("Down Down Down");
  g_assert_null (opened);
  sl_user_press ("Return");
  assert_opened (window, &opened, "main.speed.5");

  sl_user_click (window, "* Problem*");
  sl_user_click (sl_user_find_type (window, SL_TYPE_PROBLEMS_VIEW), "other.a");
  assert_opened (window, &opened, "other.a");

  sl_user_click (window, "Memory");
  sl_user_click (sl_user_find_type (window, SL_TYPE_MEMORY_VIEW), "main.speed");
  assert_opened (window, &opened, "main.speed");
  sl_user_click (sl_user_find_type (window, SL_TYPE_MEMORY_VIEW), "Pin to This Address");
  sl_user_find (window, "Undo Pin Page");

  sl_player_restart (sl_document_get_player (sl_window_get_document (window)));
  sl_user_click (window, "Trace");
  sl_user_click (window, "Power-up*main.run*");
  assert_opened (window, &opened, "main.run");
  sl_user_close_all ();
}

static void
test_converting (void)
{
  g_autofree char *saved = sl_test_read (sl_test_source ("tests/data/version-1-menus.switchloom"));
  SlWindow *window = sl_user_open (sl_test_write ("old.switchloom", saved));
  GtkWindow *dialog;

  sl_user_click (window, "Convert…");
  dialog = sl_user_find_window ("Convert to a Menu?");
  sl_assert_fits_small_screen (dialog);
  sl_user_click (dialog, "Cancel");
  g_assert_false (sl_document_file_is_modified (window->file));

  sl_user_click (window, "Tea");
  sl_user_click (window, "Convert to a Menu");
  sl_user_click (sl_user_find_window ("Convert to a Menu?"), "Convert");
  sl_user_find (window, "Show Pages");
  g_assert_cmpuint (sl_user_get_project (window)->old_menus->len, ==, 1);
  sl_user_click (window, "Undo Convert Menu");
  g_assert_false (sl_document_file_is_modified (window->file));
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/cards/linking-by-pointer", test_linking_by_pointer);
  g_test_add_func ("/cards/linking-by-keyboard", test_linking_by_keyboard);
  g_test_add_func ("/cards/pages-and-detaching", test_pages_and_detaching);
  g_test_add_func ("/cards/duplicating-and-deleting", test_duplicating_and_deleting);
  g_test_add_func ("/cards/panels-lead-to-items", test_panels_lead_to_items);
  g_test_add_func ("/cards/converting", test_converting);
  return g_test_run ();
}
