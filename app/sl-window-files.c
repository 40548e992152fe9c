/* Opening, saving and closing, with the questions that keep work from being lost. */
#include "app/sl-window-private.h"

#include "project/file/sl-path.h"
#include "project/file/sl-project-file.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"

#include <glib/gi18n.h>

static void
remember (SlWindow *self)
{
  const char *path = sl_document_file_get_path (self->file);
  g_autofree char *uri = path != NULL ? g_filename_to_uri (path, NULL, NULL) : NULL;

  if (uri != NULL)
    gtk_recent_manager_add_item (gtk_recent_manager_get_default (), uri);
}

static void
on_opened (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlWindow) self = user_data;
  g_autoptr (GError) error = NULL;
  SlDocumentFile *file = sl_document_file_open_finish (result, &error);

  if (gtk_window_get_application (GTK_WINDOW (self)) == NULL)
    {
      g_clear_object (&file);
      return;
    }

  g_clear_object (&self->opening);
  g_clear_pointer (&self->opening_path, g_free);

  if (file == NULL)
    {
      sl_window_update (self);
      if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Open the Project"), error->message);
      return;
    }

  sl_window_set_file (self, file);
  remember (self);
  if (sl_document_file_is_modified (file))
    sl_window_show_notice (self, _ ("Unsaved work was recovered"));
}

static void
start_opening (SlWindow *self, const char *path, SlDraft *draft)
{
  self->opening = g_cancellable_new ();
  self->opening_path = g_strdup (path);
  sl_document_file_open_async (path, draft, self->opening, on_opened, g_object_ref (self));
  sl_window_update (self);
}

static gboolean
has_file_open (SlWindow *self, const char *path)
{
  const char *own_path = self->file != NULL ? sl_document_file_get_path (self->file) : self->opening_path;

  return own_path != NULL && sl_path_is_same_file (own_path, path);
}

void
sl_window_open (SlWindow *self, const char *path, SlDraft *draft)
{
  for (const GList *item = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self)));
       item != NULL && draft == NULL; item = item->next)
    {
      SlWindow *other = SL_IS_WINDOW (item->data) ? item->data : NULL;

      if (other != NULL && has_file_open (other, path))
        {
          gtk_window_present (GTK_WINDOW (other));
          return;
        }
    }

  start_opening (sl_window_claim (self), path, draft);
}

static const char *
get_local_path (SlWindow *self, const GSList *files)
{
  const char *path = files != NULL ? g_file_peek_path (files->data) : NULL;

  if (files != NULL && path == NULL)
    sl_window_show_notice (self, _ ("Only files on this computer or on a mounted drive can be used"));
  return path;
}

static void
on_file_chosen (GtkWidget *window, const GSList *files)
{
  const char *path = get_local_path (SL_WINDOW (window), files);

  if (path != NULL)
    sl_window_open (SL_WINDOW (window), path, NULL);
}

void
sl_window_choose_file (SlWindow *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PROJECT, _ ("Open a Project"), NULL, on_file_chosen);
}

/* A question whose one way on, @verb, loses something. */
static AdwMessageDialog *
ask (SlWindow *self, const char *heading, const char *body, const char *verb, GCallback on_confirmed)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (self), heading, body));

  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "confirm", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "confirm", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_object (dialog, "response::confirm", on_confirmed, self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

static void
reload (SlWindow *self)
{
  start_opening (self, sl_document_file_get_path (self->file), NULL);
}

void
sl_window_reload (SlWindow *self)
{
  if (!sl_document_file_is_modified (self->file))
    reload (self);
  else
    ask (self, _ ("Discard Your Changes?"),
         _ ("Reloading the file loses the changes that you have not saved."), _ ("_Reload"),
         G_CALLBACK (reload));
}

static void
on_saved (GObject *file, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlWindow) self = user_data;
  g_autoptr (GError) error = NULL;
  gboolean closes = self->closes_after_saving;
  g_autofree char *body = NULL;

  self->closes_after_saving = FALSE;
  if (sl_document_file_save_finish (SL_DOCUMENT_FILE (file), result, &error))
    {
      remember (self);
      if (closes)
        gtk_window_close (GTK_WINDOW (self));
      return;
    }

  body = g_strdup_printf (
      _ ("%s\n\nThe file is as it was, and your work is still here. Try saving it somewhere else."),
      error->message);
  sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Save"), body);
}

static void
save_in_place (SlWindow *self)
{
  sl_document_file_save_async (self->file, sl_document_file_get_path (self->file), on_saved,
                               g_object_ref (self));
}

static void
stay_open (SlWindow *self)
{
  self->closes_after_saving = FALSE;
}

void
sl_window_save (SlWindow *self)
{
  if (sl_document_file_get_path (self->file) == NULL)
    sl_window_save_as (self);
  else if (!sl_document_file_has_changed_on_disk (self->file))
    save_in_place (self);
  else
    g_signal_connect_object (
        ask (self, _ ("Overwrite the Changed File?"),
             _ ("Another program has changed the file since it was opened. Saving loses those changes."),
             _ ("_Overwrite"), G_CALLBACK (save_in_place)),
        "response::close", G_CALLBACK (stay_open), self, G_CONNECT_SWAPPED);
}

static void
on_destination_chosen (GtkWidget *window, const GSList *files)
{
  SlWindow *self = SL_WINDOW (window);
  const char *chosen = get_local_path (self, files);
  g_autofree char *suffixed = chosen != NULL && !g_str_has_suffix (chosen, SL_FILE_SUFFIX)
                                  ? g_strconcat (chosen, SL_FILE_SUFFIX, NULL)
                                  : NULL;

  /* The dialog has asked only about the name as it was typed, so no other file may be replaced. */
  if (chosen == NULL)
    stay_open (self);
  else
    sl_document_file_save_async (
        self->file, suffixed != NULL && !g_file_test (suffixed, G_FILE_TEST_EXISTS) ? suffixed : chosen,
        on_saved, g_object_ref (self));
}

void
sl_window_save_as (SlWindow *self)
{
  const char *path = sl_document_file_get_path (self->file);
  g_autofree char *name = sl_document_file_dup_name (self->file);
  g_autofree char *suggestion = path != NULL ? g_strdup (path) : g_strconcat (name, SL_FILE_SUFFIX, NULL);

  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_NEW_PROJECT, _ ("Save the Project"), suggestion,
                   on_destination_chosen);
}

static void
discard_and_close (SlWindow *self)
{
  self->may_close = TRUE;
  gtk_window_close (GTK_WINDOW (self));
}

static void
save_and_close (SlWindow *self)
{
  self->closes_after_saving = TRUE;
  sl_window_save (self);
}

gboolean
sl_window_close_request (GtkWindow *window)
{
  SlWindow *self = SL_WINDOW (window);
  g_autofree char *name = self->file != NULL ? sl_document_file_dup_name (self->file) : NULL;
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;

  if (self->file != NULL && sl_document_file_is_saving (self->file))
    {
      self->closes_after_saving = TRUE;
      return GDK_EVENT_STOP;
    }

  if (self->file == NULL || self->may_close || !sl_document_file_is_modified (self->file))
    {
      if (self->file != NULL)
        sl_document_file_close (self->file);
      return GDK_EVENT_PROPAGATE;
    }

  body = g_strdup_printf (_ ("“%s” has changes that will be lost if you do not save them."), name);
  dialog = ask (self, _ ("Save Changes?"), body, _ ("_Discard"), G_CALLBACK (discard_and_close));
  adw_message_dialog_add_response (dialog, "save", _ ("_Save"));
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  g_signal_connect_object (dialog, "response::save", G_CALLBACK (save_and_close), self, G_CONNECT_SWAPPED);
  return GDK_EVENT_STOP;
}
