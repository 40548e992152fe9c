/* Makes a project from a memory: loops become pages, jumps become links, and every address is kept. */
#pragma once

#include "project/model/sl-project.h"
#include "protocol/sl-memory.h"

/* Where a picture of the memory came from. */
typedef struct
{
  char *name;
  /* Draws it on the display's screen. */
  SlLayer layer;
} SlOrigin;

typedef struct
{
  const SlMemory *memory;
  /* The pictures that are read, and the display of the pages that nothing leads to. */
  const SlDisplay *display;
  /* From address to SlOrigin, for each picture. */
  GHashTable *origins;
  /* Takes an SlProblem for each thing that is left out. */
  GPtrArray *warnings;
  /* On failure, the address of the block at fault. */
  guint faulty_address;
} SlDecompilation;

SlProject *sl_decompile (SlDecompilation *self, GError **error);
