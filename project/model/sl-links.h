/* Which links a kit can follow, and making them. */
#pragma once

#include "project/model/sl-project.h"

/* How long a page that stayed is shown for once it is given a timer link. */
#define SL_DEFAULT_TIMEOUT_MS 3000
/* The same for a part, in which people need time to choose. */
#define SL_DEFAULT_PART_TIMEOUT_MS 30000

/* The number of the display that @link changes. */
guint sl_project_get_link_display (const SlProject *self, const SlLink *link);

/* The position of the link of @page that @trigger follows to change @display, or -1. */
int sl_project_find_link (const SlProject *self, const SlPage *page, SlTrigger trigger, guint display);

/* Says what is wrong and what to do instead, without naming @page. */
gboolean sl_project_check_link (const SlProject *self, const SlPage *page, const SlLink *link,
                                GError **error);

/* Takes the place of any link with the same trigger and display. Returns its position. */
guint sl_project_set_link (SlProject *self, const char *page_id, const SlLink *link);

/* Moves a page to another display, with as many of the links to and from it as can still be followed.
 * Returns how many could not.
 */
guint sl_project_set_page_display (SlProject *self, const char *page_id, guint display);

/* Returns how many there were. */
guint sl_project_remove_impossible_links (SlProject *self);
