/* The headers of a BMP, in all their Windows and OS/2 forms, as one description. */
#include "project/decode/sl-bmp-header.h"

#include "project/decode/sl-octets.h"
#include "project/decode/sl-pixbuf.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

#define PIXELS_OFFSET 10
#define FILE_HEADER_SIZE 14

/* The second header says which form it has by its size. OS/2's longer one may stop after any field. */
enum
{
  SIZE_CORE = 12,
  SIZE_OS2_LEAST = 16,
  SIZE_INFO = 40,
  SIZE_WITH_MASKS = 52,
  SIZE_WITH_ALPHA = 56,
  SIZE_OS2_MOST = 64,
  SIZE_V5 = 124,
};

/* Offsets in it. */
enum
{
  CORE_WIDTH = 4,
  CORE_HEIGHT = 6,
  CORE_DEPTH = 10,
  INFO_WIDTH = 4,
  INFO_HEIGHT = 8,
  INFO_PLANES = 12,
  INFO_DEPTH = 14,
  INFO_COMPRESSION = 16,
  INFO_N_COLORS = 32,
  INFO_MASKS = 40,
  INFO_ALPHA_MASK = 52,
  INFO_COLOR_SPACE = 56,
};

/* OS/2 has other meanings for two of Windows's numbers, which the depth tells apart. */
typedef enum
{
  COMPRESSION_NONE,
  COMPRESSION_RLE8,
  COMPRESSION_RLE4,
  COMPRESSION_MASKS_OR_HUFFMAN,
  COMPRESSION_JPEG_OR_RLE24,
  COMPRESSION_PNG,
  COMPRESSION_ALPHA_MASKS,
} Compression;

typedef struct
{
  /* With zeros for the fields that the file's form lacks. */
  guint8 fields[SIZE_V5];
  gsize size;
  guint32 compression;
} Info;

static gboolean
is_os2 (const Info *info)
{
  if (info->size == SIZE_INFO || info->size == SIZE_WITH_MASKS || info->size == SIZE_WITH_ALPHA)
    return FALSE;
  return info->size <= SIZE_OS2_MOST;
}

static gboolean
read_geometry (SlBmpHeader *self, const Info *info, GError **error)
{
  gboolean is_core = info->size == SIZE_CORE;
  gint64 width =
      (gint32) (is_core ? sl_get_le16 (info->fields + CORE_WIDTH) : sl_get_le32 (info->fields + INFO_WIDTH));
  gint64 height = (gint32) (is_core ? sl_get_le16 (info->fields + CORE_HEIGHT)
                                    : sl_get_le32 (info->fields + INFO_HEIGHT));

  if (width <= 0 || height == 0)
    return sl_picture_fail (error, _ ("it has no pixels"));

  self->width = width;
  self->height = ABS (height);
  self->is_top_down = height < 0;
  self->depth = sl_get_le16 (info->fields + (is_core ? CORE_DEPTH : INFO_DEPTH));
  return TRUE;
}

static gboolean
read_coding (SlBmpHeader *self, const Info *info, GError **error)
{
  guint depth = self->depth;
  gboolean suits_depth = TRUE;

  switch (info->compression)
    {
    case COMPRESSION_NONE:
      suits_depth = depth == 1 || depth == 2 || depth == 4 || (depth % 8 == 0 && depth >= 8 && depth <= 32);
      break;
    case COMPRESSION_RLE8:
    case COMPRESSION_RLE4:
      self->coding = SL_BMP_RUNS;
      suits_depth = depth == (info->compression == COMPRESSION_RLE8 ? 8 : 4);
      break;
    case COMPRESSION_MASKS_OR_HUFFMAN:
    case COMPRESSION_ALPHA_MASKS:
      if (depth == 1)
        return sl_project_fail (error, _ ("It is a BMP with OS/2’s Huffman compression, which cannot be "
                                          "read. Save it without compression"));
      suits_depth = depth == 16 || depth == 24 || depth == 32;
      break;
    case COMPRESSION_JPEG_OR_RLE24:
      self->coding = depth == 24 && (is_os2 (info) || info->size == SIZE_INFO) ? SL_BMP_RUNS : SL_BMP_JPEG;
      break;
    case COMPRESSION_PNG:
      self->coding = SL_BMP_PNG;
      break;
    default:
      return sl_project_fail (
          error,
          _ ("It is a BMP with compression number %u, which cannot be read. Save it without compression"),
          info->compression);
    }
  if (!suits_depth)
    return sl_project_fail (error,
                            _ ("It is a BMP with %u bits a pixel and compression number %u, which cannot be "
                               "read. Save it with 24 bits"),
                            depth, info->compression);
  return TRUE;
}

static guint
count_masks (const Info *info)
{
  if (info->compression == COMPRESSION_ALPHA_MASKS)
    return SL_BMP_N_CHANNELS;
  if (info->compression != COMPRESSION_MASKS_OR_HUFFMAN)
    return 0;
  return info->size >= SIZE_WITH_ALPHA ? SL_BMP_N_CHANNELS : SL_BMP_ALPHA;
}

/* The masks lie at one place, whether the header takes them in or they follow it. */
static gboolean
read_masks (SlBmpHeader *self, const Info *info, const guint8 *masks, GError **error)
{
  static const guint32 masks_16[] = { 0x7C00, 0x03E0, 0x001F, 0 };
  static const guint32 masks_24[] = { 0xFF0000, 0x00FF00, 0x0000FF, 0 };
  const guint32 top_byte = 0xFF000000;

  memcpy (self->masks, self->depth == 16 ? masks_16 : masks_24, sizeof self->masks);
  if (self->depth == 32 && !is_os2 (info) && sl_get_le32 (info->fields + INFO_ALPHA_MASK) == top_byte)
    self->masks[SL_BMP_ALPHA] = top_byte;
  for (gsize i = 0; i < count_masks (info); i++)
    self->masks[i] = sl_get_le32 (masks + i * sizeof (guint32));

  if ((self->masks[SL_BMP_RED] | self->masks[SL_BMP_GREEN] | self->masks[SL_BMP_BLUE]) == 0)
    return sl_picture_fail (error, _ ("its colour masks are empty"));
  return TRUE;
}

/* A palette may be shorter or longer than its depth can use, and the pixels may start anywhere after it. */
static gboolean
place_palette (SlBmpHeader *self, const Info *info, const guint8 *data, gsize start, gsize size,
               GError **error)
{
  guint64 n_usable = self->depth <= 8 && self->coding <= SL_BMP_RUNS ? 1U << self->depth : 0;
  guint64 n_stated = sl_get_le32 (info->fields + INFO_N_COLORS);
  guint64 offset = sl_get_le32 (data + PIXELS_OFFSET);

  if (n_stated == 0)
    n_stated = n_usable;
  self->color_size = info->size == SIZE_CORE ? 3 : 4;
  self->is_plain = n_stated == n_usable && offset == start + n_usable * self->color_size;

  /* Some programs leave the offset out, or forget the palette in it. */
  if (offset < start + (n_usable > 0 ? self->color_size : 0))
    offset = start + n_stated * self->color_size;
  if (offset > size)
    return sl_picture_fail_cut_short (error);

  self->palette = data + start;
  self->n_colors = MIN (MIN (n_stated, n_usable), (offset - start) / self->color_size);
  self->pixels_offset = offset;
  return TRUE;
}

static gboolean
has_profile (const Info *info)
{
  const guint8 *space = info->fields + INFO_COLOR_SPACE;

  /* MBED and LINK, as numbers with the lowest byte first. */
  return info->size >= SIZE_V5 && (memcmp (space, "DEBM", 4) == 0 || memcmp (space, "KNIL", 4) == 0);
}

gboolean
sl_bmp_header_read (SlBmpHeader *self, const guint8 *data, gsize size, GError **error)
{
  Info info = { 0 };
  gsize end;

  *self = (SlBmpHeader){ 0 };
  if (size < FILE_HEADER_SIZE + SIZE_CORE)
    return sl_picture_fail_cut_short (error);

  info.size = sl_get_le32 (data + FILE_HEADER_SIZE);
  if (info.size != SIZE_CORE && (info.size < SIZE_OS2_LEAST || info.size > SIZE_V5))
    return sl_project_fail (error,
                            _ ("It is a BMP with a header of %u bytes, which no version of the format has"),
                            (guint) info.size);
  if (size < FILE_HEADER_SIZE + info.size)
    return sl_picture_fail_cut_short (error);

  memcpy (info.fields, data + FILE_HEADER_SIZE, info.size);
  info.compression = sl_get_le32 (info.fields + INFO_COMPRESSION);
  if (!read_geometry (self, &info, error) || !read_coding (self, &info, error))
    return FALSE;

  end = FILE_HEADER_SIZE + info.size;
  if (count_masks (&info) > 0)
    end = MAX (end, FILE_HEADER_SIZE + INFO_MASKS + count_masks (&info) * sizeof (guint32));
  if (size < end)
    return sl_picture_fail_cut_short (error);
  if (!read_masks (self, &info, data + MIN (FILE_HEADER_SIZE + INFO_MASKS, size), error) ||
      !place_palette (self, &info, data, end, size, error))
    return FALSE;

  self->has_profile = has_profile (&info);
  self->is_plain &= info.size == SIZE_INFO && info.compression == COMPRESSION_NONE && !self->is_top_down &&
                    sl_get_le16 (info.fields + INFO_PLANES) == 1 && self->depth != 2 && self->depth != 16 &&
                    self->depth != 32;
  return TRUE;
}
