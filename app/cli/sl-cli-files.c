/* The commands that write files: compile, import and compact. */
#include "app/cli/sl-cli.h"

#include "project/export/sl-export.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-import.h"
#include "protocol/sl-hex.h"

#include <glib/gi18n.h>

SlExit
sl_cli_compile (SlCli *cli)
{
  g_autofree char *folder = NULL;
  const GOptionEntry entries[] = { { "output", 'o', 0, G_OPTION_ARG_FILENAME, &folder,
                                     N_ ("The folder to write into"), N_ ("DIR") },
                                   G_OPTION_ENTRY_NULL };
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (GError) error = NULL;

  if (!sl_cli_parse (cli, entries, 0, 1, 1))
    return SL_EXIT_USAGE;
  if (folder == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");

  build = sl_cli_build (cli->arguments[0]);
  if (build == NULL)
    return SL_EXIT_FAILURE;
  return sl_export (build->memory, folder, &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}

static SlExit
import_and_save (const SlImport *import, const char *output)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = sl_import (import, warnings, NULL, &error);
  g_autofree char *name = g_filename_display_name (output);

  if (project == NULL || !sl_project_save (project, output, &error))
    return sl_cli_fail (error);

  for (guint i = 0; i < warnings->len; i++)
    g_printerr ("%s: %s\n", _ ("warning"), ((const SlProblem *) warnings->pdata[i])->message);
  g_print (ngettext ("Wrote %s with %u page\n", "Wrote %s with %u pages\n", project->pages->len), name,
           project->pages->len);
  return SL_EXIT_SUCCESS;
}

SlExit
sl_cli_import (SlCli *cli)
{
  g_autofree char *output = NULL;
  g_autofree char *display = NULL;
  g_autofree char *first_address = NULL;
  g_autofree char *table = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The project to write"), N_ ("PROJECT") },
    { "display", 0, 0, G_OPTION_ARG_FILENAME, &display,
      N_ ("The display that the pictures are for; the kit’s first by default"), N_ ("D") },
    { "first-address", 0, 0, G_OPTION_ARG_FILENAME, &first_address,
      N_ ("The address of the first picture; 0001 by default"), N_ ("HEX") },
    { "attributes", 0, 0, G_OPTION_ARG_FILENAME, &table, N_ ("An attribute table, as CSV with a heading row"),
      N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };
  SlImport import = { .first_address = 1 };

  if (!sl_cli_parse (cli, entries, SL_CLI_KIT, 1, G_MAXUINT) || (import.kit = sl_cli_get_kit (cli)) == NULL)
    return SL_EXIT_USAGE;
  if (output == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");

  import.paths = cli->arguments;
  import.table_path = table;
  import.display = display != NULL ? sl_kit_find_display (import.kit, display) : &import.kit->displays[0];
  if (import.display == NULL)
    return sl_cli_misuse (cli, _ ("The %s has no display “%s”"), import.kit->name, display);
  if (first_address != NULL &&
      (!sl_hex_parse_number (first_address, import.display->bank->last_address, &import.first_address) ||
       import.first_address == 0))
    return sl_cli_misuse (cli, _ ("--first-address takes a hexadecimal number from 0001 to %04X"),
                          import.display->bank->last_address);

  return import_and_save (&import, output);
}

SlExit
sl_cli_compact (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;

  if (!sl_cli_parse (cli, NULL, 0, 1, 1))
    return SL_EXIT_USAGE;

  project = sl_project_load (cli->arguments[0], &error);
  if (project == NULL)
    return sl_cli_fail (error);

  sl_project_compact_addresses (project);
  build = sl_build_new (project);
  if (!sl_cli_report_problems (build, cli->arguments[0]))
    return SL_EXIT_FAILURE;

  sl_project_keep_addresses (project, build);
  return sl_project_save (project, cli->arguments[0], &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}
