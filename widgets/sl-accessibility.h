/* Makes up for what GTK 4.8 and libadwaita 1.2 leave out for assistive technologies. */
#pragma once

#include <gtk/gtk.h>

/* Mends @widget and all inside it, each only once. */
void sl_accessibility_mend (GtkWidget *widget);
