/* Reads little-endian numbers from bytes that cannot be trusted. */
#include "project/sheet/sl-cursor.h"

SlCursor
sl_cursor_make (GBytes *bytes)
{
  return (SlCursor){ g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) };
}

SlCursor
sl_cursor_take (SlCursor *self, guint64 size)
{
  SlCursor part = { self->data, size, self->has_overrun };

  if (size > self->n_left)
    {
      *self = (SlCursor){ .has_overrun = TRUE };
      return *self;
    }

  if (size > 0)
    self->data += size;
  self->n_left -= size;
  return part;
}

void
sl_cursor_skip (SlCursor *self, guint64 size)
{
  sl_cursor_take (self, size);
}

static guint64
read_number (SlCursor *self, gsize size)
{
  SlCursor part = sl_cursor_take (self, size);
  guint64 number = 0;

  for (gsize i = 0; i < part.n_left; i++)
    number |= (guint64) part.data[i] << (8 * i);
  return number;
}

guint
sl_cursor_read_8 (SlCursor *self)
{
  return read_number (self, sizeof (guint8));
}

guint
sl_cursor_read_16 (SlCursor *self)
{
  return read_number (self, sizeof (guint16));
}

guint32
sl_cursor_read_32 (SlCursor *self)
{
  return read_number (self, sizeof (guint32));
}

guint64
sl_cursor_read_64 (SlCursor *self)
{
  return read_number (self, sizeof (guint64));
}
