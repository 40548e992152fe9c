/* What finding a controller and talking to it share. */
#pragma once

#include "protocol/download/sl-driver.h"
#include "protocol/download/sl-record.h"

struct _SlLine
{
  SlTransport *transport;
  SlIdentity identity;
  gboolean honours_xoff;
  /* Received and not yet understood. */
  GByteArray *input;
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

/* Long enough for any command that was left unfinished to be given up. */
gint64 sl_family_get_settle_us (const SlFamily *self);
