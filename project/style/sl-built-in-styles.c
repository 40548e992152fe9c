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

  WIDE = 1 << SL_SCREEN_ROCKER | 1 << SL_SCREEN_96X64,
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
#define OPENS(...) { .type = SL_LAYER_ICON, .slot = SL_SLOT_OPENS, .icon = "chevron-right", __VA_ARGS__ }
#define BOX(...) { .type = SL_LAYER_RECTANGLE, __VA_ARGS__ }
#define MARK(...) BOX (.slot = SL_SLOT_POSITION, .ink = SL_INK_MUTED, __VA_ARGS__)
#define BAR(...) { .type = SL_LAYER_BAR, .slot = SL_SLOT_VALUE, .is_outline = TRUE, .ink = SL_INK_ACCENT, __VA_ARGS__ }
#define FOR(scope) .row = SL_ROW_##scope
#define INK(name) .ink = SL_INK_##name
#define COLOUR_WIDE (1 << SL_SCREEN_96X64)
#define MONO_WIDE (1 << SL_SCREEN_ROCKER)

static const Row rows[] = {
  { LIST, ITEM | CHOICE, WIDE, TEXT (TITLE, AT (2, 0, 92, 12), .is_bold = TRUE) },
  { LIST, ITEM | CHOICE, WIDE, BOX (AT (0, 13, 96, 1), INK (MUTED)) },
  { LIST, ITEM | CHOICE, COLOUR_WIDE, BOX (AT (0, 16, 92, 16), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ITEM | CHOICE, WIDE, ICON (AT (3, 18, 12, 12), FOR (EACH)) },
  { LIST, ITEM | CHOICE, WIDE, TEXT (LABEL, AT (18, 16, 65, 16), FOR (EACH)) },
  { LIST, ITEM, WIDE, OPENS (AT (83, 20, 8, 8), FOR (EACH)) },
  { LIST, ITEM | CHOICE, MONO_WIDE, BOX (AT (0, 16, 92, 16), FOR (CURRENT), .is_inverted = TRUE, .radius = 2) },
  { LIST, ITEM | CHOICE, WIDE, MARK (AT (94, 16, 2, 48)) },

  { LIST, ITEM | CHOICE, MEDIUM, TEXT (TITLE, AT (1, 0, 62, 11), INK (MUTED)) },
  { LIST, ITEM | CHOICE, MEDIUM, BOX (AT (0, 12, 61, 12), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ITEM | CHOICE, MEDIUM, ICON (AT (2, 14, 8, 8), FOR (EACH)) },
  { LIST, ITEM | CHOICE, MEDIUM, TEXT (LABEL, AT (12, 12, 48, 12), FOR (EACH)) },
  { LIST, ITEM | CHOICE, MEDIUM, MARK (AT (62, 12, 2, 36)) },

  { LIST, ITEM | CHOICE, SMALL, BOX (AT (0, 0, 50, 12), FOR (CURRENT), INK (ACCENT), .radius = 2) },
  { LIST, ITEM | CHOICE, SMALL, ICON (AT (1, 2, 8, 8), FOR (EACH)) },
  { LIST, ITEM | CHOICE, SMALL, TEXT (LABEL, AT (11, 0, 38, 12), FOR (EACH)) },
  { LIST, ITEM | CHOICE, SMALL, MARK (AT (51, 0, 1, 36)) },

  { LIST, ITEM | CHOICE, LCD, ICON (AT (2, 4, 8, 8), FOR (EACH)) },
  { LIST, ITEM | CHOICE, LCD, TEXT (LABEL, AT (12, 0, 48, 16), FOR (EACH)) },
  { LIST, ITEM | CHOICE, LCD, BOX (AT (0, 0, 61, 16), FOR (CURRENT), .is_inverted = TRUE, .radius = 2) },
  { LIST, ITEM | CHOICE, LCD, MARK (AT (62, 0, 2, 32)) },

  { LARGE, ITEM, WIDE, ICON (AT (32, 6, 32, 32), INK (ACCENT)) },
  { LARGE, ITEM, WIDE, CENTRED (LABEL, AT (4, 42, 88, 18), .size = 16, .is_bold = TRUE) },
  { LARGE | CAROUSEL, CHOICE, WIDE, CENTRED (TITLE, AT (4, 1, 88, 12), INK (MUTED)) },
  { LARGE | CAROUSEL, CHOICE, WIDE, CENTRED (LABEL, AT (4, 18, 88, 36), .size = 24, .is_bold = TRUE) },
  { LARGE, ITEM | CHOICE, WIDE, MARK (AT (94, 2, 2, 60)) },
  { LARGE, ITEM, MEDIUM, ICON (AT (20, 4, 24, 24), INK (ACCENT)) },
  { LARGE, ITEM, MEDIUM, CENTRED (LABEL, AT (2, 31, 60, 13)) },
  { LARGE | CAROUSEL, CHOICE, MEDIUM, CENTRED (TITLE, AT (2, 0, 60, 12), INK (MUTED)) },
  { LARGE | CAROUSEL, CHOICE, MEDIUM, CENTRED (LABEL, AT (2, 14, 60, 28), .size = 20, .is_bold = TRUE) },
  { LARGE | CAROUSEL, ITEM | CHOICE, MEDIUM, MARK (AT (2, 46, 60, 2)) },
  { LARGE | CAROUSEL, ITEM, SMALL, ICON (AT (18, 2, 16, 16), INK (ACCENT)) },
  { LARGE | CAROUSEL, ITEM, SMALL, CENTRED (LABEL, AT (1, 20, 50, 13)) },
  { LARGE | CAROUSEL, CHOICE, SMALL, CENTRED (TITLE, AT (1, 0, 50, 12), INK (MUTED)) },
  { LARGE | CAROUSEL, CHOICE, SMALL, CENTRED (LABEL, AT (1, 13, 50, 20), .size = 16, .is_bold = TRUE) },
  { LARGE | CAROUSEL, ITEM | CHOICE, SMALL, MARK (AT (1, 35, 50, 1)) },
  { LARGE | CAROUSEL, ITEM, LCD, ICON (AT (24, 1, 16, 16)) },
  { LARGE | CAROUSEL, ITEM, LCD, CENTRED (LABEL, AT (1, 18, 62, 12)) },
  { LARGE | CAROUSEL, CHOICE, LCD, CENTRED (TITLE, AT (1, 0, 62, 12)) },
  { LARGE | CAROUSEL, CHOICE, LCD, CENTRED (LABEL, AT (1, 13, 62, 17), .size = 16, .is_bold = TRUE) },
  { LARGE | CAROUSEL, ITEM | CHOICE, LCD, MARK (AT (1, 31, 62, 1)) },

  { CAROUSEL, ITEM, WIDE, CENTRED (LABEL, AT (4, 1, 88, 13), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ITEM, WIDE, BOX (AT (0, 17, 96, 30), INK (ACCENT), .is_outline = TRUE, .radius = 4) },
  { CAROUSEL, ITEM, WIDE, ICON (AT (5, 24, 16, 16), INK (ACCENT)) },
  { CAROUSEL, ITEM, WIDE, CENTRED (LABEL, AT (24, 20, 68, 24), .size = 16, .is_bold = TRUE) },
  { CAROUSEL, ITEM, WIDE, CENTRED (LABEL, AT (4, 50, 88, 13), FOR (NEXT), INK (MUTED)) },
  { CAROUSEL, CHOICE, WIDE, MARK (AT (4, 62, 88, 2)) },
  { CAROUSEL, ITEM, MEDIUM, ICON (AT (4, 12, 8, 8), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ITEM, MEDIUM, ICON (AT (20, 4, 24, 24), INK (ACCENT)) },
  { CAROUSEL, ITEM, MEDIUM, ICON (AT (52, 12, 8, 8), FOR (NEXT), INK (MUTED)) },
  { CAROUSEL, ITEM, MEDIUM, CENTRED (LABEL, AT (2, 31, 60, 13)) },
  { CAROUSEL, ITEM, SMALL, ICON (AT (3, 6, 8, 8), FOR (PREVIOUS), INK (MUTED)) },
  { CAROUSEL, ITEM, SMALL, ICON (AT (41, 6, 8, 8), FOR (NEXT), INK (MUTED)) },
  { CAROUSEL, ITEM, LCD, ICON (AT (6, 5, 8, 8), FOR (PREVIOUS)) },
  { CAROUSEL, ITEM, LCD, ICON (AT (50, 5, 8, 8), FOR (NEXT)) },

  { LIST, VALUE, WIDE, TEXT (TITLE, AT (2, 0, 92, 12), .is_bold = TRUE) },
  { LIST, VALUE, WIDE, BOX (AT (0, 13, 96, 1), INK (MUTED)) },
  { LARGE | CAROUSEL, VALUE, WIDE, CENTRED (TITLE, AT (4, 1, 88, 12), INK (MUTED)) },
  { ALL, VALUE, WIDE, CENTRED (VALUE, AT (2, 18, 92, 30), .size = 28, .is_bold = TRUE) },
  { ALL, VALUE, WIDE, BAR (AT (4, 52, 88, 10), .radius = 2) },
  { ALL, VALUE, MEDIUM, CENTRED (TITLE, AT (1, 0, 62, 12), INK (MUTED)) },
  { ALL, VALUE, MEDIUM, CENTRED (VALUE, AT (1, 14, 62, 22), .size = 20, .is_bold = TRUE) },
  { ALL, VALUE, MEDIUM, BAR (AT (3, 39, 58, 7), .radius = 2) },
  { ALL, VALUE, SMALL, CENTRED (TITLE, AT (1, 0, 50, 12), INK (MUTED)) },
  { ALL, VALUE, SMALL, CENTRED (VALUE, AT (1, 12, 50, 17), .size = 16, .is_bold = TRUE) },
  { ALL, VALUE, SMALL, BAR (AT (2, 30, 48, 6)) },
  { ALL, VALUE, LCD, CENTRED (TITLE, AT (1, 0, 62, 11)) },
  { ALL, VALUE, LCD, CENTRED (VALUE, AT (1, 11, 62, 15), .size = 16, .is_bold = TRUE) },
  { ALL, VALUE, LCD, BAR (AT (2, 27, 60, 5)) },

  { ALL, ENTER, WIDE, ICON (AT (32, 16, 32, 32), INK (ACCENT)) },
  { ALL, ENTER, MEDIUM, ICON (AT (16, 8, 32, 32), INK (ACCENT)) },
  { ALL, ENTER, SMALL, ICON (AT (14, 6, 24, 24), INK (ACCENT)) },
  { ALL, ENTER, LCD, ICON (AT (20, 4, 24, 24)) },

  { ALL, KEY_ON, COLOUR_WIDE, BOX (AT (0, 0, 96, 64), INK (ACCENT), .radius = 4) },
  { ALL, KEY | KEY_ON, WIDE, ICON (AT (32, 6, 32, 32)) },
  { ALL, KEY | KEY_ON, WIDE, CENTRED (LABEL, AT (3, 42, 90, 18), .size = 16, .is_bold = TRUE) },
  { ALL, KEY_ON, MEDIUM, BOX (AT (0, 0, 64, 48), INK (ACCENT), .radius = 4) },
  { ALL, KEY | KEY_ON, MEDIUM, ICON (AT (20, 4, 24, 24)) },
  { ALL, KEY | KEY_ON, MEDIUM, CENTRED (LABEL, AT (2, 31, 60, 14), .size = 14, .is_bold = TRUE) },
  { ALL, KEY_ON, SMALL, BOX (AT (0, 0, 52, 36), INK (ACCENT), .radius = 3) },
  { ALL, KEY | KEY_ON, SMALL, ICON (AT (18, 3, 16, 16)) },
  { ALL, KEY | KEY_ON, SMALL, CENTRED (LABEL, AT (1, 21, 50, 13)) },
  { ALL, KEY | KEY_ON, LCD, ICON (AT (24, 2, 16, 16)) },
  { ALL, KEY | KEY_ON, LCD, CENTRED (LABEL, AT (2, 19, 60, 12), .size = 14, .is_bold = TRUE) },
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
