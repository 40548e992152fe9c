/* What the changes to a menu need to know of its places. */
#pragma once

#include "project/parts/menu/sl-menu-edit.h"

/* The line that one at @place would be under, or -1. */
int sl_menu_get_parent_at (const SlMenu *self, SlMenuPlace place);
gboolean sl_menu_line_has_link (const SlPage *card, guint position);
gboolean sl_menu_check_lines (const SlPage *card, SlMenuPlace place, const SlMenuItem *first, guint n_lines,
                              GError **error);
