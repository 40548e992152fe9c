/* Seeded random clicks, drags and keys give no crash and no warning, and leave a project that saves whole. */
#include "app/sl-window-private.h"
#include "project/file/sl-project-file.h"
#include "tests/support/sl-test.h"
#include "tests/support/sl-user.h"
#include "widgets/graph/sl-graph-view.h"
#include "widgets/picture/sl-picture-canvas.h"

#include <X11/extensions/XTest.h>

#define SEED 1
#define N_EVENTS 2000
#define EVENTS_FOR_PROJECT 500
/* Long enough for most events to be handled before the next is aimed. */
#define PAUSE_MS 4
#define WHEEL_PAUSE_MS 60
#define LAST_PAUSE_MS 400

typedef struct
{
  Display *display;
  GRand *random;
  SlWindow *window;
  guint n_edits;
} Monkey;

static const char *const projects[] = { "resources/examples/pump-station.switchloom",
                                        "tests/data/version-1-layers.switchloom",
                                        "resources/examples/video-switcher.switchloom",
                                        "tests/data/version-1-cl04r.switchloom" };

/* clang-format off */
static const char *const keys[] = {
  "n", "t", "m", "b", "p", "w", "l", "f", "r", "s", "e", "e", "v", "o", "i", "x", "1", "2", "space", "Tab",
  "Return", "Escape", "Escape", "Escape", "Delete", "Home", "Left", "Right", "Up", "Down", "Menu", "F5", "F6",
  "F7", "Shift_L+Right", "Control_L+Down", "Control_L+z", "Control_L+z", "Control_L+y", "Control_L+a",
  "Control_L+c", "Control_L+v", "Control_L+x", "Control_L+d", "Control_L+g", "Control_L+l", "Control_L+9",
  "Control_L+0", "Control_L+equal", "Control_L+minus", "Control_L+r", "Control_L+f", "Control_L+m",
  "Control_L+s", "Control_L+Return", "Alt_L+1", "Alt_L+2", "Alt_L+3", "Alt_L+4",
};

/* clang-format on */

/* GTK 4.8 warns if a menu opens under a button that is down, so these open none. */
static const char *const keys_in_drags[] = { "Escape", "Delete", "n", "e", "Control_L+z", "Control_L+x" };

static guint
roll (Monkey *self, guint n_sides)
{
  return g_rand_int_range (self->random, 0, (int) n_sides);
}

static void
settle (Monkey *self)
{
  XSync (self->display, False);
  sl_user_pause (PAUSE_MS);
}

static void
press_key (Monkey *self, const char *key)
{
  g_auto (GStrv) names = g_strsplit (key, "+", -1);

  g_test_message ("Key %s", key);

  for (int is_down = True; is_down >= False; is_down--)
    for (guint i = 0; names[i] != NULL; i++)
      XTestFakeKeyEvent (self->display, XKeysymToKeycode (self->display, XStringToKeysym (names[i])), is_down,
                         0);
}

/* Not scrolled away, and laid out. */
static gboolean
is_in_sight (GtkWidget *widget)
{
  GtkWidget *native = GTK_WIDGET (gtk_widget_get_native (widget));
  double x;
  double y;

  return gtk_widget_get_width (widget) > 0 &&
         gtk_widget_translate_coordinates (widget, native, gtk_widget_get_width (widget) / 2.0,
                                           gtk_widget_get_height (widget) / 2.0, &x, &y) &&
         gtk_widget_contains (native, x, y);
}

/* An open menu takes all the clicks, so it is aimed at alone. */
static void
list_targets (GtkWidget *widget, GPtrArray *targets, GPtrArray *in_menus)
{
  if (!gtk_widget_get_mapped (widget) || GTK_IS_WINDOW_CONTROLS (widget))
    return;
  if (GTK_IS_POPOVER (widget))
    targets = in_menus;
  if (gtk_widget_get_focusable (widget) && gtk_widget_is_sensitive (widget) && is_in_sight (widget))
    g_ptr_array_add (targets, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    list_targets (child, targets, in_menus);
}

static gboolean
is_canvas (GtkWidget *widget)
{
  return SL_IS_GRAPH_VIEW (widget) || SL_IS_PICTURE_CANVAS (widget);
}

/* At some control, or a third of the time at the canvas. Returns which. */
static GtkWidget *
aim (Monkey *self, GtkWindow *front)
{
  g_autoptr (GPtrArray) targets = g_ptr_array_new ();
  g_autoptr (GPtrArray) in_menus = g_ptr_array_new ();
  const GPtrArray *choice;
  GtkWidget *target = GTK_WIDGET (front);
  SlPoint point;

  list_targets (target, targets, in_menus);
  choice = in_menus->len > 0 ? in_menus : targets;
  if (choice->len > 0)
    target = choice->pdata[roll (self, choice->len)];
  if (choice == targets && roll (self, 3) == 0)
    for (guint i = 0; i < targets->len; i++)
      target = is_canvas (targets->pdata[i]) ? targets->pdata[i] : target;

  point = sl_user_locate (target);
  g_test_message ("At a %s in “%s”, near %d, %d", G_OBJECT_TYPE_NAME (target), gtk_window_get_title (front),
                  point.x, point.y);
  XTestFakeMotionEvent (
      self->display, -1,
      point.x + (int) (gtk_widget_get_width (target) * g_rand_double_range (self->random, -0.3, 0.3)),
      point.y + (int) (gtk_widget_get_height (target) * g_rand_double_range (self->random, -0.3, 0.3)), 0);
  return target;
}

static void
use_pointer (Monkey *self, GtkWindow *front)
{
  static const guint buttons[] = { Button1, Button1, Button1, Button1, Button1,
                                   Button1, Button3, Button4, Button5 };
  guint button = buttons[roll (self, G_N_ELEMENTS (buttons))];
  GtkWidget *target = aim (self, front);

  /* The window manager would miss the end of so quick a drag, and keep the pointer. */
  gboolean can_drag = button == Button1 && !GTK_IS_WINDOW (target) &&
                      gtk_widget_get_ancestor (target, GTK_TYPE_WINDOW_HANDLE) == NULL;

  /* GTK 4.8 warns when one of its own context menus opens under a button that is still down. */
  if (!is_canvas (target) && button == Button3)
    button = Button1;
  settle (self);
  g_test_message ("Button %u", button);
  XTestFakeButtonEvent (self->display, button, True, 0);
  for (guint n_moves = can_drag && roll (self, 4) == 0 ? 3 : 0; n_moves > 0; n_moves--)
    {
      settle (self);
      XTestFakeRelativeMotionEvent (self->display, (int) roll (self, 161) - 80, (int) roll (self, 161) - 80,
                                    0);
      if (roll (self, 10) == 0)
        press_key (self, keys_in_drags[roll (self, G_N_ELEMENTS (keys_in_drags))]);
    }
  settle (self);
  XTestFakeButtonEvent (self->display, button, False, 0);

  /* GTK 4.8 warns if a dialog closes within 50 ms of being scrolled past its end. */
  if (button == Button4 || button == Button5)
    {
      settle (self);
      sl_user_pause (WHEEL_PAUSE_MS);
    }
}

static void
disable (GActionMap *window, const char *name)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (window, name)), FALSE);
}

/* It must reach no real port. */
static gboolean
confine (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  GObject *widget = g_value_get_object (&values[0]);

  if (SL_IS_WINDOW (widget))
    {
      disable (G_ACTION_MAP (widget), "port");
      disable (G_ACTION_MAP (widget), "other-port");
    }

  return TRUE;
}

/* A window that goes with a menu open leaves GTK's grab behind, and no click arrives any more. */
static void
shut_menus (GtkWidget *widget)
{
  if (GTK_IS_POPOVER (widget) && gtk_widget_get_mapped (widget))
    gtk_popover_popdown (GTK_POPOVER (widget));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    shut_menus (child);
}

/* Returns whether there were any. A download takes a while to cancel. */
static gboolean
shut_dialogs (void)
{
  g_autolist (GtkWindow) windows = gtk_window_list_toplevels ();
  gboolean has_any = FALSE;

  g_list_foreach (windows, (GFunc) G_CALLBACK (g_object_ref), NULL);
  for (const GList *each = windows; each != NULL; each = each->next)
    {
      shut_menus (each->data);
      if (SL_IS_WINDOW (each->data) || !gtk_widget_get_mapped (each->data))
        continue;
      has_any = TRUE;
      gtk_window_close (each->data);
    }
  return has_any;
}

/* The newest dialog. It is shut now and then, so that the rest gets its turn, and at once if it could lead to
 * files that are not the test's. */
static GtkWindow *
find_front (Monkey *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GtkWindow *front = GTK_WINDOW (self->window);

  for (const GList *each = windows; each != NULL; each = each->next)
    if (each->data != self->window && gtk_widget_get_mapped (each->data) &&
        (front == GTK_WINDOW (self->window) || gtk_window_is_active (each->data)))
      front = each->data;

  if (front != GTK_WINDOW (self->window) &&
      (GTK_IS_FILE_CHOOSER (front) || SL_IS_WINDOW (front) || roll (self, 12) == 0))
    {
      shut_menus (GTK_WIDGET (front));
      gtk_window_close (front);
      return NULL;
    }
  if (!gtk_window_is_active (front))
    gtk_window_present (front);
  return front;
}

static void
count_edit (Monkey *self)
{
  self->n_edits++;
}

static void
open_copy (Monkey *self, const char *source)
{
  g_autofree char *text = sl_test_read (sl_test_source (source));

  self->window = sl_user_open (sl_test_write ("monkey.switchloom", text));
  g_object_add_weak_pointer (G_OBJECT (self->window), (gpointer *) &self->window);
  g_signal_connect_swapped (sl_window_get_document (self->window), "changed", G_CALLBACK (count_edit), self);
}

static void
assert_saves_whole (const SlProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = sl_project_serialize (project, NULL);
  g_autoptr (SlProject) reopened = sl_project_parse (saved, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (reopened->pages->len, ==, project->pages->len);
}

static void
play (Monkey *self, const char *source)
{
  open_copy (self, source);
  for (guint n_events = 0; n_events < EVENTS_FOR_PROJECT; settle (self))
    {
      GtkWindow *front;

      if (self->window == NULL)
        open_copy (self, source);
      if ((front = find_front (self)) == NULL)
        continue;
      sl_assert_fits_small_screen (front);
      if (roll (self, 5) < 2)
        press_key (self, keys[roll (self, G_N_ELEMENTS (keys))]);
      else
        use_pointer (self, front);
      n_events++;
    }

  if (self->window != NULL)
    assert_saves_whole (sl_user_get_project (self->window));
  /* A button that was activated by a key acts only a moment later. */
  sl_user_pause (LAST_PAUSE_MS);
  SL_AWAIT (!shut_dialogs ());
  sl_user_close_all ();
}

static void
test_monkey (void)
{
  const char *seed = g_getenv ("SWITCHLOOM_MONKEY_SEED");
  g_autoptr (GRand) random = g_rand_new_with_seed (seed != NULL ? g_ascii_strtoull (seed, NULL, 10) : SEED);
  Monkey monkey = { XOpenDisplay (NULL), random };

  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, confine, NULL, NULL);

  for (guint i = 0; i < N_EVENTS / EVENTS_FOR_PROJECT; i++)
    play (&monkey, projects[i % G_N_ELEMENTS (projects)]);

  g_test_message ("%u edits", monkey.n_edits);
  g_assert_cmpuint (monkey.n_edits, >, N_EVENTS / 100);
  XCloseDisplay (monkey.display);
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/monkey", test_monkey);
  return g_test_run ();
}
