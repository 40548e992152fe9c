/* The editor of a panel: its keys, bank by bank, with the selected ones' properties in the sidebar. */
#pragma once

#include "widgets/parts/sl-part-editor.h"

#define SL_TYPE_PANEL_EDITOR (sl_panel_editor_get_type ())
G_DECLARE_FINAL_TYPE (SlPanelEditor, sl_panel_editor, SL, PANEL_EDITOR, SlPartEditor)
