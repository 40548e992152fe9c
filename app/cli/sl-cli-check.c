/* switchloom-cli check */
#include "app/cli/sl-cli.h"

#include "project/export/sl-export.h"
#include "project/file/sl-project-file.h"
#include "protocol/plan/sl-plan.h"

#include <glib/gi18n.h>

static JsonArray *
list_problems (const GPtrArray *problems, SlSeverity severity)
{
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < problems->len; i++)
    {
      const SlProblem *problem = problems->pdata[i];
      JsonObject *object;

      if (problem->severity != severity)
        continue;

      object = json_object_new ();
      json_object_set_string_member (object, "code", problem->code);
      json_object_set_string_member (object, "page", problem->page_id);
      json_object_set_string_member (object, "message", problem->message);
      json_array_add_object_element (array, object);
    }

  return array;
}

static JsonObject *
describe_problems (const GPtrArray *problems)
{
  JsonObject *object = json_object_new ();

  json_object_set_boolean_member (object, "ok", sl_problem_list_count (problems, SL_SEVERITY_ERROR) == 0);
  json_object_set_array_member (object, "errors", list_problems (problems, SL_SEVERITY_ERROR));
  json_object_set_array_member (object, "warnings", list_problems (problems, SL_SEVERITY_WARNING));
  return object;
}

static JsonArray *
list_pages (const SlBuild *build)
{
  JsonArray *array = json_array_new ();

  for (const SlBuiltPage *built = build->pages; built < build->pages + build->n_pages; built++)
    {
      JsonObject *object = json_object_new ();

      json_object_set_string_member (object, "id", built->page->id);
      json_object_set_string_member (
          object, "display",
          sl_kit_get_display (sl_memory_get_kit (build->memory), built->page->display)->id);
      sl_json_set_address (object, "address", sl_built_page_get_address (built));
      json_object_set_int_member (object, "addresses", built->n_addresses);
      json_array_add_object_element (array, object);
    }

  return array;
}

static void
print_json (const SlBuild *build, gint64 download_us)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);
  JsonObject *object = describe_problems (build->problems);
  JsonArray *banks = json_array_new ();

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    if (sl_kit_get_bank (kit, i) != NULL)
      {
        JsonObject *bank = json_object_new ();

        json_object_set_string_member (bank, "bank", sl_kit_get_bank (kit, i)->id);
        json_object_set_int_member (bank, "used", build->n_used[i]);
        json_object_set_int_member (bank, "capacity", sl_kit_get_bank (kit, i)->last_address);
        json_array_add_object_element (banks, bank);
      }

  json_object_set_string_member (object, "kit", kit->id);
  json_object_set_array_member (object, "memory", banks);
  json_object_set_int_member (object, "download_ms", download_us / G_TIME_SPAN_MILLISECOND);
  json_object_set_array_member (object, "pages", list_pages (build));
  sl_cli_print_json (object);
}

static void
print_text (const SlBuild *build, gint64 download_us, const char *path)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);
  g_autofree char *download_time = sl_format_time_span (download_us);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const SlProblem *problem = build->problems->pdata[i];
      g_autofree char *line = sl_cli_format_problem (problem, path);

      if (problem->severity == SL_SEVERITY_ERROR)
        g_printerr ("%s", line);
      else
        g_print ("%s", line);
    }

  g_print (ngettext ("%s, %u page\n", "%s, %u pages\n", build->n_pages), kit->name, build->n_pages);
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    if (sl_kit_get_bank (kit, i) != NULL)
      g_print (_ ("Memory (%s): %u of %u addresses\n"), sl_kit_get_bank (kit, i)->id, build->n_used[i],
               sl_kit_get_bank (kit, i)->last_address);
  g_print (_ ("Download: about %s\n"), download_time);
}

static SlExit
report_unreadable (const SlCli *cli, const GError *error)
{
  g_autoptr (GPtrArray) problems = sl_problem_list_new ();

  sl_problem_list_add (problems, SL_SEVERITY_ERROR, "unreadable", NULL, "%s", error->message);
  if (cli->json)
    sl_cli_print_json (describe_problems (problems));
  return sl_cli_fail (error);
}

SlExit
sl_cli_check (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlPlan) plan = NULL;

  if (!sl_cli_parse (cli, NULL, SL_CLI_LANGUAGE | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;

  project = sl_project_load (cli->arguments[0], &error);
  if (project == NULL)
    return report_unreadable (cli, error);

  if (!sl_cli_check_language (cli, project))
    return SL_EXIT_FAILURE;

  build = sl_build_new_full (project, cli->language, NULL);
  plan = sl_plan_new (build->memory);
  if (cli->json)
    print_json (build, sl_plan_estimate_us (plan, NULL, FALSE));
  else
    print_text (build, sl_plan_estimate_us (plan, NULL, FALSE), cli->arguments[0]);

  return sl_build_has_errors (build) ? SL_EXIT_FAILURE : SL_EXIT_SUCCESS;
}
