/* switchloom-cli strings: a project's texts out to translators, and their work back in. */
#include "app/cli/sl-cli.h"

#include "project/file/sl-project-file.h"
#include "project/language/sl-strings.h"

#include <glib/gi18n.h>

static JsonObject *
describe_language (const GArray *strings, const SlTranslation *translation)
{
  JsonObject *object = json_object_new ();
  JsonArray *missing = json_array_new ();

  for (guint i = 0; i < strings->len; i++)
    if (sl_string_is_missing (&g_array_index (strings, SlString, i), translation))
      json_array_add_string_element (missing, g_array_index (strings, SlString, i).source);
  json_object_set_string_member (object, "language", translation->language);
  json_object_set_array_member (object, "missing", missing);
  return object;
}

static SlExit
list_languages (const SlCli *cli, const SlProject *project)
{
  g_autoptr (GArray) strings = sl_project_list_strings (project);
  g_autoptr (JsonArray) languages = json_array_new ();
  guint n_texts = sl_strings_count_missing (strings, NULL);

  if (!sl_cli_check_language (cli, project))
    return SL_EXIT_FAILURE;
  if (!cli->json)
    g_print (ngettext ("%u text to translate\n", "%u texts to translate\n", n_texts), n_texts);

  for (guint i = 0; i < project->translations->len; i++)
    {
      const SlTranslation *translation = sl_project_get_translation (project, i);

      if (cli->language != NULL && !sl_language_equal (cli->language, translation->language))
        continue;

      if (cli->json)
        json_array_add_object_element (languages, describe_language (strings, translation));
      else
        g_print (_ ("%s: %u missing\n"), translation->language,
                 sl_strings_count_missing (strings, translation));
    }

  if (cli->json)
    sl_cli_print_json_array ("languages", g_steal_pointer (&languages));
  return SL_EXIT_SUCCESS;
}

static SlExit
import (const SlCli *cli, SlProject *project, const char *path)
{
  g_autoptr (SlBuild) before = sl_build_new (project);
  g_autoptr (SlBuild) after = NULL;
  g_auto (SlStringImport) result = { 0 };
  g_autoptr (GError) error = NULL;

  /* So that a longer text moves no page but its own. */
  sl_project_keep_addresses (project, before);
  if (!sl_project_import_strings (project, cli->language, path, &result, &error))
    return sl_cli_fail (error);
  after = sl_build_new_full (project, NULL, before);
  sl_project_keep_addresses (project, after);
  if (!sl_project_save (project, cli->arguments[0], &error))
    return sl_cli_fail (error);

  for (guint i = 0; i < result.notes->len; i++)
    g_printerr ("%s: %s\n", _ ("warning"), (const char *) result.notes->pdata[i]);
  if (!cli->json)
    g_print (ngettext ("%u translation changed\n", "%u translations changed\n", result.n_changed),
             result.n_changed);
  return list_languages (cli, project);
}

SlExit
sl_cli_strings (SlCli *cli)
{
  g_autofree char *output = NULL;
  g_autofree char *input = NULL;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The .po, .pot or .csv file to write"),
      N_ ("FILE") },
    { "import", 'i', 0, G_OPTION_ARG_FILENAME, &input,
      N_ ("Take the translations of a PO file, CSV file or workbook, and save the project"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SlProject) project = NULL;
  g_autoptr (GError) error = NULL;

  if (!sl_cli_parse (cli, entries, SL_CLI_LANGUAGE | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;
  if (output != NULL && input != NULL)
    return sl_cli_misuse (cli, _ ("Give -o or --import, but not both"));
  if (output != NULL && !sl_strings_know_suffix (output))
    return sl_cli_misuse (cli, _ ("Give it a name that ends in .po, .pot or .csv"));

  project = sl_project_load (cli->arguments[0], &error);
  if (project == NULL)
    return sl_cli_fail (error);
  if (input != NULL)
    return import (cli, project, input);
  if (output == NULL)
    return list_languages (cli, project);
  return sl_project_export_strings (project, cli->language, output, &error) ? SL_EXIT_SUCCESS
                                                                            : sl_cli_fail (error);
}
