/* One thing drawn on a frame. */
#pragma once

#include "project/model/sl-image.h"
#include "protocol/sl-screen.h"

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

/* An SlRgb, or one of the two colours that suit any screen. */
typedef guint32 SlInk;

#define SL_INK_FOREGROUND 0x1000000U
#define SL_INK_BACKGROUND 0x2000000U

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

/* The element's name in files, and the translated word for the window. */
const char *sl_layer_type_get_id (SlLayerType self);
const char *sl_layer_type_get_label (SlLayerType self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlLayer, sl_layer_clear)
