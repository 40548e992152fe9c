/* Edits one setting, in the way that its table row asks for. */
#include "widgets/inspector/sl-setting-row.h"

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

static char *
dup_text (SlSettingRow *self, const SlSetup *setup)
{
  return sl_setting_value_to_text (
      &(SlSettingValue){ self->setting, self->index, sl_setup_get_number (setup, self->setting, self->index),
                         sl_setup_get_bytes (setup, self->setting, self->index) });
}

/* What is typed is left as it is if it means the same, as "\x0D" does for "\r". */
static void
show_text (SlSettingRow *self, const SlSetup *setup)
{
  g_autoptr (SlSetup) typed = sl_setup_new ();
  g_autofree char *text = dup_text (self, setup);
  gboolean is_valid = sl_setup_set_from_text (typed, self->setting, self->index,
                                              gtk_editable_get_text (GTK_EDITABLE (self->control)), NULL);
  g_autofree char *typed_text = dup_text (self, typed);

  if (!is_valid || !g_str_equal (text, typed_text))
    sl_editable_show (GTK_EDITABLE (self->control), text);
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
read_control (SlSettingRow *self)
{
  if (self->setting->type == SL_SETTING_SWITCH)
    return g_strdup (gtk_switch_get_active (GTK_SWITCH (self->control)) ? "true" : "false");
  if (self->setting->type == SL_SETTING_NUMBER)
    return g_strdup_printf ("%d", gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->control)));
  if (self->setting->type == SL_SETTING_CHOICE)
    return g_strdup_printf (
        "%u", self->setting->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (self->control))]);
  return g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->control)));
}

static void
on_control_changed (SlSettingRow *self)
{
  SlDocument *document = sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
  SlProject *project = get_setup (self) != NULL
                           ? sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Change Setting"))
                           : NULL;
  g_autofree char *text = read_control (self);
  g_autoptr (GError) error = NULL;

  if (project != NULL)
    {
      SlSetup *setup =
          self->setting->scope == SL_SCOPE_ADDRESS
              ? sl_project_edit_page (project, sl_document_get_selected_page (document)->id)->setup
              : project->setup;

      if (sl_setup_set_from_text (setup, self->setting, self->index, text, &error))
        sl_document_view_end (SL_DOCUMENT_VIEW (self),
                              GTK_IS_EDITABLE (self->control) ? self->control : NULL);
      else
        sl_history_abort (sl_document_get_history (document));
    }

  sl_widget_set_style (self->control, "error", error != NULL);
  gtk_widget_set_tooltip_text (self->control, error != NULL ? error->message : NULL);
}

static GtkWidget *
make_choice (const guint *choices)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (; *choices != 0; choices++)
    gtk_string_list_take (labels, g_strdup_printf ("%u", *choices));
  return gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
}

static const char *
make_control (SlSettingRow *self)
{
  const SlSetting *setting = self->setting;

  switch (setting->type)
    {
    case SL_SETTING_SWITCH:
      self->control = gtk_switch_new ();
      return "notify::active";
    case SL_SETTING_NUMBER:
      self->control = gtk_spin_button_new_with_range (setting->min, setting->max, MAX (setting->step, 1));
      return "value-changed";
    case SL_SETTING_CHOICE:
      self->control = make_choice (setting->choices);
      return "notify::selected";
    default:
      self->control =
          g_object_new (GTK_TYPE_ENTRY, "width-chars", setting->type == SL_SETTING_BYTE ? 3 : 10,
                        "max-width-chars", setting->type == SL_SETTING_BYTE ? 3 : 14, "placeholder-text",
                        setting->type == SL_SETTING_BYTE ? NULL : _ ("Nothing"), NULL);
      return "changed";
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
  const char *signal;

  self->setting = setting;
  self->index = index;
  signal = make_control (self);
  adw_bin_set_child (ADW_BIN (self), self->control);
  sl_document_view_bind_all (GTK_WIDGET (self), document);
  g_signal_connect_swapped (self->control, signal, G_CALLBACK (on_control_changed), self);

  adw_action_row_add_suffix (row, GTK_WIDGET (self));
  adw_action_row_set_activatable_widget (row, self->control);
  return GTK_WIDGET (row);
}
