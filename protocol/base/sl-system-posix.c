/* What GLib leaves to the operating system, for POSIX. */
#include "protocol/base/sl-system.h"

#include <unistd.h>

gboolean
sl_system_can_read (const char *path)
{
  return access (path, R_OK) == 0;
}

gboolean
sl_system_can_write (const char *path)
{
  return access (path, W_OK) == 0;
}

gboolean
sl_system_is_terminal (FILE *stream)
{
  return isatty (fileno (stream));
}
