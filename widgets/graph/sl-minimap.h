/* The whole graph in small, with the part that is in view. It hides while everything is in view. */
#pragma once

#include "widgets/graph/sl-graph-view.h"

#define SL_MINIMAP_WIDTH 152
#define SL_MINIMAP_HEIGHT 104

#define SL_TYPE_MINIMAP (sl_minimap_get_type ())

G_DECLARE_FINAL_TYPE (SlMinimap, sl_minimap, SL, MINIMAP, GtkWidget)

void sl_minimap_bind (SlMinimap *self, SlGraphView *view, SlDocument *document);
