/* Asks which pages are to show the easel's chosen layer. */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

void sl_share_dialog_show (GtkWidget *owner, SlDocument *document);
