/* Shows the editor for whatever is selected. Focusing it goes to the first thing to edit. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_INSPECTOR (sl_inspector_get_type ())

G_DECLARE_FINAL_TYPE (SlInspector, sl_inspector, SL, INSPECTOR, SlDocumentView)
