/* Shows one of the icons that pictures can have, pixel for pixel, in the colour of text. */
#pragma once

#include <gtk/gtk.h>

#define SL_TYPE_ICON_VIEW (sl_icon_view_get_type ())
G_DECLARE_FINAL_TYPE (SlIconView, sl_icon_view, SL, ICON_VIEW, GtkDrawingArea)

SlIconView *sl_icon_view_new (int zoom);
/* NULL shows nothing. */
void sl_icon_view_show (SlIconView *self, const char *id);
