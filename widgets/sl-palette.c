/* The colours that are drawn by hand rather than through CSS. */
#include "widgets/sl-palette.h"

#include <math.h>

const SlPalette *
sl_palette_get (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  if (adw_style_manager_get_high_contrast (style))
    return adw_style_manager_get_dark (style) ? &sl_dark_contrast_palette : &sl_light_contrast_palette;
  return adw_style_manager_get_dark (style) ? &sl_dark_palette : &sl_light_palette;
}

void
sl_palette_watch (GtkWidget *widget)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           widget, G_CONNECT_SWAPPED);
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
