/* Turns the pages that a version 1 file made from an outline into a menu. */
#pragma once

#include "project/model/sl-project.h"

/* Each page keeps its address, and its id as an alias. Returns the id of the card, and adds a sentence to
 * @losses for what does not carry over. On failure the project is unchanged. */
const char *sl_project_convert_menu (SlProject *self, const char *old_menu_id, GPtrArray *losses,
                                     GError **error);
