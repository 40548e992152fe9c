/* What a project remembers of the pages that are worked out, and so are not in it: their addresses, and the
 * other ids that they go by. Versions share these tables, so they are replaced rather than changed. */
#pragma once

#include "project/model/sl-project.h"

typedef struct
{
  /* As in SlPage. */
  guint pinned_address;
  guint16 placed_addresses[SL_N_DISPLAYS];
  /* It was an ordinary page, and stays here even if that is out of step with its row. */
  gboolean is_loose;
} SlPlacement;

/* From interned id to SlPlacement. */
GHashTable *sl_placements_new (void);
void sl_placements_set (GHashTable *placements, const char *id, const SlPlacement *placement);

/* These give the project a table of its own, and return it. */
GHashTable *sl_project_edit_placements (SlProject *self);
GHashTable *sl_project_edit_aliases (SlProject *self);

/* The keys of either table, sorted. */
GPtrArray *sl_id_table_list (GHashTable *table);

/* For when @id, and so every page inside it, has become @new_id. */
void sl_project_move_places (SlProject *self, const char *id, const char *new_id);
