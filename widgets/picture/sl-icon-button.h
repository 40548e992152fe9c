/* Chooses an icon from a searchable grid, which focusing it opens. "chosen" follows the user's choice. */
#pragma once

#include <adwaita.h>

#define SL_TYPE_ICON_BUTTON (sl_icon_button_get_type ())
G_DECLARE_FINAL_TYPE (SlIconButton, sl_icon_button, SL, ICON_BUTTON, AdwBin)

const char *sl_icon_button_get_id (SlIconButton *self);
void sl_icon_button_show (SlIconButton *self, const char *id);
