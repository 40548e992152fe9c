/* Tells, on the pages that version 1 made from an outline, what it drew from what the user added. */
#pragma once

#include "project/model/sl-page.h"

/* The layers of the user's, or NULL if there are none. @labels are those of the whole outline. */
SlFrame *sl_old_page_extract_drawing (const SlPage *page, const GPtrArray *labels);

/* The words that it drew in the language of its day; NULL if the page does not show them. */
const char *sl_old_page_get_title (const SlPage *page);
const char *sl_old_page_get_back_label (const SlPage *page);
