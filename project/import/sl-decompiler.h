/* Makes a project from a memory: loops become pages, jumps become links, and every address is kept. */
#pragma once

#include "project/model/sl-project.h"
#include "protocol/kit/sl-memory.h"

typedef enum
{
  SL_DECOMPILE_DEFAULT = 0,
  /* A block that makes no sense gets a warning and is no error, since a controller cannot be mended first. */
  SL_DECOMPILE_LENIENT = 1 << 0,
  /* There are no pictures, so each frame shows its address. */
  SL_DECOMPILE_PLACEHOLDERS = 1 << 1,
} SlDecompileFlags;

typedef struct
{
  const SlMemory *memory;
  /* The display of the pages of its screen that nothing leads to. */
  const SlDisplay *display;
  /* Both by sl_origin_make_key(), and optional: SlOrigins, and the names of pages. */
  GHashTable *origins;
  GHashTable *names;
  /* Takes an SlProblem for each thing that is left out. */
  GPtrArray *warnings;
  SlDecompileFlags flags;
  /* On failure, the address of the block at fault. */
  guint faulty_address;
} SlDecompilation;

SlProject *sl_decompile (SlDecompilation *self, GError **error);
