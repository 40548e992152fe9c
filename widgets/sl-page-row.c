/* A row of a list of pages. */
#include "widgets/sl-page-row.h"

#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

enum
{
  THUMBNAIL,
  LABELS
};

enum
{
  TITLE,
  DETAIL
};

GtkWidget *
sl_page_row_new (void)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *thumbnail = sl_pixel_view_new (0.5);
  GtkWidget *labels =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_set_size_request (thumbnail, 48, 32);
  gtk_box_append (GTK_BOX (row), thumbnail);
  gtk_box_append (GTK_BOX (row), labels);
  sl_row_add_label (labels, -1, NULL);
  gtk_widget_add_css_class (sl_row_add_label (labels, -1, "caption"), "dim-label");
  return row;
}

void
sl_page_row_show (GtkWidget *row, const SlProject *project, const SlPage *page, const char *title,
                  const char *detail)
{
  GtkWidget *thumbnail = sl_row_get_child (row, THUMBNAIL);
  GtkWidget *labels = sl_row_get_child (row, LABELS);

  gtk_widget_set_opacity (thumbnail, page != NULL ? 1 : 0);
  if (page != NULL)
    sl_pixel_view_set_frame (SL_PIXEL_VIEW (thumbnail), project, page, 0);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (labels, TITLE)), title);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (labels, DETAIL)), detail);
}
