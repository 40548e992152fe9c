/* Whole files in and out, with errors that name them. */
#include "project/file/sl-file.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"
#include "protocol/sl-system.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#define MAX_LINKS 16

void
sl_file_prefix_error (GError **error, const char *path, guint line)
{
  g_autofree char *name = g_filename_display_name (path);

  if (line > 0)
    g_prefix_error (error, "%s:%u: ", name, line);
  else
    g_prefix_error (error, "%s: ", name);
}

static gboolean
fail (GError **error, const char *path, SlProjectError code, const char *cause)
{
  g_set_error_literal (error, SL_PROJECT_ERROR, code, cause);
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

static gboolean
check_size (const char *path, guint64 size, GError **error)
{
  g_autofree char *cause = NULL;

  if (size <= (guint64) SL_MAX_FILE_MIB << 20)
    return TRUE;
  cause = g_strdup_printf (_ ("The file size is over the limit of %d MiB"), SL_MAX_FILE_MIB);
  return fail (error, path, SL_PROJECT_ERROR_FILE, cause);
}

GBytes *
sl_file_read (const char *path, GError **error)
{
  GStatBuf status;
  char *contents;
  gsize size;

  if (g_stat (path, &status) != 0 || !sl_system_can_read (path))
    fail (error, path, errno == ENOENT || errno == ENOTDIR ? SL_PROJECT_ERROR_MISSING : SL_PROJECT_ERROR_FILE,
          g_strerror (errno));
  else if (!S_ISREG (status.st_mode))
    fail (error, path, SL_PROJECT_ERROR_FILE, _ ("It is not an ordinary file"));
  else if (check_size (path, status.st_size, error) && g_file_get_contents (path, &contents, &size, error))
    return g_bytes_new_take (contents, size);

  return NULL;
}

static char *
follow_links (const char *path)
{
  char *current = g_canonicalize_filename (path, NULL);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (target == NULL)
        break;
      g_free (current);
      current = g_canonicalize_filename (target, folder);
    }

  return current;
}

static gboolean
store (const char *path, GBytes *contents, GFileSetContentsFlags flags, GError **error)
{
  g_autofree char *target = follow_links (path);
  g_autoptr (GError) cause = NULL;
  gsize size;
  const char *data = g_bytes_get_data (contents, &size);
  GStatBuf status;
  gboolean exists = g_stat (target, &status) == 0;

  if (exists && !S_ISREG (status.st_mode))
    return fail (error, path, SL_PROJECT_ERROR_FILE, _ ("It is not an ordinary file"));
  /* Renaming over a file needs no permission to write it, but the user meant it to be safe. */
  if (exists && !sl_system_can_write (target))
    return fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (errno));

  if (!g_file_set_contents_full (target, data, (gssize) size, flags,
                                 exists ? (int) (status.st_mode & 0777) : 0666, &cause))
    {
      /* GLib's message names its temporary file, and ends with the system's reason. */
      const char *reason = g_strrstr (cause->message, ": ");

      return fail (error, path, SL_PROJECT_ERROR_FILE, reason != NULL ? reason + 2 : cause->message);
    }

  if (exists)
    g_chmod (target, status.st_mode & 0777);
  return TRUE;
}

gboolean
sl_file_replace (const char *path, GBytes *contents, GError **error)
{
  return check_size (path, g_bytes_get_size (contents), error) &&
         store (path, contents, G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, error);
}

gboolean
sl_file_write (const char *path, GBytes *contents, GError **error)
{
  /* Removing it first keeps a link that someone left there from leading the write elsewhere. */
  g_unlink (path);
  return store (path, contents, G_FILE_SET_CONTENTS_NONE, error);
}

gboolean
sl_file_make_folder (const char *path, GError **error)
{
  return g_mkdir_with_parents (path, 0777) == 0 ||
         fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (errno));
}

char *
sl_file_make_relative (const char *path, const char *folder)
{
  g_auto (GStrv) to = g_strsplit (path, G_DIR_SEPARATOR_S, -1);
  g_auto (GStrv) from = g_strsplit (folder, G_DIR_SEPARATOR_S, -1);
  GString *relative = g_string_new (NULL);
  guint n_shared = 0;

  while (from[n_shared] != NULL && to[n_shared] != NULL && g_str_equal (from[n_shared], to[n_shared]))
    n_shared++;

  for (guint i = n_shared; from[i] != NULL; i++)
    if (*from[i] != '\0')
      g_string_append (relative, "../");
  for (guint i = n_shared; to[i] != NULL; i++)
    g_string_append_printf (relative, "%s%s", i > n_shared ? "/" : "", to[i]);

  return g_string_free (relative, FALSE);
}
