/* Says what a download will send, runs it on a worker, and tells how it went. It emits "downloaded" on
 * success. */
#pragma once

#include "protocol/download/sl-download.h"
#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_DOWNLOAD_DIALOG (sl_download_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlDownloadDialog, sl_download_dialog, SL, DOWNLOAD_DIALOG, AdwWindow)

/* It identifies the controller at once, and writes only when the user agrees. */
GtkWindow *sl_download_dialog_new (GtkWindow *parent, SlConnection *connection, SlMemory *memory,
                                   SlDownloadScope scope);
