/* What the decoders need of gdk-pixbuf: its loaders, within limits, and a few operations on pixels. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

/* The option of a pixbuf that says how many pixels a side stand for one of the picture's own. */
#define SL_OVERSAMPLING_OPTION "tEXt::Switchloom oversampling"

/* What becomes of a picture that is over SL_MAX_IMAGE_SIDE. */
typedef enum
{
  SL_OVERSIZE_REFUSE,
  SL_OVERSIZE_REDUCE,
} SlOversize;

/* @loader_name is gdk-pixbuf's name for a format, or NULL to have it guess. A small drawing is oversampled.
 */
GdkPixbuf *sl_pixbuf_load (GBytes *file, const char *loader_name, SlOversize oversize, GError **error);
int sl_pixbuf_get_oversampling (GdkPixbuf *pixbuf);

/* For before any memory is taken. */
gboolean sl_pixbuf_check_size (guint64 width, guint64 height, SlOversize oversize, GError **error);
/* With alpha, and all transparent. */
GdkPixbuf *sl_pixbuf_new_clear (guint64 width, guint64 height, SlOversize oversize, GError **error);
/* By how much a picture of this size is to be reduced: 1 unless it is over SL_MAX_IMAGE_SIDE. */
int sl_pixbuf_choose_reduction (int width, int height);
/* Averages squares of @factor pixels a side. Those at the far edges may be smaller. */
GdkPixbuf *sl_pixbuf_reduce (const GdkPixbuf *pixbuf, int factor);
/* Makes a rectangle within @pixbuf transparent. */
void sl_pixbuf_clear_area (GdkPixbuf *pixbuf, int x, int y, int width, int height);

static inline guint8 *
sl_pixbuf_locate (const GdkPixbuf *pixbuf, int x, int y)
{
  return gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf) +
         (gsize) x * gdk_pixbuf_get_n_channels (pixbuf);
}

/* These set an error that the picture cannot be read, and return FALSE. */
gboolean sl_picture_fail (GError **error, const char *cause);
gboolean sl_picture_fail_cut_short (GError **error);
