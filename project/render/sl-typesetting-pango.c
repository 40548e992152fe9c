/* Sets text in any font and script through Pango, with every pixel either on or off. */
#include "project/render/sl-bitmap-font.h"
#include "project/render/sl-render-private.h"
#include "project/render/sl-typesetting.h"

#include <pango/pangocairo.h>

static PangoLayout *
lay_out (const SlLayer *layer, int size)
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
  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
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

static gunichar
find_missing (PangoLayout *layout)
{
  for (const GSList *line = pango_layout_get_lines_readonly (layout); line != NULL; line = line->next)
    for (const GSList *run = ((const PangoLayoutLine *) line->data)->runs; run != NULL; run = run->next)
      {
        const PangoGlyphString *glyphs = ((const PangoGlyphItem *) run->data)->glyphs;

        for (int i = 0; i < glyphs->num_glyphs; i++)
          if (glyphs->glyphs[i].glyph & PANGO_GLYPH_UNKNOWN_FLAG)
            return glyphs->glyphs[i].glyph & ~PANGO_GLYPH_UNKNOWN_FLAG;
      }
  return 0;
}

static gboolean
breaks_word (PangoLayout *layout)
{
  const char *text = pango_layout_get_text (layout);
  int n_attributes;
  const PangoLogAttr *attributes = pango_layout_get_log_attrs_readonly (layout, &n_attributes);

  for (const GSList *line = pango_layout_get_lines_readonly (layout)->next; line != NULL; line = line->next)
    if (!attributes[g_utf8_pointer_to_offset (text,
                                              text + ((const PangoLayoutLine *) line->data)->start_index)]
             .is_line_break)
      return TRUE;
  return FALSE;
}

static gboolean
is_installed (const char *font)
{
  g_autofree PangoFontFamily **families = NULL;
  int n_families;

  pango_font_map_list_families (pango_cairo_font_map_get_default (), &families, &n_families);
  for (int i = 0; i < n_families; i++)
    if (g_ascii_strcasecmp (pango_font_family_get_name (families[i]), font) == 0)
      return TRUE;
  return sl_bitmap_font_exists (font);
}

void
sl_typeset_with_pango (const SlLayer *layer, int size, SlSetText *set)
{
  g_autoptr (PangoLayout) layout = lay_out (layer, size);
  PangoRectangle ink;
  PangoRectangle logical;
  cairo_surface_t *surface;
  cairo_t *cr;

  pango_layout_get_pixel_extents (layout, &ink, &logical);
  surface = cairo_image_surface_create (CAIRO_FORMAT_A8, MIN (ink.width, SL_GLYPHS_REACH),
                                        MIN (ink.height, SL_GLYPHS_REACH));
  cr = cairo_create (surface);
  cairo_move_to (cr, -ink.x, -ink.y);
  pango_cairo_show_layout (cr, layout);
  cairo_destroy (cr);

  set->glyphs = sl_glyphs_make_from_surface (
      surface,
      (SlPoint){ ink.x - (layer->width > 0 ? 0 : logical.width * (int) layer->alignment / 2), ink.y });
  set->glyphs.missing = find_missing (layout);
  set->glyphs.font_was_missing = !is_installed (layer->font);
  set->breaks_word = breaks_word (layout);
}
