/* What a window shows without a project: the kits, the examples and recent files. */
#include "app/sl-welcome.h"

#include "app/sl-examples.h"
#include "project/file/sl-project-file.h"
#include "protocol/families/sl-kit-table.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define MAX_RECENT 4

struct _SlWelcome
{
  AdwBin parent_instance;

  GtkListBox *left_kits;
  GtkListBox *right_kits;
  AdwPreferencesGroup *examples;
  AdwPreferencesGroup *existing;
};

G_DEFINE_FINAL_TYPE (SlWelcome, sl_welcome, ADW_TYPE_BIN)

static GtkWidget *
make_row (const char *title, const char *subtitle, const char *action, GVariant *target)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE, NULL);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_set_subtitle (row, subtitle);
  adw_action_row_add_suffix (row, gtk_image_new_from_icon_name ("go-next-symbolic"));
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (row), target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), action);
  return GTK_WIDGET (row);
}

static int
compare_recency (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

static void
list_recent_files (SlWelcome *self)
{
  g_autolist (GtkRecentInfo) items =
      g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()), compare_recency);
  guint n_listed = 0;

  for (const GList *item = items; item != NULL && n_listed < MAX_RECENT; item = item->next)
    {
      g_autofree char *path = g_filename_from_uri (gtk_recent_info_get_uri (item->data), NULL, NULL);
      g_autofree char *name = NULL;
      g_autofree char *shown_path = NULL;

      if (path == NULL || !g_str_has_suffix (path, SL_FILE_SUFFIX) || !gtk_recent_info_exists (item->data))
        continue;

      name = g_filename_display_basename (path);
      shown_path = g_filename_display_name (path);
      adw_preferences_group_add (
          self->existing, make_row (name, shown_path, "win.open-recent", g_variant_new_bytestring (path)));
      n_listed++;
    }
}

static void
sl_welcome_class_init (SlWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-welcome"));
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, left_kits);
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, right_kits);
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, examples);
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, existing);
}

static void
sl_welcome_init (SlWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < sl_kit_get_count (); i++)
    gtk_list_box_append (i * 2 < sl_kit_get_count () ? self->left_kits : self->right_kits,
                         make_row (sl_kit_get (i)->name, _ (sl_kit_get (i)->summary), "win.new",
                                   g_variant_new_string (sl_kit_get (i)->id)));

  for (const SlExample *example = sl_examples; example->id != NULL; example++)
    adw_preferences_group_add (self->examples,
                               make_row (_ (example->name), _ (example->summary), "win.open-example",
                                         g_variant_new_string (example->id)));

  list_recent_files (self);
}
