/* Reads little-endian numbers from bytes that cannot be trusted. */
#pragma once

#include <glib.h>

/* A read past the end gives zeros and sets has_overrun, so a run of reads needs one check after it. */
typedef struct
{
  const guint8 *data;
  gsize n_left;
  gboolean has_overrun;
} SlCursor;

SlCursor sl_cursor_make (GBytes *bytes);
/* Moves past the next @size bytes, and returns a cursor for just those. */
SlCursor sl_cursor_take (SlCursor *self, guint64 size);
void sl_cursor_skip (SlCursor *self, guint64 size);

guint sl_cursor_read_8 (SlCursor *self);
guint sl_cursor_read_16 (SlCursor *self);
guint32 sl_cursor_read_32 (SlCursor *self);
guint64 sl_cursor_read_64 (SlCursor *self);
