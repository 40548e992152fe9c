/* What a window shows without a project: starting points, the kits, the examples and recent files. */
#include "app/sl-welcome.h"

#include "app/sl-examples.h"
#include "app/sl-starters.h"
#include "project/file/sl-project-file.h"
#include "protocol/families/sl-kit-table.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define MAX_RECENT 4

struct _SlWelcome
{
  AdwBin parent_instance;

  GtkBox *starters;
  GtkLabel *starter_summary;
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

static GtkListBox *
get_list_for_kit (SlWelcome *self, guint position)
{
  return position * 2 < sl_kit_get_count () ? self->left_kits : self->right_kits;
}

/* A kit that cannot run it says why. */
static void
offer_starter (SlWelcome *self, const SlStarter *starter)
{
  guint n_on_left = (sl_kit_get_count () + 1) / 2;

  sl_label_show (self->starter_summary, _ (starter->summary));
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      const SlKit *kit = sl_kit_get (i);
      const char *obstacle = sl_starter_check (starter, kit);
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (get_list_for_kit (self, i), (int) (i % n_on_left));

      adw_action_row_set_subtitle (ADW_ACTION_ROW (row), obstacle != NULL ? obstacle : _ (kit->summary));
      gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "(ss)", starter->id, kit->id);
      gtk_widget_set_sensitive (GTK_WIDGET (row), obstacle == NULL);
    }
}

static void
on_starter_toggled (SlWelcome *self, GtkToggleButton *button)
{
  if (gtk_toggle_button_get_active (button))
    offer_starter (self, sl_starter_find (gtk_widget_get_name (GTK_WIDGET (button))));
}

static void
list_starters (SlWelcome *self)
{
  GtkToggleButton *first = NULL;

  for (const SlStarter *starter = sl_starters; starter->id != NULL; starter++)
    {
      GtkToggleButton *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "name", starter->id, "label",
                                              _ (starter->name), "group", first, "hexpand", TRUE, NULL);

      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), PANGO_ELLIPSIZE_END);
      g_signal_connect_swapped (button, "toggled", G_CALLBACK (on_starter_toggled), self);
      gtk_box_append (self->starters, GTK_WIDGET (button));
      if (first == NULL)
        first = button;
    }
  gtk_toggle_button_set_active (first, TRUE);
}

static void
sl_welcome_class_init (SlWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-welcome"));
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, starters);
  gtk_widget_class_bind_template_child (widget_class, SlWelcome, starter_summary);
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
    gtk_list_box_append (get_list_for_kit (self, i),
                         make_row (sl_kit_get (i)->name, "", "win.start",
                                   g_variant_new ("(ss)", sl_starters->id, sl_kit_get (i)->id)));
  list_starters (self);

  for (const SlExample *example = sl_examples; example->id != NULL; example++)
    adw_preferences_group_add (self->examples,
                               make_row (_ (example->name), _ (example->summary), "win.open-example",
                                         g_variant_new_string (example->id)));

  list_recent_files (self);
}
