/* The names that pages have in the C header of an export. */
#pragma once

#include <glib.h>

/* "PAGE_ID", or "PAGE_ID_ON_2" for a copy on another display if @display_id is not NULL. */
char *sl_macro_name_new (const char *page_id, const char *display_id);

/* Whether a header that host programs commonly include defines @name too. */
gboolean sl_macro_name_is_reserved (const char *name);
