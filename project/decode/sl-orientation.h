/* Which way up a camera or a scanner says that its picture is. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

/* As in EXIF and TIFF: where the first stored row and the first stored column belong. */
typedef enum
{
  SL_ORIENTATION_UNSTATED,
  SL_ORIENTATION_TOP_LEFT,
  SL_ORIENTATION_TOP_RIGHT,
  SL_ORIENTATION_BOTTOM_RIGHT,
  SL_ORIENTATION_BOTTOM_LEFT,
  SL_ORIENTATION_LEFT_TOP,
  SL_ORIENTATION_RIGHT_TOP,
  SL_ORIENTATION_RIGHT_BOTTOM,
  SL_ORIENTATION_LEFT_BOTTOM,
} SlOrientation;

SlOrientation sl_orientation_read_exif (const guint8 *exif, gsize size);
/* A new reference to @pixbuf, or an upright copy of it. */
GdkPixbuf *sl_orientation_apply (SlOrientation self, GdkPixbuf *pixbuf);
