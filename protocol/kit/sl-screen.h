/* The kinds of screen, and how a controller stores a picture for each. */
#pragma once

#include <glib.h>

/* 0xRRGGBB */
typedef guint32 SlRgb;

#define SL_RGB_BLACK 0x000000U
#define SL_RGB_WHITE 0xFFFFFFU
#define SL_SCREEN_MAX_PIXELS (96 * 64)

typedef enum
{
  SL_SCREEN_ROCKER,
  SL_SCREEN_96X64,
  SL_SCREEN_64X48,
  SL_SCREEN_52X36,
  SL_SCREEN_LCD,
  SL_N_SCREENS,
} SlScreenId;

typedef enum
{
  SL_PIXELS_MONO_OLED,
  SL_PIXELS_MONO_LCD,
  SL_PIXELS_BGR565,
} SlPixelFormat;

typedef struct
{
  SlScreenId index;
  const char *id;
  int width;
  int height;
  SlPixelFormat format;
  /* 0 where the manuals give no figure. */
  guint fastest_frame_ms;
} SlScreen;

extern const SlScreen sl_screens[SL_N_SCREENS];

gsize sl_screen_get_picture_size (const SlScreen *self);

/* The colours of a pixel that is off, and of one that is on. */
SlRgb sl_screen_get_background (const SlScreen *self);
SlRgb sl_screen_get_foreground (const SlScreen *self);

/* A picture with every pixel off. */
GBytes *sl_screen_new_blank (const SlScreen *self);

/* @pixels holds width × height colours, row by row from the top left. */
GBytes *sl_screen_encode (const SlScreen *self, const SlRgb *pixels);
void sl_screen_decode (const SlScreen *self, GBytes *picture, SlRgb *pixels);

/* From 0 to 1: the share of pixels that are on, or of the full light of a colour screen. */
double sl_screen_get_lit_share (const SlScreen *self, GBytes *picture);

/* Rec. 601, rounded down. */
static inline guint
sl_rgb_get_luma (SlRgb self)
{
  return (299 * (self >> 16 & 0xFF) + 587 * (self >> 8 & 0xFF) + 114 * (self & 0xFF)) / 1000;
}

SlRgb sl_rgb_from_bgr565 (guint16 value);

/* A backlight byte is RRGGBB11. */
#define SL_LED_OFF 0x03
#define SL_LED_WHITE 0xFF

SlRgb sl_rgb_from_led (guint8 led);
