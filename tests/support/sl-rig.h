/* An emulator on a pseudo-terminal, served by a thread of the test, which can look inside it and unplug it.
 */
#pragma once

#include "protocol/emulator/sl-emulator.h"

typedef struct _SlRig SlRig;

/* A negative @latency_ms makes the wire take no time. */
SlRig *sl_rig_new (const SlKit *kit, int latency_ms);
void sl_rig_free (SlRig *self);

/* A link, which like an adapter's lasting name is there only while the rig is plugged in. */
const char *sl_rig_get_port (const SlRig *self);
void sl_rig_unplug (SlRig *self);
void sl_rig_plug (SlRig *self);

void sl_rig_press (SlRig *self, guint display, SlTrigger trigger);
gboolean sl_rig_holds (SlRig *self, SlMemory *memory);
/* Whether @display shows that picture. If it does, @since_us, which may be NULL, is the monotonic time at
 * which it was last given it. */
gboolean sl_rig_shows (SlRig *self, guint display, GBytes *picture, gint64 *since_us);
/* How often a display has been given an address. A restart gives each one. */
guint sl_rig_count_shows (SlRig *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlRig, sl_rig_free)
