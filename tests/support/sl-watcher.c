/* Runs `switchloom-cli download --watch --json`, and reads its events. */
#include "tests/support/sl-watcher.h"

#include "project/file/sl-project-file.h"

#include <signal.h>

SlWatcher
sl_watcher_start (const char *path, const char *port)
{
  g_autoptr (GSubprocessLauncher) launcher =
      sl_make_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  GSubprocess *process = g_subprocess_launcher_spawn (launcher, NULL, CLI_PATH, "download", path, "--port",
                                                      port, "--watch", "--json", NULL);

  return (SlWatcher){ process, g_data_input_stream_new (g_subprocess_get_stdout_pipe (process)) };
}

JsonObject *
sl_watcher_expect (SlWatcher *self, const char *name)
{
  for (;;)
    {
      g_autofree char *line = g_data_input_stream_read_line (self->output, NULL, NULL, NULL);
      const char *event;

      g_assert_nonnull (line);
      g_clear_pointer (&self->event, json_node_unref);
      self->event = json_from_string (line, NULL);
      event = json_object_get_string_member (json_node_get_object (self->event), "event");
      if (g_str_equal (event, name))
        return json_node_get_object (self->event);
      g_assert_cmpstr (event, ==, "waiting");
    }
}

void
sl_watcher_stop (SlWatcher *self, int signal_number)
{
  g_subprocess_send_signal (self->process, signal_number);
  g_assert_cmpint (g_subprocess_wait_check (self->process, NULL, NULL), ==, signal_number != SIGKILL);
  g_clear_pointer (&self->event, json_node_unref);
  g_clear_object (&self->output);
  g_clear_object (&self->process);
}

GBytes *
sl_test_load_picture (const char *path, const char *id)
{
  g_autoptr (SlProject) project = sl_project_load (path, NULL);
  g_autoptr (SlBuild) build = sl_build_new (project);
  const SlBuiltPage *built = sl_build_find_page (build, g_intern_string (id));
  const SlScreen *screen = sl_kit_get_display (project->kit, built->page->display)->stored_screen;

  return g_bytes_ref (sl_memory_get_picture (build->memory, screen, sl_built_page_get_address (built)));
}
