/* The base of the widgets that show one document for as long as they live. */
#pragma once

#include "project/sl-document.h"
#include "widgets/sl-controls.h"

#define SL_TYPE_DOCUMENT_VIEW (sl_document_view_get_type ())

G_DECLARE_DERIVABLE_TYPE (SlDocumentView, sl_document_view, SL, DOCUMENT_VIEW, AdwBin)

struct _SlDocumentViewClass
{
  AdwBinClass parent_class;

  /* Both optional. `update` follows every change of the project or the selection. */
  void (*bound) (SlDocumentView *self, SlDocument *document);
  void (*update) (SlDocumentView *self);
};

/* Binds every view inside @widget, and then @widget if it is one. */
void sl_document_view_bind_all (GtkWidget *widget, SlDocument *document);

SlDocument *sl_document_view_get_document (SlDocumentView *self);
const SlProject *sl_document_view_get_project (SlDocumentView *self);
void sl_document_view_update (SlDocumentView *self);

/* Starts a step for a change that the user made in a control. NULL if it was only `update` that set the
 * control. */
SlProject *sl_document_view_begin (SlDocumentView *self, const char *name);
/* The same, for the one selected page. */
SlPage *sl_document_view_begin_on_page (SlDocumentView *self, const char *name);
/* Changes made one after another in the same @control, unless that is NULL, become one step. */
void sl_document_view_end (SlDocumentView *self, gconstpointer control);
gboolean sl_document_view_is_updating (SlDocumentView *self);
