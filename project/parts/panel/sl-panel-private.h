/* The functions of the panel's kind that have files of their own. */
#pragma once

#include "project/parts/panel/sl-panel.h"

#define SL_PANEL_BANK_PREFIX "bank-"
#define SL_PANEL_BLANK_PREFIX "blank-"

void sl_panel_read (SlPartReader *reader, const SlElement *node, SlPage *card);
void sl_panel_write (SlPartWriter *writer, const SlPage *card);
void sl_panel_expand (SlPartJob *job, const SlPage *card);

/* Reports what is wrong with a panel, without drawing. Returns for each key whether its pages can be made. */
gboolean *sl_panel_check (SlPartJob *job, const SlPage *card);

/* The pushbutton of the first key that shows in @bank, or at NULL on entering the panel; NULL if there is
 * none. */
const SlDisplay *sl_panel_find_first_display (const SlPanel *self, const SlKit *kit, const char *bank);
