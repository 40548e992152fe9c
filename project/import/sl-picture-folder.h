/* Lists a folder of pictures as NKK's programs do: in alphabetical order, whatever the letter case. */
#pragma once

#include <glib.h>

/* Adds to @paths the bitmaps, or failing those the other pictures, or with @takes_all both. Adds an SlProblem
 * to @warnings for each picture that is left out. */
gboolean sl_picture_folder_list (const char *folder, gboolean takes_all, GPtrArray *paths,
                                 GPtrArray *warnings, GError **error);
