/* The project's texts beside their translations into one language, with the missing ones marked. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_STRINGS_VIEW (sl_strings_view_get_type ())

G_DECLARE_FINAL_TYPE (SlStringsView, sl_strings_view, SL, STRINGS_VIEW, SlDocumentView)

/* The preview's language, or else the project's first translation; NULL if it has none. */
const char *sl_strings_view_get_language (SlStringsView *self);
