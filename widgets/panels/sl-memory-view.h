/* What is at each address, with pinning and compacting. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_MEMORY_VIEW (sl_memory_view_get_type ())

G_DECLARE_FINAL_TYPE (SlMemoryView, sl_memory_view, SL, MEMORY_VIEW, SlDocumentView)
