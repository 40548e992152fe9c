/* Adding, moving and lining up what is on the canvas. Each takes a set of page and note ids. */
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

/* Adds a page with one empty frame, and a name if none is given. */
SlPage *sl_project_add_page (SlProject *self, const char *name, guint display, SlPoint corner);
