/* Asks for a folder of pictures and a table. It emits "imported" (SlProject, name). */
#pragma once

#include <adwaita.h>

#define SL_TYPE_IMPORT_DIALOG (sl_import_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlImportDialog, sl_import_dialog, SL, IMPORT_DIALOG, AdwWindow)

GtkWindow *sl_import_dialog_new (GtkWindow *parent);
