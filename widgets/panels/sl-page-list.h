/* The pages as a list with thumbnails, searched by name, text or address. Focusing it goes to the search. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_PAGE_LIST (sl_page_list_get_type ())

G_DECLARE_FINAL_TYPE (SlPageList, sl_page_list, SL, PAGE_LIST, SlDocumentView)
