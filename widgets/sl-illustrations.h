/* Asks where to write a GIF or a picture of the graph, and writes it on a worker. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

/* Takes @film. @name is what to call the file. */
void sl_save_film (GtkWidget *owner, SlDocument *document, SlFilm *film, const char *name);
void sl_save_page_film (GtkWidget *owner, SlDocument *document, const SlPage *page);
void sl_save_graph (GtkWidget *owner, SlDocument *document);
void sl_save_panels (GtkWidget *owner, SlDocument *document);
