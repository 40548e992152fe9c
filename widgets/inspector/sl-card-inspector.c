/* Edits what the selected part has in common with a page. */
#include "widgets/inspector/sl-card-inspector.h"

#include "project/expand/sl-inner-pages.h"
#include "project/model/sl-part.h"
#include "widgets/inspector/sl-link-list.h"
#include "widgets/inspector/sl-page-fields.h"

#include <glib/gi18n.h>

struct _SlCardInspector
{
  SlDocumentView parent_instance;

  AdwEntryRow *label_row;
  AdwComboRow *display_row;
  AdwActionRow *open_row;
  AdwActionRow *pages_row;
  AdwActionRow *start_row;
  GtkSwitch *start_switch;
  GtkSwitch *host_switch;
  AdwEntryRow *id_row;
};

G_DEFINE_FINAL_TYPE (SlCardInspector, sl_card_inspector, SL_TYPE_DOCUMENT_VIEW)

static void
show_start (SlCardInspector *self, const SlProject *project, const SlBuild *build, const SlPage *card)
{
  const char *start = project->starts[card->display];
  gboolean is_start = sl_project_get_start (project, card->display) == card;
  gboolean starts_inside = is_start && start != NULL && start != card->id;
  g_autofree char *title = starts_inside ? sl_build_dup_target_title (build, start) : g_strdup ("");

  gtk_widget_set_visible (GTK_WIDGET (self->start_row), !card->part->kind->starts_by_itself);
  adw_action_row_set_subtitle (self->start_row, title);
  gtk_switch_set_active (self->start_switch, is_start);
  /* A display always has a start page; it is changed by choosing another. */
  gtk_widget_set_sensitive (GTK_WIDGET (self->start_switch), !is_start);
}

static void
sl_card_inspector_update (SlDocumentView *view)
{
  SlCardInspector *self = SL_CARD_INSPECTOR (view);
  const SlProject *project = sl_document_view_get_project (view);
  const SlBuild *build = sl_document_get_build (sl_document_view_get_document (view));
  const SlPage *card = sl_document_get_selected_page (sl_document_view_get_document (view));
  g_autoptr (GPtrArray) pages = NULL;
  g_autofree char *summary = NULL;
  g_autofree char *count = NULL;

  if (card == NULL || card->part == NULL)
    return;

  pages = sl_build_list_inner_pages (build, card->id);
  summary = sl_page_dup_part_summary (card);
  count =
      g_strdup_printf (ngettext ("%u page, made from it", "%u pages, made from it", pages->len), pages->len);

  sl_field_show (GTK_EDITABLE (self->label_row), card->name != NULL ? card->name : "");
  if (card->part->kind->has_display)
    sl_display_row_show (self->display_row, project->kit, NULL, card->display);
  else
    gtk_widget_set_visible (GTK_WIDGET (self->display_row), FALSE);
  adw_action_row_set_subtitle (self->open_row, summary);
  adw_action_row_set_subtitle (self->pages_row, count);
  show_start (self, project, build, card);
  gtk_switch_set_active (self->host_switch, card->is_shown_by_host);
  sl_field_show (GTK_EDITABLE (self->id_row), card->id);
}

static void
on_label_changed (SlCardInspector *self)
{
  const char *label = gtk_editable_get_text (GTK_EDITABLE (self->label_row));
  g_autofree char *problem = sl_page_name_rules.check (GTK_WIDGET (self), label);
  SlPage *card =
      problem == NULL ? sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Change Label")) : NULL;

  if (card == NULL)
    return;

  sl_page_set_name (card, label);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), self->label_row);
}

static gboolean
sl_card_inspector_grab_focus (GtkWidget *widget)
{
  return sl_page_fields_focus_name (SL_CARD_INSPECTOR (widget)->label_row);
}

static void
sl_card_inspector_class_init (SlCardInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_card_inspector_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_card_inspector_update;

  g_type_ensure (SL_TYPE_LINK_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-card-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, label_row);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, open_row);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, pages_row);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, start_row);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, start_switch);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, host_switch);
  gtk_widget_class_bind_template_child (widget_class, SlCardInspector, id_row);
  gtk_widget_class_bind_template_callback (widget_class, on_label_changed);
  sl_page_fields_bind_callbacks (widget_class);
}

static void
sl_card_inspector_init (SlCardInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->label_row), &sl_page_name_rules, GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->id_row), &sl_page_id_rules, GTK_WIDGET (self));
}
