/* Which way up a camera or a scanner says that its picture is. */
#include "project/decode/sl-orientation.h"

#include "project/decode/sl-octets.h"

/* JPEG's label for the block, which some programs copy into other formats. */
#define EXIF_LABEL "Exif\0"
#define ORIENTATION_TAG 0x0112
#define TYPE_LONG 4

/* Offsets in the block and in an entry of its first directory, and their sizes. */
enum
{
  HEADER_DIRECTORY = 4,
  HEADER_SIZE = 8,
  ENTRY_TYPE = 2,
  ENTRY_VALUE = 8,
  ENTRY_SIZE = 12,
};

static SlOrientation
read_directory (const guint8 *tiff, gsize size)
{
  guint32 (*get_16) (const guint8 *) = tiff[0] == 'M' ? sl_get_be16 : sl_get_le16;
  guint32 (*get_32) (const guint8 *) = tiff[0] == 'M' ? sl_get_be32 : sl_get_le32;
  gsize directory = get_32 (tiff + HEADER_DIRECTORY);
  gsize n_entries;

  if (directory > size - 2)
    return SL_ORIENTATION_UNSTATED;

  n_entries = MIN (get_16 (tiff + directory), (size - directory - 2) / ENTRY_SIZE);
  for (gsize i = 0; i < n_entries; i++)
    {
      const guint8 *entry = tiff + directory + 2 + i * ENTRY_SIZE;
      guint32 value = get_16 (entry + ENTRY_TYPE) == TYPE_LONG ? get_32 (entry + ENTRY_VALUE)
                                                               : get_16 (entry + ENTRY_VALUE);

      if (get_16 (entry) == ORIENTATION_TAG && value <= SL_ORIENTATION_LEFT_BOTTOM)
        return value;
    }
  return SL_ORIENTATION_UNSTATED;
}

SlOrientation
sl_orientation_read_exif (const guint8 *exif, gsize size)
{
  gsize start =
      size >= sizeof EXIF_LABEL && memcmp (exif, EXIF_LABEL, sizeof EXIF_LABEL) == 0 ? sizeof EXIF_LABEL : 0;

  return size - start >= HEADER_SIZE ? read_directory (exif + start, size - start) : SL_ORIENTATION_UNSTATED;
}

GdkPixbuf *
sl_orientation_apply (SlOrientation self, GdkPixbuf *pixbuf)
{
  static const struct
  {
    GdkPixbufRotation rotation;
    gboolean is_then_mirrored;
  } ways[] = {
    [SL_ORIENTATION_TOP_RIGHT] = { GDK_PIXBUF_ROTATE_NONE, TRUE },
    [SL_ORIENTATION_BOTTOM_RIGHT] = { GDK_PIXBUF_ROTATE_UPSIDEDOWN, FALSE },
    [SL_ORIENTATION_BOTTOM_LEFT] = { GDK_PIXBUF_ROTATE_UPSIDEDOWN, TRUE },
    [SL_ORIENTATION_LEFT_TOP] = { GDK_PIXBUF_ROTATE_CLOCKWISE, TRUE },
    [SL_ORIENTATION_RIGHT_TOP] = { GDK_PIXBUF_ROTATE_CLOCKWISE, FALSE },
    [SL_ORIENTATION_RIGHT_BOTTOM] = { GDK_PIXBUF_ROTATE_COUNTERCLOCKWISE, TRUE },
    [SL_ORIENTATION_LEFT_BOTTOM] = { GDK_PIXBUF_ROTATE_COUNTERCLOCKWISE, FALSE },
  };
  g_autoptr (GdkPixbuf) turned = NULL;

  if (self <= SL_ORIENTATION_TOP_LEFT || self > SL_ORIENTATION_LEFT_BOTTOM)
    return g_object_ref (pixbuf);

  turned = gdk_pixbuf_rotate_simple (pixbuf, ways[self].rotation);
  return ways[self].is_then_mirrored ? gdk_pixbuf_flip (turned, TRUE) : g_steal_pointer (&turned);
}
