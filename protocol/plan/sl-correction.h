/* Between a memory as it is meant, and as a controller with quirks has to hold it. */
#pragma once

#include "protocol/kit/sl-memory.h"
#include "protocol/kit/sl-quirks.h"

SlMemory *sl_memory_correct (SlMemory *self, const SlQuirks *quirks);
SlMemory *sl_memory_uncorrect (SlMemory *self, const SlQuirks *quirks);
