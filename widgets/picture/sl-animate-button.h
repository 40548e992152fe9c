/* The timeline's menu that gives the chosen layers an effect, and the page's links a transition. "animated"
 * follows the choice of an effect. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_ANIMATE_BUTTON (sl_animate_button_get_type ())
G_DECLARE_FINAL_TYPE (SlAnimateButton, sl_animate_button, SL, ANIMATE_BUTTON, SlEaselView)
