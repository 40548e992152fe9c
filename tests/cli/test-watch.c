/* download --watch, against an emulator on a pseudo-terminal. */
#include "project/file/sl-project-file.h"
#include "tests/support/sl-rig.h"
#include "tests/support/sl-watcher.h"

#include <glib/gstdio.h>
#include <signal.h>

#define PATIENCE_US (60 * G_TIME_SPAN_SECOND)
#define PROJECT(kit, pages) "<switchloom version='1' kit=" kit ">" pages "</switchloom>"
#define PAGE(id, layer, next)                                                                                \
  "<page id='" id "'><frame>" layer "</frame><link on='top' to='" next "'/></page>"
#define ROCKER(more, layer)                                                                                  \
  PROJECT ("'dev-kit-8'", PAGE ("a", "<text>a</text>", "b") more PAGE ("b", layer, "a"))
#define NEW_PAGE PAGE ("new", "<text>new</text>", "a")
#define PICTURE "<image src='art/b.png'/>"

/* As a shell's redirection does, and unlike sl_test_write(), which renames a new file. */
static void
save_in_place (const char *path, const char *text)
{
  FILE *file = g_fopen (path, "w");

  g_assert_cmpint (fputs (text, file), >=, 0);
  g_assert_cmpint (fclose (file), ==, 0);
}

static void
expect_patch (SlWatcher *watcher, guint n_pictures, guint n_blocks)
{
  JsonObject *sent = sl_watcher_expect (watcher, "sent");

  g_assert_false (json_object_get_boolean_member (sent, "restarted"));
  g_assert_cmpint (json_object_get_int_member (sent, "pictures"), ==, n_pictures);
  g_assert_cmpint (json_object_get_int_member (sent, "blocks"), ==, n_blocks);
}

static gboolean
shows (SlRig *rig, guint display, const char *path, const char *id)
{
  g_autoptr (GBytes) picture = sl_test_load_picture (path, id);

  return sl_rig_shows (rig, display, picture, NULL);
}

static void
assert_holds (SlRig *rig, const char *path)
{
  g_autoptr (SlProject) project = sl_project_load (path, NULL);
  g_autoptr (SlBuild) build = sl_build_new (project);

  g_assert_true (sl_rig_holds (rig, build->memory));
}

static void
test_saves (void)
{
  g_autoptr (SlRig) rig = sl_rig_new (sl_test_kit ("dev-kit-8"), -1);
  const char *path = sl_test_write ("p.switchloom", ROCKER ("", "<text>b"));
  SlWatcher watcher = sl_watcher_start (path, sl_rig_get_port (rig));
  guint n_shows;

  sl_watcher_expect (&watcher, "not-sent");
  sl_test_write ("p.switchloom", ROCKER ("", "<text>b</text>"));
  g_assert_true (json_object_get_boolean_member (sl_watcher_expect (&watcher, "sent"), "restarted"));
  sl_rig_press (rig, SL_DISPLAY_ROCKER, SL_TRIGGER_TOP);
  n_shows = sl_rig_count_shows (rig);

  sl_test_write ("p.switchloom", ROCKER ("", "<text>renamed</text>"));
  expect_patch (&watcher, 1, 0);
  g_assert_true (shows (rig, SL_DISPLAY_ROCKER, path, "b"));
  g_assert_cmpuint (sl_rig_count_shows (rig), ==, n_shows + 1);

  /* The file has no addresses, and yet the new page pushes no other on. */
  save_in_place (path, ROCKER (NEW_PAGE, "<text>renamed</text>"));
  expect_patch (&watcher, 1, 1);
  g_assert_cmpuint (sl_rig_count_shows (rig), ==, n_shows + 1);

  sl_test_write ("p.switchloom", ROCKER (PAGE ("new", "", "nowhere"), "<text>unsent</text>"));
  sl_watcher_expect (&watcher, "not-sent");
  sl_test_write_picture ("art/b.png", 96, 64, 1);
  sl_test_write ("p.switchloom", ROCKER (NEW_PAGE, PICTURE));
  expect_patch (&watcher, 1, 0);
  sl_test_write_picture ("art/b.png", 96, 64, 2);
  expect_patch (&watcher, 1, 0);
  g_assert_true (shows (rig, SL_DISPLAY_ROCKER, path, "b"));
  g_assert_cmpuint (sl_rig_count_shows (rig), ==, n_shows + 3);

  sl_rig_unplug (rig);
  sl_watcher_expect (&watcher, "waiting");
  sl_test_write ("p.switchloom", ROCKER (NEW_PAGE, "<text>meanwhile</text>"));
  sl_rig_plug (rig);
  /* The controller may be back before the save has been read. */
  do
    sl_watcher_expect (&watcher, "sent");
  while (!shows (rig, SL_DISPLAY_ROCKER, path, "b"));

  sl_watcher_stop (&watcher, SIGINT);
  sl_rig_press (rig, SL_DISPLAY_ROCKER, SL_TRIGGER_TOP);
  g_assert_true (shows (rig, SL_DISPLAY_ROCKER, path, "a"));
}

#define N_KEY_PAGES 20

static const char *
save_keys (const char *version)
{
  g_autofree char *page = g_strdup_printf ("<page id='p#'><frame><text>%s #</text></frame></page>", version);
  g_autofree char *text = sl_test_repeat ("<switchloom version='1' kit='c1603h' modules='1'>", page,
                                          N_KEY_PAGES, "</switchloom>");

  return sl_test_write ("keys.switchloom", text);
}

/* What is in view goes first, so the rest is then under way. */
static void
await_first_page (SlRig *rig, const char *path)
{
  gint64 deadline_us = g_get_monotonic_time () + PATIENCE_US;
  g_autoptr (GBytes) picture = sl_test_load_picture (path, "p0");

  while (!sl_rig_shows (rig, 1, picture, NULL))
    {
      g_assert_cmpint (g_get_monotonic_time (), <, deadline_us);
      g_usleep (G_TIME_SPAN_MILLISECOND);
    }
}

static void
test_merging_and_killing (void)
{
  g_autoptr (SlRig) rig = sl_rig_new (sl_kit_with_modules (sl_test_kit ("c1603h"), 1), 2);
  const char *path = save_keys ("A");
  SlWatcher watcher = sl_watcher_start (path, sl_rig_get_port (rig));
  g_auto (SlOutput) output = { NULL };

  sl_watcher_expect (&watcher, "sent");
  await_first_page (rig, save_keys ("B"));
  save_keys ("C");
  g_assert_cmpint (json_object_get_int_member (sl_watcher_expect (&watcher, "sent"), "pictures"), <,
                   2L * N_KEY_PAGES);
  assert_holds (rig, path);

  await_first_page (rig, save_keys ("D"));
  sl_watcher_stop (&watcher, SIGKILL);
  save_keys ("C");
  output = sl_run (0, "download keys.switchloom --port '%s'", sl_rig_get_port (rig));
  sl_assert_contains (output.out, "there already");
  assert_holds (rig, path);
}

static void
test_refusals (void)
{
  sl_test_write ("flash.switchloom", PROJECT ("'eng-kit-8-r'", PAGE ("a", "", "a")));
  sl_test_write ("p.switchloom", ROCKER ("", ""));
  sl_assert_says (sl_run (1, "download flash.switchloom --port emulator --watch"), "has to be erased");
  sl_assert_says (sl_run (1, "download p.switchloom --port no-such-port --watch"),
                  "Could not open no-such-port");
  sl_assert_says (sl_run (1, "download p.switchloom --port emulator:c1603h --watch"), "of type C1603H");
  sl_assert_says (sl_run (1, "download missing.switchloom --port emulator --watch"), "missing.switchloom");
  sl_assert_says (sl_run (1, "download p.switchloom --port emulator --watch --language ja"),
                  "no translation");
  sl_assert_says (sl_run (2, "download p.switchloom --port emulator --watch --dry-run"), "--dry-run");
  sl_assert_says (sl_run (2, "download p.switchloom -p emulator -p emulator --watch"), "only one");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/watch/saves", test_saves);
  sl_test_add ("/watch/merging-and-killing", test_merging_and_killing);
  sl_test_add ("/watch/refusals", test_refusals);
  return g_test_run ();
}
