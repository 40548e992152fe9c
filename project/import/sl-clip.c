/* Makes frames from files. */
#include "project/import/sl-clip.h"

#include "project/decode/sl-decoder.h"
#include "project/decode/sl-format.h"
#include "project/decode/sl-video.h"
#include "project/file/sl-file.h"
#include "project/import/sl-picture-review.h"
#include "project/render/sl-fitting.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Animations are kept at about the size of the screen, and no wider or higher than this. */
#define MAX_SIDE 384

typedef struct
{
  const SlClipOptions *options;
  GPtrArray *warnings;
  const SlWork *work;
  GPtrArray *frames;
  guint64 n_pixels;
} Reader;

SlMediaType
sl_media_recognise (const char *path)
{
  if (sl_format_recognise_file (path) == SL_FORMAT_VIDEO)
    return SL_MEDIA_VIDEO;
  return sl_decode_is_animation (path) ? SL_MEDIA_ANIMATION : SL_MEDIA_PICTURE;
}

static double
get_rate (const Reader *self)
{
  return self->options->frames_per_second > 0 ? self->options->frames_per_second : SL_DEFAULT_FPS;
}

/* A duration of 0 is that of the rate. */
static gboolean
add_image (Reader *self, SlImage *image, const char *path, guint duration_ms, GError **error)
{
  SlFrame *frame = sl_frame_new (duration_ms > 0 ? MIN (duration_ms, SL_MAX_DURATION_MS)
                                                 : lround (1000 / get_rate (self)));

  sl_frame_add_layer (frame, sl_layer_make_image (image, path));
  g_ptr_array_add (self->frames, frame);
  self->n_pixels += (guint64) sl_image_get_width (image) * sl_image_get_height (image);

  if (self->frames->len > SL_MAX_CLIP_FRAMES || self->n_pixels > SL_MAX_CLIP_PIXELS)
    return sl_project_fail (
        error,
        _ ("It is over the limit of %d frames or %d million pixels for an animation. Take a shorter part"),
        SL_MAX_CLIP_FRAMES, SL_MAX_CLIP_PIXELS / 1000000);
  return !g_cancellable_set_error_if_cancelled (sl_work_get_cancellable (self->work), error);
}

static gboolean
take_frame (GdkPixbuf *frame, guint duration_ms, gpointer user_data, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_pixbuf (frame);

  return add_image (user_data, image, NULL, duration_ms, error);
}

static gboolean
take_reduced_frame (GdkPixbuf *frame, guint duration_ms, gpointer user_data, GError **error)
{
  const Reader *self = user_data;
  const SlScreen *screen = self->options->screen;
  int width = gdk_pixbuf_get_width (frame);
  int height = gdk_pixbuf_get_height (frame);
  int factor =
      MAX (MIN (width / screen->width, height / screen->height), (MAX (width, height) - 1) / MAX_SIDE + 1);
  g_autoptr (GdkPixbuf) reduced = factor > 1 ? sl_pixbuf_reduce (frame, factor) : g_object_ref (frame);

  return take_frame (reduced, duration_ms, user_data, error);
}

static gboolean
read_video (Reader *self, const char *path, GPtrArray *remarks, GError **error)
{
  const SlClipOptions *options = self->options;
  SlVideoPart part = {
    .frames_per_second = get_rate (self),
    .from_ms = options->from_ms,
    .to_ms = options->to_ms,
    .crop = { options->crop.x, options->crop.y, options->crop.width, options->crop.height },
    .width = options->screen->width,
    .height = options->screen->height,
    .max_width = MAX_SIDE,
  };

  if (sl_video_read (path, &part, &(SlFrameSink){ take_frame, self, remarks, self->work }, error))
    return TRUE;
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

static gboolean
read_animation (Reader *self, const char *path, GPtrArray *remarks, GError **error)
{
  const SlClipOptions *options = self->options;
  g_autoptr (GBytes) file = sl_file_read (path, error);

  if (file == NULL)
    return FALSE;
  if (options->from_ms > 0 || options->to_ms > 0 || options->crop.width > 0)
    sl_picture_warn (self->warnings, path,
                     _ ("All of it is taken, since only a video can be cut or cropped as it is read"));
  if (sl_decode_animation (file, path, &(SlFrameSink){ take_reduced_frame, self, remarks, self->work },
                           error))
    return TRUE;
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

/* Only a still stays linked to its file. */
static gboolean
read_picture (Reader *self, const char *path, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_file (path, error);

  if (image == NULL)
    return FALSE;

  sl_picture_warn_of_remarks (self->warnings, path, image);
  if (add_image (self, image, path, 0, error))
    return TRUE;
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

static gboolean
read_file (Reader *self, const char *path, GError **error)
{
  SlMediaType type = sl_media_recognise (path);
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  gboolean is_read;

  if (type == SL_MEDIA_PICTURE)
    return read_picture (self, path, error);

  is_read = type == SL_MEDIA_VIDEO ? read_video (self, path, remarks, error)
                                   : read_animation (self, path, remarks, error);
  for (guint i = 0; i < remarks->len; i++)
    sl_picture_warn (self->warnings, path, remarks->pdata[i]);
  return is_read;
}

static const SlImage *
get_image (const GPtrArray *frames, guint position)
{
  return sl_frame_get_layer (frames->pdata[position], 0)->image;
}

static gboolean
have_size (const GPtrArray *frames, const SlScreen *screen)
{
  for (guint i = 0; i < frames->len; i++)
    if (sl_image_get_width (get_image (frames, i)) != screen->width ||
        sl_image_get_height (get_image (frames, i)) != screen->height)
      return FALSE;
  return TRUE;
}

static gboolean
need_inverting (const GPtrArray *frames, const SlScreen *screen)
{
  gboolean has_hidden_frame = FALSE;

  for (guint i = 0; i < frames->len; i++)
    {
      SlVisibility visibility = sl_image_get_visibility (get_image (frames, i), screen);

      if (visibility == SL_VISIBILITY_SHOWN)
        return FALSE;
      has_hidden_frame |= visibility == SL_VISIBILITY_HIDDEN;
    }
  return has_hidden_frame;
}

/* One setting serves all frames, or the animation would flicker. */
static void
fit_frames (GPtrArray *frames, const SlScreen *screen)
{
  SlLayer *model = sl_frame_get_layer (frames->pdata[frames->len / 2], 0);

  sl_layer_fit_picture (model, screen, frames->len > 1);
  model->is_inverted = need_inverting (frames, screen);
  for (guint i = 0; i < frames->len; i++)
    sl_layer_copy_options (sl_frame_get_layer (frames->pdata[i], 0), model);
}

static void
warn_of_size (const Reader *self, const char *path)
{
  const SlImage *image = get_image (self->frames, 0);
  const SlScreen *screen = self->options->screen;
  g_autofree char *remark = g_strdup_printf (_ ("The picture is %d×%d and the screen %d×%d, so it is put at "
                                                "the top left as it is. It can be fitted instead (--fit)"),
                                             sl_image_get_width (image), sl_image_get_height (image),
                                             screen->width, screen->height);

  sl_picture_warn (self->warnings, path, remark);
}

GPtrArray *
sl_clip_read (const char *const *paths, const SlClipOptions *options, GPtrArray *warnings, const SlWork *work,
              GError **error)
{
  g_autoptr (GPtrArray) frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  Reader reader = { options, warnings, work, frames };
  guint n_paths = g_strv_length ((GStrv) paths);
  gboolean is_other_size;

  for (guint i = 0; i < n_paths; i++)
    if (!sl_work_advance (work, i, n_paths, error) || !read_file (&reader, paths[i], error))
      return NULL;

  if (frames->len == 1)
    ((SlFrame *) frames->pdata[0])->duration_ms = 0;

  is_other_size = !have_size (frames, options->screen);
  if (options->fits || (is_other_size && frames->len > 1))
    fit_frames (frames, options->screen);
  else if (is_other_size)
    warn_of_size (&reader, paths[0]);
  sl_picture_warn_if_blank (warnings, paths[0], (SlFrame *const *) frames->pdata, frames->len,
                            options->screen);
  return g_steal_pointer (&frames);
}
