/* Draws a layer partly filled, spun or faded. */
#include "project/render/sl-render-private.h"

#include <math.h>

#define WHOLE 1000
/* Sines are rounded to this scale, so that every machine turns pixels alike. */
#define UNIT 1024

static const guint8 bayer[4][4] = { { 0, 8, 2, 10 }, { 12, 4, 14, 6 }, { 3, 11, 1, 9 }, { 15, 7, 13, 5 } };

static SlRgb
blend (SlRgb from, SlRgb to, SlRgb weights)
{
  SlRgb blended = 0;

  for (int shift = 0; shift <= 16; shift += 8)
    {
      int start = (int) (from >> shift & 0xFF);
      int end = (int) (to >> shift & 0xFF);

      blended |= (SlRgb) (start + (end - start) * (int) (weights >> shift & 0xFF) / 0xFF) << shift;
    }
  return blended;
}

static int
divide_down (gint64 number, int divisor)
{
  return (int) (number >= 0 ? number / divisor : -((divisor - 1 - number) / divisor));
}

/* The pixel that comes to @point when @bounds is turned clockwise about its middle. In half pixels. */
static SlPoint
turn_back (SlPoint point, SlRect bounds, int sine, int cosine)
{
  gint64 middle_x = 2 * bounds.x + bounds.width;
  gint64 middle_y = 2 * bounds.y + bounds.height;
  gint64 dx = 2 * point.x + 1 - middle_x;
  gint64 dy = 2 * point.y + 1 - middle_y;

  return (SlPoint){ divide_down (middle_x * UNIT + dx * cosine + dy * sine, 2 * UNIT),
                    divide_down (middle_y * UNIT - dx * sine + dy * cosine, 2 * UNIT) };
}

/* Ink outside the box, such as a letter that overhangs, goes with the nearest end. */
static gboolean
is_filled (SlPoint point, SlRect bounds, int per_mille)
{
  gboolean rises = bounds.height > bounds.width;
  int length = MAX (rises ? bounds.height : bounds.width, 1);
  int distance = rises ? bounds.y + bounds.height - 1 - point.y : point.x - bounds.x;

  return CLAMP (distance, 0, length - 1) * WHOLE < length * per_mille;
}

static SlRgb
fade (const SlScreen *screen, SlPoint point, SlRgb below, SlRgb drawn, int per_mille)
{
  SlRgb weight = (SlRgb) per_mille * 0xFF / WHOLE;

  if (screen->format == SL_PIXELS_BGR565)
    return blend (below, drawn, weight * 0x010101);
  return bayer[point.y % 4][point.x % 4] * WHOLE < per_mille * 16 ? drawn : below;
}

void
sl_canvas_draw_pose (SlCanvas *self, const SlLayer *layer, SlPoint shift, SlCanvas *on_black,
                     SlCanvas *on_white)
{
  SlRect bounds = sl_layer_get_bounds (layer, self->screen);
  double angle = layer->posed_effect == SL_LAYER_EFFECT_SPIN ? 2 * G_PI * layer->pose_per_mille / WHOLE : 0;
  int sine = (int) lround (sin (angle) * UNIT);
  int cosine = (int) lround (cos (angle) * UNIT);

  for (SlPoint point = { 0, 0 }; point.y < self->screen->height; point.y++)
    for (point.x = 0; point.x < self->screen->width; point.x++)
      {
        SlPoint source = turn_back (point, bounds, sine, cosine);
        SlRgb *pixel = sl_canvas_locate (self, point.x, point.y);
        SlRgb drawn;

        source.x += shift.x;
        source.y += shift.y;
        if (!sl_rect_contains (sl_screen_get_rect (self->screen), source))
          continue;
        if (layer->posed_effect == SL_LAYER_EFFECT_FILL && !is_filled (point, bounds, layer->pose_per_mille))
          continue;

        /* What a layer makes of black and of white tells what it makes of any colour. */
        drawn = blend (*sl_canvas_locate (on_black, source.x, source.y),
                       *sl_canvas_locate (on_white, source.x, source.y), *pixel);
        if (layer->posed_effect == SL_LAYER_EFFECT_FADE)
          drawn = fade (self->screen, point, *pixel, drawn, layer->pose_per_mille);
        *pixel = drawn;
      }
}
