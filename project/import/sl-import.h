/* Makes a project from what users of NKK's programs have: a folder of bitmaps and an attribute table. */
#pragma once

#include "project/import/sl-clip.h"
#include "project/model/sl-project.h"

typedef struct
{
  const SlKit *kit;
  const SlDisplay *display;
  guint first_address;
  /* Folders and picture files, in the order of their addresses, or an exported folder, or a table; ends in
   * NULL. */
  const char *const *paths;
  /* An attribute table or a file of commands; NULL for pictures alone. */
  const char *table_path;
  /* All the files make one page, in the order of their numbers. */
  gboolean is_sequence;
  /* Its screen is not read. */
  SlClipOptions clip;
} SlImport;

/* Adds an SlProblem to @warnings for each thing that is left out. The pages are laid out. */
SlProject *sl_import (const SlImport *self, GPtrArray *warnings, const SlWork *work, GError **error);

/* The name of a picture's file, without its folder and suffix. */
char *sl_import_name_picture (const char *path);
/* The same, without the number at its end. */
char *sl_import_name_sequence (const char *first_path);
