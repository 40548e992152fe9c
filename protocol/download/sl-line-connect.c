/* Finding the controller on a port, and finding it again after a fault or a restart. */
#include "protocol/download/sl-line-private.h"

#include "protocol/download/sl-plan.h"
#include "protocol/sl-protocol-error.h"

#include <glib/gi18n.h>

#define QUERY_TIMEOUT_US (250 * G_TIME_SPAN_MILLISECOND)
/* Outlasts the brightness screen of a controller that has just been switched on. */
#define SEARCH_TIMEOUT_US (3 * G_TIME_SPAN_SECOND)
/* Pressing switches keeps a controller in that screen for longer. */
#define RESTART_TIMEOUT_US (15 * G_TIME_SPAN_SECOND)
#define GREETING_INTERVAL_US (300 * G_TIME_SPAN_MILLISECOND)
#define MAX_ATTEMPTS 16
#define MAX_QUERIES 4

/* One way in which a controller of some family might answer. */
typedef struct
{
  const SlKit *kit;
  SlContact contact;
} Attempt;

static gboolean
send_optional (SlLine *self, GBytes *(*make_bytes) (const SlContact *contact), GCancellable *cancellable,
               GError **error)
{
  g_autoptr (GBytes) bytes = make_bytes != NULL ? make_bytes (&self->identity.contact) : NULL;

  return bytes == NULL || sl_transport_write (self->transport, bytes, cancellable, error);
}

static gboolean
greet (SlLine *self, GCancellable *cancellable, GError **error)
{
  return send_optional (self, self->identity.kit->family->driver->greet, cancellable, error);
}

/* The query is the same for all families, and its payload may stand among reports. Returns where it ends, or
 * 0. */
static gsize
find_identity (SlLine *self)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      const SlKit *kit = sl_kit_get (i);
      const SlDriver *driver = kit->family->driver;
      gsize size = driver->query->reply.size;

      if (i > 0 && sl_kit_get (i - 1)->family == kit->family)
        continue;

      for (gsize at = 0; at + size <= self->input->len; at++)
        {
          SlIdentity identity = { .kit = kit, .contact = self->identity.contact };

          if (driver->parse_identity (self->input->data + at, &identity))
            {
              identity.sends_ack = at > 0 && self->input->data[at - 1] == SL_BYTE_ACK;
              self->identity = identity;
              return at + size;
            }
        }
    }

  return 0;
}

/* Like the query itself, this is none of the user's traffic. */
static gboolean
inspect_quietly (SlLine *self, GCancellable *cancellable, GError **error)
{
  SlTrafficFunc traffic_func = self->traffic_func;
  gboolean succeeded;

  self->traffic_func = NULL;
  succeeded = self->identity.kit->family->driver->inspect (self, &self->identity, cancellable, error);
  self->traffic_func = traffic_func;
  return succeeded;
}

static SlWaitResult
query_once (SlLine *self, gint64 timeout_us, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) query = sl_request_new (self->identity.kit->family->driver->query, NULL);
  SlWaitResult result = SL_WAIT_RECEIVED;
  const SlDriver *driver;
  gint64 began_us = sl_line_get_time_us (self);
  gint64 deadline_us;
  gsize end;

  g_byte_array_set_size (self->input, 0);
  if (!sl_line_configure (self, self->identity.contact.baud_rate, FALSE, error) ||
      !greet (self, cancellable, error) ||
      !sl_transport_write (self->transport, query->bytes, cancellable, error))
    return SL_WAIT_FAILED;

  deadline_us = sl_line_get_time_us (self) + timeout_us;
  while ((end = find_identity (self)) == 0)
    if ((result = sl_line_receive (self, deadline_us, cancellable, error)) != SL_WAIT_RECEIVED)
      return result;

  self->identity.round_trip_us =
      MAX (sl_line_get_time_us (self) - began_us -
               sl_kit_estimate_command_us (self->identity.kit, self->identity.kit->family->driver->query,
                                           &self->identity),
           0);
  if (end == self->input->len)
    result = sl_line_receive (self, sl_line_get_time_us (self) + QUERY_TIMEOUT_US, cancellable, error);
  if (result == SL_WAIT_FAILED)
    return result;

  self->identity.sends_done = end < self->input->len && self->input->data[end] == SL_BYTE_DONE;
  g_byte_array_remove_range (self->input, 0, end + (self->identity.sends_done ? 1 : 0));

  driver = self->identity.kit->family->driver;
  return driver->inspect == NULL || inspect_quietly (self, cancellable, error) ? SL_WAIT_RECEIVED
                                                                               : SL_WAIT_FAILED;
}

static gboolean
answers_agree (const SlIdentity *a, const SlIdentity *b)
{
  return a->kit == b->kit && a->code == b->code && a->sends_ack == b->sends_ack &&
         a->sends_done == b->sends_done && g_str_equal (a->name, b->name) &&
         g_str_equal (a->firmware, b->firmware);
}

/* So much hangs on the answer, which has no checksum, that it must come twice alike. */
static SlWaitResult
try_query (SlLine *self, gint64 timeout_us, GCancellable *cancellable, GError **error)
{
  SlIdentity earlier = { NULL };

  for (guint i = 0; i < MAX_QUERIES; i++)
    {
      g_autoptr (GError) fault = NULL;
      SlWaitResult result = query_once (self, timeout_us, cancellable, &fault);

      if (result == SL_WAIT_FAILED && !sl_protocol_error_may_pass (fault))
        {
          g_propagate_error (error, g_steal_pointer (&fault));
          return result;
        }
      if (result != SL_WAIT_RECEIVED)
        return SL_WAIT_TIMED_OUT;
      if (answers_agree (&earlier, &self->identity))
        {
          self->identity.round_trip_us = MIN (self->identity.round_trip_us, earlier.round_trip_us);
          return result;
        }
      earlier = self->identity;
    }
  return SL_WAIT_TIMED_OUT;
}

gboolean
sl_line_query (SlLine *self, GCancellable *cancellable, GError **error)
{
  SlWaitResult result = try_query (self, G_TIME_SPAN_SECOND, cancellable, error);

  if (result == SL_WAIT_TIMED_OUT)
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                         _ ("The controller stopped answering"));
  return result == SL_WAIT_RECEIVED;
}

static void
add_attempts (GArray *attempts, const SlKit *kit, const SlSearch *search, gboolean is_multi_drop)
{
  if (is_multi_drop && kit->family->driver->dismiss == NULL)
    return;
  for (guint i = 0; i < attempts->len; i++)
    {
      const Attempt *other = &g_array_index (attempts, Attempt, i);

      if (other->kit->family == kit->family && other->contact.is_multi_drop == is_multi_drop)
        return;
    }

  for (const guint *rate = kit->family->baud_rates; *rate != 0; rate++)
    {
      Attempt attempt = { kit, { *rate, is_multi_drop, search->unit_id } };

      if (search->baud_rate == 0 || search->baud_rate == *rate)
        g_array_append_val (attempts, attempt);
    }
}

static GArray *
list_attempts (const SlSearch *search)
{
  GArray *attempts = g_array_sized_new (FALSE, FALSE, sizeof (Attempt), MAX_ATTEMPTS);

  for (gboolean is_multi_drop = FALSE; is_multi_drop <= TRUE; is_multi_drop++)
    {
      if (search->kit != NULL)
        add_attempts (attempts, search->kit, search, is_multi_drop);
      for (guint i = 0; i < sl_kit_get_count (); i++)
        add_attempts (attempts, sl_kit_get (i), search, is_multi_drop);
    }

  return attempts;
}

static SlWaitResult
try_attempt (SlLine *self, const Attempt *attempt, gboolean *heard, GCancellable *cancellable, GError **error)
{
  SlWaitResult result;

  if (!sl_line_configure (self, attempt->contact.baud_rate, FALSE, error))
    return SL_WAIT_FAILED;
  self->identity = (SlIdentity){ .kit = attempt->kit, .contact = attempt->contact };

  result = try_query (self, QUERY_TIMEOUT_US, cancellable, error);
  if (result != SL_WAIT_TIMED_OUT || self->input->len == 0)
    return result;

  /* It may have been left inside a command, which our query has now ended. */
  *heard = TRUE;
  return try_query (self, QUERY_TIMEOUT_US, cancellable, error);
}

static gboolean
search_for (SlLine *self, const SlSearch *search, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) attempts = list_attempts (search);
  gint64 deadline_us = sl_line_get_time_us (self) + SEARCH_TIMEOUT_US;
  gboolean is_last_round = FALSE;
  gboolean heard = FALSE;

  if (attempts->len == 0)
    {
      g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT, _ ("No controller runs at %u baud"),
                   search->baud_rate);
      return FALSE;
    }
  while (!is_last_round)
    {
      is_last_round = sl_line_get_time_us (self) >= deadline_us;
      /* Past the deadline, only the likeliest attempt gets another turn. */
      for (guint i = 0; i < (is_last_round ? 1 : attempts->len); i++)
        {
          SlWaitResult result =
              try_attempt (self, &g_array_index (attempts, Attempt, i), &heard, cancellable, error);

          if (result != SL_WAIT_TIMED_OUT)
            return result == SL_WAIT_RECEIVED;
        }
    }
  g_set_error_literal (
      error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
      heard ? _ ("Something answers, but not as a SmartSwitch controller does. Check that this is the right "
                 "port")
            : _ ("Nothing answers. Check that the controller is switched on and that this is its port"));
  return FALSE;
}

SlLine *
sl_line_connect (SlTransport *transport, const SlSearch *search, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlLine) self = g_new0 (SlLine, 1);

  self->transport = g_object_ref (transport);
  self->input = g_byte_array_new ();
  return search_for (self, search, cancellable, error) ? g_steal_pointer (&self) : NULL;
}

gboolean
sl_line_find_again (SlLine *self, GCancellable *cancellable, GError **error)
{
  SlIdentity known = self->identity;

  if (sl_line_regain_step (self, cancellable, NULL))
    return TRUE;
  if (search_for (self, &(SlSearch){ known.kit, 0, known.contact.unit_id }, cancellable, error) &&
      sl_identity_check_family (&self->identity, known.kit, error))
    return TRUE;
  sl_line_configure (self, known.contact.baud_rate, FALSE, NULL);
  self->identity = known;
  return FALSE;
}

gboolean
sl_identity_check_family (const SlIdentity *self, const SlKit *kit, GError **error)
{
  if (self->kit->family == kit->family)
    return TRUE;
  g_set_error (
      error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT,
      _ ("The controller is of type %s, but the project is for the %s, whose controller is of type %s"),
      self->name, kit->name, kit->family->name);
  return FALSE;
}

char *
sl_identity_describe (const SlIdentity *self)
{
  g_autofree char *basics =
      g_strdup_printf (_ ("%s, firmware %s, %u baud"), self->name, self->firmware, self->contact.baud_rate);

  if (!self->kit_is_known)
    return g_steal_pointer (&basics);
  if (self->kit->is_modular)
    return g_strdup_printf (ngettext ("%s, %u module", "%s, %u modules", self->kit->n_displays), basics,
                            self->kit->n_displays);
  return g_strdup_printf (_ ("%s, set up as %s"), basics, self->kit->id);
}

void
sl_line_free (SlLine *self)
{
  if (self->identity.contact.is_multi_drop &&
      send_optional (self, self->identity.kit->family->driver->dismiss, NULL, NULL))
    sl_line_discard (self, sl_family_get_settle_us (self->identity.kit->family), NULL, NULL);

  g_object_unref (self->transport);
  g_byte_array_unref (self->input);
  sl_record_free (self->record);
  g_free (self);
}

gboolean
sl_line_regain_step (SlLine *self, GCancellable *cancellable, GError **error)
{
  gint64 settle_us = sl_family_get_settle_us (self->identity.kit->family);
  gint64 deadline_us = sl_line_get_time_us (self) + RESTART_TIMEOUT_US;
  SlWaitResult result = SL_WAIT_TIMED_OUT;
  gint64 patience_us = sl_line_get_time_us (self) + SEARCH_TIMEOUT_US;

  sl_transport_drop_output (self->transport);
  /* The query serves better than 01: no stale byte can pass for its reply. */
  while (result == SL_WAIT_TIMED_OUT && sl_line_get_time_us (self) < MIN (deadline_us, patience_us))
    {
      if (!sl_line_discard (self, settle_us, cancellable, error))
        return FALSE;
      result = try_query (self, QUERY_TIMEOUT_US, cancellable, error);
      if (result == SL_WAIT_TIMED_OUT && self->input->len > 0)
        patience_us = sl_line_get_time_us (self) + SEARCH_TIMEOUT_US;
    }

  if (result == SL_WAIT_TIMED_OUT)
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                         _ ("The controller stopped answering"));
  return result == SL_WAIT_RECEIVED && sl_line_listen (self, settle_us, cancellable, error);
}

static gboolean
restart_once (SlLine *self, const SlContact *contact, gboolean *is_ready, GCancellable *cancellable,
              GError **error)
{
  const SlFamily *family = self->identity.kit->family;
  g_autoptr (GBytes) nothing = sl_line_ask (self, family->driver->restart, NULL, cancellable, error);
  gint64 began_us = sl_line_get_time_us (self);
  SlWaitResult result = SL_WAIT_TIMED_OUT;

  if (nothing == NULL)
    return FALSE;

  /* The command has to be out before the rate changes. */
  if (contact != NULL)
    {
      if (contact->baud_rate != self->identity.contact.baud_rate &&
          (!sl_line_discard (self, sl_family_get_settle_us (family), cancellable, error) ||
           !sl_line_configure (self, contact->baud_rate, FALSE, error)))
        return FALSE;
      self->identity.contact = *contact;
    }

  while (result == SL_WAIT_TIMED_OUT && sl_line_get_time_us (self) < began_us + RESTART_TIMEOUT_US)
    {
      if (!sl_line_await (self, SL_REPORT_READY, GREETING_INTERVAL_US, &(SlReport){ 0 }, is_ready,
                          cancellable, error))
        return FALSE;
      if (*is_ready)
        return TRUE;
      if (family->driver->greet == NULL)
        continue;

      /* One that must be greeted may have said 11 to nobody. */
      if (sl_line_get_time_us (self) > began_us + SEARCH_TIMEOUT_US)
        result = try_query (self, QUERY_TIMEOUT_US, cancellable, error);
      else if (!greet (self, cancellable, error))
        return FALSE;
    }

  if (result == SL_WAIT_TIMED_OUT)
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                         _ ("The controller did not come back after its restart"));
  return result == SL_WAIT_RECEIVED;
}

gboolean
sl_line_restart (SlLine *self, const SlContact *contact, GCancellable *cancellable, GError **error)
{
  gboolean is_ready;

  self->is_paused = FALSE;
  /* One that answers without having said 11 may never have heard the command. */
  return restart_once (self, contact, &is_ready, cancellable, error) &&
         (is_ready || restart_once (self, NULL, &is_ready, cancellable, error));
}
