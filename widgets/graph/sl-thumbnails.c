/* Draws pictures at any size, from reduced copies that it keeps. */
#include "widgets/graph/sl-thumbnails.h"

#define N_LEVELS 5
/* The levels from here on are so small that they are made together. */
#define FIRST_SMALL_LEVEL 2
#define MAX_KEPT_BYTES (32 * 1024 * 1024)

/* Each level is half as wide and high as the one before. */
typedef struct
{
  SlRgb *levels[N_LEVELS];
} Reductions;

struct _SlThumbnails
{
  GHashTable *by_picture;
  gsize kept_bytes;
};

static void
free_reductions (Reductions *self)
{
  for (guint i = 0; i < N_LEVELS; i++)
    g_free (self->levels[i]);
  g_free (self);
}

SlThumbnails *
sl_thumbnails_new (void)
{
  SlThumbnails *self = g_new0 (SlThumbnails, 1);

  self->by_picture =
      g_hash_table_new_full (NULL, NULL, (GDestroyNotify) g_bytes_unref, (GDestroyNotify) free_reductions);
  return self;
}

void
sl_thumbnails_free (SlThumbnails *self)
{
  g_hash_table_unref (self->by_picture);
  g_free (self);
}

void
sl_thumbnails_trim (SlThumbnails *self)
{
  if (self->kept_bytes < (gsize) MAX_KEPT_BYTES)
    return;

  g_hash_table_remove_all (self->by_picture);
  self->kept_bytes = 0;
}

static SlRgb
average (SlRgb a, SlRgb b, SlRgb c, SlRgb d)
{
  guint outer = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
  guint inner = (a & 0x00FF00) + (b & 0x00FF00) + (c & 0x00FF00) + (d & 0x00FF00);

  return (outer >> 2 & 0xFF00FF) | (inner >> 2 & 0x00FF00);
}

static void
halve (SlRgb *pixels, gsize width, gsize height)
{
  for (gsize y = 0; y < height / 2; y++)
    for (gsize x = 0; x < width / 2; x++)
      {
        const SlRgb *source = pixels + 2 * y * width + 2 * x;

        pixels[y * (width / 2) + x] = average (source[0], source[1], source[width], source[width + 1]);
      }
}

static const SlRgb *
get_level (SlThumbnails *self, const SlScreen *screen, GBytes *picture, int level)
{
  Reductions *reductions = g_hash_table_lookup (self->by_picture, picture);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  if (reductions == NULL)
    {
      reductions = g_new0 (Reductions, 1);
      g_hash_table_insert (self->by_picture, g_bytes_ref (picture), reductions);
    }
  if (reductions->levels[level] != NULL)
    return reductions->levels[level];

  sl_screen_decode (screen, picture, pixels);
  for (int i = 0; i < N_LEVELS; i++)
    {
      gsize size = sizeof (SlRgb) * (screen->width >> i) * (screen->height >> i);

      if (reductions->levels[i] == NULL && (i == level || i >= FIRST_SMALL_LEVEL))
        {
          reductions->levels[i] = g_memdup2 (pixels, size);
          self->kept_bytes += size;
        }
      halve (pixels, screen->width >> i, screen->height >> i);
    }

  return reductions->levels[level];
}

/* The source pixel under the point that is @quarters quarter-pixels into the target. */
static int
sample (int quarters, int source_size, int target_size)
{
  return quarters * source_size / (4 * target_size);
}

void
sl_thumbnails_draw (SlThumbnails *self, const SlRaster *raster, SlRect rect, const SlScreen *screen,
                    GBytes *picture, SlRgb light)
{
  SlRect area = sl_raster_clip (raster, rect);
  g_autofree int *columns = g_new0 (int, (gsize) area.width * 2);
  const SlRgb *source;
  int level = 0;
  int width;

  if (area.width == 0)
    return;

  while (level + 1 < N_LEVELS && screen->width >> (level + 1) >= rect.width)
    level++;
  source = get_level (self, screen, picture, level);
  width = screen->width >> level;

  for (int i = 0; i < area.width * 2; i++)
    columns[i] = sample ((area.x - rect.x) * 4 + i * 2 + 1, width, rect.width);

  for (int y = area.y; y < area.y + area.height; y++)
    {
      const SlRgb *upper =
          source + (gsize) sample ((y - rect.y) * 4 + 1, screen->height >> level, rect.height) * width;
      const SlRgb *lower =
          source + (gsize) sample ((y - rect.y) * 4 + 3, screen->height >> level, rect.height) * width;
      guint32 *row = raster->pixels + (gsize) y * raster->width + area.x;

      for (gsize x = 0; x < (gsize) area.width; x++)
        row[x] = SL_OPAQUE | sl_rgb_light (average (upper[columns[x * 2]], upper[columns[x * 2 + 1]],
                                                    lower[columns[x * 2]], lower[columns[x * 2 + 1]]),
                                           light);
    }
}
