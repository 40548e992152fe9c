/* Brings picture files into a document. */
#include "widgets/sl-picture-files.h"

#include "project/graph/sl-arrange.h"
#include "project/import/sl-import.h"

#include <glib/gi18n.h>

typedef struct
{
  GPtrArray *paths;
  GPtrArray *images;
  /* NULL for new pages. */
  const char *page_id;
  guint frame;
  guint display;
  SlPoint corner;
} Job;

static void
free_job (Job *job)
{
  g_ptr_array_unref (job->paths);
  g_ptr_array_unref (job->images);
  g_free (job);
}

static void
load_in_thread (GTask *task, gpointer document, gpointer task_data, GCancellable *cancellable)
{
  Job *job = task_data;

  for (guint i = 0; i < job->paths->len; i++)
    {
      GError *error = NULL;
      SlImage *image = sl_image_new_from_file (job->paths->pdata[i], &error);

      if (image == NULL)
        {
          g_task_return_error (task, error);
          return;
        }
      g_ptr_array_add (job->images, image);
    }

  g_task_return_boolean (task, TRUE);
}

static void
warn_if_cut_off (SlDocument *document, const Job *job, const SlScreen *screen)
{
  for (guint i = 0; i < job->images->len; i++)
    {
      const SlImage *image = job->images->pdata[i];

      if (sl_image_get_width (image) > screen->width || sl_image_get_height (image) > screen->height)
        {
          sl_document_notify_user (document, _ ("The picture is %d×%d, so only its top left %d×%d is shown"),
                                   sl_image_get_width (image), sl_image_get_height (image), screen->width,
                                   screen->height);
          return;
        }
    }
}

static void
add_pages (SlDocument *document, const Job *job)
{
  SlProject *project = sl_history_begin (sl_document_get_history (document), _ ("Add Pictures"));
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  SlPoint corner = job->corner;

  for (guint i = 0; i < job->images->len; i++)
    {
      g_autofree char *name = sl_import_name_picture (job->paths->pdata[i]);
      SlPage *page;

      corner = sl_project_find_free_place (project, corner);
      page = sl_project_add_page (project, name, job->display, corner);
      sl_frame_set_image (sl_page_edit_frame (page, 0), job->images->pdata[i], job->paths->pdata[i]);
      g_hash_table_add (ids, (gpointer) page->id);
    }

  sl_history_end (sl_document_get_history (document));
  sl_document_select_set (document, ids);
}

static void
set_pictures (SlDocument *document, const Job *job)
{
  SlProject *project = sl_history_begin (sl_document_get_history (document), _ ("Set Picture"));
  SlPage *page = sl_project_edit_page (project, job->page_id);
  guint first = MIN (job->frame, page->frames->len - 1);

  for (guint i = 0; i < (sl_kit_has_timers (project->kit) ? job->images->len : 1); i++)
    {
      if (i > 0)
        sl_page_duplicate_frame (page, first + i - 1);
      sl_frame_set_image (sl_page_edit_frame (page, first + i), job->images->pdata[i], job->paths->pdata[i]);
    }

  sl_history_end (sl_document_get_history (document));
}

static void
on_loaded (GObject *object, GAsyncResult *result, gpointer user_data)
{
  SlDocument *document = SL_DOCUMENT (object);
  const Job *job = g_task_get_task_data (G_TASK (result));
  const SlProject *project = sl_document_get_project (document);
  const SlPage *page = sl_project_find_page (project, job->page_id);
  const SlDisplay *display = sl_kit_get_display (project->kit, page != NULL ? page->display : job->display);
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      sl_document_notify_user (document, "%s", error->message);
      return;
    }

  /* The page or its display may have gone meanwhile. */
  if (display == NULL || (job->page_id != NULL && page == NULL))
    return;

  if (page != NULL)
    set_pictures (document, job);
  else
    add_pages (document, job);
  warn_if_cut_off (document, job, display->screen);
}

static void
start (SlDocument *document, const GSList *files, Job job)
{
  g_autoptr (GTask) task = g_task_new (document, NULL, on_loaded, NULL);

  job.paths = g_ptr_array_new_with_free_func (g_free);
  job.images = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_image_unref);
  for (; files != NULL; files = files->next)
    g_ptr_array_add (job.paths, g_file_peek_path (files->data) != NULL ? g_file_get_path (files->data)
                                                                       : g_file_get_uri (files->data));

  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), (GDestroyNotify) free_job);
  g_task_run_in_thread (task, load_in_thread);
}

void
sl_document_add_picture_pages (SlDocument *self, const GSList *files, guint display, SlPoint corner)
{
  start (self, files, (Job){ .display = display, .corner = corner });
}

void
sl_document_set_pictures (SlDocument *self, const GSList *files, const char *page_id, guint frame)
{
  start (self, files, (Job){ .page_id = page_id, .frame = frame });
}
