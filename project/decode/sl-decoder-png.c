/* What libpng leaves out of a PNG: its orientation and its animation. Each frame is made into a PNG of its
 * own for gdk-pixbuf. */
#include "project/decode/sl-decoder-private.h"

#include "project/sl-limits.h"

#include <glib/gi18n.h>
#include <zlib.h>

#define SIGNATURE_SIZE 8
#define TYPE_SIZE 4
/* A chunk's length, type and checksum. */
#define CHUNK_OVERHEAD 12
#define SEQUENCE_NUMBER_SIZE 4

/* Offsets in IHDR and in fcTL, and their sizes. */
enum
{
  HEADER_WIDTH = 0,
  HEADER_HEIGHT = 4,
  HEADER_DEPTH = 8,
  HEADER_SIZE = 13,
  CONTROL_WIDTH = 4,
  CONTROL_HEIGHT = 8,
  CONTROL_X = 12,
  CONTROL_Y = 16,
  CONTROL_DELAY = 20,
  CONTROL_DELAY_DIVISOR = 22,
  CONTROL_DISPOSAL = 24,
  CONTROL_BLENDS = 25,
  CONTROL_SIZE = 26,
};

enum
{
  DISPOSAL_NONE,
  DISPOSAL_CLEAR,
  DISPOSAL_RESTORE,
};

typedef struct
{
  const guint8 *type;
  const guint8 *data;
  gsize size;
  /* Where the next one starts; 0 before the first. */
  gsize end;
} Chunk;

typedef struct
{
  SlDecoder *decoder;
  const guint8 *header;
  GdkPixbuf *canvas;
  /* The chunks that every frame needs. */
  GByteArray *palette;
  /* The frame that is being gathered: its fcTL, or NULL, and its compressed pixels. */
  const guint8 *control;
  GByteArray *pixels;
} Player;

static gboolean
is_type (const Chunk *chunk, const char *type)
{
  return memcmp (chunk->type, type, TYPE_SIZE) == 0;
}

/* FALSE after IEND, or where the file breaks off. */
static gboolean
next_chunk (GBytes *file, Chunk *chunk)
{
  gsize start = MAX (chunk->end, SIGNATURE_SIZE);
  const guint8 *head = g_bytes_get_region (file, 1, start, CHUNK_OVERHEAD);

  if (head == NULL || (chunk->type != NULL && is_type (chunk, "IEND")))
    return FALSE;
  if (sl_get_be32 (head) > g_bytes_get_size (file) - start - CHUNK_OVERHEAD)
    return FALSE;

  chunk->size = sl_get_be32 (head);
  chunk->type = head + sizeof (guint32);
  chunk->data = chunk->type + TYPE_SIZE;
  chunk->end = start + CHUNK_OVERHEAD + chunk->size;
  return TRUE;
}

static gboolean
find_chunk (GBytes *file, const char *type, Chunk *chunk)
{
  *chunk = (Chunk){ NULL };
  while (next_chunk (file, chunk))
    if (is_type (chunk, type))
      return TRUE;
  return FALSE;
}

guint
sl_png_count_frames (GBytes *file)
{
  Chunk chunk;

  return find_chunk (file, "acTL", &chunk) && chunk.size >= sizeof (guint32) ? sl_get_be32 (chunk.data) : 1;
}

static void
append_number (GByteArray *png, guint32 number)
{
  number = GUINT32_TO_BE (number);
  g_byte_array_append (png, (const guint8 *) &number, sizeof number);
}

static void
append_chunk (GByteArray *png, const char *type, const guint8 *data, gsize size)
{
  append_number (png, size);
  g_byte_array_append (png, (const guint8 *) type, TYPE_SIZE);
  if (size > 0)
    g_byte_array_append (png, data, size);
  append_number (png, crc32 (0, png->data + png->len - size - TYPE_SIZE, size + TYPE_SIZE));
}

/* With alpha. */
static GdkPixbuf *
load_frame (const Player *self, GError **error)
{
  GByteArray *png = g_byte_array_new ();
  g_autoptr (GBytes) file = NULL;
  g_autoptr (GdkPixbuf) frame = NULL;
  guint8 header[HEADER_SIZE];

  memcpy (header, self->header, HEADER_SIZE);
  memcpy (header + HEADER_WIDTH, self->control + CONTROL_WIDTH, HEADER_DEPTH - HEADER_WIDTH);
  g_byte_array_append (png, self->decoder->data, SIGNATURE_SIZE);
  append_chunk (png, "IHDR", header, HEADER_SIZE);
  if (self->palette->len > 0)
    g_byte_array_append (png, self->palette->data, self->palette->len);
  append_chunk (png, "IDAT", self->pixels->data, self->pixels->len);
  append_chunk (png, "IEND", NULL, 0);

  file = g_byte_array_free_to_bytes (png);
  frame = sl_pixbuf_load (file, "png", SL_OVERSIZE_REFUSE, error);
  return frame != NULL ? gdk_pixbuf_add_alpha (frame, FALSE, 0, 0, 0) : NULL;
}

static guint
get_delay_ms (const guint8 *control)
{
  guint divisor = sl_get_be16 (control + CONTROL_DELAY_DIVISOR);
  guint delay_ms;

  if (divisor == 0)
    divisor = 100;
  delay_ms = (sl_get_be16 (control + CONTROL_DELAY) * 1000 + divisor / 2) / divisor;
  return delay_ms < SL_SHORTEST_DELAY_MS ? SL_FALLBACK_DELAY_MS : delay_ms;
}

static gboolean
is_on_canvas (const Player *self)
{
  guint64 right =
      (guint64) sl_get_be32 (self->control + CONTROL_X) + sl_get_be32 (self->control + CONTROL_WIDTH);
  guint64 bottom =
      (guint64) sl_get_be32 (self->control + CONTROL_Y) + sl_get_be32 (self->control + CONTROL_HEIGHT);

  return right <= (guint64) gdk_pixbuf_get_width (self->canvas) &&
         bottom <= (guint64) gdk_pixbuf_get_height (self->canvas);
}

static gboolean
play_frame (Player *self, GError **error)
{
  int x = (int) sl_get_be32 (self->control + CONTROL_X);
  int y = (int) sl_get_be32 (self->control + CONTROL_Y);
  int width = (int) sl_get_be32 (self->control + CONTROL_WIDTH);
  int height = (int) sl_get_be32 (self->control + CONTROL_HEIGHT);
  g_autoptr (GdkPixbuf) frame = NULL;
  g_autoptr (GdkPixbuf) shown = NULL;

  if (!is_on_canvas (self))
    return sl_picture_fail (error, _ ("a frame lies outside it"));
  frame = load_frame (self, error);
  if (frame == NULL)
    return FALSE;

  shown = gdk_pixbuf_copy (self->canvas);
  if (self->control[CONTROL_BLENDS])
    gdk_pixbuf_composite (frame, shown, x, y, width, height, x, y, 1, 1, GDK_INTERP_NEAREST, 0xFF);
  else
    gdk_pixbuf_copy_area (frame, 0, 0, width, height, shown, x, y);

  if (self->control[CONTROL_DISPOSAL] == DISPOSAL_CLEAR)
    sl_pixbuf_clear_area (self->canvas, x, y, width, height);
  else if (self->control[CONTROL_DISPOSAL] != DISPOSAL_RESTORE)
    gdk_pixbuf_copy_area (shown, x, y, width, height, self->canvas, x, y);
  return sl_decoder_emit (self->decoder, shown, get_delay_ms (self->control), error);
}

static gboolean
is_intact (const Chunk *chunk)
{
  return crc32 (0, chunk->type, chunk->size + TYPE_SIZE) == sl_get_be32 (chunk->data + chunk->size);
}

/* An IDAT before the first fcTL is a stand-in for programs that do not animate. */
static gboolean
play_chunk (Player *self, const Chunk *chunk, GError **error)
{
  gboolean is_control = is_type (chunk, "fcTL");

  if (!is_intact (chunk) || (is_control && chunk->size != CONTROL_SIZE))
    return sl_picture_fail (error, _ ("it is damaged"));

  if (is_type (chunk, "PLTE") || is_type (chunk, "tRNS"))
    append_chunk (self->palette, (const char *) chunk->type, chunk->data, chunk->size);
  else if (is_type (chunk, "IDAT"))
    g_byte_array_append (self->pixels, chunk->data, chunk->size);
  else if (is_type (chunk, "fdAT") && chunk->size > SEQUENCE_NUMBER_SIZE)
    g_byte_array_append (self->pixels, chunk->data + SEQUENCE_NUMBER_SIZE,
                         chunk->size - SEQUENCE_NUMBER_SIZE);
  else if (is_control || is_type (chunk, "IEND"))
    {
      if (self->control != NULL && !play_frame (self, error))
        return FALSE;
      self->control = is_control ? chunk->data : NULL;
      g_byte_array_set_size (self->pixels, 0);
    }
  return TRUE;
}

static gboolean
play (SlDecoder *decoder, const guint8 *header, GError **error)
{
  g_autoptr (GdkPixbuf) canvas = sl_pixbuf_new_clear (
      sl_get_be32 (header + HEADER_WIDTH), sl_get_be32 (header + HEADER_HEIGHT), SL_OVERSIZE_REFUSE, error);
  g_autoptr (GByteArray) palette = g_byte_array_new ();
  g_autoptr (GByteArray) pixels = g_byte_array_new ();
  Player self = { decoder, header, canvas, palette, NULL, pixels };
  Chunk chunk = { NULL };

  if (canvas == NULL)
    return FALSE;

  while (sl_decoder_wants_more (decoder) && next_chunk (decoder->file, &chunk))
    if (!play_chunk (&self, &chunk, error) ||
        !sl_work_advance (decoder->sink->work, (double) chunk.end, (double) decoder->size, error))
      return FALSE;
  if (sl_decoder_wants_more (decoder) && decoder->n_frames < sl_png_count_frames (decoder->file))
    return sl_picture_fail_cut_short (error);
  return TRUE;
}

gboolean
sl_decoder_read_png (SlDecoder *self, GError **error)
{
  Chunk header;
  Chunk exif;

  if (!find_chunk (self->file, "IHDR", &header) || header.size != HEADER_SIZE)
    return sl_picture_fail (error, _ ("it is damaged"));
  if (find_chunk (self->file, "eXIf", &exif))
    self->orientation = sl_orientation_read_exif (exif.data, exif.size);
  if (sl_png_count_frames (self->file) > 1)
    return play (self, header.data, error);

  self->is_plain = self->orientation <= SL_ORIENTATION_TOP_LEFT &&
                   MAX (sl_get_be32 (header.data + HEADER_WIDTH),
                        sl_get_be32 (header.data + HEADER_HEIGHT)) <= SL_MAX_IMAGE_SIDE;
  return sl_decoder_emit_loaded (self, self->file, "png", error);
}
