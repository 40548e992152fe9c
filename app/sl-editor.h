/* Everything that shows one open project: pages, graph, preview, inspector and panels. */
#pragma once

#include "protocol/download/sl-connection.h"
#include "widgets/sl-document-view.h"

#define SL_TYPE_EDITOR (sl_editor_get_type ())

G_DECLARE_FINAL_TYPE (SlEditor, sl_editor, SL, EDITOR, SlDocumentView)

SlEditor *sl_editor_new (SlDocument *document, SlConnection *connection);

/* Makes the actions "editor.*", and "graph.*" or "picture.*", available from @ancestor down. */
void sl_editor_offer_actions (SlEditor *self, GtkWidget *ancestor);

/* 0 for one that the user has not set. */
typedef struct
{
  int page_list;
  int graph_and_list;
} SlPaneWidths;

SlPaneWidths sl_editor_get_pane_widths (SlEditor *self);
void sl_editor_set_pane_widths (SlEditor *self, SlPaneWidths widths);
