/* The base of the widgets that show one document. */
#include "widgets/sl-document-view.h"

typedef struct
{
  SlDocument *document;
  gboolean is_updating;
} SlDocumentViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (SlDocumentView, sl_document_view, ADW_TYPE_BIN)

static SlDocumentViewPrivate *
get_private (SlDocumentView *self)
{
  return sl_document_view_get_instance_private (self);
}

static void
sl_document_view_finalize (GObject *object)
{
  g_clear_object (&get_private (SL_DOCUMENT_VIEW (object))->document);

  G_OBJECT_CLASS (sl_document_view_parent_class)->finalize (object);
}

static void
sl_document_view_class_init (SlDocumentViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_document_view_finalize;
}

static void
sl_document_view_init (SlDocumentView *self)
{
}

void
sl_document_view_update (SlDocumentView *self)
{
  SlDocumentViewPrivate *priv = get_private (self);

  if (priv->is_updating || SL_DOCUMENT_VIEW_GET_CLASS (self)->update == NULL)
    return;

  priv->is_updating = TRUE;
  SL_DOCUMENT_VIEW_GET_CLASS (self)->update (self);
  priv->is_updating = FALSE;
}

void
sl_document_view_bind_all (GtkWidget *widget, SlDocument *document)
{
  SlDocumentView *self = SL_IS_DOCUMENT_VIEW (widget) ? SL_DOCUMENT_VIEW (widget) : NULL;

  /* Handlers run in the order of connecting, so a view that shows a hidden child finds it up to date. */
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    sl_document_view_bind_all (child, document);

  if (self != NULL && g_set_object (&get_private (self)->document, document))
    {
      g_signal_connect_object (document, "changed", G_CALLBACK (sl_document_view_update), self,
                               G_CONNECT_SWAPPED);
      g_signal_connect_object (document, "selection-changed", G_CALLBACK (sl_document_view_update), self,
                               G_CONNECT_SWAPPED);
      if (SL_DOCUMENT_VIEW_GET_CLASS (self)->bound != NULL)
        SL_DOCUMENT_VIEW_GET_CLASS (self)->bound (self, document);
      sl_document_view_update (self);
    }
}

SlDocument *
sl_document_view_get_document (SlDocumentView *self)
{
  return get_private (self)->document;
}

const SlProject *
sl_document_view_get_project (SlDocumentView *self)
{
  return sl_document_get_project (get_private (self)->document);
}

SlProject *
sl_document_view_begin (SlDocumentView *self, const char *name)
{
  SlDocumentViewPrivate *priv = get_private (self);

  return priv->document != NULL && !priv->is_updating
             ? sl_history_begin (sl_document_get_history (priv->document), name)
             : NULL;
}

SlPage *
sl_document_view_begin_on_page (SlDocumentView *self, const char *name)
{
  const SlPage *page = get_private (self)->document != NULL
                           ? sl_document_get_selected_page (get_private (self)->document)
                           : NULL;
  SlProject *project = page != NULL ? sl_document_view_begin (self, name) : NULL;

  return project != NULL ? sl_project_edit_page (project, page->id) : NULL;
}

void
sl_document_view_end (SlDocumentView *self, gconstpointer control)
{
  sl_history_end_gesture (sl_document_get_history (get_private (self)->document), control);
}

gboolean
sl_document_view_is_updating (SlDocumentView *self)
{
  return get_private (self)->is_updating;
}
