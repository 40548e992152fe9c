/* The bar under the editor: a button for each panel, the count of problems, and the project's size.
 * It emits "panel-chosen" (SlPanel). */
#pragma once

#include "widgets/sl-document-view.h"

typedef enum
{
  SL_PANEL_NONE = -1,
  SL_PANEL_PROBLEMS,
  SL_PANEL_MEMORY,
  SL_PANEL_TRACE,
  SL_PANEL_CONSOLE,
  SL_PANEL_STRINGS,
  SL_N_PANELS,
} SlPanel;

#define SL_TYPE_STATUS_BAR (sl_status_bar_get_type ())

G_DECLARE_FINAL_TYPE (SlStatusBar, sl_status_bar, SL, STATUS_BAR, SlDocumentView)

SlPanel sl_status_bar_get_panel (SlStatusBar *self);
void sl_status_bar_set_panel (SlStatusBar *self, SlPanel panel);
