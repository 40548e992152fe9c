/* Edits what the selected part has in common with a page, and leads to the rest. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_CARD_INSPECTOR (sl_card_inspector_get_type ())

G_DECLARE_FINAL_TYPE (SlCardInspector, sl_card_inspector, SL, CARD_INSPECTOR, SlDocumentView)
