/* The rules and handlers of the fields that pages and parts share. Their owner is an SlDocumentView. */
#pragma once

#include "widgets/sl-field.h"

#include <adwaita.h>

/* This one only checks, since a name is stored at each key. */
extern const SlFieldRules sl_page_name_rules;
extern const SlFieldRules sl_page_address_rules;
extern const SlFieldRules sl_page_id_rules;

/* For a template: on_name_activated, on_display_changed, on_start_changed and on_host_changed, all swapped.
 */
void sl_page_fields_bind_callbacks (GtkWidgetClass *widget_class);
/* Typing then replaces the name. */
gboolean sl_page_fields_focus_name (AdwEntryRow *row);
