/* Edits the text on one frame of the selected page. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_TEXT_EDITOR (sl_text_editor_get_type ())

G_DECLARE_FINAL_TYPE (SlTextEditor, sl_text_editor, SL, TEXT_EDITOR, SlDocumentView)

void sl_text_editor_set_frame (SlTextEditor *self, guint frame);
