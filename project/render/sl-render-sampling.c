/* Crops, turns and scales a picture: each pixel of the screen is the average of the area that it covers. */
#include "project/render/sl-render-private.h"

/* Positions in the source are in 256ths of a pixel. */
#define FINE_BITS 8
#define FINE (1 << FINE_BITS)

typedef struct
{
  int start;
  int end;
} Span;

/* How one of the screen's axes runs along one of the source's. */
typedef struct
{
  int source_start;
  int source_length;
  int length;
  gboolean is_reversed;
} Axis;

typedef struct
{
  const guint8 *pixels;
  gsize stride;
  gsize n_channels;
  int oversampling;
  guint n_halvings;
} Source;

static Span
find_span (const Source *source, const Axis *axis, int position)
{
  gint64 step = axis->is_reversed ? axis->length - 1 - position : position;
  gint64 start = (gint64) axis->source_start * axis->length + step * axis->source_length;
  gint64 scale = (gint64) source->oversampling * FINE;
  Span span = { (int) (start * scale / axis->length >> source->n_halvings),
                (int) ((start + axis->source_length) * scale / axis->length >> source->n_halvings) };

  span.end = MAX (span.end, span.start + 1);
  return span;
}

static int
get_weight (Span span, int pixel)
{
  return MIN (span.end, (pixel + 1) * FINE) - MAX (span.start, pixel * FINE);
}

static guint32
get_pixel (const Source *source, int x, int y)
{
  const guint8 *sample = source->pixels + y * source->stride + x * source->n_channels;

  return (guint32) (source->n_channels == 4 ? sample[3] : 0xFF) << 24 | sample[0] << 16 | sample[1] << 8 |
         sample[2];
}

static guint32
average (const Source *source, Span columns, Span rows)
{
  guint64 area = (guint64) (columns.end - columns.start) * (rows.end - rows.start);
  guint64 sums[3] = { 0 };
  guint64 coverage = 0;
  guint32 result;

  if (columns.start / FINE == (columns.end - 1) / FINE && rows.start / FINE == (rows.end - 1) / FINE)
    return get_pixel (source, columns.start / FINE, rows.start / FINE);

  for (int y = rows.start / FINE; y * FINE < rows.end; y++)
    for (int x = columns.start / FINE; x * FINE < columns.end; x++)
      {
        guint32 pixel = get_pixel (source, x, y);
        guint64 weight = (guint64) get_weight (columns, x) * get_weight (rows, y) * (pixel >> 24);

        sums[0] += weight * (pixel >> 16 & 0xFF);
        sums[1] += weight * (pixel >> 8 & 0xFF);
        sums[2] += weight * (pixel & 0xFF);
        coverage += weight;
      }

  result = (coverage + area / 2) / area;
  for (guint i = 0; i < 3; i++)
    result = result << 8 | (coverage > 0 ? (sums[i] + coverage / 2) / coverage : 0);
  return result;
}

/* The smallest reduction that still has two pixels for each of the screen's. */
static Source
choose_source (const SlImage *image, const Axis *across, const Axis *down)
{
  Source source = { .oversampling =
                        gdk_pixbuf_get_width (sl_image_get_pixbuf (image)) / sl_image_get_width (image) };
  int ratio = MIN (across->source_length * source.oversampling / across->length,
                   down->source_length * source.oversampling / down->length);
  const GdkPixbuf *pixbuf;

  for (; ratio >= 4; ratio /= 2)
    source.n_halvings++;
  pixbuf = sl_image_get_reduction (image, &source.n_halvings);
  source.pixels = gdk_pixbuf_read_pixels (pixbuf);
  source.stride = gdk_pixbuf_get_rowstride (pixbuf);
  source.n_channels = gdk_pixbuf_get_n_channels (pixbuf);
  return source;
}

SlRect
sl_picture_sample (const SlLayer *layer, const SlScreen *screen, guint32 *samples)
{
  SlRect crop = sl_layer_get_source (layer);
  SlRect rect = sl_layer_get_picture_rect (layer, screen);
  SlRect area =
      sl_rect_clip (sl_rect_clip (rect, sl_layer_get_bounds (layer, screen)), sl_screen_get_rect (screen));
  int turns = layer->quarter_turns;
  gboolean is_sideways = turns % 2 != 0;
  Axis across = { is_sideways ? crop.y : crop.x, is_sideways ? crop.height : crop.width, rect.width,
                  turns == 1 || turns == 2 };
  Axis down = { is_sideways ? crop.x : crop.y, is_sideways ? crop.width : crop.height, rect.height,
                turns >= 2 };
  Source source = choose_source (layer->image, &across, &down);
  g_autofree Span *spans = g_new (Span, area.width);

  for (int x = 0; x < area.width; x++)
    spans[x] = find_span (&source, &across, area.x + x - rect.x);

  for (int y = 0; y < area.height; y++)
    {
      Span span = find_span (&source, &down, area.y + y - rect.y);

      for (int x = 0; x < area.width; x++)
        *samples++ = is_sideways ? average (&source, span, spans[x]) : average (&source, spans[x], span);
    }
  return area;
}
