/* Reads a file of commands: one of NKK's command sheets, or lines of hex pairs. */
#pragma once

#include "protocol/command/sl-request.h"
#include "protocol/kit/sl-kit.h"

#define SL_COMMAND_SHEET_TITLE "RAW DATA"
#define SL_COMMAND_SHEET_MODE "CHARACTER"

typedef struct
{
  GPtrArray *requests;
  /* For each, the number of its row or line. */
  GArray *rows;
  /* An SlProblem for each thing that the user should hear of, such as a sheet that was not read. */
  GPtrArray *warnings;
} SlCommandFile;

/* A row that is not made of commands of the kit's family is an error, unless it @takes_any_bytes. A file that
 * is in neither form gives SL_PROJECT_ERROR_OTHER_FORM. */
SlCommandFile *sl_command_file_read (const char *path, const SlKit *kit, gboolean takes_any_bytes,
                                     GError **error);
void sl_command_file_free (SlCommandFile *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlCommandFile, sl_command_file_free)
