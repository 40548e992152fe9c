/* Sets text in a bitmap font, whose characters are all equally wide. */
#include "project/render/sl-bitmap-font.h"
#include "project/render/sl-render-private.h"
#include "project/render/sl-typesetting.h"

typedef struct
{
  const gunichar *start;
  int length;
} Line;

static gboolean
can_set (const SlStrike *strike, const gunichar *text)
{
  for (; *text != 0; text++)
    {
      GUnicodeScript script = g_unichar_get_script (*text);
      gboolean is_plain = script == G_UNICODE_SCRIPT_COMMON || script == G_UNICODE_SCRIPT_LATIN ||
                          script == G_UNICODE_SCRIPT_GREEK || script == G_UNICODE_SCRIPT_CYRILLIC;

      if (*text != '\n' && (!is_plain || g_unichar_iscntrl (*text) || g_unichar_iszerowidth (*text) ||
                            sl_strike_get_glyph (strike, *text) == NULL))
        return FALSE;
    }
  return TRUE;
}

/* Returns where the next line starts, or NULL after the last. */
static const gunichar *
take_line (const gunichar *text, int n_columns, Line *line, gboolean *breaks_word)
{
  int length = 0;
  int last_break = 0;

  for (; text[length] != 0 && text[length] != '\n' && length < n_columns; length++)
    if (text[length + 1] == ' ' || (length > 0 && (text[length] == '-' || text[length] == '/')))
      last_break = length + 1;

  *line = (Line){ text, length };
  if (text[length] == 0 || text[length] == '\n')
    return text[length] == '\n' ? text + length + 1 : NULL;

  *breaks_word |= last_break == 0;
  line->length = last_break > 0 ? last_break : length;
  for (text += line->length; *text == ' ';)
    text++;
  return *text == 0 ? NULL : text + (*text == '\n');
}

static void
draw_glyph (cairo_surface_t *surface, const SlStrike *strike, gunichar character, int zoom, SlPoint corner)
{
  const guint32 *rows = sl_strike_get_glyph (strike, character);
  int width = MIN (MIN (strike->width, 32) * zoom, cairo_image_surface_get_width (surface) - corner.x);
  int height = MIN (strike->height * zoom, cairo_image_surface_get_height (surface) - corner.y);

  for (int y = 0; y < height && width > 0; y++)
    {
      guint8 *row = cairo_image_surface_get_data (surface) +
                    (gsize) (corner.y + y) * cairo_image_surface_get_stride (surface) + corner.x;

      for (int x = 0; x < width; x++)
        row[x] = rows[y / zoom] << x / zoom & 0x80000000U ? 0xFF : 0;
    }
}

static int
align (const SlLayer *layer, int spare)
{
  return (spare * (int) layer->alignment + 1) / 2;
}

gboolean
sl_typeset_with_bitmaps (const SlLayer *layer, int size, SlSetText *set)
{
  const SlStrike *strike = sl_bitmap_font_get_strike (layer->font, size, layer->is_bold);
  g_autofree char *composed = g_utf8_normalize (layer->text, -1, G_NORMALIZE_NFC);
  g_autofree gunichar *text = g_utf8_to_ucs4_fast (composed, -1, NULL);
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  cairo_surface_t *surface;
  int pitch;
  int widest = 0;
  int left;

  if (strike == NULL || !can_set (strike, text))
    return FALSE;

  pitch = strike->width * (size / strike->height);
  set->breaks_word = FALSE;
  for (const gunichar *rest = text; rest != NULL;)
    {
      Line line;

      rest = take_line (rest, layer->width > 0 ? MAX (layer->width / pitch, 1) : G_MAXINT, &line,
                        &set->breaks_word);
      g_array_append_val (lines, line);
      widest = MAX (widest, line.length * pitch);
    }

  surface = cairo_image_surface_create (CAIRO_FORMAT_A8, MIN (widest, SL_GLYPHS_REACH),
                                        MIN ((int) lines->len * size, SL_GLYPHS_REACH));
  left = layer->width > 0 ? align (layer, layer->width - widest) : -widest * (int) layer->alignment / 2;
  for (int i = 0; i < (int) lines->len; i++)
    {
      const Line *line = &g_array_index (lines, Line, i);
      int indent = MAX (layer->width > 0 ? align (layer, layer->width - line->length * pitch) - left
                                         : align (layer, widest - line->length * pitch),
                        0);

      for (int j = 0; j < line->length; j++)
        draw_glyph (surface, strike, line->start[j], size / strike->height,
                    (SlPoint){ indent + j * pitch, i * size });
    }

  set->glyphs = sl_glyphs_make_from_surface (surface, (SlPoint){ left, 0 });
  return TRUE;
}
