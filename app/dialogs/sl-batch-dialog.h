/* Chooses pictures and their addresses, for a download without a project. */
#pragma once

#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_BATCH_DIALOG (sl_batch_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlBatchDialog, sl_batch_dialog, SL, BATCH_DIALOG, AdwWindow)

GtkWindow *sl_batch_dialog_new (GtkWindow *parent, SlConnection *connection, const SlKit *kit);
