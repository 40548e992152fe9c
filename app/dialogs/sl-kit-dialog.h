/* Chooses another kit, and says beforehand what will not carry over. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

#define SL_TYPE_KIT_DIALOG (sl_kit_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlKitDialog, sl_kit_dialog, SL, KIT_DIALOG, AdwWindow)

GtkWindow *sl_kit_dialog_new (GtkWindow *parent, SlDocument *document);
