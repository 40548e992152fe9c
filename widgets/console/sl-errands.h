/* Things that are done over a connection behind a progress dialog. Each asks first where it should, and tells
 * of a failure. */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/port/sl-connection.h"

#include <gtk/gtk.h>

/* Takes @requests. */
void sl_errand_send (GtkWidget *owner, SlConnection *connection, GPtrArray *requests);
void sl_errand_show (GtkWidget *owner, SlConnection *connection, const SlDisplay *display, guint address);
/* Asks for a file, and reads the controller into it. @kit is what it probably is, or NULL. */
void sl_errand_back_up (GtkWidget *owner, SlConnection *connection, const SlKit *kit);
void sl_errand_compare (GtkWidget *owner, SlConnection *connection, SlBuild *build);
