/* The graph with what floats over it: its hint, the zoom buttons, the minimap and the empty state. */
#pragma once

#include "widgets/graph/sl-graph-view.h"
#include "widgets/sl-document-view.h"

#define SL_TYPE_GRAPH_PANE (sl_graph_pane_get_type ())

G_DECLARE_FINAL_TYPE (SlGraphPane, sl_graph_pane, SL, GRAPH_PANE, SlDocumentView)

SlGraphView *sl_graph_pane_get_view (SlGraphPane *self);
