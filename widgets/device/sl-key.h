/* Something on the preview that can be held down, by pointer or keyboard. It emits "pressed" (gboolean). */
#pragma once

#include <adwaita.h>

#define SL_TYPE_KEY (sl_key_get_type ())

G_DECLARE_FINAL_TYPE (SlKey, sl_key, SL, KEY, AdwBin)

GtkWidget *sl_key_new (GtkWidget *child, const char *label);
void sl_key_set_pressed (SlKey *self, gboolean pressed);
