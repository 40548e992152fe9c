/* What GLib leaves to the operating system, as near as GLib itself comes. */
#include "protocol/base/sl-system.h"

#include <glib/gstdio.h>

/* The modes of g_access(), which are the same on Windows but have no names there. */
enum
{
  MODE_WRITE = 2,
  MODE_READ = 4,
};

gboolean
sl_system_can_read (const char *path)
{
  return g_access (path, MODE_READ) == 0;
}

gboolean
sl_system_can_write (const char *path)
{
  return g_access (path, MODE_WRITE) == 0;
}

gboolean
sl_system_is_terminal (FILE *stream)
{
  return g_log_writer_supports_color (fileno (stream));
}
