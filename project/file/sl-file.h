/* Whole files in and out, with errors that name them. */
#pragma once

#include <glib.h>

/* Refuses what is not a plain file. One that is not there gives SL_PROJECT_ERROR_MISSING. */
GBytes *sl_file_read (const char *path, GError **error);

/* Afterwards the file is the old one or the new one, whole. Links to it, its permissions and, as far as the
 * system allows, its owner and extended attributes are kept. A read-only file is refused, and so is what
 * would be too large to read again.
 *
 * A file with hard links has to be written in place. While it is, a whole copy lies beside it. */
gboolean sl_file_replace (const char *path, GBytes *contents, GError **error);

/* The same, for a file that is never read again and so may be of any size. */
gboolean sl_file_write (const char *path, GBytes *contents, GError **error);

/* For files that can be made again. It is not flushed to the disk, and takes the place of whatever has the
 * name, even of a link. */
gboolean sl_file_supplant (const char *path, GBytes *contents, GError **error);
gboolean sl_file_make_folder (const char *path, GError **error);

/* A text that changes whenever the file does, or "" if there is no such file. */
char *sl_file_dup_version (const char *path);

/* Puts "PATH:LINE: " before the message, or "PATH: " if @line is 0. */
void sl_file_prefix_error (GError **error, const char *path, guint line);
