/* The header's switch for live download, with its state and its option.
 *
 * "notice" (text) has something to tell the user.
 */
#pragma once

#include "project/sl-document.h"
#include "protocol/port/sl-connection.h"

#include <adwaita.h>

#define SL_TYPE_LIVE_BUTTON (sl_live_button_get_type ())
G_DECLARE_FINAL_TYPE (SlLiveButton, sl_live_button, SL, LIVE_BUTTON, AdwBin)

/* It is hidden until it has a document. If it is on, it goes on with the new one, as after a reload. */
void sl_live_button_bind (SlLiveButton *self, SlConnection *connection, SlDocument *document);
void sl_live_button_turn_off (SlLiveButton *self);
