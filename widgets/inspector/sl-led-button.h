/* Colour buttons for a key's backlight, which has four levels of each of red, green and blue. */
#pragma once

#include <gtk/gtk.h>

/* Makes it offer just those colours. */
void sl_led_button_set_up (GtkColorButton *button);
void sl_led_button_show (GtkColorButton *button, guint8 led);
/* The nearest to the button's colour. */
guint8 sl_led_button_get_led (GtkColorButton *button);
