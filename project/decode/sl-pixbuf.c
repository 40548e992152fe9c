/* What the decoders need of gdk-pixbuf: its loaders, within limits, and a few operations on pixels. */
#include "project/decode/sl-pixbuf.h"

#include "project/decode/sl-octets.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

/* A small drawing is rendered about this large, so that it stays sharp when it is made to fill a screen. */
#define DRAWING_SIDE 384
/* Ample for a screen, even after a close crop, and quick to embed. */
#define MOST_REDUCED_PIXELS 8000000
#define JPEG_START_OF_SCAN 0xDA

typedef struct
{
  SlOversize oversize;
  int oversampling;
  GError *error;
} Sizing;

gboolean
sl_picture_fail (GError **error, const char *cause)
{
  return sl_project_fail (error, _ ("It is not a picture that can be read (%s)"), cause);
}

gboolean
sl_picture_fail_cut_short (GError **error)
{
  return sl_picture_fail (error, _ ("the file is cut short"));
}

/* It would lose its proportions if a side were to end up under one pixel. */
static gboolean
is_too_thin_to_reduce (guint64 width, guint64 height)
{
  return MIN (width, height) * SL_MAX_IMAGE_SIDE < MAX (width, height);
}

gboolean
sl_pixbuf_check_size (guint64 width, guint64 height, SlOversize oversize, GError **error)
{
  if (MAX (width, height) <= SL_MAX_IMAGE_SIDE)
    return TRUE;
  if (oversize == SL_OVERSIZE_REFUSE || is_too_thin_to_reduce (width, height))
    return sl_project_fail (error, _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
  if (MAX (width, height) <= SL_MAX_REDUCIBLE_SIDE &&
      width * height <= SL_MAX_REDUCIBLE_MEGAPIXELS * G_GUINT64_CONSTANT (1000000))
    return TRUE;
  return sl_project_fail (error,
                          _ ("The picture is over %d pixels wide or high, and too large to be reduced: the "
                             "limits for that are %d pixels a side and %d megapixels"),
                          SL_MAX_IMAGE_SIDE, SL_MAX_REDUCIBLE_SIDE, SL_MAX_REDUCIBLE_MEGAPIXELS);
}

GdkPixbuf *
sl_pixbuf_new_clear (guint64 width, guint64 height, SlOversize oversize, GError **error)
{
  GdkPixbuf *pixbuf;

  if (width == 0 || height == 0)
    {
      sl_picture_fail (error, _ ("it has no pixels"));
      return NULL;
    }
  if (!sl_pixbuf_check_size (width, height, oversize, error))
    return NULL;

  pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, (int) width, (int) height);
  if (pixbuf == NULL)
    sl_picture_fail (error, _ ("there is not enough memory"));
  else
    gdk_pixbuf_fill (pixbuf, 0);
  return pixbuf;
}

void
sl_pixbuf_clear_area (GdkPixbuf *pixbuf, int x, int y, int width, int height)
{
  for (int row = y; width > 0 && row < y + height; row++)
    memset (sl_pixbuf_locate (pixbuf, x, row), 0, (gsize) width * 4);
}

/* Powers of two, which libjpeg reduces by as it decodes. */
int
sl_pixbuf_choose_reduction (int width, int height)
{
  int factor = 1;

  if (MAX (width, height) <= SL_MAX_IMAGE_SIDE)
    return 1;

  while ((MAX (width, height) - 1) / factor >= SL_MAX_IMAGE_SIDE ||
         (gint64) (width / factor) * (height / factor) > MOST_REDUCED_PIXELS)
    factor *= 2;
  return factor;
}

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

static void
on_size_prepared (GdkPixbufLoader *loader, int width, int height, Sizing *sizing)
{
  GdkPixbufFormat *format = gdk_pixbuf_loader_get_format (loader);
  gboolean is_drawing = format != NULL && gdk_pixbuf_format_is_scalable (format);
  /* A drawing is never held at its full size. */
  gboolean is_unlimited =
      is_drawing && sizing->oversize == SL_OVERSIZE_REDUCE && !is_too_thin_to_reduce (width, height);
  int factor = sl_pixbuf_choose_reduction (width, height);

  if (width <= 0 || height <= 0 || sizing->error != NULL)
    return;

  /* A size of nothing makes the loader give up before it allocates. */
  if (!is_unlimited && !sl_pixbuf_check_size (width, height, sizing->oversize, &sizing->error))
    gdk_pixbuf_loader_set_size (loader, 0, 0);
  else if (factor > 1)
    gdk_pixbuf_loader_set_size (loader, (width - 1) / factor + 1, (height - 1) / factor + 1);
  else if (is_drawing)
    {
      while (MAX (width, height) * sizing->oversampling < DRAWING_SIDE)
        sizing->oversampling *= 2;
      gdk_pixbuf_loader_set_size (loader, width * sizing->oversampling, height * sizing->oversampling);
    }
}

/* The loader hands over the top of a JPEG or PNG that breaks off, as if it were whole. */
static gboolean
lacks_end (GBytes *file, const char *loader)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (file, &size);
  gsize scan = 2;

  if (g_strcmp0 (loader, "png") == 0)
    return !sl_bytes_hold (file, 0, "IEND");
  if (g_strcmp0 (loader, "jpeg") != 0)
    return FALSE;

  /* Skip the segments before the scan, since one of them may hold a whole thumbnail. */
  while (scan + 4 <= size && data[scan] == 0xFF && data[scan + 1] != JPEG_START_OF_SCAN)
    scan += data[scan + 1] == 0xFF ? 1 : 2 + sl_get_be16 (data + scan + 2);
  return !sl_bytes_hold (file, scan, "\xFF\xD9");
}

static GdkPixbuf *
finish (GdkPixbufLoader *loader, const Sizing *sizing)
{
  GdkPixbuf *pixbuf = gdk_pixbuf_apply_embedded_orientation (gdk_pixbuf_loader_get_pixbuf (loader));
  g_autofree char *oversampling = g_strdup_printf ("%d", sizing->oversampling);

  if (sizing->oversampling > 1)
    gdk_pixbuf_set_option (pixbuf, SL_OVERSAMPLING_OPTION, oversampling);
  return pixbuf;
}

GdkPixbuf *
sl_pixbuf_load (GBytes *file, const char *loader_name, SlOversize oversize, GError **error)
{
  g_autoptr (GdkPixbufLoader) loader =
      loader_name != NULL ? gdk_pixbuf_loader_new_with_type (loader_name, error) : gdk_pixbuf_loader_new ();
  g_autoptr (GError) cause = NULL;
  Sizing sizing = { oversize, 1 };

  if (loader == NULL)
    return NULL;

  g_signal_connect (loader, "size-prepared", G_CALLBACK (on_size_prepared), &sizing);
  if (g_bytes_get_size (file) > 0)
    gdk_pixbuf_loader_write_bytes (loader, file, &cause);
  gdk_pixbuf_loader_close (loader, cause == NULL ? &cause : NULL);

  if (sizing.error != NULL)
    g_propagate_error (error, sizing.error);
  else if (cause != NULL)
    sl_picture_fail (error, cause->message);
  else if (gdk_pixbuf_loader_get_pixbuf (loader) == NULL || lacks_end (file, loader_name))
    sl_picture_fail_cut_short (error);
  else
    return finish (loader, &sizing);
  return NULL;
}

int
sl_pixbuf_get_oversampling (GdkPixbuf *pixbuf)
{
  const char *text = gdk_pixbuf_get_option (pixbuf, SL_OVERSAMPLING_OPTION);
  gint64 value = 1;

  if (text != NULL)
    g_ascii_string_to_signed (
        text, 10, 1, MIN (gdk_pixbuf_get_width (pixbuf), gdk_pixbuf_get_height (pixbuf)), &value, NULL);
  return (int) value;
}
