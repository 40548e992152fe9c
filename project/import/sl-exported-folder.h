/* Reads back a folder that an export wrote. */
#pragma once

#include "protocol/base/sl-work.h"
#include "protocol/kit/sl-memory.h"

gboolean sl_exported_folder_is_one (const char *folder);
/* The path of its command sheet, or NULL. */
char *sl_exported_folder_find_sheet (const char *folder);
/* Its attribute tables may have been edited since, and so they count for more than its command sheet. */
gboolean sl_exported_folder_has_tables (const char *folder, const SlKit *kit);
/* The pictures are not linked, since the next export replaces them. */
gboolean sl_exported_folder_read_pictures (const char *folder, SlMemoryBuilder *builder, GPtrArray *warnings,
                                           const SlWork *work, GError **error);
gboolean sl_exported_folder_read_tables (const char *folder, SlMemoryBuilder *builder, GPtrArray *warnings,
                                         GError **error);
/* The names of the pages by sl_origin_make_key(), as far as it has them. */
GHashTable *sl_exported_folder_read_names (const char *folder, const SlKit *kit);
