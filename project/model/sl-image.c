/* A picture as the user supplied it. */
#include "project/model/sl-image.h"

#include "project/file/sl-file.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define KEY_LENGTH 16
/* A larger BMP is embedded as a PNG. */
#define LARGEST_EMBEDDED_BMP 32768

enum
{
  BMP_FILE_SIZE = 2,
  BMP_PIXELS_OFFSET = 10,
  BMP_HEADER_SIZE = 14,
  BMP_DEPTH = 28,
  BMP_N_COLORS = 46,
  BMP_SMALLEST_FILE = 54,
};

struct _SlImage
{
  GdkPixbuf *pixbuf;
  GBytes *file;
  char *key;
};

static gboolean
starts_with (GBytes *bytes, const char *magic)
{
  return g_bytes_get_size (bytes) >= strlen (magic) &&
         memcmp (g_bytes_get_data (bytes, NULL), magic, strlen (magic)) == 0;
}

static guint32
get_u32 (const guint8 *data)
{
  return data[0] | data[1] << 8 | data[2] << 16 | (guint32) data[3] << 24;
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

static void
on_size_prepared (GdkPixbufLoader *loader, int width, int height, gboolean *is_too_large)
{
  *is_too_large = width > SL_MAX_IMAGE_SIDE || height > SL_MAX_IMAGE_SIDE;

  /* A size of nothing makes the loader give up before it allocates. */
  if (*is_too_large)
    gdk_pixbuf_loader_set_size (loader, 0, 0);
}

static GdkPixbuf *
decode (GBytes *bytes, const char *format, GError **error)
{
  g_autoptr (GdkPixbufLoader) loader =
      format != NULL ? gdk_pixbuf_loader_new_with_type (format, error) : gdk_pixbuf_loader_new ();
  g_autoptr (GError) cause = NULL;
  gboolean is_too_large = FALSE;
  gboolean loaded;

  if (loader == NULL)
    return NULL;

  g_signal_connect (loader, "size-prepared", G_CALLBACK (on_size_prepared), &is_too_large);
  loaded = g_bytes_get_size (bytes) == 0 || gdk_pixbuf_loader_write_bytes (loader, bytes, &cause);
  loaded = gdk_pixbuf_loader_close (loader, loaded ? &cause : NULL) && loaded;

  if (is_too_large)
    sl_project_fail (error, _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
  else if (!loaded || gdk_pixbuf_loader_get_pixbuf (loader) == NULL)
    sl_project_fail (error, _ ("It is not a picture that can be read (%s)"),
                     cause != NULL ? cause->message : _ ("the file is cut short"));
  else
    return gdk_pixbuf_apply_embedded_orientation (gdk_pixbuf_loader_get_pixbuf (loader));

  return NULL;
}

static GBytes *
encode_png (GdkPixbuf *pixbuf, GError **error)
{
  char *data;
  gsize size;

  return gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, "png", error, NULL) ? g_bytes_new_take (data, size)
                                                                              : NULL;
}

SlImage *
sl_image_new_from_bytes (GBytes *bytes, GError **error)
{
  gboolean is_bmp = starts_with (bytes, "BM");
  gboolean is_png = starts_with (bytes, "\x89PNG");
  g_autoptr (GBytes) file = is_bmp ? drop_unused_palette (bytes) : g_bytes_ref (bytes);
  g_autoptr (SlImage) self = g_atomic_rc_box_new0 (SlImage);

  if (is_bmp || is_png)
    self->pixbuf = decode (file, is_bmp ? "bmp" : "png", error);
  else
    self->pixbuf = decode (file, NULL, error);
  if (self->pixbuf == NULL)
    return NULL;

  if (is_bmp && is_cut_short (file, self->pixbuf))
    {
      sl_project_fail (error, _ ("It is not a picture that can be read (%s)"), _ ("the file is cut short"));
      return NULL;
    }

  /* Other formats may decode differently on another machine. */
  self->file = is_png || (is_bmp && g_bytes_get_size (file) <= LARGEST_EMBEDDED_BMP)
                   ? g_bytes_ref (file)
                   : encode_png (self->pixbuf, error);
  return self->file != NULL ? g_steal_pointer (&self) : NULL;
}

SlImage *
sl_image_new_from_file (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);
  SlImage *self = bytes != NULL ? sl_image_new_from_bytes (bytes, error) : NULL;

  if (bytes != NULL && self == NULL)
    sl_file_prefix_error (error, path, 0);
  return self;
}

SlImage *
sl_image_ref (SlImage *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_image (SlImage *self)
{
  g_clear_object (&self->pixbuf);
  g_bytes_unref (self->file);
  g_free (self->key);
}

void
sl_image_unref (SlImage *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_image);
}

const GdkPixbuf *
sl_image_get_pixbuf (const SlImage *self)
{
  return self->pixbuf;
}

int
sl_image_get_width (const SlImage *self)
{
  return gdk_pixbuf_get_width (self->pixbuf);
}

int
sl_image_get_height (const SlImage *self)
{
  return gdk_pixbuf_get_height (self->pixbuf);
}

GBytes *
sl_image_get_file (const SlImage *self)
{
  return self->file;
}

const char *
sl_image_get_key (SlImage *self)
{
  if (g_once_init_enter (&self->key))
    {
      g_autofree char *digest = g_compute_checksum_for_bytes (G_CHECKSUM_MD5, self->file);

      g_once_init_leave (&self->key, g_strndup (digest, KEY_LENGTH));
    }

  return self->key;
}
