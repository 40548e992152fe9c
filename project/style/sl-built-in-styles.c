/* The styles that come with the program, as a table of their layers. */
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>

const SlBuiltInStyle sl_built_in_styles[] = {
  { "list", N_ ("List") },
  { "large", N_ ("Large Icon") },
  { "carousel", N_ ("Carousel") },
  { NULL },
};

/* A bit for each style, role and screen that has a layer. */
enum
{
  LIST = 1 << 0,
  LARGE = 1 << 1,
  CAROUSEL = 1 << 2,
  ALL = LIST | LARGE | CAROUSEL,

  ITEM = 1 << SL_TEMPLATE_ITEM,
  VALUE = 1 << SL_TEMPLATE_VALUE,
  CHOICE = 1 << SL_TEMPLATE_CHOICE,
  ENTER = 1 << SL_TEMPLATE_ENTER,
  KEY = 1 << SL_TEMPLATE_KEY,
  KEY_ON = 1 << SL_TEMPLATE_KEY_ON,
  ROWS = ITEM | CHOICE,
  KEYS = KEY | KEY_ON,

  MONO_WIDE = 1 << SL_SCREEN_ROCKER,
  COLOUR_WIDE = 1 << SL_SCREEN_96X64,
  WIDE = MONO_WIDE | COLOUR_WIDE,
  MEDIUM = 1 << SL_SCREEN_64X48,
  SMALL = 1 << SL_SCREEN_52X36,
  LCD = 1 << SL_SCREEN_LCD,
};

typedef struct
{
  guint styles;
  guint roles;
  guint screens;
  SlLayer layer;
} Row;

/* clang-format off */
#define AT(left, top, across, down) .x = (left), .y = (top), .width = (across), .height = (down)
#define TEXT(what, ...) { .type = SL_LAYER_TEXT, .slot = SL_SLOT_##what, __VA_ARGS__ }
#define CENTRED(what, ...) TEXT (what, .alignment = SL_ALIGN_CENTER, __VA_ARGS__)
#define ICON(...) { .type = SL_LAYER_ICON, .slot = SL_SLOT_ICON, .icon = "star", __VA_ARGS__ }
#define SMALL_ICON(left, top, ...) \
  { .type = SL_LAYER_ICON, .slot = SL_SLOT_ICON, .icon = "star-small", AT (left, top, 9, 9), __VA_ARGS__ }
#define CARET(left, top, ...) \
  { .type = SL_LAYER_ICON, .slot = SL_SLOT_OPENS, .icon = "caret", AT (left, top, 3, 5), __VA_ARGS__ }
#define DOTS(left, top) { .type = SL_LAYER_ICON, .slot = SL_SLOT_OPENS, .icon = "dots", AT (left, top, 10, 2), INK (MUTED) }
#define BOX(...) { .type = SL_LAYER_RECTANGLE, __VA_ARGS__ }
#define FRAME(...) BOX (.is_outline = TRUE, __VA_ARGS__)
#define TRACK(...) { .type = SL_LAYER_LINE, .slot = SL_SLOT_POSITION, INK (MUTED), __VA_ARGS__ }
#define MARK(...) BOX (.slot = SL_SLOT_POSITION, __VA_ARGS__)
#define BAR(...) { .type = SL_LAYER_BAR, .slot = SL_SLOT_VALUE, .is_outline = TRUE, INK (ACCENT), __VA_ARGS__ }
#define FOR(scope) .row = SL_ROW_##scope
#define INK(name) .ink = SL_INK_##name

/* Bottom first. A large label shrinks to the height that an icon leaves it. */
static const Row rows[] = {
  /* Lists */
  { LIST, ROWS | VALUE, WIDE, TEXT (TITLE, AT (3, 0, 90, 13), .is_bold = TRUE) },
  { LIST, ROWS | VALUE, WIDE, BOX (AT (0, 13, 96, 1), INK (MUTED), .slot = SL_SLOT_TITLE) },
  { LIST, ROWS, COLOUR_WIDE, BOX (AT (0, 16, 91, 16), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ROWS, WIDE, SMALL_ICON (3, 19, FOR (EACH)) },
  { LIST, ROWS, WIDE, TEXT (LABEL, AT (16, 16, 67, 16), FOR (EACH)) },
  { LIST, ROWS, WIDE, CARET (85, 21, FOR (EACH)) },
  { LIST, ROWS, MONO_WIDE, BOX (AT (0, 16, 91, 16), FOR (CURRENT), .is_inverted = TRUE, .radius = 2) },
  { LIST, ROWS, WIDE, TRACK (AT (94, 16, 1, 48)) },
  { LIST, ROWS, WIDE, MARK (AT (93, 16, 3, 48)) },

  { LIST, ROWS, MEDIUM, TEXT (TITLE, AT (2, 0, 60, 11), INK (MUTED)) },
  { LIST, ROWS, MEDIUM, BOX (AT (0, 12, 62, 12), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ROWS, MEDIUM, SMALL_ICON (2, 13, FOR (EACH)) },
  { LIST, ROWS, MEDIUM, TEXT (LABEL, AT (13, 12, 44, 12), FOR (EACH)) },
  { LIST, ROWS, MEDIUM, CARET (58, 15, FOR (EACH)) },
  { LIST, ROWS, MEDIUM, MARK (AT (63, 12, 1, 36)) },

  { LIST, ROWS, SMALL, BOX (AT (0, 0, 50, 12), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ROWS, SMALL, SMALL_ICON (2, 1, FOR (EACH)) },
  { LIST, ROWS, SMALL, TEXT (LABEL, AT (13, 0, 32, 12), FOR (EACH)) },
  { LIST, ROWS, SMALL, CARET (46, 3, FOR (EACH)) },
  { LIST, ROWS, SMALL, MARK (AT (51, 0, 1, 36)) },

  { LIST, ROWS, LCD, SMALL_ICON (2, 3, FOR (EACH)) },
  { LIST, ROWS, LCD, TEXT (LABEL, AT (13, 0, 44, 16), FOR (EACH)) },
  { LIST, ROWS, LCD, CARET (58, 5, FOR (EACH)) },
  { LIST, ROWS, LCD, BOX (AT (0, 0, 62, 16), FOR (CURRENT), .is_inverted = TRUE, .radius = 2) },
  { LIST, ROWS, LCD, MARK (AT (63, 0, 1, 32)) },

  /* One item at a time */
  { LARGE, ROWS, WIDE, CENTRED (TITLE, AT (4, 1, 88, 12), INK (MUTED)) },
  { LARGE, ROWS, WIDE, ICON (AT (32, 4, 32, 32), INK (ACCENT)) },
  { LARGE, ROWS, WIDE, CENTRED (LABEL, AT (5, 40, 86, 16), .size = 20, .is_bold = TRUE) },
  { LARGE, ITEM, WIDE, DOTS (43, 59) },
  { LARGE, ROWS, WIDE, TRACK (AT (94, 2, 1, 60)) },
  { LARGE, ROWS, WIDE, MARK (AT (93, 2, 3, 60)) },

  { LARGE, ROWS, MEDIUM, CENTRED (TITLE, AT (2, 1, 60, 12), INK (MUTED)) },
  { LARGE, ROWS, MEDIUM, ICON (AT (20, 3, 24, 24), INK (ACCENT)) },
  { LARGE, ROWS, MEDIUM, CENTRED (LABEL, AT (2, 29, 60, 12), .size = 16, .is_bold = TRUE) },
  { LARGE, ITEM, MEDIUM, DOTS (27, 44) },
  { LARGE, ROWS, MEDIUM, MARK (AT (63, 0, 1, 48)) },

  { LARGE, CHOICE, SMALL, CENTRED (TITLE, AT (2, 1, 48, 11), INK (MUTED)) },
  { LARGE, ROWS, SMALL, ICON (AT (18, 2, 16, 16), INK (ACCENT)) },
  { LARGE, ROWS, SMALL, CENTRED (LABEL, AT (2, 20, 48, 11), .size = 16, .is_bold = TRUE) },
  { LARGE, ITEM, SMALL, DOTS (21, 33) },
  { LARGE, ROWS, SMALL, MARK (AT (51, 0, 1, 36)) },

  { LARGE, CHOICE, LCD, CENTRED (TITLE, AT (2, 1, 60, 11)) },
  { LARGE, ROWS, LCD, ICON (AT (24, 1, 16, 16)) },
  { LARGE, ROWS, LCD, CENTRED (LABEL, AT (2, 18, 60, 11), .size = 16, .is_bold = TRUE) },
  { LARGE, ITEM, LCD, DOTS (27, 30) },
  { LARGE, ROWS, LCD, MARK (AT (63, 0, 1, 32)) },

  /* Carousels */
  { CAROUSEL, ROWS, WIDE, CENTRED (LABEL, AT (4, 2, 88, 13), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ROWS, WIDE, FRAME (AT (0, 17, 96, 30), INK (ACCENT), .radius = 4) },
  { CAROUSEL, ROWS, WIDE, ICON (AT (4, 24, 16, 16), INK (ACCENT)) },
  { CAROUSEL, ROWS, WIDE, CENTRED (LABEL, AT (24, 20, 64, 23), .size = 16, .is_bold = TRUE) },
  { CAROUSEL, ROWS, WIDE, CARET (89, 29, INK (ACCENT)) },
  { CAROUSEL, ROWS, WIDE, CENTRED (LABEL, AT (4, 49, 88, 13), FOR (NEXT), INK (MUTED)) },

  { CAROUSEL, ROWS, MEDIUM, CENTRED (LABEL, AT (2, 1, 60, 12), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ROWS, MEDIUM, FRAME (AT (0, 14, 64, 20), INK (ACCENT), .radius = 3) },
  { CAROUSEL, ROWS, MEDIUM, SMALL_ICON (2, 19, INK (ACCENT)) },
  { CAROUSEL, ROWS, MEDIUM, CENTRED (LABEL, AT (14, 16, 44, 16)) },
  { CAROUSEL, ROWS, MEDIUM, CARET (59, 21, INK (ACCENT)) },
  { CAROUSEL, ROWS, MEDIUM, CENTRED (LABEL, AT (2, 35, 60, 12), FOR (NEXT), INK (MUTED)) },

  { CAROUSEL, ROWS, SMALL, CENTRED (LABEL, AT (1, 0, 50, 11), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ROWS, SMALL, FRAME (AT (0, 11, 52, 14), INK (ACCENT), .radius = 2) },
  { CAROUSEL, ROWS, SMALL, SMALL_ICON (2, 13, INK (ACCENT)) },
  { CAROUSEL, ROWS, SMALL, CENTRED (LABEL, AT (13, 12, 33, 12)) },
  { CAROUSEL, ROWS, SMALL, CARET (47, 15, INK (ACCENT)) },
  { CAROUSEL, ROWS, SMALL, CENTRED (LABEL, AT (1, 25, 50, 11), FOR (NEXT), INK (MUTED)) },

  { CAROUSEL, ROWS, LCD, CENTRED (LABEL, AT (2, 0, 60, 10), FOR (PREVIOUS)) },
  { CAROUSEL, ROWS, LCD, SMALL_ICON (2, 11) },
  { CAROUSEL, ROWS, LCD, CENTRED (LABEL, AT (14, 10, 44, 11)) },
  { CAROUSEL, ROWS, LCD, CARET (59, 13) },
  { CAROUSEL, ROWS, LCD, BOX (AT (0, 10, 64, 11), .is_inverted = TRUE, .radius = 2) },
  { CAROUSEL, ROWS, LCD, CENTRED (LABEL, AT (2, 21, 60, 11), FOR (NEXT)) },

  /* Values */
  { LARGE | CAROUSEL, VALUE, WIDE, CENTRED (TITLE, AT (4, 1, 88, 12), INK (MUTED)) },
  { ALL, VALUE, WIDE, CENTRED (VALUE, AT (4, 18, 88, 30), .size = 28, .is_bold = TRUE) },
  { ALL, VALUE, WIDE, BAR (AT (4, 52, 88, 10), .radius = 2) },
  { ALL, VALUE, MEDIUM, CENTRED (TITLE, AT (2, 1, 60, 12), INK (MUTED)) },
  { ALL, VALUE, MEDIUM, CENTRED (VALUE, AT (2, 14, 60, 22), .size = 22, .is_bold = TRUE) },
  { ALL, VALUE, MEDIUM, BAR (AT (3, 38, 58, 8), .radius = 2) },
  { ALL, VALUE, SMALL, CENTRED (TITLE, AT (1, 0, 50, 11), INK (MUTED)) },
  { ALL, VALUE, SMALL, CENTRED (VALUE, AT (1, 12, 50, 16), .size = 18, .is_bold = TRUE) },
  { ALL, VALUE, SMALL, BAR (AT (2, 29, 48, 6)) },
  { ALL, VALUE, LCD, CENTRED (TITLE, AT (1, 0, 62, 11)) },
  { ALL, VALUE, LCD, CENTRED (VALUE, AT (1, 11, 62, 13), .size = 16, .is_bold = TRUE) },
  { ALL, VALUE, LCD, BAR (AT (2, 25, 60, 6)) },

  /* The second key of a menu */
  { ALL, ENTER, WIDE, ICON (AT (32, 16, 32, 32), INK (ACCENT)) },
  { ALL, ENTER, MEDIUM, ICON (AT (16, 8, 32, 32), INK (ACCENT)) },
  { ALL, ENTER, SMALL, ICON (AT (14, 6, 24, 24), INK (ACCENT)) },
  { ALL, ENTER, LCD, ICON (AT (20, 4, 24, 24)) },

  /* Keys. One that is on is filled from edge to edge, so that it needs no backlight to be told. */
  { LIST, KEY, WIDE, FRAME (AT (0, 0, 96, 64), INK (MUTED), .radius = 5) },
  { CAROUSEL, KEY, WIDE, FRAME (AT (0, 0, 96, 64), INK (ACCENT), .radius = 5) },
  { ALL, KEY_ON, COLOUR_WIDE, BOX (AT (0, 0, 96, 64), INK (ACCENT), .radius = 5) },
  { ALL, KEYS, WIDE, CENTRED (TITLE, AT (4, 4, 88, 12)) },
  { LIST, KEYS, WIDE, ICON (AT (32, 6, 32, 32)) },
  { LIST, KEYS, WIDE, CENTRED (LABEL, AT (4, 42, 88, 16), .size = 22, .is_bold = TRUE) },
  { LARGE, KEYS, WIDE, ICON (AT (24, 2, 48, 48)) },
  { LARGE, KEYS, WIDE, CENTRED (LABEL, AT (4, 51, 88, 12), .size = 32, .is_bold = TRUE) },
  { CAROUSEL, KEYS, WIDE, ICON (AT (4, 24, 16, 16)) },
  { CAROUSEL, KEYS, WIDE, CENTRED (LABEL, AT (24, 16, 68, 32), .size = 16, .is_bold = TRUE) },
  { ALL, KEY_ON, MONO_WIDE, BOX (AT (0, 0, 96, 64), .is_inverted = TRUE, .radius = 5) },

  { LIST, KEY, MEDIUM, FRAME (AT (0, 0, 64, 48), INK (MUTED), .radius = 4) },
  { CAROUSEL, KEY, MEDIUM, FRAME (AT (0, 0, 64, 48), INK (ACCENT), .radius = 4) },
  { ALL, KEY_ON, MEDIUM, BOX (AT (0, 0, 64, 48), INK (ACCENT), .radius = 4) },
  { ALL, KEYS, MEDIUM, CENTRED (TITLE, AT (2, 2, 60, 11)) },
  { LIST, KEYS, MEDIUM, ICON (AT (20, 4, 24, 24)) },
  { LIST, KEYS, MEDIUM, CENTRED (LABEL, AT (2, 32, 60, 12), .size = 18, .is_bold = TRUE) },
  { LARGE, KEYS, MEDIUM, ICON (AT (16, 2, 32, 32)) },
  { LARGE, KEYS, MEDIUM, CENTRED (LABEL, AT (2, 35, 60, 11), .size = 28, .is_bold = TRUE) },
  { CAROUSEL, KEYS, MEDIUM, ICON (AT (2, 16, 16, 16)) },
  { CAROUSEL, KEYS, MEDIUM, CENTRED (LABEL, AT (21, 13, 41, 22)) },

  { LIST, KEY, SMALL, FRAME (AT (0, 0, 52, 36), INK (MUTED), .radius = 3) },
  { CAROUSEL, KEY, SMALL, FRAME (AT (0, 0, 52, 36), INK (ACCENT), .radius = 3) },
  { ALL, KEY_ON, SMALL, BOX (AT (0, 0, 52, 36), INK (ACCENT), .radius = 3) },
  { LIST | LARGE, KEYS, SMALL, CENTRED (TITLE, AT (2, 2, 48, 11)) },
  { LIST, KEYS, SMALL, ICON (AT (18, 3, 16, 16)) },
  { LIST, KEYS, SMALL, CENTRED (LABEL, AT (2, 22, 48, 11), .size = 16, .is_bold = TRUE) },
  { LARGE, KEYS, SMALL, ICON (AT (14, 0, 24, 24)) },
  { LARGE, KEYS, SMALL, CENTRED (LABEL, AT (1, 24, 50, 11), .size = 22, .is_bold = TRUE) },
  { CAROUSEL, KEYS, SMALL, SMALL_ICON (2, 13) },
  { CAROUSEL, KEYS, SMALL, CENTRED (LABEL, AT (14, 6, 36, 24)) },

  { CAROUSEL, KEY, LCD, FRAME (AT (0, 0, 64, 32), .radius = 3) },
  { LIST | LARGE, KEYS, LCD, CENTRED (TITLE, AT (2, 1, 60, 11)) },
  { LIST | LARGE, KEYS, LCD, ICON (AT (24, 2, 16, 16)) },
  { LIST, KEYS, LCD, CENTRED (LABEL, AT (2, 19, 60, 11), .size = 16, .is_bold = TRUE) },
  { LARGE, KEYS, LCD, CENTRED (LABEL, AT (2, 19, 60, 11), .size = 28, .is_bold = TRUE) },
  { CAROUSEL, KEYS, LCD, ICON (AT (2, 8, 16, 16)) },
  { CAROUSEL, KEYS, LCD, CENTRED (LABEL, AT (21, 4, 41, 24)) },
  { ALL, KEY_ON, LCD, BOX (AT (0, 0, 64, 32), .is_inverted = TRUE, .radius = 3) },
};
/* clang-format on */

const SlBuiltInStyle *
sl_built_in_style_find (const char *id)
{
  for (const SlBuiltInStyle *style = sl_built_in_styles; style->id != NULL; style++)
    if (g_ascii_strcasecmp (style->id, id) == 0)
      return style;
  return NULL;
}

/* What the picture editor shows in a slot. It is never downloaded. */
static const char *
get_sample (SlSlot slot)
{
  if (slot == SL_SLOT_VALUE)
    return "50";
  return slot == SL_SLOT_TITLE ? "Title" : "Label";
}

/* A row of the table leaves out whatever is as usual. */
static SlLayer
make_layer (const SlLayer *row)
{
  SlLayer usual = sl_layer_make (row->type);
  SlLayer layer = *row;

  layer.font = usual.font;
  layer.thickness = MAX (row->thickness, usual.thickness);
  layer.percent = usual.percent;
  layer.icon = g_intern_static_string (row->icon);
  if (row->size == 0)
    layer.size = usual.size;
  if (row->ink == 0)
    layer.ink = usual.ink;
  if (row->type == SL_LAYER_TEXT)
    layer.text = g_strdup (get_sample (row->slot));
  return layer;
}

SlFrame *
sl_built_in_style_make_template (const SlBuiltInStyle *self, const SlScreen *screen, SlTemplateRole role)
{
  guint style_bit = 1U << (self - sl_built_in_styles);
  SlFrame *frame = sl_frame_new (0);

  for (const Row *row = rows; row < rows + G_N_ELEMENTS (rows); row++)
    if ((row->styles & style_bit) && (row->roles & 1U << role) && (row->screens & 1U << screen->index))
      sl_frame_add_layer (frame, make_layer (&row->layer));
  return frame;
}
