/* What can be wrong with a project, or with a file on its way into one. */
#pragma once

#include <glib.h>

#define SL_PROJECT_ERROR (sl_project_error_quark ())

typedef enum
{
  SL_PROJECT_ERROR_INVALID,
  SL_PROJECT_ERROR_NEWER,
  SL_PROJECT_ERROR_FILE,
  SL_PROJECT_ERROR_MISSING,
  /* The file is not of the kind that this reader takes, and may suit another. */
  SL_PROJECT_ERROR_OTHER_FORM,
} SlProjectError;

GQuark sl_project_error_quark (void);

/* Sets an SL_PROJECT_ERROR_INVALID and returns FALSE. */
gboolean sl_project_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
