/* The error domain of the project layer. */
#include "project/sl-project-error.h"

G_DEFINE_QUARK (sl_project_error, sl_project_error)

gboolean
sl_project_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return FALSE;
}
