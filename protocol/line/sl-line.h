/* A conversation with one identified controller: a request at a time, every read with a deadline.
 *
 * All of it blocks, so it belongs on a worker thread.
 */
#pragma once

#include "protocol/base/sl-work.h"
#include "protocol/command/sl-request.h"
#include "protocol/driver/sl-driver.h"
#include "protocol/kit/sl-quirks.h"
#include "protocol/plan/sl-record.h"
#include "protocol/transport/sl-transport.h"

/* A command that was sent, the payload of its reply, or else a report or a framing byte. */
typedef struct
{
  gboolean is_sent;
  GBytes *bytes;
  /* NULL for a report. */
  const SlCommand *command;
  SlReport report;
} SlTraffic;

char *sl_traffic_describe (const SlTraffic *self);

/* Called on the line's thread. */
typedef void (*SlTrafficFunc) (const SlTraffic *traffic, gpointer user_data);
/* Called a few times a second while a request is waited for. */
typedef void (*SlWaitFunc) (gpointer user_data);

typedef struct
{
  /* The family to try first. Optional. */
  const SlKit *kit;
  /* 0 tries every rate. */
  guint baud_rate;
  /* Tried when nothing answers without one. */
  guint8 unit_id;
} SlSearch;

/* Finds out which of @families, a lasting list that ends in NULL, is on @transport. Nothing that a controller
 * stores is changed. */
SlLine *sl_line_new (SlTransport *transport, const SlFamily *const *families, const SlSearch *search,
                     GCancellable *cancellable, GError **error);
void sl_line_free (SlLine *self);

void sl_line_keep_record (SlLine *self, const char *name);
/* NULL if none is kept. */
SlRecord *sl_line_get_record (SlLine *self);
SlQuirks *sl_line_get_quirks (SlLine *self);

const SlIdentity *sl_line_get_identity (const SlLine *self);
gint64 sl_line_get_time_us (const SlLine *self);
void sl_line_set_traffic_func (SlLine *self, SlTrafficFunc func, gpointer user_data);
void sl_line_set_wait_func (SlLine *self, SlWaitFunc func, gpointer user_data);

/* Returns the reply's payload, decoded; it is empty for most commands. */
GBytes *sl_line_request (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error);
GBytes *sl_line_ask (SlLine *self, const SlCommand *command, const SlValue *values, GCancellable *cancellable,
                     GError **error);

/* Sends a request and lets pass whatever comes back, for a controller whose replies cannot be relied on. */
gboolean sl_line_tell (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error);

/* Passes reports to the traffic function for that long. */
gboolean sl_line_listen (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error);

/* Asks anew for the identity, which also shows which replies are on. */
gboolean sl_line_query (SlLine *self, GCancellable *cancellable, GError **error);

/* Restarts the controller and waits until it is ready. @contact is how it is reached then, or NULL. */
gboolean sl_line_restart (SlLine *self, const SlContact *contact, GCancellable *cancellable, GError **error);

/* After a failed request: waits out whatever the controller thinks it is in the middle of. */
gboolean sl_line_regain_step (SlLine *self, GCancellable *cancellable, GError **error);

/* The same where its baud rate may have changed. */
gboolean sl_line_find_again (SlLine *self, GCancellable *cancellable, GError **error);

/* As sl_line_request(), but after a fault it regains step and tries again, twice at most. */
GBytes *sl_line_insist (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error);
gboolean sl_line_insist_on_all (SlLine *self, const GPtrArray *requests, GCancellable *cancellable,
                                GError **error);
guint sl_line_count_retries (const SlLine *self);
/* Stops execution for a transfer. Resuming restarts the controller, if it is still paused. */
gboolean sl_line_pause (SlLine *self, GCancellable *cancellable, GError **error);
gboolean sl_line_resume (SlLine *self, GError **error);
gboolean sl_line_show (SlLine *self, const SlDisplay *display, guint address, GCancellable *cancellable,
                       GError **error);
/* Sends the user's own commands, each once, and stops at the first that fails. */
gboolean sl_line_play (SlLine *self, const GPtrArray *requests, const SlWork *work, GError **error);
/* Waits for the next report of @type. @is_received is FALSE at the deadline. */
gboolean sl_line_await (SlLine *self, SlReportType type, gint64 span_us, SlReport *report,
                        gboolean *is_received, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLine, sl_line_free)
