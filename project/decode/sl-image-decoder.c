/* Picture files to pixels through gdk-pixbuf, with its known faults worked around. */
#include "project/decode/sl-image-decoder.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* A larger BMP is embedded as a PNG. */
#define LARGEST_EMBEDDED_BMP 32768
/* A small drawing is rendered about this large, so that it stays sharp when it is made to fill a screen. */
#define DRAWING_SIDE 384
#define OVERSAMPLING_OPTION "tEXt::Switchloom oversampling"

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

typedef struct
{
  gboolean is_too_large;
  int oversampling;
} Sizing;

static gboolean
starts_with (GBytes *bytes, const char *magic)
{
  return g_bytes_get_size (bytes) >= strlen (magic) &&
         memcmp (g_bytes_get_data (bytes, NULL), magic, strlen (magic)) == 0;
}

static guint32
get_u16 (const guint8 *data)
{
  return data[0] | data[1] << 8;
}

static guint32
get_u32 (const guint8 *data)
{
  return get_u16 (data) | get_u16 (data + 2) << 16;
}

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

  if (size < BMP_SMALLEST_FILE || get_u32 (data + BMP_HEADER_SIZE) < 40 || data[BMP_DEPTH] < 16)
    return g_bytes_ref (bmp);

  palette_size = (gsize) get_u32 (data + BMP_N_COLORS) * 4;
  pixels_offset = get_u32 (data + BMP_PIXELS_OFFSET);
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

  if (size < BMP_SMALLEST_FILE || get_u32 (data + BMP_HEADER_SIZE) < 40)
    return size < get_u32 (data + BMP_FILE_SIZE);

  compression = get_u32 (data + BMP_DEPTH + 2);
  if (compression == 1 || compression == 2)
    return size < get_u32 (data + BMP_FILE_SIZE);

  row_size = ((gsize) gdk_pixbuf_get_width (pixbuf) * data[BMP_DEPTH] + 31) / 32 * 4;
  return size < get_u32 (data + BMP_PIXELS_OFFSET) + row_size * gdk_pixbuf_get_height (pixbuf);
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
      (get_u16 (data + at + GIF_FRAME_WIDTH) == 0 || get_u16 (data + at + GIF_FRAME_HEIGHT) == 0))
    size = at;
  return g_bytes_new_take (data, size);
}

static void
on_size_prepared (GdkPixbufLoader *loader, int width, int height, Sizing *sizing)
{
  GdkPixbufFormat *format = gdk_pixbuf_loader_get_format (loader);

  sizing->is_too_large = width > SL_MAX_IMAGE_SIDE || height > SL_MAX_IMAGE_SIDE;
  /* A size of nothing makes the loader give up before it allocates. */
  if (sizing->is_too_large)
    gdk_pixbuf_loader_set_size (loader, 0, 0);
  else if (format != NULL && gdk_pixbuf_format_is_scalable (format) && width > 0 && height > 0)
    {
      while (MAX (width, height) * sizing->oversampling < DRAWING_SIDE)
        sizing->oversampling *= 2;
      gdk_pixbuf_loader_set_size (loader, width * sizing->oversampling, height * sizing->oversampling);
    }
}

static GdkPixbuf *
load (GBytes *bytes, const char *format, Sizing *sizing, GError **error)
{
  g_autoptr (GdkPixbufLoader) loader =
      format != NULL ? gdk_pixbuf_loader_new_with_type (format, error) : gdk_pixbuf_loader_new ();
  g_autoptr (GError) cause = NULL;
  gboolean loaded;

  if (loader == NULL)
    return NULL;

  g_signal_connect (loader, "size-prepared", G_CALLBACK (on_size_prepared), sizing);
  loaded = g_bytes_get_size (bytes) == 0 || gdk_pixbuf_loader_write_bytes (loader, bytes, &cause);
  loaded = gdk_pixbuf_loader_close (loader, loaded ? &cause : NULL) && loaded;

  if (sizing->is_too_large)
    sl_project_fail (error, _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
  else if (!loaded || gdk_pixbuf_loader_get_pixbuf (loader) == NULL)
    sl_project_fail (error, _ ("It is not a picture that can be read (%s)"),
                     cause != NULL ? cause->message : _ ("the file is cut short"));
  else
    return gdk_pixbuf_apply_embedded_orientation (gdk_pixbuf_loader_get_pixbuf (loader));
  return NULL;
}

static gboolean
holds (GBytes *bytes, gsize start, const char *marker)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize i = start; i + strlen (marker) <= size; i++)
    if (data[i] == marker[0] && memcmp (data + i, marker, strlen (marker)) == 0)
      return TRUE;
  return FALSE;
}

/* The loader hands over the top of a JPEG or PNG that breaks off, as if it were whole. */
static gboolean
lacks_end (GBytes *bytes, const char *format)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  gsize scan = 2;

  if (g_strcmp0 (format, "png") == 0)
    return !holds (bytes, 0, "IEND");
  if (g_strcmp0 (format, "jpeg") != 0)
    return FALSE;

  /* Skip the segments before the scan, since one of them may hold a whole thumbnail. */
  while (scan + 4 <= size && data[scan] == 0xFF && data[scan + 1] != 0xDA)
    scan += 2 + (data[scan + 2] << 8 | data[scan + 3]);
  return !holds (bytes, scan, "\xFF\xD9");
}

/* Left to itself, gdk-pixbuf goes by the desktop's MIME database, which may be absent. */
static const char *
recognise (GBytes *bytes)
{
  static const char *const formats[][2] = {
    { "BM", "bmp" }, { "\x89PNG", "png" }, { "\xFF\xD8\xFF", "jpeg" }, { "GIF8", "gif" }
  };
  g_autoptr (GBytes) head = g_bytes_new_from_bytes (bytes, 0, MIN (g_bytes_get_size (bytes), 4096));

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (starts_with (bytes, formats[i][0]))
      return formats[i][1];
  return holds (head, 0, "<svg") ? "svg" : NULL;
}

static int
read_oversampling (GdkPixbuf *pixbuf, int fallback)
{
  const char *text = gdk_pixbuf_get_option (pixbuf, OVERSAMPLING_OPTION);
  gint64 value = fallback;

  if (text != NULL)
    g_ascii_string_to_signed (
        text, 10, 1, MIN (gdk_pixbuf_get_width (pixbuf), gdk_pixbuf_get_height (pixbuf)), &value, NULL);
  return (int) value;
}

gboolean
sl_image_decode (GBytes *bytes, SlDecodedImage *decoded, GError **error)
{
  const char *format = recognise (bytes);
  gboolean is_bmp = g_strcmp0 (format, "bmp") == 0;
  g_autoptr (GBytes) file = is_bmp                           ? drop_unused_palette (bytes)
                            : g_strcmp0 (format, "gif") == 0 ? mend_first_frame (bytes)
                                                             : g_bytes_ref (bytes);
  Sizing sizing = { FALSE, 1 };
  g_autoptr (GdkPixbuf) pixbuf = load (file, format, &sizing, error);

  if (pixbuf == NULL)
    return FALSE;
  if (is_bmp ? is_cut_short (file, pixbuf) : lacks_end (file, format))
    return sl_project_fail (error, _ ("It is not a picture that can be read (%s)"),
                            _ ("the file is cut short"));

  decoded->oversampling = read_oversampling (pixbuf, sizing.oversampling);
  decoded->pixbuf = g_steal_pointer (&pixbuf);
  decoded->portable_file =
      g_strcmp0 (format, "png") == 0 || (is_bmp && g_bytes_get_size (file) <= LARGEST_EMBEDDED_BMP)
          ? g_steal_pointer (&file)
          : NULL;
  return TRUE;
}

GBytes *
sl_image_encode (const SlDecodedImage *decoded)
{
  g_autofree char *oversampling = g_strdup_printf ("%d", decoded->oversampling);
  g_autoptr (GError) error = NULL;
  char *data;
  gsize size;

  /* Only a lack of memory can make this fail. */
  if (!gdk_pixbuf_save_to_buffer (decoded->pixbuf, &data, &size, "png", &error,
                                  decoded->oversampling > 1 ? OVERSAMPLING_OPTION : NULL, oversampling, NULL))
    g_error ("%s", error->message);
  return g_bytes_new_take (g_realloc (data, size), size);
}
