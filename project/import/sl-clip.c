/* Makes frames from files. */
#include "project/import/sl-clip.h"

#include "project/file/sl-file.h"
#include "project/import/sl-clip-private.h"
#include "project/render/sl-fitting.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define HEAD_SIZE 192

static gboolean
has_mark (const guint8 *head, gsize offset, const char *mark, gsize size)
{
  return memcmp (head + offset, mark, size) == 0;
}

SlMediaType
sl_media_recognise (const char *path)
{
  static const struct
  {
    gsize offset;
    const char *mark;
  } video_marks[] = {
    { 4, "ftyp" },
    { 4, "moov" },
    { 4, "mdat" },
    { 4, "wide" },
    { 0, "\x1A\x45\xDF\xA3" },
    { 8, "AVI " },
    { 0, "OggS" },
    { 0, "FLV\x01" },
    { 0, "\x00\x00\x01\xBA" },
    { 0, "\x30\x26\xB2\x75" },
    { 0, "YUV4" },
  };
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInputStream) stream =
      g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_file_read (file, NULL, NULL) : NULL;
  guint8 head[HEAD_SIZE] = { 0 };
  if (stream != NULL)
    g_input_stream_read_all (G_INPUT_STREAM (stream), head, sizeof head, NULL, NULL, NULL);

  if (has_mark (head, 0, "GIF8", 4))
    return SL_MEDIA_GIF;
  if (has_mark (head, 0, "BM", 2))
    return SL_MEDIA_PICTURE;
  for (guint i = 0; i < G_N_ELEMENTS (video_marks); i++)
    if (has_mark (head, video_marks[i].offset, video_marks[i].mark, 4))
      return SL_MEDIA_VIDEO;
  /* An MPEG transport stream starts each packet of 188 bytes alike. */
  return head[0] == 'G' && head[188] == 'G' ? SL_MEDIA_VIDEO : SL_MEDIA_PICTURE;
}

double
sl_clip_reader_get_rate (const SlClipReader *self)
{
  return self->options->frames_per_second > 0 ? self->options->frames_per_second : SL_DEFAULT_FPS;
}

static gboolean
add_image (SlClipReader *self, SlImage *image, const char *path, guint duration_ms, GError **error)
{
  SlFrame *frame = sl_frame_new (duration_ms);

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

gboolean
sl_clip_reader_add (SlClipReader *self, GdkPixbuf *pixbuf, guint duration_ms, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_pixbuf (pixbuf);

  return add_image (self, image, NULL, duration_ms, error);
}

static gboolean
read_picture (SlClipReader *self, GBytes *file, const char *path, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_bytes (file, error);

  return image != NULL &&
         add_image (self, image, path, lround (1000 / sl_clip_reader_get_rate (self)), error);
}

static gboolean
read_gif (SlClipReader *self, GBytes *file, const char *path, GError **error)
{
  guint n_before = self->frames->len;

  if (!sl_clip_reader_read_gif (self, file, error))
    return FALSE;
  if (self->frames->len > n_before + 1)
    return TRUE;

  /* A still GIF is a picture like any other, and stays linked to its file. */
  g_ptr_array_set_size (self->frames, (int) n_before);
  return read_picture (self, file, path, error);
}

static gboolean
read_file (SlClipReader *self, const char *path, GError **error)
{
  SlMediaType type = sl_media_recognise (path);
  g_autoptr (GBytes) file = type != SL_MEDIA_VIDEO ? sl_file_read (path, error) : NULL;

  if (type != SL_MEDIA_VIDEO && file == NULL)
    return FALSE;

  if (type == SL_MEDIA_VIDEO ? sl_clip_reader_read_video (self, path, error)
      : type == SL_MEDIA_GIF ? read_gif (self, file, path, error)
                             : read_picture (self, file, path, error))
    return TRUE;
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

/* One setting serves all frames, or the animation would flicker. */
static void
fit_frames (GPtrArray *frames, const SlClipOptions *options)
{
  SlLayer *model = sl_frame_get_layer (frames->pdata[frames->len / 2], 0);
  gboolean fits = options->fits;

  for (guint i = 0; frames->len > 1 && i < frames->len; i++)
    {
      const SlImage *image = sl_frame_get_layer (frames->pdata[i], 0)->image;

      fits |= sl_image_get_width (image) != options->screen->width ||
              sl_image_get_height (image) != options->screen->height;
    }
  if (fits)
    sl_layer_fit_picture (model, options->screen, frames->len > 1);
  for (guint i = 0; i < frames->len; i++)
    sl_layer_copy_options (sl_frame_get_layer (frames->pdata[i], 0), model);
}

GPtrArray *
sl_clip_read (const char *const *paths, const SlClipOptions *options, const SlWork *work, GError **error)
{
  g_autoptr (GPtrArray) frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  SlClipReader reader = { options, work, frames };
  guint n_paths = g_strv_length ((GStrv) paths);

  for (guint i = 0; i < n_paths; i++)
    if (!sl_work_advance (work, i, n_paths, error) || !read_file (&reader, paths[i], error))
      return NULL;

  if (frames->len == 1)
    ((SlFrame *) frames->pdata[0])->duration_ms = 0;
  fit_frames (frames, options);
  return g_steal_pointer (&frames);
}

/* Numbers are padded to one length, so that they sort as text does, whatever the locale. */
static char *
make_sort_key (const char *path)
{
  g_autofree char *folded = g_ascii_strdown (path, -1);
  GString *key = g_string_new (NULL);

  for (const char *at = folded; *at != '\0';)
    {
      int n_digits = (int) strspn (at, "0123456789");

      for (int i = n_digits; i > 0 && i < 20; i++)
        g_string_append_c (key, '0');
      g_string_append_len (key, at, MAX (n_digits, 1));
      at += MAX (n_digits, 1);
    }
  return g_string_free (key, FALSE);
}

static int
compare_numbered (gconstpointer a, gconstpointer b)
{
  g_autofree char *first = make_sort_key (*(const char *const *) a);
  g_autofree char *second = make_sort_key (*(const char *const *) b);

  return strcmp (first, second);
}

void
sl_clip_sort_sequence (GPtrArray *paths)
{
  g_ptr_array_sort (paths, compare_numbered);
}
