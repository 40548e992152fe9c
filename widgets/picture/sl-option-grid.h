/* Edits the options that the easel's chosen layers have in common, but for those with editors of their own.
 */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_OPTION_GRID (sl_option_grid_get_type ())
G_DECLARE_FINAL_TYPE (SlOptionGrid, sl_option_grid, SL, OPTION_GRID, SlEaselView)
