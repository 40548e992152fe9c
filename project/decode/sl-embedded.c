/* The pictures inside a project file. What this makes of a file must never change, or a saved project would
 * compile to other bytes: so it is gdk-pixbuf's reading, right or wrong. */
#include "project/decode/sl-embedded.h"

#include "project/decode/sl-format.h"
#include "project/decode/sl-octets.h"
#include "project/decode/sl-pixbuf.h"

/* A larger BMP is embedded as a PNG. */
#define LARGEST_EMBEDDED_BMP 32768
#define SVG_HEAD_SIZE 4096

enum
{
  BMP_FILE_SIZE = 2,
  BMP_PIXELS_OFFSET = 10,
  BMP_HEADER_SIZE = 14,
  BMP_DEPTH = 28,
  BMP_N_COLORS = 46,
  BMP_SMALLEST_FILE = 54,
};

/* Offsets in the file, in a control extension and in a frame, and then values. */
enum
{
  GIF_FLAGS = 10,
  GIF_PALETTE = 13,
  GIF_CONTROL_FLAGS = 3,
  GIF_FRAME_WIDTH = 5,
  GIF_FRAME_HEIGHT = 7,
  GIF_HAS_PALETTE = 0x80,
  GIF_PALETTE_BITS = 0x07,
  GIF_EXTENSION = 0x21,
  GIF_FRAME = 0x2C,
  GIF_CONTROL = 0xF9,
  GIF_DISPOSAL_BITS = 0x1C,
};

static void
set_u32 (guint8 *data, guint32 value)
{
  value = GUINT32_TO_LE (value);
  memcpy (data, &value, sizeof value);
}

/* gdk-pixbuf 2.42.10 takes the unused palette of a true-colour BMP for pixels, so cut it out. */
static GBytes *
drop_unused_palette (GBytes *bmp)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bmp, &size);
  gsize palette_size;
  gsize pixels_offset;
  GByteArray *repaired;

  if (size < BMP_SMALLEST_FILE || sl_get_le32 (data + BMP_HEADER_SIZE) < 40 || data[BMP_DEPTH] < 16)
    return g_bytes_ref (bmp);

  palette_size = (gsize) sl_get_le32 (data + BMP_N_COLORS) * 4;
  pixels_offset = sl_get_le32 (data + BMP_PIXELS_OFFSET);
  if (palette_size == 0 || pixels_offset > size || pixels_offset < BMP_SMALLEST_FILE + palette_size)
    return g_bytes_ref (bmp);

  repaired = g_byte_array_new ();
  g_byte_array_append (repaired, data, pixels_offset - palette_size);
  g_byte_array_append (repaired, data + pixels_offset, size - pixels_offset);
  set_u32 (repaired->data + BMP_FILE_SIZE, repaired->len);
  set_u32 (repaired->data + BMP_PIXELS_OFFSET, pixels_offset - palette_size);
  set_u32 (repaired->data + BMP_N_COLORS, 0);
  return g_byte_array_free_to_bytes (repaired);
}

/* The loader fills what a cut-off BMP lacks with whatever memory held, and says nothing. */
static gboolean
is_cut_short (GBytes *bmp, const GdkPixbuf *pixbuf)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bmp, &size);
  gsize row_size;
  guint32 compression;

  if (size < BMP_SMALLEST_FILE || sl_get_le32 (data + BMP_HEADER_SIZE) < 40)
    return size < sl_get_le32 (data + BMP_FILE_SIZE);

  compression = sl_get_le32 (data + BMP_DEPTH + 2);
  if (compression == 1 || compression == 2)
    return size < sl_get_le32 (data + BMP_FILE_SIZE);

  row_size = ((gsize) gdk_pixbuf_get_width (pixbuf) * data[BMP_DEPTH] + 31) / 32 * 4;
  return size < sl_get_le32 (data + BMP_PIXELS_OFFSET) + row_size * gdk_pixbuf_get_height (pixbuf);
}

/* The loader fails its own assertions on two kinds of first frame. One lies off the screen and is to be
 * undone, which a still has no use for, so that is cleared. The other has no pixels, and is cut off with what
 * follows. */
static GBytes *
mend_first_frame (GBytes *gif)
{
  gsize size;
  guint8 *data = g_bytes_unref_to_data (g_bytes_ref (gif), &size);
  gsize at = GIF_PALETTE;

  if (size > at && (data[GIF_FLAGS] & GIF_HAS_PALETTE))
    at += 6U << (data[GIF_FLAGS] & GIF_PALETTE_BITS);
  for (; at + GIF_CONTROL_FLAGS < size && data[at] == GIF_EXTENSION; at++)
    {
      if (data[at + 1] == GIF_CONTROL && data[at + 2] > 0)
        data[at + GIF_CONTROL_FLAGS] &= ~GIF_DISPOSAL_BITS;
      for (at += 2; at < size && data[at] != 0;)
        at += data[at] + 1;
    }
  if (at + GIF_FRAME_HEIGHT + 2 <= size && data[at] == GIF_FRAME &&
      (sl_get_le16 (data + at + GIF_FRAME_WIDTH) == 0 || sl_get_le16 (data + at + GIF_FRAME_HEIGHT) == 0))
    size = at;
  return g_bytes_new_take (data, size);
}

static GBytes *
mend (GBytes *file, SlFormat format)
{
  if (format == SL_FORMAT_BMP)
    return drop_unused_palette (file);
  return format == SL_FORMAT_GIF ? mend_first_frame (file) : g_bytes_ref (file);
}

static const char *
choose_loader (GBytes *file, SlFormat format)
{
  g_autoptr (GBytes) head = g_bytes_new_from_bytes (file, 0, MIN (g_bytes_get_size (file), SVG_HEAD_SIZE));

  switch (format)
    {
    case SL_FORMAT_BMP:
      return "bmp";
    case SL_FORMAT_GIF:
      return "gif";
    case SL_FORMAT_JPEG:
      return "jpeg";
    case SL_FORMAT_PNG:
      return "png";
    default:
      return sl_bytes_hold (head, 0, "<svg") ? "svg" : NULL;
    }
}

gboolean
sl_embedded_is_kept_whole (GBytes *file)
{
  SlFormat format = sl_format_recognise (file);

  return format == SL_FORMAT_PNG ||
         (format == SL_FORMAT_BMP && g_bytes_get_size (file) <= LARGEST_EMBEDDED_BMP);
}

GdkPixbuf *
sl_embedded_decode (GBytes *file, GBytes **kept, GError **error)
{
  SlFormat format = sl_format_recognise (file);
  g_autoptr (GBytes) mended = mend (file, format);
  g_autoptr (GdkPixbuf) pixbuf =
      sl_pixbuf_load (mended, choose_loader (file, format), SL_OVERSIZE_REFUSE, error);

  if (pixbuf == NULL)
    return NULL;
  if (format == SL_FORMAT_BMP && is_cut_short (mended, pixbuf))
    {
      sl_picture_fail_cut_short (error);
      return NULL;
    }

  *kept = sl_embedded_is_kept_whole (mended) ? g_steal_pointer (&mended) : NULL;
  return g_steal_pointer (&pixbuf);
}

GBytes *
sl_embedded_encode (GdkPixbuf *pixbuf)
{
  int oversampling = sl_pixbuf_get_oversampling (pixbuf);
  g_autofree char *option = g_strdup_printf ("%d", oversampling);
  g_autoptr (GError) error = NULL;
  char *data;
  gsize size;

  /* Only a lack of memory can make this fail. */
  if (!gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, "png", &error,
                                  oversampling > 1 ? SL_OVERSAMPLING_OPTION : NULL, option, NULL))
    g_error ("%s", error->message);
  return g_bytes_new_take (g_realloc (data, size), size);
}
