/* Reads an attribute table as people copy it from the manuals: a heading row, then a block a row. */
#pragma once

#include "protocol/kit/sl-memory.h"

/* The code of the warning about a table without blocks. */
#define SL_ATTRIBUTE_TABLE_IS_EMPTY "empty-table"

/* Adds the blocks to @builder, and an SlProblem to @warnings for each column that is ignored.
 * @rows_by_address takes the row number of each block. A file without a heading row gives
 * SL_PROJECT_ERROR_OTHER_FORM. */
gboolean sl_attribute_table_read (const char *path, const SlBank *bank, SlMemoryBuilder *builder,
                                  GHashTable *rows_by_address, GPtrArray *warnings, GError **error);
