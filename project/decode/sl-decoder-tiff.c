/* The pages of a TIFF, through libtiff. gdk-pixbuf's loader reads only the first, and darkens its edges. */
#include "project/decode/sl-decoder-private.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <tiffio.h>

/* What TIFFRGBAImageBegin() may write. */
#define REASON_SIZE 1024

typedef struct
{
  GBytes *file;
  toff_t position;
  TIFF *tiff;
  /* The first error of libtiff. */
  char *complaint;
} Reader;

static void
clear_reader (Reader *self)
{
  g_clear_pointer (&self->tiff, TIFFClose);
  g_free (self->complaint);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, clear_reader)

static toff_t
on_size (thandle_t handle)
{
  const Reader *self = handle;

  return g_bytes_get_size (self->file);
}

static tmsize_t
on_read (thandle_t handle, void *buffer, tmsize_t wanted)
{
  Reader *self = handle;
  const guint8 *data = g_bytes_get_data (self->file, NULL);
  toff_t start = MIN (self->position, on_size (self));
  toff_t size = MIN ((toff_t) wanted, on_size (self) - start);

  memcpy (buffer, data + start, size);
  self->position += size;
  return (tmsize_t) size;
}

static tmsize_t
on_write (thandle_t handle, void *buffer, tmsize_t size)
{
  return -1;
}

static toff_t
on_seek (thandle_t handle, toff_t offset, int whence)
{
  Reader *self = handle;

  if (whence != SEEK_SET)
    offset += whence == SEEK_CUR ? self->position : on_size (self);
  self->position = offset;
  return offset;
}

static int
on_close (thandle_t handle)
{
  return 0;
}

G_GNUC_PRINTF (4, 0)
static int
on_error (TIFF *tiff, void *user_data, const char *module, const char *format, va_list arguments)
{
  Reader *self = user_data;

  if (self->complaint == NULL)
    self->complaint = g_strdup_vprintf (format, arguments);
  return TRUE;
}

/* Warnings are about tags that libtiff does not know. */
static int
on_warning (TIFF *tiff, void *user_data, const char *module, const char *format, va_list arguments)
{
  return TRUE;
}

static gboolean
open_tiff (Reader *self)
{
  TIFFOpenOptions *options = TIFFOpenOptionsAlloc ();

  TIFFOpenOptionsSetErrorHandlerExtR (options, on_error, self);
  TIFFOpenOptionsSetWarningHandlerExtR (options, on_warning, NULL);
  self->tiff = TIFFClientOpenExt ("TIFF", "rm", self, on_read, on_write, on_seek, on_close, on_size, NULL,
                                  NULL, options);
  TIFFOpenOptionsFree (options);
  return self->tiff != NULL;
}

static gboolean
fail (const char *complaint, GError **error)
{
  g_autofree char *cause = g_utf8_make_valid (complaint != NULL ? complaint : _ ("it is damaged"), -1);

  return sl_picture_fail (error, cause);
}

static gboolean
is_page (TIFF *tiff)
{
  guint32 type = 0;

  TIFFGetField (tiff, TIFFTAG_SUBFILETYPE, &type);
  return (type & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0;
}

/* Past any thumbnails. */
static gboolean
turn_page (Reader *self)
{
  g_clear_pointer (&self->complaint, g_free);
  while (TIFFReadDirectory (self->tiff))
    if (is_page (self->tiff))
      return TRUE;
  return FALSE;
}

guint
sl_tiff_count_pages (GBytes *file)
{
  g_auto (Reader) self = { file };
  guint n_pages = 1;

  if (!open_tiff (&self))
    return 0;

  while (turn_page (&self))
    n_pages++;
  return n_pages;
}

/* libtiff packs a pixel into a number, with its colours multiplied by its alpha. It omits to multiply greys.
 */
static void
unpack (GdkPixbuf *pixbuf, gboolean is_multiplied)
{
  guint8 *sample = gdk_pixbuf_get_pixels (pixbuf);
  const guint8 *end = sample + gdk_pixbuf_get_byte_length (pixbuf);

  for (; sample < end; sample += 4)
    {
      guint32 pixel;

      memcpy (&pixel, sample, sizeof pixel);
      pixel = GUINT32_TO_LE (pixel);
      memcpy (sample, &pixel, sizeof pixel);
      for (int i = 0; is_multiplied && i < 3 && sample[3] > 0 && sample[3] < 0xFF; i++)
        sample[i] = MIN ((sample[i] * 0xFF + sample[3] / 2) / sample[3], 0xFF);
    }
}

static GdkPixbuf *
read_pixels (const Reader *self, TIFFRGBAImage *image, GError **error)
{
  g_autoptr (GdkPixbuf) pixbuf = sl_pixbuf_new_clear (image->width, image->height, SL_OVERSIZE_REDUCE, error);
  gboolean is_grey =
      image->photometric == PHOTOMETRIC_MINISBLACK || image->photometric == PHOTOMETRIC_MINISWHITE;

  if (pixbuf == NULL)
    return NULL;

  /* As it is stored, since libtiff can flip a picture but not turn it. */
  image->req_orientation = image->orientation;
  if (!TIFFRGBAImageGet (image, (guint32 *) gdk_pixbuf_get_pixels (pixbuf), image->width, image->height) ||
      self->complaint != NULL)
    {
      fail (self->complaint, error);
      return NULL;
    }

  unpack (pixbuf, !is_grey || !image->isContig || image->alpha != EXTRASAMPLE_UNASSALPHA);
  return g_steal_pointer (&pixbuf);
}

static gboolean
loses_alpha (const TIFFRGBAImage *image)
{
  if (image->alpha == 0 || image->photometric == PHOTOMETRIC_RGB)
    return FALSE;
  return image->photometric != PHOTOMETRIC_MINISBLACK || image->bitspersample != 8;
}

static gboolean
read_page (Reader *self, SlDecoder *decoder, GError **error)
{
  char reason[REASON_SIZE] = "";
  g_autoptr (GdkPixbuf) pixbuf = NULL;
  TIFFRGBAImage image;

  /* An error in a tag that the pixels do not need is no matter. */
  g_clear_pointer (&self->complaint, g_free);
  if (!TIFFRGBAImageBegin (&image, self->tiff, TRUE, reason))
    return fail (reason, error);

  if (loses_alpha (&image))
    sl_decoder_remark (decoder, _ ("Its transparency is ignored. Save it as a PNG to keep that"));
  decoder->orientation = image.orientation;
  pixbuf = read_pixels (self, &image, error);
  TIFFRGBAImageEnd (&image);
  return pixbuf != NULL && sl_decoder_emit (decoder, pixbuf, 0, error);
}

gboolean
sl_decoder_read_tiff (SlDecoder *self, GError **error)
{
  g_auto (Reader) reader = { self->file };

  if (!open_tiff (&reader))
    return fail (reader.complaint, error);
  if (!is_page (reader.tiff))
    sl_decoder_remark (self, _ ("What is taken is only its preview"));

  do
    if (!read_page (&reader, self, error))
      return FALSE;
  while (turn_page (&reader) && sl_decoder_wants_more (self));

  if (reader.complaint != NULL)
    sl_decoder_remark (self, _ ("It is damaged after page %u"), self->n_frames);
  return TRUE;
}
