/* Plays a GIF through giflib, as browsers do, and hands on each picture that it shows. */
#include "project/decode/sl-decoder-private.h"

#include <gif_lib.h>
#include <glib/gi18n.h>

#define SHORTEST_DELAY_MS 20

/* Offsets in the file and in a frame's descriptor, and then values. */
enum
{
  SCREEN_FLAGS = 10,
  SCREEN_END = 13,
  FRAME_WIDTH = 4,
  FRAME_HEIGHT = 6,
  FRAME_FLAGS = 8,
  FRAME_END = 9,
  HAS_PALETTE = 0x80,
  PALETTE_BITS = 0x07,
  EXTENSION_MARK = 0x21,
  FRAME_MARK = 0x2C,
  END_MARK = 0x3B,
};

typedef struct
{
  SlDecoder *decoder;
  GifFileType *gif;
  gsize position;
  GdkPixbuf *canvas;
  GraphicsControlBlock control;
  gboolean lacks_color;
} Player;

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

static gsize
measure_palette (guint8 flags)
{
  return flags & HAS_PALETTE ? 6U << (flags & PALETTE_BITS) : 0;
}

/* These two return the position after what they skip, which is past the end if the file breaks off. */
static gsize
skip_blocks (const guint8 *data, gsize size, gsize at)
{
  while (at < size && data[at] != 0)
    at += data[at] + 1;
  return at + 1;
}

/* A frame without pixels may also lack the blocks that would hold them. */
static gsize
skip_frame (const guint8 *data, gsize size, gsize at)
{
  if (at + FRAME_END > size)
    return size + 1;

  at += FRAME_END + measure_palette (data[at + FRAME_FLAGS]);
  if (at < size && (data[at] == EXTENSION_MARK || data[at] == FRAME_MARK || data[at] == END_MARK))
    return at;
  return skip_blocks (data, size, at + 1);
}

guint
sl_gif_count_frames (GBytes *file)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (file, &size);
  guint n_frames = 0;

  if (size < SCREEN_END)
    return 0;

  for (gsize at = SCREEN_END + measure_palette (data[SCREEN_FLAGS]); at < size && data[at] != END_MARK;)
    {
      if (data[at] == FRAME_MARK)
        {
          n_frames++;
          at = skip_frame (data, size, at + 1);
        }
      else
        at = data[at] == EXTENSION_MARK ? skip_blocks (data, size, at + 2) : at + 1;
    }
  return n_frames;
}

static int
read_bytes (GifFileType *gif, GifByteType *bytes, int wanted)
{
  Player *self = gif->UserData;
  gsize size = MIN ((gsize) wanted, self->decoder->size - self->position);

  memcpy (bytes, self->decoder->data + self->position, size);
  self->position += size;
  return (int) size;
}

static gboolean
fail (const Player *self, int code, GError **error)
{
  if (self->position == self->decoder->size || GifErrorString (code) == NULL)
    return sl_picture_fail_cut_short (error);
  return sl_picture_fail (error, GifErrorString (code));
}

static gboolean
read_extension (Player *self)
{
  GifByteType *block;
  int code;

  if (DGifGetExtension (self->gif, &code, &block) != GIF_OK)
    return FALSE;

  if (code == GRAPHICS_EXT_FUNC_CODE && block != NULL)
    DGifExtensionToGCB (block[0], block + 1, &self->control);
  if (code == PLAINTEXT_EXT_FUNC_CODE)
    {
      sl_decoder_remark (self->decoder, _ ("Its plain text is not drawn"));
      self->control = no_control;
    }
  while (block != NULL)
    if (DGifGetExtensionNext (self->gif, &block) != GIF_OK)
      return FALSE;
  return TRUE;
}

/* How much of the frame lies on the screen, each way. */
static int
get_shown_width (const Player *self)
{
  return CLAMP (gdk_pixbuf_get_width (self->canvas) - self->gif->Image.Left, 0, self->gif->Image.Width);
}

static int
get_shown_height (const Player *self)
{
  return CLAMP (gdk_pixbuf_get_height (self->canvas) - self->gif->Image.Top, 0, self->gif->Image.Height);
}

static void
draw_row (Player *self, const GifPixelType *indices, int y)
{
  /* The format leaves a file without any palette to the reader, and advises these two colours first. */
  static const GifColorType black_and_white[] = { { 0, 0, 0 }, { 0xFF, 0xFF, 0xFF } };
  const GifImageDesc *image = &self->gif->Image;
  const ColorMapObject *map = image->ColorMap != NULL ? image->ColorMap : self->gif->SColorMap;
  const GifColorType *colors = map != NULL ? map->Colors : black_and_white;
  int n_colors = map != NULL ? map->ColorCount : (int) G_N_ELEMENTS (black_and_white);
  int width = get_shown_width (self);
  guint8 *sample;

  if (width == 0 || y >= get_shown_height (self))
    return;

  if (map == NULL)
    sl_decoder_remark (self->decoder, _ ("It has no palette, so it is taken as black and white"));
  sample = sl_pixbuf_locate (self->canvas, image->Left, image->Top + y);
  for (int x = 0; x < width; x++, sample += 4)
    {
      if (indices[x] == self->control.TransparentColor)
        continue;

      self->lacks_color |= indices[x] >= n_colors;
      memcpy (sample, indices[x] < n_colors ? &colors[indices[x]] : &black_and_white[0], 3);
      sample[3] = 0xFF;
    }
}

static gboolean
draw_image (Player *self, GError **error)
{
  static const struct
  {
    int first;
    int step;
  } passes[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 } };
  const GifImageDesc *image = &self->gif->Image;
  g_autofree GifPixelType *indices = g_malloc0 (image->Width + 1);
  gsize n_pixels = (gsize) image->Width * image->Height;
  gsize n_hidden = n_pixels - (gsize) get_shown_width (self) * get_shown_height (self);

  if (!sl_pixbuf_check_size (image->Width, image->Height, SL_OVERSIZE_REFUSE, error))
    return FALSE;
  if (n_hidden > 0)
    sl_decoder_remark (self->decoder, _ ("What lies outside its own size of %d×%d is left out"),
                       gdk_pixbuf_get_width (self->canvas), gdk_pixbuf_get_height (self->canvas));
  self->decoder->n_pixels += n_hidden;

  for (guint pass = 0; pass < (image->Interlace ? G_N_ELEMENTS (passes) : 1); pass++)
    for (int y = passes[pass].first; y < image->Height; y += image->Interlace ? passes[pass].step : 1)
      {
        if (DGifGetLine (self->gif, indices, image->Width) != GIF_OK)
          return fail (self, self->gif->Error, error);
        draw_row (self, indices, y);
      }
  return TRUE;
}

/* giflib cannot get past a frame without pixels, which serves as a pause. */
static gboolean
read_descriptor (Player *self, GError **error)
{
  const SlDecoder *decoder = self->decoder;
  const guint8 *descriptor = decoder->data + self->position;

  if (self->position + FRAME_END > decoder->size)
    return sl_picture_fail_cut_short (error);
  if (sl_get_le16 (descriptor + FRAME_WIDTH) > 0 && sl_get_le16 (descriptor + FRAME_HEIGHT) > 0)
    return DGifGetImageHeader (self->gif) == GIF_OK || fail (self, self->gif->Error, error);

  self->gif->Image.Width = 0;
  self->gif->Image.Height = 0;
  self->position = MIN (skip_frame (decoder->data, decoder->size, self->position), decoder->size);
  return TRUE;
}

/* A file that states no size has that of its first frame. */
static gboolean
make_canvas (Player *self, GError **error)
{
  const GifFileType *gif = self->gif;

  self->canvas = sl_pixbuf_new_clear (gif->SWidth > 0 ? gif->SWidth : gif->Image.Left + gif->Image.Width,
                                      gif->SHeight > 0 ? gif->SHeight : gif->Image.Top + gif->Image.Height,
                                      SL_OVERSIZE_REFUSE, error);
  return self->canvas != NULL;
}

static gboolean
play_image (Player *self, GError **error)
{
  const GifImageDesc *image = &self->gif->Image;
  guint delay_ms = self->control.DelayTime * 10;
  g_autoptr (GdkPixbuf) before = NULL;
  g_autoptr (GdkPixbuf) shown = NULL;

  if (!read_descriptor (self, error) || (self->canvas == NULL && !make_canvas (self, error)))
    return FALSE;
  if (self->control.DisposalMode == DISPOSE_PREVIOUS)
    before = gdk_pixbuf_copy (self->canvas);
  if (!draw_image (self, error))
    return FALSE;

  shown = gdk_pixbuf_copy (self->canvas);
  if (before != NULL)
    g_set_object (&self->canvas, before);
  else if (self->control.DisposalMode == DISPOSE_BACKGROUND)
    sl_pixbuf_clear_area (self->canvas, image->Left, image->Top, get_shown_width (self),
                          get_shown_height (self));

  self->control = no_control;
  return sl_decoder_emit (self->decoder, shown,
                          delay_ms < SHORTEST_DELAY_MS ? SL_FALLBACK_DELAY_MS : delay_ms, error) &&
         sl_work_advance (self->decoder->sink->work, (double) self->position, (double) self->decoder->size,
                          error);
}

static gboolean
play (Player *self, GError **error)
{
  SlDecoder *decoder = self->decoder;
  GifRecordType type = UNDEFINED_RECORD_TYPE;

  if (!sl_pixbuf_check_size (self->gif->SWidth, self->gif->SHeight, SL_OVERSIZE_REFUSE, error))
    return FALSE;

  while (type != TERMINATE_RECORD_TYPE)
    {
      /* Some programs pad their blocks. */
      while (self->position < decoder->size && decoder->data[self->position] == 0)
        self->position++;
      if (self->position == decoder->size && decoder->n_frames > 0)
        {
          sl_decoder_remark (decoder, _ ("It lacks its end mark, so frames may be missing"));
          break;
        }

      if (DGifGetRecordType (self->gif, &type) != GIF_OK ||
          (type == EXTENSION_RECORD_TYPE && !read_extension (self)))
        return fail (self, self->gif->Error, error);
      if (type != IMAGE_DESC_RECORD_TYPE)
        continue;
      if (!sl_decoder_wants_more (decoder))
        break;
      if (!play_image (self, error))
        return FALSE;
    }

  if (self->lacks_color)
    sl_decoder_remark (decoder,
                       _ ("Some pixels have a colour that its palette lacks, and are taken as black"));
  return decoder->n_frames > 0 || sl_picture_fail (error, _ ("it has no pixels"));
}

gboolean
sl_decoder_read_gif (SlDecoder *self, GError **error)
{
  Player player = { .decoder = self, .control = no_control };
  gboolean is_played;
  int code = 0;

  player.gif = DGifOpen (&player, read_bytes, &code);
  if (player.gif == NULL)
    return fail (&player, code, error);

  is_played = play (&player, error);
  g_clear_object (&player.canvas);
  DGifCloseFile (player.gif, NULL);
  return is_played;
}
