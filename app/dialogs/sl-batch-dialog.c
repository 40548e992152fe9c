/* Chooses pictures and their addresses, for a download without a project. */
#include "app/dialogs/sl-batch-dialog.h"

#include "app/dialogs/sl-download-dialog.h"
#include "project/compiler/sl-problem.h"
#include "project/import/sl-origin.h"
#include "project/import/sl-picture-folder.h"
#include "protocol/base/sl-hex.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-row-list.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

enum
{
  CHECK,
  ADDRESS
};

struct _SlBatchDialog
{
  AdwWindow parent_instance;

  GtkWidget *confirm;
  AdwComboRow *display_row;
  GtkEditable *address_row;
  GtkWidget *marking;
  SlRowList *list;
  GtkLabel *count;

  SlConnection *connection;
  const SlKit *kit;
  GPtrArray *paths;
  /* Of those paths. A picture that is left out keeps its address from the others. */
  GHashTable *unchecked;
};

G_DEFINE_FINAL_TYPE (SlBatchDialog, sl_batch_dialog, ADW_TYPE_WINDOW)

static const SlDisplay *
get_display (SlBatchDialog *self)
{
  return sl_kit_get_display (self->kit, sl_display_row_get_display (self->display_row, self->kit, NULL));
}

/* 0 if what is typed is none. */
static guint
get_first_address (SlBatchDialog *self)
{
  guint address;

  return sl_hex_parse_number (gtk_editable_get_text (self->address_row),
                              self->kit->displays[0].bank->last_address, &address)
             ? address
             : 0;
}

static void
show_count (SlBatchDialog *self)
{
  guint n_checked = self->paths->len - g_hash_table_size (self->unchecked);
  g_autofree char *count = g_strdup_printf (
      ngettext ("%u of %u picture", "%u of %u pictures", self->paths->len), n_checked, self->paths->len);

  gtk_label_set_text (self->count, self->paths->len > 0 ? count : _ ("No pictures chosen"));
  gtk_widget_set_sensitive (self->marking, self->paths->len > 0);
  gtk_widget_set_sensitive (self->confirm, n_checked > 0 && get_first_address (self) != 0);
  sl_widget_set_style (GTK_WIDGET (self->address_row), "error", get_first_address (self) == 0);
}

static void
update (SlBatchDialog *self)
{
  if (self->kit == NULL)
    return;
  show_count (self);
  sl_row_list_reload (self->list);
}

static guint
count_rows (GtkWidget *self)
{
  return SL_BATCH_DIALOG (self)->paths->len;
}

static void
on_toggled (SlBatchDialog *self, GtkCheckButton *check)
{
  char *path = self->paths->pdata[sl_row_get_position (GTK_WIDGET (check))];

  if (gtk_check_button_get_active (check))
    g_hash_table_remove (self->unchecked, path);
  else
    g_hash_table_add (self->unchecked, path);
  show_count (self);
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "hexpand", TRUE, "child",
                                   g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                                 PANGO_ELLIPSIZE_MIDDLE, "margin-start", 4, NULL),
                                   NULL);

  g_signal_connect_swapped (check, "toggled", G_CALLBACK (on_toggled), self);
  gtk_box_append (GTK_BOX (row), check);
  gtk_widget_set_margin_end (sl_row_add_label (row, 5, "monospace"), 6);
  return row;
}

static void
fill_row (GtkWidget *widget, GtkWidget *row, guint position)
{
  SlBatchDialog *self = SL_BATCH_DIALOG (widget);
  GtkCheckButton *check = GTK_CHECK_BUTTON (sl_row_get_child (row, CHECK));
  g_autofree char *name = g_filename_display_basename (self->paths->pdata[position]);
  g_autofree char *address = g_strdup_printf ("%04X", get_first_address (self) + position);

  gtk_label_set_text (GTK_LABEL (gtk_check_button_get_child (check)), name);
  gtk_check_button_set_active (check, !g_hash_table_contains (self->unchecked, self->paths->pdata[position]));
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, ADDRESS)),
                      get_first_address (self) != 0 ? address : "");
}

static void
on_check_all (SlBatchDialog *self)
{
  g_hash_table_remove_all (self->unchecked);
  update (self);
}

static void
on_check_none (SlBatchDialog *self)
{
  for (guint i = 0; i < self->paths->len; i++)
    g_hash_table_add (self->unchecked, self->paths->pdata[i]);
  update (self);
}

static void
on_chosen (GtkWidget *widget, const GSList *files)
{
  SlBatchDialog *self = SL_BATCH_DIALOG (widget);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autofree char *left_out = NULL;

  if (files == NULL)
    return;
  g_ptr_array_set_size (self->paths, 0);
  for (; files != NULL && error == NULL && g_file_peek_path (files->data) != NULL; files = files->next)
    {
      if (g_file_test (g_file_peek_path (files->data), G_FILE_TEST_IS_DIR))
        sl_picture_folder_list (g_file_peek_path (files->data), FALSE, self->paths, warnings, &error);
      else
        g_ptr_array_add (self->paths, g_file_get_path (files->data));
    }
  on_check_all (self);
  left_out = sl_problem_list_join (warnings);
  if (error != NULL || warnings->len > 0)
    sl_widget_show_message (widget, error != NULL ? _ ("No Pictures") : _ ("Some Things Were Left Out"),
                            error != NULL ? error->message : left_out);
}

static void
on_choose_folder (GtkWidget *self)
{
  sl_choose_files (self, SL_CHOOSE_FOLDER, _ ("Choose the Folder of Pictures"), NULL, on_chosen);
}

static void
on_choose_files (GtkWidget *self)
{
  sl_choose_files (self, SL_CHOOSE_PICTURES, _ ("Choose Pictures"), NULL, on_chosen);
}

typedef struct
{
  GPtrArray *paths;
  const SlKit *kit;
  const SlDisplay *display;
  guint first_address;
  GPtrArray *warnings;
  SlMemory *memory;
} Loading;

static gboolean
load (gpointer job, const SlWork *work, GError **error)
{
  Loading *self = job;

  return (self->memory = sl_batch_load (self->paths, self->kit, self->display, self->first_address, FALSE,
                                        self->warnings, work, error)) != NULL;
}

static void
offer_download (GtkWidget *self, gpointer job)
{
  const Loading *loading = job;
  GtkWindow *download = sl_download_dialog_new (GTK_WINDOW (self), SL_BATCH_DIALOG (self)->connection,
                                                loading->memory, SL_DOWNLOAD_BATCH);
  g_autofree char *losses = sl_problem_list_join (loading->warnings);

  gtk_window_present (download);
  if (loading->warnings->len > 0)
    sl_widget_show_message (GTK_WIDGET (download), _ ("Check the Pictures"), losses);
}

static void
free_loading (gpointer job)
{
  Loading *self = job;

  g_ptr_array_unref (self->paths);
  g_ptr_array_unref (self->warnings);
  g_clear_pointer (&self->memory, sl_memory_unref);
  g_free (self);
}

static void
on_confirm (SlBatchDialog *self)
{
  static const SlWorkClass loading = { N_ ("Reading the Pictures"), N_ ("Nothing Was Sent"), load,
                                       offer_download, free_loading };
  Loading job = { g_ptr_array_new_with_free_func (g_free), self->kit, get_display (self),
                  get_first_address (self), sl_problem_list_new () };

  for (guint i = 0; i < self->paths->len; i++)
    g_ptr_array_add (job.paths, g_hash_table_contains (self->unchecked, self->paths->pdata[i])
                                    ? NULL
                                    : g_strdup (self->paths->pdata[i]));
  sl_work_dialog_run (GTK_WIDGET (self), &loading, g_memdup2 (&job, sizeof job));
}

static void
sl_batch_dialog_finalize (GObject *object)
{
  SlBatchDialog *self = SL_BATCH_DIALOG (object);

  g_object_unref (self->connection);
  g_hash_table_unref (self->unchecked);
  g_ptr_array_unref (self->paths);
  G_OBJECT_CLASS (sl_batch_dialog_parent_class)->finalize (object);
}

static void
sl_batch_dialog_class_init (SlBatchDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_batch_dialog_finalize;
  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-batch-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, confirm);
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, address_row);
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, marking);
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, list);
  gtk_widget_class_bind_template_child (widget_class, SlBatchDialog, count);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_check_all);
  gtk_widget_class_bind_template_callback (widget_class, on_check_none);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_folder);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_files);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
}

static void
sl_batch_dialog_init (SlBatchDialog *self)
{
  static const SlRowSource pictures = {
    N_ ("Pictures"), count_rows, create_row, fill_row, NULL, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  self->paths = g_ptr_array_new_with_free_func (g_free);
  self->unchecked = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pictures, GTK_WIDGET (self));
}

GtkWindow *
sl_batch_dialog_new (GtkWindow *parent, SlConnection *connection, const SlKit *kit)
{
  SlBatchDialog *self = g_object_new (SL_TYPE_BATCH_DIALOG, "transient-for", parent, NULL);

  self->connection = g_object_ref (connection);
  self->kit = kit;
  sl_display_row_show (self->display_row, kit, NULL, kit->displays[0].number);
  update (self);
  return GTK_WINDOW (self);
}
