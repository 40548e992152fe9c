/* Turns a part into ordinary pages. */
#pragma once

#include "project/model/sl-project.h"

/* They have the same ids and addresses, and compile to the same memory; the part's id becomes an alias of the
 * first. Returns the set of their ids. On failure the project is unchanged. */
GHashTable *sl_project_detach (SlProject *self, const char *card_id, GError **error);
