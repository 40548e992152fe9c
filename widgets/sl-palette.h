/* The colours that are drawn by hand rather than through CSS. */
#pragma once

#include "project/render/sl-colors.h"

#include <adwaita.h>

/* For the current style, light or dark, and of high contrast or not. */
const SlPalette *sl_palette_get (void);

/* Redraws @widget whenever the palette changes. */
void sl_palette_watch (GtkWidget *widget);

GdkRGBA sl_rgb_to_rgba (SlRgb self, float alpha);
SlRgb sl_rgb_from_rgba (const GdkRGBA *rgba);
