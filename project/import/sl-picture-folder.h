/* Lists a folder of pictures as NKK's programs do: in alphabetical order, whatever the letter case. */
#pragma once

#include <glib.h>

/* Adds to @paths the bitmaps, or failing those the other pictures, or with @takes_all both. Everything else
 * in the folder is named by an SlProblem in @warnings. */
gboolean sl_picture_folder_list (const char *folder, gboolean takes_all, GPtrArray *paths,
                                 GPtrArray *warnings, GError **error);
/* The same, for an import that reads @table, which may be NULL. */
gboolean sl_picture_folder_list_for_import (const char *folder, gboolean takes_all, const char *table,
                                            GPtrArray *paths, GPtrArray *warnings, GError **error);

gboolean sl_path_is_named_as_table (const char *path);
