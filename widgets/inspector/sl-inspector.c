/* Shows the editor for whatever is selected, and is that editor for links and notes. */
#include "widgets/inspector/sl-inspector.h"

#include "project/expand/sl-inner-pages.h"
#include "project/graph/sl-outlets.h"
#include "project/model/sl-links.h"
#include "project/model/sl-text.h"
#include "widgets/inspector/sl-card-inspector.h"
#include "widgets/inspector/sl-page-inspector.h"
#include "widgets/inspector/sl-pages-inspector.h"
#include "widgets/inspector/sl-transition-editor.h"

#include <glib/gi18n.h>

struct _SlInspector
{
  SlDocumentView parent_instance;

  GtkStack *stack;
  GtkBox *nothing_page;
  GtkLabel *kit_name;
  SlPageInspector *page_inspector;
  SlCardInspector *card_inspector;
  GtkBox *link_page;
  GtkLabel *link_title;
  AdwActionRow *target_row;
  AdwActionRow *aim_row;
  AdwComboRow *display_row;
  GtkSwitch *stub_switch;
  SlTransitionEditor *transition_editor;
  GtkBox *note_page;
  GtkLabel *note_title;
  GtkTextView *note_text;
  GtkTextBuffer *note_buffer;
  GtkBox *several_page;
  GtkLabel *several_title;
};

G_DEFINE_FINAL_TYPE (SlInspector, sl_inspector, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlInspector *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

/* The one that the link changes unless it names another. */
static const SlDisplay *
get_target_display (const SlProject *project, const SlLink *link)
{
  SlLink plain = { link->trigger, link->target, SL_DISPLAY_OF_TARGET };

  return sl_kit_get_display (project->kit, sl_project_get_link_display (project, &plain));
}

static GtkWidget *
show_link (SlInspector *self, const SlProject *project, const char *page_id, const SlLink *link)
{
  g_autofree char *title = sl_page_dup_link_name (sl_project_find_page (project, page_id), link);
  g_autofree char *target =
      sl_build_dup_target_title (sl_document_get_build (get_document (self)), link->target);
  const SlPage *card = sl_project_find_card (project, link->target);

  gtk_label_set_text (self->link_title, title);
  adw_action_row_set_subtitle (self->target_row, target);
  adw_action_row_set_subtitle (self->aim_row, link->target != card->id ? link->target : _ ("Its beginning"));
  gtk_widget_set_visible (GTK_WIDGET (self->aim_row), card->part != NULL);
  sl_display_row_show (self->display_row, project->kit, get_target_display (project, link)->screen,
                       sl_project_get_link_display (project, link));
  gtk_switch_set_active (self->stub_switch, link->is_stub);
  sl_transition_editor_show (self->transition_editor, project->kit, &link->transition);
  return GTK_WIDGET (self->link_page);
}

static GtkWidget *
show_selection (SlInspector *self, const SlProject *project)
{
  const SlPage *page = sl_document_get_selected_page (get_document (self));
  const SlNote *note = sl_document_get_selected_note (get_document (self));
  guint n_selected = g_hash_table_size (sl_document_get_selection (get_document (self)));
  g_autofree char *count = g_strdup_printf (ngettext ("%u Selected", "%u Selected", n_selected), n_selected);
  const char *page_id;
  const SlLink *link = sl_document_get_selected_link (get_document (self), &page_id, NULL);

  if (link != NULL)
    return show_link (self, project, page_id, link);

  if (note != NULL)
    {
      gtk_label_set_text (self->note_title, note->type == SL_NOTE_GROUP ? _ ("Group") : _ ("Note"));
      sl_text_buffer_show (self->note_buffer, note->text);
      return GTK_WIDGET (self->note_page);
    }

  if (page != NULL)
    return page->part != NULL ? GTK_WIDGET (self->card_inspector) : GTK_WIDGET (self->page_inspector);

  gtk_label_set_text (self->several_title, count);
  gtk_label_set_text (self->kit_name, project->kit->name);
  return GTK_WIDGET (n_selected > 1 ? self->several_page : self->nothing_page);
}

static void
sl_inspector_update (SlDocumentView *view)
{
  gtk_stack_set_visible_child (SL_INSPECTOR (view)->stack,
                               show_selection (SL_INSPECTOR (view), sl_document_view_get_project (view)));
}

static void
on_link_display_changed (SlInspector *self)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Change Link"));
  const char *page_id;
  const SlPage *page;
  guint position;
  SlLink link;

  if (project == NULL)
    return;

  link = *sl_document_get_selected_link (get_document (self), &page_id, &position);
  link.display = sl_display_row_get_display (self->display_row, project->kit,
                                             get_target_display (project, &link)->screen);
  if (link.display == get_target_display (project, &link)->number)
    link.display = SL_DISPLAY_OF_TARGET;

  page = sl_project_find_page (project, page_id);
  if (page->part != NULL ||
      sl_project_find_link (project, page, link.trigger, sl_project_get_link_display (project, &link)) < 0)
    {
      *sl_page_get_link (sl_project_edit_page (project, page_id), position) = link;
      sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
      return;
    }

  sl_history_abort (sl_document_get_history (get_document (self)));
  sl_document_notify_user (get_document (self), _ ("The page already has such a link for that display"));
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static void
on_stub_changed (SlInspector *self)
{
  const SlLink *link = sl_document_get_selected_link (get_document (self), NULL, NULL);

  if (link != NULL && link->is_stub != gtk_switch_get_active (self->stub_switch))
    gtk_widget_activate_action (GTK_WIDGET (self), "graph.toggle-stub", NULL);
}

static void
on_transition_changed (SlInspector *self)
{
  const char *page_id;
  guint position;
  SlProject *project;

  if (sl_document_get_selected_link (get_document (self), &page_id, &position) == NULL)
    return;
  project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Change Transition"));
  if (project == NULL)
    return;

  sl_page_get_link (sl_project_edit_page (project, page_id), position)->transition =
      sl_transition_editor_get_transition (self->transition_editor);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), sl_transition_editor_get_gesture (self->transition_editor));
}

static void
on_note_changed (SlInspector *self)
{
  const SlNote *selected = sl_document_get_selected_note (get_document (self));
  SlProject *project =
      selected != NULL ? sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Edit Text")) : NULL;
  g_autofree char *text = sl_text_buffer_dup_text (self->note_buffer);

  if (project == NULL)
    return;

  g_free (sl_project_find_note (project, selected->id)->text);
  sl_project_find_note (project, selected->id)->text = sl_text_make_savable_whole (text);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), self->note_buffer);
}

static gboolean
sl_inspector_grab_focus (GtkWidget *widget)
{
  SlInspector *self = SL_INSPECTOR (widget);
  GtkWidget *shown = gtk_stack_get_visible_child (self->stack);

  if (shown == GTK_WIDGET (self->page_inspector) || shown == GTK_WIDGET (self->card_inspector))
    return gtk_widget_grab_focus (shown);
  if (shown != GTK_WIDGET (self->note_page))
    return gtk_widget_child_focus (shown, GTK_DIR_TAB_FORWARD);

  g_signal_emit_by_name (self->note_text, "select-all", TRUE);
  return gtk_widget_grab_focus (GTK_WIDGET (self->note_text));
}

static void
sl_inspector_class_init (SlInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_inspector_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_inspector_update;

  g_type_ensure (SL_TYPE_CARD_INSPECTOR);
  g_type_ensure (SL_TYPE_PAGE_INSPECTOR);
  g_type_ensure (SL_TYPE_PAGES_INSPECTOR);
  g_type_ensure (SL_TYPE_TRANSITION_EDITOR);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlInspector, stack);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, nothing_page);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, kit_name);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, page_inspector);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, card_inspector);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, link_page);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, link_title);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, target_row);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, aim_row);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, stub_switch);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, transition_editor);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, note_page);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, note_title);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, note_text);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, note_buffer);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, several_page);
  gtk_widget_class_bind_template_child (widget_class, SlInspector, several_title);
  gtk_widget_class_bind_template_callback (widget_class, on_link_display_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_stub_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_transition_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_note_changed);
}

static void
sl_inspector_init (SlInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
