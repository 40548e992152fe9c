/* Reading a controller into a new project. */
#include "app/sl-window-private.h"
#include "project/import/sl-recovery.h"
#include "protocol/families/sl-kit-table.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

#define KIT_ROW_KEY "sl-kit-row"
#define RANGE_ROW_KEY "sl-range-row"

typedef struct
{
  SlConnection *connection;
  /* NULL to go by the controller's answer. */
  const SlKit *kit;
  SlAddressRange range;
  GPtrArray *warnings;
  SlProject *project;
} Reading;

static gboolean
read_from_line (SlLine *line, gpointer job, const SlWork *work, GError **error)
{
  Reading *self = job;
  const SlKit *kit = sl_identity_choose_kit (sl_line_get_identity (line), self->kit, error);

  return kit != NULL &&
         (self->project = sl_recover_project (line, kit, self->range, self->warnings, work, error)) != NULL;
}

static gboolean
run (gpointer job, const SlWork *work, GError **error)
{
  return sl_connection_use (((Reading *) job)->connection, read_from_line, job, work, error);
}

static void
finish (GtkWidget *owner, gpointer job)
{
  const Reading *self = job;
  SlWindow *window = sl_window_claim (SL_WINDOW (owner));
  g_autofree char *left_out = sl_problem_list_join (self->warnings);

  sl_window_set_file (window, sl_document_file_new (self->project, _ ("Controller"), TRUE));
  if (self->warnings->len > 0)
    sl_widget_show_message (GTK_WIDGET (window), _ ("Some Things Were Left Out"), left_out);
}

static void
free_reading (gpointer job)
{
  Reading *self = job;

  g_object_unref (self->connection);
  g_ptr_array_unref (self->warnings);
  g_clear_pointer (&self->project, sl_project_unref);
  g_free (self);
}

static gboolean
parse_range (GObject *dialog, SlAddressRange *range)
{
  const char *text = gtk_editable_get_text (g_object_get_data (dialog, RANGE_ROW_KEY));

  *range = (SlAddressRange){ 0 };
  return *text == '\0' || sl_address_range_parse (text, range);
}

static void
on_range_changed (GObject *dialog, GtkWidget *row)
{
  gboolean is_valid = parse_range (dialog, &(SlAddressRange){ 0 });

  adw_message_dialog_set_response_enabled (ADW_MESSAGE_DIALOG (dialog), "read", is_valid);
  sl_widget_set_style (row, "error", !is_valid);
}

static void
on_confirmed (SlWindow *self, const char *response, GObject *dialog)
{
  static const SlWorkClass reading = { N_ ("Reading the Controller"), N_ ("Could Not Read the Controller"),
                                       run, finish, free_reading };
  guint position = adw_combo_row_get_selected (g_object_get_data (dialog, KIT_ROW_KEY));
  Reading job = { g_object_ref (self->connection), position > 0 ? sl_kit_get (position - 1) : NULL,
                  .warnings = sl_problem_list_new () };

  parse_range (dialog, &job.range);
  sl_work_dialog_run (GTK_WIDGET (self), &reading, g_memdup2 (&job, sizeof job));
}

void
sl_window_read_controller (SlWindow *self)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (self), _ ("Read From Controller"),
                              _ ("Makes a new project of the power-up pages and all that they lead to. Pages "
                                 "that only a host shows are found only if you give their addresses.")));
  GtkListBox *form = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  GtkWidget *kit_row = g_object_new (ADW_TYPE_COMBO_ROW, "title", _ ("Kit"), NULL);
  GtkWidget *range_row = g_object_new (ADW_TYPE_ENTRY_ROW, "title", _ ("Addresses, such as 0001-00FF"), NULL);
  g_autoptr (GPtrArray) kits = g_ptr_array_new ();

  g_ptr_array_add (kits, (gpointer) _ ("As It Answers"));
  for (guint i = 0; i < sl_kit_get_count (); i++)
    g_ptr_array_add (kits, (gpointer) sl_kit_get (i)->name);
  sl_combo_row_show (ADW_COMBO_ROW (kit_row), kits, 0);
  gtk_list_box_append (form, kit_row);
  gtk_list_box_append (form, range_row);
  gtk_widget_add_css_class (GTK_WIDGET (form), "boxed-list");
  g_object_set_data (G_OBJECT (dialog), KIT_ROW_KEY, kit_row);
  g_object_set_data (G_OBJECT (dialog), RANGE_ROW_KEY, range_row);
  adw_message_dialog_set_extra_child (dialog, GTK_WIDGET (form));
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "read", _ ("_Read"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "read", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "read");
  g_signal_connect_swapped (range_row, "changed", G_CALLBACK (on_range_changed), dialog);
  g_signal_connect_object (dialog, "response::read", G_CALLBACK (on_confirmed), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}
