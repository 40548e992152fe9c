/* Places pages so that they read as a menu does: lists run down, and going deeper runs to the right. */
#pragma once

#include "project/graph/sl-geometry.h"

/* Lays out the pages in the set @ids, or all if that is NULL, from @corner on. Takes linear time. */
void sl_project_lay_out (SlProject *self, GHashTable *ids, SlPoint corner);

/* Lays out the pages that have no position, below those that have one. */
void sl_project_lay_out_missing (SlProject *self);
