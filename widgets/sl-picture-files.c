/* Brings pictures, animations and videos into a document. */
#include "widgets/sl-picture-files.h"

#include "project/compiler/sl-problem.h"
#include "project/decode/sl-format.h"
#include "project/graph/sl-arrange.h"
#include "project/import/sl-import.h"
#include "project/import/sl-picture-folder.h"
#include "project/import/sl-sequence.h"
#include "project/model/sl-layer-geometry.h"
#include "project/render/sl-fitting.h"
#include "widgets/picture/sl-video-dialog.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>

typedef struct
{
  SlPictureTarget target;
  SlClipOptions options;
  GStrv paths;
  /* Arrays of frames: one for each page, or one in all. */
  GPtrArray *clips;
  GPtrArray *warnings;
} Job;

static void
free_job (gpointer data)
{
  Job *job = data;

  g_object_unref (job->target.document);
  g_strfreev (job->paths);
  g_ptr_array_unref (job->clips);
  g_ptr_array_unref (job->warnings);
  g_free (job);
}

/* A folder stands for its pictures, in the order that an import gives them. */
static gboolean
open_folders (Job *job, GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  for (guint i = 0; job->paths[i] != NULL; i++)
    {
      if (!g_file_test (job->paths[i], G_FILE_TEST_IS_DIR))
        g_ptr_array_add (files, g_strdup (job->paths[i]));
      else if (!sl_picture_folder_list (job->paths[i], TRUE, files, job->warnings, error))
        return FALSE;
    }
  if (job->target.use != SL_PICTURES_AS_PAGES)
    sl_sequence_sort (files);

  g_strfreev (job->paths);
  job->paths = (GStrv) g_ptr_array_free (g_steal_pointer (&files), FALSE);
  return TRUE;
}

static gboolean
read_clips (gpointer data, const SlWork *work, GError **error)
{
  Job *job = data;
  gboolean is_split = job->target.use == SL_PICTURES_AS_PAGES;

  if (!open_folders (job, error))
    return FALSE;

  for (guint i = 0; job->paths[i] != NULL && (is_split || i == 0); i++)
    {
      GPtrArray *frames = sl_clip_read (is_split ? (const char *const[]){ job->paths[i], NULL }
                                                 : (const char *const *) job->paths,
                                        &job->options, job->warnings, work, error);

      if (frames == NULL)
        return FALSE;
      g_ptr_array_add (job->clips, frames);
    }
  return TRUE;
}

void
sl_layer_place_picture (SlLayer *self, const SlScreen *screen)
{
  sl_layer_fit_picture (self, screen, FALSE);
  if (sl_image_get_width (self->image) > screen->width || sl_image_get_height (self->image) > screen->height)
    return;

  self->fit = SL_FIT_NONE;
  sl_layer_align (self, screen, SL_EDGE_CENTER);
  sl_layer_align (self, screen, SL_EDGE_MIDDLE);
}

static void
add_pages (const Job *job)
{
  SlDocument *document = job->target.document;
  SlProject *project = sl_history_begin (sl_document_get_history (document), _ ("Add Pictures"));
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  SlPoint corner = job->target.corner;

  for (guint i = 0; i < job->clips->len; i++)
    {
      g_autofree char *name = sl_import_name_picture (job->paths[i]);
      SlPage *page;

      corner = sl_project_find_free_place (project, corner);
      page = sl_project_add_page (project, name, job->target.display, corner);
      g_ptr_array_set_size (page->frames, 0);
      sl_page_insert_frames (page, 0, job->clips->pdata[i]);
      g_hash_table_add (ids, (gpointer) page->id);
    }

  sl_history_end (sl_document_get_history (document));
  sl_document_select_set (document, ids);
}

/* Each of @frames becomes @model with that frame's picture in it. */
static void
combine (const Job *job, const SlFrame *model, GPtrArray *frames)
{
  for (guint i = 0; i < frames->len; i++)
    {
      g_autoptr (SlFrame) bare = frames->pdata[i];
      SlFrame *frame = frames->pdata[i] = sl_frame_copy (model);
      SlLayer picture = sl_layer_copy (sl_frame_get_layer (bare, 0));

      if (frames->len > 1)
        frame->duration_ms = bare->duration_ms;
      else if (job->target.use == SL_PICTURES_AS_LAYER)
        sl_layer_place_picture (&picture, job->options.screen);

      if (job->target.use == SL_PICTURES_AS_LAYER)
        sl_frame_add_layer (frame, picture);
      else
        sl_frame_set_picture (frame, picture);
    }
}

static void
change_frames (const Job *job)
{
  SlDocument *document = job->target.document;
  SlEasel *easel = sl_document_get_easel (document);
  gboolean adds_frames = job->target.use == SL_PICTURES_AS_FRAMES;
  SlPage *page =
      sl_project_edit_page (sl_history_begin (sl_document_get_history (document),
                                              adds_frames ? _ ("Import Frames") : _ ("Set Picture")),
                            job->target.page_id);
  GPtrArray *frames = job->clips->pdata[0];
  guint position = MIN (job->target.frame, page->frames->len - 1);

  if (!adds_frames)
    combine (job, sl_page_get_frame (page, position), frames);
  if (!adds_frames || (page->frames->len == 1 && sl_page_get_frame (page, 0)->layers->len == 0))
    g_ptr_array_remove_index (page->frames, position);
  else
    position++;
  sl_page_insert_frames (page, position, frames);
  sl_history_end (sl_document_get_history (document));

  if (sl_easel_get_page (easel) == NULL || sl_easel_get_page (easel)->id != job->target.page_id)
    return;
  sl_easel_choose_frames (easel, position, position);
  sl_easel_choose_layer (easel, sl_frame_find_layer (sl_easel_get_frame (easel), SL_LAYER_IMAGE));
}

static void
change_subject (const Job *job)
{
  SlDocument *document = job->target.document;
  SlEasel *easel = sl_document_get_easel (document);
  g_autoptr (SlFrame) model = sl_subject_dup_frame (&job->target.subject, sl_document_get_project (document));
  GPtrArray *frames = job->clips->pdata[0];

  if (model == NULL)
    return;

  if (frames->len > 1)
    sl_document_notify_user (document, _ ("Only the first frame is taken, since this is a single picture"));
  g_ptr_array_set_size (frames, 1);
  combine (job, model, frames);
  sl_subject_set_frame (&job->target.subject,
                        sl_history_begin (sl_document_get_history (document), _ ("Set Picture")),
                        sl_frame_ref (frames->pdata[0]));
  sl_history_end (sl_document_get_history (document));

  if (sl_easel_get_page (easel) != NULL && sl_easel_get_frame (easel) == frames->pdata[0])
    sl_easel_choose_layer (easel, sl_frame_find_layer (sl_easel_get_frame (easel), SL_LAYER_IMAGE));
}

static void
use_clips (GtkWidget *owner, gpointer data)
{
  Job *job = data;
  const SlProject *project = sl_document_get_project (job->target.document);
  g_autofree char *losses = sl_problem_list_join (job->warnings);
  gboolean is_cut = FALSE;

  /* The page or its display may have gone meanwhile. */
  if (sl_kit_get_display (project->kit, job->target.display) == NULL ||
      (job->target.page_id != NULL && sl_project_find_card (project, job->target.page_id) == NULL))
    return;

  for (guint i = 0; !sl_kit_has_timers (project->kit) && i < job->clips->len; i++)
    {
      GPtrArray *frames = job->clips->pdata[i];

      is_cut |= frames->len > 1;
      g_ptr_array_set_size (frames, 1);
      ((SlFrame *) frames->pdata[0])->duration_ms = 0;
    }
  if (is_cut)
    sl_document_notify_user (job->target.document,
                             _ ("The %s has no timers, so only the first frame is taken"),
                             project->kit->name);

  if (job->target.use == SL_PICTURES_AS_PAGES)
    add_pages (job);
  else if (job->target.subject.type != SL_SUBJECT_NONE)
    change_subject (job);
  else
    change_frames (job);
  if (job->warnings->len > 0)
    sl_widget_show_message (owner, _ ("Check the Pictures"), losses);
}

void
sl_picture_target_read (const SlPictureTarget *self, GtkWidget *owner, const char *const *paths,
                        const SlClipOptions *options)
{
  static const SlWorkClass reading = { N_ ("Importing"), N_ ("Could Not Import"), read_clips, use_clips,
                                       free_job };
  Job *job = g_new (Job, 1);

  *job = (Job){ *self, *options, g_strdupv ((GStrv) paths),
                g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref), sl_problem_list_new () };
  job->options.screen =
      sl_kit_get_display (sl_document_get_project (self->document)->kit, self->display)->screen;
  job->options.fits = TRUE;
  g_object_ref (self->document);
  sl_work_dialog_run (owner, &reading, job);
}

void
sl_picture_target_take_files (const SlPictureTarget *self, GtkWidget *owner, const GSList *files)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  for (; files != NULL; files = files->next)
    g_ptr_array_add (paths, g_file_peek_path (files->data) != NULL ? g_file_get_path (files->data)
                                                                   : g_file_get_uri (files->data));
  sl_sequence_sort (paths);

  if (paths->len == 1 && sl_format_recognise_file (paths->pdata[0]) == SL_FORMAT_VIDEO)
    sl_video_dialog_show (owner, self, paths->pdata[0]);
  else if (paths->len > 0)
    sl_picture_target_read (self, owner, (const char *const *) paths->pdata, &(SlClipOptions){ NULL });
}

SlPictureTarget
sl_picture_target_make (SlDocument *document, SlPictureUse use)
{
  SlEasel *easel = sl_document_get_easel (document);

  return (SlPictureTarget){ document,
                            use,
                            sl_easel_get_page (easel)->display,
                            .subject = *sl_easel_get_subject (easel),
                            .page_id = sl_easel_get_page (easel)->id,
                            .frame = sl_easel_get_frame_position (easel) };
}
