/* Changes to the banks of a panel. See sl-panel-edit.h. */
#pragma once

#include "project/parts/panel/sl-panel-edit.h"

/* Adds an empty bank at the end, and returns its id. There must be fewer than SL_MAX_BANKS. */
const char *sl_project_add_bank (SlProject *self, const char *card_id, const char *label);
/* Gives each of two banks a key that shows the other, on its last free display, and if it can on the same
 * one.
 */
void sl_project_join_banks (SlProject *self, const char *card_id, const char *bank, const char *other,
                            GPtrArray *losses);
/* The keys that show it follow, if they have its label. */
void sl_panel_rename_bank (SlPanel *self, const char *bank, const char *label);
/* Makes a bank key show @bank. Its label follows, if that was the old bank's. */
void sl_panel_set_target_bank (const SlPanel *self, SlPanelKey *key, const char *bank);
void sl_panel_move_bank (SlPanel *self, const char *bank, guint position);
/* With its keys, and those that show it. */
void sl_project_remove_bank (SlProject *self, const char *card_id, const char *bank, GPtrArray *losses);

/* A bank of @after whose keys are not as they were in @before. That is @preferred if it is one, or if none
 * is.
 */
const char *sl_panel_find_changed_bank (const SlPanel *before, const SlPanel *after, const char *preferred);
