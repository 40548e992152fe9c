/* The commands that read a controller: read and verify. */
#include "app/cli/sl-cli.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-recovery.h"
#include "protocol/base/sl-system.h"
#include "protocol/download/sl-download.h"

#include <glib/gi18n.h>

static SlExit
fail_on_port (const SlCli *cli, GError **error)
{
  g_prefix_error (error, "%s: ", cli->port);
  return sl_cli_fail (*error);
}

static SlExit
read_into (SlCli *cli, const SlKit *asked, SlAddressRange range, const char *output)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlLine) line =
      sl_cli_connect (cli, cli->port, (SlSearch){ asked, .unit_id = SL_FACTORY_UNIT_ID }, &error);
  const SlKit *kit;

  if (line == NULL)
    return sl_cli_fail (error);
  if ((kit = sl_identity_choose_kit (sl_line_get_identity (line), asked, &error)) != NULL)
    project = sl_recover_project (line, kit, range, warnings, sl_cli_start_work (cli, _ ("Reading")), &error);
  sl_cli_hide_progress (cli);
  if (project == NULL)
    return fail_on_port (cli, &error);
  if (range.first == 0)
    g_printerr ("%s\n", _ ("The power-up pages and all that they lead to were read. Pages that only a host "
                           "shows need --range."));
  return sl_cli_save_new (project, output, warnings);
}

SlExit
sl_cli_read (SlCli *cli)
{
  g_autofree char *output = NULL;
  g_autofree char *addresses = NULL;
  g_autofree char *folder = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The project to write"), N_ ("PROJECT") },
    { "range", 0, 0, G_OPTION_ARG_FILENAME, &addresses, N_ ("Also read these addresses, such as 0001-00FF"),
      N_ ("RANGE") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GError) error = NULL;
  SlAddressRange range = { 0 };
  const SlKit *kit = NULL;

  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_KIT, 0, 0) ||
      (cli->kit != NULL && (kit = sl_cli_get_kit (cli)) == NULL))
    return SL_EXIT_USAGE;
  if (output == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");
  if (addresses != NULL && !sl_address_range_parse (addresses, &range))
    return sl_cli_misuse (cli,
                          _ ("--range takes two hexadecimal addresses, the lower first, such as 0001-00FF"));
  /* Reading can take an hour, which should not end in one of these. */
  if (!sl_cli_check_project_path (output, &error))
    return sl_cli_fail (error);
  folder = g_path_get_dirname (output);
  if (sl_system_can_write (folder))
    return read_into (cli, kit, range, output);
  g_printerr ("switchloom-cli: %s: %s\n", output, _ ("Its folder does not exist, or cannot be written to"));
  return SL_EXIT_FAILURE;
}

static JsonArray *
make_array (const char *const *words)
{
  JsonArray *array = json_array_new ();

  for (; words != NULL && *words != NULL; words++)
    json_array_add_string_element (array, *words);
  return array;
}

static void
print_json (const SlDifferences *differences, const SlBuild *build)
{
  g_autoptr (GPtrArray) pages = sl_differences_list_pages (differences, build, &(gboolean){ FALSE });
  g_auto (GStrv) unreadable = sl_kit_list_unreadable_settings (sl_memory_get_kit (differences->plan->memory));
  JsonObject *object = json_object_new ();
  JsonArray *ids = json_array_new ();

  for (guint i = 0; i < pages->len; i++)
    json_array_add_string_element (ids, ((const SlPage *) pages->pdata[i])->id);
  json_object_set_boolean_member (object, "same", sl_differences_are_none (differences));
  json_object_set_array_member (object, "pages", ids);
  json_object_set_array_member (object, "settings",
                                make_array ((const char *const *) differences->settings->pdata));
  json_object_set_array_member (object, "unreadable_settings", make_array ((const char *const *) unreadable));
  sl_cli_print_json (object);
}

SlExit
sl_cli_verify (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlLine) line = NULL;
  g_autoptr (SlDifferences) differences = NULL;

  g_autofree char *account = NULL;

  if (!sl_cli_parse (cli, NULL, SL_CLI_PORT | SL_CLI_LANGUAGE | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;
  if ((build = sl_cli_build_project (cli)) == NULL)
    return SL_EXIT_FAILURE;
  if ((line = sl_cli_connect (cli, cli->port, sl_search_for_memory (build->memory), &error)) == NULL)
    return sl_cli_fail (error);
  differences = sl_compare (line, build->memory, sl_cli_start_work (cli, _ ("Verifying")), &error);
  sl_cli_hide_progress (cli);
  if (differences == NULL)
    return fail_on_port (cli, &error);
  account = cli->json ? NULL : sl_differences_describe (differences, build, G_MAXUINT);
  if (cli->json)
    print_json (differences, build);
  else
    g_print ("%s\n", account);
  return sl_differences_are_none (differences) ? SL_EXIT_SUCCESS : SL_EXIT_FAILURE;
}
