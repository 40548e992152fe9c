/* The gestures of the graph, made with real pointer and key events. */
#include "tests/support/sl-user.h"
#include "widgets/graph/sl-minimap.h"

#define BODY ((SlPoint){ 40, 60 })
#define PAGES                                                                                                \
  "<page id='a' x='0' y='0'><link on='top' to='b'/></page><page id='b' x='320' y='0'/>"                      \
  "<page id='c' x='16' y='200'><frame><text>Needle</text></frame></page><page id='d' x='320' y='240'/>"

static SlDocument *
get_document (SlWindow *window)
{
  return sl_window_get_document (window);
}

static const SlPage *
get_page (SlWindow *window, const char *id)
{
  return sl_test_page (sl_user_get_project (window), id);
}

static const char *
follow (SlWindow *window, const char *id, SlTrigger trigger)
{
  return sl_test_follow (sl_user_get_project (window), id, trigger);
}

static void
click_page (SlWindow *window, const char *id, guint button)
{
  sl_user_click_at (sl_user_locate_on_page (window, id, BODY), button);
}

static void
drag_on_canvas (SlWindow *window, SlPoint from, SlPoint to)
{
  sl_user_drag (sl_user_locate_on_canvas (window, from), sl_user_locate_on_canvas (window, to));
}

static void
assert_selected (SlWindow *window, const char *ids)
{
  g_autoptr (GPtrArray) pages = sl_document_list_selected_pages (get_document (window));
  g_autoptr (GString) selected = g_string_new (NULL);

  for (guint i = 0; i < pages->len; i++)
    g_string_append_printf (selected, "%s%s", i > 0 ? " " : "", ((const SlPage *) pages->pdata[i])->id);
  g_assert_cmpstr (selected->str, ==, ids);
}

static void
test_select_and_move (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);

  click_page (window, "a", GDK_BUTTON_PRIMARY);
  sl_user_do ("keydown shift");
  click_page (window, "d", GDK_BUTTON_PRIMARY);
  sl_user_do ("keyup shift");
  assert_selected (window, "a d");

  drag_on_canvas (window, (SlPoint){ -30, -30 }, (SlPoint){ 60, 260 });
  assert_selected (window, "a c");
  drag_on_canvas (window, (SlPoint){ 40, 60 }, (SlPoint){ 61, 23 });
  g_assert_true (get_page (window, "a")->x == 24 && get_page (window, "a")->y == -40 &&
                 get_page (window, "c")->x == 40 && get_page (window, "b")->x == 320);

  sl_user_hold_and_move (sl_user_locate_on_page (window, "a", BODY),
                         sl_user_locate_on_page (window, "b", BODY));
  sl_user_do ("key Escape mouseup 1");
  sl_user_click (window, "Undo Move");
  g_assert_false (sl_document_file_is_modified (window->file));

  sl_user_click (window, "Align Left");
  g_assert_cmpint (get_page (window, "c")->x, ==, 0);
  sl_user_close_all ();
}

static void
test_arrows (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);

  drag_on_canvas (window, (SlPoint){ 310, 40 }, (SlPoint){ 360, 300 });
  g_assert_cmpstr (follow (window, "a", SL_TRIGGER_TOP), ==, "d");
  sl_user_press ("ctrl+z");

  sl_user_click_at (sl_user_locate_on_canvas (window, (SlPoint){ 240, 41 }), GDK_BUTTON_PRIMARY);
  sl_user_click (window, "Show as a Label");
  g_assert_true (sl_page_get_link (get_page (window, "a"), 0)->is_stub);
  sl_user_click (window, "Delete Link");
  g_assert_null (follow (window, "a", SL_TRIGGER_TOP));

  drag_on_canvas (window, (SlPoint){ -30, -30 }, (SlPoint){ 400, 20 });
  sl_user_drag (sl_user_locate_on_page (window, "b", sl_port_get_offset (SL_TRIGGER_BOTTOM)),
                sl_user_locate_on_page (window, "c", BODY));
  g_assert_cmpstr (follow (window, "a", SL_TRIGGER_BOTTOM), ==, "c");
  g_assert_cmpstr (follow (window, "b", SL_TRIGGER_BOTTOM), ==, "c");
  sl_user_close_all ();
}

static void
test_hidden_arrows_cannot_be_hit (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  GtkWidget *button = sl_user_find (window, "Layout and Arrows");

  sl_user_click_at (sl_user_locate (button), GDK_BUTTON_PRIMARY);
  sl_user_click (gtk_widget_get_ancestor (button, GTK_TYPE_MENU_BUTTON), "Top");
  sl_user_press ("Escape");
  sl_user_click_at (sl_user_locate_on_canvas (window, (SlPoint){ 240, 41 }), GDK_BUTTON_PRIMARY);
  g_assert_null (sl_document_get_selected_link (get_document (window), NULL, NULL));
  sl_user_close_all ();
}

static void
test_impossible_link_is_not_drawn (void)
{
  SlWindow *window =
      sl_user_open_pages ("cl04r", "<page id='a' x='0' y='0'/><page id='b' display='1' x='320' y='0'/>");

  sl_user_drag (sl_user_locate_on_page (window, "a", sl_port_get_offset (SL_TRIGGER_TOP)),
                sl_user_locate_on_page (window, "b", BODY));
  sl_user_find (window, "*Use a “middle” link*");
  g_assert_false (sl_document_file_is_modified (window->file));
  sl_user_close_all ();
}

static void
test_keyboard_alone (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);

  sl_user_press ("Home Down shift+Right");
  assert_selected (window, "c d");
  sl_user_press ("ctrl+Down ctrl+Down ctrl+z");
  g_assert_false (sl_document_file_is_modified (window->file));

  sl_user_press ("Home m Down Right Return w n Escape");
  g_assert_cmpstr (follow (window, "a", SL_TRIGGER_MIDDLE), ==, "d");
  g_assert_cmpstr (follow (window, "a", SL_TRIGGER_TIMER), ==, "page-5");

  sl_user_press ("Home l r Down Return l f");
  assert_selected (window, "d");
  g_assert_cmpstr (follow (window, "a", SL_TRIGGER_TOP), ==, "c");
  sl_user_press ("ctrl+r");
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, "d");

  sl_user_press ("Menu a");
  sl_user_find (window, "Undo Duplicate");
  sl_user_press ("Delete ctrl+f");
  sl_user_type ("needle\n");
  assert_selected (window, "c");
  sl_user_press ("ctrl+l");
  g_assert_cmpint (get_page (window, "c")->x, ==, SL_COLUMN_PITCH);
  sl_user_close_all ();
}

static void
test_cut_and_paste_between_projects (void)
{
  SlWindow *first = sl_user_open_pages ("dev-kit-8", PAGES);
  SlWindow *second;

  sl_user_press ("Home shift+Right ctrl+x");
  g_assert_cmpuint (sl_user_get_project (first)->pages->len, ==, 2);

  second = sl_user_open_pages ("eng-kit-8-r", "<page id='a'/>");
  sl_user_press ("ctrl+v");
  sl_user_find (second, "Undo Paste");
  assert_selected (second, "a-2 b");
  g_assert_cmpstr (follow (second, "a-2", SL_TRIGGER_TOP), ==, "b");
  sl_user_close_all ();
}

static void
test_notes_and_groups (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  const SlNote *group;

  sl_user_press ("Home shift+Right ctrl+g");
  sl_user_type ("Top row");
  group = sl_project_get_note (sl_user_get_project (window), 0);
  g_assert_cmpstr (group->text, ==, "Top row");
  drag_on_canvas (window, (SlPoint){ 100, group->y + 10 }, (SlPoint){ 100, group->y - 22 });
  g_assert_true (get_page (window, "b")->y == -32 && get_page (window, "c")->y == 200);

  sl_user_click_at (sl_user_locate_on_canvas (window, (SlPoint){ 64, 360 }), GDK_BUTTON_SECONDARY);
  sl_user_click (window, "Add Note");
  sl_user_type ("Check this");
  drag_on_canvas (window, (SlPoint){ 64 + SL_CARD_WIDTH - 4, 360 + SL_CARD_HEIGHT - 4 },
                  (SlPoint){ 64 + SL_CARD_WIDTH + 60, 360 + SL_CARD_HEIGHT - 4 });
  g_assert_cmpstr (sl_project_get_note (sl_user_get_project (window), 1)->text, ==, "Check this");
  g_assert_cmpint (sl_project_get_note (sl_user_get_project (window), 1)->width, ==, SL_CARD_WIDTH + 64);
  sl_user_close_all ();
}

static void
test_pan_and_zoom (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);
  SlGraphView *graph = SL_GRAPH_VIEW (sl_user_find_type (window, SL_TYPE_GRAPH_VIEW));
  SlPoint before = sl_user_locate_on_page (window, "d", BODY);
  SlPoint after;

  sl_user_move_to (before);
  sl_user_do ("keydown ctrl click --repeat 4 --delay 1 4 keyup ctrl");
  sl_user_find (window, "300%");
  after = sl_user_locate_on_page (window, "d", BODY);
  g_assert_cmpint (ABS (after.x - before.x) + ABS (after.y - before.y), <=, 4);

  sl_user_do ("mousedown 2");
  sl_user_do ("mousemove_relative -- -40 -30");
  sl_user_do ("mouseup 2");
  g_assert_cmpint (sl_user_locate_on_page (window, "d", BODY).x, ==, after.x - 40);

  sl_user_click_at (sl_user_locate (sl_user_find_type (window, SL_TYPE_MINIMAP)), GDK_BUTTON_PRIMARY);
  g_assert_cmpint (
      ABS (sl_graph_view_get_viewport (graph).x + sl_graph_view_get_viewport (graph).width / 2 - 248), <=, 8);
  sl_user_click (window, "Zoom to Fit");
  g_assert_true (
      sl_rect_encloses (sl_graph_view_get_viewport (graph), sl_graph_view_get_scene (graph)->bounds));
  sl_user_close_all ();
}

static void
drop_picture (SlWindow *window, const char *name, SlPoint point, const char *outcome)
{
  g_autoptr (GFile) file = g_file_new_for_path (sl_test_write_picture (name, 96, 64, 1));
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_typed (GDK_TYPE_FILE_LIST, &(GSList){ file, NULL });
  GtkWidget *handle = sl_user_find (window, "* addresses (rocker) · download *");
  GtkDragSource *source = gtk_drag_source_new ();

  /* The status line stands in for a file manager. */
  gtk_drag_source_set_content (source, content);
  gtk_widget_add_controller (handle, GTK_EVENT_CONTROLLER (source));
  sl_user_hold_and_move (sl_user_locate (handle), point);
  sl_user_do ("mousemove_relative 1 1");
  sl_user_do ("mouseup 1");
  sl_user_find (window, outcome);
  gtk_widget_remove_controller (handle, GTK_EVENT_CONTROLLER (source));
}

static void
test_dropping_pictures (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", PAGES);

  click_page (window, "b", GDK_BUTTON_PRIMARY);
  drop_picture (window, "onto.png", sl_user_locate_on_page (window, "b", BODY), "onto.png");
  g_assert_cmpint (sl_frame_find_layer (sl_page_get_frame (get_page (window, "b"), 0), SL_LAYER_IMAGE), ==,
                   0);
  drop_picture (window, "beside.png", sl_user_locate_on_canvas (window, (SlPoint){ 100, 420 }), "beside.png");
  assert_selected (window, "beside");

  window = sl_user_open_pages ("dev-kit-8", "<menu id='main'><item id='a'/></menu>");
  drop_picture (window, "part.png", sl_user_locate_on_page (window, "main", BODY), "*draws its own pages*");
  g_assert_false (sl_document_file_is_modified (window->file));
  sl_user_close_all ();
}

static void
count_frame (guint *n_frames)
{
  (*n_frames)++;
}

static guint
count_frames_drawn (SlWindow *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  guint n_frames = 0;
  gulong handler = g_signal_connect_swapped (clock, "paint", G_CALLBACK (count_frame), &n_frames);

  sl_user_pause (700);
  g_signal_handler_disconnect (clock, handler);
  return n_frames;
}

static void
test_draws_only_while_something_plays (void)
{
  SlWindow *window = sl_user_open_pages (
      "dev-kit-8",
      PAGES "<page id='e' x='160' y='400'><frame ms='50'/><frame ms='50'><text>x</text></frame></page>");
  SlPoint empty = sl_user_locate_on_canvas (window, (SlPoint){ 250, 150 });
  SlPoint animated = sl_user_locate_on_page (window, "e", BODY);

  sl_user_do ("mousemove %d %d", animated.x, animated.y);
  g_assert_cmpuint (count_frames_drawn (window), >, 1);
  sl_user_do ("mousemove %d %d", empty.x, empty.y);
  SL_AWAIT (count_frames_drawn (window) == 0);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/gestures/select-and-move", test_select_and_move);
  g_test_add_func ("/gestures/arrows", test_arrows);
  g_test_add_func ("/gestures/hidden-arrows-cannot-be-hit", test_hidden_arrows_cannot_be_hit);
  g_test_add_func ("/gestures/impossible-link-is-not-drawn", test_impossible_link_is_not_drawn);
  g_test_add_func ("/gestures/keyboard-alone", test_keyboard_alone);
  g_test_add_func ("/gestures/cut-and-paste-between-projects", test_cut_and_paste_between_projects);
  g_test_add_func ("/gestures/notes-and-groups", test_notes_and_groups);
  g_test_add_func ("/gestures/pan-and-zoom", test_pan_and_zoom);
  g_test_add_func ("/gestures/dropping-pictures", test_dropping_pictures);
  g_test_add_func ("/gestures/draws-only-while-something-plays", test_draws_only_while_something_plays);
  return g_test_run ();
}
