/* Numbers and marks in a file's bytes. */
#pragma once

#include <glib.h>
#include <string.h>

static inline guint32
sl_get_le16 (const guint8 *data)
{
  return data[0] | data[1] << 8;
}

static inline guint32
sl_get_le32 (const guint8 *data)
{
  return sl_get_le16 (data) | sl_get_le16 (data + 2) << 16;
}

static inline guint32
sl_get_be16 (const guint8 *data)
{
  return data[0] << 8 | data[1];
}

static inline guint32
sl_get_be32 (const guint8 *data)
{
  return sl_get_be16 (data) << 16 | sl_get_be16 (data + 2);
}

static inline gboolean
sl_bytes_have_mark (GBytes *bytes, gsize offset, const char *mark, gsize length)
{
  const char *data = g_bytes_get_region (bytes, 1, offset, length);

  return data != NULL && memcmp (data, mark, length) == 0;
}

/* Whether @text stands anywhere from @offset on. */
static inline gboolean
sl_bytes_hold (GBytes *bytes, gsize offset, const char *text)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gsize length = strlen (text);

  for (gsize i = offset; i + length <= size; i++)
    if (data[i] == text[0] && memcmp (data + i, text, length) == 0)
      return TRUE;
  return FALSE;
}
