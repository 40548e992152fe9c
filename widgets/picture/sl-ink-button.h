/* Chooses a colour that a screen can show. "chosen" follows the user's choice. */
#pragma once

#include "project/model/sl-layer.h"

#include <adwaita.h>

#define SL_TYPE_INK_BUTTON (sl_ink_button_get_type ())
G_DECLARE_FINAL_TYPE (SlInkButton, sl_ink_button, SL, INK_BUTTON, AdwBin)

/* In place of "Colour". */
void sl_ink_button_set_name (SlInkButton *self, const char *name);
SlInk sl_ink_button_get_ink (SlInkButton *self);
void sl_ink_button_show (SlInkButton *self, const SlScreen *screen, SlInk ink);
/* Within a style, it shows that style's colours, and offers its accent and muted inks too. NULL for none. */
void sl_ink_button_set_style (SlInkButton *self, const SlInks *style_inks);
