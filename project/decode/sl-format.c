/* Tells the format of a picture or a video from its content. gdk-pixbuf would go by the desktop's MIME
 * database, which may be absent. */
#include "project/decode/sl-format.h"

#include "project/decode/sl-octets.h"
#include "project/file/sl-path.h"

#include <gio/gio.h>

#define MARK(offset, text) offset, text, sizeof (text) - 1
#define TS_PACKET_SIZE 188
/* Camcorders put a time before each packet. */
#define TS_STAMP_SIZE 4

typedef struct
{
  gsize offset;
  const char *mark;
  gsize length;
  SlFormat format;
  const char *name;
} Signature;

/* The first that matches counts. */
static const Signature signatures[] = {
  { MARK (0, "BM"), SL_FORMAT_BMP },
  { MARK (0, "\x89PNG"), SL_FORMAT_PNG },
  { MARK (0, "\xFF\xD8\xFF"), SL_FORMAT_JPEG },
  { MARK (0, "GIF8"), SL_FORMAT_GIF },
  { MARK (8, "WEBP"), SL_FORMAT_WEBP },
  { MARK (0, "II*\0"), SL_FORMAT_TIFF },
  { MARK (0, "II+\0"), SL_FORMAT_TIFF },
  { MARK (0, "MM\0*"), SL_FORMAT_TIFF },
  { MARK (0, "MM\0+"), SL_FORMAT_TIFF },
  { MARK (0, "/* XPM */"), SL_FORMAT_XPM },
  { MARK (0, "#define "), SL_FORMAT_XBM },
  { MARK (0, "\x1F\x8B"), SL_FORMAT_SVG },
  { MARK (0, "\xFF\xFE<\0"), SL_FORMAT_SVG },
  { MARK (0, "\xFE\xFF\0<"), SL_FORMAT_SVG },
  { MARK (0, "\xEF\xBB\xBF"), SL_FORMAT_SVG },

  { MARK (4, "ftypheic"), SL_FORMAT_OTHER, "HEIC" },
  { MARK (4, "ftypheix"), SL_FORMAT_OTHER, "HEIC" },
  { MARK (4, "ftypmif1"), SL_FORMAT_OTHER, "HEIF" },
  { MARK (4, "ftypavif"), SL_FORMAT_OTHER, "AVIF" },
  { MARK (4, "JXL "), SL_FORMAT_OTHER, "JPEG XL" },
  { MARK (0, "\xFF\x0A"), SL_FORMAT_OTHER, "JPEG XL" },
  { MARK (4, "jP  "), SL_FORMAT_OTHER, "JPEG 2000" },
  { MARK (0, "8BPS"), SL_FORMAT_OTHER, "Photoshop" },
  { MARK (0, "gimp xcf"), SL_FORMAT_OTHER, "GIMP" },
  { MARK (0, "%PDF"), SL_FORMAT_OTHER, "PDF" },
  { MARK (0, "%!PS"), SL_FORMAT_OTHER, "PostScript" },
  { MARK (0, "BA(\0"), SL_FORMAT_OTHER, "OS/2 bitmap array" },

  { MARK (4, "ftyp"), SL_FORMAT_VIDEO },
  { MARK (4, "moov"), SL_FORMAT_VIDEO },
  { MARK (4, "mdat"), SL_FORMAT_VIDEO },
  { MARK (4, "wide"), SL_FORMAT_VIDEO },
  { MARK (0, "\0\0\0\x08"
             "free"),
    SL_FORMAT_VIDEO },
  { MARK (8, "AVI "), SL_FORMAT_VIDEO },
  { MARK (0, "\x1A\x45\xDF\xA3"), SL_FORMAT_VIDEO },
  { MARK (0, "OggS"), SL_FORMAT_VIDEO },
  { MARK (0, "FLV\x01"), SL_FORMAT_VIDEO },
  { MARK (0, "\0\0\x01\xBA"), SL_FORMAT_VIDEO },
  { MARK (0, "\0\0\x01\xB3"), SL_FORMAT_VIDEO },
  { MARK (0, "\x30\x26\xB2\x75"), SL_FORMAT_VIDEO },
  { MARK (0, "\x06\x0E\x2B\x34"), SL_FORMAT_VIDEO },
  { MARK (0, "YUV4"), SL_FORMAT_VIDEO },

  { MARK (0, "\0\0\x01\0"), SL_FORMAT_ICON },
};

static const Signature *
find_signature (GBytes *head)
{
  for (guint i = 0; i < G_N_ELEMENTS (signatures); i++)
    if (sl_bytes_have_mark (head, signatures[i].offset, signatures[i].mark, signatures[i].length))
      return &signatures[i];
  return NULL;
}

/* An MPEG transport stream starts each packet alike. */
static gboolean
has_packets (GBytes *head, gsize stamp_size)
{
  for (gsize i = 0; i < 3; i++)
    if (!sl_bytes_have_mark (head, stamp_size + i * (stamp_size + TS_PACKET_SIZE), "G", 1))
      return FALSE;
  return TRUE;
}

SlFormat
sl_format_recognise (GBytes *head)
{
  const Signature *signature = find_signature (head);
  gsize size;
  const char *text = g_bytes_get_data (head, &size);
  gsize start = 0;

  if (signature != NULL)
    return signature->format;
  if (size > 2 && text[0] == 'P' && text[1] >= '1' && text[1] <= '6' && g_ascii_isspace (text[2]))
    return SL_FORMAT_PNM;

  while (start < size && g_ascii_isspace (text[start]))
    start++;
  if (start < size && text[start] == '<')
    return SL_FORMAT_SVG;
  return has_packets (head, 0) || has_packets (head, TS_STAMP_SIZE) ? SL_FORMAT_VIDEO : SL_FORMAT_OTHER;
}

SlFormat
sl_format_recognise_file (const char *path)
{
  g_autofree char *absolute = sl_path_make_absolute (path, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (absolute);
  g_autoptr (GFileInputStream) stream = NULL;
  g_autoptr (GBytes) head = NULL;

  /* Opening a pipe would wait for its writer. */
  if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
    stream = g_file_read (file, NULL, NULL);
  if (stream != NULL)
    head = g_input_stream_read_bytes (G_INPUT_STREAM (stream), SL_FORMAT_HEAD_SIZE, NULL, NULL);
  return head != NULL ? sl_format_recognise (head) : SL_FORMAT_OTHER;
}

const char *
sl_format_name_other (GBytes *head)
{
  const Signature *signature = find_signature (head);

  return signature != NULL ? signature->name : NULL;
}
