/* Asks how an effect is to run on the easel's layer or page, playing it meanwhile, and makes it. */
#pragma once

#include "project/paint/sl-effects.h"
#include "project/sl-document.h"

#include <adwaita.h>

void sl_effect_dialog_show (GtkWidget *owner, SlDocument *document, SlEffectType type);
