/* One pushbutton in the panel editor: its picture, a caption, and an entry that takes the caption's place. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_KEY_CELL (sl_key_cell_get_type ())
G_DECLARE_FINAL_TYPE (SlKeyCell, sl_key_cell, SL, KEY_CELL, AdwBin)

/* It emits "activated" when an assistive technology asks for its action. */
SlKeyCell *sl_key_cell_new (guint display);
guint sl_key_cell_get_display (SlKeyCell *self);

void sl_key_cell_show (SlKeyCell *self, SlPanelCursor *cursor);
/* Only what a press can change. */
void sl_key_cell_show_running (SlKeyCell *self, SlPanelCursor *cursor);

GtkEditable *sl_key_cell_get_entry (SlKeyCell *self);
void sl_key_cell_set_typing (SlKeyCell *self, gboolean is_typing);
