/* Has ffmpeg decode a video, and takes the frames from its output. */
#include "project/import/sl-video.h"

#include "project/import/sl-clip-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* Playlists and the like could make ffmpeg open other files. */
#define CONTAINERS "mov,matroska,avi,ogg,flv,mpeg,mpegts,asf,yuv4mpegpipe"
#define LONGEST_COMPLAINT 2000

/* @arguments come after the input, and end in NULL. */
static GSubprocess *
start_ffmpeg (const char *path, guint from_ms, const char *log_level, const char *const *arguments,
              GError **error)
{
  g_autofree char *program = g_find_program_in_path ("ffmpeg");
  g_autofree char *input = g_strconcat ("file:", path, NULL);
  g_autofree char *start = g_strdup_printf ("%ums", from_ms);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) argv = NULL;

  if (program == NULL)
    {
      g_set_error_literal (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_MISSING,
                           _ ("Importing a video needs ffmpeg. Install the package “ffmpeg” (on Debian: sudo "
                              "apt install ffmpeg)"));
      return NULL;
    }

  g_strv_builder_add_many (builder, program, "-nostdin", "-hide_banner", "-nostats", "-xerror", "-v",
                           log_level, "-protocol_whitelist", "file", "-format_whitelist", CONTAINERS, "-ss",
                           start, "-i", input, "-map", "0:v:0", NULL);
  g_strv_builder_addv (builder, (const char **) arguments);
  g_strv_builder_add_many (builder, "-f", "image2pipe", "-c:v", "ppm", "-pix_fmt", "rgb24", "-", NULL);
  argv = g_strv_builder_end (builder);
  return g_subprocess_newv ((const char *const *) argv,
                            G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, error);
}

/* NULL without an error at the end of the stream. */
static GdkPixbuf *
read_ppm (GDataInputStream *stream, GCancellable *cancellable, GError **error)
{
  g_autofree char *magic = g_data_input_stream_read_line (stream, NULL, cancellable, error);
  g_autofree char *size =
      magic != NULL ? g_data_input_stream_read_line (stream, NULL, cancellable, error) : NULL;
  g_autofree char *depth =
      size != NULL ? g_data_input_stream_read_line (stream, NULL, cancellable, error) : NULL;
  g_autofree guint8 *pixels = NULL;
  char *rest;
  gsize width;
  gsize height;
  gsize n_read;

  if (depth == NULL)
    return NULL;

  width = g_ascii_strtoull (size, &rest, 10);
  height = g_ascii_strtoull (rest, NULL, 10);
  if (width < 1 || height < 1 || width > SL_MAX_IMAGE_SIDE || height > SL_MAX_IMAGE_SIDE)
    {
      sl_project_fail (error, _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
      return NULL;
    }

  pixels = g_malloc (width * height * 3);
  if (!g_input_stream_read_all (G_INPUT_STREAM (stream), pixels, width * height * 3, &n_read, cancellable,
                                error) ||
      n_read < width * height * 3)
    return NULL;
  return gdk_pixbuf_new_from_data (g_steal_pointer (&pixels), GDK_COLORSPACE_RGB, FALSE, 8, (int) width,
                                   (int) height, (int) width * 3,
                                   (GdkPixbufDestroyNotify) G_CALLBACK (g_free), NULL);
}

static char *
dup_text (GBytes *bytes)
{
  return g_strstrip (g_utf8_make_valid (g_bytes_get_size (bytes) > 0 ? g_bytes_get_data (bytes, NULL) : "",
                                        (gssize) g_bytes_get_size (bytes)));
}

static gboolean
fail_with_log (const char *line, GError **error)
{
  const char *tag_end = *line == '[' ? strstr (line, "] ") : NULL;
  const char *cause = tag_end != NULL ? tag_end + 2
                      : g_str_has_prefix (line, "file:") && g_strrstr (line, ": ") != NULL
                          ? g_strrstr (line, ": ") + 2
                          : line;

  return sl_project_fail (error, _ ("ffmpeg cannot read it: %.*s"), (int) strcspn (cause, "\n"), cause);
}

static guint
parse_duration_ms (const char *log)
{
  const char *at = strstr (log, "Duration: ");
  char *rest = at != NULL ? (char *) at + strlen ("Duration:") : NULL;
  double seconds = 0;

  for (int field = 0; rest != NULL && field < 3 && *rest != '\0'; field++)
    seconds = seconds * 60 + g_ascii_strtod (rest + 1, &rest);
  return (guint) CLAMP (seconds * 1000, 0, G_MAXINT);
}

static SlImage *
decode_first_frame (GBytes *output, GError **error)
{
  g_autoptr (GInputStream) bytes = g_memory_input_stream_new_from_bytes (output);
  g_autoptr (GDataInputStream) stream = g_data_input_stream_new (bytes);
  GError *cause = NULL;
  g_autoptr (GdkPixbuf) pixbuf = read_ppm (stream, NULL, &cause);

  if (cause != NULL)
    g_propagate_error (error, cause);
  else if (pixbuf == NULL)
    sl_project_fail (error, _ ("The video has ended by then"));
  return pixbuf != NULL ? sl_image_new_from_pixbuf (pixbuf) : NULL;
}

SlImage *
sl_video_peek (const char *path, guint time_ms, guint *duration_ms, GCancellable *cancellable, GError **error)
{
  g_autoptr (GSubprocess) ffmpeg =
      start_ffmpeg (path, time_ms, "info", (const char *const[]){ "-frames:v", "1", NULL }, error);
  g_autoptr (GBytes) output = NULL;
  g_autoptr (GBytes) log_bytes = NULL;
  g_autofree char *log = NULL;

  if (ffmpeg == NULL)
    return NULL;
  if (!g_subprocess_communicate (ffmpeg, NULL, cancellable, &output, &log_bytes, error))
    {
      g_subprocess_force_exit (ffmpeg);
      return NULL;
    }

  log = dup_text (log_bytes);
  *duration_ms = parse_duration_ms (log);
  if (!g_subprocess_get_successful (ffmpeg))
    fail_with_log (strrchr (log, '\n') != NULL ? strrchr (log, '\n') + 1 : log, error);
  else
    return decode_first_frame (output, error);
  return NULL;
}

/* It is scaled to just cover the screen, with square pixels. */
static char *
make_filters (const SlClipReader *clip)
{
  const SlClipOptions *options = clip->options;
  GString *filters = g_string_new (NULL);
  char rate[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (filters, "fps=%s,",
                          g_ascii_formatd (rate, sizeof rate, "%.4f", sl_clip_reader_get_rate (clip)));
  if (options->crop.width > 0)
    g_string_append_printf (filters, "crop=%d:%d:%d:%d:exact=1,", options->crop.width, options->crop.height,
                            options->crop.x, options->crop.y);
  g_string_append_printf (filters,
                          "scale=w='round(min(max(%d,%d*dar),%d))':h='max(1,round(ow/dar))':flags=area",
                          options->screen->width, options->screen->height, SL_CLIP_MAX_SIDE);
  return g_string_free (filters, FALSE);
}

static gboolean
take_frames (SlClipReader *clip, GSubprocess *ffmpeg, guint span_ms, GError **error)
{
  g_autoptr (GDataInputStream) stream = g_data_input_stream_new (g_subprocess_get_stdout_pipe (ffmpeg));
  double frame_ms = 1000 / sl_clip_reader_get_rate (clip);

  for (guint n_taken = 1;; n_taken++)
    {
      GError *cause = NULL;
      g_autoptr (GdkPixbuf) pixbuf = read_ppm (stream, sl_work_get_cancellable (clip->work), &cause);

      if (cause != NULL)
        g_propagate_error (error, cause);
      if (pixbuf == NULL)
        return cause == NULL;
      if (!sl_clip_reader_add (clip, pixbuf, lround (frame_ms), error) ||
          !sl_work_advance (clip->work, n_taken * frame_ms, span_ms, error))
        return FALSE;
    }
}

static gboolean
check_exit (GSubprocess *ffmpeg, GCancellable *cancellable, GError **error)
{
  char log[LONGEST_COMPLAINT + 1] = "";
  g_autofree char *valid = NULL;

  if (!g_input_stream_read_all (g_subprocess_get_stderr_pipe (ffmpeg), log, LONGEST_COMPLAINT, NULL,
                                cancellable, error) ||
      !g_subprocess_wait (ffmpeg, cancellable, error))
    return FALSE;

  valid = g_utf8_make_valid (log, -1);
  return (g_subprocess_get_successful (ffmpeg) && *valid == '\0') || fail_with_log (valid, error);
}

gboolean
sl_clip_reader_read_video (SlClipReader *self, const char *path, GError **error)
{
  const SlClipOptions *options = self->options;
  GCancellable *cancellable = sl_work_get_cancellable (self->work);
  guint duration_ms = 0;
  g_autoptr (SlImage) first = sl_video_peek (path, options->from_ms, &duration_ms, cancellable, error);
  guint end_ms = options->to_ms > 0 ? options->to_ms : duration_ms;
  g_autofree char *span = g_strdup_printf ("%ums", options->to_ms - options->from_ms);
  g_autofree char *filters = make_filters (self);
  g_autoptr (GSubprocess) ffmpeg = NULL;
  guint n_before = self->frames->len;

  if (first == NULL)
    return FALSE;
  if (options->crop.width > 0 &&
      !sl_rect_encloses ((SlRect){ 0, 0, sl_image_get_width (first), sl_image_get_height (first) },
                         options->crop))
    return sl_project_fail (error, _ ("The crop does not lie within the video, which is %d×%d"),
                            sl_image_get_width (first), sl_image_get_height (first));

  ffmpeg = start_ffmpeg (
      path, options->from_ms, "error",
      (const char *const[]){ "-vf", filters, options->to_ms > 0 ? "-t" : NULL, span, NULL }, error);
  if (ffmpeg == NULL)
    return FALSE;
  if (!take_frames (self, ffmpeg, end_ms - MIN (options->from_ms, end_ms), error) ||
      !check_exit (ffmpeg, cancellable, error))
    {
      g_subprocess_force_exit (ffmpeg);
      return FALSE;
    }
  return self->frames->len > n_before ||
         sl_project_fail (error, _ ("That part of the video is shorter than one frame"));
}
