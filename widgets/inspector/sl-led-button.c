/* Colour buttons for a key's backlight. */
#include "widgets/inspector/sl-led-button.h"

#include "protocol/kit/sl-kit.h"
#include "widgets/sl-palette.h"

#define N_LED_COLOURS 64

static void
offer_led_colours (GtkColorButton *button)
{
  GdkRGBA colours[N_LED_COLOURS];

  for (guint i = 0; i < N_LED_COLOURS; i++)
    colours[i] = sl_rgb_to_rgba (sl_rgb_from_led (i << 2), 1);
  gtk_color_chooser_add_palette (GTK_COLOR_CHOOSER (button), GTK_ORIENTATION_HORIZONTAL, 8, N_LED_COLOURS,
                                 colours);
}

void
sl_led_button_set_up (GtkColorButton *button)
{
  /* A palette makes the button build its whole dialog, so wait until a kit with backlights shows it. */
  g_signal_connect (button, "realize", G_CALLBACK (offer_led_colours), NULL);
}

void
sl_led_button_show (GtkColorButton *button, guint8 led)
{
  GdkRGBA rgba = sl_rgb_to_rgba (sl_rgb_from_led (led), 1);

  gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (button), &rgba);
}

guint8
sl_led_button_get_led (GtkColorButton *button)
{
  guint8 led = SL_LED_OFF;
  GdkRGBA rgba;

  gtk_color_chooser_get_rgba (GTK_COLOR_CHOOSER (button), &rgba);
  for (guint channel = 0; channel < 3; channel++)
    {
      guint value = sl_rgb_from_rgba (&rgba) >> channel * 8 & 0xFF;
      guint level = 0;

      while (level < 3 &&
             value * 2 > (sl_rgb_from_led (level << 2) & 0xFF) + (sl_rgb_from_led ((level + 1) << 2) & 0xFF))
        level++;
      led |= level << (2 + channel * 2);
    }

  return led;
}
