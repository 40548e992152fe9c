/* The query, which tells what the controller is, how it answers, and how long an answer takes. */
#include "protocol/line/sl-line-private.h"

#include "protocol/base/sl-protocol-error.h"

#define MAX_QUERIES 6
#define ROUND_TRIP_TOLERANCE_US (40 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  SlIdentity identity;
  /* Where its payload ends in the input. */
  gsize end;
} Answer;

gboolean
sl_line_greet (SlLine *self, GCancellable *cancellable, GError **error)
{
  const SlDriver *driver = self->identity.kit->family->driver;
  g_autoptr (GBytes) bytes = driver->greet != NULL ? driver->greet (&self->identity.contact) : NULL;

  return bytes == NULL || sl_transport_write (self->transport, bytes, cancellable, error);
}

/* The query is the same for all families, and its payload may stand among reports. */
static gboolean
find_answer (const SlLine *self, Answer *answer)
{
  for (guint i = 0; self->families[i] != NULL; i++)
    {
      const SlKit *kit = &self->families[i]->kits[0];
      const SlDriver *driver = kit->family->driver;
      gsize size = driver->query->reply.size;

      for (gsize at = 0; at + size <= self->input->len; at++)
        {
          SlIdentity identity = { .kit = kit, .contact = self->identity.contact };

          if (driver->parse_identity (self->input->data + at, &identity))
            {
              identity.sends_ack = at > 0 && self->input->data[at - 1] == SL_BYTE_ACK;
              *answer = (Answer){ identity, at + size };
              return TRUE;
            }
        }
    }

  return FALSE;
}

static SlWaitResult
fetch_answer (SlLine *self, gint64 timeout_us, Answer *answer, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) query = sl_request_new (self->identity.kit->family->driver->query, NULL);
  SlIdentity *identity = &answer->identity;
  gint64 began_us = sl_line_get_time_us (self);
  gint64 deadline_us;
  gint64 wire_us;

  g_byte_array_set_size (self->input, 0);
  if (!sl_line_greet (self, cancellable, error) ||
      !sl_transport_write (self->transport, query->bytes, cancellable, error))
    return SL_WAIT_FAILED;

  deadline_us = sl_line_get_time_us (self) + timeout_us;
  while (!find_answer (self, answer))
    {
      SlWaitResult result = sl_line_receive (self, deadline_us, cancellable, error);

      if (result != SL_WAIT_RECEIVED)
        return result;
    }

  wire_us = sl_kit_estimate_command_us (identity->kit, identity->kit->family->driver->query, identity);
  identity->round_trip_us = MAX (sl_line_get_time_us (self) - began_us - wire_us, 0);
  return SL_WAIT_RECEIVED;
}

/* A query at another rate is heard only through a bridge that ignores rates, and goes unanswered there only
 * if that is slow. */
static gboolean
may_be_late (const SlLine *self, const Answer *answer)
{
  if (self->unanswered_baud_rate == 0)
    return FALSE;
  return self->unanswered_baud_rate == self->identity.contact.baud_rate ||
         answer->identity.round_trip_us > ROUND_TRIP_TOLERANCE_US;
}

/* If the answer were the late one to an earlier query, its own would pass for the reply to the next command,
 * and so on for good. */
static SlWaitResult
fetch_own_answer (SlLine *self, gint64 timeout_us, Answer *answer, GCancellable *cancellable, GError **error)
{
  SlWaitResult result = fetch_answer (self, timeout_us, answer, cancellable, error);

  self->was_answered |= result == SL_WAIT_RECEIVED;
  if (result == SL_WAIT_RECEIVED && may_be_late (self, answer))
    {
      self->unanswered_baud_rate = 0;
      if (!sl_line_discard (self, 2 * timeout_us, cancellable, error))
        return SL_WAIT_FAILED;
      result = fetch_answer (self, timeout_us, answer, cancellable, error);
    }
  if (result == SL_WAIT_TIMED_OUT && self->unanswered_baud_rate == 0)
    self->unanswered_baud_rate = self->identity.contact.baud_rate;
  return result;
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
  GByteArray *input = self->input;
  SlWaitResult result;
  Answer answer;

  if (!sl_line_configure (self, self->identity.contact.baud_rate, FALSE, error))
    return SL_WAIT_FAILED;
  if ((result = fetch_own_answer (self, timeout_us, &answer, cancellable, error)) != SL_WAIT_RECEIVED)
    return result;

  self->identity = answer.identity;
  self->latency_us = MAX (self->latency_us, answer.identity.round_trip_us);
  if (answer.end == input->len && sl_line_receive (self, sl_line_get_time_us (self) + SL_QUERY_TIMEOUT_US,
                                                   cancellable, error) == SL_WAIT_FAILED)
    return SL_WAIT_FAILED;

  self->identity.sends_done = answer.end < input->len && input->data[answer.end] == SL_BYTE_DONE;
  g_byte_array_remove_range (input, 0, answer.end + (self->identity.sends_done ? 1 : 0));

  if (self->identity.kit->family->driver->inspect != NULL && !inspect_quietly (self, cancellable, error))
    return SL_WAIT_FAILED;
  return SL_WAIT_RECEIVED;
}

static gboolean
answers_agree (const SlIdentity *a, const SlIdentity *b)
{
  return a->kit == b->kit && a->code == b->code && a->sends_ack == b->sends_ack &&
         a->sends_done == b->sends_done && g_str_equal (a->name, b->name) &&
         g_str_equal (a->firmware, b->firmware);
}

/* So much hangs on the answer, which has no checksum, that it must come twice alike. */
SlWaitResult
sl_line_try_query (SlLine *self, gint64 timeout_us, GCancellable *cancellable, GError **error)
{
  SlIdentity *latest = &self->identity;
  SlIdentity earlier = { NULL };

  for (guint i = 0; i < MAX_QUERIES; i++)
    {
      g_autoptr (GError) fault = NULL;
      SlWaitResult result = query_once (self, timeout_us, cancellable, &fault);
      gboolean first_was_lucky;

      if (result == SL_WAIT_FAILED && !sl_protocol_error_may_pass (fault))
        {
          g_propagate_error (error, g_steal_pointer (&fault));
          return result;
        }
      if (result != SL_WAIT_RECEIVED)
        return SL_WAIT_TIMED_OUT;

      /* An adapter passes on what it has when its timer runs out, which the first query may find nearly done.
       */
      first_was_lucky = i == 1 && latest->round_trip_us > earlier.round_trip_us + ROUND_TRIP_TOLERANCE_US;
      if (answers_agree (&earlier, latest) && !first_was_lucky)
        {
          self->latency_us = MAX (latest->round_trip_us, earlier.round_trip_us);
          self->unanswered_baud_rate = 0;
          latest->round_trip_us = MIN (latest->round_trip_us, earlier.round_trip_us);
          return result;
        }
      earlier = *latest;
    }
  return SL_WAIT_TIMED_OUT;
}

gboolean
sl_line_query (SlLine *self, GCancellable *cancellable, GError **error)
{
  SlWaitResult result = sl_line_try_query (self, G_TIME_SPAN_SECOND + self->latency_us, cancellable, error);

  return result == SL_WAIT_TIMED_OUT ? sl_line_fail_as_silent (error) : result == SL_WAIT_RECEIVED;
}

/* XOFF stays as it is honoured, since the end of the command may still be held. */
gboolean
sl_line_await_idle (SlLine *self, gint64 deadline_us, GCancellable *cancellable, GError **error)
{
  while (sl_line_get_time_us (self) < deadline_us)
    {
      Answer answer;
      SlWaitResult result =
          fetch_own_answer (self, SL_QUERY_TIMEOUT_US + self->latency_us, &answer, cancellable, error);

      if (result == SL_WAIT_FAILED)
        return FALSE;
      if (result == SL_WAIT_RECEIVED)
        return sl_line_discard (self, sl_line_get_settle_us (self), cancellable, error);
    }

  return sl_line_fail_as_silent (error);
}
