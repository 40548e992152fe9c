/* The control for one option of a layer, built from the option's table row. */
#pragma once

#include "project/model/sl-layer-options.h"

#include <adwaita.h>

/* Called whoever changes the control. */
typedef void (*SlOptionFunc) (GtkWidget *control);

GtkWidget *sl_option_control_new (const SlLayerOption *option, SlOptionFunc on_changed);
const SlLayerOption *sl_option_control_get_option (GtkWidget *control);
void sl_option_control_show (GtkWidget *control, const SlLayer *layer, const SlScreen *screen);
void sl_option_control_apply (GtkWidget *control, SlLayer *layer);
