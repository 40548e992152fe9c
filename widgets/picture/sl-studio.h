/* The picture editor: layers, tools, canvas and timeline. "activated" asks for the chosen layer's options to
 * be edited. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_STUDIO (sl_studio_get_type ())
G_DECLARE_FINAL_TYPE (SlStudio, sl_studio, SL, STUDIO, SlEaselView)

/* To be inserted as "picture" above everything that uses them. */
GActionGroup *sl_studio_get_actions (SlStudio *self);
