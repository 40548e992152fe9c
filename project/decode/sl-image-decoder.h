/* Picture files to pixels through gdk-pixbuf, with its known faults worked around. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct
{
  GdkPixbuf *pixbuf;
  /* How many pixels a side stand for one of the picture's own. */
  int oversampling;
  /* NULL unless the file is small and decodes alike on every machine. */
  GBytes *portable_file;
} SlDecodedImage;

gboolean sl_image_decode (GBytes *bytes, SlDecodedImage *decoded, GError **error);
/* A PNG that sl_image_decode() turns back into @decoded. */
GBytes *sl_image_encode (const SlDecodedImage *decoded);
