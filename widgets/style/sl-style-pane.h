/* The style of the selected card: its font and colours, a gallery of the others, and the way to its
 * templates. It is a tall column that does not scroll by itself. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_STYLE_PANE (sl_style_pane_get_type ())
G_DECLARE_FINAL_TYPE (SlStylePane, sl_style_pane, SL, STYLE_PANE, SlDocumentView)
