/* The editor of a menu: an outliner, with the menu's settings and style under the preview. */
#pragma once

#include "widgets/parts/sl-part-editor.h"

#define SL_TYPE_MENU_EDITOR (sl_menu_editor_get_type ())
G_DECLARE_FINAL_TYPE (SlMenuEditor, sl_menu_editor, SL, MENU_EDITOR, SlPartEditor)
