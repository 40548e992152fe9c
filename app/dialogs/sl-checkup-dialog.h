/* Leads the user through the check of a real controller. */
#pragma once

#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_CHECKUP_DIALOG (sl_checkup_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlCheckupDialog, sl_checkup_dialog, SL, CHECKUP_DIALOG, AdwWindow)

GtkWindow *sl_checkup_dialog_new (GtkWindow *parent, SlConnection *connection, const SlKit *kit);
