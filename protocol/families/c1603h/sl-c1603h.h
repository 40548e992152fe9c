/* The C1603H family: up to 40 backlit LCD keys, with no timers. */
#pragma once

#include "protocol/kit/sl-block.h"
#include "protocol/kit/sl-family.h"

/* clang-format off */
#define SL_C1603H_FOR_EACH_MODULE(X) \
  X (1)  X (2)  X (3)  X (4)  X (5)  X (6)  X (7)  X (8)  X (9)  X (10) \
  X (11) X (12) X (13) X (14) X (15) X (16) X (17) X (18) X (19) X (20) \
  X (21) X (22) X (23) X (24) X (25) X (26) X (27) X (28) X (29) X (30) \
  X (31) X (32) X (33) X (34) X (35) X (36) X (37) X (38) X (39) X (40)
/* clang-format on */

extern const SlFamily sl_c1603h_family;
extern const SlBank sl_c1603h_bank;
