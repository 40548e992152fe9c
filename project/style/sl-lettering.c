/* Fits a text into the box of a template's layer. */
#include "project/style/sl-lettering.h"

#include "project/model/sl-layer-geometry.h"
#include "project/render/sl-bitmap-font.h"

#include <string.h>

/* Accents and the glyphs of other scripts may stick out of a box by this much. */
#define HEIGHT_SLACK 2

static SlLayer
set_text (const SlTypecase *typecase, const SlLayer *model, const char *text, int size)
{
  SlLayer layer = sl_layer_copy (model);

  g_free (layer.text);
  layer.text = g_strdup (text);
  layer.x = layer.y = layer.width = layer.height = 0;
  layer.shrinks = FALSE;
  layer.size = size;
  layer.is_reviewed = TRUE;
  sl_typecase_set (typecase, &layer);
  return layer;
}

static gboolean
fits (const SlLayer *layer, SlRect box)
{
  return layer->glyphs.width <= box.width && layer->glyphs.height <= box.height + HEIGHT_SLACK;
}

/* Lines are centred by the height of a capital, so that those with and without descenders stand level. */
static void
place_vertically (const SlTypecase *typecase, SlLayer *layer, SlRect box)
{
  g_auto (SlLayer) capital = set_text (typecase, layer, "H", layer->size);
  const SlGlyphs *centred = strchr (layer->text, '\n') != NULL ? &layer->glyphs : &capital.glyphs;
  int top = box.y + (box.height - centred->height) / 2 - centred->y + layer->glyphs.y;

  top = MAX (MIN (top, box.y + box.height - layer->glyphs.height), box.y);
  layer->y = top - layer->glyphs.y;
}

static SlLayer
place (const SlTypecase *typecase, SlLayer layer, SlRect box)
{
  int spare = MAX (box.width - layer.glyphs.width, 0);
  int indent = spare * (int) layer.alignment / 2;

  /* Lines keep the room before their first letter, so that their letters stand in columns. */
  if (layer.alignment == SL_ALIGN_LEFT)
    indent = CLAMP (layer.glyphs.x, 0, spare);

  layer.x = box.x + indent - layer.glyphs.x;
  place_vertically (typecase, &layer, box);
  return layer;
}

static gboolean
can_break_before (const char *text, const char *at)
{
  gunichar before = g_utf8_get_char (g_utf8_prev_char (at));
  gunichar after = g_utf8_get_char (at);

  if (before == ' ' || before == '-' || before == '/')
    return after != ' ' && at - text > 1 && !g_unichar_isdigit (after);
  return g_unichar_iswide (before) && g_unichar_iswide (after) && !g_unichar_ispunct (after);
}

/* As near the middle as it can; NULL if it cannot be broken, or has lines already. */
static char *
break_in_two (const char *text)
{
  const char *middle = text + strlen (text) / 2;
  const char *best = NULL;
  g_autofree char *first = NULL;

  if (*text == '\0' || strchr (text, '\n') != NULL)
    return NULL;

  for (const char *at = g_utf8_next_char (text); *at != '\0'; at = g_utf8_next_char (at))
    if (can_break_before (text, at) && (best == NULL || ABS (at - middle) <= ABS (best - middle)))
      best = at;
  if (best == NULL)
    return NULL;

  first = g_strndup (text, best - text);
  return g_strconcat (g_strchomp (first), "\n", best, NULL);
}

static SlLayer
cut_short (const SlTypecase *typecase, const SlLayer *model, const char *text, int size, int width)
{
  g_autofree char *line = g_strdelimit (g_strdup (text), "\n", ' ');
  g_auto (SlLayer) whole = set_text (typecase, model, line, size);
  glong length = g_utf8_strlen (line, -1);

  if (whole.glyphs.width <= width)
    return sl_layer_copy (&whole);

  for (glong kept = MIN (length * width / whole.glyphs.width, width);; kept--)
    {
      g_autofree char *start = g_utf8_substring (line, 0, kept);
      g_autofree char *shortened = g_strconcat (g_strchomp (start), "…", NULL);
      g_auto (SlLayer) layer = set_text (typecase, model, shortened, size);

      if (layer.glyphs.width <= width || kept == 0)
        {
          layer.glyphs.missing = whole.glyphs.missing;
          return sl_layer_copy (&layer);
        }
    }
}

static gboolean
try_text (const SlTypecase *typecase, const SlLayer *model, const char *text, int size, SlRect box,
          SlLayer *layer)
{
  *layer = set_text (typecase, model, text, size);
  if (fits (layer, box))
    return TRUE;

  sl_layer_clear (layer);
  return FALSE;
}

SlLayer
sl_letter_into (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box,
                int smallest_size, gboolean *is_cut)
{
  g_autofree char *broken = break_in_two (text);
  int size = sl_font_snap_size (model->font, model->size, FALSE);
  SlLayer layer;

  *is_cut = FALSE;
  for (;;)
    {
      int smaller = sl_font_snap_size (model->font, size - 1, FALSE);
      gboolean has_two_lines = broken != NULL && box.height >= 2 * size;

      if (try_text (typecase, model, text, size, box, &layer))
        return place (typecase, layer, box);
      if (has_two_lines && try_text (typecase, model, broken, size, box, &layer))
        return place (typecase, layer, box);
      if (smaller >= size || smaller < smallest_size)
        break;
      size = smaller;
    }

  layer = cut_short (typecase, model, text, size, box.width);
  *is_cut = !g_str_equal (layer.text, text);
  return place (typecase, layer, box);
}

SlLayer
sl_letter_along (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box)
{
  g_autofree char *line = g_strdelimit (g_strdup (text), "\n", ' ');

  return place (typecase, set_text (typecase, model, line, model->size), box);
}

void
sl_lettering_pan (SlLayer *layer, SlRect box, int distance)
{
  SlRect ink;

  layer->x -= distance;
  ink = sl_layer_get_glyphs_rect (layer);
  layer->trim_left = MAX (box.x - ink.x, 0);
  layer->trim_right = MAX (ink.x + ink.width - box.x - box.width, 0);
}
