/* Listening to a controller: deadlines, and the reports that it sends unasked. */
#include "protocol/line/sl-line-private.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

#define WAIT_TICK_US (250 * G_TIME_SPAN_MILLISECOND)
#define SETTLING_MARGIN_MS 40
/* The bytes of a report follow each other more closely than this. */
#define REPORT_GAP_US (200 * G_TIME_SPAN_MILLISECOND)
#define LAST_LOOK_US (10 * G_TIME_SPAN_MILLISECOND)
#define CHUNK_SIZE 1024

gint64
sl_family_get_settle_us (const SlFamily *self)
{
  return (self->gap_ms + SETTLING_MARGIN_MS) * G_TIME_SPAN_MILLISECOND;
}

gint64
sl_line_get_settle_us (const SlLine *self)
{
  return sl_family_get_settle_us (self->identity.kit->family) + self->latency_us;
}

gint64
sl_line_get_deadline_us (const SlLine *self, gint64 span_us)
{
  return sl_line_get_time_us (self) + span_us + self->latency_us;
}

gboolean
sl_line_fail_as_silent (GError **error)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_SILENT,
                       _ ("The controller stopped answering"));
  return FALSE;
}

const SlIdentity *
sl_line_get_identity (const SlLine *self)
{
  return &self->identity;
}

gint64
sl_line_get_time_us (const SlLine *self)
{
  return sl_transport_get_time_us (self->transport);
}

void
sl_line_set_traffic_func (SlLine *self, SlTrafficFunc func, gpointer user_data)
{
  self->traffic_func = func;
  self->traffic_data = user_data;
}

void
sl_line_tell_of (const SlLine *self, SlTraffic traffic)
{
  if (self->traffic_func != NULL)
    self->traffic_func (&traffic, self->traffic_data);
}

char *
sl_traffic_describe (const SlTraffic *self)
{
  if (self->command == NULL)
    return sl_report_describe (&self->report);
  return g_strdup (self->is_sent ? _ (self->command->summary) : self->command->reply.name);
}

void
sl_line_set_wait_func (SlLine *self, SlWaitFunc func, gpointer user_data)
{
  self->wait_func = func;
  self->wait_data = user_data;
}

gboolean
sl_line_configure (SlLine *self, guint baud_rate, gboolean honour_xoff, GError **error)
{
  if (baud_rate == self->identity.contact.baud_rate && honour_xoff == self->honours_xoff)
    return TRUE;

  self->identity.contact.baud_rate = baud_rate;
  self->honours_xoff = honour_xoff;
  return sl_transport_configure (self->transport, baud_rate, honour_xoff, error);
}

SlWaitResult
sl_line_receive (SlLine *self, gint64 deadline_us, GCancellable *cancellable, GError **error)
{
  while (sl_line_get_time_us (self) < deadline_us)
    {
      gint64 tick_us = sl_line_get_time_us (self) + WAIT_TICK_US;
      guint8 chunk[CHUNK_SIZE];
      gssize size = sl_transport_read (self->transport, chunk, sizeof chunk, MIN (deadline_us, tick_us),
                                       cancellable, error);

      if (size < 0)
        return SL_WAIT_FAILED;
      if (size > 0)
        {
          g_byte_array_append (self->input, chunk, size);
          self->heard_us = sl_line_get_time_us (self);
          return SL_WAIT_RECEIVED;
        }
      if (self->wait_func != NULL)
        self->wait_func (self->wait_data);
    }

  return SL_WAIT_TIMED_OUT;
}

/* When the start of a report that has not been followed by the rest is taken for a stray byte. The port gets
 * a last look, since nobody may have been reading it. */
static gint64
get_stray_time_us (const SlLine *self)
{
  if (self->input->len == 0)
    return G_MAXINT64;
  return MAX (self->heard_us + REPORT_GAP_US + self->latency_us, sl_line_get_time_us (self) + LAST_LOOK_US);
}

static SlWaitResult
receive_report (SlLine *self, gint64 deadline_us, SlReport *report, gsize *size, GCancellable *cancellable,
                GError **error)
{
  while ((*size = sl_report_decode (self->identity.kit, self->input->data, self->input->len, report)) == 0)
    {
      gint64 stray_us = get_stray_time_us (self);
      SlWaitResult result = sl_line_receive (self, MIN (deadline_us, stray_us), cancellable, error);

      if (result == SL_WAIT_TIMED_OUT && stray_us <= deadline_us)
        {
          *report = (SlReport){ .type = SL_REPORT_UNKNOWN };
          *size = 1;
          break;
        }
      if (result != SL_WAIT_RECEIVED)
        return result;
    }

  return SL_WAIT_RECEIVED;
}

SlWaitResult
sl_line_next_report (SlLine *self, gint64 deadline_us, SlReport *report, GCancellable *cancellable,
                     GError **error)
{
  g_autoptr (GBytes) bytes = NULL;
  gsize size;
  SlWaitResult result = receive_report (self, deadline_us, report, &size, cancellable, error);

  if (result != SL_WAIT_RECEIVED)
    return result;

  bytes = g_bytes_new (self->input->data, size);
  sl_line_tell_of (self, (SlTraffic){ .bytes = bytes, .report = *report });
  g_byte_array_remove_range (self->input, 0, size);
  return SL_WAIT_RECEIVED;
}

gboolean
sl_line_pass_reports (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result = SL_WAIT_RECEIVED;
  SlReport report;

  while (result == SL_WAIT_RECEIVED)
    result = sl_line_next_report (self, deadline_us, &report, cancellable, error);
  return result == SL_WAIT_TIMED_OUT;
}

gboolean
sl_line_listen (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error)
{
  return sl_line_configure (self, self->identity.contact.baud_rate, FALSE, error) &&
         sl_line_pass_reports (self, span_us, cancellable, error);
}

gboolean
sl_line_await (SlLine *self, SlReportType type, gint64 span_us, SlReport *report, gboolean *is_received,
               GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result;

  do
    result = sl_line_next_report (self, deadline_us, report, cancellable, error);
  while (result == SL_WAIT_RECEIVED && report->type != type);
  *is_received = result == SL_WAIT_RECEIVED;
  return result != SL_WAIT_FAILED;
}

gboolean
sl_line_discard (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self) + span_us;
  SlWaitResult result = SL_WAIT_RECEIVED;

  while (result == SL_WAIT_RECEIVED)
    {
      g_byte_array_set_size (self->input, 0);
      result = sl_line_receive (self, deadline_us, cancellable, error);
    }
  return result == SL_WAIT_TIMED_OUT;
}
