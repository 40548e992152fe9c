/* The options of each type of layer. */
#include "project/model/sl-layer-options.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

#define FIELD(name) G_STRUCT_OFFSET (SlLayer, name)
#define WORDS(...)                                                                                           \
  (const char *const[]) { __VA_ARGS__, NULL }
#define FAR SL_MAX_LAYER_SIDE
#define MAX_EFFECT_STEPS 100

enum
{
  IMAGE = 1 << SL_LAYER_IMAGE,
  TEXT = 1 << SL_LAYER_TEXT,
  RECTANGLE = 1 << SL_LAYER_RECTANGLE,
  ELLIPSE = 1 << SL_LAYER_ELLIPSE,
  LINE = 1 << SL_LAYER_LINE,
  BAR = 1 << SL_LAYER_BAR,
  ICON = 1 << SL_LAYER_ICON,
  PIXELS = 1 << SL_LAYER_PIXELS,
  SHAPE = RECTANGLE | ELLIPSE | LINE | BAR,
  INKED = SHAPE | TEXT | ICON,
  ANY = INKED | IMAGE | PIXELS,
};

/* Saved files list attributes in this order. */
/* clang-format off */
static const SlLayerOption options[] = {
  { "name", N_ ("Icon"), ICON, SL_OPTION_ICON, FIELD (icon), .presence = SL_OPTION_REQUIRED },
  { "x", N_ ("X"), INKED, SL_OPTION_NUMBER, FIELD (x), -FAR, FAR, 0, SL_OPTION_ALWAYS_SAVED },
  { "y", N_ ("Y"), INKED, SL_OPTION_NUMBER, FIELD (y), -FAR, FAR, 0, SL_OPTION_ALWAYS_SAVED },
  { "x", N_ ("X"), IMAGE | PIXELS, SL_OPTION_NUMBER, FIELD (x), -FAR, FAR },
  { "y", N_ ("Y"), IMAGE | PIXELS, SL_OPTION_NUMBER, FIELD (y), -FAR, FAR },
  { "width", N_ ("Width"), SHAPE, SL_OPTION_NUMBER, FIELD (width), 0, FAR, 0, SL_OPTION_REQUIRED },
  { "height", N_ ("Height"), SHAPE, SL_OPTION_NUMBER, FIELD (height), 0, FAR, 0, SL_OPTION_REQUIRED },
  { "width", N_ ("Width"), ICON, SL_OPTION_NUMBER, FIELD (width), 1, 256, 16, SL_OPTION_ALWAYS_SAVED },
  { "height", N_ ("Height"), ICON, SL_OPTION_NUMBER, FIELD (height), 1, 256, 16, SL_OPTION_ALWAYS_SAVED },
  { "width", N_ ("Width"), IMAGE | TEXT, SL_OPTION_NUMBER, FIELD (width), 0, FAR },
  { "height", N_ ("Height"), IMAGE | TEXT, SL_OPTION_NUMBER, FIELD (height), 0, FAR },

  { "align", N_ ("Alignment"), TEXT, SL_OPTION_CHOICE, FIELD (alignment),
    .choices = WORDS ("left", "center", "right"),
    .choice_labels = WORDS (N_ ("Left"), N_ ("Centre"), N_ ("Right")) },
  { "font", N_ ("Font"), TEXT, SL_OPTION_FONT, FIELD (font) },
  { "size", N_ ("Size"), TEXT, SL_OPTION_NUMBER, FIELD (size), 1, SL_MAX_TEXT_SIZE, SL_DEFAULT_TEXT_SIZE },
  { "bold", N_ ("Bold"), TEXT, SL_OPTION_FLAG, FIELD (is_bold) },
  { "shrink", N_ ("Shrink to Fit"), TEXT, SL_OPTION_FLAG, FIELD (shrinks) },

  { "rising", N_ ("Rising"), LINE, SL_OPTION_FLAG, FIELD (is_rising) },
  { "percent", N_ ("Filled"), BAR, SL_OPTION_LEVEL, FIELD (percent), 0, 100, 50, SL_OPTION_ALWAYS_SAVED },
  { "outline", N_ ("Outline"), RECTANGLE | ELLIPSE | BAR, SL_OPTION_FLAG, FIELD (is_outline) },
  { "thickness", N_ ("Thickness"), SHAPE, SL_OPTION_NUMBER, FIELD (thickness), 1, 32, 1 },
  { "radius", N_ ("Corner Radius"), RECTANGLE | BAR, SL_OPTION_NUMBER, FIELD (radius), 0, 128 },
  { "color", N_ ("Colour"), INKED, SL_OPTION_INK, FIELD (ink), .initial = SL_INK_FOREGROUND },

  { "fit", N_ ("Scaling"), IMAGE, SL_OPTION_CHOICE, FIELD (fit),
    .choices = WORDS ("none", "contain", "cover", "stretch"),
    .choice_labels = WORDS (N_ ("Actual Size"), N_ ("Fit"), N_ ("Fill"), N_ ("Stretch")) },
  { "rotate", N_ ("Rotation"), IMAGE, SL_OPTION_CHOICE, FIELD (quarter_turns),
    .choices = WORDS ("0", "90", "180", "270"),
    .choice_labels = WORDS (N_ ("Upright"), N_ ("Quarter Right"), N_ ("Upside Down"), N_ ("Quarter Left")) },
  { "dither", N_ ("Dithering"), IMAGE, SL_OPTION_CHOICE, FIELD (dither),
    .choices = WORDS ("none", "floyd-steinberg", "atkinson", "ordered"),
    .choice_labels = WORDS (N_ ("None"), N_ ("Floyd–Steinberg"), N_ ("Atkinson"), N_ ("Ordered")) },
  { "threshold", N_ ("Threshold"), IMAGE, SL_OPTION_LEVEL, FIELD (threshold), 1, 255, SL_DEFAULT_THRESHOLD },
  { "brightness", N_ ("Brightness"), IMAGE, SL_OPTION_LEVEL, FIELD (brightness), -100, 100 },
  { "contrast", N_ ("Contrast"), IMAGE, SL_OPTION_LEVEL, FIELD (contrast), -100, 100 },
  { "invert", N_ ("Invert"), INKED | IMAGE | PIXELS, SL_OPTION_FLAG, FIELD (is_inverted) },
  { "crop-left", N_ ("Crop Left"), IMAGE, SL_OPTION_NUMBER, FIELD (crop_left), 0, SL_MAX_IMAGE_SIDE },
  { "crop-right", N_ ("Crop Right"), IMAGE, SL_OPTION_NUMBER, FIELD (crop_right), 0, SL_MAX_IMAGE_SIDE },
  { "crop-top", N_ ("Crop Top"), IMAGE, SL_OPTION_NUMBER, FIELD (crop_top), 0, SL_MAX_IMAGE_SIDE },
  { "crop-bottom", N_ ("Crop Bottom"), IMAGE, SL_OPTION_NUMBER, FIELD (crop_bottom), 0, SL_MAX_IMAGE_SIDE },
  { "trim-left", N_ ("Trim Left"), TEXT, SL_OPTION_NUMBER, FIELD (trim_left), 0, FAR,
    .use = SL_OPTION_SINCE_VERSION_2 },
  { "trim-right", N_ ("Trim Right"), TEXT, SL_OPTION_NUMBER, FIELD (trim_right), 0, FAR,
    .use = SL_OPTION_SINCE_VERSION_2 },

  { "effect", N_ ("Effect"), ANY, SL_OPTION_CHOICE, FIELD (effect), .use = SL_OPTION_SINCE_VERSION_2,
    .choices = WORDS ("none", "blink", "scroll", "fill", "spin", "fade"),
    .choice_labels = WORDS (N_ ("None"), N_ ("Blink"), N_ ("Scroll"), N_ ("Fill Up"), N_ ("Spin"), N_ ("Fade")) },
  { "effect-ms", N_ ("Step Time"), ANY, SL_OPTION_NUMBER, FIELD (effect_ms), 1, SL_MAX_DURATION_MS,
    .use = SL_OPTION_SINCE_VERSION_2 },
  { "effect-steps", N_ ("Steps"), ANY, SL_OPTION_NUMBER, FIELD (effect_steps), 1, MAX_EFFECT_STEPS,
    .use = SL_OPTION_SINCE_VERSION_2 },
  { "effect-direction", N_ ("Direction"), ANY, SL_OPTION_CHOICE, FIELD (effect_direction),
    .use = SL_OPTION_SINCE_VERSION_2,
    .choices = WORDS ("left", "right", "up", "down"),
    .choice_labels = WORDS (N_ ("Left"), N_ ("Right"), N_ ("Up"), N_ ("Down")) },

  { "slot", N_ ("Shows"), ANY, SL_OPTION_CHOICE, FIELD (slot), .use = SL_OPTION_FOR_TEMPLATES,
    .choices = WORDS ("none", "label", "title", "value", "icon", "opens", "position"),
    .choice_labels = WORDS (N_ ("Itself"), N_ ("The Label"), N_ ("The Title"), N_ ("The Value"), N_ ("The Icon"),
                            N_ ("That It Opens"), N_ ("The Scroll Mark")) },
  { "row", N_ ("Drawn For"), ANY, SL_OPTION_CHOICE, FIELD (row), .use = SL_OPTION_FOR_TEMPLATES,
    .choices = WORDS ("once", "each", "current", "others", "previous", "next"),
    .choice_labels = WORDS (N_ ("The Page"), N_ ("Each Row"), N_ ("The Current Row"), N_ ("The Other Rows"),
                            N_ ("The Item Before"), N_ ("The Item After")) },
};

/* clang-format on */

const SlLayerOption *
sl_layer_next_option (SlLayerType type, const SlLayerOption *option)
{
  for (option = option != NULL ? option + 1 : options; option < options + G_N_ELEMENTS (options); option++)
    if (option->types & 1U << type)
      return option;
  return NULL;
}

const SlLayerOption *
sl_layer_find_option (SlLayerType type, const char *id)
{
  const SlLayerOption *option = sl_layer_next_option (type, NULL);

  while (option != NULL && !g_str_equal (option->id, id))
    option = sl_layer_next_option (type, option);
  return option;
}

int
sl_layer_get_option (const SlLayer *self, const SlLayerOption *option)
{
  return G_STRUCT_MEMBER (int, self, option->offset);
}

void
sl_layer_set_option (SlLayer *self, const SlLayerOption *option, int value)
{
  G_STRUCT_MEMBER (int, self, option->offset) = value;
}

const char *
sl_layer_get_name_option (const SlLayer *self, const SlLayerOption *option)
{
  return G_STRUCT_MEMBER (const char *, self, option->offset);
}

void
sl_layer_set_name_option (SlLayer *self, const SlLayerOption *option, const char *name)
{
  G_STRUCT_MEMBER (const char *, self, option->offset) = g_intern_string (name);
}

gboolean
sl_layer_heeds_option (const SlLayer *self, const SlLayerOption *option, const SlScreen *screen)
{
  switch (option->offset)
    {
    case FIELD (width):
    case FIELD (height):
      return self->type != SL_LAYER_IMAGE || self->fit != SL_FIT_NONE;
    case FIELD (thickness):
      return self->type == SL_LAYER_LINE || self->is_outline;
    case FIELD (ink):
      return !self->is_inverted;
    case FIELD (trim_left):
    case FIELD (trim_right):
      return self->trim_left > 0 || self->trim_right > 0;
    case FIELD (effect_ms):
      return self->effect != SL_LAYER_EFFECT_NONE;
    case FIELD (effect_steps):
      return self->effect != SL_LAYER_EFFECT_NONE && self->effect != SL_LAYER_EFFECT_BLINK;
    case FIELD (effect_direction):
      return self->effect == SL_LAYER_EFFECT_SCROLL;
    case FIELD (threshold):
      return screen->format != SL_PIXELS_BGR565 && self->dither == SL_DITHER_NONE;
    default:
      return TRUE;
    }
}

gboolean
sl_layer_is_alike (const SlLayer *self, const SlLayer *other)
{
  if (self->type != other->type || g_strcmp0 (self->text, other->text) != 0 || self->font != other->font ||
      self->icon != other->icon ||
      (self->image != other->image &&
       !g_str_equal (sl_image_get_key (self->image), sl_image_get_key (other->image))))
    return FALSE;

  for (const SlLayerOption *option = sl_layer_next_option (self->type, NULL); option != NULL;
       option = sl_layer_next_option (self->type, option))
    if (option->kind != SL_OPTION_FONT && option->kind != SL_OPTION_ICON &&
        sl_layer_get_option (self, option) != sl_layer_get_option (other, option))
      return FALSE;
  return TRUE;
}
