/* Between a memory as it is meant, and as a controller with quirks has to hold it. */
#pragma once

#include "protocol/sl-memory.h"
#include "protocol/sl-quirks.h"

SlMemory *sl_memory_correct (SlMemory *self, const SlQuirks *quirks);
SlMemory *sl_memory_uncorrect (SlMemory *self, const SlQuirks *quirks);
