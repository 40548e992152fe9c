/* Shows the selected card's part in each style, and gives it the one that is clicked. */
#pragma once

#include "project/expand/sl-sample.h"
#include "widgets/sl-document-view.h"

#define SL_TYPE_STYLE_GALLERY (sl_style_gallery_get_type ())
G_DECLARE_FINAL_TYPE (SlStyleGallery, sl_style_gallery, SL, STYLE_GALLERY, SlDocumentView)

/* The selected page if it is a part's card, else NULL. */
const SlPage *sl_document_get_selected_card (SlDocument *self);
/* The first page of that card, or a made-up one if it has none. */
SlSample *sl_document_dup_card_sample (SlDocument *self);
