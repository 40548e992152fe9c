/* Everything that shows one open project: pages, graph, preview, inspector and panels. */
#pragma once

#include "protocol/port/sl-connection.h"
#include "widgets/sl-document-view.h"

#define SL_TYPE_EDITOR (sl_editor_get_type ())

G_DECLARE_FINAL_TYPE (SlEditor, sl_editor, SL, EDITOR, SlDocumentView)

SlEditor *sl_editor_new (SlDocument *document, SlConnection *connection);

/* Makes the actions "editor.*", and "graph.*" or "picture.*", available from @ancestor down. */
void sl_editor_offer_actions (SlEditor *self, GtkWidget *ancestor);

/* Its user has made a download, and needs no more guiding. */
void sl_editor_end_guide (SlEditor *self);
