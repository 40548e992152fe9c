/* Copying what is on the canvas out of one project, and into another or the same. */
#pragma once

#include "project/graph/sl-geometry.h"

/* A project of only the pages, parts and notes in the set @ids, with the links among them and the styles and
 * translations that they use. */
SlProject *sl_project_extract (const SlProject *self, GHashTable *ids);

/* Adds what @fragment holds, with its corner at @corner, converted to this kit and under ids that are free.
 * Returns the set of those ids, and adds a sentence to @losses for what does not carry over.
 */
GHashTable *sl_project_paste (SlProject *self, const SlProject *fragment, SlPoint corner, GPtrArray *losses);
