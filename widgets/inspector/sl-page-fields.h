/* The rules of the selected page's fields. Their owner is an SlDocumentView. */
#pragma once

#include "widgets/sl-field.h"

/* This one only checks, since a name is stored at each key. */
extern const SlFieldRules sl_page_name_rules;
extern const SlFieldRules sl_page_address_rules;
extern const SlFieldRules sl_page_id_rules;
