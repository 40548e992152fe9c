/* The kinds of part. A new one is a folder beside this file, and a row in sl-part-kinds.c. */
#pragma once

#include "project/model/sl-part.h"

/* Ends in NULL. */
extern const SlPartKind *const sl_part_kinds[];
