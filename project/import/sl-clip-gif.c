/* Plays a GIF through giflib, as browsers do, and keeps each picture that it shows. */
#include "project/import/sl-clip-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <gif_lib.h>
#include <glib/gi18n.h>
#include <string.h>

#define SHORTEST_DELAY_MS 20
#define FALLBACK_DELAY_MS 100
/* What can be played through in a few seconds. */
#define MAX_PLAYED_PIXELS 1000000000

typedef struct
{
  SlClipReader *clip;
  GifFileType *gif;
  const guint8 *data;
  gsize size;
  gsize position;
  GdkPixbuf *canvas;
  GraphicsControlBlock control;
  guint64 n_played_pixels;
} Player;

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

static int
read_bytes (GifFileType *gif, GifByteType *bytes, int wanted)
{
  Player *self = gif->UserData;
  gsize size = MIN ((gsize) wanted, self->size - self->position);

  memcpy (bytes, self->data + self->position, size);
  self->position += size;
  return (int) size;
}

static gboolean
fail (const Player *self, int code, GError **error)
{
  return sl_project_fail (error, _ ("It is not a picture that can be read (%s)"),
                          self->position == self->size || GifErrorString (code) == NULL
                              ? _ ("the file is cut short")
                              : GifErrorString (code));
}

static gboolean
spend (Player *self, int width, int height, GError **error)
{
  self->n_played_pixels += (guint64) width * height;
  if (width > SL_MAX_IMAGE_SIDE || height > SL_MAX_IMAGE_SIDE)
    return sl_project_fail (error, _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
  return self->n_played_pixels <= MAX_PLAYED_PIXELS ||
         sl_project_fail (error,
                          _ ("Its frames are over the limit of a billion pixels in all. Make it smaller"));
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
  while (block != NULL)
    if (DGifGetExtensionNext (self->gif, &block) != GIF_OK)
      return FALSE;
  return TRUE;
}

static SlRect
get_area (const Player *self)
{
  const GifImageDesc *image = &self->gif->Image;

  return sl_rect_clip ((SlRect){ image->Left, image->Top, image->Width, image->Height },
                       (SlRect){ 0, 0, self->gif->SWidth, self->gif->SHeight });
}

static void
draw_row (Player *self, const GifPixelType *indices, int y)
{
  const ColorMapObject *map =
      self->gif->Image.ColorMap != NULL ? self->gif->Image.ColorMap : self->gif->SColorMap;
  SlRect area = get_area (self);
  guint8 *sample;

  if (y >= area.height || map == NULL)
    return;

  sample = gdk_pixbuf_get_pixels (self->canvas) +
           (gsize) (area.y + y) * gdk_pixbuf_get_rowstride (self->canvas) + (gsize) area.x * 4;
  for (int x = 0; x < area.width; x++, sample += 4)
    if (indices[x] != self->control.TransparentColor && indices[x] < map->ColorCount)
      {
        memcpy (sample, &map->Colors[indices[x]], 3);
        sample[3] = 0xFF;
      }
}

static gboolean
draw_image (Player *self)
{
  static const struct
  {
    int first;
    int step;
  } passes[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 } };
  const GifImageDesc *image = &self->gif->Image;
  g_autofree GifPixelType *indices = g_malloc0 (image->Width + 1);
  for (guint pass = 0; pass < (image->Interlace ? G_N_ELEMENTS (passes) : 1); pass++)
    for (int y = passes[pass].first; y < image->Height; y += image->Interlace ? passes[pass].step : 1)
      {
        if (DGifGetLine (self->gif, indices, image->Width) != GIF_OK)
          return FALSE;
        draw_row (self, indices, y);
      }
  return TRUE;
}

static GdkPixbuf *
shrink (const Player *self)
{
  const SlScreen *screen = self->clip->options->screen;
  int width = self->gif->SWidth;
  int height = self->gif->SHeight;
  int factor = MAX (MIN (width / screen->width, height / screen->height),
                    (MAX (width, height) - 1) / SL_CLIP_MAX_SIDE + 1);

  return factor > 1 ? sl_pixbuf_reduce (self->canvas, factor) : gdk_pixbuf_copy (self->canvas);
}

static gboolean
play_image (Player *self, GError **error)
{
  g_autoptr (GdkPixbuf) before =
      self->control.DisposalMode == DISPOSE_PREVIOUS ? gdk_pixbuf_copy (self->canvas) : NULL;
  g_autoptr (GdkPixbuf) shown = NULL;
  guint delay_ms = self->control.DelayTime * 10;
  SlRect area;

  if (DGifGetImageHeader (self->gif) != GIF_OK)
    return fail (self, self->gif->Error, error);
  if (!spend (self, MAX (self->gif->SWidth, self->gif->Image.Width),
              MAX (self->gif->SHeight, self->gif->Image.Height), error))
    return FALSE;
  if (!draw_image (self))
    return fail (self, self->gif->Error, error);

  shown = shrink (self);
  area = get_area (self);
  if (before != NULL)
    g_set_object (&self->canvas, before);
  else if (self->control.DisposalMode == DISPOSE_BACKGROUND && area.width > 0)
    {
      g_autoptr (GdkPixbuf) part =
          gdk_pixbuf_new_subpixbuf (self->canvas, area.x, area.y, area.width, area.height);

      gdk_pixbuf_fill (part, 0);
    }

  self->control = no_control;
  return sl_clip_reader_add (self->clip, shown, delay_ms < SHORTEST_DELAY_MS ? FALLBACK_DELAY_MS : delay_ms,
                             error) &&
         sl_work_advance (self->clip->work, (double) self->position, (double) self->size, error);
}

static gboolean
play (Player *self, GError **error)
{
  guint n_before = self->clip->frames->len;
  GifRecordType type = UNDEFINED_RECORD_TYPE;

  if (!spend (self, self->gif->SWidth, self->gif->SHeight, error))
    return FALSE;
  if (self->gif->SWidth == 0 || self->gif->SHeight == 0)
    return fail (self, D_GIF_ERR_NO_SCRN_DSCR, error);

  self->canvas = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, self->gif->SWidth, self->gif->SHeight);
  gdk_pixbuf_fill (self->canvas, 0);
  while (type != TERMINATE_RECORD_TYPE)
    {
      if (DGifGetRecordType (self->gif, &type) != GIF_OK ||
          (type == EXTENSION_RECORD_TYPE && !read_extension (self)))
        return fail (self, self->gif->Error, error);
      if (type == IMAGE_DESC_RECORD_TYPE && !play_image (self, error))
        return FALSE;
    }
  return self->clip->frames->len > n_before || fail (self, D_GIF_ERR_NO_IMAG_DSCR, error);
}

gboolean
sl_clip_reader_read_gif (SlClipReader *self, GBytes *file, GError **error)
{
  Player player = { .clip = self, .control = no_control };
  gboolean is_played;
  int code = 0;

  player.data = g_bytes_get_data (file, &player.size);
  player.gif = DGifOpen (&player, read_bytes, &code);
  if (player.gif == NULL)
    return fail (&player, code, error);

  is_played = play (&player, error);
  g_clear_object (&player.canvas);
  DGifCloseFile (player.gif, NULL);
  return is_played;
}
