/* A picture as the user supplied it. */
#include "project/model/sl-image.h"

#include "project/decode/sl-image-decoder.h"
#include "project/file/sl-file.h"

#define KEY_LENGTH 16
/* Halving stops here: the rest is quick to average when a layer is drawn. */
#define SMALL_SIDE 192
#define MAX_REDUCTIONS 6

struct _SlImage
{
  SlDecodedImage decoded;
  GdkPixbuf *reductions[MAX_REDUCTIONS];
  guint n_reductions;
  char *key;
};

/* Colours count by their alpha, so that what is transparent tints nothing. */
static void
sum_row (const guint8 *sample, int width, int n_channels, int factor, guint64 *sums)
{
  for (int left = 0; left < width; left += factor, sums += 4)
    {
      guint row_sums[4] = { 0 };

      for (int x = MIN (factor, width - left); x > 0; x--, sample += n_channels)
        {
          guint alpha = n_channels == 4 ? sample[3] : 0xFF;

          row_sums[0] += sample[0] * alpha;
          row_sums[1] += sample[1] * alpha;
          row_sums[2] += sample[2] * alpha;
          row_sums[3] += alpha;
        }
      for (int i = 0; i < 4; i++)
        sums[i] += row_sums[i];
    }
}

GdkPixbuf *
sl_pixbuf_reduce (const GdkPixbuf *pixbuf, int factor)
{
  int width = gdk_pixbuf_get_width (pixbuf);
  int height = gdk_pixbuf_get_height (pixbuf);
  int n_channels = gdk_pixbuf_get_n_channels (pixbuf);
  int reduced_width = (width + factor - 1) / factor;
  GdkPixbuf *reduced =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, n_channels == 4, 8, reduced_width, (height + factor - 1) / factor);

  for (int top = 0; top < height; top += factor)
    {
      g_autofree guint64 *sums = g_new0 (guint64, (gsize) reduced_width * 4);
      guint8 *sample =
          gdk_pixbuf_get_pixels (reduced) + (gsize) (top / factor) * gdk_pixbuf_get_rowstride (reduced);
      int n_rows = MIN (factor, height - top);

      for (int y = top; y < top + n_rows; y++)
        sum_row (gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf), width,
                 n_channels, factor, sums);

      for (int x = 0; x < reduced_width; x++)
        {
          const guint64 *sum = sums + (gsize) x * 4;

          for (int i = 0; i < 3; i++)
            *sample++ = sum[3] > 0 ? (sum[i] + sum[3] / 2) / sum[3] : 0;
          if (n_channels == 4)
            *sample++ = sum[3] / ((guint64) n_rows * MIN (factor, width - x * factor));
        }
    }
  return reduced;
}

static SlImage *
new_image (SlDecodedImage decoded)
{
  SlImage *self = g_atomic_rc_box_new0 (SlImage);
  const GdkPixbuf *last = decoded.pixbuf;

  self->decoded = decoded;
  while (self->n_reductions < MAX_REDUCTIONS &&
         MAX (gdk_pixbuf_get_width (last), gdk_pixbuf_get_height (last)) >= 2 * SMALL_SIDE)
    last = self->reductions[self->n_reductions++] = sl_pixbuf_reduce (last, 2);
  return self;
}

SlImage *
sl_image_new_from_pixbuf (GdkPixbuf *pixbuf)
{
  return new_image ((SlDecodedImage){ g_object_ref (pixbuf), 1 });
}

SlImage *
sl_image_new_from_bytes (GBytes *bytes, GError **error)
{
  SlDecodedImage decoded;

  return sl_image_decode (bytes, &decoded, error) ? new_image (decoded) : NULL;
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
  for (guint i = 0; i < self->n_reductions; i++)
    g_object_unref (self->reductions[i]);
  g_object_unref (self->decoded.pixbuf);
  g_bytes_unref (self->decoded.portable_file);
  g_free (self->key);
}

void
sl_image_unref (SlImage *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_image);
}

int
sl_image_get_width (const SlImage *self)
{
  return gdk_pixbuf_get_width (self->decoded.pixbuf) / self->decoded.oversampling;
}

int
sl_image_get_height (const SlImage *self)
{
  return gdk_pixbuf_get_height (self->decoded.pixbuf) / self->decoded.oversampling;
}

const GdkPixbuf *
sl_image_get_pixbuf (const SlImage *self)
{
  return self->decoded.pixbuf;
}

const GdkPixbuf *
sl_image_get_reduction (const SlImage *self, guint *n_times)
{
  *n_times = MIN (*n_times, self->n_reductions);
  return *n_times > 0 ? self->reductions[*n_times - 1] : self->decoded.pixbuf;
}

GBytes *
sl_image_get_file (SlImage *self)
{
  if (g_once_init_enter (&self->decoded.portable_file))
    g_once_init_leave (&self->decoded.portable_file, sl_image_encode (&self->decoded));
  return self->decoded.portable_file;
}

const char *
sl_image_get_key (SlImage *self)
{
  if (g_once_init_enter (&self->key))
    {
      g_autofree char *digest = g_compute_checksum_for_bytes (G_CHECKSUM_MD5, sl_image_get_file (self));

      g_once_init_leave (&self->key, g_strndup (digest, KEY_LENGTH));
    }
  return self->key;
}
