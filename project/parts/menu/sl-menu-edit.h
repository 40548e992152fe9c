/* Changes to a menu of a project that is being edited. @id is its card's.
 *
 * Lines keep their ids, drawings and links through all of these. Only a line that becomes a choice, or stops
 * being one, gets another page, and what led to the old page then leads there. What fails changes nothing,
 * and says what stands in the way.
 */
#pragma once

#include "project/model/sl-project.h"
#include "project/parts/menu/sl-menu.h"

/* A gap between two lines: the one before the line at @position, which may be the number of lines. */
typedef struct
{
  guint position;
  guint depth;
} SlMenuPlace;

/* Adds a card without items or a position, with labels in the user's language. NULL if the kit cannot run it.
 */
SlPage *sl_project_add_menu (SlProject *self, guint display, GError **error);
void sl_project_set_menu_display (SlProject *self, const char *id, guint display);

/* Whether a plain item could go there. */
gboolean sl_menu_check_place (const SlPage *card, SlMenuPlace place, GError **error);
/* Whether the line at @position could, with all that is under it. */
gboolean sl_menu_check_move (const SlPage *card, guint position, SlMenuPlace place, GError **error);

/* The places that an outliner's keys lead to. These return FALSE where there is none. */
gboolean sl_menu_find_indented_place (const SlMenu *self, guint position, SlMenuPlace *place);
gboolean sl_menu_find_outdented_place (const SlMenu *self, guint position, SlMenuPlace *place);
gboolean sl_menu_find_earlier_place (const SlMenu *self, guint position, SlMenuPlace *place);
gboolean sl_menu_find_later_place (const SlMenu *self, guint position, SlMenuPlace *place);

/* Copies in @lines, SlMenuItems that start at depth 0, and gives them ids that are made from their labels. */
gboolean sl_project_insert_menu_lines (SlProject *self, const char *id, SlMenuPlace place,
                                       const GArray *lines, GError **error);
/* Returns the line's new position, or -1. */
int sl_project_move_menu_line (SlProject *self, const char *id, guint position, SlMenuPlace place,
                               GError **error);
/* With all that is under it. Adds to @lost_links a "From → To" for each link that goes with them. */
void sl_project_remove_menu_line (SlProject *self, const char *id, guint position, GPtrArray *lost_links);

gboolean sl_project_set_menu_item_type (SlProject *self, const char *id, guint position, SlItemType type,
                                        GError **error);
/* Gives a line the label, and the range or the choices, that sl_menu_parse_line() has read. Choices that it
 * has already are kept. */
gboolean sl_project_respell_menu_line (SlProject *self, const char *id, guint position, const GArray *lines,
                                       GError **error);
/* Makes the item @port, or the timeout if that is NULL, lead to @target, or nowhere if that is NULL. */
void sl_project_set_menu_target (SlProject *self, const char *id, const char *port, const char *target);
/* Makes it lead to a new page beside the card, which shows @name and leads back. Returns that page's id. */
const char *sl_project_add_menu_target (SlProject *self, const char *id, const char *port, const char *name);
