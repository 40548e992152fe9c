/* What the changes to a panel share. */
#pragma once

#include "project/parts/panel/sl-panel-places.h"

static inline const SlPanel *
sl_project_get_panel (const SlProject *self, const char *card_id)
{
  return sl_page_get_panel (sl_project_find_page (self, card_id));
}

static inline SlPanel *
sl_project_edit_panel (SlProject *self, const char *card_id)
{
  return sl_page_edit_panel (sl_project_edit_page (self, card_id));
}

/* The key at place @i of a list of positions. */
static inline SlPanelKey *
sl_panel_get_listed_key (const SlPanel *self, const GArray *positions, guint i)
{
  return sl_panel_get_key (self, g_array_index (positions, guint, i));
}

/* The first member of @group, or NULL. */
const SlPanelKey *sl_panel_find_group (const SlPanel *self, const char *group);

/* Removes the keys at those positions with their links, and whatever led to a page that is gone by then. */
void sl_project_remove_listed_keys (SlProject *self, const char *card_id, const GArray *positions,
                                    GPtrArray *losses);

/* Some names for a sentence: “A”, “B”, “C”, and a count of any more than that. */
char *sl_join_names (const GPtrArray *names);
