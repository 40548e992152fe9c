/* Showing values in GTK's controls without disturbing a user who is in them. */
#pragma once

#include "protocol/sl-kit.h"

#include <adwaita.h>

#define SL_UI_RESOURCE(name) "/org/switchloom/Switchloom/ui/" name ".ui"

/* These leave the cursor alone where the text is already right. */
void sl_editable_show (GtkEditable *editable, const char *text);
void sl_text_buffer_show (GtkTextBuffer *buffer, const char *text);
char *sl_text_buffer_dup_text (GtkTextBuffer *buffer);

void sl_widget_set_style (GtkWidget *widget, const char *style_class, gboolean has_it);

void sl_combo_row_show (AdwComboRow *row, const GPtrArray *labels, guint selected);

/* Offers the kit's displays, or those with @screen unless that is NULL, and hides the row if there is no
 * choice. */
void sl_display_row_show (AdwComboRow *row, const SlKit *kit, const SlScreen *screen, guint display);
guint sl_display_row_get_display (AdwComboRow *row, const SlKit *kit, const SlScreen *screen);
