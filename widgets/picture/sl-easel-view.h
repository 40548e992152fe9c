/* The base of the widgets that show the easel. They are updated only while they are on the screen and there
 * is a page. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_EASEL_VIEW (sl_easel_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (SlEaselView, sl_easel_view, SL, EASEL_VIEW, SlDocumentView)

struct _SlEaselViewClass
{
  SlDocumentViewClass parent_class;

  /* Follows every change of the project or the easel. */
  void (*update) (SlEaselView *self, SlEasel *easel);
  /* Optional. Follows those too, and every change of the draft. */
  void (*redraw) (SlEaselView *self, SlEasel *easel);
};

/* These take any easel view. */
SlEasel *sl_easel_view_get_easel (gpointer self);
SlDocument *sl_easel_view_get_document (gpointer self);
/* FALSE while it is only `update` that sets the controls. */
gboolean sl_easel_view_is_editable (gpointer self);
