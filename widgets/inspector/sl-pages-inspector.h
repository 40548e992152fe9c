/* Edits the selected pages together: their font, colours, duration and backlight. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_PAGES_INSPECTOR (sl_pages_inspector_get_type ())
G_DECLARE_FINAL_TYPE (SlPagesInspector, sl_pages_inspector, SL, PAGES_INSPECTOR, SlDocumentView)
