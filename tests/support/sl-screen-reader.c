/* Knows the program only through AT-SPI. */
#include "tests/support/sl-screen-reader.h"

#include "tests/support/sl-test.h"

#define REGISTRY_PATH "/usr/libexec/at-spi2-registryd"
#define WINDOW_DEPTH 2
#define PATIENCE_US (30 * G_TIME_SPAN_SECOND)
#define POLL_US (50 * G_TIME_SPAN_MILLISECOND)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (AtspiAccessible, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (AtspiStateSet, g_object_unref)

typedef struct
{
  AtspiRole role;
  const char *pattern;
  /* May be NULL. */
  const char *action;
} Wanted;

static GTestDBus *bus;
static GSubprocess *program;
static GPtrArray *found;

static void
wait_a_little (gint64 began_us, const char *what)
{
  if (g_get_monotonic_time () - began_us > PATIENCE_US)
    g_error ("There is no “%s”", what);
  g_usleep (POLL_US);
}

static void
await_registry (void)
{
  g_autoptr (GDBusConnection) connection = g_bus_get_sync (G_BUS_TYPE_SESSION, NULL, NULL);

  for (gint64 began_us = g_get_monotonic_time ();; wait_a_little (began_us, "registry"))
    {
      g_autoptr (GVariant) reply =
          g_dbus_connection_call_sync (connection, ATSPI_DBUS_NAME_REGISTRY, "/", "org.freedesktop.DBus.Peer",
                                       "Ping", NULL, NULL, G_DBUS_CALL_FLAGS_NONE, -1, NULL, NULL);

      if (reply != NULL)
        return;
    }
}

void
sl_reader_init (int *argc, char ***argv)
{
  sl_test_init_with_one_home (argc, argv);
  /* libatspi warns if it asks for the program's cache before GTK has made one. */
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL);
  g_unsetenv ("GTK_A11Y");
  g_unsetenv ("AT_SPI_BUS_ADDRESS");
}

int
sl_reader_run_tests (void)
{
  g_autofree char *display = g_strdup (g_getenv ("DISPLAY"));
  g_autoptr (GSubprocess) registry = NULL;
  int status;

  /* One private bus serves as the session's and as the accessibility bus. GTestDBus unsets the display. */
  bus = g_test_dbus_new (G_TEST_DBUS_NONE);
  g_test_dbus_up (bus);
  g_setenv ("DISPLAY", display, TRUE);
  g_setenv ("AT_SPI_BUS_ADDRESS", g_test_dbus_get_bus_address (bus), TRUE);
  registry = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, REGISTRY_PATH, NULL);
  g_assert_nonnull (registry);
  await_registry ();
  g_assert_cmpint (atspi_init (), ==, 0);

  status = g_test_run ();
  g_subprocess_force_exit (registry);
  return status;
}

void
sl_reader_start (const char *path)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);

  g_subprocess_launcher_setenv (launcher, "G_DEBUG", "fatal-warnings", TRUE);
  program = g_subprocess_launcher_spawn (launcher, NULL, PROGRAM_PATH, path, NULL);
  found = g_ptr_array_new_with_free_func (g_object_unref);
}

void
sl_reader_quit (void)
{
  sl_reader_do (ATSPI_ROLE_FRAME, "*Switchloom*", "window.close");
  g_assert_true (g_subprocess_wait_check (program, NULL, NULL));
  g_clear_object (&program);
  g_clear_pointer (&found, g_ptr_array_unref);
}

static gboolean
is_shown (AtspiAccessible *self)
{
  g_autoptr (AtspiStateSet) states = atspi_accessible_get_state_set (self);

  return atspi_state_set_contains (states, ATSPI_STATE_VISIBLE);
}

static void
list_shown (AtspiAccessible *self, GPtrArray *list)
{
  if (!is_shown (self))
    return;

  g_ptr_array_add (list, g_object_ref (self));
  for (int i = 0, n_children = atspi_accessible_get_child_count (self, NULL); i < n_children; i++)
    {
      g_autoptr (AtspiAccessible) child = atspi_accessible_get_child_at_index (self, i, NULL);

      if (child != NULL)
        list_shown (child, list);
    }
}

static char *
dup_words (AtspiAccessible *self)
{
  g_autofree char *name = atspi_accessible_get_name (self, NULL);
  g_autofree char *description = atspi_accessible_get_description (self, NULL);

  return g_strconcat (name != NULL ? name : "", ": ", description, NULL);
}

static int
find_action (AtspiAccessible *self, const char *action)
{
  for (int i = atspi_action_get_n_actions (ATSPI_ACTION (self), NULL); i-- > 0;)
    {
      g_autofree char *name = atspi_action_get_action_name (ATSPI_ACTION (self), i, NULL);

      if (g_strcmp0 (name, action) == 0)
        return i;
    }
  return -1;
}

static gboolean
is_wanted (AtspiAccessible *self, const Wanted *wanted)
{
  g_autofree char *words = atspi_accessible_get_role (self, NULL) == wanted->role ? dup_words (self) : NULL;

  return words != NULL && g_pattern_match_simple (wanted->pattern, words) &&
         (wanted->action == NULL || find_action (self, wanted->action) >= 0);
}

static AtspiAccessible *
search (AtspiAccessible *self, guint depth, const Wanted *wanted)
{
  AtspiAccessible *match = NULL;

  /* The desktop and the application have no states. */
  if (depth >= WINDOW_DEPTH && !is_shown (self))
    return NULL;
  if (is_wanted (self, wanted))
    return g_object_ref (self);
  if (depth == WINDOW_DEPTH && (wanted->role == ATSPI_ROLE_FRAME || wanted->role == ATSPI_ROLE_DIALOG))
    return NULL;

  for (int i = 0, n_children = atspi_accessible_get_child_count (self, NULL); match == NULL && i < n_children;
       i++)
    {
      g_autoptr (AtspiAccessible) child = atspi_accessible_get_child_at_index (self, i, NULL);

      match = child != NULL ? search (child, depth + 1, wanted) : NULL;
    }
  return match;
}

static AtspiAccessible *
await (const Wanted *wanted)
{
  g_autoptr (AtspiAccessible) desktop = atspi_get_desktop (0);

  g_test_message ("Waiting for “%s”", wanted->pattern);
  for (gint64 began_us = g_get_monotonic_time ();; wait_a_little (began_us, wanted->pattern))
    {
      AtspiAccessible *match;

      while (g_main_context_iteration (NULL, FALSE))
        continue;
      if ((match = search (desktop, 0, wanted)) == NULL)
        continue;
      g_ptr_array_add (found, match);
      return match;
    }
}

AtspiAccessible *
sl_reader_find (AtspiRole role, const char *pattern)
{
  return await (&(Wanted){ role, pattern });
}

void
sl_reader_do (AtspiRole role, const char *pattern, const char *action)
{
  AtspiAccessible *control = await (&(Wanted){ role, pattern, action });

  atspi_action_do_action (ATSPI_ACTION (control), find_action (control, action), NULL);
}

static gboolean
is_control (AtspiAccessible *self)
{
  g_autoptr (AtspiStateSet) states = atspi_accessible_get_state_set (self);
  AtspiRole role = atspi_accessible_get_role (self, NULL);

  /* GTK makes containers focusable too, and passes the focus on to what is in them. */
  return role == ATSPI_ROLE_PUSH_BUTTON || role == ATSPI_ROLE_COMBO_BOX || role == ATSPI_ROLE_MENU_ITEM ||
         (atspi_state_set_contains (states, ATSPI_STATE_FOCUSABLE) && role != ATSPI_ROLE_SCROLL_PANE &&
          role != ATSPI_ROLE_LIST);
}

guint
sl_reader_check_names (AtspiAccessible *window)
{
  g_autoptr (GPtrArray) list = g_ptr_array_new_with_free_func (g_object_unref);
  guint n_controls = 0;

  list_shown (window, list);

  for (guint i = 0; i < list->len; i++)
    {
      g_autofree char *name =
          is_control (list->pdata[i]) ? atspi_accessible_get_name (list->pdata[i], NULL) : NULL;
      g_autofree char *role = NULL;
      g_autofree char *before = NULL;

      n_controls += name != NULL;
      /* GTK falls back on the name of the type, and may say a label twice. */
      if (name == NULL || !g_regex_match_simple ("^$|^(Gtk|Adw|Sl)[A-Z]|_|^(.+) \\2$", name, 0, 0))
        continue;

      role = atspi_accessible_get_role_name (list->pdata[i], NULL);
      before = dup_words (list->pdata[i - 1]);
      g_test_message ("A %s is called “%s”; it follows “%s”", role, name, before);
      g_test_fail ();
    }
  return n_controls;
}
