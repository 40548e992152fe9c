/* Keeps track of what a running controller shows, which not every family can be asked.
 *
 * Address reports are believed where they come. Otherwise an emulator with the same memory is given the
 * commands that are sent, and the presses and timers that the controller reports. Times are the line's.
 */
#pragma once

#include "protocol/line/sl-line.h"

typedef struct _SlShadow SlShadow;

/* Of a controller that has just started with @memory. */
SlShadow *sl_shadow_new (SlMemory *memory, gint64 time_us);
void sl_shadow_free (SlShadow *self);

/* Takes all the traffic of @line. */
void sl_shadow_hear (SlShadow *self, const SlLine *line, const SlTraffic *traffic);
/* The controller is being given @memory, for the same kit and with the same setup. The displays stay put. */
void sl_shadow_load (SlShadow *self, SlMemory *memory);
void sl_shadow_show (SlShadow *self, guint display, guint address);

/* Lets time pass, which moves the pictures on if the controller does not report its timers. */
void sl_shadow_catch_up (SlShadow *self, gint64 time_us);
guint sl_shadow_get_address (const SlShadow *self, guint display);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlShadow, sl_shadow_free)
