/* Paths as the system follows them.
 *
 * g_canonicalize_filename() and GFile drop "folder/.." by its text, which leads elsewhere if the folder is a
 * link. None of these needs the file to exist. */
#pragma once

#include <glib.h>

/* An absolute path without "." and "..", which keeps the links that it can. A relative @path starts at
 * @folder, or at the current folder if that is NULL. */
char *sl_path_make_absolute (const char *path, const char *folder);

/* The same with every link followed, so that all the ways to a file give one result. */
char *sl_path_resolve (const char *path);
gboolean sl_path_is_same_file (const char *a, const char *b);

/* The absolute folder that the file is in. For a link, that of its target. */
char *sl_path_dup_folder (const char *path);

/* The way from the absolute @folder to the absolute @path, with forward slashes. */
char *sl_path_make_relative (const char *path, const char *folder);

/* The absolute path of a file that the project at @project_path names as @source. @project_path may be NULL
 * if @source is absolute. */
char *sl_path_find_linked (const char *source, const char *project_path);
