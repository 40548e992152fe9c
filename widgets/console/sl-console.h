/* Talking to a controller by hand: connecting, commands, the log, and following it in the graph. */
#pragma once

#include "project/sl-document.h"
#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_CONSOLE (sl_console_get_type ())
G_DECLARE_FINAL_TYPE (SlConsole, sl_console, SL, CONSOLE, AdwBin)

/* Once. @document may be NULL. */
void sl_console_bind (SlConsole *self, SlConnection *connection, SlDocument *document);
