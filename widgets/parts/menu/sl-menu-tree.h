/* The rows of an outliner, in a viewport. Only those near the view exist, so a long menu costs no more than a
 * short one. The focus stays with the current line. */
#pragma once

#include "widgets/parts/menu/sl-menu-row.h"

#define SL_TYPE_MENU_TREE (sl_menu_tree_get_type ())
G_DECLARE_FINAL_TYPE (SlMenuTree, sl_menu_tree, SL, MENU_TREE, GtkWidget)

/* @adjustment is the viewport's. */
void sl_menu_tree_bind (SlMenuTree *self, SlOutliner *outliner, GtkAdjustment *adjustment);
/* NULL if it is far out of sight, which the current line's never is. */
SlMenuRow *sl_menu_tree_get_row (SlMenuTree *self, guint line);
