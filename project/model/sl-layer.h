/* One thing drawn on a frame. */
#pragma once

#include "project/model/sl-image.h"
#include "protocol/sl-screen.h"

#define SL_DEFAULT_FONT "Terminus"
#define SL_DEFAULT_TEXT_SIZE 12
#define SL_MAX_TEXT_SIZE 128

typedef enum
{
  SL_LAYER_IMAGE,
  SL_LAYER_TEXT,
  SL_LAYER_RECTANGLE,
} SlLayerType;

typedef enum
{
  SL_ALIGN_LEFT,
  SL_ALIGN_CENTER,
  SL_ALIGN_RIGHT,
} SlAlignment;

/* An SlRgb, or one of the two colours that suit any screen. */
typedef guint32 SlInk;

#define SL_INK_FOREGROUND 0x1000000U
#define SL_INK_BACKGROUND 0x2000000U

/* Rendered text: a bit for each pixel, rows padded to bytes, placed relative to the layer. */
typedef struct
{
  int x;
  int y;
  int width;
  int height;
  GBytes *bits;
} SlGlyphs;

/* Owns what it points to, except the font name, which is interned. */
typedef struct
{
  SlLayerType type;
  int x;
  int y;

  SlImage *image;
  /* The absolute path of the file that the image is linked to, or NULL. */
  char *path;
  gboolean file_is_missing;

  /* Text and rectangles. Text wraps at its width, unless that is 0, and is then aligned on `x`. */
  SlInk ink;
  int width;
  int height;
  gboolean is_outline;

  char *text;
  const char *font;
  int size;
  gboolean is_bold;
  SlAlignment alignment;
  SlGlyphs glyphs;
} SlLayer;

/* @path may be NULL. */
SlLayer sl_layer_make_image (SlImage *image, const char *path);
/* Its glyphs are left for sl_layer_render_text(), once the options are set. */
SlLayer sl_layer_make_text (const char *text, int x, int y);
SlLayer sl_layer_make_rectangle (int x, int y, int width, int height);

SlLayer sl_layer_copy (const SlLayer *self);
void sl_layer_clear (SlLayer *self);

/* A name for everything that a text layer's glyphs depend on. */
char *sl_layer_dup_glyphs_key (const SlLayer *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlLayer, sl_layer_clear)
