/* Edits the selected page: its name, links, backlight and addressing. */
#include "widgets/inspector/sl-page-inspector.h"

#include "project/paint/sl-screen-saver.h"
#include "project/render/sl-render.h"
#include "widgets/inspector/sl-frame-editor.h"
#include "widgets/inspector/sl-led-button.h"
#include "widgets/inspector/sl-link-list.h"
#include "widgets/inspector/sl-page-fields.h"
#include "widgets/inspector/sl-setting-row.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

struct _SlPageInspector
{
  SlDocumentView parent_instance;

  AdwEntryRow *name_row;
  AdwComboRow *display_row;
  AdwActionRow *picture_row;
  AdwActionRow *menu_row;
  AdwPreferencesGroup *backlight_group;
  GtkColorButton *led_on;
  GtkColorButton *led_off;
  GtkListBox *settings;
  GtkSwitch *start_switch;
  GtkSwitch *host_switch;
  AdwEntryRow *address_row;
  AdwEntryRow *id_row;

  const SlFamily *family;
};

G_DEFINE_FINAL_TYPE (SlPageInspector, sl_page_inspector, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlPageInspector *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static void
show_settings (SlPageInspector *self, const SlFamily *family)
{
  GtkListBoxRow *row;

  if (self->family == family)
    return;

  self->family = family;
  while ((row = gtk_list_box_get_row_at_index (self->settings, 0)) != NULL)
    gtk_list_box_remove (self->settings, GTK_WIDGET (row));
  for (const SlSetting *setting = family->settings; setting < family->settings + family->n_settings;
       setting++)
    if (setting->scope == SL_SCOPE_ADDRESS)
      gtk_list_box_append (self->settings, sl_setting_row_new (get_document (self), setting, 0));
  gtk_widget_set_visible (GTK_WIDGET (self->settings),
                          gtk_list_box_get_row_at_index (self->settings, 0) != NULL);
}

static void
show_picture (SlPageInspector *self, const SlPage *page, const SlScreen *screen)
{
  g_autoptr (GString) summary = g_string_new (NULL);

  g_string_printf (summary, ngettext ("%u frame", "%u frames", page->frames->len), page->frames->len);
  if (screen->format != SL_PIXELS_MONO_LCD)
    g_string_append_printf (g_string_append (summary, " · "), _ ("%.0f%% lit"),
                            sl_page_get_lit_share (page, screen) * 100);
  adw_action_row_set_subtitle (self->picture_row, summary->str);
}

static void
sl_page_inspector_update (SlDocumentView *view)
{
  SlPageInspector *self = SL_PAGE_INSPECTOR (view);
  const SlProject *project = sl_document_view_get_project (view);
  const SlPage *page = sl_document_get_selected_page (get_document (self));
  g_autofree char *address = NULL;
  gboolean is_start;

  show_settings (self, project->kit->family);
  if (page == NULL || page->part != NULL)
    return;

  is_start = sl_project_get_start (project, page->display) == page;
  address = page->pinned_address != 0 ? g_strdup_printf ("%04X", page->pinned_address) : g_strdup ("");

  sl_field_show (GTK_EDITABLE (self->name_row), page->name != NULL ? page->name : "");
  sl_display_row_show (self->display_row, project->kit, NULL, page->display);
  show_picture (self, page, sl_project_get_display_of (project, page)->screen);
  gtk_widget_set_visible (GTK_WIDGET (self->menu_row),
                          sl_project_find_old_menu (project, page->menu) != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->backlight_group),
                          sl_display_has_backlight (sl_project_get_display_of (project, page)));
  sl_led_button_show (self->led_on, page->led_on);
  sl_led_button_show (self->led_off, page->led_off);
  gtk_switch_set_active (self->start_switch, is_start);
  /* A display always has a start page; it is changed by choosing another. */
  gtk_widget_set_sensitive (GTK_WIDGET (self->start_switch), !is_start);
  gtk_switch_set_active (self->host_switch, page->is_shown_by_host);
  sl_field_show (GTK_EDITABLE (self->address_row), address);
  sl_field_show (GTK_EDITABLE (self->id_row), page->id);
}

/* A page that shows nothing, or only its name, goes on showing its name. */
static void
let_text_follow_name (SlPage *page, const SlScreen *screen, const char *name)
{
  const SlFrame *shown = sl_page_get_frame (page, 0);
  const SlLayer *only = shown->layers->len == 1 ? sl_frame_get_layer (shown, 0) : NULL;
  int size = only != NULL ? only->size : SL_DEFAULT_TEXT_SIZE;
  SlFrame *frame;

  if (page->frames->len > 1 ||
      (shown->layers->len > 0 &&
       (only == NULL || g_strcmp0 (only->text, page->name != NULL ? page->name : "") != 0)))
    return;

  frame = sl_page_edit_frame (page, 0);
  sl_frame_set_text (frame, frame->layers->len > 0 ? sl_frame_get_layer (frame, 0) : NULL, screen, name,
                     size);
}

static void
on_name_changed (SlPageInspector *self)
{
  const char *name = gtk_editable_get_text (GTK_EDITABLE (self->name_row));
  g_autofree char *problem = sl_page_name_rules.check (GTK_WIDGET (self), name);
  SlPage *page =
      problem == NULL ? sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Rename Page")) : NULL;

  if (page == NULL)
    return;

  let_text_follow_name (
      page, sl_project_get_display_of (sl_document_get_project (get_document (self)), page)->screen, name);
  sl_page_set_name (page, name);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), self->name_row);
}

static void
on_backlight_changed (SlPageInspector *self, GtkColorButton *button)
{
  SlPage *page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Change Backlight"));

  if (page == NULL)
    return;

  /* A page that did not blink does not start to. */
  if (button == self->led_off || page->led_off == page->led_on)
    page->led_off = sl_led_button_get_led (button);
  if (button == self->led_on)
    page->led_on = sl_led_button_get_led (button);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static gboolean
sl_page_inspector_grab_focus (GtkWidget *widget)
{
  return sl_page_fields_focus_name (SL_PAGE_INSPECTOR (widget)->name_row);
}

static void
sl_page_inspector_class_init (SlPageInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_page_inspector_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_page_inspector_update;

  g_type_ensure (SL_TYPE_FRAME_EDITOR);
  g_type_ensure (SL_TYPE_LINK_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-page-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, name_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, picture_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, menu_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, backlight_group);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, led_on);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, led_off);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, settings);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, start_switch);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, host_switch);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, address_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, id_row);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_backlight_changed);
  sl_page_fields_bind_callbacks (widget_class);
}

static void
sl_page_inspector_init (SlPageInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->name_row), &sl_page_name_rules, GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->address_row), &sl_page_address_rules, GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->id_row), &sl_page_id_rules, GTK_WIDGET (self));
  sl_led_button_set_up (self->led_on);
  sl_led_button_set_up (self->led_off);
}
