/* Whole files in and out, with errors that name them. */
#pragma once

#include <glib.h>

/* Refuses what is not a plain file. One that is not there gives SL_PROJECT_ERROR_MISSING. */
GBytes *sl_file_read (const char *path, GError **error);

/* Afterwards the file is the old one or the new one, whole. Its permissions and links to it are kept. What
 * would be too large to read again is refused. */
gboolean sl_file_replace (const char *path, GBytes *contents, GError **error);

/* For files that can be made again: not flushed to the disk. */
gboolean sl_file_write (const char *path, GBytes *contents, GError **error);
gboolean sl_file_make_folder (const char *path, GError **error);

/* Puts "PATH:LINE: " before the message, or "PATH: " if @line is 0. */
void sl_file_prefix_error (GError **error, const char *path, guint line);

/* The way from the absolute @folder to the absolute @path, with forward slashes. */
char *sl_file_make_relative (const char *path, const char *folder);
