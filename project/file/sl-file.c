/* Whole files in and out, with errors that name them. */
#include "project/file/sl-file.h"

#include "project/file/sl-path.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-system.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>

#define NEW_FILE_MODE 0666
#define PERMISSIONS 0777
#define SAFELY (G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE)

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

char *
sl_file_dup_version (const char *path)
{
  g_autofree char *absolute = sl_path_make_absolute (path, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (absolute);
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (info == NULL)
    return g_strdup ("");
  /* The tag is a time, which some file systems keep only to two seconds. */
  return g_strdup_printf ("%s %" G_GOFFSET_FORMAT, g_file_info_get_etag (info), g_file_info_get_size (info));
}

static gboolean
set_contents (const char *path, GBytes *contents, GFileSetContentsFlags flags, int mode, GError **error)
{
  return g_file_set_contents_full (path, g_bytes_get_data (contents, NULL),
                                   (gssize) g_bytes_get_size (contents), flags, mode, error);
}

/* GLib's message names its temporary file, and ends with the system's reason. */
static gboolean
fail_to_write (GError **error, const char *path, const GError *cause)
{
  const char *reason = g_strrstr (cause->message, ": ");

  return fail (error, path, SL_PROJECT_ERROR_FILE, reason != NULL ? reason + 2 : cause->message);
}

/* A new file takes the place of the old, and is given what it can of the old one's attributes. */
static gboolean
swap_in (const char *path, GBytes *contents, const GStatBuf *status, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInfo) attributes =
      g_file_query_info (file, "xattr::*,xattr-sys::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (!set_contents (path, contents, SAFELY, (int) (status->st_mode & PERMISSIONS), error))
    return FALSE;

  /* One by one, since most users may change the group but not the owner. */
  g_file_set_attribute_uint32 (file, G_FILE_ATTRIBUTE_UNIX_GID, status->st_gid, G_FILE_QUERY_INFO_NONE, NULL,
                               NULL);
  g_file_set_attribute_uint32 (file, G_FILE_ATTRIBUTE_UNIX_UID, status->st_uid, G_FILE_QUERY_INFO_NONE, NULL,
                               NULL);
  g_chmod (path, status->st_mode & PERMISSIONS);
  if (attributes != NULL)
    g_file_set_attributes_from_info (file, attributes, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  return TRUE;
}

static gboolean
fail_with_errno (GError **error)
{
  g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (errno), g_strerror (errno));
  return FALSE;
}

static gboolean
flush_to_disk (const char *path, GError **error)
{
  FILE *file = g_fopen (path, "ab");
  gboolean is_flushed;

  if (file == NULL)
    return fail_with_errno (error);
  is_flushed = g_fsync (fileno (file)) == 0 || fail_with_errno (error);
  fclose (file);
  return is_flushed;
}

static gboolean
overwrite (const char *path, GBytes *contents, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileIOStream) stream = g_file_open_readwrite (file, NULL, error);
  gsize size;
  const char *data = g_bytes_get_data (contents, &size);

  if (stream == NULL)
    return FALSE;
  if (size > 0 && !g_output_stream_write_all (g_io_stream_get_output_stream (G_IO_STREAM (stream)), data,
                                              size, NULL, NULL, error))
    return FALSE;
  if (!g_seekable_truncate (G_SEEKABLE (stream), (goffset) size, NULL, error))
    return FALSE;
  return g_io_stream_close (G_IO_STREAM (stream), NULL, error) && flush_to_disk (path, error);
}

/* Renaming would part the file from its other names. The copy outlives a crash in the middle, and a failure
 * that cannot be undone. */
static gboolean
write_in_place (const char *path, GBytes *contents, const GStatBuf *status, GError **error)
{
  g_autofree char *copy = g_strconcat (path, ".saving-XXXXXX", NULL);
  g_autoptr (GBytes) old_contents = sl_file_read (path, error);
  int mode = (int) (status->st_mode & PERMISSIONS);
  gboolean is_written;
  int fd;

  if (old_contents == NULL)
    return FALSE;
  fd = g_mkstemp (copy);
  if (fd < 0)
    return fail_with_errno (error);
  g_close (fd, NULL);

  if (!set_contents (copy, contents, SAFELY, mode, error))
    {
      g_unlink (copy);
      return FALSE;
    }
  is_written = overwrite (path, contents, error);
  if (is_written || overwrite (path, old_contents, NULL))
    g_unlink (copy);
  return is_written;
}

gboolean
sl_file_write (const char *path, GBytes *contents, GError **error)
{
  g_autofree char *target = sl_path_resolve (path);
  g_autoptr (GError) cause = NULL;
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;

  if (!exists && errno != ENOENT)
    return fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (errno));
  if (exists && !S_ISREG (status.st_mode))
    return fail (error, path, SL_PROJECT_ERROR_FILE, _ ("It is not an ordinary file"));
  /* Renaming over a file needs no permission to write it, but the user meant it to be safe. */
  if (exists && !sl_system_can_write (target))
    return fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (errno));
  /* Such as "missing/../file", which the system does not take for that file. */
  if (!exists && g_file_test (target, G_FILE_TEST_EXISTS))
    return fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (ENOENT));

  if (!exists)
    set_contents (target, contents, SAFELY, NEW_FILE_MODE, &cause);
  else if (status.st_nlink > 1)
    write_in_place (target, contents, &status, &cause);
  else
    swap_in (target, contents, &status, &cause);
  return cause == NULL || fail_to_write (error, path, cause);
}

gboolean
sl_file_replace (const char *path, GBytes *contents, GError **error)
{
  return check_size (path, g_bytes_get_size (contents), error) && sl_file_write (path, contents, error);
}

gboolean
sl_file_supplant (const char *path, GBytes *contents, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (set_contents (path, contents, G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                    NEW_FILE_MODE, &cause))
    return TRUE;
  return fail_to_write (error, path, cause);
}

gboolean
sl_file_make_folder (const char *path, GError **error)
{
  return g_mkdir_with_parents (path, 0777) == 0 ||
         fail (error, path, SL_PROJECT_ERROR_FILE, g_strerror (errno));
}
