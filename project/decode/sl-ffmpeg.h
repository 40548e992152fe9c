/* One run of ffmpeg, which decodes a video from a given moment. It blocks. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <gio/gio.h>

typedef struct _SlFfmpeg SlFfmpeg;

typedef struct
{
  const char *path;
  guint from_ms;
  /* How long before that to start decoding. At @from_ms, it starts where the file does. */
  guint run_up_ms;
  double frames_per_second;
  /* 0 for all. */
  guint n_frames;
  /* What to do to each frame, or NULL. */
  const char *filters;
} SlFfmpegJob;

/* What its log has told. */
typedef struct
{
  /* 0 where the file does not say. */
  guint duration_ms;
  /* Those that came well before the first frame that was wanted. */
  guint n_early_key_frames;
  /* The first error in the frames that were wanted or those that they build on, or NULL. */
  char *complaint;
  /* It came before any frame, as in a recording that starts between key frames. */
  gboolean complains_of_start;
} SlFfmpegReport;

SlFfmpeg *sl_ffmpeg_start (const SlFfmpegJob *job, GError **error);
/* Sets @frame to NULL after the last one. */
gboolean sl_ffmpeg_read_frame (SlFfmpeg *self, GdkPixbuf **frame, GCancellable *cancellable, GError **error);
/* For after the last frame. The report belongs to @self. */
const SlFfmpegReport *sl_ffmpeg_finish (SlFfmpeg *self, GCancellable *cancellable, GError **error);
/* Ends the process if it still runs. */
void sl_ffmpeg_free (SlFfmpeg *self);

/* Sets an error with ffmpeg's own words, and returns FALSE. */
gboolean sl_ffmpeg_fail (const char *complaint, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlFfmpeg, sl_ffmpeg_free)
