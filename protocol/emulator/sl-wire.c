/* Bytes on their way, each with the time at which it arrives. */

#include "protocol/emulator/sl-wire.h"

typedef struct
{
  double arrival_us;
  guint8 byte;
} Passenger;

struct _SlWire
{
  GArray *passengers;
  guint n_taken;
  double free_at_us;
};

SlWire *
sl_wire_new (void)
{
  SlWire *self = g_new0 (SlWire, 1);

  self->passengers = g_array_new (FALSE, FALSE, sizeof (Passenger));
  return self;
}

void
sl_wire_free (SlWire *self)
{
  g_array_unref (self->passengers);
  g_free (self);
}

void
sl_wire_put (SlWire *self, const guint8 *bytes, gsize size, gint64 start_us, double byte_us)
{
  if (size == 0)
    return;
  g_array_remove_range (self->passengers, 0, self->n_taken);
  self->n_taken = 0;
  self->free_at_us = MAX (self->free_at_us, (double) start_us);
  for (gsize i = 0; i < size; i++)
    {
      Passenger passenger = { self->free_at_us += byte_us, bytes[i] };

      g_array_append_val (self->passengers, passenger);
    }
}

gsize
sl_wire_get_size (const SlWire *self)
{
  return self->passengers->len - self->n_taken;
}

gint64
sl_wire_get_first_arrival_us (const SlWire *self)
{
  return sl_wire_get_size (self) > 0
             ? (gint64) g_array_index (self->passengers, Passenger, self->n_taken).arrival_us
             : G_MAXINT64;
}

gint64
sl_wire_get_last_arrival_us (const SlWire *self)
{
  return sl_wire_get_size (self) > 0 ? (gint64) self->free_at_us : G_MAXINT64;
}

guint8
sl_wire_take (SlWire *self)
{
  return g_array_index (self->passengers, Passenger, self->n_taken++).byte;
}
