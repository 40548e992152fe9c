/* The commands that run the emulator: simulate and emulate. */
#include "app/cli/sl-cli.h"

#include "project/export/sl-export.h"
#include "project/run/sl-script.h"
#include "protocol/emulator/sl-emulator-server.h"
#include "protocol/families/sl-variant.h"

#include <glib/gi18n.h>

typedef struct
{
  const SlBuild *build;
  JsonArray *events;
} Printer;

static void
print_event (const SlShowEvent *event, gpointer user_data)
{
  const Printer *self = user_data;
  const char *display = sl_kit_get_display (sl_memory_get_kit (self->build->memory), event->display)->id;
  const char *page = sl_build_find_page_id (self->build, event->display, event->active_address);
  gint64 time_ms = event->time_us / G_TIME_SPAN_MILLISECOND;
  JsonObject *object;

  if (self->events == NULL)
    {
      g_print ("%" G_GINT64_FORMAT " %s %04X %s\n", time_ms, display, event->address,
               page != NULL ? page : "-");
      return;
    }

  object = json_object_new ();
  json_object_set_int_member (object, "ms", time_ms);
  json_object_set_string_member (object, "display", display);
  sl_json_set_address (object, "address", event->address);
  json_object_set_string_member (object, "page", page);
  json_array_add_object_element (self->events, object);
}

SlExit
sl_cli_simulate (SlCli *cli)
{
  g_autofree char *events = NULL;
  const GOptionEntry entries[] = {
    { "events", 'e', 0, G_OPTION_ARG_FILENAME, &events,
      N_ ("“wait MS”, “press top|middle|bottom|NUMBER” and “show PAGE”, separated by semicolons"),
      N_ ("EVENTS") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlScript) script = NULL;
  g_autoptr (SlEmulator) emulator = NULL;
  g_autoptr (GError) error = NULL;
  Printer printer;

  if (!sl_cli_parse (cli, entries, SL_CLI_LANGUAGE | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;
  if ((build = sl_cli_build_project (cli)) == NULL)
    return SL_EXIT_FAILURE;
  if ((script = sl_script_parse (events != NULL ? events : "", build, &error)) == NULL)
    return sl_cli_misuse (cli, "%s", error->message);

  printer = (Printer){ build, cli->json ? json_array_new () : NULL };
  emulator = sl_emulator_new (sl_memory_get_kit (build->memory), SL_EMULATOR_NEW);
  sl_emulator_set_show_func (emulator, print_event, &printer);
  sl_emulator_load (emulator, build->memory);
  sl_script_run (script, emulator);

  if (cli->json)
    sl_cli_print_json_array ("events", printer.events);
  return SL_EXIT_SUCCESS;
}

static SlExit
serve (SlCli *cli, SlEmulator *emulator, int latency_ms)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlEmulatorServer) server = sl_emulator_server_new (emulator, &error);

  if (server == NULL)
    return sl_cli_fail (error);

  if (latency_ms >= 0)
    sl_emulator_server_pace (server, latency_ms);
  sl_cli_catch_interrupts (cli);
  g_print ("%s\n", sl_emulator_server_get_path (server));
  if (fflush (stdout) != 0)
    return SL_EXIT_FAILURE;
  return sl_emulator_server_run (server, cli->cancellable, &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}

static char *
describe_variants (void)
{
  GString *text = g_string_new (_ ("Variants:\n"));

  for (const SlVariant *variant = sl_variants; variant->name != NULL; variant++)
    g_string_append_printf (text, "  %-14s%-8s%s\n", variant->name,
                            variant->family != NULL ? variant->family->name : "", _ (variant->summary));
  return g_string_free (text, FALSE);
}

static gboolean
add_variants (SlEmulatorFlags *flags, GStrv names, const SlKit *kit, GError **error)
{
  for (guint i = 0; names != NULL && names[i] != NULL; i++)
    {
      g_autofree char *name = g_filename_display_name (names[i]);
      const SlVariant *variant = sl_variant_find (name, kit, error);

      if (variant == NULL)
        return FALSE;
      *flags |= variant->flag;
    }
  return TRUE;
}

SlExit
sl_cli_emulate (SlCli *cli)
{
  gboolean is_used = FALSE;
  gboolean is_older = FALSE;
  int latency_ms = -1;
  g_auto (GStrv) variants = NULL;
  const GOptionEntry entries[] = {
    { "used", 0, 0, G_OPTION_ARG_NONE, &is_used, N_ ("Start with old data at every address") },
    { "older-firmware", 0, 0, G_OPTION_ARG_NONE, &is_older, N_ ("Be a CL04 with firmware 2.4, or an S02L1") },
    { "latency", 0, 0, G_OPTION_ARG_INT, &latency_ms,
      N_ ("Run at the real baud rate, through an adapter that holds replies this long"), N_ ("MS") },
    { "variant", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &variants,
      N_ ("Follow another reading of the manual; may be given several times"), N_ ("NAME") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlEmulator) emulator = NULL;
  g_autoptr (GError) error = NULL;
  SlEmulatorFlags flags = SL_EMULATOR_DRAWING_TIME;
  const SlKit *kit = NULL;

  cli->description = describe_variants ();
  if (!sl_cli_parse (cli, entries, SL_CLI_KIT | SL_CLI_LANGUAGE, 0, 1))
    return SL_EXIT_USAGE;
  if ((cli->kit != NULL || cli->arguments[0] == NULL) && (kit = sl_cli_get_kit (cli)) == NULL)
    return SL_EXIT_USAGE;

  if (cli->arguments[0] != NULL)
    {
      const SlKit *asked = kit;

      if ((build = sl_cli_build_project (cli)) == NULL)
        return SL_EXIT_FAILURE;

      kit = sl_memory_get_kit (build->memory);
      if (asked != NULL && asked != kit && (!g_str_equal (asked->id, kit->id) || cli->n_modules != -1))
        {
          g_printerr ("switchloom-cli: %s\n",
                      _ ("The project is not for the kit that --kit and --modules name"));
          return SL_EXIT_FAILURE;
        }
    }

  flags |= (is_used ? SL_EMULATOR_USED : 0) | (is_older ? SL_EMULATOR_OLDER : 0);
  if (!add_variants (&flags, variants, kit, &error))
    return sl_cli_misuse (cli, "%s", error->message);

  emulator = sl_emulator_new (kit, flags);
  if (build != NULL)
    sl_emulator_load (emulator, build->memory);
  g_bytes_unref (sl_emulator_take_output (emulator, G_MAXSIZE));

  return serve (cli, emulator, latency_ms);
}
