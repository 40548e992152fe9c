/* An OLED wears as it shines: how bright a page is, and putting one to sleep. */
#pragma once

#include "project/model/sl-project.h"

#define SL_BRIGHT_SHARE 0.5
#define SL_SCREEN_SAVER_MS 60000

/* From 0 to 1, in the long run: of its last frame if that stays, else of all by their durations. */
double sl_page_get_lit_share (const SlPage *self, const SlScreen *screen);
/* Holds the page's last picture for a minute, and then shows a new blank page, from which any press leads
 * back. Returns that page's id. */
const char *sl_project_add_screen_saver (SlProject *self, const char *page_id);
