/* The container of Microsoft Office's binary files, as [MS-CFB] describes it. */
#pragma once

#include <glib.h>

/* The stream at the top of the container whose @name is this, in any case. NULL if there is none, or if the
 * container is damaged. */
GBytes *sl_compound_file_read_stream (GBytes *file, const char *name);
