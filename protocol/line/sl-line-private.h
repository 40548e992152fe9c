/* What finding a controller and talking to it share. */
#pragma once

#include "protocol/line/sl-line.h"

/* The most that an FTDI adapter can be set to. */
#define SL_LONGEST_LATENCY_US (255 * G_TIME_SPAN_MILLISECOND)
/* Enough for any adapter, so that it serves before the round trip is known. */
#define SL_QUERY_TIMEOUT_US (400 * G_TIME_SPAN_MILLISECOND)
/* Outlasts the brightness screen of a controller that has just been switched on. */
#define SL_BOOT_TIMEOUT_US (3 * G_TIME_SPAN_SECOND)

struct _SlLine
{
  SlTransport *transport;
  /* Those that may be on it; ends in NULL. */
  const SlFamily *const *families;
  SlIdentity identity;
  gboolean honours_xoff;
  /* Received and not yet understood. */
  GByteArray *input;
  gint64 heard_us;
  /* The longest round trip of the latest queries, which every deadline allows for. */
  gint64 latency_us;
  /* The rate of the oldest query that has had no answer and may still get one, or 0. */
  guint unanswered_baud_rate;
  /* Some query has been answered, if only late. */
  gboolean was_answered;
  /* Until then, silence may mean that a transfer which was given up is still under way. */
  gint64 busy_until_us;
  SlRecord *record;
  SlQuirks quirks;
  guint n_retries;
  gboolean is_paused;
  SlTrafficFunc traffic_func;
  gpointer traffic_data;
  SlWaitFunc wait_func;
  gpointer wait_data;
};

typedef enum
{
  SL_WAIT_FAILED,
  SL_WAIT_TIMED_OUT,
  SL_WAIT_RECEIVED,
} SlWaitResult;

/* Adds to the input. */
SlWaitResult sl_line_receive (SlLine *self, gint64 deadline_us, GCancellable *cancellable, GError **error);
SlWaitResult sl_line_next_report (SlLine *self, gint64 deadline_us, SlReport *report,
                                  GCancellable *cancellable, GError **error);

/* Throws away the input, and all that arrives for that long. */
gboolean sl_line_discard (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error);

gboolean sl_line_configure (SlLine *self, guint baud_rate, gboolean honour_xoff, GError **error);

/* As sl_line_listen(), but XOFF is still honoured if it was. */
gboolean sl_line_pass_reports (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error);
void sl_line_tell_of (const SlLine *self, SlTraffic traffic);

/* The time by which something that takes the controller @span_us has come through the adapter. */
gint64 sl_line_get_deadline_us (const SlLine *self, gint64 span_us);
/* Long enough for a command that was left unfinished to be given up, and for that to be heard. */
gint64 sl_line_get_settle_us (const SlLine *self);
/* The same, but for the hearing. */
gint64 sl_family_get_settle_us (const SlFamily *self);
/* Returns FALSE. */
gboolean sl_line_fail_as_silent (GError **error);

/* Makes a controller that has to be told so listen and speak. */
gboolean sl_line_greet (SlLine *self, GCancellable *cancellable, GError **error);
/* Queries until two answers agree, which become the identity. Each has @timeout_us to come. */
SlWaitResult sl_line_try_query (SlLine *self, gint64 timeout_us, GCancellable *cancellable, GError **error);
/* Finds out by queries when a controller that may not say so is done with a command. */
gboolean sl_line_await_idle (SlLine *self, gint64 deadline_us, GCancellable *cancellable, GError **error);
