/* One run of ffmpeg: its frames come from its output, while a thread follows its log. */
#include "project/decode/sl-ffmpeg.h"

#include "project/decode/sl-pixbuf.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* Playlists and the like could make ffmpeg open other files. */
#define CONTAINERS "mov,matroska,avi,ogg,flv,mpeg,mpegts,mpegvideo,mxf,asf,yuv4mpegpipe"
/* The decoder works ahead of the frames that it hands on, but by less than this. */
#define DECODER_LEAD_S 1

struct _SlFfmpeg
{
  GSubprocess *process;
  GDataInputStream *output;
  GThread *listener;

  /* The listener's, until it is joined. */
  double run_up_s;
  gboolean has_frames;
  char *last_error;
  SlFfmpegReport report;
};

gboolean
sl_ffmpeg_fail (const char *complaint, GError **error)
{
  return sl_project_fail (error, _ ("ffmpeg cannot read it: %s"), complaint);
}

/* What follows @label in @line, or NULL. */
static const char *
find_value (const char *line, const char *label)
{
  const char *at = strstr (line, label);

  return at != NULL ? at + strlen (label) : NULL;
}

static guint
parse_duration_ms (const char *text)
{
  g_auto (GStrv) fields = g_strsplit (text, ":", 3);
  double seconds = 0;

  for (guint i = 0; fields[i] != NULL; i++)
    seconds = seconds * 60 + g_ascii_strtod (fields[i], NULL);
  return (guint) CLAMP (seconds * 1000, 0, G_MAXINT);
}

/* A decoder complains of what it lacks when it starts amid a stream. That is over by its second key frame. */
static void
note_frame (SlFfmpeg *self, double time_s, gboolean is_key)
{
  self->has_frames = TRUE;
  if (!is_key || time_s > self->run_up_s - DECODER_LEAD_S)
    return;

  self->report.n_early_key_frames++;
  if (self->report.n_early_key_frames > 1)
    g_clear_pointer (&self->report.complaint, g_free);
}

static void
note_error (SlFfmpeg *self, const char *text)
{
  const char *cause = g_str_has_prefix (text, "file:") ? g_strrstr (text, ": ") : NULL;

  g_free (self->last_error);
  self->last_error = g_strstrip (g_utf8_make_valid (cause != NULL ? cause + 1 : text, -1));
  /* Damage further on counts for more than a ragged start. */
  if (self->report.complaint != NULL && (!self->report.complains_of_start || !self->has_frames))
    return;

  g_free (self->report.complaint);
  self->report.complaint = g_strdup (self->last_error);
  self->report.complains_of_start = !self->has_frames;
}

static void
note_line (SlFfmpeg *self, const char *line)
{
  const char *duration = find_value (line, "[info]   Duration: ");
  const char *time = g_str_has_prefix (line, "[Parsed_showinfo") ? find_value (line, " pts_time:") : NULL;
  const char *error = find_value (line, "[error] ");

  if (error == NULL)
    error = find_value (line, "[fatal] ");

  if (duration != NULL)
    self->report.duration_ms = parse_duration_ms (duration);
  else if (time != NULL)
    note_frame (self, g_ascii_strtod (time, NULL), strstr (line, " iskey:1") != NULL);
  else if (error != NULL && strstr (line, "[info] ") == NULL)
    note_error (self, error);
}

static gpointer
listen_to_log (gpointer data)
{
  SlFfmpeg *self = data;
  g_autoptr (GDataInputStream) log = g_data_input_stream_new (g_subprocess_get_stderr_pipe (self->process));

  for (;;)
    {
      g_autofree char *line = g_data_input_stream_read_line (log, NULL, NULL, NULL);

      if (line == NULL)
        return NULL;
      note_line (self, line);
    }
}

/* The rate's filter also drops the run-up, but for the frame that is on show when it ends. */
static char *
make_filters (const SlFfmpegJob *job)
{
  char rate[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (rate, sizeof rate, "%.4f", job->frames_per_second);
  return g_strdup_printf (
      "showinfo=checksum=0,settb=AVTB,setpts=PTS-%u000,fps=%s:start_time=0,%s,format=rgb24|rgba",
      job->run_up_ms, rate, job->filters != NULL ? job->filters : "null");
}

static GStrv
make_arguments (const char *program, const SlFfmpegJob *job)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autofree char *input = g_strconcat ("file:", job->path, NULL);
  g_autofree char *start = g_strdup_printf ("%ums", job->from_ms - job->run_up_ms);
  g_autofree char *n_frames = g_strdup_printf ("%u", job->n_frames);
  g_autofree char *filters = make_filters (job);

  g_strv_builder_add_many (builder, program, "-nostdin", "-hide_banner", "-nostats", "-v",
                           "repeat+level+info", "-protocol_whitelist", "file", "-format_whitelist",
                           CONTAINERS, NULL);
  if (job->from_ms > job->run_up_ms)
    g_strv_builder_add_many (builder, "-noaccurate_seek", "-ss", start, NULL);
  /* The capital passes over cover art. */
  g_strv_builder_add_many (builder, "-i", input, "-map", "0:V:0", "-vf", filters, NULL);
  if (job->n_frames > 0)
    g_strv_builder_add_many (builder, "-frames:v", n_frames, NULL);
  g_strv_builder_add_many (builder, "-f", "image2pipe", "-c:v", "pam", "-", NULL);
  return g_strv_builder_end (builder);
}

SlFfmpeg *
sl_ffmpeg_start (const SlFfmpegJob *job, GError **error)
{
  g_autofree char *program = g_find_program_in_path ("ffmpeg");
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_auto (GStrv) arguments = NULL;
  GSubprocess *process;
  SlFfmpeg *self;

  if (program == NULL)
    {
      g_set_error_literal (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_MISSING,
                           _ ("Importing a video needs ffmpeg. Install the package “ffmpeg” (on Debian: sudo "
                              "apt install ffmpeg)"));
      return NULL;
    }

  arguments = make_arguments (program, job);
  g_subprocess_launcher_setenv (launcher, "AV_LOG_FORCE_NOCOLOR", "1", TRUE);
  process = g_subprocess_launcher_spawnv (launcher, (const char *const *) arguments, error);
  if (process == NULL)
    return NULL;

  self = g_new0 (SlFfmpeg, 1);
  self->process = process;
  self->output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (process));
  self->run_up_s = job->run_up_ms / 1000.0;
  self->listener = g_thread_new ("ffmpeg-log", listen_to_log, self);
  return self;
}

typedef struct
{
  guint64 width;
  guint64 height;
  guint64 depth;
  gboolean is_whole;
} PamHeader;

static void
read_field (const char *line, const char *name, guint64 *value)
{
  if (g_str_has_prefix (line, name))
    *value = g_ascii_strtoull (line + strlen (name), NULL, 10);
}

static gboolean
read_header (SlFfmpeg *self, PamHeader *header, GCancellable *cancellable, GError **error)
{
  while (!header->is_whole)
    {
      GError *cause = NULL;
      g_autofree char *line = g_data_input_stream_read_line (self->output, NULL, cancellable, &cause);

      if (cause != NULL)
        g_propagate_error (error, cause);
      if (line == NULL)
        return cause == NULL;

      read_field (line, "WIDTH ", &header->width);
      read_field (line, "HEIGHT ", &header->height);
      read_field (line, "DEPTH ", &header->depth);
      header->is_whole = g_str_equal (line, "ENDHDR");
    }
  return TRUE;
}

gboolean
sl_ffmpeg_read_frame (SlFfmpeg *self, GdkPixbuf **frame, GCancellable *cancellable, GError **error)
{
  PamHeader header = { 0 };
  g_autofree guint8 *samples = NULL;
  gsize size;
  gsize n_read;

  *frame = NULL;
  if (!read_header (self, &header, cancellable, error) ||
      !sl_pixbuf_check_size (header.width, header.height, SL_OVERSIZE_REFUSE, error))
    return FALSE;
  if (!header.is_whole)
    return TRUE;
  if (header.width == 0 || header.height == 0 || (header.depth != 3 && header.depth != 4))
    return sl_picture_fail (error, _ ("it has no pixels"));

  size = header.width * header.height * header.depth;
  samples = g_malloc (size);
  if (!g_input_stream_read_all (G_INPUT_STREAM (self->output), samples, size, &n_read, cancellable, error))
    return FALSE;
  if (n_read == size)
    *frame = gdk_pixbuf_new_from_data (g_steal_pointer (&samples), GDK_COLORSPACE_RGB, header.depth == 4, 8,
                                       (int) header.width, (int) header.height,
                                       (int) (header.width * header.depth),
                                       (GdkPixbufDestroyNotify) G_CALLBACK (g_free), NULL);
  return TRUE;
}

const SlFfmpegReport *
sl_ffmpeg_finish (SlFfmpeg *self, GCancellable *cancellable, GError **error)
{
  if (!g_subprocess_wait (self->process, cancellable, error))
    return NULL;

  g_thread_join (g_steal_pointer (&self->listener));
  if (g_subprocess_get_successful (self->process))
    return &self->report;

  if (self->last_error != NULL && strstr (self->last_error, "matches no streams") != NULL)
    sl_project_fail (error, _ ("It holds no video"));
  else
    sl_ffmpeg_fail (self->report.complaint != NULL ? self->report.complaint : _ ("it is damaged"), error);
  return NULL;
}

void
sl_ffmpeg_free (SlFfmpeg *self)
{
  g_subprocess_force_exit (self->process);
  if (self->listener != NULL)
    g_thread_join (self->listener);

  g_object_unref (self->output);
  g_object_unref (self->process);
  g_free (self->last_error);
  g_free (self->report.complaint);
  g_free (self);
}
