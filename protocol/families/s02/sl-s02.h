/* The S02 family: the S02L1 and S02L2 of the Engineering Kits, with NOR flash. */
#pragma once

#include "protocol/kit/sl-block.h"
#include "protocol/kit/sl-family.h"

extern const SlFamily sl_s02_family;
extern const SlBank sl_s02_rocker_bank;
extern const SlBank sl_s02_colour_bank;
