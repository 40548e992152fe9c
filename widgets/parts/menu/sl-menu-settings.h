/* The settings of the selected menu as a whole. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_MENU_SETTINGS (sl_menu_settings_get_type ())
G_DECLARE_FINAL_TYPE (SlMenuSettings, sl_menu_settings, SL, MENU_SETTINGS, SlDocumentView)
