/* Takes frames from a video. A seek may land after the key frame that a moment needs, so decoding starts
 * earlier, and earlier again until it has been seen to start early enough. */
#include "project/decode/sl-video.h"

#include "project/decode/sl-ffmpeg.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <math.h>

#define FIRST_RUN_UP_MS 4000
#define RUN_UP_GROWTH 6
/* The frames just after the first may refer to some before it. */
#define KEY_FRAMES_NEEDED 2
/* A moment is found to the millisecond. */
#define PEEKING_RATE 1000
/* The length that a file states is often that of its sound, which runs on a little. */
#define END_SLACK_S 0.5

typedef struct
{
  GdkPixbuf *frame;
  guint duration_ms;
  guint run_up_ms;
  gboolean is_sure;
} Peek;

static void
clear_peek (Peek *self)
{
  g_clear_object (&self->frame);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Peek, clear_peek)

static gboolean
try_peek (Peek *self, const char *path, guint time_ms, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlFfmpeg) ffmpeg =
      sl_ffmpeg_start (&(SlFfmpegJob){ path, time_ms, self->run_up_ms, PEEKING_RATE, 1 }, error);
  const SlFfmpegReport *report;

  clear_peek (self);
  if (ffmpeg == NULL || !sl_ffmpeg_read_frame (ffmpeg, &self->frame, cancellable, error))
    return FALSE;
  report = sl_ffmpeg_finish (ffmpeg, cancellable, error);
  if (report == NULL)
    return FALSE;

  self->duration_ms = report->duration_ms;
  self->is_sure = self->run_up_ms == time_ms || report->n_early_key_frames >= KEY_FRAMES_NEEDED;
  if (self->frame != NULL)
    return TRUE;
  if (self->is_sure && report->complaint != NULL)
    return sl_ffmpeg_fail (report->complaint, error);
  if (self->is_sure || (report->duration_ms > 0 && time_ms >= report->duration_ms))
    return sl_project_fail (error, _ ("The video has ended by then"));
  return TRUE;
}

static gboolean
peek (Peek *self, const char *path, guint time_ms, GCancellable *cancellable, GError **error)
{
  for (guint64 run_up_ms = FIRST_RUN_UP_MS; !self->is_sure; run_up_ms *= RUN_UP_GROWTH)
    {
      self->run_up_ms = MIN (run_up_ms, time_ms);
      if (!try_peek (self, path, time_ms, cancellable, error))
        return FALSE;
    }
  return TRUE;
}

GdkPixbuf *
sl_video_peek (const char *path, guint time_ms, guint *duration_ms, GCancellable *cancellable, GError **error)
{
  g_auto (Peek) found = { NULL };

  if (!peek (&found, path, time_ms, cancellable, error))
    return NULL;

  *duration_ms = found.duration_ms;
  return g_steal_pointer (&found.frame);
}

static gboolean
check_crop (const SlVideoPart *part, const GdkPixbuf *frame, GError **error)
{
  int width = gdk_pixbuf_get_width (frame);
  int height = gdk_pixbuf_get_height (frame);

  if (part->crop.x + part->crop.width <= width && part->crop.y + part->crop.height <= height)
    return TRUE;
  return sl_project_fail (error, _ ("The crop does not lie within the video, which is %d×%d"), width, height);
}

static char *
make_filters (const SlVideoPart *part)
{
  GString *filters = g_string_new (NULL);

  if (part->crop.width > 0)
    g_string_append_printf (filters, "crop=%d:%d:%d:%d:exact=1,", part->crop.width, part->crop.height,
                            part->crop.x, part->crop.y);
  g_string_append_printf (filters,
                          "scale=w='round(min(max(%d,%d*dar),%d))':h='max(1,round(ow/dar))':flags=area",
                          part->width, part->height, part->max_width);
  return g_string_free (filters, FALSE);
}

static gboolean
take_frames (SlFfmpeg *ffmpeg, const SlFrameSink *sink, double n_expected, guint *n_taken, GError **error)
{
  for (;; (*n_taken)++)
    {
      g_autoptr (GdkPixbuf) frame = NULL;

      if (!sl_ffmpeg_read_frame (ffmpeg, &frame, sl_work_get_cancellable (sink->work), error))
        return FALSE;
      if (frame == NULL)
        return TRUE;
      if (!sink->take (frame, 0, sink->user_data, error) ||
          !sl_work_advance (sink->work, *n_taken + 1, n_expected, error))
        return FALSE;
    }
}

static gboolean
fail_too_short (GError **error)
{
  return sl_project_fail (error, _ ("That part of the video is shorter than one frame"));
}

static gboolean
run (const SlFfmpegJob *job, double n_expected, const SlFrameSink *sink, GError **error)
{
  g_autoptr (SlFfmpeg) ffmpeg = sl_ffmpeg_start (job, error);
  const SlFfmpegReport *report;
  guint n_taken = 0;

  if (ffmpeg == NULL || !take_frames (ffmpeg, sink, n_expected, &n_taken, error))
    return FALSE;
  report = sl_ffmpeg_finish (ffmpeg, sl_work_get_cancellable (sink->work), error);
  if (report == NULL)
    return FALSE;
  if (report->complaint != NULL && !report->complains_of_start)
    return sl_ffmpeg_fail (report->complaint, error);
  if (n_taken == 0)
    return fail_too_short (error);

  if (report->complaint != NULL)
    g_ptr_array_add (
        sink->remarks,
        g_strdup_printf (_ ("Its start is damaged or cut off, so the first frames may be wrong (ffmpeg: %s)"),
                         report->complaint));
  if (n_taken + END_SLACK_S * job->frames_per_second + 1 < job->n_frames)
    g_ptr_array_add (sink->remarks,
                     g_strdup_printf (_ ("The video ends sooner than was asked, at %.1f s"),
                                      job->from_ms / 1000.0 + n_taken / job->frames_per_second));
  return TRUE;
}

gboolean
sl_video_read (const char *path, const SlVideoPart *part, const SlFrameSink *sink, GError **error)
{
  g_auto (Peek) first = { NULL };
  g_autofree char *filters = make_filters (part);
  SlFfmpegJob job = { path, part->from_ms, .frames_per_second = part->frames_per_second, .filters = filters };
  double n_expected;
  guint end_ms;

  if (!peek (&first, path, part->from_ms, sl_work_get_cancellable (sink->work), error) ||
      !check_crop (part, first.frame, error))
    return FALSE;

  end_ms = MAX (part->to_ms > 0 ? part->to_ms : first.duration_ms, part->from_ms);
  n_expected = (end_ms - part->from_ms) * part->frames_per_second / 1000;
  job.run_up_ms = first.run_up_ms;
  job.n_frames = part->to_ms > 0 ? lround (n_expected) : 0;
  if (part->to_ms > 0 && job.n_frames == 0)
    return fail_too_short (error);
  return run (&job, n_expected, sink, error);
}
