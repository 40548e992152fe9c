/* The errors and warnings; choosing one goes to its page. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_PROBLEMS_VIEW (sl_problems_view_get_type ())

G_DECLARE_FINAL_TYPE (SlProblemsView, sl_problems_view, SL, PROBLEMS_VIEW, SlDocumentView)
