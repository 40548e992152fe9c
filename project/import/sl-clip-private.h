/* What the readers of each kind of clip share. */
#pragma once

#include "project/import/sl-clip.h"

/* Animations are kept at about the size of the screen, and no wider or higher than this. */
#define SL_CLIP_MAX_SIDE 384

typedef struct
{
  const SlClipOptions *options;
  const SlWork *work;
  GPtrArray *frames;
  guint64 n_pixels;
} SlClipReader;

/* Fails once the clip is past a limit, or the work is cancelled. */
gboolean sl_clip_reader_add (SlClipReader *self, GdkPixbuf *pixbuf, guint duration_ms, GError **error);
double sl_clip_reader_get_rate (const SlClipReader *self);

gboolean sl_clip_reader_read_gif (SlClipReader *self, GBytes *file, GError **error);
gboolean sl_clip_reader_read_video (SlClipReader *self, const char *path, GError **error);
