/* The tables in docs/ are the families' own. SWITCHLOOM_WRITE_DOCS=1 rewrites them. */
#include "protocol/command/sl-command.h"
#include "protocol/families/c1603h/sl-c1603h.h"
#include "protocol/families/cl04/sl-cl04.h"
#include "protocol/families/s02/sl-s02.h"

/* Only the controller's own settings stand in groups; each of the others has a value for each of something.
 */
static const char *
get_heading (const SlSetting *setting)
{
  static const char *const scopes[] = {
    [SL_SCOPE_DISPLAY] = "Each Key",
    [SL_SCOPE_ADDRESS] = "Each Page",
    [SL_SCOPE_CHARACTER] = "Each Character",
  };

  return setting->scope == SL_SCOPE_CONTROLLER ? setting->group : scopes[setting->scope];
}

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
    g_string_append_printf (text, "| %s: %s | `%s` |\n", get_heading (&family->settings[i]),
                            family->settings[i].label, family->settings[i].id);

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

/* The test above would be content with a hole that is in both the table and the page. */
static void
test_pages_have_no_holes (void)
{
  g_autoptr (GDir) docs = g_dir_open (SOURCE_DIR "/docs", 0, NULL);
  guint n_pages = 0;
  const char *name;

  while ((name = g_dir_read_name (docs)) != NULL)
    {
      g_autofree char *path = g_build_filename (SOURCE_DIR "/docs", name, NULL);
      g_autofree char *text = NULL;

      if (!g_str_has_prefix (name, "commands-"))
        continue;
      g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
      if (g_regex_match_simple ("\\(null\\)|\\| +[|:]|: +\\||``", text, G_REGEX_CASELESS, 0))
        g_test_fail_printf ("%s has a missing name or an empty cell", name);
      n_pages++;
    }
  g_assert_cmpuint (n_pages, >=, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/command-docs/cl04", &sl_cl04_family, test_table_is_current);
  g_test_add_data_func ("/command-docs/s02", &sl_s02_family, test_table_is_current);
  g_test_add_data_func ("/command-docs/c1603h", &sl_c1603h_family, test_table_is_current);
  g_test_add_func ("/command-docs/no-holes", test_pages_have_no_holes);
  return g_test_run ();
}
