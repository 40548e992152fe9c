/* Makes up for faults of GTK 4.8 and libadwaita 1.2 in each widget as it is shown, in dialogs and menus too.
 */
#pragma once

#include <glib.h>

/* Call once, after GTK has started. */
void sl_mends_init (void);
