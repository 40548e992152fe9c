/* Fits a text into the box of a template's layer. */
#include "project/style/sl-lettering.h"

#include "project/model/sl-layer-geometry.h"
#include "project/render/sl-bitmap-font.h"

#include <string.h>

#define OUTLINE_FONT "Sans"
#define SMALLEST_SIZE 8
/* Square characters have too many strokes for less. */
#define SMALLEST_SQUARE_SIZE 10
#define SMALLEST_BOLD_SQUARE_SIZE 16
/* Accents may stick out of a box by this much. */
#define HEIGHT_SLACK 2

/* As in Chinese, Japanese and Korean. */
static gboolean
has_square_characters (const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (g_unichar_iswide (g_utf8_get_char (text)))
      return TRUE;
  return FALSE;
}

static SlLayer
set_text (const SlTypecase *typecase, const SlLayer *model, const char *text)
{
  SlLayer layer = sl_layer_copy (model);

  g_free (layer.text);
  layer.text = g_strdup (text);
  layer.x = layer.y = layer.width = layer.height = 0;
  layer.shrinks = FALSE;
  layer.is_reviewed = TRUE;
  if (layer.size < SMALLEST_BOLD_SQUARE_SIZE && has_square_characters (text))
    layer.is_bold = FALSE;
  sl_typecase_set (typecase, &layer);
  return layer;
}

/* Other lines are sized and placed by their font rather than by their own ink, so that those with and without
 * descenders match. */
static gboolean
goes_by_its_ink (const SlLayer *layer)
{
  return strchr (layer->text, '\n') != NULL || has_square_characters (layer->text);
}

static SlLayer
set_tallest_letters (const SlTypecase *typecase, const SlLayer *model)
{
  return set_text (typecase, model, model->slot == SL_SLOT_VALUE ? "H" : "Hbg");
}

static gboolean
fits_down (const SlTypecase *typecase, const SlLayer *layer, SlRect box)
{
  g_auto (SlLayer) tallest = { 0 };

  if (goes_by_its_ink (layer))
    return layer->glyphs.height <= box.height;

  tallest = set_tallest_letters (typecase, layer);
  return tallest.glyphs.height <= box.height && layer->glyphs.height <= box.height + HEIGHT_SLACK;
}

/* The nearest to @y at which those glyphs are inside @box, or else begin at its top. */
static int
keep_inside (int y, const SlGlyphs *glyphs, SlRect box)
{
  return MAX (MIN (y, box.y + box.height - glyphs->height - glyphs->y), box.y - glyphs->y);
}

static int
get_middle (const SlGlyphs *glyphs, SlRect box)
{
  return box.y + (box.height - glyphs->height) / 2 - glyphs->y;
}

static int
find_y (const SlTypecase *typecase, const SlLayer *layer, SlRect box)
{
  g_auto (SlLayer) capital = { 0 };
  g_auto (SlLayer) tallest = { 0 };

  if (goes_by_its_ink (layer))
    return get_middle (&layer->glyphs, box);

  capital = set_text (typecase, layer, "H");
  tallest = set_tallest_letters (typecase, layer);
  return keep_inside (get_middle (&capital.glyphs, box), &tallest.glyphs, box);
}

/* Takes @layer. */
static SlLayer
place (const SlTypecase *typecase, SlLayer layer, SlRect box)
{
  int spare = MAX (box.width - layer.glyphs.width, 0);
  int indent = spare * (int) layer.alignment / 2;

  /* Lines keep the room before their first letter, so that their letters stand in columns. */
  if (layer.alignment == SL_ALIGN_LEFT)
    indent = CLAMP (layer.glyphs.x, 0, spare);

  layer.x = box.x + indent - layer.glyphs.x;
  layer.y = keep_inside (find_y (typecase, &layer, box), &layer.glyphs, box);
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
cut_short (const SlTypecase *typecase, const SlLayer *model, const char *text, int width)
{
  g_autofree char *line = g_strdelimit (g_strdup (text), "\n", ' ');
  g_auto (SlLayer) whole = set_text (typecase, model, line);
  glong length = g_utf8_strlen (line, -1);

  if (whole.glyphs.width <= width)
    return sl_layer_copy (&whole);

  for (glong kept = MIN (length * width / whole.glyphs.width, width);; kept--)
    {
      g_autofree char *start = g_utf8_substring (line, 0, kept);
      g_autofree char *shortened = g_strconcat (g_strchomp (start), "…", NULL);
      g_auto (SlLayer) layer = set_text (typecase, model, shortened);

      if (layer.glyphs.width <= width || kept == 0)
        {
          layer.glyphs.missing = whole.glyphs.missing;
          return sl_layer_copy (&layer);
        }
    }
}

/* Takes @type to the next smaller size, if there is one. */
static gboolean
step_down (SlLayer *type, SlShrinking shrinking)
{
  int smaller = sl_font_snap_size (type->font, type->size - 1, FALSE);
  gboolean leaves_font = smaller >= type->size;

  if (leaves_font)
    smaller = type->size - 1;
  if (smaller < shrinking.smallest_size || (leaves_font && !shrinking.may_leave_font))
    return FALSE;

  if (leaves_font)
    {
      type->font = g_intern_static_string (OUTLINE_FONT);
      type->is_bold = FALSE;
    }
  type->size = smaller;
  return TRUE;
}

static gboolean
is_too_tall (const SlTypecase *typecase, const SlLayer *type, const char *text, SlRect box)
{
  g_auto (SlLayer) layer = set_text (typecase, type, text);

  return !fits_down (typecase, &layer, box);
}

static gboolean
fits (const SlTypecase *typecase, const SlLayer *type, const char *text, SlRect box)
{
  g_auto (SlLayer) layer = set_text (typecase, type, text);

  return layer.glyphs.width <= box.width && fits_down (typecase, &layer, box);
}

SlLayer
sl_letter_into (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box,
                SlShrinking shrinking, gboolean *is_cut)
{
  gboolean is_square = has_square_characters (text);
  /* The built-in font has no square characters, so they lose nothing by leaving it. */
  SlShrinking utmost = { is_square ? SMALLEST_SQUARE_SIZE : SMALLEST_SIZE,
                         shrinking.may_leave_font || is_square };
  g_autofree char *broken = break_in_two (text);
  g_auto (SlLayer) type = sl_layer_copy (model);
  SlLayer layer;

  *is_cut = FALSE;
  shrinking.smallest_size = MAX (shrinking.smallest_size, utmost.smallest_size);
  type.size = sl_font_snap_size (type.font, type.size, FALSE);
  while (is_too_tall (typecase, &type, text, box))
    if (!step_down (&type, utmost))
      break;

  do
    {
      if (fits (typecase, &type, text, box))
        return place (typecase, set_text (typecase, &type, text), box);
      if (broken != NULL && box.height > type.size * 3 / 2 && fits (typecase, &type, broken, box))
        return place (typecase, set_text (typecase, &type, broken), box);
    }
  while (step_down (&type, shrinking));

  layer = cut_short (typecase, &type, text, box.width);
  *is_cut = !g_str_equal (layer.text, text);
  return place (typecase, layer, box);
}

SlLayer
sl_letter_along (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box)
{
  g_autofree char *line = g_strdelimit (g_strdup (text), "\n", ' ');

  return place (typecase, set_text (typecase, model, line), box);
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
