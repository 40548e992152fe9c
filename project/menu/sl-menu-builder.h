/* Makes a menu's pages from its outline, and makes them again when the outline changes.
 *
 * On a rocker, top and bottom move and the middle enters. On pushbuttons, the menu's display steps to the
 * next item and its neighbour enters.
 */
#pragma once

#include "project/graph/sl-geometry.h"

typedef struct
{
  /* The page that the menu is entered by. */
  const char *first_page;
  guint n_pages;
  /* Links of the user's that led to or from items which are gone. */
  guint n_lost_links;
} SlMenuResult;

/* Pages of items that were there before keep their ids, addresses and the user's links. A new menu is put
 * at @corner. On failure the project is unchanged.
 */
gboolean sl_project_build_menu (SlProject *self, const SlOldMenu *menu, SlPoint corner, SlMenuResult *result,
                                GError **error);

/* The set of the ids of a menu's pages. */
GHashTable *sl_project_list_menu_pages (const SlProject *self, const char *menu_id);
