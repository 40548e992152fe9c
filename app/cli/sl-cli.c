/* What the commands of switchloom-cli share. */
#include "app/cli/sl-cli.h"

#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port-line.h"
#include "protocol/port/sl-port.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#define MAX_REPORTED_PROBLEMS 10

static void
add_shared_options (SlCli *self, GOptionContext *context, SlCliOptions shared)
{
  const GOptionEntry json[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &self->json, N_ ("Print the result as JSON") }, G_OPTION_ENTRY_NULL
  };
  const GOptionEntry port[] = {
    { "port", 'p', 0, G_OPTION_ARG_FILENAME_ARRAY, &self->ports,
      N_ ("A serial port, “emulator” or “emulator:KIT”"), N_ ("PORT") },
    { "baud", 0, 0, G_OPTION_ARG_INT, &self->baud_rate, N_ ("Try only this baud rate"), N_ ("RATE") },
    { "unit", 0, 0, G_OPTION_ARG_FILENAME, &self->unit,
      N_ ("The unit ID of a controller on a multi-drop line"), N_ ("HEX") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry kit[] = {
    { "kit", 0, 0, G_OPTION_ARG_FILENAME, &self->kit, N_ ("The kit, such as dev-kit-8"), N_ ("KIT") },
    { "modules", 0, 0, G_OPTION_ARG_INT, &self->n_modules,
      N_ ("How many modules the kit has, where that can vary"), N_ ("N") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry language[] = {
    { "language", 0, 0, G_OPTION_ARG_FILENAME, &self->language, N_ ("The language of the texts, such as ja"),
      N_ ("CODE") },
    G_OPTION_ENTRY_NULL,
  };

  if (shared & SL_CLI_PORT)
    g_option_context_add_main_entries (context, port, NULL);
  if (shared & SL_CLI_KIT)
    g_option_context_add_main_entries (context, kit, NULL);
  if (shared & SL_CLI_LANGUAGE)
    g_option_context_add_main_entries (context, language, NULL);
  if (shared & SL_CLI_JSON)
    g_option_context_add_main_entries (context, json, NULL);
}

gboolean
sl_cli_parse (SlCli *self, const GOptionEntry *entries, SlCliOptions shared, guint min_arguments,
              guint max_arguments)
{
  g_autoptr (GOptionContext) context =
      g_option_context_new (self->command->parameters != NULL ? _ (self->command->parameters) : NULL);
  g_autoptr (GError) error = NULL;
  guint n_arguments;
  guint unit_id;

  self->n_modules = -1;
  g_option_context_set_summary (context, _ (self->command->summary));
  g_option_context_set_description (context, self->description);
  if (entries != NULL)
    g_option_context_add_main_entries (context, entries, NULL);
  add_shared_options (self, context, shared);

  if (!g_option_context_parse_strv (context, &self->argv, &error))
    {
      sl_cli_misuse (self, "%s", error->message);
      return FALSE;
    }

  /* What a script reads does not depend on the language. */
  if (self->json)
    (void) setlocale (LC_ALL, "C");
  self->arguments = (const char *const *) self->argv + (g_strcmp0 (self->argv[1], "--") == 0 ? 2 : 1);
  self->port = self->ports != NULL ? self->ports[g_strv_length (self->ports) - 1] : NULL;
  n_arguments = g_strv_length ((GStrv) self->arguments);

  if (n_arguments < min_arguments)
    sl_cli_misuse (self, _ ("%s is missing"), _ (self->command->parameters));
  else if (n_arguments > max_arguments)
    sl_cli_misuse (self, _ ("“%s” is one argument too many"), self->arguments[max_arguments]);
  else if ((shared & SL_CLI_PORT) && self->port == NULL)
    sl_cli_misuse (self, _ ("%s is missing"), "--port");
  else if (self->unit != NULL && !sl_hex_parse_number (self->unit, 0xFF, &unit_id))
    sl_cli_misuse (self, _ ("--unit takes a hexadecimal number from 00 to FF"));
  else if (self->language != NULL && !sl_language_is_valid (self->language))
    sl_cli_misuse (self, _ ("--language takes the code of a language, such as ja or pt-BR"));
  else if (self->baud_rate < 0)
    sl_cli_misuse (self, _ ("--baud takes a rate such as 57600"));
  else
    return TRUE;

  return FALSE;
}

void
sl_cli_clear (SlCli *self)
{
  g_strfreev (self->argv);
  g_free (self->description);
  g_strfreev (self->ports);
  g_free (self->unit);
  g_free (self->kit);
  g_free (self->language);
  g_clear_object (&self->cancellable);
}

SlExit
sl_cli_misuse (const SlCli *self, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_printerr (_ ("switchloom-cli %s: %s\nSee “switchloom-cli %s --help”.\n"), self->command->name, message,
              self->command->name);
  return SL_EXIT_USAGE;
}

SlExit
sl_cli_fail (const GError *error)
{
  g_printerr ("switchloom-cli: %s\n", error->message);
  return SL_EXIT_FAILURE;
}

const SlKit *
sl_cli_get_kit (const SlCli *self)
{
  g_autoptr (GError) error = NULL;
  const SlKit *kit = self->kit != NULL ? sl_kit_find (self->kit, &error) : NULL;

  if (self->kit == NULL)
    sl_cli_misuse (self, _ ("%s is missing"), "--kit");
  else if (kit == NULL)
    sl_cli_misuse (self, "%s", error->message);
  else if (self->n_modules == -1)
    return kit;
  else if (!kit->is_modular)
    sl_cli_misuse (self, _ ("The %s has a fixed number of displays, so it takes no --modules"), kit->name);
  else if (self->n_modules < 1 || self->n_modules > SL_MAX_MODULES)
    sl_cli_misuse (self, _ ("--modules takes a number from 1 to %d"), SL_MAX_MODULES);
  else
    return sl_kit_with_modules (kit, self->n_modules);

  return NULL;
}

char *
sl_cli_format_problem (const SlProblem *problem, const char *path)
{
  g_autofree char *name = g_filename_display_name (path);
  const char *severity = problem->severity == SL_SEVERITY_ERROR ? _ ("error") : _ ("warning");

  if (problem->line == 0)
    return g_strdup_printf ("%s: %s: %s\n", name, severity, problem->message);
  return g_strdup_printf ("%s:%u: %s: %s\n", name, problem->line, severity, problem->message);
}

gboolean
sl_cli_report_problems (const SlBuild *build, const char *path)
{
  for (guint i = 0; i < build->problems->len && i < MAX_REPORTED_PROBLEMS; i++)
    {
      g_autofree char *line = sl_cli_format_problem (build->problems->pdata[i], path);

      g_printerr ("%s", line);
    }

  if (build->problems->len > MAX_REPORTED_PROBLEMS)
    g_printerr (_ ("“switchloom-cli check” lists all %u problems.\n"), build->problems->len);
  return !sl_build_has_errors (build);
}

gboolean
sl_cli_check_language (const SlCli *self, const SlProject *project)
{
  g_autoptr (GString) known = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  if (self->language == NULL || sl_project_find_translation (project, self->language) != NULL)
    return TRUE;

  for (guint i = 0; i < project->translations->len; i++)
    g_string_append_printf (known, "%s%s", i > 0 ? ", " : "",
                            sl_project_get_translation (project, i)->language);
  if (known->len > 0)
    sl_project_fail (&error, _ ("It has no translation into “%s”, but only into %s"), self->language,
                     known->str);
  else
    sl_project_fail (&error, _ ("It has no translation into “%s”, nor into any other language"),
                     self->language);
  sl_file_prefix_error (&error, self->arguments[0], 0);
  sl_cli_fail (error);
  return FALSE;
}

SlBuild *
sl_cli_compile_project (const SlCli *self, const SlProject *project)
{
  g_autoptr (SlBuild) build = NULL;

  if (!sl_cli_check_language (self, project))
    return NULL;

  build = sl_build_new_full (project, self->language, NULL);
  return sl_cli_report_problems (build, self->arguments[0]) ? g_steal_pointer (&build) : NULL;
}

SlBuild *
sl_cli_build_project (const SlCli *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = sl_project_load (self->arguments[0], &error);

  if (project != NULL)
    return sl_cli_compile_project (self, project);
  sl_cli_fail (error);
  return NULL;
}

gboolean
sl_cli_check_project_path (const char *path, GError **error)
{
  g_autoptr (GBytes) contents = g_str_has_suffix (path, SL_FILE_SUFFIX) ? NULL : sl_file_read (path, NULL);
  g_autofree char *text = NULL;

  if (contents == NULL || g_bytes_get_size (contents) == 0)
    return TRUE;
  text = sl_bytes_dup_text (contents, NULL);
  if (text != NULL && strstr (text, "<switchloom") != NULL)
    return TRUE;

  sl_project_fail (error, _ ("It is not a project, and is not replaced by one. Give -o another name"));
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

SlExit
sl_cli_save_new (const SlProject *project, const char *path, const GPtrArray *warnings)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GError) error = NULL;

  if (!sl_cli_check_project_path (path, &error) || !sl_project_save (project, path, &error))
    return sl_cli_fail (error);
  for (guint i = 0; i < warnings->len; i++)
    g_printerr ("%s: %s\n", _ ("warning"), ((const SlProblem *) warnings->pdata[i])->message);
  g_print (ngettext ("Wrote %s with %u page\n", "Wrote %s with %u pages\n", project->pages->len), name,
           project->pages->len);
  return SL_EXIT_SUCCESS;
}

const SlDisplay *
sl_cli_get_place (const SlCli *self, const SlKit *kit, const char *display_id, const char *address_text,
                  guint *address)
{
  const SlDisplay *display = display_id != NULL ? sl_kit_find_display (kit, display_id) : &kit->displays[0];

  *address = 1;
  if (display == NULL)
    sl_cli_misuse (self, _ ("The %s has no display “%s”"), kit->name, display_id);
  else if (address_text != NULL &&
           (!sl_hex_parse_number (address_text, display->bank->last_address, address) || *address == 0))
    sl_cli_misuse (self, _ ("--first-address takes a hexadecimal number from 0001 to %04X"),
                   display->bank->last_address);
  else
    return display;
  return NULL;
}

SlLine *
sl_cli_connect (const SlCli *self, const char *port, SlSearch search, GError **error)
{
  g_autoptr (SlTransport) transport = sl_port_open (port, search.kit, self->in_real_time, error);
  g_autofree char *advice = NULL;
  SlLine *line;
  guint unit_id;

  if (transport == NULL)
    return NULL;

  search.baud_rate = self->baud_rate;
  if (self->unit != NULL && sl_hex_parse_number (self->unit, 0xFF, &unit_id))
    search.unit_id = unit_id;
  line = sl_line_open (transport, port, &search, self->cancellable, error);
  if (line != NULL && (advice = sl_identity_advise (sl_line_get_identity (line))) != NULL)
    g_printerr ("switchloom-cli: %s: %s\n", port, advice);
  return line;
}

void
sl_cli_print_json (JsonObject *object)
{
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autofree char *text = NULL;

  json_node_take_object (root, object);
  text = json_to_string (root, TRUE);
  g_print ("%s\n", text);
}

void
sl_cli_print_json_array (const char *name, JsonArray *array)
{
  JsonObject *object = json_object_new ();

  json_object_set_array_member (object, name, array);
  sl_cli_print_json (object);
}
