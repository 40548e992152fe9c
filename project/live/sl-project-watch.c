/* Builds a project file again whenever it, or a picture that it links to, is saved. */
#include "project/live/sl-project-watch.h"

#include "project/expand/sl-design.h"
#include "project/file/sl-project-file.h"
#include "project/model/sl-places.h"
#include "project/model/sl-project-texts.h"

#include <string.h>

/* Programs save in several steps, and a file is whole only after the last. */
#define SETTLE_MS 80
/* A project that cannot be read does not say which files it is waiting for. */
#define RETRY_MS 1000
#define MAX_LINKS_FOLLOWED 8

struct _SlProjectWatch
{
  GObject parent_instance;

  char *path;
  char *language;
  /* The last that had no errors, with its addresses. */
  SlProject *project;
  SlBuild *build;
  /* Why the last reading failed, or NULL. */
  char *failure;

  /* From folder to GFileMonitor, since a save by renaming replaces the file; and the set of paths in them. */
  GHashTable *monitors;
  GHashTable *watched;
  guint timeout_id;
};

enum
{
  BUILT,
  FAILED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlProjectWatch, sl_project_watch, G_TYPE_OBJECT)

static void read_project (gpointer user_data);

static void
schedule (SlProjectWatch *self, guint delay_ms)
{
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  self->timeout_id = g_timeout_add_once (delay_ms, read_project, self);
}

static void
on_file_changed (SlProjectWatch *self, GFile *file)
{
  if (g_hash_table_contains (self->watched, g_file_peek_path (file)))
    schedule (self, SETTLE_MS);
}

static void
watch_folder (SlProjectWatch *self, const char *folder)
{
  g_autoptr (GFile) file = NULL;
  GFileMonitor *monitor;

  if (g_hash_table_contains (self->monitors, folder))
    return;
  file = g_file_new_for_path (folder);
  monitor = g_file_monitor_directory (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (monitor == NULL)
    return;

  g_file_monitor_set_rate_limit (monitor, SETTLE_MS / 2);
  g_signal_connect_object (monitor, "changed", G_CALLBACK (on_file_changed), self, G_CONNECT_SWAPPED);
  g_hash_table_insert (self->monitors, g_strdup (folder), monitor);
}

/* Also what @path is a symbolic link to. */
static void
watch_file (SlProjectWatch *self, const char *path)
{
  g_autofree char *name = g_canonicalize_filename (path, NULL);

  for (guint i = 0; i <= MAX_LINKS_FOLLOWED; i++)
    {
      g_autofree char *folder = g_path_get_dirname (name);
      g_autofree char *target = g_file_read_link (name, NULL);

      g_hash_table_add (self->watched, g_steal_pointer (&name));
      watch_folder (self, folder);
      if (target == NULL)
        return;
      name = g_canonicalize_filename (target, folder);
    }
}

static void
watch_frame (const SlFrame *frame, const char *page_id, gpointer user_data)
{
  SlProjectWatch *self = user_data;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const char *path = sl_frame_get_layer (frame, i)->path;

      if (path != NULL && !g_hash_table_contains (self->watched, path))
        watch_file (self, path);
    }
}

static gboolean
has_address (const SlPage *page)
{
  return page->pinned_address != 0 || page->placed_addresses[page->display] != 0;
}

/* What the file says itself goes first. */
static void
inherit_addresses (SlProject *project, const SlProject *former)
{
  GHashTable *placements = sl_project_edit_placements (project);
  GHashTableIter iter;
  gpointer id;
  gpointer value;

  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);
      const SlPage *twin = sl_project_find_page (former, page->id);

      if (twin != NULL && twin->display == page->display && !has_address (page))
        memcpy (sl_project_edit_page (project, page->id)->placed_addresses, twin->placed_addresses,
                sizeof twin->placed_addresses);
    }

  g_hash_table_iter_init (&iter, former->placements);
  while (g_hash_table_iter_next (&iter, &id, &value))
    {
      SlPlacement placement = *(const SlPlacement *) value;

      placement.pinned_address = 0;
      if (!g_hash_table_contains (placements, id))
        sl_placements_set (placements, id, &placement);
    }
}

static void
build_project (SlProjectWatch *self, const SlProject *loaded)
{
  g_autoptr (SlProject) placed = sl_project_copy (loaded);
  g_autoptr (SlBuild) build = NULL;

  if (self->project != NULL && self->project->kit == loaded->kit)
    inherit_addresses (placed, self->project);
  build = sl_build_new_full (placed, self->language, self->build);

  g_hash_table_remove_all (self->watched);
  watch_file (self, self->path);
  sl_project_foreach_frame (loaded, watch_frame, self);

  if (!sl_build_has_errors (build))
    {
      g_clear_pointer (&self->project, sl_project_unref);
      g_clear_pointer (&self->build, sl_build_unref);
      /* A copy, since the build shares @placed and may be read on another thread. */
      self->project = sl_project_copy (placed);
      self->build = sl_build_ref (build);
      sl_project_keep_addresses (self->project, build);
    }
  g_signal_emit (self, signals[BUILT], 0, build);
}

static void
read_project (gpointer user_data)
{
  SlProjectWatch *self = user_data;
  g_autofree char *former_failure = g_steal_pointer (&self->failure);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;

  self->timeout_id = 0;
  watch_file (self, self->path);
  project = sl_project_load (self->path, &error);
  if (project != NULL)
    {
      build_project (self, project);
      return;
    }

  schedule (self, RETRY_MS);
  self->failure = g_strdup (error->message);
  if (g_strcmp0 (self->failure, former_failure) != 0)
    g_signal_emit (self, signals[FAILED], 0, error);
}

static void
sl_project_watch_finalize (GObject *object)
{
  SlProjectWatch *self = SL_PROJECT_WATCH (object);

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  g_hash_table_unref (self->monitors);
  g_hash_table_unref (self->watched);
  g_clear_pointer (&self->project, sl_project_unref);
  g_clear_pointer (&self->build, sl_build_unref);
  g_free (self->path);
  g_free (self->language);
  g_free (self->failure);
  G_OBJECT_CLASS (sl_project_watch_parent_class)->finalize (object);
}

static void
sl_project_watch_class_init (SlProjectWatchClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_project_watch_finalize;
  signals[BUILT] = g_signal_new ("built", SL_TYPE_PROJECT_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[FAILED] = g_signal_new ("failed", SL_TYPE_PROJECT_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_ERROR | G_SIGNAL_TYPE_STATIC_SCOPE);
}

static void
sl_project_watch_init (SlProjectWatch *self)
{
  self->monitors = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->watched = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

SlProjectWatch *
sl_project_watch_new (const char *path, const char *language)
{
  SlProjectWatch *self = g_object_new (SL_TYPE_PROJECT_WATCH, NULL);

  self->path = g_strdup (path);
  self->language = g_strdup (language);
  schedule (self, 0);
  return self;
}
