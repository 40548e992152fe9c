/* Works out what a file of commands would leave in a controller. */
#pragma once

#include "project/sheet/sl-command-file.h"
#include "protocol/kit/sl-memory.h"

/* @kit, with the number of modules that the commands are for. */
const SlKit *sl_replay_choose_kit (const SlCommandFile *file, const SlKit *kit);
/* Adds the pictures, the setup and, if it @takes_blocks, the blocks to @builder, and an SlProblem to
 * @warnings for each kind of command that is left out. @rows_by_address takes the row of each block. On
 * failure, @row is the one at fault. */
gboolean sl_replay (const SlCommandFile *file, SlMemoryBuilder *builder, gboolean takes_blocks,
                    GHashTable *rows_by_address, GPtrArray *warnings, guint *row, GError **error);
