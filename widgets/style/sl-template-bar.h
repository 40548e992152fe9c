/* Under a template that is being edited: the choice of template, and pages of the user's part drawn with it.
 */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_TEMPLATE_BAR (sl_template_bar_get_type ())
G_DECLARE_FINAL_TYPE (SlTemplateBar, sl_template_bar, SL, TEMPLATE_BAR, SlEaselView)
