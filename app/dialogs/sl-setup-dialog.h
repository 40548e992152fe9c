/* The settings of the controller, made from the table of its family. Each change is a step of the history. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

#define SL_TYPE_SETUP_DIALOG (sl_setup_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlSetupDialog, sl_setup_dialog, SL, SETUP_DIALOG, AdwWindow)

GtkWindow *sl_setup_dialog_new (GtkWindow *parent, SlDocument *document);
