/* Makes frames from files: pictures, animations and videos, each known by its content. It blocks, so it suits
 * a worker. */
#pragma once

#include "project/model/sl-page.h"
#include "project/model/sl-rect.h"
#include "protocol/base/sl-work.h"

#define SL_DEFAULT_FPS 10
#define SL_MAX_FPS 75

typedef enum
{
  SL_MEDIA_PICTURE,
  /* A picture file with several frames or pages. */
  SL_MEDIA_ANIMATION,
  SL_MEDIA_VIDEO,
} SlMediaType;

typedef struct
{
  const SlScreen *screen;
  /* Whether to fit pictures to the screen. An animation of another size always is. */
  gboolean fits;
  /* For videos and sequences of pictures; 0 for the default. */
  double frames_per_second;
  /* For videos. An end of 0 is the video's own, and an empty crop takes all of it. */
  guint from_ms;
  guint to_ms;
  SlRect crop;
} SlClipOptions;

/* A file that cannot be read counts as a picture, whose reader then says why. */
SlMediaType sl_media_recognise (const char *path);
/* The SlFrames of all of @paths, which ends in NULL. Each holds one picture; a lone frame stays. Adds an
 * SlProblem to @warnings for each thing that the frames do not show. */
GPtrArray *sl_clip_read (const char *const *paths, const SlClipOptions *options, GPtrArray *warnings,
                         const SlWork *work, GError **error);
