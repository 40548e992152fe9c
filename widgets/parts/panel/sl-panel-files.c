/* Copying and pasting keys, and taking in tables and pictures. */
#include "widgets/parts/panel/sl-panel-files.h"

#include "project/decode/sl-format.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-import.h"
#include "project/parts/panel/sl-panel-paste.h"
#include "project/sl-project-error.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-picture-files.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>
#include <string.h>

/* The clipboard holds a project file, so that keys can go to another window or to a text editor. */
void
sl_panel_view_copy (SlPanelView *self)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self);
  g_autoptr (SlProject) fragment =
      sl_project_extract_keys (sl_panel_cursor_get_project (cursor), sl_panel_cursor_get_selection (cursor));
  g_autoptr (GBytes) xml = sl_project_serialize (fragment, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

/* What is left out is said in a dialog, which stays until it has been read. */
static void
finish_filling (SlPanelView *self, SlDisplaySet filled, GPtrArray *losses)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self);
  g_autofree char *body = NULL;

  if (filled == 0)
    sl_panel_cursor_abort (cursor);
  else
    sl_panel_cursor_end (cursor);
  sl_panel_cursor_select (cursor, filled, sl_display_set_find_from (filled, 1));
  if (losses->len == 0)
    return;

  body = g_strjoinv ("\n\n", (GStrv) losses->pdata);
  sl_widget_show_message (GTK_WIDGET (self), _ ("Not Everything Was Taken"), body);
}

static void
fill_bank (SlPanelView *self, const SlLabelTable *table, const GPtrArray *warnings)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Fill Bank"));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  if (project == NULL)
    return;

  if (warnings != NULL && warnings->len > 0)
    g_ptr_array_add (losses, sl_problem_list_join (warnings));
  finish_filling (self, sl_project_fill_bank (project, sl_panel_cursor_get_selection (cursor), table, losses),
                  losses);
}

static gboolean
paste_keys (SlPanelView *self, const char *text, GError **error)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self);
  g_autoptr (GBytes) xml = g_bytes_new (text, strlen (text));
  g_autoptr (SlProject) fragment = sl_project_parse (xml, NULL, error);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  SlProject *project;

  if (fragment == NULL)
    return FALSE;
  if (sl_project_find_keys (fragment) == NULL)
    return sl_project_fail (error, _ ("The clipboard holds pages, which can be pasted in the graph"));

  project = sl_panel_cursor_begin (cursor, _ ("Paste"));
  if (project != NULL)
    finish_filling (self,
                    sl_project_paste_keys (project, sl_panel_cursor_get_selection (cursor), fragment, losses),
                    losses);
  return TRUE;
}

static gboolean
paste_text (SlPanelView *self, const char *text, GError **error)
{
  g_autoptr (SlLabelTable) table = NULL;

  if (text == NULL)
    return sl_project_fail (error, _ ("There are no keys or labels on the clipboard"));
  if (strstr (text, "<switchloom") != NULL)
    return paste_keys (self, text, error);

  table = sl_label_table_parse (text, error);
  if (table != NULL)
    fill_bank (self, table, NULL);
  return table != NULL;
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlPanelView) self = user_data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GError) error = NULL;

  if (gtk_widget_get_root (GTK_WIDGET (self)) != NULL && !paste_text (self, text, &error))
    sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Paste"), error->message);
}

void
sl_panel_view_paste (SlPanelView *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_clipboard_read,
                                 g_object_ref (self));
}

typedef struct
{
  char *path;
  SlLabelTable *table;
  GPtrArray *warnings;
} TableJob;

static void
free_table_job (gpointer data)
{
  TableJob *job = data;

  g_free (job->path);
  g_clear_pointer (&job->table, sl_label_table_free);
  g_ptr_array_unref (job->warnings);
  g_free (job);
}

static gboolean
read_table (gpointer data, const SlWork *work, GError **error)
{
  TableJob *job = data;

  job->table = sl_label_table_read (job->path, job->warnings, error);
  return job->table != NULL;
}

static void
use_table (GtkWidget *owner, gpointer data)
{
  const TableJob *job = data;

  fill_bank (SL_PANEL_VIEW (owner), job->table, job->warnings);
}

static char *
dup_path (GFile *file)
{
  return g_file_peek_path (file) != NULL ? g_file_get_path (file) : g_file_get_uri (file);
}

static void
take_table (GtkWidget *owner, const GSList *files)
{
  static const SlWorkClass reading = { N_ ("Importing"), N_ ("Could Not Import"), read_table, use_table,
                                       free_table_job };
  TableJob *job;

  if (files == NULL)
    return;

  job = g_new (TableJob, 1);
  *job = (TableJob){ dup_path (files->data), NULL, sl_problem_list_new () };
  sl_work_dialog_run (owner, &reading, job);
}

/* It has no label, which would show through the picture. */
static void
add_key_for_picture (SlPanelCursor *cursor, GFile *file)
{
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Add Key"));
  g_autofree char *path = dup_path (file);
  g_autofree char *name = sl_import_name_picture (path);
  SlPanelKey *key;

  if (project == NULL)
    return;

  key = sl_project_add_key (project, selection->card_id, selection->bank,
                            sl_display_set_find_from (selection->displays, 1), name);
  sl_key_look_set_label (&key->look, "");
  sl_panel_cursor_end (cursor);
}

static void
take_picture (GtkWidget *owner, const GSList *files)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (owner));
  SlPictureTarget target = { sl_panel_cursor_get_document (cursor), SL_PICTURES_IN_PLACE };
  const SlPanelKey *key;

  if (files != NULL && sl_panel_cursor_get_key (cursor) == NULL)
    add_key_for_picture (cursor, files->data);
  key = sl_panel_cursor_get_key (cursor);
  if (files == NULL || key == NULL)
    return;

  target.display = key->display;
  target.page_id = sl_panel_cursor_get_page_id (cursor, key, sl_panel_cursor_get_state (cursor));
  target.subject = (SlSubject){ .type = SL_SUBJECT_DRAWING,
                                .card_id = sl_panel_cursor_get_card (cursor)->id,
                                .page_id = target.page_id };
  sl_picture_target_take_files (&target, owner, files);
}

void
sl_panel_view_take_files (SlPanelView *self, const GSList *files)
{
  g_autofree char *path = files != NULL ? dup_path (files->data) : NULL;

  if (files != NULL && files->next != NULL)
    sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Import"),
                            _ ("Drop one file at a time: a picture for a key, or a table of labels."));
  else if (path != NULL && sl_format_recognise_file (path) == SL_FORMAT_OTHER)
    take_table (GTK_WIDGET (self), files);
  else
    take_picture (GTK_WIDGET (self), files);
}

void
sl_panel_view_choose_table (SlPanelView *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_TABLE, _ ("Import Labels"), NULL, take_table);
}

void
sl_panel_view_choose_picture (SlPanelView *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Put a Picture on the Key"), NULL, take_picture);
}
