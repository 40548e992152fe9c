/* Getting back in step with a controller after a fault or a restart. */
#include "protocol/line/sl-line-private.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

/* Pressing switches keeps a controller in its brightness screen, and an upload can take nearly this long. */
#define RECOVERY_TIMEOUT_US (15 * G_TIME_SPAN_SECOND)
#define GREETING_INTERVAL_US (300 * G_TIME_SPAN_MILLISECOND)

/* What has been seen of a restart. */
typedef enum
{
  SIGN_NONE,
  /* An 11 that may have meant something else, or a spell of deafness. */
  SIGN_DOUBTFUL,
  SIGN_READY,
} Sign;

static SlWaitResult
try_query (SlLine *self, GCancellable *cancellable, GError **error)
{
  return sl_line_try_query (self, SL_QUERY_TIMEOUT_US + self->latency_us, cancellable, error);
}

gboolean
sl_line_regain_step (SlLine *self, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_deadline_us (self, RECOVERY_TIMEOUT_US);
  gint64 patience_us = MAX (sl_line_get_deadline_us (self, SL_BOOT_TIMEOUT_US), self->busy_until_us);

  sl_transport_drop_output (self->transport);
  /* The query serves better than 01: no stale byte can pass for its reply. */
  while (sl_line_get_time_us (self) < MIN (deadline_us, patience_us))
    {
      SlWaitResult result;

      if (!sl_line_discard (self, sl_line_get_settle_us (self), cancellable, error))
        return FALSE;
      if ((result = try_query (self, cancellable, error)) == SL_WAIT_FAILED)
        return FALSE;
      if (result == SL_WAIT_RECEIVED)
        return sl_line_listen (self, sl_line_get_settle_us (self), cancellable, error);
      if (self->input->len > 0)
        patience_us = MAX (patience_us, sl_line_get_deadline_us (self, SL_BOOT_TIMEOUT_US));
    }

  return sl_line_fail_as_silent (error);
}

/* A stray byte before the 11 can make an address report of it, and after a 13 it may be only an XON. */
static Sign
judge (const SlReport *report, gboolean is_held)
{
  gboolean hides_ready = report->address >> 8 == SL_BYTE_READY || (report->address & 0xFF) == SL_BYTE_READY;

  if (report->type == SL_REPORT_READY)
    return is_held ? SIGN_DOUBTFUL : SIGN_READY;
  return report->type == SL_REPORT_ADDRESS && hides_ready ? SIGN_DOUBTFUL : SIGN_NONE;
}

static gboolean
await_sign (SlLine *self, Sign *sign, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_deadline_us (self, SL_BOOT_TIMEOUT_US);
  gboolean is_held = FALSE;

  *sign = SIGN_NONE;
  while (*sign == SIGN_NONE && (sl_line_get_time_us (self) < deadline_us || self->input->len > 0))
    {
      SlReport report;
      SlWaitResult result = sl_line_next_report (self, sl_line_get_deadline_us (self, GREETING_INTERVAL_US),
                                                 &report, cancellable, error);

      if (result == SL_WAIT_FAILED)
        return FALSE;
      if (result == SL_WAIT_RECEIVED)
        {
          *sign = judge (&report, is_held);
          is_held |= report.type == SL_REPORT_HOLD;
        }
      else if (!sl_line_greet (self, cancellable, error))
        return FALSE;
    }

  return TRUE;
}

static gboolean
query_until_back (SlLine *self, gint64 deadline_us, Sign *sign, GCancellable *cancellable, GError **error)
{
  while (sl_line_get_time_us (self) < deadline_us)
    {
      SlWaitResult result = try_query (self, cancellable, error);

      if (result != SL_WAIT_TIMED_OUT)
        return result == SL_WAIT_RECEIVED;

      /* What came in place of an answer, such as a late 11, is still traffic. */
      *sign = SIGN_DOUBTFUL;
      if (!sl_line_pass_reports (self, 0, cancellable, error))
        return FALSE;
    }

  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                       _ ("The controller did not come back after its restart"));
  return FALSE;
}

static gboolean
change_contact (SlLine *self, const SlContact *contact, GCancellable *cancellable, GError **error)
{
  /* The command has to be out before the rate changes. */
  if (contact->baud_rate != self->identity.contact.baud_rate &&
      (!sl_line_discard (self, sl_family_get_settle_us (self->identity.kit->family), cancellable, error) ||
       !sl_line_configure (self, contact->baud_rate, FALSE, error)))
    return FALSE;

  self->identity.contact = *contact;
  return TRUE;
}

static gboolean
restart_once (SlLine *self, const SlContact *contact, Sign *sign, GCancellable *cancellable, GError **error)
{
  const SlCommand *restart = self->identity.kit->family->driver->restart;
  g_autoptr (GBytes) nothing = sl_line_ask (self, restart, NULL, cancellable, error);
  gint64 deadline_us = sl_line_get_deadline_us (self, RECOVERY_TIMEOUT_US);

  if (nothing == NULL)
    return FALSE;
  if (contact != NULL && !change_contact (self, contact, cancellable, error))
    return FALSE;
  if (!await_sign (self, sign, cancellable, error))
    return FALSE;
  return *sign == SIGN_READY || query_until_back (self, deadline_us, sign, cancellable, error);
}

gboolean
sl_line_restart (SlLine *self, const SlContact *contact, GCancellable *cancellable, GError **error)
{
  Sign sign;

  self->is_paused = FALSE;
  if (!restart_once (self, contact, &sign, cancellable, error))
    return FALSE;

  /* One that answers without any sign of a restart may never have heard the command. */
  return sign != SIGN_NONE || restart_once (self, NULL, &sign, cancellable, error);
}
