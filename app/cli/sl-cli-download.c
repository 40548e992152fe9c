/* switchloom-cli download */
#include "app/cli/sl-cli-watch.h"
#include "app/cli/sl-cli.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/base/sl-system.h"
#include "protocol/download/sl-download.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>

#define PROGRESS_POLL_US 50000

typedef struct
{
  gboolean full;
  gboolean verify;
  gboolean dry_run;
  gboolean force;
  gboolean set_kit_code;
  gboolean watch;
} Options;

/* The download to one port. With several, each has a thread, and none asks a question or draws. */
typedef struct
{
  SlCli *cli;
  const Options *options;
  SlMemory *memory;
  const char *port;
  gboolean is_alone;
  SlPlan *plan;
  SlDownloadResult result;
  GError *error;
  /* Atomic. */
  int permille;
  int seconds_left;
  int is_over;
} Job;

static void
on_progress (const SlProgress *progress, gpointer user_data)
{
  Job *job = user_data;

  g_atomic_int_set (&job->permille, (int) (progress->fraction * 1000));
  g_atomic_int_set (&job->seconds_left, (int) (progress->left_us / G_TIME_SPAN_SECOND));
  if (job->is_alone)
    sl_cli_show_progress (job->cli, sl_phase_get_label (progress->phase), progress->fraction,
                          progress->left_us);
}

/* Settles, with the user if need be, whether this controller may be written to. */
static gboolean
get_consent (const Job *job, const SlIdentity *identity, SlDownloadFlags *flags, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (job->memory);
  g_autoptr (GError) doubt = NULL;
  g_autofree char *question = NULL;
  gboolean is_about_code;

  if (sl_download_check (identity, job->memory, *flags, &doubt))
    return TRUE;
  is_about_code = doubt->code == SL_PROTOCOL_ERROR_OTHER_KIT_CODE;
  if (doubt->code == SL_PROTOCOL_ERROR_UNCONFIRMED_KIT)
    question = g_strdup_printf (_ ("%s.\nIs it the %s?"), doubt->message, kit->name);
  else if (is_about_code && job->options->set_kit_code)
    question = g_strdup_printf (_ ("%s.\nA wrong kit code can damage the displays. Set it up as the %s?"),
                                doubt->message, kit->name);
  if (question != NULL && (job->options->force || (job->is_alone && sl_cli_confirm (question))))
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
  if (options->force || !sl_system_is_terminal (stdin) || sl_cli_confirm (_ ("Erase it?")))
    return TRUE;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  return FALSE;
}

static gboolean
use_line (Job *job, SlLine *line, GError **error)
{
  const Options *options = job->options;
  const SlIdentity *identity = sl_line_get_identity (line);
  SlDownloadFlags flags = options->verify ? SL_DOWNLOAD_VERIFY : SL_DOWNLOAD_DEFAULT;

  if (!get_consent (job, identity, &flags, error))
    return FALSE;
  job->plan =
      sl_download_plan (line, job->memory, options->full ? SL_DOWNLOAD_EVERYTHING : SL_DOWNLOAD_CHANGES);
  if (!sl_line_spot_check (line, job->plan,
                           job->is_alone ? sl_cli_start_work (job->cli, _ ("Checking"))
                                         : &(SlWork){ job->cli->cancellable },
                           error))
    return FALSE;
  if (job->is_alone)
    sl_cli_hide_progress (job->cli);
  if (options->dry_run)
    {
      job->result.duration_us = sl_plan_estimate_us (
          job->plan, identity, options->verify || sl_download_must_verify (identity, job->plan));
      return TRUE;
    }
  return (!job->is_alone || !job->plan->erases || warn_of_erasing (options, error)) &&
         sl_download (line, job->plan, flags, on_progress, job, &job->result, job->cli->cancellable, error);
}

static gpointer
run_job (gpointer user_data)
{
  Job *job = user_data;
  g_autoptr (SlLine) line =
      sl_cli_connect (job->cli, job->port, sl_search_for_memory (job->memory), &job->error);

  if (line != NULL && !use_line (job, line, &job->error))
    {
      char *message = g_strdup_printf ("%s: %s\n%s", job->port, job->error->message,
                                       sl_download_result_get_advice (&job->result));

      g_free (job->error->message);
      job->error->message = message;
    }
  if (line != NULL && !job->result.changed_controller)
    sl_line_resume (line, NULL);
  g_atomic_int_set (&job->is_over, TRUE);
  return NULL;
}

/* The bar is that of the slowest. */
static void
run_side_by_side (SlCli *cli, Job *jobs, guint n_jobs)
{
  g_autofree GThread **threads = g_new (GThread *, n_jobs);
  guint n_running = n_jobs;

  for (guint i = 0; i < n_jobs; i++)
    threads[i] = g_thread_new ("download", run_job, &jobs[i]);
  while (n_running > 0)
    {
      int permille = 1000;
      int seconds_left = 0;

      g_usleep (PROGRESS_POLL_US);
      n_running = 0;
      for (guint i = 0; i < n_jobs; i++)
        if (!g_atomic_int_get (&jobs[i].is_over))
          {
            n_running++;
            permille = MIN (permille, g_atomic_int_get (&jobs[i].permille));
            seconds_left = MAX (seconds_left, g_atomic_int_get (&jobs[i].seconds_left));
          }
      sl_cli_show_progress (cli, _ ("Downloading"), permille / 1000.0, seconds_left * G_TIME_SPAN_SECOND);
    }
  for (guint i = 0; i < n_jobs; i++)
    g_thread_join (threads[i]);
}

static JsonObject *
describe_result (const Job *job)
{
  JsonObject *object = json_object_new ();

  if (!job->is_alone)
    {
      json_object_set_string_member (object, "port", job->port);
      json_object_set_string_member (object, "error", job->error != NULL ? job->error->message : NULL);
    }
  if (job->error != NULL)
    return object;
  json_object_set_boolean_member (object, "dry_run", job->options->dry_run);
  json_object_set_int_member (object, "pictures", job->plan->n_pictures);
  json_object_set_int_member (object, "blocks", job->plan->n_blocks);
  json_object_set_boolean_member (object, "erase", job->plan->erases);
  json_object_set_boolean_member (object, "verified", job->result.verified);
  json_object_set_int_member (object, "retries", job->result.n_retries);
  json_object_set_int_member (object, "ms", job->result.duration_us / G_TIME_SPAN_MILLISECOND);
  json_object_set_int_member (object, "skipped", job->plan->n_held);
  json_object_set_int_member (object, "skipped_unread", job->result.n_unread);
  return object;
}

static void
print_result (const Job *job)
{
  g_autofree char *duration = sl_format_time_span (job->result.duration_us);
  g_autofree char *contents = sl_plan_describe (job->plan);
  g_autofree char *written = sl_download_result_describe (&job->result, job->plan);
  g_autofree char *skipped =
      job->options->dry_run ? NULL : sl_download_result_describe_skipped (&job->result, job->plan);
  g_autofree char *prefix = job->is_alone ? g_strdup ("") : g_strconcat (job->port, ": ", NULL);

  g_print ("%s", prefix);
  if (job->options->dry_run)
    g_print (job->plan->erases ? _ ("Would erase the controller and write %s, in about %s\n")
                               : _ ("Would write %s, in about %s\n"),
             contents, duration);
  else
    g_print ("%s\n", written);
  if (skipped != NULL)
    g_print ("%s%s\n", prefix, skipped);
}

static SlExit
report (const SlCli *cli, const Job *jobs, guint n_jobs)
{
  JsonArray *results = cli->json && n_jobs > 1 ? json_array_new () : NULL;
  SlExit status = SL_EXIT_SUCCESS;

  for (const Job *job = jobs; job < jobs + n_jobs; job++)
    {
      if (job->error != NULL)
        status = sl_cli_fail (job->error);
      if (results != NULL)
        json_array_add_object_element (results, describe_result (job));
      else if (job->error != NULL && n_jobs > 1)
        g_print (_ ("%s: Failed\n"), job->port);
      else if (job->error == NULL && cli->json)
        sl_cli_print_json (describe_result (job));
      else if (job->error == NULL)
        print_result (job);
    }
  if (results != NULL)
    sl_cli_print_json_array ("ports", results);
  return status;
}

static SlExit
download (SlCli *cli, SlMemory *memory, const Options *options)
{
  guint n_jobs = g_strv_length (cli->ports);
  g_autofree Job *jobs = g_new (Job, n_jobs);
  g_autoptr (GError) error = NULL;
  SlExit status;

  if (n_jobs > 1 && !options->dry_run && sl_kit_has_flash (sl_memory_get_kit (memory)) &&
      !warn_of_erasing (options, &error))
    return sl_cli_fail (error);
  for (guint i = 0; i < n_jobs; i++)
    jobs[i] = (Job){ cli, options, memory, cli->ports[i], n_jobs == 1 };
  sl_cli_catch_interrupts (cli);
  if (n_jobs == 1)
    run_job (jobs);
  else
    run_side_by_side (cli, jobs, n_jobs);
  sl_cli_hide_progress (cli);
  status = report (cli, jobs, n_jobs);
  for (guint i = 0; i < n_jobs; i++)
    {
      g_clear_pointer (&jobs[i].plan, sl_plan_free);
      g_clear_error (&jobs[i].error);
    }
  return status;
}

static SlExit
watch (SlCli *cli, const Options *options)
{
  if (g_strv_length (cli->ports) > 1)
    return sl_cli_misuse (cli, _ ("--watch takes only one --port"));
  if (options->dry_run || options->set_kit_code)
    return sl_cli_misuse (cli, _ ("--watch does not go with %s"),
                          options->dry_run ? "--dry-run" : "--set-kit-code");
  return sl_cli_watch (cli, options->full ? SL_DOWNLOAD_EVERYTHING : SL_DOWNLOAD_CHANGES, options->verify);
}

SlExit
sl_cli_download (SlCli *cli)
{
  Options options = { FALSE };
  const GOptionEntry entries[] = {
    { "full", 0, 0, G_OPTION_ARG_NONE, &options.full,
      N_ ("Send everything, whatever the controller is on record as holding") },
    { "verify", 0, 0, G_OPTION_ARG_NONE, &options.verify, N_ ("Read everything back afterwards") },
    { "dry-run", 0, 0, G_OPTION_ARG_NONE, &options.dry_run,
      N_ ("Write nothing, and say what would be sent") },
    { "watch", 0, 0, G_OPTION_ARG_NONE, &options.watch,
      N_ ("Keep the port open, and send what each save changes") },
    { "set-kit-code", 0, 0, G_OPTION_ARG_NONE, &options.set_kit_code,
      N_ ("Set the controller up as the project’s kit; a wrong kit can damage the displays") },
    { "force", 0, 0, G_OPTION_ARG_NONE, &options.force, N_ ("Answer yes to every question") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SlBuild) build = NULL;

  cli->description =
      g_strdup (_ ("Give --port several times to program several controllers side by side.\n"));
  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_LANGUAGE | SL_CLI_JSON, 1, 1))
    return SL_EXIT_USAGE;
  if (options.watch)
    return watch (cli, &options);
  if ((build = sl_cli_build_project (cli)) == NULL)
    return SL_EXIT_FAILURE;
  return download (cli, build->memory, &options);
}
