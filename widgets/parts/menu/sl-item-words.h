/* A line of the outliner, in words. */
#pragma once

#include "widgets/parts/menu/sl-outliner.h"

/* What stands beside its label, such as its range or where it leads; or NULL. */
char *sl_outliner_summarize_line (SlOutliner *self, guint line);
/* All that can be seen of it but its label, for a screen reader. */
char *sl_outliner_describe_line (SlOutliner *self, guint line);

/* For a choice: whether its picker opens at it. */
gboolean sl_menu_is_default_choice (const SlMenu *menu, guint position);
