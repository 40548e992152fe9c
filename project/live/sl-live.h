/* Live download: keeps the controller of a connection up to date with the latest build, on a worker thread.
 *
 * It starts with an ordinary download, and after a failure keeps trying. It is used from the main thread,
 * where "changed" follows the status.
 */
#pragma once

#include "project/live/sl-mirror.h"
#include "protocol/port/sl-connection.h"

typedef enum
{
  SL_LIVE_CONNECTING,
  SL_LIVE_SENDING,
  /* The controller holds the latest build. */
  SL_LIVE_CURRENT,
  /* For the controller to come back. */
  SL_LIVE_WAITING,
  /* For good: as asked, since the first download failed, or since something else wrote to the controller. */
  SL_LIVE_STOPPED,
} SlLiveState;

typedef struct
{
  SlLiveState state;
  /* While it is sending. */
  double fraction;
  /* What it took to become current. */
  SlMirrorResult sent;
  /* Why it is waiting, or has stopped unasked; else NULL. */
  char *reason;
  /* It has stopped with something left to send. */
  gboolean is_behind;
} SlLiveStatus;

#define SL_TYPE_LIVE (sl_live_get_type ())
G_DECLARE_FINAL_TYPE (SlLive, sl_live, SL, LIVE, GObject)

/* It starts with the first build that it takes. @scope is that of the first download. */
SlLive *sl_live_new (SlConnection *connection, SlDownloadScope scope, gboolean verify);
/* Replaces any build that has not been sent whole. Fails for one with errors, or for a kit that must erase.
 */
gboolean sl_live_offer (SlLive *self, SlBuild *build, GError **error);
/* Shows a page or a part on the controller. */
void sl_live_show (SlLive *self, const char *name);
/* It has stopped once the command under way is done and the controller runs again. Until then it is not
 * freed. */
void sl_live_stop (SlLive *self);

const SlLiveStatus *sl_live_get_status (SlLive *self);
/* "Sent 1 picture and 2 attribute blocks" */
char *sl_live_status_describe (const SlLiveStatus *self);
