/* What an import has understood. */
#include "app/dialogs/sl-import-summary.h"

#include "project/compiler/sl-problem.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

enum
{
  PICTURE,
  ADDRESS,
  NAME,
  LINKS
};

struct _SlImportSummary
{
  AdwBin parent_instance;

  GtkLabel *heading;
  GtkLabel *settings;
  SlRowList *list;
  GtkWidget *warnings_frame;
  GtkLabel *warnings;
  SlProject *project;
};

G_DEFINE_FINAL_TYPE (SlImportSummary, sl_import_summary, ADW_TYPE_BIN)

static guint
count_rows (GtkWidget *self)
{
  return SL_IMPORT_SUMMARY (self)->project != NULL ? SL_IMPORT_SUMMARY (self)->project->pages->len : 0;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

  gtk_box_append (GTK_BOX (row), sl_pixel_view_new (0.5));
  sl_row_add_label (row, 4, "monospace");
  sl_row_add_label (row, 12, NULL);
  sl_row_add_label (row, -1, "dim-label");
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  const SlProject *project = SL_IMPORT_SUMMARY (self)->project;
  const SlPage *page = sl_project_get_page (project, position);
  g_autofree char *address = g_strdup_printf ("%04X", page->pinned_address);
  g_autoptr (GString) links = g_string_new (NULL);

  if (page->frames->len > 1)
    g_string_printf (links, ngettext ("%u frame", "%u frames", page->frames->len), page->frames->len);
  for (guint i = 0; i < page->links->len; i++)
    g_string_append_printf (
        links, "%s%s → %04X", links->len > 0 ? " · " : "",
        sl_trigger_get_label (sl_page_get_link (page, i)->trigger),
        sl_project_find_page (project, sl_page_get_link (page, i)->target)->pinned_address);
  sl_pixel_view_set_frame (SL_PIXEL_VIEW (sl_row_get_child (row, PICTURE)), project, page, 0);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, ADDRESS)), page->pinned_address != 0 ? address : "");
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, NAME)), sl_page_get_title (page));
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, LINKS)), links->str);
  gtk_widget_set_tooltip_text (row, links->str);
}

static char *
describe_setup (const SlSetup *setup)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    if (i == 0 || sl_setup_get_value (setup, i)->setting != sl_setup_get_value (setup, i - 1)->setting)
      g_string_append_printf (list, "%s%s", i > 0 ? ", " : "", sl_setup_get_value (setup, i)->setting->id);
  return list->len > 0 ? g_strdup_printf (_ ("Settings that differ from the defaults: %s"), list->str)
                       : g_strdup (_ ("The setup has its default settings"));
}

void
sl_import_summary_show (SlImportSummary *self, const SlProject *project, const GPtrArray *warnings)
{
  g_autofree char *left_out = sl_problem_list_join (warnings);
  g_autofree char *settings = describe_setup (project->setup);
  g_autofree char *pages =
      g_strdup_printf (ngettext ("%u page", "%u pages", project->pages->len), project->pages->len);
  g_autofree char *heading = NULL;
  guint n_links = 0;

  for (guint i = 0; i < project->pages->len; i++)
    n_links += sl_project_get_page (project, i)->links->len;
  /* Translators: “5 pages and 12 arrows for the Dev Kit 8” */
  heading = g_strdup_printf (ngettext ("%s and %u arrow for the %s", "%s and %u arrows for the %s", n_links),
                             pages, n_links, project->kit->name);
  g_clear_pointer (&self->project, sl_project_unref);
  self->project = sl_project_ref (project);
  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->settings, settings);
  gtk_label_set_text (self->warnings, left_out);
  gtk_widget_set_visible (self->warnings_frame, warnings->len > 0);
  sl_row_list_reload (self->list);
}

static void
sl_import_summary_finalize (GObject *object)
{
  g_clear_pointer (&SL_IMPORT_SUMMARY (object)->project, sl_project_unref);
  G_OBJECT_CLASS (sl_import_summary_parent_class)->finalize (object);
}

static void
sl_import_summary_class_init (SlImportSummaryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_import_summary_finalize;
  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-import-summary"));
  gtk_widget_class_bind_template_child (widget_class, SlImportSummary, heading);
  gtk_widget_class_bind_template_child (widget_class, SlImportSummary, settings);
  gtk_widget_class_bind_template_child (widget_class, SlImportSummary, list);
  gtk_widget_class_bind_template_child (widget_class, SlImportSummary, warnings_frame);
  gtk_widget_class_bind_template_child (widget_class, SlImportSummary, warnings);
}

static void
sl_import_summary_init (SlImportSummary *self)
{
  static const SlRowSource pages = {
    N_ ("Pages"), count_rows, create_row, fill_row, NULL, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pages, GTK_WIDGET (self));
}
