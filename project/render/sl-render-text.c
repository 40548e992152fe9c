/* Draws text through Pango, with every pixel either on or off. */
#include "project/render/sl-render.h"

#include "project/model/sl-text.h"

#include <pango/pangocairo.h>

/* Text further than this from its layer's origin can never be moved onto a screen by hand. */
#define MAX_REACH 2048

static PangoLayout *
lay_out (const SlLayer *layer)
{
  static const PangoAlignment alignments[] = { PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER, PANGO_ALIGN_RIGHT };
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  cairo_font_options_t *options = cairo_font_options_create ();
  PangoLayout *layout;

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_NONE);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_FULL);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_ON);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  /* The user's locale must not change which glyphs are chosen. */
  pango_context_set_language (context, pango_language_from_string ("en"));

  pango_font_description_set_family (font, layer->font);
  pango_font_description_set_absolute_size (font, layer->size * PANGO_SCALE);
  pango_font_description_set_weight (font, layer->is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);

  layout = pango_layout_new (context);
  g_object_unref (context);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_alignment (layout, alignments[layer->alignment]);
  pango_layout_set_width (layout, layer->width > 0 ? layer->width * PANGO_SCALE : -1);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_text (layout, layer->text, -1);
  return layout;
}

static gboolean
is_inked (cairo_surface_t *surface, int x, int y)
{
  return cairo_image_surface_get_data (surface)[y * cairo_image_surface_get_stride (surface) + x] >= 0x80;
}

/* A bitmap font's extents are whole character cells, so find the pixels that are really set. */
static SlGlyphs
pack_ink (cairo_surface_t *surface)
{
  int left = G_MAXINT;
  int top = G_MAXINT;
  int right = 0;
  int bottom = 0;
  gsize stride;
  guint8 *bits;

  for (int y = 0; y < cairo_image_surface_get_height (surface); y++)
    for (int x = 0, width = cairo_image_surface_get_width (surface); x < width; x++)
      if (is_inked (surface, x, y))
        {
          left = MIN (left, x);
          top = MIN (top, y);
          right = MAX (right, x + 1);
          bottom = y + 1;
        }

  if (right == 0)
    return (SlGlyphs){ .bits = g_bytes_new (NULL, 0) };

  stride = (right - left + 7) / 8;
  bits = g_malloc0_n (bottom - top, stride);
  for (int y = 0; y < bottom - top; y++)
    for (int x = 0; x < right - left; x++)
      if (is_inked (surface, left + x, top + y))
        bits[y * stride + x / 8] |= 0x80 >> x % 8;

  return (SlGlyphs){ left, top, right - left, bottom - top,
                     g_bytes_new_take (bits, stride * (bottom - top)) };
}

void
sl_layer_render_text (SlLayer *self)
{
  g_autoptr (PangoLayout) layout = lay_out (self);
  PangoRectangle ink;
  PangoRectangle logical;
  cairo_surface_t *surface;
  cairo_t *cr;

  pango_layout_get_pixel_extents (layout, &ink, &logical);
  surface =
      cairo_image_surface_create (CAIRO_FORMAT_A8, MIN (ink.width, MAX_REACH), MIN (ink.height, MAX_REACH));
  cr = cairo_create (surface);
  cairo_move_to (cr, -ink.x, -ink.y);
  pango_cairo_show_layout (cr, layout);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  g_bytes_unref (self->glyphs.bits);
  self->glyphs = pack_ink (surface);
  cairo_surface_destroy (surface);

  self->glyphs.x += ink.x - (self->width > 0 ? 0 : logical.width * (int) self->alignment / 2);
  self->glyphs.y += ink.y;
}

static int
get_centred_y (const SlLayer *layer, const SlScreen *screen)
{
  int n_lines = 1;

  for (const char *at = layer->text; *at != '\0'; at++)
    n_lines += *at == '\n';
  return (screen->height - n_lines * layer->size) / 2;
}

void
sl_frame_set_text (SlFrame *self, SlLayer *layer, const SlScreen *screen, const char *text, int size)
{
  gboolean is_centred = layer == NULL || layer->y == get_centred_y (layer, screen);
  char *savable = sl_text_make_savable (text);

  if (layer == NULL)
    {
      sl_frame_add_layer (self, sl_layer_make_text ("", screen->width / 2, 0));
      layer = sl_frame_get_layer (self, self->layers->len - 1);
      layer->alignment = SL_ALIGN_CENTER;
    }

  g_free (layer->text);
  layer->text = savable;
  layer->size = size;
  if (is_centred)
    layer->y = get_centred_y (layer, screen);
  sl_layer_render_text (layer);
}
