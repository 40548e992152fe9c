/* One line of the menu editor: its handle, icon, label, problem and what it does. Only the label takes the
 * focus.
 */
#pragma once

#include "widgets/parts/menu/sl-outliner.h"

#include <gtk/gtk.h>

#define SL_MENU_ROW_HEIGHT 36
/* For each level. */
#define SL_MENU_ROW_INDENT 24

#define SL_TYPE_MENU_ROW (sl_menu_row_get_type ())
G_DECLARE_FINAL_TYPE (SlMenuRow, sl_menu_row, SL, MENU_ROW, GtkWidget)

SlMenuRow *sl_menu_row_new (SlOutliner *outliner);
/* Shows that line of the outliner as it is now. */
void sl_menu_row_show (SlMenuRow *self, guint line);
guint sl_menu_row_get_line (SlMenuRow *self);
/* For a row whose line has got another number. */
void sl_menu_row_set_line (SlMenuRow *self, guint line);
gboolean sl_menu_row_is_draft (SlMenuRow *self);

GtkEditable *sl_menu_row_get_label (SlMenuRow *self);
GtkWidget *sl_menu_row_get_handle (SlMenuRow *self);
GtkWidget *sl_menu_row_get_icon_button (SlMenuRow *self);
GtkWidget *sl_menu_row_get_details_button (SlMenuRow *self);
