/* Takes frames from a video, through ffmpeg. It blocks. Errors do not name the file. */
#pragma once

#include "project/decode/sl-frame-sink.h"

typedef struct
{
  double frames_per_second;
  guint from_ms;
  /* 0 for the video's end. */
  guint to_ms;
  /* In the pixels of sl_video_peek(). A width of 0 takes all. */
  struct
  {
    int x;
    int y;
    int width;
    int height;
  } crop;
  /* Frames get square pixels, and are scaled to just cover this size without being wider than the limit. */
  int width;
  int height;
  int max_width;
} SlVideoPart;

/* The picture that is on show at @time_ms. @duration_ms is 0 where the file does not say. */
GdkPixbuf *sl_video_peek (const char *path, guint time_ms, guint *duration_ms, GCancellable *cancellable,
                          GError **error);
/* The frames come without durations. */
gboolean sl_video_read (const char *path, const SlVideoPart *part, const SlFrameSink *sink, GError **error);
