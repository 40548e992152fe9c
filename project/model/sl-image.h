/* A picture as the user supplied it: its pixels, and a lossless file of them to embed. Immutable. */
#pragma once

#include "project/decode/sl-pixbuf.h"

typedef struct _SlImage SlImage;

/* For a picture that is embedded in a project. */
SlImage *sl_image_new_from_bytes (GBytes *bytes, GError **error);
/* The format is told from the content. Of an animation, it is the first frame. */
SlImage *sl_image_new_from_file (const char *path, GError **error);
/* The same, but a file that is unchanged since it was embedded as @saved_key, which may be NULL, keeps the
 * pixels that it had then. The layer may have been turned or inverted to suit them. */
SlImage *sl_image_new_from_link (const char *path, const char *saved_key, GError **error);
/* @pixbuf must not change afterwards. */
SlImage *sl_image_new_from_pixbuf (GdkPixbuf *pixbuf);
SlImage *sl_image_ref (SlImage *self);
void sl_image_unref (SlImage *self);

int sl_image_get_width (const SlImage *self);
int sl_image_get_height (const SlImage *self);
/* 8 bits a sample, with or without alpha. A drawing has several pixels a side for each of its own. */
const GdkPixbuf *sl_image_get_pixbuf (const SlImage *self);
/* The pixbuf halved at most @n_times, which is set to how often it was. */
const GdkPixbuf *sl_image_get_reduction (const SlImage *self, guint *n_times);

/* A BMP or PNG file that decodes to exactly these pixels, and a name made from its content. */
GBytes *sl_image_get_file (SlImage *self);
const char *sl_image_get_key (SlImage *self);

/* Sentences on what the file holds and the pixels do not show; ends in NULL. */
const char *const *sl_image_get_remarks (const SlImage *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlImage, sl_image_unref)
