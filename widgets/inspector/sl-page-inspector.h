/* Edits the selected page: its name, links, backlight and addressing. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_PAGE_INSPECTOR (sl_page_inspector_get_type ())

G_DECLARE_FINAL_TYPE (SlPageInspector, sl_page_inspector, SL, PAGE_INSPECTOR, SlDocumentView)
