/* Brings picture files into a document. They are read on a worker, and what goes wrong becomes a notice. */
#pragma once

#include "project/graph/sl-geometry.h"
#include "project/sl-document.h"

/* Makes a page of each GFile in @files, from @corner down. */
void sl_document_add_picture_pages (SlDocument *self, const GSList *files, guint display, SlPoint corner);

/* The first file becomes the picture of that frame, and any others become frames after it. */
void sl_document_set_pictures (SlDocument *self, const GSList *files, const char *page_id, guint frame);
