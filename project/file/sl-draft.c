/* A copy of unsaved work in the user's state folder. */
#include "project/file/sl-draft.h"

#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>

/* No file has it. */
#define UNKNOWN_VERSION "unknown"

struct _SlDraft
{
  /* A project file, and beside it two that hold the path of the original and its version. */
  char *path;
  char *origin_path;
  char *version_path;
  GMutex mutex;
  guint ticket;
};

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "switchloom", "drafts", NULL);
}

static SlDraft *
new_named (const char *name)
{
  SlDraft *self = g_atomic_rc_box_new0 (SlDraft);
  g_autofree char *folder = dup_folder ();

  self->path = g_build_filename (folder, name, NULL);
  self->origin_path = g_strconcat (self->path, ".origin", NULL);
  self->version_path = g_strconcat (self->path, ".version", NULL);
  g_mutex_init (&self->mutex);
  return self;
}

SlDraft *
sl_draft_new (void)
{
  g_autofree char *uuid = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (uuid, SL_FILE_SUFFIX, NULL);

  return new_named (name);
}

SlDraft *
sl_draft_ref (SlDraft *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_draft (SlDraft *self)
{
  g_free (self->path);
  g_free (self->origin_path);
  g_free (self->version_path);
  g_mutex_clear (&self->mutex);
}

void
sl_draft_unref (SlDraft *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_draft);
}

GPtrArray *
sl_draft_list (void)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_draft_unref);
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, SL_FILE_SUFFIX))
      g_ptr_array_add (drafts, new_named (name));

  return drafts;
}

char *
sl_draft_dup_origin (const SlDraft *self)
{
  g_autofree char *origin = NULL;

  return g_file_get_contents (self->origin_path, &origin, NULL, NULL) && *origin != '\0'
             ? g_steal_pointer (&origin)
             : NULL;
}

/* In microseconds, or -1. Unlike the time of modification, no copy or move can set it back. */
static gint64
query_time_of_change (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInfo) info = g_file_query_info (file, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (info == NULL)
    return -1;
  return (gint64) g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_TIME_CHANGED) * G_USEC_PER_SEC +
         g_file_info_get_attribute_uint32 (info, G_FILE_ATTRIBUTE_TIME_CHANGED_USEC);
}

char *
sl_draft_dup_origin_version (const SlDraft *self)
{
  g_autofree char *origin = sl_draft_dup_origin (self);
  char *version;
  gint64 changed_us;

  if (g_file_get_contents (self->version_path, &version, NULL, NULL))
    return version;
  if (origin == NULL)
    return g_strdup ("");

  /* The first release kept no version, so go by which of the two is newer. */
  changed_us = query_time_of_change (origin);
  if (changed_us >= 0 && changed_us < query_time_of_change (self->path))
    return sl_file_dup_version (origin);
  return g_strdup (UNKNOWN_VERSION);
}

SlProject *
sl_draft_load (const SlDraft *self, GError **error)
{
  return sl_project_load (self->path, error);
}

guint
sl_draft_get_ticket (SlDraft *self)
{
  return g_atomic_int_get (&self->ticket);
}

static gboolean
write_text (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, text != NULL ? strlen (text) : 0);

  return sl_file_replace (path, bytes, error);
}

static gboolean
write_files (const SlDraft *self, GBytes *xml, const char *origin, const char *origin_version, GError **error)
{
  g_autofree char *folder = dup_folder ();

  if (!sl_file_make_folder (folder, error))
    return FALSE;
  /* The project comes last, since it is what makes the draft known. */
  if (!write_text (self->origin_path, origin, error) ||
      !write_text (self->version_path, origin_version, error))
    return FALSE;
  return sl_file_replace (self->path, xml, error);
}

gboolean
sl_draft_write (SlDraft *self, guint ticket, const SlProject *project, const char *origin,
                const char *origin_version, GError **error)
{
  g_autoptr (GBytes) xml = sl_project_serialize (project, NULL);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  if (ticket != sl_draft_get_ticket (self))
    return TRUE;
  return write_files (self, xml, origin, origin_version, error);
}

void
sl_draft_discard (SlDraft *self)
{
  g_mutex_lock (&self->mutex);
  g_atomic_int_inc (&self->ticket);
  g_unlink (self->path);
  g_unlink (self->origin_path);
  g_unlink (self->version_path);
  g_mutex_unlock (&self->mutex);
}
