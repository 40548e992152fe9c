/* The ids of a menu's lines, in a project that is being edited. @id is the card's. */
#pragma once

#include "project/model/sl-project.h"
#include "project/parts/menu/sl-menu.h"

/* An interned id, made from @label, that is not in the set @taken. It is added to the set. */
const char *sl_menu_claim_id (GHashTable *taken, const char *label);
/* The set of the ids that the line at @position may not have, leaving out the @n_skipped lines from there. */
GHashTable *sl_project_list_rival_ids (const SlProject *self, const char *id, guint position,
                                       guint n_skipped);

gboolean sl_project_check_menu_line_id (const SlProject *self, const char *id, guint position,
                                        const char *new_id, GError **error);
/* Links, starts, addresses and the default choice follow the line. */
void sl_project_change_menu_line_id (SlProject *self, const char *id, guint position, const char *new_id);
/* Does that with an id that is made from the line's label. */
void sl_project_derive_menu_line_id (SlProject *self, const char *id, guint position);
