/* switchloom-cli send */
#include "app/cli/sl-cli.h"

#include "protocol/sl-hex.h"

#include <glib/gi18n.h>

static void
list_commands (GString *text, const SlFamily *family)
{
  g_string_append_printf (text, "\n%s:\n", family->name);

  for (const SlCommand *command = family->commands; command < family->commands + family->n_commands;
       command++)
    {
      g_autoptr (GString) usage = g_string_new (command->name);

      for (const SlPart *part = command->parts; part->type != SL_PART_END; part++)
        if (sl_part_is_argument (part))
          {
            g_autofree char *name = g_ascii_strup (part->name, -1);

            g_string_append_printf (usage, " %s", name);
          }
      g_string_append_printf (text, "  %-42s %s\n", usage->str, _ (command->summary));
    }
}

static char *
describe_commands (void)
{
  GString *text = g_string_new (
      _ ("Numbers are hexadecimal, data is hex pairs, and text may hold \\r, \\n, \\t and \\xNN.\n"));

  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (i == 0 || sl_kit_get (i)->family != sl_kit_get (i - 1)->family)
      list_commands (text, sl_kit_get (i)->family);

  return g_string_free (text, FALSE);
}

static void
print_line (GBytes *bytes, const char *meaning)
{
  g_autofree char *hex = sl_hex_format_bytes (bytes);

  g_print ("%s\t%s\n", hex, meaning);
}

static void
print_report (const SlReport *report, GBytes *bytes, gpointer user_data)
{
  g_autofree char *meaning = sl_report_describe (report);

  print_line (bytes, meaning);
}

static SlExit
send_command (SlCli *cli, SlLine *line, gboolean force)
{
  const SlKit *kit = sl_line_get_identity (line)->kit;
  const SlCommand *command = sl_kit_find_command (kit, cli->arguments[0]);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlRequest) request = NULL;
  g_autoptr (GBytes) reply = NULL;

  if (command == NULL)
    return sl_cli_misuse (cli, _ ("The %s has no command “%s”"), kit->family->name, cli->arguments[0]);
  if ((request = sl_request_parse (command, kit->n_displays, cli->arguments + 1, &error)) == NULL)
    return sl_cli_misuse (cli, "%s", error->message);

  if ((command->flags & SL_COMMAND_HARMFUL) && !force &&
      !sl_cli_confirm (_ ("This command can damage a display or erase data. Send it?")))
    {
      g_printerr (
          "switchloom-cli: %s\n",
          _ ("Not sent: the command can damage a display or erase data. If you are sure, add --force"));
      return SL_EXIT_FAILURE;
    }

  sl_line_set_report_func (line, print_report, NULL);
  if (command->flags & SL_COMMAND_RESTARTS)
    return sl_line_restart (line, NULL, NULL, &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
  if ((reply = sl_line_request (line, request, NULL, &error)) == NULL)
    return sl_cli_fail (error);

  if (g_bytes_get_size (reply) > 0)
    print_line (reply, command->reply.name);
  return SL_EXIT_SUCCESS;
}

SlExit
sl_cli_send (SlCli *cli)
{
  gboolean force = FALSE;
  const GOptionEntry entries[] = {
    { "force", 0, 0, G_OPTION_ARG_NONE, &force, N_ ("Answer yes to every question") }, G_OPTION_ENTRY_NULL
  };
  g_autoptr (GError) error = NULL;
  g_autoptr (SlLine) line = NULL;

  cli->description = describe_commands ();
  if (!sl_cli_parse (cli, entries, SL_CLI_PORT, 1, G_MAXUINT))
    return SL_EXIT_USAGE;

  line = sl_cli_connect (cli, (SlSearch){ .unit_id = SL_FACTORY_UNIT_ID }, &error);
  return line != NULL ? send_command (cli, line, force) : sl_cli_fail (error);
}
