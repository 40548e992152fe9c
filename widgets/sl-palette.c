/* The colours that are drawn by hand rather than through CSS. */
#include "widgets/sl-palette.h"

#include <math.h>

#define UNLIT_LCD 0x464C46U
#define LIT_LCD 0xE4ECE8U

static const SlPalette light_palette = {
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
};

static const SlPalette dark_palette = {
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
};

const SlPalette *
sl_palette_get (void)
{
  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? &dark_palette : &light_palette;
}

void
sl_palette_watch (GtkWidget *widget)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
}

SlRgb
sl_screen_get_light (const SlScreen *screen, guint8 led)
{
  return screen->format == SL_PIXELS_MONO_LCD
             ? UNLIT_LCD + sl_rgb_light (sl_rgb_from_led (led), LIT_LCD - UNLIT_LCD)
             : SL_RGB_WHITE;
}

GdkRGBA
sl_rgb_to_rgba (SlRgb self, float alpha)
{
  return (GdkRGBA){ (float) (self >> 16 & 0xFF) / 0xFF, (float) (self >> 8 & 0xFF) / 0xFF,
                    (float) (self & 0xFF) / 0xFF, alpha };
}

SlRgb
sl_rgb_from_rgba (const GdkRGBA *rgba)
{
  return lroundf (rgba->red * 0xFF) << 16 | lroundf (rgba->green * 0xFF) << 8 | lroundf (rgba->blue * 0xFF);
}

void
sl_cairo_set_color (cairo_t *cr, SlRgb color, double alpha)
{
  GdkRGBA rgba = sl_rgb_to_rgba (color, (float) alpha);

  gdk_cairo_set_source_rgba (cr, &rgba);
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
