/* Chooses the language that the preview runs in, and that is downloaded. It hides while there is only one. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_LANGUAGE_SWITCH (sl_language_switch_get_type ())

G_DECLARE_FINAL_TYPE (SlLanguageSwitch, sl_language_switch, SL, LANGUAGE_SWITCH, SlDocumentView)

/* Offers @first, unless that is NULL, and then the project's languages. */
void sl_drop_down_show_languages (GtkDropDown *self, const char *first, const SlProject *project,
                                  const char *chosen);
