/* switchloom-cli download */
#include "app/cli/sl-cli.h"

#include "protocol/download/sl-download.h"
#include "protocol/sl-protocol-error.h"

#include <glib/gi18n.h>

typedef struct
{
  gboolean full;
  gboolean verify;
  gboolean dry_run;
  gboolean force;
  gboolean set_kit_code;
} Options;

static void
draw_progress (const SlProgress *progress, gpointer user_data)
{
  sl_cli_show_progress (user_data, sl_phase_get_label (progress->phase), progress->fraction,
                        progress->left_us);
}

static gboolean
erases (const SlPlan *plan)
{
  return sl_memory_get_kit (plan->memory)->family->erase_ms > 0;
}

/* Settles, with the user if need be, whether this controller may be written to. */
static gboolean
get_consent (const SlIdentity *identity, const SlPlan *plan, const Options *options, SlDownloadFlags *flags,
             GError **error)
{
  const SlKit *kit = sl_memory_get_kit (plan->memory);
  g_autoptr (GError) doubt = NULL;
  g_autofree char *question = NULL;
  gboolean is_about_code;

  if (sl_download_check (identity, plan->memory, *flags, &doubt))
    return TRUE;

  is_about_code = doubt->code == SL_PROTOCOL_ERROR_OTHER_KIT_CODE;
  if (doubt->code == SL_PROTOCOL_ERROR_UNCONFIRMED_KIT)
    question = g_strdup_printf (_ ("%s.\nIs it the %s?"), doubt->message, kit->name);
  else if (is_about_code && options->set_kit_code)
    question = g_strdup_printf (_ ("%s.\nA wrong kit code can damage the displays. Set it up as the %s?"),
                                doubt->message, kit->name);

  if (question != NULL && (options->force || sl_cli_confirm (question)))
    {
      *flags |= is_about_code ? SL_DOWNLOAD_SET_KIT_CODE : SL_DOWNLOAD_KIT_CONFIRMED;
      return TRUE;
    }

  if (question != NULL)
    g_set_error (error, doubt->domain, doubt->code, _ ("%s. If you are sure, add --force"), doubt->message);
  else if (is_about_code)
    g_set_error (error, doubt->domain, doubt->code,
                 _ ("%s. If it has that kit’s displays, add --set-kit-code"), doubt->message);
  else
    g_propagate_error (error, g_steal_pointer (&doubt));
  return FALSE;
}

static gboolean
warn_of_erasing (const Options *options, GError **error)
{
  g_printerr ("%s\n",
              _ ("The download erases everything on the controller first, which can take up to 3 minutes."));
  if (options->force || !sl_cli_is_terminal (stdin) || sl_cli_confirm (_ ("Erase it?")))
    return TRUE;

  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  return FALSE;
}

static void
print_result (const SlCli *cli, const SlPlan *plan, const SlDownloadResult *result, gboolean is_dry_run)
{
  g_autofree char *duration = sl_format_time_span (result->duration_us);
  g_autofree char *contents = sl_plan_describe (plan);

  if (cli->json)
    {
      JsonObject *object = json_object_new ();

      json_object_set_boolean_member (object, "dry_run", is_dry_run);
      json_object_set_int_member (object, "pictures", plan->n_pictures);
      json_object_set_int_member (object, "blocks", plan->n_blocks);
      json_object_set_boolean_member (object, "erase", erases (plan));
      json_object_set_boolean_member (object, "verified", result->verified);
      json_object_set_int_member (object, "retries", result->n_retries);
      json_object_set_int_member (object, "ms", result->duration_us / G_TIME_SPAN_MILLISECOND);
      sl_cli_print_json (object);
    }
  else if (is_dry_run)
    g_print (erases (plan) ? _ ("Would erase the controller and write %s, in about %s\n")
                           : _ ("Would write %s, in about %s\n"),
             contents, duration);
  else
    g_print (result->verified ? _ ("Wrote and verified %s in %s\n")
                              : _ ("Wrote %s in %s, without reading them back\n"),
             contents, duration);
}

static SlExit
download (SlCli *cli, const SlPlan *plan, const Options *options)
{

  SlDownloadFlags flags = options->verify ? SL_DOWNLOAD_VERIFY : SL_DOWNLOAD_DEFAULT;
  SlDownloadResult result = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (SlLine) line = sl_cli_connect (cli, sl_search_for_memory (plan->memory), &error);
  const SlIdentity *identity = line != NULL ? sl_line_get_identity (line) : NULL;

  if (line == NULL)
    return sl_cli_fail (error);

  if (get_consent (identity, plan, options, &flags, &error))
    {
      if (options->dry_run)
        result.duration_us =
            sl_plan_estimate_us (plan, identity->contact.baud_rate, options->verify || identity->can_overrun);
      else if (!erases (plan) || warn_of_erasing (options, &error))
        {
          sl_cli_catch_interrupts (cli);
          sl_download (line, plan, flags, draw_progress, cli, &result, cli->cancellable, &error);
        }
    }
  sl_cli_hide_progress (cli);

  if (error == NULL)
    {
      print_result (cli, plan, &result, options->dry_run);
      return SL_EXIT_SUCCESS;
    }

  g_printerr ("switchloom-cli: %s: %s\n%s\n", cli->port, error->message,
              sl_download_result_get_advice (&result));
  return SL_EXIT_FAILURE;
}

SlExit
sl_cli_download (SlCli *cli)
{
  Options options = { FALSE };
  const GOptionEntry entries[] = {
    { "full", 0, 0, G_OPTION_ARG_NONE, &options.full,
      N_ ("Send everything, whatever the controller holds; every download does") },
    { "verify", 0, 0, G_OPTION_ARG_NONE, &options.verify, N_ ("Read everything back afterwards") },
    { "dry-run", 0, 0, G_OPTION_ARG_NONE, &options.dry_run,
      N_ ("Only identify the controller, and say what would be sent") },
    { "set-kit-code", 0, 0, G_OPTION_ARG_NONE, &options.set_kit_code,
      N_ ("Set the controller up as the project’s kit; a wrong kit can damage the displays") },
    { "force", 0, 0, G_OPTION_ARG_NONE, &options.force, N_ ("Answer yes to every question") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlPlan) plan = NULL;

  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;
  if ((build = sl_cli_build (cli->arguments[0])) == NULL)
    return SL_EXIT_FAILURE;

  plan = sl_plan_new (build->memory);
  return download (cli, plan, &options);
}
