/* What the preview has done, and the bytes that a host would have received. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_TRACE_VIEW (sl_trace_view_get_type ())

G_DECLARE_FINAL_TYPE (SlTraceView, sl_trace_view, SL, TRACE_VIEW, SlDocumentView)
