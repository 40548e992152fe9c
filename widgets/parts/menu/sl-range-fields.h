/* The fields for the range and the unit of an outliner's current item. */
#pragma once

#include "widgets/parts/menu/sl-outliner.h"

#include <adwaita.h>

#define SL_TYPE_RANGE_FIELDS (sl_range_fields_get_type ())
G_DECLARE_FINAL_TYPE (SlRangeFields, sl_range_fields, SL, RANGE_FIELDS, AdwBin)

void sl_range_fields_show (SlRangeFields *self, SlOutliner *outliner);
