/* The settings of the controller, made from the table of its family. */
#include "app/dialogs/sl-setup-dialog.h"

#include "project/expand/sl-inner-pages.h"
#include "widgets/inspector/sl-glyph-editor.h"
#include "widgets/inspector/sl-setting-row.h"
#include "widgets/sl-field.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

#define DISPLAY_KEY "sl-display"
#define CANDIDATES_KEY "sl-candidates"

struct _SlSetupDialog
{
  /* Not an AdwPreferencesWindow: in libadwaita 1.2 its search keeps every row, and so the document. */
  AdwWindow parent_instance;

  AdwViewStack *pages;

  SlDocument *document;
};

G_DEFINE_FINAL_TYPE (SlSetupDialog, sl_setup_dialog, ADW_TYPE_WINDOW)

static const SlProject *
get_project (SlSetupDialog *self)
{
  return sl_document_get_project (self->document);
}

static AdwPreferencesPage *
add_page (SlSetupDialog *self, const char *title, const char *icon_name)
{
  GtkWidget *page = adw_preferences_page_new ();

  adw_view_stack_add_titled_with_icon (self->pages, page, NULL, title, icon_name);
  return ADW_PREFERENCES_PAGE (page);
}

static AdwPreferencesGroup *
add_group (AdwPreferencesPage *page, const char *title, const char *description)
{
  AdwPreferencesGroup *group =
      g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", title, "description", description, NULL);

  adw_preferences_page_add (page, group);
  return group;
}

/* The ids of the pages and parts that a display can show, after NULL for leaving it to the project's order.
 */
static GPtrArray *
list_candidates (const SlProject *project, const SlDisplay *display)
{
  const char *start = project->starts[display->number];
  GPtrArray *ids = g_ptr_array_new ();

  g_ptr_array_add (ids, NULL);
  for (guint i = 0; i < project->pages->len; i++)
    if (sl_project_get_display_of (project, sl_project_get_page (project, i))->screen == display->screen)
      g_ptr_array_add (ids, (gpointer) sl_project_get_page (project, i)->id);

  /* It may be a page inside a part. */
  if (!g_ptr_array_find (ids, start, NULL))
    g_ptr_array_add (ids, (gpointer) start);
  return ids;
}

static void
on_start_chosen (AdwComboRow *row, GParamSpec *pspec, SlSetupDialog *self)
{
  const SlDisplay *display = g_object_get_data (G_OBJECT (row), DISPLAY_KEY);
  const GPtrArray *ids = g_object_get_data (G_OBJECT (row), CANDIDATES_KEY);

  sl_history_begin (sl_document_get_history (self->document), _ ("Set Start Page"))->starts[display->number] =
      ids->pdata[adw_combo_row_get_selected (row)];
  sl_history_end (sl_document_get_history (self->document));
}

static GtkWidget *
make_start_row (SlSetupDialog *self, const SlDisplay *display, const char *title)
{
  GPtrArray *ids = list_candidates (get_project (self), display);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  AdwComboRow *row = g_object_new (ADW_TYPE_COMBO_ROW, "title", title, NULL);
  guint selected = 0;

  g_ptr_array_add (labels, g_strdup (_ ("Its first page")));
  for (guint i = 1; i < ids->len; i++)
    g_ptr_array_add (labels,
                     sl_build_dup_target_title (sl_document_get_build (self->document), ids->pdata[i]));
  g_ptr_array_find (ids, get_project (self)->starts[display->number], &selected);

  sl_combo_row_show (row, labels, selected);
  g_object_set_data (G_OBJECT (row), DISPLAY_KEY, (gpointer) display);
  g_object_set_data_full (G_OBJECT (row), CANDIDATES_KEY, ids, (GDestroyNotify) g_ptr_array_unref);
  g_signal_connect_object (row, "notify::selected", G_CALLBACK (on_start_chosen), self, 0);
  return GTK_WIDGET (row);
}

static void
on_columns_changed (GtkSpinButton *spin, SlSetupDialog *self)
{
  sl_history_begin (sl_document_get_history (self->document), _ ("Arrange Keys"))->n_columns =
      gtk_spin_button_get_value_as_int (spin);
  sl_history_end_gesture (sl_document_get_history (self->document), spin);
}

static GtkWidget *
make_columns_row (SlSetupDialog *self)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ ("Keys in a row"), "subtitle",
                                    _ ("As your panel has them; only the preview uses this"), NULL);
  GtkWidget *spin = gtk_spin_button_new_with_range (1, SL_MAX_MODULES, 1);

  gtk_spin_button_set_value (GTK_SPIN_BUTTON (spin), sl_project_get_n_columns (get_project (self)));
  sl_number_field_set_up (GTK_SPIN_BUTTON (spin), NULL);
  gtk_widget_set_valign (spin, GTK_ALIGN_CENTER);
  g_signal_connect_object (spin, "value-changed", G_CALLBACK (on_columns_changed), self, 0);
  adw_action_row_add_suffix (row, spin);
  adw_action_row_set_activatable_widget (row, spin);
  return GTK_WIDGET (row);
}

static void
add_keys (SlSetupDialog *self)
{
  const SlKit *kit = get_project (self)->kit;
  AdwPreferencesPage *page = add_page (self, _ ("Keys"), "input-dialpad-symbolic");

  adw_preferences_group_add (
      add_group (page, _ ("Panel"), _ ("Strings may hold \\r, \\n, \\t and any byte as \\x1B.")),
      make_columns_row (self));

  for (guint i = 0; i < kit->n_displays; i++)
    {
      g_autofree char *label = sl_display_dup_label (&kit->displays[i]);
      AdwPreferencesGroup *group = add_group (page, label, NULL);

      adw_preferences_group_add (group, make_start_row (self, &kit->displays[i], _ ("Starts with")));
      for (const SlSetting *setting = kit->family->settings;
           setting < kit->family->settings + kit->family->n_settings; setting++)
        if (setting->scope == SL_SCOPE_DISPLAY)
          adw_preferences_group_add (group,
                                     sl_setting_row_new (self->document, setting, kit->displays[i].number));
    }
}

static void
add_starts (SlSetupDialog *self, AdwPreferencesPage *page)
{
  const SlKit *kit = get_project (self)->kit;
  AdwPreferencesGroup *group = add_group (page, _ ("Start Pages"), NULL);

  for (guint i = 0; i < kit->n_displays; i++)
    {
      g_autofree char *label = sl_display_dup_label (&kit->displays[i]);

      adw_preferences_group_add (group, make_start_row (self, &kit->displays[i], label));
    }
}

static void
add_settings (SlSetupDialog *self, AdwPreferencesPage *page)
{
  const SlFamily *family = get_project (self)->kit->family;
  AdwPreferencesGroup *group = NULL;
  AdwPreferencesPage *fonts = NULL;

  for (const SlSetting *setting = family->settings; setting < family->settings + family->n_settings;
       setting++)
    {
      if (setting->scope == SL_SCOPE_CONTROLLER)
        {
          if (group == NULL || !g_str_equal (setting->group, setting[-1].group))
            group = add_group (page, _ (setting->group), NULL);
          adw_preferences_group_add (group, sl_setting_row_new (self->document, setting, 0));
        }
      else if (setting->scope == SL_SCOPE_CHARACTER)
        {
          const char *description =
              fonts == NULL
                  ? _ ("For text that a host program has the controller draw. Pages do not use these.")
                  : NULL;

          if (fonts == NULL)
            fonts = add_page (self, _ ("Fonts"), "font-x-generic-symbolic");
          adw_preferences_group_add (add_group (fonts, _ (setting->label), description),
                                     sl_glyph_editor_new (self->document, setting));
        }
    }
}

static void
sl_setup_dialog_finalize (GObject *object)
{
  g_object_unref (SL_SETUP_DIALOG (object)->document);

  G_OBJECT_CLASS (sl_setup_dialog_parent_class)->finalize (object);
}

static void
sl_setup_dialog_class_init (SlSetupDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_setup_dialog_finalize;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-setup-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlSetupDialog, pages);
}

static void
sl_setup_dialog_init (SlSetupDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_fields_guard_closing (GTK_WINDOW (self));
}

GtkWindow *
sl_setup_dialog_new (GtkWindow *parent, SlDocument *document)
{
  SlSetupDialog *self = g_object_new (SL_TYPE_SETUP_DIALOG, "transient-for", parent, NULL);
  AdwPreferencesPage *general = add_page (self, _ ("Controller"), "emblem-system-symbolic");

  self->document = g_object_ref (document);
  if (get_project (self)->kit->is_modular)
    add_keys (self);
  else
    add_starts (self, general);
  add_settings (self, general);
  return GTK_WINDOW (self);
}
