/* Edits one setting of the controller, or of the selected page, in the way that its table row asks for. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_SETTING_ROW (sl_setting_row_get_type ())

G_DECLARE_FINAL_TYPE (SlSettingRow, sl_setting_row, SL, SETTING_ROW, SlDocumentView)

/* A row for a list box, with the bound view inside it. */
GtkWidget *sl_setting_row_new (SlDocument *document, const SlSetting *setting, guint index);
