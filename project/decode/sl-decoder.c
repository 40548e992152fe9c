/* Hands a picture file to the decoder of its format, and that decoder's frames to the caller. */
#include "project/decode/sl-decoder-private.h"

#include "project/decode/sl-format.h"
#include "project/file/sl-file.h"

#include <glib/gi18n.h>

/* What can be played through in a few seconds. */
#define MAX_PLAYED_PIXELS 1000000000

typedef guint (*FrameCounter) (GBytes *file);

void
sl_decoder_remark (SlDecoder *self, const char *format, ...)
{
  g_autofree char *remark = NULL;
  va_list arguments;

  va_start (arguments, format);
  remark = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (!g_ptr_array_find_with_equal_func (self->sink->remarks, remark, g_str_equal, NULL))
    g_ptr_array_add (self->sink->remarks, g_steal_pointer (&remark));
}

gboolean
sl_decoder_wants_more (const SlDecoder *self)
{
  return self->n_frames == 0 || !self->wants_one_frame;
}

gboolean
sl_decoder_emit (SlDecoder *self, GdkPixbuf *frame, guint duration_ms, GError **error)
{
  int width = gdk_pixbuf_get_width (frame);
  int height = gdk_pixbuf_get_height (frame);
  int factor = sl_pixbuf_choose_reduction (width, height);
  g_autoptr (GdkPixbuf) reduced = factor > 1 ? sl_pixbuf_reduce (frame, factor) : g_object_ref (frame);
  g_autoptr (GdkPixbuf) upright = sl_orientation_apply (self->orientation, reduced);

  self->n_frames++;
  self->n_pixels += (guint64) width * height;
  if (self->n_pixels > MAX_PLAYED_PIXELS)
    return sl_project_fail (error,
                            _ ("Its frames are over the limit of a billion pixels in all. Make it smaller"));
  return self->sink->take (upright, duration_ms, self->sink->user_data, error);
}

gboolean
sl_decoder_emit_loaded (SlDecoder *self, GBytes *file, const char *loader_name, GError **error)
{
  g_autoptr (GdkPixbuf) pixbuf = sl_pixbuf_load (file, loader_name, SL_OVERSIZE_REDUCE, error);

  return pixbuf != NULL && sl_decoder_emit (self, pixbuf, 0, error);
}

static gboolean
read_plain (SlDecoder *self, const char *loader_name, GError **error)
{
  self->is_plain = TRUE;
  return sl_decoder_emit_loaded (self, self->file, loader_name, error);
}

/* The system may have a loader for it. */
static gboolean
read_other (SlDecoder *self, GError **error)
{
  const char *name = sl_format_name_other (self->file);
  g_autofree char *folded_path = g_ascii_strdown (self->path, -1);

  if (self->size == 0)
    return sl_picture_fail (error, _ ("the file is empty"));
  /* A TGA file starts with no mark. */
  if (name == NULL)
    return read_plain (self, g_str_has_suffix (folded_path, ".tga") ? "tga" : NULL, error);
  if (read_plain (self, NULL, NULL))
    return TRUE;
  return sl_project_fail (error, _ ("It is in the %s format, which cannot be read. Save it as a PNG"), name);
}

static gboolean
read_frames (SlDecoder *self, GError **error)
{
  self->data = g_bytes_get_data (self->file, &self->size);

  switch (sl_format_recognise (self->file))
    {
    case SL_FORMAT_BMP:
      return sl_decoder_read_bmp (self, error);
    case SL_FORMAT_GIF:
      return sl_decoder_read_gif (self, error);
    case SL_FORMAT_ICON:
      return sl_decoder_read_icon (self, error);
    case SL_FORMAT_JPEG:
      return read_plain (self, "jpeg", error);
    case SL_FORMAT_PNG:
      return sl_decoder_read_png (self, error);
    case SL_FORMAT_PNM:
      return read_plain (self, "pnm", error);
    case SL_FORMAT_SVG:
      return sl_decoder_read_svg (self, error);
    case SL_FORMAT_TIFF:
      return sl_decoder_read_tiff (self, error);
    case SL_FORMAT_VIDEO:
      return sl_picture_fail (error, _ ("it is a video"));
    case SL_FORMAT_WEBP:
      return sl_decoder_read_webp (self, error);
    case SL_FORMAT_XBM:
      return read_plain (self, "xbm", error);
    case SL_FORMAT_XPM:
      return read_plain (self, "xpm", error);
    case SL_FORMAT_OTHER:
    default:
      return read_other (self, error);
    }
}

/* NULL for a format that holds one picture. */
static FrameCounter
get_frame_counter (SlFormat format)
{
  switch (format)
    {
    case SL_FORMAT_GIF:
      return sl_gif_count_frames;
    case SL_FORMAT_PNG:
      return sl_png_count_frames;
    case SL_FORMAT_TIFF:
      return sl_tiff_count_pages;
    case SL_FORMAT_WEBP:
      return sl_webp_count_frames;
    default:
      return NULL;
    }
}

gboolean
sl_decode_is_animation (const char *path)
{
  FrameCounter count_frames = get_frame_counter (sl_format_recognise_file (path));
  g_autoptr (GBytes) file = count_frames != NULL ? sl_file_read (path, NULL) : NULL;

  return file != NULL && count_frames (file) > 1;
}

gboolean
sl_decode_animation (GBytes *file, const char *path, const SlFrameSink *sink, GError **error)
{
  return read_frames (&(SlDecoder){ .file = file, .path = path, .sink = sink }, error);
}

static gboolean
take_still (GdkPixbuf *frame, guint duration_ms, gpointer user_data, GError **error)
{
  SlStill *still = user_data;

  g_set_object (&still->pixbuf, frame);
  return TRUE;
}

gboolean
sl_decode_still (GBytes *file, const char *path, SlStill *still, GError **error)
{
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  SlFrameSink sink = { take_still, still, remarks };
  SlDecoder self = { .file = file, .path = path, .sink = &sink, .wants_one_frame = TRUE };
  FrameCounter count_frames = get_frame_counter (sl_format_recognise (file));
  guint n_frames = count_frames != NULL ? count_frames (file) : 1;

  if (!read_frames (&self, error))
    return FALSE;

  if (n_frames > 1)
    sl_decoder_remark (&self,
                       ngettext ("Only the first of its %u frame is taken",
                                 "Only the first of its %u frames is taken", n_frames),
                       n_frames);
  still->remarks = remarks->len > 0 ? g_strdupv ((GStrv) remarks->pdata) : NULL;
  still->is_plain = self.is_plain;
  return TRUE;
}

void
sl_still_clear (SlStill *self)
{
  g_clear_object (&self->pixbuf);
  g_clear_pointer (&self->remarks, g_strfreev);
}
