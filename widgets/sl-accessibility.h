/* Makes up for what GTK 4.8 and libadwaita 1.2 leave out for assistive technologies. */
#pragma once

#include <glib.h>

/* Call once, after GTK has started. It mends each widget as that is first shown, in dialogs and menus too. */
void sl_accessibility_init (void);
