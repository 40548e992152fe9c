/* Showing values in GTK's controls without disturbing a user who is in them. */
#pragma once

#include "protocol/kit/sl-kit.h"

#include <adwaita.h>

#define SL_UI_RESOURCE(name) "/org/switchloom/Switchloom/ui/" name ".ui"

/* These leave the cursor alone where the text is already right. */
void sl_editable_show (GtkEditable *editable, const char *text);
void sl_text_buffer_show (GtkTextBuffer *buffer, const char *text);
char *sl_text_buffer_dup_text (GtkTextBuffer *buffer);

void sl_label_show (GtkLabel *label, const char *text);

/* Returns why a project cannot hold a name or a text of that length, or NULL if it can. */
char *sl_check_text_length (glong n_characters);
/* Refuses such a text, in a message over @owner. */
void sl_text_buffer_limit_length (GtkTextBuffer *buffer, GtkWidget *owner);

void sl_widget_set_style (GtkWidget *widget, const char *style_class, gboolean has_it);
/* What a screen reader calls it. The second makes that its tooltip too. */
void sl_widget_set_accessible_name (GtkWidget *widget, const char *name);
void sl_widget_set_name (GtkWidget *widget, const char *name);
/* In a dialog over the widget's window. */
void sl_widget_show_message (GtkWidget *widget, const char *heading, const char *body);

void sl_combo_row_show (AdwComboRow *row, const GPtrArray *labels, guint selected);

/* Offers the kit's displays, or those with @screen unless that is NULL, and hides the row if there is no
 * choice. */
void sl_display_row_show (AdwComboRow *row, const SlKit *kit, const SlScreen *screen, guint display);
guint sl_display_row_get_display (AdwComboRow *row, const SlKit *kit, const SlScreen *screen);
