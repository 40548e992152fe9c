/* The tables in docs/ are the families' own. SWITCHLOOM_WRITE_DOCS=1 rewrites them. */
#include "protocol/c1603h/sl-c1603h.h"
#include "protocol/cl04/sl-cl04.h"
#include "protocol/s02/sl-s02.h"

static char *
describe_family (const SlFamily *family)
{
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, "# %s commands\n\n", family->name);
  g_string_append (text, "`2A` and `(name)` are sent as raw bytes, `\"2A\"` and `[name]` as ASCII hex.\n\n"
                         "| Command | Bytes | Name for `send` |\n|---|---|---|\n");
  for (guint i = 0; i < family->n_commands; i++)
    {
      const SlCommand *command = &family->commands[i];
      g_autofree char *bytes = sl_command_describe_bytes (command);

      g_string_append_printf (text, "| %s | `%s` | `%s` |\n", command->summary, bytes, command->name);
    }

  g_string_append (text, "\n## Settings\n\n| Setting | Name in a project file |\n|---|---|\n");
  for (guint i = 0; i < family->n_settings; i++)
    g_string_append_printf (text, "| %s: %s | `%s` |\n", family->settings[i].group, family->settings[i].label,
                            family->settings[i].id);

  return g_string_free (text, FALSE);
}

static void
test_table_is_current (gconstpointer data)
{
  const SlFamily *family = data;
  g_autofree char *name = g_ascii_strdown (family->name, -1);
  g_autofree char *path = g_strdup_printf (SOURCE_DIR "/docs/commands-%s.md", name);
  g_autofree char *expected = describe_family (family);
  g_autofree char *written = NULL;

  if (g_getenv ("SWITCHLOOM_WRITE_DOCS") != NULL)
    g_assert_true (g_file_set_contents (path, expected, -1, NULL));

  g_assert_true (g_file_get_contents (path, &written, NULL, NULL));
  g_assert_cmpstr (written, ==, expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/command-docs/cl04", &sl_cl04_family, test_table_is_current);
  g_test_add_data_func ("/command-docs/s02", &sl_s02_family, test_table_is_current);
  g_test_add_data_func ("/command-docs/c1603h", &sl_c1603h_family, test_table_is_current);
  return g_test_run ();
}
