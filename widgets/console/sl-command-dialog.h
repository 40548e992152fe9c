/* Every command of the connected controller by name, with a form for its arguments. */
#pragma once

#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_COMMAND_DIALOG (sl_command_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlCommandDialog, sl_command_dialog, SL, COMMAND_DIALOG, AdwWindow)

/* @connection must be listening. The dialog closes when it stops. */
GtkWindow *sl_command_dialog_new (GtkWindow *parent, SlConnection *connection);
