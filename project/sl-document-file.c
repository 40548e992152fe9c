/* Ties a document to its file. */
#include "project/sl-document-file.h"

#include "project/file/sl-file.h"
#include "project/file/sl-path.h"
#include "project/file/sl-project-file.h"
#include "project/sl-link-watcher.h"

#include <glib/gi18n.h>

#define DRAFT_DELAY_MS 1000

struct _SlDocumentFile
{
  GObject parent_instance;

  SlDocument *document;
  SlLinkWatcher *links;
  char *path;
  char *name;
  /* The project that the file holds, or NULL if it holds none of the history's. */
  SlProject *saved;
  gboolean is_saving;

  GFileMonitor *monitor;
  /* Of the file that the work is based on. */
  char *version;
  gboolean has_changed_on_disk;

  SlDraft *draft;
  guint draft_timeout_id;
  gboolean is_drafting;
  gboolean draft_is_behind;
  gboolean draft_has_failed;
  gboolean is_closed;
};

/* What goes to a worker and comes back. */
typedef struct
{
  char *path;
  char *version;
  SlDraft *draft;
  guint ticket;
  SlProject *project;
  SlBuild *build;
} Job;

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlDocumentFile, sl_document_file, G_TYPE_OBJECT)

static void
free_job (Job *job)
{
  g_free (job->path);
  g_free (job->version);
  g_clear_pointer (&job->draft, sl_draft_unref);
  g_clear_pointer (&job->project, sl_project_unref);
  g_clear_pointer (&job->build, sl_build_unref);
  g_free (job);
}

static void
run_job (GTask *task, Job job, GTaskThreadFunc func)
{
  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), (GDestroyNotify) free_job);
  g_task_run_in_thread (task, func);
  g_object_unref (task);
}

static void
return_outcome (GTask *task, GError *error)
{
  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static char *
query_version (const char *path)
{
  return path != NULL ? sl_file_dup_version (path) : g_strdup ("");
}

static void
check_disk (SlDocumentFile *self)
{
  g_autofree char *version = query_version (self->path);
  gboolean has_changed = g_strcmp0 (version, self->version) != 0;

  if (self->is_saving || has_changed == self->has_changed_on_disk)
    return;

  self->has_changed_on_disk = has_changed;
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
adopt_file (SlDocumentFile *self, Job *job)
{
  /* A link does not change with its target. */
  g_autofree char *target = job->path != NULL ? sl_path_resolve (job->path) : NULL;
  g_autoptr (GFile) file = target != NULL ? g_file_new_for_path (target) : NULL;

  g_free (self->path);
  g_free (self->version);
  self->path = g_steal_pointer (&job->path);
  self->version = g_steal_pointer (&job->version);
  self->has_changed_on_disk = FALSE;

  g_clear_object (&self->monitor);
  self->monitor = file != NULL ? g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL) : NULL;
  if (self->monitor != NULL)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (check_disk), self, G_CONNECT_SWAPPED);
}

static void
write_draft_in_thread (GTask *task, gpointer self, gpointer task_data, GCancellable *cancellable)
{
  const Job *job = task_data;
  GError *error = NULL;

  sl_draft_write (job->draft, job->ticket, job->project, job->path, job->version, &error);
  return_outcome (task, error);
}

static void update_draft (SlDocumentFile *self);

static void
on_draft_written (GObject *object, GAsyncResult *result, gpointer user_data)
{
  SlDocumentFile *self = SL_DOCUMENT_FILE (object);
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error) && !self->draft_has_failed)
    sl_document_notify_user (self->document, _ ("Unsaved work cannot be kept for recovery: %s"),
                             error->message);

  self->draft_has_failed = error != NULL;
  self->is_drafting = FALSE;
  if (self->draft_is_behind)
    update_draft (self);
}

static void
write_draft (gpointer user_data)
{
  SlDocumentFile *self = user_data;
  Job job = { .path = g_strdup (self->path),
              .version = g_strdup (self->version),
              .draft = sl_draft_ref (self->draft),
              .ticket = sl_draft_get_ticket (self->draft),
              .project = sl_project_ref (sl_document_get_project (self->document)) };

  self->draft_timeout_id = 0;
  self->draft_is_behind = FALSE;
  self->is_drafting = TRUE;
  run_job (g_task_new (self, NULL, on_draft_written, NULL), job, write_draft_in_thread);
}

static void
update_draft (SlDocumentFile *self)
{
  self->draft_is_behind = !self->is_closed && sl_document_file_is_modified (self);

  if (!self->draft_is_behind)
    {
      g_clear_handle_id (&self->draft_timeout_id, g_source_remove);
      sl_draft_discard (self->draft);
    }
  else if (self->draft_timeout_id == 0 && !self->is_drafting)
    self->draft_timeout_id = g_timeout_add_once (DRAFT_DELAY_MS, write_draft, self);
}

static void
on_changed (SlDocumentFile *self)
{
  update_draft (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static SlDocumentFile *
new_for_build (const SlProject *project, SlBuild *build, SlDraft *draft, gboolean is_modified)
{
  SlDocumentFile *self = g_object_new (SL_TYPE_DOCUMENT_FILE, NULL);

  self->document = sl_document_new (project, build);
  self->links = sl_link_watcher_new (sl_document_get_history (self->document));
  self->version = query_version (NULL);
  self->saved = is_modified ? NULL : sl_project_ref (project);
  self->draft = draft != NULL ? sl_draft_ref (draft) : sl_draft_new ();
  g_signal_connect_object (self->document, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  update_draft (self);
  return self;
}

SlDocumentFile *
sl_document_file_new (SlProject *project, const char *name, gboolean is_precious)
{
  g_autoptr (SlBuild) build = sl_document_prepare (project);
  SlDocumentFile *self = new_for_build (project, build, NULL, is_precious);

  self->name = g_strdup (name);
  return self;
}

static void
open_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  Job *job = task_data;
  GError *error = NULL;

  job->version = job->draft != NULL ? sl_draft_dup_origin_version (job->draft) : query_version (job->path);
  job->project =
      job->draft != NULL ? sl_draft_load (job->draft, &error) : sl_project_load (job->path, &error);
  if (job->project != NULL)
    job->build = sl_document_prepare (job->project);
  return_outcome (task, error);
}

void
sl_document_file_open_async (const char *path, SlDraft *draft, GCancellable *cancellable,
                             GAsyncReadyCallback callback, gpointer user_data)
{
  GTask *task = g_task_new (NULL, cancellable, callback, user_data);

  g_task_set_return_on_cancel (task, TRUE);
  run_job (task, (Job){ .path = g_strdup (path), .draft = draft != NULL ? sl_draft_ref (draft) : NULL },
           open_in_thread);
}

SlDocumentFile *
sl_document_file_open_finish (GAsyncResult *result, GError **error)
{
  Job *job = g_task_get_task_data (G_TASK (result));
  SlDocumentFile *self;

  if (!g_task_propagate_boolean (G_TASK (result), error))
    return NULL;

  self = new_for_build (job->project, job->build, job->draft, job->draft != NULL);
  adopt_file (self, job);
  return self;
}

static void
save_in_thread (GTask *task, gpointer self, gpointer task_data, GCancellable *cancellable)
{
  Job *job = task_data;
  GError *error = NULL;

  sl_project_save (job->project, job->path, &error);
  job->version = query_version (job->path);
  return_outcome (task, error);
}

void
sl_document_file_save_async (SlDocumentFile *self, const char *path, GAsyncReadyCallback callback,
                             gpointer user_data)
{
  g_return_if_fail (!self->is_saving);

  self->is_saving = TRUE;
  sl_easel_flush (sl_document_get_easel (self->document));
  /* Further typing must not be merged into the version that is being saved. */
  sl_history_break_gesture (sl_document_get_history (self->document));
  run_job (
      g_task_new (self, NULL, callback, user_data),
      (Job){ .path = g_strdup (path), .project = sl_project_ref (sl_document_get_project (self->document)) },
      save_in_thread);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
sl_document_file_save_finish (SlDocumentFile *self, GAsyncResult *result, GError **error)
{
  Job *job = g_task_get_task_data (G_TASK (result));
  gboolean is_saved = g_task_propagate_boolean (G_TASK (result), error);

  self->is_saving = FALSE;
  if (is_saved)
    {
      g_clear_pointer (&self->saved, sl_project_unref);
      self->saved = sl_project_ref (job->project);
      adopt_file (self, job);
    }

  on_changed (self);
  return is_saved;
}

void
sl_document_file_close (SlDocumentFile *self)
{
  self->is_closed = TRUE;
  g_object_run_dispose (G_OBJECT (self->links));
  update_draft (self);
}

SlDocument *
sl_document_file_get_document (SlDocumentFile *self)
{
  return self->document;
}

const char *
sl_document_file_get_path (SlDocumentFile *self)
{
  return self->path;
}

char *
sl_document_file_dup_name (SlDocumentFile *self)
{
  if (self->path != NULL)
    return g_filename_display_basename (self->path);
  return g_strdup (self->name != NULL ? self->name : _ ("Untitled"));
}

gboolean
sl_document_file_is_modified (SlDocumentFile *self)
{
  return self->saved != sl_document_get_project (self->document);
}

gboolean
sl_document_file_is_saving (SlDocumentFile *self)
{
  return self->is_saving;
}

gboolean
sl_document_file_has_changed_on_disk (SlDocumentFile *self)
{
  check_disk (self);
  return self->has_changed_on_disk;
}

static void
sl_document_file_finalize (GObject *object)
{
  SlDocumentFile *self = SL_DOCUMENT_FILE (object);

  g_clear_handle_id (&self->draft_timeout_id, g_source_remove);
  g_clear_object (&self->monitor);
  g_clear_pointer (&self->saved, sl_project_unref);
  g_object_run_dispose (G_OBJECT (self->links));
  g_object_unref (self->links);
  g_object_unref (self->document);
  sl_draft_unref (self->draft);
  g_free (self->path);
  g_free (self->name);
  g_free (self->version);

  G_OBJECT_CLASS (sl_document_file_parent_class)->finalize (object);
}

static void
sl_document_file_class_init (SlDocumentFileClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_document_file_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_DOCUMENT_FILE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_document_file_init (SlDocumentFile *self)
{
}
