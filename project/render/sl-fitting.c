/* Good settings for a picture that was not made for its screen. */
#include "project/render/sl-fitting.h"

#include "project/model/sl-layer-options.h"
#include "project/render/sl-render-private.h"

/* A picture with more greys than this is a photograph rather than a drawing. */
#define MOST_GREY_PERCENT 20
#define GREY_MARGIN 40

typedef struct
{
  guint n_opaque;
  guint n_transparent;
  guint n_visible;
  guint n_grey;
} Census;

/* The picture's own pixels tell, since scaling greys the edges of any drawing. */
static Census
take_census (const SlImage *image, const SlScreen *screen)
{
  const GdkPixbuf *pixbuf = sl_image_get_pixbuf (image);
  int n_channels = gdk_pixbuf_get_n_channels (pixbuf);
  int step = MAX (gdk_pixbuf_get_width (pixbuf), gdk_pixbuf_get_height (pixbuf)) / 128 + 1;
  int background = (int) sl_rgb_get_luma (sl_screen_get_background (screen));
  Census census = { 0 };

  for (int y = 0; y < gdk_pixbuf_get_height (pixbuf); y += step)
    for (int x = 0; x < gdk_pixbuf_get_width (pixbuf); x += step)
      {
        const guint8 *sample = gdk_pixbuf_read_pixels (pixbuf) +
                               (gsize) y * gdk_pixbuf_get_rowstride (pixbuf) + (gsize) x * n_channels;
        int luma = (int) sl_rgb_get_luma (sample[0] << 16 | sample[1] << 8 | sample[2]);
        gboolean is_opaque = n_channels == 3 || sample[3] >= 0x80;
        gboolean is_near_grey =
            MAX (sample[0], MAX (sample[1], sample[2])) - MIN (sample[0], MIN (sample[1], sample[2])) <
            GREY_MARGIN;

        census.n_opaque += is_opaque;
        census.n_transparent += !is_opaque;
        census.n_visible += is_opaque && (ABS (luma - background) > 2 * GREY_MARGIN || !is_near_grey);
        census.n_grey += is_opaque && luma > 2 * GREY_MARGIN - 16 && luma < 0xFF - GREY_MARGIN;
      }
  return census;
}

static SlVisibility
get_visibility (const Census *census)
{
  if (census->n_opaque == 0)
    return SL_VISIBILITY_EMPTY;
  return census->n_transparent > 0 && census->n_visible == 0 ? SL_VISIBILITY_HIDDEN : SL_VISIBILITY_SHOWN;
}

SlVisibility
sl_image_get_visibility (const SlImage *self, const SlScreen *screen)
{
  Census census = take_census (self, screen);

  return get_visibility (&census);
}

void
sl_layer_fit_picture (SlLayer *self, const SlScreen *screen, gboolean is_moving)
{
  Census census = take_census (self->image, screen);

  self->is_inverted = get_visibility (&census) == SL_VISIBILITY_HIDDEN;
  if (sl_image_get_width (self->image) == screen->width &&
      sl_image_get_height (self->image) == screen->height && !is_moving)
    return;

  self->fit = SL_FIT_CONTAIN;
  /* Diffused errors crawl from frame to frame, while a pattern stands still. */
  if (screen->format != SL_PIXELS_BGR565 && census.n_grey * 100 > census.n_opaque * MOST_GREY_PERCENT)
    self->dither = is_moving ? SL_DITHER_ORDERED : SL_DITHER_FLOYD_STEINBERG;
}

void
sl_layer_copy_options (SlLayer *self, const SlLayer *model)
{
  for (const SlLayerOption *option = sl_layer_next_option (SL_LAYER_IMAGE, NULL); option != NULL;
       option = sl_layer_next_option (SL_LAYER_IMAGE, option))
    sl_layer_set_option (self, option, sl_layer_get_option (model, option));
}
