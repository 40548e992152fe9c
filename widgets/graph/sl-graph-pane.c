/* The graph with what floats over it. */
#include "widgets/graph/sl-graph-pane.h"

#include "widgets/graph/sl-minimap.h"

#include <glib/gi18n.h>

struct _SlGraphPane
{
  SlDocumentView parent_instance;

  SlGraphView *graph;
  GtkBox *empty_hint;
  GtkLabel *hint;
  SlMinimap *minimap;
  GtkButton *zoom_button;
};

G_DEFINE_FINAL_TYPE (SlGraphPane, sl_graph_pane, SL_TYPE_DOCUMENT_VIEW)

SlGraphView *
sl_graph_pane_get_view (SlGraphPane *self)
{
  return self->graph;
}

static void
on_zoom_changed (SlGraphPane *self)
{
  g_autofree char *percentage = NULL;
  double zoom;

  g_object_get (self->graph, "zoom", &zoom, NULL);
  percentage = g_strdup_printf (_ ("%.0f%%"), MAX (zoom * 100, 1));
  gtk_button_set_label (self->zoom_button, percentage);
}

static void
on_hint_changed (SlGraphPane *self)
{
  g_autofree char *hint = NULL;

  g_object_get (self->graph, "hint", &hint, NULL);
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
}

static void
sl_graph_pane_update (SlDocumentView *view)
{
  const SlProject *project = sl_document_view_get_project (view);

  gtk_widget_set_visible (GTK_WIDGET (SL_GRAPH_PANE (view)->empty_hint),
                          project->pages->len + project->notes->len == 0);
}

static void
sl_graph_pane_bound (SlDocumentView *view, SlDocument *document)
{
  SlGraphPane *self = SL_GRAPH_PANE (view);

  sl_graph_view_bind (self->graph, document);
  sl_minimap_bind (self->minimap, self->graph, document);
}

static void
sl_graph_pane_class_init (SlGraphPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_graph_pane_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_graph_pane_update;

  g_type_ensure (SL_TYPE_GRAPH_VIEW);
  g_type_ensure (SL_TYPE_MINIMAP);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-graph-pane"));
  gtk_widget_class_bind_template_child (widget_class, SlGraphPane, graph);
  gtk_widget_class_bind_template_child (widget_class, SlGraphPane, empty_hint);
  gtk_widget_class_bind_template_child (widget_class, SlGraphPane, hint);
  gtk_widget_class_bind_template_child (widget_class, SlGraphPane, minimap);
  gtk_widget_class_bind_template_child (widget_class, SlGraphPane, zoom_button);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_hint_changed);
}

static void
sl_graph_pane_init (SlGraphPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
