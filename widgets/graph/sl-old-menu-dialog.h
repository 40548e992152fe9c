/* Offers to turn the pages of a version 1 menu into a menu, and says first what that would lose. */
#pragma once

#include "project/sl-document.h"

#include <gtk/gtk.h>

/* Over the window of @owner. @old_menu_id is that of one of the project's old menus. */
void sl_old_menu_dialog_show (GtkWidget *owner, SlDocument *document, const char *old_menu_id);
