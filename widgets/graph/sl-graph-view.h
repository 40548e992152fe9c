/* The canvas: pages as cards, links as arrows. It holds only view state; every edit goes to the document.
 *
 * Its properties are "zoom" and "hint" (what to do next in a gesture, or NULL). "viewport-changed" follows
 * panning and zooming, and "activated" asks for the selection to be edited.
 */
#pragma once

#include "project/graph/sl-scene.h"
#include "project/sl-document.h"

#include <gtk/gtk.h>

#define SL_TYPE_GRAPH_VIEW (sl_graph_view_get_type ())

G_DECLARE_FINAL_TYPE (SlGraphView, sl_graph_view, SL, GRAPH_VIEW, GtkWidget)

void sl_graph_view_bind (SlGraphView *self, SlDocument *document);

/* To be inserted as "graph" above everything that uses them. */
GActionGroup *sl_graph_view_get_actions (SlGraphView *self);

const SlScene *sl_graph_view_get_scene (SlGraphView *self);
SlRect sl_graph_view_get_viewport (SlGraphView *self);
/* Where a point of the canvas is in the widget. */
graphene_point_t sl_graph_view_locate (SlGraphView *self, SlPoint point);
void sl_graph_view_center_on (SlGraphView *self, SlPoint point);

/* What is under the widget's point (@x, @y) stays there. */
void sl_graph_view_zoom_about (SlGraphView *self, double zoom, double x, double y);

/* Zooms out if need be, but no further than can be read unless @whatever_it_takes. */
void sl_graph_view_show_area (SlGraphView *self, SlRect area, gboolean whatever_it_takes);
