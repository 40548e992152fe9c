/* switchloom-cli check-controller */
#include "app/cli/sl-cli.h"
#include "project/file/sl-file.h"
#include "protocol/base/sl-system.h"
#include "protocol/checkup/sl-checkup.h"
#include "protocol/port/sl-port.h"
#include "protocol/reading/sl-readout.h"

#include <glib/gi18n.h>
#include <string.h>

static int
ask (const SlQuestion *question, gpointer user_data)
{
  const SlCli *cli = user_data;
  guint n_answers = question->answers != NULL ? g_strv_length ((GStrv) question->answers) : 0;
  guint64 number = 0;
  char reply[16];

  g_printerr ("%s\n", question->text);
  for (guint i = 0; i < n_answers; i++)
    g_printerr ("  %u. %s\n", i + 1, question->answers[i]);
  while (n_answers > 0 && number == 0)
    {
      g_printerr (_ ("Type 1 to %u: "), n_answers);
      if (fgets (reply, sizeof reply, stdin) == NULL || g_cancellable_is_cancelled (cli->cancellable))
        return -1;
      g_ascii_string_to_unsigned (g_strstrip (reply), 10, 1, n_answers, &number, NULL);
    }
  return n_answers > 0 ? (int) number - 1 : 0;
}

static gboolean
conclude (const SlFindings *findings, const SlKit *kit, const char *output, GError **error)
{
  g_autoptr (GBytes) report = g_bytes_new (findings->report, strlen (findings->report));
  g_autofree char *path = sl_quirks_dup_path ();
  g_autofree char *question =
      g_strdup_printf (_ ("Save these corrections in %s, for every %s?"), path, kit->family->name);
  SlQuirks saved;

  g_print ("%s", findings->report);
  g_printerr ("\n%s\n", sl_findings_get_summary (findings));
  return (output == NULL || sl_file_write (output, report, error)) &&
         sl_quirks_load (&saved, kit->family, error) &&
         (memcmp (&saved, &findings->quirks, sizeof saved) == 0 || !sl_cli_confirm (question) ||
          sl_quirks_save (&findings->quirks, kit->family, error));
}

SlExit
sl_cli_check_controller (SlCli *cli)
{
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = { { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
                                     N_ ("Also write the report to this file"), N_ ("FILE") },
                                   G_OPTION_ENTRY_NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (SlLine) line = NULL;
  g_autoptr (SlFindings) findings = NULL;
  g_autofree char *changes = NULL;
  const SlKit *kit = NULL;

  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_KIT, 0, 0) ||
      (cli->kit != NULL && (kit = sl_cli_get_kit (cli)) == NULL))
    return SL_EXIT_USAGE;
  if (!sl_system_is_terminal (stdin) || sl_port_is_emulator (cli->port))
    return sl_cli_misuse (cli,
                          _ ("The check asks what a real controller shows, so it needs one, and a terminal"));
  if ((line = sl_cli_connect (cli, cli->port, (SlSearch){ kit, .unit_id = SL_FACTORY_UNIT_ID }, &error)) ==
          NULL ||
      (kit = sl_identity_choose_kit (sl_line_get_identity (line), kit, &error)) == NULL)
    return sl_cli_fail (error);
  changes = sl_checkup_describe_changes (kit);
  g_printerr ("%s\n", changes);
  if (!sl_cli_confirm (_ ("Start the check?")))
    return SL_EXIT_FAILURE;
  sl_cli_catch_interrupts (cli);
  findings = sl_checkup_run (line, kit, ask, cli, cli->cancellable, &error);
  return findings != NULL && conclude (findings, kit, output, &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}
