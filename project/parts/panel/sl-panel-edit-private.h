/* What the changes to a panel share. */
#pragma once

#include "project/parts/panel/sl-panel-places.h"

/* The first member of @group, or NULL. */
const SlPanelKey *sl_panel_find_group (const SlPanel *self, const char *group);

/* Removes the keys at those positions with their links, and whatever led to a page that is gone by then. */
void sl_project_remove_listed_keys (SlProject *self, const char *card_id, const GArray *positions,
                                    GPtrArray *losses);

/* Some names for a sentence: “A”, “B”, “C”, and a count of any more than that. */
char *sl_join_names (const GPtrArray *names);
