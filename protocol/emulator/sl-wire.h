/* Bytes on their way, each with the time at which it arrives. */
#pragma once

#include <glib.h>

typedef struct _SlWire SlWire;

SlWire *sl_wire_new (void);
void sl_wire_free (SlWire *self);
/* The bytes set out at @start_us, or when those before them are through, and take @byte_us each. */
void sl_wire_put (SlWire *self, const guint8 *bytes, gsize size, gint64 start_us, double byte_us);
gsize sl_wire_get_size (const SlWire *self);
/* Both are G_MAXINT64 for an empty wire. */
gint64 sl_wire_get_first_arrival_us (const SlWire *self);
gint64 sl_wire_get_last_arrival_us (const SlWire *self);
guint8 sl_wire_take (SlWire *self);
