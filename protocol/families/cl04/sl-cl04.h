/* The CL04 family: an OLED rocker and two colour OLEDs, with a memory card. */
#pragma once

#include "protocol/kit/sl-block.h"
#include "protocol/kit/sl-family.h"

enum
{
  SL_CL04_MODE_64X48 = 0x33,
  SL_CL04_MODE_52X36 = 0x34,
};

extern const SlFamily sl_cl04_family;
extern const SlBank sl_cl04_rocker_bank;
extern const SlBank sl_cl04_colour_bank;
