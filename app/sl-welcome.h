/* What a window shows without a project: starting points, the kits, the examples and recent files. */
#pragma once

#include <adwaita.h>

#define SL_TYPE_WELCOME (sl_welcome_get_type ())

G_DECLARE_FINAL_TYPE (SlWelcome, sl_welcome, SL, WELCOME, AdwBin)
