/* Edits the frames of the selected page: their order, durations and pictures. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_FRAME_EDITOR (sl_frame_editor_get_type ())

G_DECLARE_FINAL_TYPE (SlFrameEditor, sl_frame_editor, SL, FRAME_EDITOR, SlDocumentView)
