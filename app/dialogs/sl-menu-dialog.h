/* Takes an outline, shows what it makes, and builds the menu. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

#define SL_TYPE_MENU_DIALOG (sl_menu_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlMenuDialog, sl_menu_dialog, SL, MENU_DIALOG, AdwWindow)

/* @menu is the one to change, or NULL for a new one. */
GtkWindow *sl_menu_dialog_new (GtkWindow *parent, SlDocument *document, const SlOldMenu *menu,
                               const char *outline);
