/* Writes a film as an animated GIF, through giflib. */
#include "project/export/sl-export-gif.h"

#include "project/file/sl-file.h"
#include "project/sl-project-error.h"

#include <gif_lib.h>
#include <glib/gi18n.h>

#define N_COLORS 256
/* Browsers slow anything shorter down to a tenth of a second. */
#define SHORTEST_DELAY_CS 2

typedef struct
{
  GifColorType colors[N_COLORS];
  GifByteType *indices;
} Indexed;

static int
append_output (GifFileType *gif, const GifByteType *bytes, int size)
{
  g_byte_array_append (gif->UserData, bytes, size);
  return size;
}

/* Drops the low bits of every colour until few enough are left; most pictures need drop none. */
static gboolean
index_colors (const SlRgb *pixels, int n_pixels, SlRgb mask, Indexed *indexed)
{
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < n_pixels; i++)
    {
      guint number = GPOINTER_TO_UINT (g_hash_table_lookup (numbers, GUINT_TO_POINTER (pixels[i] & mask)));

      if (number == 0)
        {
          number = g_hash_table_size (numbers) + 1;
          if (number > N_COLORS)
            return FALSE;
          g_hash_table_insert (numbers, GUINT_TO_POINTER (pixels[i] & mask), GUINT_TO_POINTER (number));
          indexed->colors[number - 1] =
              (GifColorType){ pixels[i] >> 16, pixels[i] >> 8 & 0xFF, pixels[i] & 0xFF };
        }
      indexed->indices[i] = number - 1;
    }
  return TRUE;
}

static gboolean
put_picture (GifFileType *gif, const Indexed *indexed, int zoom, int delay_cs)
{
  GraphicsControlBlock control = { DISPOSE_DO_NOT, FALSE, delay_cs, NO_TRANSPARENT_COLOR };
  ColorMapObject map = { N_COLORS, 8, FALSE, (GifColorType *) indexed->colors };
  g_autofree GifByteType *row = g_malloc (gif->SWidth);
  GifByteType extension[4];
  gboolean is_written = EGifPutExtension (gif, GRAPHICS_EXT_FUNC_CODE,
                                          (int) EGifGCBToExtension (&control, extension), extension) &&
                        EGifPutImageDesc (gif, 0, 0, gif->SWidth, gif->SHeight, FALSE, &map);

  for (int y = 0; is_written && y < gif->SHeight; y++)
    {
      for (int x = 0; x < gif->SWidth; x++)
        row[x] = indexed->indices[y / zoom * (gif->SWidth / zoom) + x / zoom];
      is_written = EGifPutLine (gif, row, gif->SWidth);
    }
  return is_written;
}

static gboolean
put_shot (GifFileType *gif, const SlFilm *film, guint shot, int zoom, gint64 delay_cs)
{
  static const SlRgb masks[] = { 0xFFFFFF, 0xF8F8F8, 0xF0F8F0, 0xF0F0F0,
                                 0xF0F0E0, 0xE0F0E0, 0xE0E0E0, 0xE0E0C0 };
  int n_pixels = sl_film_get_rect (film).width * sl_film_get_rect (film).height;
  g_autofree SlRgb *pixels = g_new (SlRgb, n_pixels);
  g_autofree GifByteType *indices = g_malloc0 (n_pixels);
  Indexed indexed = { .indices = indices };

  sl_film_develop (film, shot, pixels);
  for (guint i = 0; i < G_N_ELEMENTS (masks); i++)
    if (index_colors (pixels, n_pixels, masks[i], &indexed))
      break;

  for (; delay_cs > 0; delay_cs -= G_MAXUINT16)
    if (!put_picture (gif, &indexed, zoom, (int) MIN (delay_cs, G_MAXUINT16)))
      return FALSE;
  return TRUE;
}

static gboolean
put_film (GifFileType *gif, const SlFilm *film, int zoom, const SlWork *work, GError **error)
{
  static const GifByteType for_ever[] = { 1, 0, 0 };
  SlRect rect = sl_film_get_rect (film);
  guint n_shots = sl_film_get_n_shots (film);
  gint64 written_cs = 0;
  gboolean is_written;

  EGifSetGifVersion (gif, TRUE);
  is_written = EGifPutScreenDesc (gif, rect.width * zoom, rect.height * zoom, 8, 0, NULL) &&
               EGifPutExtensionLeader (gif, APPLICATION_EXT_FUNC_CODE) &&
               EGifPutExtensionBlock (gif, 11, "NETSCAPE2.0") &&
               EGifPutExtensionBlock (gif, sizeof for_ever, for_ever) && EGifPutExtensionTrailer (gif);

  for (guint shot = 0; is_written && shot < n_shots; shot++)
    {
      gint64 delay_cs = (sl_film_get_end_ms (film, shot) + 5) / 10 - written_cs;

      if (!sl_work_advance (work, shot, n_shots, error))
        return FALSE;
      if (delay_cs < SHORTEST_DELAY_CS && shot + 1 < n_shots)
        continue;

      is_written = put_shot (gif, film, shot, zoom, MAX (delay_cs, SHORTEST_DELAY_CS));
      written_cs += delay_cs;
    }
  return is_written ||
         sl_project_fail (error, _ ("The GIF could not be made: %s"), GifErrorString (gif->Error));
}

gboolean
sl_export_gif (const SlFilm *film, int zoom, const char *path, const SlWork *work, GError **error)
{
  GByteArray *output = g_byte_array_new ();
  GifFileType *gif = EGifOpen (output, append_output, NULL);
  gboolean is_made = put_film (gif, film, zoom, work, error);
  g_autoptr (GBytes) file = NULL;

  EGifCloseFile (gif, NULL);
  file = g_byte_array_free_to_bytes (output);
  return is_made && sl_file_replace (path, file, error);
}
