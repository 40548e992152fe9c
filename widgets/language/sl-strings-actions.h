/* What the table of strings does to whole languages: removing them, and their files out and in. */
#pragma once

#include "widgets/language/sl-strings-view.h"

void sl_strings_actions_install (GtkWidgetClass *widget_class);
void sl_strings_actions_enable (SlStringsView *view);
