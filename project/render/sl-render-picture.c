/* Draws a picture with its brightness and contrast, and dithers it down to the screen's colours. */
#include "project/render/sl-render-private.h"

#define MAX_SPREAD 2

/* Sixteenths of a pixel's error that go to a neighbour. */
typedef struct
{
  int dx;
  int dy;
  int weight;
} Share;

static const Share floyd_steinberg[] = { { 1, 0, 7 }, { -1, 1, 3 }, { 0, 1, 5 }, { 1, 1, 1 }, { 0 } };
static const Share atkinson[] = { { 1, 0, 2 }, { 2, 0, 2 }, { -1, 1, 2 }, { 0, 1, 2 },
                                  { 1, 1, 2 }, { 0, 2, 2 }, { 0 } };

static void
make_tone_curve (const SlLayer *layer, guint8 *curve)
{
  for (int level = 0; level <= 0xFF; level++)
    {
      int offset = (layer->is_inverted ? 0xFF - level : level) - 0x80;

      offset = layer->contrast > 0 ? offset * 101 / (101 - layer->contrast)
                                   : offset * (100 + layer->contrast) / 100;
      curve[level] = CLAMP (0x80 + offset + layer->brightness * 0xFF / 100, 0, 0xFF);
    }
}

static SlRgb
blend (SlRgb below, guint32 sample, const guint8 *curve)
{
  guint alpha = sample >> 24;
  SlRgb blended = 0;

  if (alpha == 0xFF)
    return curve[sample >> 16 & 0xFF] << 16 | curve[sample >> 8 & 0xFF] << 8 | curve[sample & 0xFF];

  for (int shift = 16; shift >= 0; shift -= 8)
    blended =
        blended << 8 |
        (curve[sample >> shift & 0xFF] * alpha + (below >> shift & 0xFF) * (0xFF - alpha) + 0x7F) / 0xFF;
  return blended;
}

/* The 8×8 Bayer matrix, from 0 to 63. */
static int
get_bayer_rank (int x, int y)
{
  int rank = 0;

  for (int bit = 0; bit < 3; bit++)
    rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank;
}

/* Rounds @level to one of @n_steps + 1, upwards once it is @threshold 255ths of the way there. */
static int
quantize (int level, int n_steps, int threshold)
{
  return (CLAMP (level, 0, 0xFF) * n_steps + 0xFF - threshold) / 0xFF * 0xFF / n_steps;
}

/* @levels holds one channel of @area, and -1 for what is to be left alone. */
static void
dither_channel (const SlLayer *layer, SlRect area, int n_steps, int *levels)
{
  const Share *shares = layer->dither == SL_DITHER_FLOYD_STEINBERG ? floyd_steinberg
                        : layer->dither == SL_DITHER_ATKINSON      ? atkinson
                                                                   : NULL;
  int stride = area.width + 2 * MAX_SPREAD;
  g_autofree int *errors = g_new0 (int, (gsize) stride *(area.height + MAX_SPREAD));

  for (int y = 0; y < area.height; y++)
    for (int x = 0; x < area.width; x++, levels++)
      {
        int *error = &errors[y * stride + x + MAX_SPREAD];
        int wanted = CLAMP (*levels + *error / 16, -0x80, 0x17F);

        if (*levels < 0)
          continue;

        *levels =
            quantize (wanted, n_steps,
                      layer->dither == SL_DITHER_ORDERED ? 2 + 4 * get_bayer_rank (area.x + x, area.y + y)
                      : shares != NULL                   ? SL_DEFAULT_THRESHOLD
                                                         : layer->threshold);
        for (const Share *share = shares; share != NULL && share->weight > 0; share++)
          error[share->dy * stride + share->dx] += (wanted - *levels) * share->weight;
      }
}

static void
dither (SlCanvas *self, const SlLayer *layer, SlRect area, const guint32 *samples)
{
  static const int colour_steps[] = { 31, 63, 31 };
  gboolean has_colour = self->screen->format == SL_PIXELS_BGR565;
  int n_pixels = area.width * area.height;
  g_autofree int *levels = g_new0 (int, n_pixels);

  for (int channel = 0; channel < (has_colour ? 3 : 1); channel++)
    {
      SlRgb mask = has_colour ? 0xFFU << channel * 8 : SL_RGB_WHITE;

      for (int i = 0; i < n_pixels; i++)
        {
          SlRgb pixel = *sl_canvas_locate (self, area.x + i % area.width, area.y + i / area.width);

          levels[i] = samples[i] >> 24 == 0
                          ? -1
                          : (int) (has_colour ? pixel >> channel * 8 & 0xFF : sl_rgb_get_luma (pixel));
        }

      dither_channel (layer, area, has_colour ? colour_steps[channel] : 1, levels);
      for (int i = 0; i < n_pixels; i++)
        {
          SlRgb *pixel = sl_canvas_locate (self, area.x + i % area.width, area.y + i / area.width);

          if (levels[i] >= 0)
            *pixel = (*pixel & ~mask) | (levels[i] * 0x010101U & mask);
        }
    }
}

void
sl_canvas_draw_picture (SlCanvas *self, const SlLayer *layer)
{
  guint32 samples[SL_SCREEN_MAX_PIXELS];
  SlRect area = sl_picture_sample (layer, self->screen, samples);
  guint8 curve[0x100];

  make_tone_curve (layer, curve);
  for (int y = 0; y < area.height; y++)
    {
      SlRgb *row = sl_canvas_locate (self, area.x, area.y + y);

      for (int x = 0; x < area.width; x++)
        row[x] = blend (row[x], samples[y * area.width + x], curve);
    }

  if (layer->dither != SL_DITHER_NONE ||
      (layer->type == SL_LAYER_IMAGE && layer->threshold != SL_DEFAULT_THRESHOLD &&
       self->screen->format != SL_PIXELS_BGR565))
    dither (self, layer, area, samples);
}
