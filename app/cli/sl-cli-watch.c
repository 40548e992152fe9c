/* switchloom-cli download --watch */
#include "app/cli/sl-cli-watch.h"

#include "project/live/sl-live.h"
#include "project/live/sl-project-watch.h"
#include "protocol/base/sl-hex.h"
#include "protocol/live/sl-patch.h"

#include <glib/gi18n.h>

typedef struct
{
  SlCli *cli;
  SlLive *live;
  GMainLoop *loop;
  SlExit status;
  /* A project has been taken, so what is wrong with a later one does not end the watch. */
  gboolean has_begun;
  gboolean has_explained;
  gint64 sending_began_us;
} Watch;

/* Whoever reads a pipe must get each line at once. */
static void
print_line (const char *text)
{
  g_print ("%s\n", text);
  (void) fflush (stdout);
}

/* Takes @object. */
static void
print_event (const char *event, JsonObject *object)
{
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autofree char *text = NULL;

  json_object_set_string_member (object, "event", event);
  json_node_take_object (root, object);
  text = json_to_string (root, FALSE);
  print_line (text);
}

static void
print_trouble (const Watch *self, const char *event, const char *message)
{
  JsonObject *object;

  sl_cli_hide_progress (self->cli);
  g_printerr ("switchloom-cli: %s\n", message);
  if (!self->cli->json)
    return;
  object = json_object_new ();
  json_object_set_string_member (object, "error", message);
  print_event (event, object);
}

static void
print_sent (Watch *self, const SlLiveStatus *status)
{
  g_autofree char *text = sl_live_status_describe (status);

  if (self->cli->json)
    {
      JsonObject *object = json_object_new ();

      json_object_set_int_member (object, "pictures", status->sent.n_pictures);
      json_object_set_int_member (object, "blocks", status->sent.n_blocks);
      json_object_set_boolean_member (object, "restarted", status->sent.has_restarted);
      print_event ("sent", object);
      return;
    }

  print_line (text);
  if (!self->has_explained)
    g_printerr ("%s\n", _ ("Each save is now sent to the controller. Press Ctrl-C to stop."));
  self->has_explained = TRUE;
}

static void
show_progress (Watch *self, double fraction)
{
  gint64 now_us = g_get_monotonic_time ();

  if (self->sending_began_us == 0)
    self->sending_began_us = now_us;
  if (fraction > 0)
    sl_cli_show_progress (self->cli, _ ("Writing"), fraction,
                          (gint64) ((double) (now_us - self->sending_began_us) * (1 - fraction) / fraction));
}

static void
on_live_changed (Watch *self)
{
  const SlLiveStatus *status = sl_live_get_status (self->live);
  g_autofree char *text = sl_live_status_describe (status);

  if (status->state == SL_LIVE_SENDING)
    {
      show_progress (self, status->fraction);
      return;
    }

  sl_cli_hide_progress (self->cli);
  self->sending_began_us = 0;
  if (status->state == SL_LIVE_CURRENT)
    print_sent (self, status);
  else if (status->state == SL_LIVE_WAITING)
    print_trouble (self, "waiting", text);
  else if (status->reason != NULL || status->is_behind)
    {
      g_printerr ("switchloom-cli: %s\n", text);
      self->status = SL_EXIT_FAILURE;
    }
  if (status->state == SL_LIVE_STOPPED)
    g_main_loop_quit (self->loop);
}

static void
give_up (Watch *self, const GError *error)
{
  self->status = sl_cli_fail (error);
  sl_live_stop (self->live);
}

/* The reason has been reported. */
static void
refuse_language (Watch *self)
{
  if (self->has_begun)
    {
      print_trouble (self, "not-sent", _ ("The project lacks the language, so it is not sent"));
      return;
    }
  self->status = SL_EXIT_FAILURE;
  sl_live_stop (self->live);
}

static void
on_built (Watch *self, SlBuild *build)
{
  g_autoptr (GError) error = NULL;

  if (!self->has_begun && !sl_kit_check_live (sl_memory_get_kit (build->memory), &error))
    {
      give_up (self, error);
      return;
    }

  sl_cli_hide_progress (self->cli);
  if (!sl_cli_check_language (self->cli, sl_expansion_get_design (build->expansion)))
    {
      refuse_language (self);
      return;
    }

  /* Warnings are worth reading once, not at each save. */
  if (!self->has_begun || sl_build_has_errors (build))
    sl_cli_report_problems (build, self->cli->arguments[0]);
  if (sl_live_offer (self->live, build, &error))
    self->has_begun = TRUE;
  else
    print_trouble (self, "not-sent", error->message);
}

static void
on_failed (Watch *self, const GError *error)
{
  if (!self->has_begun && !g_file_test (self->cli->arguments[0], G_FILE_TEST_IS_REGULAR))
    give_up (self, error);
  else
    print_trouble (self, "not-sent", error->message);
}

static gboolean
on_interrupted (GCancellable *cancellable, gpointer live)
{
  sl_live_stop (live);
  return G_SOURCE_REMOVE;
}

static SlConnection *
make_connection (const SlCli *cli)
{
  SlConnection *connection = sl_connection_new ();
  guint unit_id;

  sl_connection_set_port (connection, cli->port);
  sl_connection_set_baud_rate (connection, cli->baud_rate);
  if (cli->unit != NULL && sl_hex_parse_number (cli->unit, 0xFF, &unit_id))
    sl_connection_set_unit_id (connection, unit_id);
  return connection;
}

SlExit
sl_cli_watch (SlCli *cli, SlDownloadScope scope, gboolean verify)
{
  g_autoptr (SlConnection) connection = make_connection (cli);
  g_autoptr (SlLive) live = sl_live_new (connection, scope, verify);
  g_autoptr (SlProjectWatch) files = sl_project_watch_new (cli->arguments[0], cli->language);
  g_autoptr (GMainLoop) loop = g_main_loop_new (NULL, FALSE);
  g_autoptr (GSource) interrupts = NULL;
  Watch self = { cli, live, loop };

  sl_cli_catch_interrupts (cli);
  interrupts = g_cancellable_source_new (cli->cancellable);
  g_source_set_callback (interrupts, G_SOURCE_FUNC (on_interrupted), live, NULL);
  g_source_attach (interrupts, NULL);
  g_signal_connect_swapped (live, "changed", G_CALLBACK (on_live_changed), &self);
  g_signal_connect_swapped (files, "built", G_CALLBACK (on_built), &self);
  g_signal_connect_swapped (files, "failed", G_CALLBACK (on_failed), &self);

  g_main_loop_run (loop);
  g_source_destroy (interrupts);
  return self.status;
}
