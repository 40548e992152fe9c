/* Runs the real application in this process, and uses it through real X events. */
#include "tests/support/sl-user.h"

#include "app/sl-application.h"
#include "tests/support/sl-survivors.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>
#include <string.h>

#define SMALL_WIDTH 1024
#define SMALL_HEIGHT 600
#define DOUBLE_CLICK_MS 150
#define ENDLESS_DOUBLE_CLICK_MS 60000

void
sl_user_init (int *argc, char ***argv)
{
  sl_survivors_init ();
  sl_test_init_with_one_home (argc, argv);
  /* File choosers then list only the test's own files. */
  g_assert_no_errno (g_chdir (g_get_home_dir ()));
  g_set_application_name ("Switchloom");
  g_assert_true (g_application_register (G_APPLICATION (sl_application_new ()), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-double-click-time",
                DOUBLE_CLICK_MS, NULL);
}

SlWindow *
sl_user_open (const char *path)
{
  SlWindow *window = sl_window_new (GTK_APPLICATION (g_application_get_default ()));

  gtk_window_present (GTK_WINDOW (window));
  if (path != NULL)
    sl_window_open (window, path, NULL);
  SL_AWAIT (gtk_window_is_active (GTK_WINDOW (window)) && window->opening == NULL);
  sl_settle ();
  return window;
}

SlWindow *
sl_user_open_pages (const char *kit, const char *body)
{
  g_autoptr (SlProject) project = sl_test_project (kit, body);
  g_autofree char *xml = sl_test_dup_xml (project);
  g_autofree char *name = g_strdup_printf ("%08x/pages.switchloom", g_random_int ());

  return sl_user_open (sl_test_write (name, xml));
}

static void
assert_all_is_freed (void)
{
  g_autofree char *survivors = sl_survivors_list ();

  for (gint64 deadline_us = g_get_monotonic_time () + 10 * G_TIME_SPAN_SECOND;
       survivors[0] != '\0' && g_get_monotonic_time () < deadline_us;)
    {
      sl_user_pause (10);
      g_free (survivors);
      survivors = sl_survivors_list ();
    }
  g_assert_cmpstr (survivors, ==, "");
}

void
sl_user_close_all (void)
{
  g_autofree char *sizes = g_build_filename (g_get_user_state_dir (), "switchloom", "window.ini", NULL);
  GtkWindow *window;

  while ((window = gtk_application_get_active_window (GTK_APPLICATION (g_application_get_default ()))) !=
         NULL)
    gtk_window_destroy (window);
  sl_settle ();
  /* So that no test inherits the sizes of another. */
  g_unlink (sizes);
  assert_all_is_freed ();
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer flag)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  *(gboolean *) flag = TRUE;
}

static void
run_xdotool (const char *const *argv)
{
  g_autoptr (GSubprocess) process = g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_NONE, NULL);
  gboolean has_exited = FALSE;

  g_subprocess_wait_check_async (process, NULL, on_exited, &has_exited);
  while (!has_exited)
    g_main_context_iteration (NULL, TRUE);
  sl_settle ();
}

void
sl_user_do (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("xdotool ");
  g_auto (GStrv) argv = NULL;
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);

  g_test_message ("%s", line->str);
  argv = g_strsplit (line->str, " ", -1);
  run_xdotool ((const char *const *) argv);
}

void
sl_user_press (const char *keys)
{
  g_auto (GStrv) names = g_strsplit (keys, " ", -1);

  for (guint i = 0; names[i] != NULL; i++)
    {
      sl_settle_focus ();
      sl_user_do ("key %s", names[i]);
    }
}

void
sl_user_type (const char *text)
{
  g_autofree char *typed = g_strdelimit (g_strdup (text), "\n", '\r');

  sl_settle_focus ();
  run_xdotool ((const char *const[]){ "xdotool", "type", "--", typed, NULL });
}

static GtkWindow *
find_active_window (const char *title)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);
      const char *name = ADW_IS_MESSAGE_DIALOG (window)
                             ? adw_message_dialog_get_heading (ADW_MESSAGE_DIALOG (window))
                             : gtk_window_get_title (window);

      if (name != NULL && strstr (name, title) != NULL && gtk_window_is_active (window) &&
          gtk_widget_get_mapped (GTK_WIDGET (window)))
        return g_list_model_get_item (windows, i);
    }

  return NULL;
}

GtkWindow *
sl_user_find_window (const char *title)
{
  GtkWindow *window;

  g_test_message ("Waiting for the window “%s”", title);
  SL_AWAIT ((window = find_active_window (title)) != NULL);
  sl_settle ();
  g_object_unref (window);
  return window;
}

static gboolean
is_named (GtkWidget *widget, const char *name)
{
  const char *text =
      GTK_IS_LABEL (widget) ? gtk_label_get_text (GTK_LABEL (widget)) : gtk_widget_get_tooltip_text (widget);

  return g_str_has_suffix (name, "*") ? text != NULL && g_pattern_match_simple (name, text)
                                      : g_strcmp0 (text, name) == 0;
}

static GtkWidget *
search (GtkWidget *widget, const char *name, GType type)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (name != NULL ? is_named (widget, name) : G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, name, type);
  return found;
}

static GtkWidget *
await_widget (GtkWidget *root, const char *name, GType type)
{
  GtkWidget *widget;

  g_test_message ("Waiting for “%s”", name != NULL ? name : g_type_name (type));
  SL_AWAIT ((widget = search (root, name, type)) != NULL && gtk_widget_get_width (widget) > 0);
  return widget;
}

GtkWidget *
sl_user_find (gpointer root, const char *name)
{
  return await_widget (root, name, G_TYPE_INVALID);
}

GtkWidget *
sl_user_find_type (gpointer root, GType type)
{
  return await_widget (root, NULL, type);
}

static SlPoint
to_screen (GtkWidget *widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  Display *display = gdk_x11_display_get_xdisplay (gtk_widget_get_display (widget));
  SlPoint point;
  double dx;
  double dy;
  Window child;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y);
  gtk_native_get_surface_transform (native, &dx, &dy);
  XTranslateCoordinates (display, gdk_x11_surface_get_xid (gtk_native_get_surface (native)),
                         DefaultRootWindow (display), (int) (x + dx + 0.5), (int) (y + dy + 0.5), &point.x,
                         &point.y, &child);
  return point;
}

SlPoint
sl_user_locate (GtkWidget *widget)
{
  return to_screen (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
}

SlPoint
sl_user_locate_on_canvas (SlWindow *window, SlPoint point)
{
  GtkWidget *graph = sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  graphene_point_t inside = sl_graph_view_locate (SL_GRAPH_VIEW (graph), point);

  g_assert_true (gtk_widget_contains (graph, (double) inside.x, (double) inside.y));
  return to_screen (graph, (double) inside.x, (double) inside.y);
}

SlPoint
sl_user_locate_on_page (SlWindow *window, const char *id, SlPoint offset)
{
  const SlPage *page = sl_test_page (sl_user_get_project (window), id);

  return sl_user_locate_on_canvas (window, (SlPoint){ page->x + offset.x, page->y + offset.y });
}

void
sl_user_move_to (SlPoint point)
{
  sl_user_do ("mousemove %d %d", point.x, point.y);
}

static gboolean
on_pressed (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer gestures)
{
  g_ptr_array_add (gestures, g_value_dup_object (&values[0]));
  return TRUE;
}

/* GTK times clicks as it handles them, so a busy machine would split a double click, and a list would drop a
 * single one as held too long. The time therefore runs out only here, after the last release. */
static void
click_in_place (guint button, guint n_clicks)
{
  g_autoptr (GPtrArray) gestures = g_ptr_array_new_with_free_func (g_object_unref);
  guint pressed = g_signal_lookup ("pressed", GTK_TYPE_GESTURE_CLICK);
  gulong hook = g_signal_add_emission_hook (pressed, 0, on_pressed, gestures, NULL);

  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", ENDLESS_DOUBLE_CLICK_MS, NULL);
  sl_user_do ("click --repeat %u --delay 1 %u", n_clicks, button);
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", DOUBLE_CLICK_MS, NULL);

  g_signal_remove_emission_hook (pressed, hook);
  for (guint i = 0; i < gestures->len; i++)
    if (gtk_event_controller_get_widget (gestures->pdata[i]) != NULL)
      gtk_event_controller_reset (gestures->pdata[i]);
}

void
sl_user_click_at (SlPoint point, guint button)
{
  sl_user_move_to (point);
  click_in_place (button, 1);
}

void
sl_user_double_click_at (SlPoint point)
{
  sl_user_move_to (point);
  click_in_place (GDK_BUTTON_PRIMARY, 2);
}

static void
scroll_into_view (GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t bounds;
  double top;

  if (viewport == NULL || gtk_widget_get_native (viewport) != gtk_widget_get_native (widget) ||
      !gtk_widget_compute_bounds (widget, gtk_viewport_get_child (GTK_VIEWPORT (viewport)), &bounds))
    return;

  top =
      (double) bounds.origin.y + gtk_widget_get_margin_top (gtk_viewport_get_child (GTK_VIEWPORT (viewport)));
  gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport)), top,
                             top + (double) bounds.size.height);
}

/* Returns whether the widget is still there, and ready, once the window has seen the pointer arrive. */
static gboolean
aim_at (gpointer root, const char *name)
{
  SlPoint before = sl_user_locate (sl_user_find (root, name));
  SlPoint after;

  scroll_into_view (sl_user_find (root, name));
  sl_user_move_to (before);
  after = sl_user_locate (sl_user_find (root, name));
  return before.x == after.x && before.y == after.y && gtk_widget_is_sensitive (sl_user_find (root, name));
}

void
sl_user_click (gpointer root, const char *name)
{
  /* A window shows a busy pointer while it works, and may put up a modal dialog at any moment. */
  if (SL_IS_WINDOW (root))
    SL_AWAIT (gtk_widget_get_cursor (root) == NULL);
  SL_AWAIT (aim_at (root, name));
  click_in_place (GDK_BUTTON_PRIMARY, 1);
}

void
sl_user_click_widget (GtkWidget *widget)
{
  scroll_into_view (widget);
  sl_user_move_to (sl_user_locate (widget));
  sl_user_click_at (sl_user_locate (widget), GDK_BUTTON_PRIMARY);
}

void
sl_user_hold_and_move (SlPoint from, SlPoint to)
{
  sl_user_move_to (from);
  sl_user_do ("mousedown 1");
  for (int step = 1; step <= 3; step++)
    sl_user_do ("mousemove %d %d", from.x + (to.x - from.x) * step / 3, from.y + (to.y - from.y) * step / 3);
}

void
sl_user_drag (SlPoint from, SlPoint to)
{
  sl_user_hold_and_move (from, to);
  sl_user_do ("mouseup 1");
}

void
sl_user_choose_file (const char *title, const char *path)
{
  GtkWindow *dialog = sl_user_find_window (title);

  g_object_add_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);
  sl_user_press (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (dialog)) == GTK_FILE_CHOOSER_ACTION_SAVE
                     ? "ctrl+a"
                     : "ctrl+l");
  sl_user_type (path);
  SL_AWAIT (gtk_widget_is_sensitive (gtk_window_get_default_widget (dialog)));
  sl_user_press ("Return");
  SL_AWAIT (dialog == NULL || !gtk_widget_get_mapped (GTK_WIDGET (dialog)));
  if (dialog != NULL)
    g_object_remove_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);

  /* The window manager has yet to hand the focus on, and a menu that opens meanwhile may lose its grab. */
  sl_user_find_window ("");
}

const SlProject *
sl_user_get_project (SlWindow *window)
{
  return sl_document_get_project (sl_window_get_document (window));
}

const char *
sl_user_get_showing (SlWindow *window, guint display)
{
  return sl_player_get_page (sl_document_get_player (sl_window_get_document (window)), display);
}

void
sl_user_choose_port (SlWindow *window, const char *port)
{
  g_action_group_change_action_state (G_ACTION_GROUP (window), "port", g_variant_new_string (port));
}

static int
measure (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  int minimum;

  gtk_widget_measure (widget, orientation, for_size, &minimum, NULL, NULL, NULL);
  return minimum;
}

void
sl_assert_fits_small_screen (GtkWindow *window)
{
  GtkWidget *contents = gtk_window_get_child (window);

  g_assert_cmpint (measure (contents, GTK_ORIENTATION_HORIZONTAL, -1), <=, SMALL_WIDTH);
  g_assert_cmpint (measure (contents, GTK_ORIENTATION_VERTICAL, SMALL_WIDTH), <=, SMALL_HEIGHT);
}
