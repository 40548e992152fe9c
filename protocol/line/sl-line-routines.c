/* Exchanges of several steps: insisting, pausing, showing, and playing a list of commands. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/line/sl-line-private.h"

#include <glib/gi18n.h>

#define MAX_TRIES 3

void
sl_line_keep_record (SlLine *self, const char *name)
{
  sl_record_free (self->record);
  self->record = sl_record_new (name);
}

SlRecord *
sl_line_get_record (SlLine *self)
{
  return self->record;
}

SlQuirks *
sl_line_get_quirks (SlLine *self)
{
  return &self->quirks;
}

guint
sl_line_count_retries (const SlLine *self)
{
  return self->n_retries;
}

GBytes *
sl_line_insist (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  for (guint n_tries = 1;; n_tries++)
    {
      g_autoptr (GError) fault = NULL;
      GBytes *reply = sl_line_request (self, request, cancellable, &fault);

      if (reply != NULL)
        return reply;
      if (n_tries == MAX_TRIES || !sl_protocol_error_may_pass (fault))
        {
          g_propagate_error (error, g_steal_pointer (&fault));
          return NULL;
        }
      if (!sl_line_regain_step (self, cancellable, error))
        return NULL;
      /* A write that lost a byte may have gone to any address. */
      if (sl_command_alters_memory (request->command))
        sl_record_forget (self->record);
      self->n_retries++;
    }
}

gboolean
sl_line_insist_on_all (SlLine *self, const GPtrArray *requests, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < requests->len; i++)
    {
      g_autoptr (GBytes) reply = sl_line_insist (self, requests->pdata[i], cancellable, error);

      if (reply == NULL)
        return FALSE;
    }
  return TRUE;
}

gboolean
sl_line_pause (SlLine *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  self->identity.kit->family->driver->list_pause (requests);
  self->is_paused = TRUE;
  return sl_line_insist_on_all (self, requests, cancellable, error);
}

gboolean
sl_line_resume (SlLine *self, GError **error)
{
  return !self->is_paused ||
         (sl_line_regain_step (self, NULL, error) && sl_line_restart (self, NULL, NULL, error));
}

gboolean
sl_line_show (SlLine *self, const SlDisplay *display, guint address, GCancellable *cancellable,
              GError **error)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  self->identity.kit->family->driver->list_show (&self->identity, display, address, 0, requests);
  return sl_line_insist_on_all (self, requests, cancellable, error);
}

/* What was played may have changed the baud rate, the replies or the number of modules. */
static gboolean
restart_as_it_is (SlLine *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (GError) fault = NULL;

  if (sl_line_restart (self, NULL, cancellable, &fault))
    return sl_line_query (self, cancellable, error);
  if (sl_protocol_error_may_pass (fault))
    return sl_line_find_again (self, cancellable, error);
  g_propagate_error (error, g_steal_pointer (&fault));
  return FALSE;
}

/* A 13 in an address report would hold the port once XOFF is honoured. The command that follows stops
 * execution in any case, so this is none of the user's traffic. */
static gboolean
stop_reports (SlLine *self, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();
  SlTrafficFunc traffic_func = self->traffic_func;
  gboolean succeeded;

  self->identity.kit->family->driver->list_pause (requests);
  self->traffic_func = NULL;
  succeeded = sl_line_insist_on_all (self, requests, cancellable, error);
  self->traffic_func = traffic_func;
  return succeeded;
}

static gboolean
play_request (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error)
{
  gboolean is_paced = self->identity.sends_xoff && (request->command->flags & SL_COMMAND_PACED) != 0;
  g_autoptr (GBytes) reply = NULL;

  if (request->command->flags & SL_COMMAND_RESTARTS)
    return restart_as_it_is (self, cancellable, error);
  if (is_paced && !self->honours_xoff && !stop_reports (self, cancellable, error))
    return FALSE;
  if (sl_command_alters_memory (request->command))
    sl_record_forget (self->record);
  reply = sl_line_request (self, request, cancellable, error);
  return reply != NULL;
}

gboolean
sl_line_play (SlLine *self, const GPtrArray *requests, const SlWork *work, GError **error)
{
  for (guint i = 0; i < requests->len; i++)
    {
      const SlRequest *request = requests->pdata[i];

      if (sl_work_advance (work, i, requests->len, error) &&
          play_request (self, request, sl_work_get_cancellable (work), error))
        continue;
      if (requests->len > 1)
        g_prefix_error (error, _ ("At command %u of %u (%s): "), i + 1, requests->len,
                        request->command->name);
      return FALSE;
    }
  return TRUE;
}
