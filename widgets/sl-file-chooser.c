/* Asks the user for files, through the desktop's own dialog. */
#include "widgets/sl-file-chooser.h"

#include "project/file/sl-file.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  GtkWidget *owner;
  SlFilesFunc func;
} Request;

static void
on_response (GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr (GListModel) model = gtk_file_chooser_get_files (chooser);
  g_autoslist (GFile) files = NULL;

  for (guint i = g_list_model_get_n_items (model); response == GTK_RESPONSE_ACCEPT && i-- > 0;)
    files = g_slist_prepend (files, g_list_model_get_item (model, i));

  if (gtk_widget_get_root (request->owner) != NULL)
    request->func (request->owner, files);
  g_object_unref (request->owner);
  g_free (request);
  g_object_unref (chooser);
}

static void
add_filter (GtkFileChooser *chooser, SlFileChoice choice)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  if (choice == SL_CHOOSE_PICTURES)
    {
      gtk_file_filter_set_name (filter, _ ("Pictures and Videos"));
      gtk_file_filter_add_mime_type (filter, "image/*");
      gtk_file_filter_add_mime_type (filter, "video/*");
    }
  else if (choice == SL_CHOOSE_TABLE || choice == SL_CHOOSE_TRANSLATIONS)
    {
      gtk_file_filter_set_name (filter, choice == SL_CHOOSE_TABLE ? _ ("Tables") : _ ("PO Files and Tables"));
      if (choice == SL_CHOOSE_TRANSLATIONS)
        gtk_file_filter_add_suffix (filter, "po");
      gtk_file_filter_add_suffix (filter, "xlsx");
      gtk_file_filter_add_suffix (filter, "xls");
      gtk_file_filter_add_suffix (filter, "csv");
      gtk_file_filter_add_suffix (filter, "tsv");
      gtk_file_filter_add_suffix (filter, "txt");
    }
  else
    {
      gtk_file_filter_set_name (filter, _ ("Switchloom Projects"));
      gtk_file_filter_add_suffix (filter, "switchloom");
    }

  gtk_file_chooser_add_filter (chooser, filter);

  /* Files are known by their content, whatever they are called. */
  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, all);
}

void
sl_choose_files (GtkWidget *owner, SlFileChoice choice, const char *title, const char *suggestion,
                 SlFilesFunc func)
{
  static const GtkFileChooserAction actions[] = { [SL_CHOOSE_NEW_PROJECT] = GTK_FILE_CHOOSER_ACTION_SAVE,
                                                  [SL_CHOOSE_NEW_FILE] = GTK_FILE_CHOOSER_ACTION_SAVE,
                                                  [SL_CHOOSE_FOLDER] =
                                                      GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER };
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (owner)), actions[choice],
      actions[choice] == GTK_FILE_CHOOSER_ACTION_SAVE ? _ ("_Save") : _ ("_Open"), _ ("_Cancel"));
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  Request *request = g_new (Request, 1);

  if (choice != SL_CHOOSE_FOLDER && choice != SL_CHOOSE_NEW_FILE)
    add_filter (chooser, choice);
  gtk_file_chooser_set_select_multiple (chooser, choice == SL_CHOOSE_PICTURES);

  if (suggestion != NULL && g_path_is_absolute (suggestion))
    {
      g_autoptr (GFile) file = g_file_new_for_path (suggestion);

      gtk_file_chooser_set_file (chooser, file, NULL);
    }
  else if (suggestion != NULL)
    gtk_file_chooser_set_current_name (chooser, suggestion);

  *request = (Request){ g_object_ref (owner), func };
  g_signal_connect (dialog, "response", G_CALLBACK (on_response), request);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
sl_save_text (GtkWidget *owner, const GSList *files, const char *text)
{
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  if (files != NULL && g_file_peek_path (files->data) != NULL &&
      !sl_file_write (g_file_peek_path (files->data), contents, &error))
    sl_widget_show_message (owner, _ ("Could Not Save"), error->message);
}
