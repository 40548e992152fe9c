/* The control for one option of a layer, built from the option's table row. */
#pragma once

#include "project/model/sl-layer-options.h"

#include <adwaita.h>

/* Called whoever changes the control. */
typedef void (*SlOptionFunc) (GtkWidget *control);

GtkWidget *sl_option_control_new (const SlLayerOption *option, SlOptionFunc on_changed);
const SlLayerOption *sl_option_control_get_option (GtkWidget *control);
void sl_option_control_show (GtkWidget *control, const SlLayer *layer, const SlScreen *screen);
/* The same for SlLayers that all have the option, of which there is at least one. It says if they differ. */
void sl_option_control_show_layers (GtkWidget *control, const GPtrArray *layers, const SlScreen *screen);
gboolean sl_option_control_is_mixed (GtkWidget *control);
void sl_option_control_apply (GtkWidget *control, SlLayer *layer);

/* Returns the control's new parent, which has a caption over it. */
GtkWidget *sl_option_control_make_cell (GtkWidget *control);
/* For one in a cell, in place of the option's. */
void sl_option_control_set_label (GtkWidget *control, const char *label);
