/* Looks into a video, through ffmpeg. It blocks. */
#pragma once

#include "project/model/sl-image.h"

#include <gio/gio.h>

/* The picture at @time_ms. @duration_ms is 0 where the file does not say. */
SlImage *sl_video_peek (const char *path, guint time_ms, guint *duration_ms, GCancellable *cancellable,
                        GError **error);
