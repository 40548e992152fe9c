/* Asks for a folder of pictures and a table, and imports them on a worker. */
#include "app/dialogs/sl-import-dialog.h"

#include "app/dialogs/sl-import-summary.h"
#include "app/dialogs/sl-kit-chooser.h"
#include "project/compiler/sl-problem.h"
#include "project/import/sl-import.h"
#include "protocol/base/sl-hex.h"
#include "widgets/sl-field.h"
#include "widgets/sl-file-chooser.h"

#include <glib/gi18n.h>

struct _SlImportDialog
{
  AdwWindow parent_instance;

  GtkButton *confirm;
  GtkSpinner *spinner;
  GtkBox *form;
  SlKitChooser *chooser;
  AdwActionRow *folder_row;
  AdwActionRow *table_row;
  AdwComboRow *display_row;
  AdwEntryRow *address_row;
  GtkSwitch *fit_switch;
  GtkLabel *error_label;
  GtkWidget *create;
  GtkWidget *back;
  SlImportSummary *summary;

  GCancellable *cancellable;
  /* The worker reads these, and the form is locked meanwhile. The one folder is followed by NULL. */
  SlImport import;
  char *folders[2];
  char *table;
  GPtrArray *warnings;

  /* What the summary shows. */
  SlProject *project;
};

enum
{
  IMPORTED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlImportDialog, sl_import_dialog, ADW_TYPE_WINDOW)

static void
set_busy (SlImportDialog *self, gboolean is_busy, const char *error)
{
  gtk_spinner_set_spinning (self->spinner, is_busy);
  gtk_widget_set_sensitive (GTK_WIDGET (self->form), !is_busy);
  gtk_widget_set_sensitive (GTK_WIDGET (self->confirm),
                            !is_busy && (self->folders[0] != NULL || self->table != NULL));
  gtk_label_set_text (self->error_label, error);
  gtk_widget_set_visible (GTK_WIDGET (self->error_label), error != NULL);
}

static void
take_path (SlImportDialog *self, const GSList *files, char **path, AdwActionRow *row)
{
  g_autofree char *name = NULL;

  if (files == NULL || g_file_peek_path (files->data) == NULL)
    return;

  g_free (*path);
  *path = g_file_get_path (files->data);
  name = g_filename_display_basename (*path);
  adw_action_row_set_subtitle (row, name);
  set_busy (self, FALSE, NULL);
}

static void
on_folder_chosen (GtkWidget *self, const GSList *files)
{
  take_path (SL_IMPORT_DIALOG (self), files, &SL_IMPORT_DIALOG (self)->folders[0],
             SL_IMPORT_DIALOG (self)->folder_row);
}

static void
on_table_chosen (GtkWidget *self, const GSList *files)
{
  take_path (SL_IMPORT_DIALOG (self), files, &SL_IMPORT_DIALOG (self)->table,
             SL_IMPORT_DIALOG (self)->table_row);
}

static void
on_choose_folder (GtkWidget *self)
{
  sl_choose_files (self, SL_CHOOSE_FOLDER, _ ("Choose the Folder of Pictures"), NULL, on_folder_chosen);
}

static void
on_choose_table (GtkWidget *self)
{
  sl_choose_files (self, SL_CHOOSE_TABLE, _ ("Choose the Table or Sheet"), NULL, on_table_chosen);
}

static void
on_kit_changed (SlImportDialog *self)
{
  const SlKit *kit = sl_kit_chooser_get_kit (self->chooser);

  sl_display_row_show (self->display_row, kit, NULL, kit->displays[0].number);
}

static void
import_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  SlImportDialog *self = source;
  GError *error = NULL;
  SlProject *project = sl_import (&self->import, self->warnings, &(SlWork){ cancellable }, &error);

  if (project != NULL)
    g_task_return_pointer (task, project, (GDestroyNotify) sl_project_unref);
  else
    g_task_return_error (task, error);
}

static void
show_summary (SlImportDialog *self, gboolean is_shown)
{
  set_busy (self, FALSE, NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->form), !is_shown);
  gtk_widget_set_visible (GTK_WIDGET (self->confirm), !is_shown);
  gtk_widget_set_visible (GTK_WIDGET (self->summary), is_shown);
  gtk_widget_set_visible (self->create, is_shown);
  gtk_widget_set_visible (self->back, is_shown);
  gtk_widget_grab_focus (is_shown ? self->create : GTK_WIDGET (self->confirm));
}

static void
on_back (SlImportDialog *self)
{
  show_summary (self, FALSE);
}

static void
on_create (SlImportDialog *self)
{
  g_autofree char *name = sl_import_name_picture (self->folders[0] != NULL ? self->folders[0] : self->table);

  gtk_widget_hide (GTK_WIDGET (self));
  g_signal_emit (self, signals[IMPORTED], 0, self->project, name);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_imported (GObject *source, GAsyncResult *result, gpointer user_data)
{
  SlImportDialog *self = SL_IMPORT_DIALOG (source);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = g_task_propagate_pointer (G_TASK (result), &error);

  if (g_cancellable_is_cancelled (self->cancellable))
    return;
  if (project == NULL)
    {
      set_busy (self, FALSE, error->message);
      return;
    }

  g_clear_pointer (&self->project, sl_project_unref);
  self->project = g_steal_pointer (&project);
  sl_import_summary_show (self->summary, self->project, self->warnings);
  show_summary (self, TRUE);
}

static void
start_import (SlImportDialog *self)
{
  const SlKit *kit = sl_kit_chooser_get_kit (self->chooser);
  const SlDisplay *display =
      sl_kit_get_display (kit, sl_display_row_get_display (self->display_row, kit, NULL));
  g_autofree char *complaint = g_strdup_printf (_ ("An address is a hexadecimal number from 0001 to %04X"),
                                                display->bank->last_address);
  g_autoptr (GTask) task = NULL;

  self->import = (SlImport){ kit, display, 0, (const char *const *) self->folders, self->table };
  self->import.clip.fits = gtk_switch_get_active (self->fit_switch);
  if (!sl_hex_parse_number (gtk_editable_get_text (GTK_EDITABLE (self->address_row)),
                            display->bank->last_address, &self->import.first_address) ||
      self->import.first_address == 0)
    {
      set_busy (self, FALSE, complaint);
      return;
    }

  g_ptr_array_set_size (self->warnings, 0);
  set_busy (self, TRUE, NULL);
  task = g_task_new (self, self->cancellable, on_imported, NULL);
  g_task_run_in_thread (task, import_in_thread);
}

static void
on_confirm (SlImportDialog *self)
{
  if (sl_fields_commit (GTK_WIDGET (self)))
    start_import (self);
}

static void
sl_import_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (SL_IMPORT_DIALOG (widget)->cancellable);

  GTK_WIDGET_CLASS (sl_import_dialog_parent_class)->unrealize (widget);
}

static void
sl_import_dialog_finalize (GObject *object)
{
  SlImportDialog *self = SL_IMPORT_DIALOG (object);

  g_object_unref (self->cancellable);
  g_ptr_array_unref (self->warnings);
  g_free (self->folders[0]);
  g_free (self->table);
  g_clear_pointer (&self->project, sl_project_unref);

  G_OBJECT_CLASS (sl_import_dialog_parent_class)->finalize (object);
}

static void
sl_import_dialog_class_init (SlImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_import_dialog_finalize;
  widget_class->unrealize = sl_import_dialog_unrealize;
  signals[IMPORTED] = g_signal_new ("imported", SL_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                    G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_STRING);
  g_type_ensure (SL_TYPE_KIT_CHOOSER);
  g_type_ensure (SL_TYPE_IMPORT_SUMMARY);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-import-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, confirm);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, chooser);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, folder_row);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, table_row);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, address_row);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, fit_switch);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, error_label);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, create);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, back);
  gtk_widget_class_bind_template_child (widget_class, SlImportDialog, summary);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
  gtk_widget_class_bind_template_callback (widget_class, on_create);
  gtk_widget_class_bind_template_callback (widget_class, on_back);
  gtk_widget_class_bind_template_callback (widget_class, on_kit_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_folder);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_table);
}

static void
sl_import_dialog_init (SlImportDialog *self)
{
  self->cancellable = g_cancellable_new ();
  self->warnings = sl_problem_list_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  on_kit_changed (self);
  set_busy (self, FALSE, NULL);
}

GtkWindow *
sl_import_dialog_new (GtkWindow *parent)
{
  return g_object_new (SL_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
}
