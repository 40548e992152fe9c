/* The bar under the editor: a button for each panel, the count of problems, and the project's size.
 * It emits "panel-chosen" (SlBottomPanel). */
#pragma once

#include "widgets/sl-document-view.h"

typedef enum
{
  SL_BOTTOM_PANEL_NONE = -1,
  SL_BOTTOM_PANEL_PROBLEMS,
  SL_BOTTOM_PANEL_MEMORY,
  SL_BOTTOM_PANEL_TRACE,
  SL_BOTTOM_PANEL_CONSOLE,
  SL_BOTTOM_PANEL_STRINGS,
  SL_N_BOTTOM_PANELS,
} SlBottomPanel;

#define SL_TYPE_STATUS_BAR (sl_status_bar_get_type ())

G_DECLARE_FINAL_TYPE (SlStatusBar, sl_status_bar, SL, STATUS_BAR, SlDocumentView)

SlBottomPanel sl_status_bar_get_panel (SlStatusBar *self);
void sl_status_bar_set_panel (SlStatusBar *self, SlBottomPanel panel);
