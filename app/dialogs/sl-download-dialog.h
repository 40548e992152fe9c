/* Says what a download will send, runs it on a worker, and tells how it went. */
#pragma once

#include "protocol/sl-memory.h"

#include <adwaita.h>

#define SL_TYPE_DOWNLOAD_DIALOG (sl_download_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlDownloadDialog, sl_download_dialog, SL, DOWNLOAD_DIALOG, AdwWindow)

GtkWindow *sl_download_dialog_new (GtkWindow *parent, SlMemory *memory, const char *port);
