/* The files of an export that follow from the memory alone: its bitmaps and its attribute tables. */
#pragma once

#include "protocol/kit/sl-memory.h"

/* A bitmap, or else a table. It borrows from the memory, and is made only when asked for, since all the
 * bitmaps together can take a gigabyte. */
typedef struct
{
  /* From the export's folder, with forward slashes. */
  char *name;
  const SlMemory *memory;
  const SlScreen *screen;
  GBytes *picture;
  const SlBank *bank;
} SlMemoryFile;

/* An array of SlMemoryFile. */
GArray *sl_memory_list_files (const SlMemory *memory);
GBytes *sl_memory_file_make (const SlMemoryFile *self);
