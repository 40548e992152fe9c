/* What each type of layer can stand for in a template. */
#pragma once

#include "project/model/sl-layer.h"

/* A bit for each SlSlot. */
static inline guint
sl_layer_type_list_slots (SlLayerType self)
{
  guint slots = 1U << SL_SLOT_NONE | 1U << SL_SLOT_TITLE | 1U << SL_SLOT_OPENS | 1U << SL_SLOT_POSITION;

  if (self == SL_LAYER_TEXT)
    return slots | 1U << SL_SLOT_LABEL | 1U << SL_SLOT_VALUE;
  if (self == SL_LAYER_BAR)
    return slots | 1U << SL_SLOT_VALUE;
  return self == SL_LAYER_ICON ? slots | 1U << SL_SLOT_ICON : slots;
}
