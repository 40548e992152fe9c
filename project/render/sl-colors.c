/* The colours of the graph, and of a screen as the eye sees it. */
#include "project/render/sl-colors.h"

#define UNLIT_LCD 0x464C46U
#define LIT_LCD 0xE4ECE8U

const SlPalette sl_light_palette = {
  .canvas = 0xF6F5F4,
  .grid = 0xD5D3D0,
  .card = 0xFFFFFF,
  .border = 0xC0BFBC,
  .text = 0x241F31,
  .dim_text = 0x6B6972,
  .accent = 0x3584E4,
  .active = 0xE66100,
  .error = 0xE01B24,
  .warning = 0xE5A50A,
  .note = 0xFCF5B5,
  .triggers = { 0x1C71D8, 0x1B8553, 0xC01C28, 0x1B8553, 0x9141AC },
  .max_fading = 256,
};

const SlPalette sl_dark_palette = {
  .canvas = 0x1E1E1E,
  .grid = 0x3A3A3A,
  .card = 0x363636,
  .border = 0x5A5A5A,
  .text = 0xFFFFFF,
  .dim_text = 0xB0AFAC,
  .accent = 0x78AEED,
  .active = 0xFFA348,
  .error = 0xF66151,
  .warning = 0xF8E45C,
  .note = 0x4D4621,
  .triggers = { 0x62A0EA, 0x57E389, 0xFF7B63, 0x57E389, 0xDC8ADD },
  .max_fading = 256,
};

const SlPalette sl_light_contrast_palette = {
  .canvas = 0xFFFFFF,
  .grid = 0xC0BFBC,
  .card = 0xFFFFFF,
  .border = 0x3D3846,
  .text = 0x000000,
  .dim_text = 0x241F31,
  .accent = 0x1A5FB4,
  .active = 0xA84400,
  .error = 0xA51D2D,
  .warning = 0xC88800,
  .note = 0xFCF5B5,
  .triggers = { 0x1A5FB4, 0x12603B, 0xA51D2D, 0x12603B, 0x613583 },
  .max_fading = 64,
};

const SlPalette sl_dark_contrast_palette = {
  .canvas = 0x000000,
  .grid = 0x4A4A4A,
  .card = 0x1E1E1E,
  .border = 0xDEDDDA,
  .text = 0xFFFFFF,
  .dim_text = 0xF6F5F4,
  .accent = 0x99C1F1,
  .active = 0xFFBE6F,
  .error = 0xFF7B63,
  .warning = 0xF9F06B,
  .note = 0x3A3410,
  .triggers = { 0x99C1F1, 0x8FF0A4, 0xFF9C8A, 0x8FF0A4, 0xE9AFEA },
  .max_fading = 64,
};

SlRgb
sl_screen_get_light (const SlScreen *screen, guint8 led)
{
  return screen->format == SL_PIXELS_MONO_LCD
             ? UNLIT_LCD + sl_rgb_light (sl_rgb_from_led (led), LIT_LCD - UNLIT_LCD)
             : SL_RGB_WHITE;
}

void
sl_cairo_set_color (cairo_t *cr, SlRgb color, double alpha)
{
  cairo_set_source_rgba (cr, (color >> 16 & 0xFF) / 255.0, (color >> 8 & 0xFF) / 255.0,
                         (color & 0xFF) / 255.0, alpha);
}

void
sl_cairo_rounded_rectangle (cairo_t *cr, double x, double y, double width, double height, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
  cairo_arc (cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
  cairo_arc (cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
  cairo_arc (cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}
