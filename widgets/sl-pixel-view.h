/* Shows a picture with sharp pixels, at the largest whole multiple that fits. */
#pragma once

#include "project/model/sl-project.h"

#include <gtk/gtk.h>

#define SL_TYPE_PIXEL_VIEW (sl_pixel_view_get_type ())

G_DECLARE_FINAL_TYPE (SlPixelView, sl_pixel_view, SL, PIXEL_VIEW, GtkWidget)

/* It asks for the room to show its picture at @zoom. */
GtkWidget *sl_pixel_view_new (double zoom);

/* @light is what white looks like. */
void sl_pixel_view_set_picture (SlPixelView *self, const SlScreen *screen, GBytes *picture, SlRgb light);
void sl_pixel_view_set_frame (SlPixelView *self, const SlProject *project, const SlPage *page, guint frame);
