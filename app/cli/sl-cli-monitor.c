/* switchloom-cli monitor */
#include "app/cli/sl-cli.h"
#include "project/run/sl-log.h"
#include "protocol/base/sl-hex.h"
#include "protocol/download/sl-download.h"

#include <glib/gi18n.h>

#define SLICE_US (50 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  const SlCli *cli;
  const SlBuild *build;
} Printer;

static void
print_traffic (const SlTraffic *traffic, gpointer user_data)
{
  const Printer *self = user_data;
  g_autofree char *time = sl_format_clock_time (g_get_real_time ());
  g_autofree char *hex = sl_hex_format_bytes (traffic->bytes);
  g_autofree char *words = sl_traffic_put_into_words (traffic, self->build);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autofree char *text = NULL;
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "time", time);
  json_object_set_string_member (object, "bytes", hex);
  json_object_set_string_member (object, "meaning", words);
  json_node_take_object (root, object);
  text = self->cli->json ? json_to_string (root, FALSE) : g_strjoin ("\t", time, hex, words, NULL);
  g_print ("%s\n", text);
}

SlExit
sl_cli_monitor (SlCli *cli)
{
  int seconds = 0;
  const GOptionEntry entries[] = { { "seconds", 0, 0, G_OPTION_ARG_INT, &seconds,
                                     N_ ("Stop after this long, rather than at Ctrl-C"), N_ ("N") },
                                   G_OPTION_ENTRY_NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlLine) line = NULL;
  Printer printer;
  gint64 end_us;

  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_LANGUAGE | SL_CLI_JSON, 0, 1))
    return SL_EXIT_USAGE;
  if (seconds < 0)
    return sl_cli_misuse (cli, _ ("--seconds takes a number above 0"));
  if (cli->arguments[0] != NULL && (build = sl_cli_build_project (cli)) == NULL)
    return SL_EXIT_FAILURE;
  cli->in_real_time = TRUE;
  sl_cli_catch_interrupts (cli);
  if ((line = sl_cli_connect (cli, cli->port,
                              build != NULL ? sl_search_for_memory (build->memory)
                                            : (SlSearch){ .unit_id = SL_FACTORY_UNIT_ID },
                              &error)) == NULL)
    return sl_cli_fail (error);
  printer = (Printer){ cli, build };
  end_us = seconds > 0 ? sl_line_get_time_us (line) + seconds * G_TIME_SPAN_SECOND : G_MAXINT64;
  sl_line_set_traffic_func (line, print_traffic, &printer);
  while (sl_line_get_time_us (line) < end_us && fflush (stdout) == 0)
    if (!sl_line_listen (line, SLICE_US, cli->cancellable, &error))
      {
        g_prefix_error (&error, "%s: ", cli->port);
        return g_cancellable_is_cancelled (cli->cancellable) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
      }
  return SL_EXIT_SUCCESS;
}
