/* Picture files to pixels, upright. Errors and remarks do not name the file. It blocks. */
#pragma once

#include "project/decode/sl-frame-sink.h"

typedef struct
{
  GdkPixbuf *pixbuf;
  /* Sentences on what the file holds and the pixels do not show. NULL for none. */
  GStrv remarks;
  /* Whether sl_embedded_decode() gives the same pixels. */
  gboolean is_plain;
} SlStill;

void sl_still_clear (SlStill *self);

/* Of an animation, it takes the first frame. @path is where the file's own links start from. */
gboolean sl_decode_still (GBytes *file, const char *path, SlStill *still, GError **error);
/* Whether a picture file has several frames or pages. */
gboolean sl_decode_is_animation (const char *path);
gboolean sl_decode_animation (GBytes *file, const char *path, const SlFrameSink *sink, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlStill, sl_still_clear)
