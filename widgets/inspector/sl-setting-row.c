/* Edits one setting, in the way that its table row asks for. */
#include "widgets/inspector/sl-setting-row.h"

#include "widgets/sl-field.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

struct _SlSettingRow
{
  SlDocumentView parent_instance;

  const SlSetting *setting;
  guint index;
  GtkWidget *control;
};

G_DEFINE_FINAL_TYPE (SlSettingRow, sl_setting_row, SL_TYPE_DOCUMENT_VIEW)

/* NULL while there is nothing for it to edit. */
static const SlSetup *
get_setup (SlSettingRow *self)
{
  SlDocument *document = sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
  const SlPage *page = sl_document_get_selected_page (document);

  if (sl_kit_find_setting (sl_document_get_project (document)->kit, self->setting->id) != self->setting)
    return NULL;
  if (self->setting->scope != SL_SCOPE_ADDRESS)
    return sl_document_get_project (document)->setup;
  return page != NULL ? page->setup : NULL;
}

static void
show_text (SlSettingRow *self, const SlSetup *setup)
{
  g_autofree char *text = sl_setting_value_to_text (
      &(SlSettingValue){ self->setting, self->index, sl_setup_get_number (setup, self->setting, self->index),
                         sl_setup_get_bytes (setup, self->setting, self->index) });

  sl_field_show (GTK_EDITABLE (self->control), text);
}

static void
sl_setting_row_update (SlDocumentView *view)
{
  SlSettingRow *self = SL_SETTING_ROW (view);
  const SlSetup *setup = get_setup (self);
  guint number;

  if (setup == NULL)
    return;

  number = sl_setup_get_number (setup, self->setting, self->index);
  if (self->setting->type == SL_SETTING_SWITCH)
    gtk_switch_set_active (GTK_SWITCH (self->control), number != 0);
  else if (self->setting->type == SL_SETTING_NUMBER)
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->control), number);
  else if (self->setting->type != SL_SETTING_CHOICE)
    show_text (self, setup);
  else
    for (guint i = 0; self->setting->choices[i] != 0; i++)
      if (self->setting->choices[i] == number)
        gtk_drop_down_set_selected (GTK_DROP_DOWN (self->control), i);
}

static char *
check_text (GtkWidget *widget, const char *text)
{
  SlSettingRow *self = SL_SETTING_ROW (widget);
  g_autoptr (SlSetup) trial = sl_setup_new ();
  g_autoptr (GError) error = NULL;

  return sl_setup_set_from_text (trial, self->setting, self->index, text, &error) ? NULL
                                                                                  : g_strdup (error->message);
}

static void
commit_text (GtkWidget *widget, const char *text)
{
  SlSettingRow *self = SL_SETTING_ROW (widget);
  SlDocumentView *view = SL_DOCUMENT_VIEW (self);
  SlProject *project = get_setup (self) != NULL ? sl_document_view_begin (view, _ ("Change Setting")) : NULL;
  SlSetup *setup;

  if (project == NULL)
    return;

  setup = project->setup;
  if (self->setting->scope == SL_SCOPE_ADDRESS)
    setup = sl_project_edit_page (project,
                                  sl_document_get_selected_page (sl_document_view_get_document (view))->id)
                ->setup;
  sl_setup_set_from_text (setup, self->setting, self->index, text, NULL);
  sl_document_view_end (view, GTK_IS_SPIN_BUTTON (self->control) ? self->control : NULL);
}

static char *
read_control (SlSettingRow *self)
{
  if (self->setting->type == SL_SETTING_SWITCH)
    return g_strdup (gtk_switch_get_active (GTK_SWITCH (self->control)) ? "true" : "false");
  if (self->setting->type == SL_SETTING_NUMBER)
    return g_strdup_printf ("%d", gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->control)));
  return g_strdup_printf ("%u",
                          self->setting->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (self->control))]);
}

static void
on_control_changed (SlSettingRow *self)
{
  g_autofree char *text = read_control (self);

  commit_text (GTK_WIDGET (self), text);
}

static GtkWidget *
make_choice (const guint *choices)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (; *choices != 0; choices++)
    gtk_string_list_take (labels, g_strdup_printf ("%u", *choices));
  return gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
}

static GtkWidget *
make_entry (SlSettingRow *self)
{
  static const SlFieldRules rules = { check_text, commit_text };
  gboolean is_byte = self->setting->type == SL_SETTING_BYTE;
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "width-chars", is_byte ? 3 : 10, "max-width-chars", is_byte ? 3 : 14,
                    "placeholder-text", is_byte ? NULL : _ ("Nothing"), NULL);

  sl_field_set_up (GTK_EDITABLE (entry), &rules, GTK_WIDGET (self));
  return entry;
}

static GtkWidget *
make_control (SlSettingRow *self)
{
  const SlSetting *setting = self->setting;
  GtkWidget *control;

  switch (setting->type)
    {
    case SL_SETTING_SWITCH:
      control = gtk_switch_new ();
      g_signal_connect_swapped (control, "notify::active", G_CALLBACK (on_control_changed), self);
      return control;
    case SL_SETTING_NUMBER:
      control = gtk_spin_button_new_with_range (setting->min, setting->max, MAX (setting->step, 1));
      sl_number_field_set_up (GTK_SPIN_BUTTON (control), NULL);
      g_signal_connect_swapped (control, "value-changed", G_CALLBACK (on_control_changed), self);
      return control;
    case SL_SETTING_CHOICE:
      control = make_choice (setting->choices);
      g_signal_connect_swapped (control, "notify::selected", G_CALLBACK (on_control_changed), self);
      return control;
    default:
      return make_entry (self);
    }
}

static void
sl_setting_row_class_init (SlSettingRowClass *klass)
{
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_setting_row_update;
}

static void
sl_setting_row_init (SlSettingRow *self)
{
}

GtkWidget *
sl_setting_row_new (SlDocument *document, const SlSetting *setting, guint index)
{
  SlSettingRow *self = g_object_new (SL_TYPE_SETTING_ROW, "valign", GTK_ALIGN_CENTER, NULL);
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _ (setting->label),
                                    "subtitle", setting->hint != NULL ? _ (setting->hint) : NULL, NULL);

  self->setting = setting;
  self->index = index;
  self->control = make_control (self);
  adw_bin_set_child (ADW_BIN (self), self->control);
  sl_document_view_bind_all (GTK_WIDGET (self), document);

  adw_action_row_add_suffix (row, GTK_WIDGET (self));
  adw_action_row_set_activatable_widget (row, self->control);
  return GTK_WIDGET (row);
}
