/* Clicks that GTK 4.8 would lose, made at just the wrong moment. */
#include "tests/support/sl-user.h"

#include <X11/extensions/XTest.h>
#include <gdk/x11/gdkx.h>

static Display *
get_x_display (void)
{
  return gdk_x11_display_get_xdisplay (gdk_display_get_default ());
}

static void
send_button (gboolean is_down)
{
  XTestFakeButtonEvent (get_x_display (), GDK_BUTTON_PRIMARY, is_down, CurrentTime);
  XSync (get_x_display (), False);
}

static gboolean
release_before_the_frame (GSignalInvocationHint *hint, guint n_values, const GValue *values,
                          gpointer is_released)
{
  send_button (FALSE);
  *(gboolean *) is_released = TRUE;
  return FALSE;
}

/* The button comes up after GTK has read its events, and before it looks at the pointer. */
static void
click_across_a_layout (GtkWidget *widget)
{
  gboolean is_released = FALSE;

  sl_user_move_to (sl_user_locate (widget));
  sl_user_do ("mousedown 1");
  gtk_widget_queue_resize (widget);
  sl_settle ();

  g_signal_add_emission_hook (g_signal_lookup ("flush-events", GDK_TYPE_FRAME_CLOCK), 0,
                              release_before_the_frame, &is_released, NULL);
  gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (widget), GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
  SL_AWAIT (is_released);
  sl_settle ();
}

static void
test_layout_in_a_window (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "");

  click_across_a_layout (sl_user_find (window, "Add a Page"));
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 1);
  sl_user_close_all ();
}

static void
test_layout_in_a_popover (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "");
  GtkWidget *button = gtk_toggle_button_new_with_label ("In a Popover");
  GtkWidget *menu_button = gtk_widget_get_ancestor (sl_user_find (window, "Main Menu"), GTK_TYPE_MENU_BUTTON);

  gtk_menu_button_set_popover (GTK_MENU_BUTTON (menu_button),
                               g_object_new (GTK_TYPE_POPOVER, "child", button, NULL));
  sl_user_click (window, "Main Menu");
  click_across_a_layout (button);
  g_assert_true (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)));
  sl_user_close_all ();
}

static void
test_popover_goes_with_its_window (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-7", "<page id='a'/>");

  sl_user_press ("Home e");
  sl_user_click (window, "Add");
  sl_user_click (window, "Icon");
  sl_user_find (window, "Fast Forward");
  sl_user_close_all ();

  window = sl_user_open_pages ("dev-kit-8", "");
  sl_user_click (window, "Add a Page");
  g_assert_cmpuint (sl_user_get_project (window)->pages->len, ==, 1);
  sl_user_close_all ();
}

static GtkWidget *
find_tooltip (GtkWidget *widget)
{
  GtkWidget *found = NULL;

  if (g_str_equal (gtk_widget_get_css_name (widget), "tooltip") && gtk_widget_get_mapped (widget))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_tooltip (child);
  return found;
}

static void
count_press (guint *n_presses)
{
  (*n_presses)++;
}

static void
test_tooltip_is_not_in_the_way (void)
{
  SlWindow *window = sl_user_open_pages ("dev-kit-8", "<page id='a'/>");
  GtkGesture *click = gtk_gesture_click_new ();
  guint n_presses = 0;
  GtkWidget *tooltip;
  SlPoint point;

  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (count_press), &n_presses);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (click));
  sl_user_move_to (sl_user_locate (sl_user_find (window, "Layout and Arrows")));
  SL_AWAIT ((tooltip = find_tooltip (GTK_WIDGET (window))) != NULL);
  sl_settle ();

  /* The main loop does not run meanwhile, as if the window were busy. */
  point = sl_user_locate (tooltip);
  XTestFakeMotionEvent (get_x_display (), -1, point.x, point.y, CurrentTime);
  send_button (TRUE);
  send_button (FALSE);
  sl_settle ();
  g_assert_cmpuint (n_presses, ==, 1);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/clicks/layout-in-a-window", test_layout_in_a_window);
  g_test_add_func ("/clicks/layout-in-a-popover", test_layout_in_a_popover);
  g_test_add_func ("/clicks/popover-goes-with-its-window", test_popover_goes_with_its_window);
  g_test_add_func ("/clicks/tooltip-is-not-in-the-way", test_tooltip_is_not_in_the_way);
  return g_test_run ();
}
