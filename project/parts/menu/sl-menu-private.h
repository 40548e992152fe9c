/* The functions of the menu's kind that have files of their own. */
#pragma once

#include "project/parts/menu/sl-menu.h"

void sl_menu_read (SlPartReader *reader, const SlElement *node, SlPage *card);
void sl_menu_write (SlPartWriter *writer, const SlPage *card);
void sl_menu_expand (SlPartJob *job, const SlPage *card);

/* Reports what is wrong with a menu, by counting and without drawing. Returns NULL if none of it can be
 * shown, and else how many pages each line's picker has: 0 where there is none, or none that can be made. */
guint *sl_menu_check (SlPartJob *job, const SlPage *card);
/* What a still page of the menu may need, whichever way its press and its timeout lead. */
guint sl_menu_count_page_addresses (const SlKit *kit, const SlPage *card);
