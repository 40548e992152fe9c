/* Asks where to write a GIF, or a picture of the graph or of the banks, and writes it. */
#include "widgets/sl-illustrations.h"

#include "project/export/sl-export-gif.h"
#include "project/export/sl-export-graph.h"
#include "project/export/sl-export-panels.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

#define JOB_KEY "sl-illustration"

typedef struct
{
  SlDocument *document;
  char *path;
  /* NULL for the graph and the banks. */
  SlFilm *film;
  gboolean draws_panels;
  SlProject *project;
  SlBuild *build;
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  g_object_unref (job->document);
  g_free (job->path);
  g_clear_pointer (&job->film, sl_film_free);
  sl_project_unref (job->project);
  sl_build_unref (job->build);
  g_free (job);
}

static gboolean
write_file (gpointer data, const SlWork *work, GError **error)
{
  const Job *job = data;

  if (job->film != NULL)
    return sl_export_gif (job->film, SL_DEFAULT_GIF_ZOOM, job->path, work, error);
  if (job->draws_panels)
    return sl_export_panels (job->project, job->build, job->path, work, error);
  return sl_export_graph (job->project, job->build, job->path, work, error);
}

static void
announce (GtkWidget *owner, gpointer data)
{
  const Job *job = data;
  g_autofree char *name = g_filename_display_basename (job->path);

  sl_document_notify_user (job->document, _ ("Wrote %s"), name);
}

static void
on_chosen (GtkWidget *owner, const GSList *files)
{
  static const SlWorkClass writing = { N_ ("Exporting"), N_ ("Could Not Export"), write_file, announce,
                                       free_job };
  Job *job = g_object_steal_data (G_OBJECT (owner), JOB_KEY);

  job->path = files != NULL ? g_file_get_path (files->data) : NULL;
  if (job->path != NULL &&
      (job->film != NULL || job->draws_panels || sl_export_graph_knows_suffix (job->path)))
    {
      sl_work_dialog_run (owner, &writing, job);
      return;
    }

  if (job->path != NULL)
    sl_widget_show_message (owner, _ ("Could Not Export"), _ ("The name must end in .svg, .png or .pdf"));
  free_job (job);
}

static void
ask (GtkWidget *owner, SlDocument *document, Job subject, const char *title, const char *suggestion)
{
  Job *job = g_memdup2 (&subject, sizeof subject);

  job->document = g_object_ref (document);
  job->project = sl_project_ref (sl_document_get_project (document));
  job->build = sl_build_ref (sl_document_get_build (document));
  g_object_set_data_full (G_OBJECT (owner), JOB_KEY, job, free_job);
  sl_choose_files (owner, SL_CHOOSE_NEW_FILE, title, suggestion, on_chosen);
}

void
sl_save_film (GtkWidget *owner, SlDocument *document, SlFilm *film, const char *name)
{
  g_autofree char *suggestion = g_strdelimit (g_strconcat (name, ".gif", NULL), "/", '-');

  ask (owner, document, (Job){ .film = film }, _ ("Export as a GIF"), suggestion);
}

void
sl_save_page_film (GtkWidget *owner, SlDocument *document, const SlPage *page)
{
  const SlBuild *build = sl_document_get_build (document);

  sl_save_film (owner, document, sl_film_new_for_page (build, sl_build_find_page (build, page->id)),
                page->id);
}

void
sl_save_graph (GtkWidget *owner, SlDocument *document)
{
  ask (owner, document, (Job){ NULL }, _ ("Export the Graph as PDF, SVG or PNG"), _ ("graph.pdf"));
}

void
sl_save_panels (GtkWidget *owner, SlDocument *document)
{
  ask (owner, document, (Job){ .draws_panels = TRUE }, _ ("Export the Banks as PDF or PNG"), _ ("banks.pdf"));
}
