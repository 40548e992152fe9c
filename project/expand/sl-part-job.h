/* What a kind of part works with while it turns one card into pages.
 *
 * It sees the kit, its own card and its style, and nothing else of the project, so that its pages can be kept
 * until one of those changes.
 *
 * A link of its pages may lead to any id, and shows that page's companion too. Of two links that would change
 * one display on one trigger, the first counts.
 */
#pragma once

#include "project/compiler/sl-problem.h"
#include "project/model/sl-part.h"
#include "project/style/sl-compose.h"

const SlKit *sl_part_job_get_kit (const SlPartJob *self);
const char *sl_part_job_translate (const SlPartJob *self, const char *text);

/* The card's link from @port, or its timeout's if that is NULL; NULL if there is none. Its display is set. */
const SlLink *sl_part_job_get_exit (const SlPartJob *self, const char *port);

/* Adds a page, which is the job's. It is blank without a @view, whose screen is filled in. */
SlPage *sl_part_job_add_page (SlPartJob *self, const char *id, const char *name, const SlDisplay *display,
                              const SlView *view);
/* The same in other colours than the style's. */
SlInks sl_part_job_get_inks (const SlPartJob *self);
SlPage *sl_part_job_add_page_in (SlPartJob *self, SlInks inks, const char *id, const char *name,
                                 const SlDisplay *display, const SlView *view);
/* Makes @name, as a target, show that page after any others that it has been given. The card's id needs one.
 */
void sl_part_job_add_entrance (SlPartJob *self, const char *name, const char *page_id);

/* The message should name the item. @page_id is where a click on it leads. */
void sl_part_job_report (SlPartJob *self, SlSeverity severity, const char *code, const char *page_id,
                         guint line, const char *message);

void sl_page_add_link (SlPage *self, SlTrigger trigger, const char *target);
