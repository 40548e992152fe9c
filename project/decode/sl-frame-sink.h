/* Where the frames of an animation or a video go, one by one. */
#pragma once

#include "protocol/base/sl-work.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct
{
  /* @frame never changes afterwards. @duration_ms is 0 where the file has no times. FALSE ends the work. */
  gboolean (*take) (GdkPixbuf *frame, guint duration_ms, gpointer user_data, GError **error);
  gpointer user_data;
  /* Gets sentences, which it then owns, on what the file holds and the frames do not show. */
  GPtrArray *remarks;
  const SlWork *work;
} SlFrameSink;
