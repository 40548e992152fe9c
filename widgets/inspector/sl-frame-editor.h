/* The quick edits of the easel's frame: its text, picture, background and duration. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_FRAME_EDITOR (sl_frame_editor_get_type ())
G_DECLARE_FINAL_TYPE (SlFrameEditor, sl_frame_editor, SL, FRAME_EDITOR, SlEaselView)
