/* A picture as the user supplied it: its pixels, and a lossless file of them to embed. Immutable. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct _SlImage SlImage;

/* The format is told from the content. */
SlImage *sl_image_new_from_bytes (GBytes *bytes, GError **error);
SlImage *sl_image_new_from_file (const char *path, GError **error);

SlImage *sl_image_ref (SlImage *self);
void sl_image_unref (SlImage *self);

/* 8 bits a sample, with or without alpha. */
const GdkPixbuf *sl_image_get_pixbuf (const SlImage *self);
int sl_image_get_width (const SlImage *self);
int sl_image_get_height (const SlImage *self);

/* A BMP or PNG file that decodes to exactly these pixels, and a name made from its content. */
GBytes *sl_image_get_file (const SlImage *self);
const char *sl_image_get_key (SlImage *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlImage, sl_image_unref)
