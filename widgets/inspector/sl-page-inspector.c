/* Edits the selected page: its name, links, backlight and addressing. */
#include "widgets/inspector/sl-page-inspector.h"

#include "project/model/sl-links.h"
#include "project/paint/sl-screen-saver.h"
#include "project/render/sl-render.h"
#include "widgets/inspector/sl-frame-editor.h"
#include "widgets/inspector/sl-led-button.h"
#include "widgets/inspector/sl-page-fields.h"
#include "widgets/inspector/sl-setting-row.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

/* A row of the links: one that exists, or the offer to draw one. */
typedef struct
{
  SlTrigger trigger;
  int link;
} LinkRow;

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
  GtkListBox *links;
  GtkListBox *settings;
  GtkSwitch *start_switch;
  GtkSwitch *host_switch;
  AdwEntryRow *address_row;
  AdwEntryRow *id_row;

  const SlFamily *family;
  GArray *link_rows;
};

G_DEFINE_FINAL_TYPE (SlPageInspector, sl_page_inspector, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlPageInspector *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static void
truncate_list (GtkListBox *list, guint n_rows)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (list, (int) n_rows)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (row));
}

static void
show_link_row (SlPageInspector *self, LinkRow content, const char *subtitle)
{
  GtkWidget *row = GTK_WIDGET (gtk_list_box_get_row_at_index (self->links, (int) self->link_rows->len));

  if (row == NULL)
    {
      row = g_object_new (ADW_TYPE_ACTION_ROW, "activatable", TRUE, "use-markup", FALSE, NULL);
      adw_action_row_add_prefix (ADW_ACTION_ROW (row), g_object_new (ADW_TYPE_BIN, "valign", GTK_ALIGN_CENTER,
                                                                     "css-name", "dot", NULL));
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), gtk_image_new_from_icon_name ("go-next-symbolic"));
      gtk_list_box_append (self->links, row);
    }

  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    sl_widget_set_style (row, sl_trigger_get_id (trigger), trigger == content.trigger);
  sl_widget_set_style (row, "unlinked", content.link < 0);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), sl_trigger_get_label (content.trigger));
  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), subtitle);
  g_array_append_val (self->link_rows, content);
}

static void
show_trigger (SlPageInspector *self, const SlProject *project, const SlPage *page, SlTrigger trigger)
{
  const SlBank *bank = sl_project_get_display_of (project, page)->bank;
  guint n_rows = self->link_rows->len;
  gboolean has_room = FALSE;

  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      const char *target = sl_page_get_title (sl_project_find_card (project, link->target));
      g_autofree char *display = sl_display_dup_label (
          sl_kit_get_display (project->kit, sl_project_get_link_display (project, link)));
      g_autofree char *with_display = g_strdup_printf ("%s · %s", target, display);

      if (link->trigger == trigger)
        show_link_row (self, (LinkRow){ trigger, (int) i },
                       project->kit->n_displays > 1 ? with_display : target);
    }

  for (guint i = 0; i < project->kit->n_displays; i++)
    {
      guint display = project->kit->displays[i].number;

      has_room |= sl_bank_find_link (bank, trigger, display) != NULL &&
                  sl_project_find_link (project, page, trigger, display) < 0;
    }
  if (has_room)
    show_link_row (self, (LinkRow){ trigger, -1 },
                   self->link_rows->len > n_rows ? _ ("Link another display…") : _ ("Link to a page…"));
}

static void
show_settings (SlPageInspector *self, const SlFamily *family)
{
  if (self->family == family)
    return;

  self->family = family;
  truncate_list (self->settings, 0);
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
  if (page == NULL)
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

  g_array_set_size (self->link_rows, 0);
  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    show_trigger (self, project, page, trigger);
  truncate_list (self->links, self->link_rows->len);
}

static void
on_link_activated (SlPageInspector *self, GtkListBoxRow *row)
{
  LinkRow content = g_array_index (self->link_rows, LinkRow, gtk_list_box_row_get_index (row));

  if (content.link >= 0)
    sl_document_select_link (get_document (self), sl_document_get_selected_page (get_document (self))->id,
                             content.link);
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "graph.link", "s", sl_trigger_get_id (content.trigger));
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
on_name_activated (SlPageInspector *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "editor.focus-canvas", NULL);
}

static void
on_display_changed (SlPageInspector *self)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Change Display"));
  guint n_lost;

  if (project == NULL)
    return;

  n_lost = sl_project_set_page_display (project, sl_document_get_selected_page (get_document (self))->id,
                                        sl_display_row_get_display (self->display_row, project->kit, NULL));
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
  if (n_lost > 0)
    sl_document_notify_user (get_document (self),
                             ngettext ("%u link that can no longer be followed was removed",
                                       "%u links that can no longer be followed were removed", n_lost),
                             n_lost);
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

static void
on_start_changed (SlPageInspector *self)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Set Start Page"));
  const SlPage *page = sl_document_get_selected_page (get_document (self));

  if (project == NULL)
    return;
  project->starts[page->display] = page->id;
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
on_host_changed (SlPageInspector *self)
{
  SlPage *page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Change Page"));

  if (page == NULL)
    return;
  page->is_shown_by_host = gtk_switch_get_active (self->host_switch);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static gboolean
sl_page_inspector_grab_focus (GtkWidget *widget)
{
  GtkEditable *name = GTK_EDITABLE (SL_PAGE_INSPECTOR (widget)->name_row);
  gboolean has_focus = gtk_widget_grab_focus (GTK_WIDGET (gtk_editable_get_delegate (name)));

  gtk_editable_select_region (name, 0, -1);
  return has_focus;
}

static void
sl_page_inspector_finalize (GObject *object)
{
  g_array_unref (SL_PAGE_INSPECTOR (object)->link_rows);

  G_OBJECT_CLASS (sl_page_inspector_parent_class)->finalize (object);
}

static void
sl_page_inspector_class_init (SlPageInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_page_inspector_finalize;
  widget_class->grab_focus = sl_page_inspector_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_page_inspector_update;

  g_type_ensure (SL_TYPE_FRAME_EDITOR);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-page-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, name_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, picture_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, menu_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, backlight_group);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, led_on);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, led_off);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, links);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, settings);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, start_switch);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, host_switch);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, address_row);
  gtk_widget_class_bind_template_child (widget_class, SlPageInspector, id_row);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_name_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_display_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_backlight_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_link_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_start_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_host_changed);
}

static void
sl_page_inspector_init (SlPageInspector *self)
{
  self->link_rows = g_array_new (FALSE, FALSE, sizeof (LinkRow));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->name_row), &sl_page_name_rules, GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->address_row), &sl_page_address_rules, GTK_WIDGET (self));
  sl_field_set_up (GTK_EDITABLE (self->id_row), &sl_page_id_rules, GTK_WIDGET (self));
  sl_led_button_set_up (self->led_on);
  sl_led_button_set_up (self->led_off);
}
