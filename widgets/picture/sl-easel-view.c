/* The base of the widgets that show the easel. */
#include "widgets/picture/sl-easel-view.h"

G_DEFINE_ABSTRACT_TYPE (SlEaselView, sl_easel_view, SL_TYPE_DOCUMENT_VIEW)

SlDocument *
sl_easel_view_get_document (gpointer self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

SlEasel *
sl_easel_view_get_easel (gpointer self)
{
  return sl_document_get_easel (sl_easel_view_get_document (self));
}

static gboolean
is_in_use (SlEaselView *self)
{
  return gtk_widget_get_mapped (GTK_WIDGET (self)) &&
         sl_easel_get_page (sl_easel_view_get_easel (self)) != NULL;
}

gboolean
sl_easel_view_is_editable (gpointer self)
{
  return is_in_use (self) && !sl_document_view_is_updating (SL_DOCUMENT_VIEW (self));
}

static void
redraw (SlEaselView *self)
{
  if (is_in_use (self) && SL_EASEL_VIEW_GET_CLASS (self)->redraw != NULL)
    SL_EASEL_VIEW_GET_CLASS (self)->redraw (self, sl_easel_view_get_easel (self));
}

static void
sl_easel_view_update (SlDocumentView *view)
{
  SlEaselView *self = SL_EASEL_VIEW (view);

  if (is_in_use (self))
    SL_EASEL_VIEW_GET_CLASS (self)->update (self, sl_easel_view_get_easel (self));
  redraw (self);
}

static void
sl_easel_view_bound (SlDocumentView *view, SlDocument *document)
{
  g_signal_connect_object (sl_document_get_easel (document), "changed", G_CALLBACK (sl_document_view_update),
                           view, G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_document_get_easel (document), "drawn", G_CALLBACK (redraw), view,
                           G_CONNECT_SWAPPED);
}

static void
sl_easel_view_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (sl_easel_view_parent_class)->map (widget);
  sl_document_view_update (SL_DOCUMENT_VIEW (widget));
}

static void
sl_easel_view_class_init (SlEaselViewClass *klass)
{
  GTK_WIDGET_CLASS (klass)->map = sl_easel_view_map;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_easel_view_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_easel_view_update;
}

static void
sl_easel_view_init (SlEaselView *self)
{
}
