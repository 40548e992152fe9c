/* Finds and replaces text all over a project. It stays open beside the window, which shows each match. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

#define SL_TYPE_FIND_DIALOG (sl_find_dialog_get_type ())

G_DECLARE_FINAL_TYPE (SlFindDialog, sl_find_dialog, SL, FIND_DIALOG, AdwWindow)

/* @editor has one such dialog at most, which goes when it does. */
void sl_find_dialog_present (GtkWidget *editor, SlDocument *document);
