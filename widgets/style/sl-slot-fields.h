/* Says what the chosen layer of a template stands for, and for which rows it is drawn. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_SLOT_FIELDS (sl_slot_fields_get_type ())
G_DECLARE_FINAL_TYPE (SlSlotFields, sl_slot_fields, SL, SLOT_FIELDS, SlEaselView)
