/* Finding the controller on a port, and taking leave of it. */
#include "protocol/line/sl-line-private.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

/* For a line that is slower than any adapter, such as one through a network. */
#define PATIENT_TIMEOUT_US G_TIME_SPAN_SECOND
#define N_PATIENT_ROUNDS 2
#define MAX_ATTEMPTS 16

/* One way in which a controller of some family might answer. */
typedef struct
{
  const SlKit *kit;
  SlContact contact;
} Attempt;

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
list_attempts (const SlFamily *const *families, const SlSearch *search)
{
  GArray *attempts = g_array_sized_new (FALSE, FALSE, sizeof (Attempt), MAX_ATTEMPTS);

  for (gboolean is_multi_drop = FALSE; is_multi_drop <= TRUE; is_multi_drop++)
    {
      if (search->kit != NULL)
        add_attempts (attempts, search->kit, search, is_multi_drop);
      for (guint i = 0; families[i] != NULL; i++)
        add_attempts (attempts, &families[i]->kits[0], search, is_multi_drop);
    }

  return attempts;
}

static SlWaitResult
try_attempt (SlLine *self, const Attempt *attempt, gint64 timeout_us, gboolean *heard,
             GCancellable *cancellable, GError **error)
{
  SlWaitResult result;

  if (!sl_line_configure (self, attempt->contact.baud_rate, FALSE, error))
    return SL_WAIT_FAILED;
  self->identity = (SlIdentity){ .kit = attempt->kit, .contact = attempt->contact };

  result = sl_line_try_query (self, timeout_us, cancellable, error);
  if (result != SL_WAIT_TIMED_OUT || self->input->len == 0)
    return result;

  /* It may have been left inside a command, which our query has now ended. */
  *heard = TRUE;
  return sl_line_try_query (self, timeout_us, cancellable, error);
}

/* Gives up as soon as an answer has come too late to count. */
static SlWaitResult
search_briskly (SlLine *self, const GArray *attempts, gboolean *heard, GCancellable *cancellable,
                GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + SL_BOOT_TIMEOUT_US;
  SlWaitResult result = SL_WAIT_TIMED_OUT;

  for (guint i = 0; result == SL_WAIT_TIMED_OUT && !self->was_answered; i++)
    {
      if (i >= attempts->len && sl_line_get_time_us (self) >= deadline_us)
        break;
      result = try_attempt (self, &g_array_index (attempts, Attempt, i % attempts->len), SL_QUERY_TIMEOUT_US,
                            heard, cancellable, error);
    }
  return result;
}

/* Only the likeliest attempt gets another turn, unless there is known to be a controller. */
static SlWaitResult
search_patiently (SlLine *self, const GArray *attempts, gboolean *heard, GCancellable *cancellable,
                  GError **error)
{
  SlWaitResult result = SL_WAIT_TIMED_OUT;

  for (guint i = 0;
       result == SL_WAIT_TIMED_OUT && i < (self->was_answered ? N_PATIENT_ROUNDS * attempts->len : 1); i++)
    result = try_attempt (self, &g_array_index (attempts, Attempt, i % attempts->len), PATIENT_TIMEOUT_US,
                          heard, cancellable, error);
  return result;
}

static gboolean
search_for (SlLine *self, const SlSearch *search, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) attempts = list_attempts (self->families, search);
  gboolean heard = FALSE;
  SlWaitResult result;

  if (attempts->len == 0)
    {
      g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT, _ ("No controller runs at %u baud"),
                   search->baud_rate);
      return FALSE;
    }

  self->latency_us = SL_LONGEST_LATENCY_US;
  self->was_answered = FALSE;
  result = search_briskly (self, attempts, &heard, cancellable, error);
  if (result == SL_WAIT_TIMED_OUT)
    result = search_patiently (self, attempts, &heard, cancellable, error);
  if (result != SL_WAIT_TIMED_OUT)
    return result == SL_WAIT_RECEIVED;

  g_set_error_literal (
      error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
      heard ? _ ("Something answers, but not as a SmartSwitch controller does. Check that this is the right "
                 "port")
            : _ ("Nothing answers. Check that the controller is switched on and that this is its port"));
  return FALSE;
}

SlLine *
sl_line_new (SlTransport *transport, const SlFamily *const *families, const SlSearch *search,
             GCancellable *cancellable, GError **error)
{
  g_autoptr (SlLine) self = g_new0 (SlLine, 1);

  self->transport = g_object_ref (transport);
  self->families = families;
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

static void
dismiss (SlLine *self)
{
  const SlFamily *family = self->identity.kit->family;
  g_autoptr (GBytes) bytes =
      family->driver->dismiss != NULL ? family->driver->dismiss (&self->identity.contact) : NULL;

  if (bytes != NULL && sl_transport_write (self->transport, bytes, NULL, NULL))
    sl_line_discard (self, sl_family_get_settle_us (family), NULL, NULL);
}

void
sl_line_free (SlLine *self)
{
  if (self->identity.contact.is_multi_drop)
    dismiss (self);

  g_object_unref (self->transport);
  g_byte_array_unref (self->input);
  sl_record_free (self->record);
  g_free (self);
}
