/* Runs switchloom-cli as a script would. */
#include "tests/support/sl-run.h"

void
sl_output_clear (SlOutput *self)
{
  g_free (self->out);
  g_free (self->err);
}

GSubprocessLauncher *
sl_make_launcher (GSubprocessFlags flags)
{
  GSubprocessLauncher *launcher = g_subprocess_launcher_new (flags);

  g_subprocess_launcher_set_cwd (launcher, sl_test_path ("."));
  g_subprocess_launcher_setenv (launcher, "LC_ALL", "C", TRUE);
  g_subprocess_launcher_setenv (launcher, "XDG_STATE_HOME", g_get_user_state_dir (), TRUE);
  g_subprocess_launcher_setenv (launcher, "XDG_CONFIG_HOME", g_get_user_config_dir (), TRUE);
  return launcher;
}

SlOutput
sl_run (int status, const char *format, ...)
{
  g_autoptr (GSubprocessLauncher) launcher =
      sl_make_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GString) line = g_string_new ("'" CLI_PATH "' ");
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) argv = NULL;
  va_list arguments;
  SlOutput output;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);

  g_assert_true (g_shell_parse_argv (line->str, NULL, &argv, NULL));

  process = g_subprocess_launcher_spawnv (launcher, (const char *const *) argv, NULL);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &output.out, &output.err, NULL));
  if (!g_subprocess_get_if_exited (process) || g_subprocess_get_exit_status (process) != status)
    g_error ("Expected status %d from %s\n%s", status, line->str, output.err);
  return output;
}

void
sl_assert_prints (SlOutput output, const char *expected)
{
  g_assert_cmpstr (output.out, ==, expected);
  sl_output_clear (&output);
}

void
sl_assert_says (SlOutput output, const char *part)
{
  sl_assert_contains (*output.out != '\0' ? output.out : output.err, part);
  sl_output_clear (&output);
}
