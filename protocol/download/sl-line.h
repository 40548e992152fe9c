/* A conversation with one identified controller: a request at a time, every read with a deadline.
 *
 * All of it blocks, so it belongs on a worker thread.
 */
#pragma once

#include "protocol/command/sl-report.h"
#include "protocol/command/sl-request.h"
#include "protocol/transport/sl-transport.h"

#define SL_FACTORY_UNIT_ID 0x41

/* How a controller is reached. */
typedef struct
{
  guint baud_rate;
  /* It shares the line with others, and listens only after its unit ID. */
  gboolean is_multi_drop;
  guint8 unit_id;
} SlContact;

typedef struct
{
  /* The kit that the answer points to, or the family's first if !kit_is_known. */
  const SlKit *kit;
  gboolean kit_is_known;
  guint8 code;
  char name[8];
  char firmware[8];
  /* It holds the host with XOFF; or it should and cannot, and then may corrupt a download. */
  gboolean sends_xoff;
  gboolean can_overrun;
  gboolean sends_ack;
  gboolean sends_done;
  SlContact contact;
} SlIdentity;

/* "CL04, firmware 2.6, 57600 baud" */
char *sl_identity_describe (const SlIdentity *self);

typedef struct _SlLine SlLine;

/* Called for every report and framing byte, on the line's thread. */
typedef void (*SlReportFunc) (const SlReport *report, GBytes *bytes, gpointer user_data);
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

/* Finds out what is on @transport. Nothing that a controller stores is changed. */
SlLine *sl_line_connect (SlTransport *transport, const SlSearch *search, GCancellable *cancellable,
                         GError **error);
void sl_line_free (SlLine *self);

const SlIdentity *sl_line_get_identity (const SlLine *self);
gint64 sl_line_get_time_us (const SlLine *self);
void sl_line_set_report_func (SlLine *self, SlReportFunc func, gpointer user_data);
void sl_line_set_wait_func (SlLine *self, SlWaitFunc func, gpointer user_data);

/* Returns the reply's payload, decoded; it is empty for most commands. */
GBytes *sl_line_request (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error);
GBytes *sl_line_ask (SlLine *self, const SlCommand *command, const SlValue *values, GCancellable *cancellable,
                     GError **error);

/* Sends a request and lets pass whatever comes back, for a controller whose replies cannot be relied on. */
gboolean sl_line_tell (SlLine *self, const SlRequest *request, GCancellable *cancellable, GError **error);

/* Passes reports to the report function for that long. */
gboolean sl_line_listen (SlLine *self, gint64 span_us, GCancellable *cancellable, GError **error);

/* Asks anew for the identity, which also shows which replies are on. */
gboolean sl_line_query (SlLine *self, GCancellable *cancellable, GError **error);

/* Restarts the controller and waits until it is ready. @contact is how it is reached then, or NULL. */
gboolean sl_line_restart (SlLine *self, const SlContact *contact, GCancellable *cancellable, GError **error);

/* After a failed request: waits out whatever the controller thinks it is in the middle of. */
gboolean sl_line_regain_step (SlLine *self, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLine, sl_line_free)
