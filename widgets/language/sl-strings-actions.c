/* What the table of strings does to whole languages. */
#include "widgets/language/sl-strings-actions.h"

#include "project/language/sl-strings.h"
#include "project/sl-project-error.h"
#include "widgets/sl-file-chooser.h"

#include <glib/gi18n.h>

#define MAX_NOTES_SHOWN 6

static SlDocument *
get_document (GtkWidget *view)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (view));
}

static void
export_to (GtkWidget *view, const GSList *files, const char *language)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *name = NULL;

  if (files == NULL)
    return;

  if (!sl_project_export_strings (sl_document_get_project (get_document (view)), language,
                                  g_file_peek_path (files->data), &error))
    {
      sl_widget_show_message (view, _ ("Could Not Export the Texts"), error->message);
      return;
    }

  name = g_filename_display_basename (g_file_peek_path (files->data));
  sl_document_notify_user (get_document (view), _ ("Wrote “%s”"), name);
}

static void
on_po_chosen (GtkWidget *view, const GSList *files)
{
  export_to (view, files, sl_strings_view_get_language (SL_STRINGS_VIEW (view)));
}

static void
on_csv_chosen (GtkWidget *view, const GSList *files)
{
  export_to (view, files, NULL);
}

static void
export_po (GtkWidget *view, const char *action, GVariant *parameter)
{
  const char *language = sl_strings_view_get_language (SL_STRINGS_VIEW (view));
  g_autofree char *name = language != NULL ? g_strconcat (language, ".po", NULL) : g_strdup ("strings.pot");

  sl_choose_files (view, SL_CHOOSE_NEW_FILE, _ ("Export as PO"), name, on_po_chosen);
}

static void
export_csv (GtkWidget *view, const char *action, GVariant *parameter)
{
  sl_choose_files (view, SL_CHOOSE_NEW_FILE, _ ("Export as CSV"), "strings.csv", on_csv_chosen);
}

static void
report_import (GtkWidget *view, const SlStringImport *result)
{
  g_autofree char *summary = g_strdup_printf (
      ngettext ("%u translation changed", "%u translations changed", result->n_changed), result->n_changed);
  g_autoptr (GString) notes = g_string_new (NULL);
  guint n_shown = MIN (result->notes->len, MAX_NOTES_SHOWN);
  guint n_more = result->notes->len - n_shown;

  if (n_shown == 0)
    {
      sl_document_notify_user (get_document (view), "%s", summary);
      return;
    }

  for (guint i = 0; i < n_shown; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? "\n\n" : "", (const char *) result->notes->pdata[i]);
  if (n_more > 0)
    g_string_append_printf (notes,
                            ngettext ("\n\nThere is %u more, which switchloom-cli lists.",
                                      "\n\nThere are %u more, which switchloom-cli lists.", n_more),
                            n_more);
  sl_widget_show_message (view, summary, notes->str);
}

/* A file that does not name its language is taken to be in the table's. */
static gboolean
import_file (GtkWidget *view, SlProject *project, const char *path, SlStringImport *result, GError **error)
{
  const char *language = sl_strings_view_get_language (SL_STRINGS_VIEW (view));
  g_autoptr (GError) first_error = NULL;

  if (sl_project_import_strings (project, NULL, path, result, &first_error))
    return TRUE;

  if (language == NULL || !g_error_matches (first_error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_MISSING))
    {
      g_propagate_error (error, g_steal_pointer (&first_error));
      return FALSE;
    }

  sl_string_import_clear (result);
  return sl_project_import_strings (project, language, path, result, error);
}

static void
on_import_chosen (GtkWidget *view, const GSList *files)
{
  SlHistory *history = sl_document_get_history (get_document (view));
  g_auto (SlStringImport) result = { 0 };
  g_autoptr (GError) error = NULL;

  if (files == NULL)
    return;

  if (!import_file (view, sl_history_begin (history, _ ("Import Translations")),
                    g_file_peek_path (files->data), &result, &error))
    {
      sl_history_abort (history);
      sl_widget_show_message (view, _ ("Could Not Import the Translations"), error->message);
      return;
    }

  sl_history_end (history);
  sl_document_set_language (get_document (view), result.languages->pdata[0]);
  report_import (view, &result);
}

static void
import (GtkWidget *view, const char *action, GVariant *parameter)
{
  sl_choose_files (view, SL_CHOOSE_TRANSLATIONS, _ ("Import Translations"), NULL, on_import_chosen);
}

static void
remove_language (GtkWidget *view, const char *action, GVariant *parameter)
{
  const char *language = sl_strings_view_get_language (SL_STRINGS_VIEW (view));
  SlHistory *history = sl_document_get_history (get_document (view));
  SlProject *project = sl_history_begin (history, _ ("Remove Language"));

  g_ptr_array_remove (project->translations, (gpointer) sl_project_find_translation (project, language));
  sl_history_end (history);
  sl_document_notify_user (get_document (view),
                           _ ("Removed “%s” with its translations. Undo brings them back"), language);
}

void
sl_strings_actions_install (GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action (widget_class, "strings.export-po", NULL, export_po);
  gtk_widget_class_install_action (widget_class, "strings.export-csv", NULL, export_csv);
  gtk_widget_class_install_action (widget_class, "strings.import", NULL, import);
  gtk_widget_class_install_action (widget_class, "strings.remove-language", NULL, remove_language);
}

void
sl_strings_actions_enable (SlStringsView *view)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (view), "strings.remove-language",
                                 sl_strings_view_get_language (view) != NULL);
}
