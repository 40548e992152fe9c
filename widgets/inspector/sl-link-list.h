/* The links of the selected page or part, with a row for each that could be added. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_LINK_LIST (sl_link_list_get_type ())

G_DECLARE_FINAL_TYPE (SlLinkList, sl_link_list, SL, LINK_LIST, SlDocumentView)
