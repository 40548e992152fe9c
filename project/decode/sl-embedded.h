/* The pictures inside a project file. A file that the user brings is for sl-decoder.h. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

/* @kept is set to the file to embed again, or to NULL if the pixels are to be encoded. */
GdkPixbuf *sl_embedded_decode (GBytes *file, GBytes **kept, GError **error);
/* A PNG that sl_embedded_decode() turns back into @pixbuf. */
GBytes *sl_embedded_encode (GdkPixbuf *pixbuf);
/* Whether a file is small for its pixels, and of a format that decodes alike on every machine. */
gboolean sl_embedded_is_kept_whole (GBytes *file);
