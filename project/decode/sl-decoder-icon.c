/* A Windows icon holds one picture in several sizes, of which the best is taken. */
#include "project/decode/sl-decoder-private.h"

#include "project/decode/sl-format.h"

/* Offsets in the file and in an entry of its directory. */
enum
{
  N_ENTRIES = 4,
  FIRST_ENTRY = 6,
  ENTRY_WIDTH = 0,
  ENTRY_HEIGHT = 1,
  ENTRY_DEPTH = 6,
  ENTRY_LENGTH = 8,
  ENTRY_OFFSET = 12,
  ENTRY_SIZE = 16,
};

static guint64
rate (const guint8 *entry)
{
  /* A side of 256 is stored as 0. */
  guint64 width = entry[ENTRY_WIDTH] > 0 ? entry[ENTRY_WIDTH] : 256;
  guint64 height = entry[ENTRY_HEIGHT] > 0 ? entry[ENTRY_HEIGHT] : 256;

  return (width * height) << 16 | sl_get_le16 (entry + ENTRY_DEPTH);
}

/* NULL if there is none, or it lies outside the file. */
static GBytes *
find_best_picture (const SlDecoder *self)
{
  gsize n_entries = self->size >= FIRST_ENTRY ? sl_get_le16 (self->data + N_ENTRIES) : 0;
  const guint8 *entries = g_bytes_get_region (self->file, ENTRY_SIZE, FIRST_ENTRY, n_entries);
  const guint8 *best = entries;
  gsize offset;

  if (n_entries == 0 || entries == NULL)
    return NULL;

  for (gsize i = 1; i < n_entries; i++)
    if (rate (entries + i * ENTRY_SIZE) > rate (best))
      best = entries + i * ENTRY_SIZE;
  offset = sl_get_le32 (best + ENTRY_OFFSET);
  if (g_bytes_get_region (self->file, 1, offset, sl_get_le32 (best + ENTRY_LENGTH)) == NULL)
    return NULL;
  return g_bytes_new_from_bytes (self->file, offset, sl_get_le32 (best + ENTRY_LENGTH));
}

gboolean
sl_decoder_read_icon (SlDecoder *self, GError **error)
{
  g_autoptr (GBytes) best = find_best_picture (self);

  if (best == NULL)
    return sl_picture_fail_cut_short (error);
  /* gdk-pixbuf's loader knows only the entries that are bitmaps. */
  if (sl_format_recognise (best) == SL_FORMAT_PNG)
    return sl_decoder_emit_loaded (self, best, "png", error);
  return sl_decoder_emit_loaded (self, self->file, "ico", error);
}
