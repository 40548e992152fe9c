/* A copy of unsaved work in the user's state folder. */
#include "project/file/sl-draft.h"

#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"

#include <glib/gstdio.h>
#include <string.h>

struct _SlDraft
{
  /* A project file, and beside it one that holds the path of the original. */
  char *path;
  char *origin_path;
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

gboolean
sl_draft_write (SlDraft *self, guint ticket, const SlProject *project, const char *origin, GError **error)
{
  g_autoptr (GBytes) xml = sl_project_serialize (project, NULL);
  g_autoptr (GBytes) origin_bytes = g_bytes_new (origin, origin != NULL ? strlen (origin) : 0);
  g_autofree char *folder = dup_folder ();
  gboolean written;

  g_mutex_lock (&self->mutex);
  written =
      ticket != sl_draft_get_ticket (self) ||
      (sl_file_make_folder (folder, error) && sl_file_replace (self->origin_path, origin_bytes, error) &&
       sl_file_replace (self->path, xml, error));
  g_mutex_unlock (&self->mutex);
  return written;
}

void
sl_draft_discard (SlDraft *self)
{
  g_mutex_lock (&self->mutex);
  g_atomic_int_inc (&self->ticket);
  g_unlink (self->path);
  g_unlink (self->origin_path);
  g_mutex_unlock (&self->mutex);
}
