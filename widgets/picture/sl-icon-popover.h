/* A searchable grid of the icons. It closes on a choice, and then emits "chosen" (id), with NULL for none. */
#pragma once

#include <gtk/gtk.h>

#define SL_TYPE_ICON_POPOVER (sl_icon_popover_get_type ())
G_DECLARE_FINAL_TYPE (SlIconPopover, sl_icon_popover, SL, ICON_POPOVER, GtkPopover)

/* Whether it has a button for having no icon. At first it has not. */
void sl_icon_popover_set_offers_none (SlIconPopover *self, gboolean offers_none);
