/* The errors and warnings; choosing one goes to its page, or to its item in a part. */
#include "widgets/panels/sl-problems-view.h"

#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

enum
{
  ICON,
  MESSAGE,
  INNER_PAGE,
  REMEDY
};

struct _SlProblemsView
{
  SlDocumentView parent_instance;

  SlRowList *list;
  GtkLabel *all_clear;
};

G_DEFINE_FINAL_TYPE (SlProblemsView, sl_problems_view, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (GtkWidget *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static guint
count_rows (GtkWidget *self)
{
  return sl_document_get_build (get_document (self))->problems->len;
}

static const SlProblem *
get_problem (GtkWidget *self, guint position)
{
  return sl_document_get_build (get_document (self))->problems->pdata[position];
}

static void
on_remedy (GtkWidget *button, GtkWidget *self)
{
  const SlProblem *problem = get_problem (self, sl_row_get_position (button));

  if (problem->needs_screen_saver)
    sl_document_add_screen_saver (get_document (self), problem->page_id);
  else
    sl_document_pin_page (get_document (self), problem->pinned_id, 0);
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *remedy = gtk_button_new ();

  gtk_box_append (GTK_BOX (row), gtk_image_new ());
  sl_row_add_label (row, -1, NULL);
  gtk_label_set_xalign (GTK_LABEL (sl_row_add_label (row, 18, "dim-label")), 1);
  gtk_box_append (GTK_BOX (row), remedy);
  g_signal_connect (remedy, "clicked", G_CALLBACK (on_remedy), self);
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  const SlProblem *problem = get_problem (self, position);
  gboolean is_error = problem->severity == SL_SEVERITY_ERROR;
  const char *owner = sl_build_get_owner (sl_document_get_build (get_document (self)), problem->page_id);

  gtk_image_set_from_icon_name (GTK_IMAGE (sl_row_get_child (row, ICON)),
                                is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  sl_widget_set_style (sl_row_get_child (row, ICON), "error", is_error);
  sl_widget_set_style (sl_row_get_child (row, ICON), "warning", !is_error);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, MESSAGE)), problem->message);
  gtk_widget_set_tooltip_text (sl_row_get_child (row, MESSAGE), problem->message);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, INNER_PAGE)), problem->page_id);
  gtk_widget_set_visible (sl_row_get_child (row, INNER_PAGE), owner != problem->page_id);
  gtk_button_set_label (GTK_BUTTON (sl_row_get_child (row, REMEDY)),
                        problem->needs_screen_saver ? _ ("Add a Screen Saver") : _ ("Unpin"));
  gtk_widget_set_visible (sl_row_get_child (row, REMEDY),
                          problem->pinned_id != NULL || problem->needs_screen_saver);
}

static void
choose_row (GtkWidget *self, guint position)
{
  if (get_problem (self, position)->page_id != NULL)
    sl_document_go_to (get_document (self), get_problem (self, position)->page_id);
}

static void
sl_problems_view_update (SlDocumentView *view)
{
  gtk_widget_set_visible (GTK_WIDGET (SL_PROBLEMS_VIEW (view)->all_clear),
                          count_rows (GTK_WIDGET (view)) == 0);
  sl_row_list_reload (SL_PROBLEMS_VIEW (view)->list);
}

static void
sl_problems_view_class_init (SlProblemsViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_problems_view_update;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-problems-view"));
  gtk_widget_class_bind_template_child (widget_class, SlProblemsView, list);
  gtk_widget_class_bind_template_child (widget_class, SlProblemsView, all_clear);
}

static void
sl_problems_view_init (SlProblemsView *self)
{
  static const SlRowSource problems = {
    N_ ("Problems"), count_rows, create_row, fill_row, choose_row, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &problems, GTK_WIDGET (self));
}
