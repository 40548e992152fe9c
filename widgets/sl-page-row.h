/* A row of a list of pages: a thumbnail, a title and a line of detail. */
#pragma once

#include "project/model/sl-project.h"

#include <gtk/gtk.h>

GtkWidget *sl_page_row_new (void);
/* The thumbnail is of @page, which may be NULL; so may @detail. */
void sl_page_row_show (GtkWidget *row, const SlProject *project, const SlPage *page, const char *title,
                       const char *detail);
