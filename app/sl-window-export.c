/* Exporting the project's files for NKK's programs. */
#include "app/sl-window-private.h"
#include "project/export/sl-export.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

typedef struct
{
  SlBuild *build;
  char *folder;
} Export;

static void
free_export (gpointer job)
{
  Export *self = job;

  sl_build_unref (self->build);
  g_free (self->folder);
  g_free (self);
}

static gboolean
run_export (gpointer job, const SlWork *work, GError **error)
{
  return sl_export (((Export *) job)->build, ((Export *) job)->folder, work, error);
}

static void
finish_export (GtkWidget *window, gpointer job)
{
  sl_window_show_notice (SL_WINDOW (window), _ ("Exported the bitmaps, sheets, commands and addresses"));
}

static void
on_folder_chosen (GtkWidget *window, const GSList *files)
{
  static const SlWorkClass exporting = { N_ ("Exporting"), N_ ("Could Not Export"), run_export, finish_export,
                                         free_export };

  if (files != NULL && g_file_peek_path (files->data) != NULL)
    sl_work_dialog_run (window, &exporting,
                        g_memdup2 (&(Export){ sl_build_ref (sl_document_get_build (
                                                  sl_window_get_document (SL_WINDOW (window)))),
                                              g_file_get_path (files->data) },
                                   sizeof (Export)));
}

void
sl_window_export (SlWindow *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_FOLDER, _ ("Export Into a Folder"), NULL, on_folder_chosen);
}
