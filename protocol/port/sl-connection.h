/* One port, shared by the parts of a window: workers take turns on its line, and in between it may listen.
 *
 * Both signals come on the main thread. "changed" follows the state and the identity; "heard" (SlHeard) comes
 * for each piece of traffic, at most a tenth of a second late. */
#pragma once

#include "protocol/line/sl-line.h"

typedef enum
{
  SL_CONNECTION_IDLE,
  SL_CONNECTION_SEARCHING,
  SL_CONNECTION_LISTENING,
} SlConnectionState;

typedef struct
{
  SlTraffic traffic;
  /* Of the wall clock. */
  gint64 time_us;
} SlHeard;

typedef gboolean (*SlLineFunc) (SlLine *line, gpointer user_data, const SlWork *work, GError **error);

#define SL_TYPE_CONNECTION (sl_connection_get_type ())
G_DECLARE_FINAL_TYPE (SlConnection, sl_connection, SL, CONNECTION, GObject)

SlConnection *sl_connection_new (void);
/* Another port ends the listening. */
void sl_connection_set_port (SlConnection *self, const char *port);
const char *sl_connection_get_port (SlConnection *self);
/* 0 tries every rate. */
void sl_connection_set_baud_rate (SlConnection *self, guint baud_rate);
guint sl_connection_get_baud_rate (SlConnection *self);
/* Overrides that of sl_connection_expect(). */
void sl_connection_set_unit_id (SlConnection *self, guint8 unit_id);
/* What to look for first, and what the built-in emulator is. Its baud rate is not read. */
void sl_connection_expect (SlConnection *self, SlSearch search);
/* After each press, asks a controller that does not say so itself what its displays show. */
void sl_connection_set_following (SlConnection *self, gboolean is_following);

/* The port is open only while it is listened to or used. */
void sl_connection_set_listening (SlConnection *self, gboolean is_listening);
SlConnectionState sl_connection_get_state (SlConnection *self);
/* NULL unless it is listening. */
const SlIdentity *sl_connection_get_identity (SlConnection *self);
/* Why the listening ended, or NULL. */
const char *sl_connection_get_failure (SlConnection *self);

/* These block, so they belong on a worker. The first identifies the controller anew; the second is for single
 * commands. */
gboolean sl_connection_use (SlConnection *self, SlLineFunc func, gpointer user_data, const SlWork *work,
                            GError **error);
gboolean sl_connection_use_briefly (SlConnection *self, SlLineFunc func, gpointer user_data,
                                    const SlWork *work, GError **error);

typedef void (*SlHearFunc) (const SlLine *line, const SlTraffic *traffic, gpointer user_data);

/* One who keeps the port open, and relies on nobody else writing to the controller. */
typedef struct
{
  /* Called over and over, with the others' turns in between. */
  SlLineFunc step;
  /* Called with everyone's traffic, by whoever has the turn. */
  SlHearFunc hear;
  gpointer user_data;
  /* Set, for good, when someone else has made a transfer or written to the controller. */
  gboolean is_ousted;
  /* The connection's own. */
  guint n_writers;
} SlAttendant;

SlAttendant sl_connection_make_attendant (SlConnection *self, SlLineFunc step, SlHearFunc hear,
                                          gpointer user_data);
/* Blocks until a step fails, the port is changed, @attendant is ousted or @cancellable is cancelled. */
void sl_connection_attend (SlConnection *self, SlAttendant *attendant, GCancellable *cancellable,
                           GError **error);
