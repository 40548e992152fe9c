/* A window, which shows one project or the welcome view. */
#pragma once

#include "project/sl-document-file.h"

#include <adwaita.h>

#define SL_TYPE_WINDOW (sl_window_get_type ())

G_DECLARE_FINAL_TYPE (SlWindow, sl_window, SL, WINDOW, AdwApplicationWindow)

SlWindow *sl_window_new (GtkApplication *application);

/* As sl_document_file_open_async(). A window that is in use leaves it to a new one, or to the one that has
 * it. */
void sl_window_open (SlWindow *self, const char *path, SlDraft *draft);
