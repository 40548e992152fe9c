/* Shows a match of a search: as a row of a list, and where it is in the window. */
#pragma once

#include "project/edit/sl-find.h"
#include "project/sl-document.h"

#include <gtk/gtk.h>

GtkWidget *sl_match_row_new (void);
void sl_match_row_show (GtkWidget *row, const SlProject *project, const SlMatch *match);

/* @editor is where the actions of the window can be activated. */
void sl_text_place_reveal (const SlTextPlace *self, GtkWidget *editor, SlDocument *document);
