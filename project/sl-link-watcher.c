/* Keeps a project's linked pictures up to date with their files. */
#include "project/sl-link-watcher.h"

#include "project/model/sl-project-texts.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* Programs save in several steps, and a file is whole only after the last. */
#define SETTLE_MS 200

struct _SlLinkWatcher
{
  GObject parent_instance;

  SlHistory *history;
  /* From folder to GFileMonitor. */
  GHashTable *monitors;
  /* Sets of paths. */
  GHashTable *linked;
  GHashTable *touched;
  gboolean project_has_changed;
  guint timeout_id;
  gboolean is_reading;
};

G_DEFINE_FINAL_TYPE (SlLinkWatcher, sl_link_watcher, G_TYPE_OBJECT)

static GHashTable *
new_path_set (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

static void on_timeout (gpointer user_data);

static void
schedule (SlLinkWatcher *self)
{
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  if (!self->is_reading)
    self->timeout_id = g_timeout_add_once (SETTLE_MS, on_timeout, self);
}

static void
on_file_changed (SlLinkWatcher *self, GFile *file)
{
  if (self->history == NULL || !g_hash_table_contains (self->linked, g_file_peek_path (file)))
    return;

  g_hash_table_add (self->touched, g_file_get_path (file));
  schedule (self);
}

static void
watch_path (SlLinkWatcher *self, const char *path)
{
  g_autofree char *folder = NULL;
  g_autoptr (GFile) file = NULL;
  GFileMonitor *monitor;

  if (g_hash_table_contains (self->linked, path))
    return;

  g_hash_table_add (self->linked, g_strdup (path));
  folder = g_path_get_dirname (path);
  file = g_file_new_for_path (folder);
  monitor = g_hash_table_contains (self->monitors, folder)
                ? NULL
                : g_file_monitor_directory (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (monitor == NULL)
    return;

  g_signal_connect_object (monitor, "changed", G_CALLBACK (on_file_changed), self, G_CONNECT_SWAPPED);
  g_hash_table_insert (self->monitors, g_steal_pointer (&folder), monitor);
}

static void
watch_frame (const SlFrame *frame, const char *page_id, gpointer self)
{
  for (guint i = 0; i < frame->layers->len; i++)
    if (sl_frame_get_layer (frame, i)->path != NULL)
      watch_path (self, sl_frame_get_layer (frame, i)->path);
}

static void
read_in_thread (GTask *task, gpointer self, gpointer paths, GCancellable *cancellable)
{
  GHashTable *images =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) sl_image_unref);
  GHashTableIter iter;
  gpointer path;

  g_hash_table_iter_init (&iter, paths);
  while (g_hash_table_iter_next (&iter, &path, NULL))
    {
      SlImage *image = sl_image_new_from_file (path, NULL);

      if (image == NULL)
        continue;
      /* Naming a large picture is slow, so it is done here. */
      sl_image_get_key (image);
      g_hash_table_insert (images, g_strdup (path), image);
    }
  g_task_return_pointer (task, images, (GDestroyNotify) g_hash_table_unref);
}

typedef struct
{
  GHashTable *paths;
  GHashTable *images;
  gboolean has_changed;
} Update;

static gboolean
is_outdated (const SlLayer *layer, const Update *update)
{
  SlImage *image;

  if (layer->path == NULL || !g_hash_table_contains (update->paths, layer->path))
    return FALSE;

  image = g_hash_table_lookup (update->images, layer->path);
  if (image == NULL)
    return !layer->file_is_missing;
  return layer->file_is_missing || !g_str_equal (sl_image_get_key (image), sl_image_get_key (layer->image));
}

static void
update_layer (SlLayer *layer, SlImage *image)
{
  layer->file_is_missing = image == NULL;
  if (image == NULL)
    return;

  sl_image_unref (layer->image);
  layer->image = sl_image_ref (image);
}

static SlFrame *
update_frame (const SlFrame *frame, gpointer user_data)
{
  Update *update = user_data;
  SlFrame *updated = NULL;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (!is_outdated (layer, update))
        continue;

      if (updated == NULL)
        updated = sl_frame_copy (frame);
      update_layer (sl_frame_get_layer (updated, i), g_hash_table_lookup (update->images, layer->path));
      update->has_changed = TRUE;
    }
  return updated;
}

static void
on_read (GObject *object, GAsyncResult *result, gpointer user_data)
{
  SlLinkWatcher *self = SL_LINK_WATCHER (object);
  g_autoptr (GHashTable) images = g_task_propagate_pointer (G_TASK (result), NULL);
  Update update = { .paths = g_task_get_task_data (G_TASK (result)), .images = images };

  self->is_reading = FALSE;
  if (self->history == NULL)
    return;

  sl_project_map_frames (sl_history_begin (self->history, _ ("Update Linked Pictures")), update_frame,
                         &update);
  if (update.has_changed)
    sl_history_end (self->history);
  else
    sl_history_abort (self->history);
  schedule (self);
}

static void
on_timeout (gpointer user_data)
{
  SlLinkWatcher *self = user_data;
  g_autoptr (GTask) task = NULL;

  self->timeout_id = 0;
  if (self->project_has_changed)
    sl_project_foreach_frame (sl_history_get_project (self->history), watch_frame, self);
  self->project_has_changed = FALSE;
  if (g_hash_table_size (self->touched) == 0)
    return;

  task = g_task_new (self, NULL, on_read, NULL);
  g_task_set_task_data (task, self->touched, (GDestroyNotify) g_hash_table_unref);
  self->touched = new_path_set ();
  self->is_reading = TRUE;
  g_task_run_in_thread (task, read_in_thread);
}

static void
on_project_changed (SlLinkWatcher *self)
{
  self->project_has_changed = TRUE;
  schedule (self);
}

static void
sl_link_watcher_dispose (GObject *object)
{
  SlLinkWatcher *self = SL_LINK_WATCHER (object);

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  g_clear_object (&self->history);
  g_hash_table_remove_all (self->monitors);

  G_OBJECT_CLASS (sl_link_watcher_parent_class)->dispose (object);
}

static void
sl_link_watcher_finalize (GObject *object)
{
  SlLinkWatcher *self = SL_LINK_WATCHER (object);

  g_hash_table_unref (self->monitors);
  g_hash_table_unref (self->linked);
  g_hash_table_unref (self->touched);

  G_OBJECT_CLASS (sl_link_watcher_parent_class)->finalize (object);
}

static void
sl_link_watcher_class_init (SlLinkWatcherClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sl_link_watcher_dispose;
  G_OBJECT_CLASS (klass)->finalize = sl_link_watcher_finalize;
}

static void
sl_link_watcher_init (SlLinkWatcher *self)
{
  self->monitors = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->linked = new_path_set ();
  self->touched = new_path_set ();
}

SlLinkWatcher *
sl_link_watcher_new (SlHistory *history)
{
  SlLinkWatcher *self = g_object_new (SL_TYPE_LINK_WATCHER, NULL);

  self->history = g_object_ref (history);
  g_signal_connect_object (history, "changed", G_CALLBACK (on_project_changed), self, G_CONNECT_SWAPPED);
  sl_project_foreach_frame (sl_history_get_project (history), watch_frame, self);
  return self;
}
