/* The settings of the selected menu as a whole. */
#include "widgets/parts/menu/sl-menu-settings.h"

#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "widgets/inspector/sl-page-fields.h"
#include "widgets/inspector/sl-transition-editor.h"
#include "widgets/parts/sl-target-list.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

#define USUAL_TIMEOUT_MS 30000

struct _SlMenuSettings
{
  SlDocumentView parent_instance;

  GtkEditable *label_row;
  GtkEditable *back_row;
  AdwComboRow *display_row;
  AdwActionRow *wrap_row;
  GtkSwitch *wrap_switch;
  AdwActionRow *timeout_row;
  GtkSwitch *timeout_switch;
  GtkWidget *duration_row;
  GtkSpinButton *duration;
  GtkWidget *target_row;
  GtkLabel *target_label;
  GtkPopover *target_popover;
  SlTargetList *targets;
  SlTransitionEditor *transition;
};

G_DEFINE_FINAL_TYPE (SlMenuSettings, sl_menu_settings, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlMenuSettings *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

/* NULL unless a menu is selected. */
static const SlPage *
get_card (SlMenuSettings *self)
{
  const SlPage *page =
      get_document (self) != NULL ? sl_document_get_selected_page (get_document (self)) : NULL;

  return sl_page_get_menu (page) != NULL ? page : NULL;
}

static SlProject *
begin (SlMenuSettings *self, const char *name)
{
  return get_card (self) != NULL ? sl_document_view_begin (SL_DOCUMENT_VIEW (self), name) : NULL;
}

static SlPage *
begin_on_card (SlMenuSettings *self, const char *name)
{
  return get_card (self) != NULL ? sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), name) : NULL;
}

static void
end (SlMenuSettings *self, gconstpointer control)
{
  sl_document_view_end (SL_DOCUMENT_VIEW (self), control);
}

static void
show_keys (SlMenuSettings *self, const SlKit *kit, const SlPage *card)
{
  const SlDisplay *second_key = sl_menu_get_enter_display (kit, card->display);
  gboolean has_rocker = sl_menu_get_enter_trigger (kit, card->display) != SL_TRIGGER_PRESS;
  g_autofree char *key = second_key != NULL && !has_rocker ? sl_display_dup_label (second_key) : NULL;
  /* Translators: %s is a key, such as "Key 2" */
  g_autofree char *subtitle = key != NULL ? g_strdup_printf (_ ("It steps on, and %s enters"), key) : NULL;

  sl_display_row_show (self->display_row, kit, NULL, card->display);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->display_row), subtitle != NULL ? subtitle : "");

  gtk_widget_set_visible (GTK_WIDGET (self->wrap_row), has_rocker);
  gtk_switch_set_active (self->wrap_switch, sl_page_get_menu (card)->wraps_around);
}

static void
show_timeout (SlMenuSettings *self, const SlKit *kit, const SlPage *card)
{
  guint timeout_ms = sl_page_get_frame (card, 0)->duration_ms;
  int link = sl_page_find_port_link (card, NULL);
  g_autofree char *target =
      link >= 0 ? sl_target_dup_name (get_document (self), sl_page_get_link (card, link)->target) : NULL;

  gtk_switch_set_active (self->timeout_switch, timeout_ms > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->timeout_switch), sl_kit_has_timers (kit) || timeout_ms > 0);
  adw_action_row_set_subtitle (self->timeout_row, sl_kit_has_timers (kit)
                                                      ? _ ("When nothing is pressed for a while")
                                                      : _ ("This kit has no timers"));

  gtk_widget_set_visible (self->duration_row, timeout_ms > 0);
  if (timeout_ms > 0)
    sl_duration_spin_show (self->duration, timeout_ms, FALSE);
  gtk_widget_set_visible (self->target_row, timeout_ms > 0 || link >= 0);
  sl_label_show (self->target_label, target != NULL ? target : _ ("The First Item"));
}

static void
sl_menu_settings_update (SlDocumentView *view)
{
  SlMenuSettings *self = SL_MENU_SETTINGS (view);
  const SlKit *kit = sl_document_view_get_project (view)->kit;
  const SlPage *card = get_card (self);

  if (card == NULL)
    return;

  sl_field_show (self->label_row, card->name != NULL ? card->name : "");
  sl_field_show (self->back_row, sl_page_get_menu (card)->back_label);
  show_keys (self, kit, card);
  show_timeout (self, kit, card);
  sl_transition_editor_show (self->transition, kit, &sl_page_get_menu (card)->transition);
}

static gboolean
can_store (GtkEditable *field)
{
  return sl_field_is_edited (field) && sl_field_is_valid (field);
}

static void
on_label_changed (SlMenuSettings *self)
{
  SlPage *card = can_store (self->label_row) ? begin_on_card (self, _ ("Rename Menu")) : NULL;

  if (card == NULL)
    return;
  sl_page_set_name (card, gtk_editable_get_text (self->label_row));
  end (self, self->label_row);
}

static void
on_back_changed (SlMenuSettings *self)
{
  SlPage *card = can_store (self->back_row) ? begin_on_card (self, _ ("Rename the Back Row")) : NULL;
  SlMenu *menu;

  if (card == NULL)
    return;
  menu = sl_page_edit_menu (card);
  g_free (menu->back_label);
  menu->back_label = sl_text_make_savable (gtk_editable_get_text (self->back_row));
  end (self, self->back_row);
}

static void
on_display_changed (SlMenuSettings *self)
{
  SlProject *project = begin (self, _ ("Change Display"));

  if (project == NULL)
    return;
  sl_project_set_menu_display (project, get_card (self)->id,
                               sl_display_row_get_display (self->display_row, project->kit, NULL));
  end (self, NULL);
}

static void
on_wrap_changed (SlMenuSettings *self)
{
  SlPage *card = begin_on_card (self, _ ("Change Wrapping"));

  if (card == NULL)
    return;
  sl_page_edit_menu (card)->wraps_around = gtk_switch_get_active (self->wrap_switch);
  end (self, NULL);
}

static void
on_timeout_toggled (SlMenuSettings *self)
{
  SlProject *project = begin (self, _ ("Change Timeout"));
  gboolean has_timeout = gtk_switch_get_active (self->timeout_switch);

  if (project == NULL)
    return;
  sl_page_edit_frame (sl_project_edit_page (project, get_card (self)->id), 0)->duration_ms =
      has_timeout ? USUAL_TIMEOUT_MS : 0;
  if (!has_timeout)
    sl_project_set_menu_target (project, get_card (self)->id, NULL, NULL);
  end (self, NULL);
}

static void
on_duration_changed (SlMenuSettings *self)
{
  SlPage *card = begin_on_card (self, _ ("Change Timeout"));

  if (card == NULL)
    return;
  sl_page_edit_frame (card, 0)->duration_ms = gtk_spin_button_get_value_as_int (self->duration);
  end (self, self->duration);
}

static void
on_targets_shown (SlMenuSettings *self)
{
  sl_target_list_show (self->targets, get_document (self), NULL, SL_TRIGGER_TIMER, _ ("The First Item"));
}

static void
on_target_chosen (SlMenuSettings *self, const char *target)
{
  gtk_popover_popdown (self->target_popover);
  sl_project_set_menu_target (begin (self, _ ("Change Link")), get_card (self)->id, NULL, target);
  end (self, NULL);
}

static void
on_new_page_chosen (SlMenuSettings *self)
{
  gtk_popover_popdown (self->target_popover);
  sl_project_add_menu_target (begin (self, _ ("Add Page")), get_card (self)->id, NULL, _ ("Idle"));
  end (self, NULL);
}

static void
on_transition_changed (SlMenuSettings *self)
{
  SlPage *card = begin_on_card (self, _ ("Change Transition"));

  if (card == NULL)
    return;
  sl_page_edit_menu (card)->transition = sl_transition_editor_get_transition (self->transition);
  end (self, sl_transition_editor_get_gesture (self->transition));
}

static void
sl_menu_settings_class_init (SlMenuSettingsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_menu_settings_update;

  g_type_ensure (SL_TYPE_TARGET_LIST);
  g_type_ensure (SL_TYPE_TRANSITION_EDITOR);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-menu-settings"));
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, label_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, back_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, wrap_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, wrap_switch);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, timeout_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, timeout_switch);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, duration_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, duration);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, target_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, target_label);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, target_popover);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, targets);
  gtk_widget_class_bind_template_child (widget_class, SlMenuSettings, transition);
  gtk_widget_class_bind_template_callback (widget_class, on_display_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_wrap_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_timeout_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_targets_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_target_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_new_page_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_transition_changed);
}

static void
sl_menu_settings_init (SlMenuSettings *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_duration_spin_set_up (self->duration);

  /* After the fields' own handlers, which check the text. */
  sl_field_set_up (self->label_row, &sl_page_name_rules, GTK_WIDGET (self));
  sl_field_set_up (self->back_row, &sl_page_name_rules, GTK_WIDGET (self));
  g_signal_connect_swapped (self->label_row, "changed", G_CALLBACK (on_label_changed), self);
  g_signal_connect_swapped (self->back_row, "changed", G_CALLBACK (on_back_changed), self);
}
