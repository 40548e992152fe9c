/* Replays sessions at a terminal: the one that pins what scripts rely on, and those that the manual shows.
 *
 * A line that starts with "$ switchloom-cli" is run, and what follows is its output. "[1]" is an exit status.
 * "$ cat" shows a file, and a * stands for anything within a line. */
#include "tests/support/sl-run.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define PROMPT "$ "
#define PROGRAM "switchloom-cli "

static void
copy_in (const char *source)
{
  g_autofree char *text = sl_test_read (sl_test_source (source));

  sl_test_write (strrchr (source, '/') + 1, text);
}

static char *
run_line (const char *line, int status)
{
  g_auto (SlOutput) output = { NULL };

  if (g_str_has_prefix (line, "cat "))
    return sl_test_read (sl_test_path (line + strlen ("cat ")));
  g_assert_true (g_str_has_prefix (line, PROGRAM));
  output = sl_run (status, "%s", line + strlen (PROGRAM));
  return g_steal_pointer (&output.out);
}

/* Returns the first line that is not this command's. */
static char **
replay_command (char **lines)
{
  const char *command = *lines++ + strlen (PROMPT);
  char **end = lines;
  g_autofree char *output = NULL;
  g_auto (GStrv) printed = NULL;
  int status = 0;

  while (*end != NULL && !g_str_has_prefix (*end, PROMPT) && !g_str_has_prefix (*end, "```"))
    end++;
  if (end > lines && g_pattern_match_simple ("[?]", end[-1]))
    status = (*--end)[1] - '0';

  output = run_line (command, status);
  printed = g_strsplit (g_strchomp (output), "\n", -1);
  for (guint i = 0; printed[i] != NULL || lines + i < end; i++)
    if (printed[i] == NULL || lines + i == end || !g_pattern_match_simple (lines[i], printed[i]))
      g_error ("Line %u is not as expected from “%s”:\n%s", i + 1, command, output);
  return end;
}

static guint
replay (const char *path)
{
  g_autofree char *text = sl_test_read (path);
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);
  guint n_commands = 0;

  copy_in ("resources/examples/coffee-machine.switchloom");
  copy_in ("tests/data/version-1-cl04r.switchloom");
  for (char **line = lines; *line != NULL;)
    {
      n_commands += g_str_has_prefix (*line, PROMPT);
      line = g_str_has_prefix (*line, PROMPT) ? replay_command (line) : line + 1;
    }
  return n_commands;
}

static void
test_interface (void)
{
  g_assert_cmpuint (replay (sl_test_source ("tests/data/command-line.txt")), >, 30);
}

static void
test_manual (void)
{
  g_autoptr (GDir) docs = g_dir_open (sl_test_source ("docs"), 0, NULL);
  guint n_commands = 0;
  const char *name;

  while ((name = g_dir_read_name (docs)) != NULL)
    {
      g_autofree char *path = g_build_filename (sl_test_source ("docs"), name, NULL);

      n_commands += g_str_has_suffix (name, ".md") ? replay (path) : 0;
    }
  g_assert_cmpuint (n_commands, >, 0);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/transcripts/interface", test_interface);
  sl_test_add ("/transcripts/manual", test_manual);
  return g_test_run ();
}
