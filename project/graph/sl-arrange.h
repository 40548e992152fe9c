/* Moving, lining up, copying and pasting what is on the canvas. Each takes a set of page and note ids. */
#pragma once

#include "project/graph/sl-geometry.h"

typedef enum
{
  SL_ARRANGE_LEFT,
  SL_ARRANGE_RIGHT,
  SL_ARRANGE_TOP,
  SL_ARRANGE_BOTTOM,
  SL_ARRANGE_ACROSS,
  SL_ARRANGE_DOWN,
} SlArrangement;

/* A new set: @ids, and whatever lies inside the groups among them. */
GHashTable *sl_project_expand_groups (const SlProject *self, GHashTable *ids);

void sl_project_move (SlProject *self, GHashTable *ids, SlPoint offset);

/* Aligns on an edge, or spaces evenly between the outermost two. */
void sl_project_arrange (SlProject *self, GHashTable *ids, SlArrangement arrangement);

/* A project of only those things, with the links among them. */
SlProject *sl_project_extract (const SlProject *self, GHashTable *ids);

/* Adds what @fragment holds, with its corner at @corner, converted to this kit and under ids that are free.
 * Returns the set of those ids, and adds a sentence to @losses for what does not carry over.
 */
GHashTable *sl_project_paste (SlProject *self, const SlProject *fragment, SlPoint corner, GPtrArray *losses);

/* Adds a page with one empty frame, and a name if none is given. */
SlPage *sl_project_add_page (SlProject *self, const char *name, guint display, SlPoint corner);
