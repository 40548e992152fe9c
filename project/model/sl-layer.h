/* One thing drawn on a frame. */
#pragma once

#include "project/model/sl-image.h"
#include "protocol/kit/sl-screen.h"

#define SL_DEFAULT_FONT "Terminus"
#define SL_DEFAULT_TEXT_SIZE 12
#define SL_MAX_TEXT_SIZE 128
#define SL_MAX_LAYER_SIDE 32767
#define SL_DEFAULT_THRESHOLD 128

typedef enum
{
  SL_LAYER_IMAGE,
  SL_LAYER_TEXT,
  SL_LAYER_RECTANGLE,
  SL_LAYER_ELLIPSE,
  SL_LAYER_LINE,
  SL_LAYER_BAR,
  SL_LAYER_ICON,
  /* What was drawn with the pencil. */
  SL_LAYER_PIXELS,
  SL_N_LAYER_TYPES,
} SlLayerType;

typedef enum
{
  SL_ALIGN_LEFT,
  SL_ALIGN_CENTER,
  SL_ALIGN_RIGHT,
} SlAlignment;

typedef enum
{
  SL_FIT_NONE,
  SL_FIT_CONTAIN,
  SL_FIT_COVER,
  SL_FIT_STRETCH,
} SlFit;

typedef enum
{
  SL_DITHER_NONE,
  SL_DITHER_FLOYD_STEINBERG,
  SL_DITHER_ATKINSON,
  SL_DITHER_ORDERED,
} SlDither;

typedef enum
{
  SL_LAYER_EFFECT_NONE,
  SL_LAYER_EFFECT_BLINK,
  SL_LAYER_EFFECT_SCROLL,
  SL_LAYER_EFFECT_FILL,
  SL_LAYER_EFFECT_SPIN,
  SL_LAYER_EFFECT_FADE,
} SlLayerEffect;

typedef enum
{
  SL_DIRECTION_LEFT,
  SL_DIRECTION_RIGHT,
  SL_DIRECTION_UP,
  SL_DIRECTION_DOWN,
} SlDirection;

/* What a layer of a template stands for. */
typedef enum
{
  SL_SLOT_NONE,
  SL_SLOT_LABEL,
  /* Any layer but a text shows only where there is a title. */
  SL_SLOT_TITLE,
  /* Also a bar that fills with the value. */
  SL_SLOT_VALUE,
  SL_SLOT_ICON,
  /* Any layer that shows only where the row leads further in. */
  SL_SLOT_OPENS,
  /* A rectangle that is the track of the scroll mark. Any other layer shows only with that mark. */
  SL_SLOT_POSITION,
} SlSlot;

/* Which rows of a list a layer of a template is drawn for. */
typedef enum
{
  /* Once, where it is, for the current row. */
  SL_ROW_ONCE,
  /* These three are drawn in the first row's place, and are repeated down the screen. */
  SL_ROW_EACH,
  SL_ROW_CURRENT,
  SL_ROW_OTHERS,
  /* Once, where it is, if there is such a row. */
  SL_ROW_PREVIOUS,
  SL_ROW_NEXT,
} SlRowScope;

/* An SlRgb, or one of the colours that suit any screen. */
typedef guint32 SlInk;

#define SL_INK_FOREGROUND 0x1000000U
#define SL_INK_BACKGROUND 0x2000000U
/* Outside a style, and on a screen without colour, these two are the foreground. */
#define SL_INK_ACCENT 0x3000000U
#define SL_INK_MUTED 0x4000000U

/* What a style means by those, on a colour screen. */
typedef struct
{
  SlRgb foreground;
  SlRgb background;
  SlRgb accent;
} SlInks;

/* Rendered text or a rendered icon: a bit for each pixel, rows padded to bytes, placed relative to the layer.
 */
typedef struct
{
  int x;
  int y;
  int width;
  int height;
  GBytes *bits;
  /* The first character that no font had, or 0. */
  gunichar missing;
  gboolean font_was_missing;
} SlGlyphs;

/* Owns what it points to, except the names, which are interned. sl-layer-options.c says which fields each
 * type uses. */
typedef struct
{
  SlLayerType type;
  /* Layers with the same name are kept alike; NULL for one that stands alone. */
  const char *shared_name;
  gboolean is_hidden;
  /* A picture becomes its negative; anything else inverts what is below it. */
  gboolean is_inverted;
  int x;
  int y;
  /* Text wraps at its width, unless that is 0, and is then aligned on `x`. A fitted picture without a size
   * takes the screen's. */
  int width;
  int height;
  SlInk ink;

  SlImage *image;
  /* The absolute path of the file that the image is linked to, or NULL. */
  char *path;
  gboolean file_is_missing;
  SlFit fit;
  /* Clockwise, after cropping. */
  int quarter_turns;
  int crop_left;
  int crop_top;
  int crop_right;
  int crop_bottom;
  int brightness;
  int contrast;
  int threshold;
  SlDither dither;

  gboolean is_outline;
  int thickness;
  int radius;
  /* A line joins two corners of its box: the bottom left and the top right, if it rises. */
  gboolean is_rising;
  int percent;

  char *text;
  const char *font;
  int size;
  gboolean is_bold;
  gboolean shrinks;
  SlAlignment alignment;
  const char *icon;
  SlGlyphs glyphs;
  /* Columns of a text's pixels that are left out at each end. */
  int trim_left;
  int trim_right;

  SlLayerEffect effect;
  /* The length of one step; and how many steps there are, or for scrolling their size. 0 is the usual. */
  int effect_ms;
  int effect_steps;
  SlDirection effect_direction;

  SlSlot slot;
  SlRowScope row;

  /* These are set only by expansion. The first is how far the renderer fills, spins or fades the layer. */
  SlLayerEffect posed_effect;
  int pose_per_mille;
  /* Whether it fits, and has all its glyphs, has been seen to. */
  gboolean is_reviewed;
} SlLayer;

/* Every option has its default. */
SlLayer sl_layer_make (SlLayerType type);
/* @path may be NULL. */
SlLayer sl_layer_make_image (SlImage *image, const char *path);
/* Its glyphs are left for sl_layer_render_glyphs(), once the options are set. */
SlLayer sl_layer_make_text (const char *text, int x, int y);
SlLayer sl_layer_make_rectangle (int x, int y, int width, int height);
SlLayer sl_layer_copy (const SlLayer *self);
void sl_layer_clear (SlLayer *self);

static inline gboolean
sl_layer_has_glyphs (const SlLayer *self)
{
  return self->type == SL_LAYER_TEXT || self->type == SL_LAYER_ICON;
}

/* A name for everything that the layer's glyphs depend on. */
char *sl_layer_dup_glyphs_key (const SlLayer *self);
/* One short line for the user. */
char *sl_layer_dup_title (const SlLayer *self);

/* Takes #RRGGBB. */
gboolean sl_rgb_parse (const char *text, SlRgb *rgb);
/* Takes that too, and the words of the inks that are no colour; sl_ink_get_word() is NULL for a colour. */
gboolean sl_ink_parse (const char *text, SlInk *ink);
const char *sl_ink_get_word (SlInk self);

/* The element's name in files, and the translated word for the window. */
const char *sl_layer_type_get_id (SlLayerType self);
const char *sl_layer_type_get_label (SlLayerType self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlLayer, sl_layer_clear)
