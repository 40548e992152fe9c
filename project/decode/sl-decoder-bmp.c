/* The pixels of a BMP. gdk-pixbuf's loader misreads several valid forms without a word. */
#include "project/decode/sl-decoder-private.h"

#include "project/decode/sl-bmp-header.h"
#include "project/sl-limits.h"

#include <glib/gi18n.h>

/* What follows a run of no length. Any other number is that of the pixels which follow one by one. */
enum
{
  ESCAPE_END_OF_ROW,
  ESCAPE_END,
  ESCAPE_MOVE,
};

typedef struct
{
  guint32 mask;
  int shift;
  int n_bits;
} Field;

typedef struct
{
  SlBmpHeader header;
  Field fields[SL_BMP_N_CHANNELS];
  const guint8 *data;
  gsize size;
  GdkPixbuf *pixbuf;
  /* Where the next pixel goes. Rows count as they are stored. */
  guint64 x;
  guint64 row;

  gboolean lacks_color;
  gboolean overruns;
  /* The bits that any pixel has, and those that all have. */
  guint32 any_bits;
  guint32 all_bits;
} Reader;

static Field
make_field (guint32 mask)
{
  int shift = MAX (g_bit_nth_lsf (mask, -1), 0);

  return (Field){ mask, shift, mask != 0 ? (int) g_bit_storage (mask >> shift) : 0 };
}

/* A narrow field repeats its bits, so that full stays full and a screen of its depth gets it back. */
static guint8
extract (const Field *field, guint32 pixel)
{
  guint32 value = (pixel & field->mask) >> field->shift;
  int n_bits = field->n_bits;

  if (n_bits == 0)
    return 0;
  for (; n_bits < 8; n_bits *= 2)
    value = value << n_bits | value;
  return value >> (n_bits - 8);
}

static guint32
get_pixel (const guint8 *pixels, gsize position, guint depth)
{
  const guint8 *at = pixels + position * depth / 8;

  switch (depth)
    {
    case 32:
      return sl_get_le32 (at);
    case 24:
      return sl_get_le16 (at) | at[2] << 16;
    case 16:
      return sl_get_le16 (at);
    default:
      return *at >> (8 - depth - position * depth % 8) & ((1U << depth) - 1);
    }
}

static void
paint (Reader *self, guint32 pixel, guint8 *sample)
{
  const SlBmpHeader *header = &self->header;

  sample[SL_BMP_ALPHA] = 0xFF;
  if (header->depth > 8)
    {
      for (int i = 0; i < SL_BMP_N_CHANNELS; i++)
        if (self->fields[i].mask != 0)
          sample[i] = extract (&self->fields[i], pixel);
      self->any_bits |= pixel;
      self->all_bits &= pixel;
    }
  else if (pixel < header->n_colors)
    {
      const guint8 *color = header->palette + (gsize) pixel * header->color_size;

      sample[SL_BMP_RED] = color[2];
      sample[SL_BMP_GREEN] = color[1];
      sample[SL_BMP_BLUE] = color[0];
    }
  else
    self->lacks_color = TRUE;
}

/* Paints @n_pixels from the current place on, going round the first @period of @pixels. */
static void
paint_span (Reader *self, const guint8 *pixels, guint n_pixels, guint period)
{
  const SlBmpHeader *header = &self->header;
  guint n_inside =
      self->row < header->height && self->x < header->width ? MIN (n_pixels, header->width - self->x) : 0;
  guint8 *sample = NULL;

  if (n_inside > 0)
    sample = sl_pixbuf_locate (self->pixbuf, (int) self->x,
                               (int) (header->is_top_down ? self->row : header->height - 1 - self->row));
  for (guint i = 0; i < n_inside; i++, sample += SL_BMP_N_CHANNELS)
    paint (self, get_pixel (pixels, i < period ? i : i % period, header->depth), sample);

  /* Some programs encode a row's padding too. */
  self->x += n_pixels;
  self->overruns |= self->row >= header->height ||
                    self->x * header->depth > ((guint64) header->width * header->depth + 31) / 32 * 32;
}

static gboolean
read_rows (Reader *self, GError **error)
{
  const SlBmpHeader *header = &self->header;
  guint64 row_size = ((guint64) header->width * header->depth + 7) / 8;
  guint64 stride = (row_size + 3) / 4 * 4;

  if (!sl_pixbuf_check_size (header->width, header->height, SL_OVERSIZE_REDUCE, error))
    return FALSE;
  if (self->size < stride * (header->height - 1) + row_size)
    return sl_picture_fail_cut_short (error);
  self->pixbuf = sl_pixbuf_new_clear (header->width, header->height, SL_OVERSIZE_REDUCE, error);
  if (self->pixbuf == NULL)
    return FALSE;

  self->header.is_plain &= self->size >= stride * header->height;
  for (; self->row < header->height; self->row++)
    {
      self->x = 0;
      paint_span (self, self->data + self->row * stride, header->width, header->width);
    }
  return TRUE;
}

/* NULL at the end of the file. */
static const guint8 *
take (Reader *self, gsize size)
{
  const guint8 *data = self->data;

  if (self->size < size)
    return NULL;

  self->data += size;
  self->size -= size;
  return data;
}

/* These two are FALSE if the file breaks off. */
static gboolean
read_escape (Reader *self, guint escape)
{
  const guint8 *data;

  if (escape == ESCAPE_END_OF_ROW || escape == ESCAPE_END)
    {
      self->x = 0;
      self->row = escape == ESCAPE_END ? self->header.height : self->row + 1;
      return TRUE;
    }

  data = take (self, escape == ESCAPE_MOVE ? 2 : (gsize) (escape * self->header.depth + 15) / 16 * 2);
  if (data == NULL)
    return FALSE;
  if (escape == ESCAPE_MOVE)
    {
      self->x += data[0];
      self->row += data[1];
    }
  else
    paint_span (self, data, escape, escape);
  return TRUE;
}

static gboolean
read_run (Reader *self)
{
  guint depth = self->header.depth;
  const guint8 *length = take (self, 1);
  const guint8 *value = length != NULL ? take (self, *length > 0 && depth == 24 ? 3 : 1) : NULL;

  if (value == NULL)
    return FALSE;
  if (*length == 0)
    return read_escape (self, *value);

  paint_span (self, value, *length, depth == 4 ? 2 : 1);
  return TRUE;
}

/* What the runs pass over stays transparent. */
static gboolean
read_runs (Reader *self, GError **error)
{
  const SlBmpHeader *header = &self->header;

  self->pixbuf = sl_pixbuf_new_clear (header->width, header->height, SL_OVERSIZE_REFUSE, error);
  if (self->pixbuf == NULL)
    return FALSE;

  while (self->row < header->height && (self->row < header->height - 1 || self->x < header->width))
    if (!read_run (self))
      return sl_picture_fail_cut_short (error);
  return !self->overruns || sl_picture_fail (error, _ ("its RLE runs go past the end of a row"));
}

static void
make_opaque (GdkPixbuf *pixbuf)
{
  guint8 *samples = gdk_pixbuf_get_pixels (pixbuf);
  gsize size = gdk_pixbuf_get_byte_length (pixbuf);

  for (gsize i = SL_BMP_ALPHA; i < size; i += SL_BMP_N_CHANNELS)
    samples[i] = 0xFF;
}

static void
review (Reader *self, SlDecoder *decoder)
{
  const SlBmpHeader *header = &self->header;
  guint32 used_bits = 0;

  for (int i = 0; i < SL_BMP_N_CHANNELS; i++)
    used_bits |= header->masks[i];

  /* Programs that know nothing of alpha leave it at zero. */
  if (header->masks[SL_BMP_ALPHA] != 0 && (self->any_bits & header->masks[SL_BMP_ALPHA]) == 0)
    make_opaque (self->pixbuf);
  if (header->depth == 32 && used_bits == 0xFFFFFF && (self->any_bits ^ self->all_bits) > used_bits)
    sl_decoder_remark (decoder, _ ("It may be meant to be partly transparent, but has no alpha mask and is "
                                   "taken as opaque. Save it as a PNG to keep transparency"));
  if (self->lacks_color)
    sl_decoder_remark (decoder,
                       _ ("Some pixels have a colour that its palette lacks, and are taken as black"));
  if (header->has_profile)
    sl_decoder_remark (decoder, _ ("Its colour profile is not applied"));

  decoder->is_plain =
      header->is_plain && !self->lacks_color && MAX (header->width, header->height) <= SL_MAX_IMAGE_SIDE;
}

gboolean
sl_decoder_read_bmp (SlDecoder *self, GError **error)
{
  Reader reader = { .all_bits = G_MAXUINT32 };
  const SlBmpHeader *header = &reader.header;
  g_autoptr (GBytes) pixels = NULL;
  gboolean is_read;

  if (!sl_bmp_header_read (&reader.header, self->data, self->size, error))
    return FALSE;

  pixels = g_bytes_new_from_bytes (self->file, header->pixels_offset, self->size - header->pixels_offset);
  if (header->coding == SL_BMP_JPEG || header->coding == SL_BMP_PNG)
    return sl_decoder_emit_loaded (self, pixels, header->coding == SL_BMP_JPEG ? "jpeg" : "png", error);

  reader.data = g_bytes_get_data (pixels, &reader.size);
  for (int i = 0; i < SL_BMP_N_CHANNELS; i++)
    reader.fields[i] = make_field (header->masks[i]);

  is_read = header->coding == SL_BMP_RUNS ? read_runs (&reader, error) : read_rows (&reader, error);
  if (is_read)
    {
      review (&reader, self);
      is_read = sl_decoder_emit (self, reader.pixbuf, 0, error);
    }
  g_clear_object (&reader.pixbuf);
  return is_read;
}
