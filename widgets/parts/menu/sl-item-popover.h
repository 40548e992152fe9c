/* Edits what the outliner's current item does: its type, range or target, and its id. */
#pragma once

#include "widgets/parts/menu/sl-outliner.h"

#include <gtk/gtk.h>

#define SL_TYPE_ITEM_POPOVER (sl_item_popover_get_type ())
G_DECLARE_FINAL_TYPE (SlItemPopover, sl_item_popover, SL, ITEM_POPOVER, GtkPopover)

SlItemPopover *sl_item_popover_new (SlOutliner *outliner);
