/* Finds the program that keeps a port from us. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/transport/sl-port-system.h"

#include <errno.h>
#include <glib/gi18n.h>

#define PROCESSES "/proc"
#define LOCKS "/run/lock"

static char *
dup_program (const char *pid)
{
  g_autofree char *path = g_build_filename (PROCESSES, pid, "comm", NULL);
  g_autofree char *name = NULL;

  return g_file_get_contents (path, &name, NULL, NULL) ? g_utf8_make_valid (g_strchomp (name), -1) : NULL;
}

static gboolean
has_open (const char *pid, const char *device)
{
  g_autofree char *folder = g_build_filename (PROCESSES, pid, "fd", NULL);
  g_autoptr (GDir) descriptors = g_dir_open (folder, 0, NULL);
  const char *name;

  while (descriptors != NULL && (name = g_dir_read_name (descriptors)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *target = g_file_read_link (path, NULL);

      if (g_strcmp0 (target, device) == 0)
        return TRUE;
    }
  return FALSE;
}

/* Whether @program runs, and has @device open unless that is NULL. Only root may see what a service has open.
 */
static gboolean
is_running (const char *program, const char *device)
{
  g_autoptr (GDir) processes = g_dir_open (PROCESSES, 0, NULL);
  const char *pid;

  while (processes != NULL && (pid = g_dir_read_name (processes)) != NULL)
    {
      g_autofree char *name = g_ascii_isdigit (*pid) ? dup_program (pid) : NULL;

      if (g_strcmp0 (name, program) == 0 && (device == NULL || has_open (pid, device)))
        return TRUE;
    }
  return FALSE;
}

gboolean
sl_port_system_check_lock_file (const char *device, GError **error)
{
  g_autofree char *base = g_path_get_basename (device);
  g_autofree char *path = g_strconcat (LOCKS "/LCK..", base, NULL);
  g_autofree char *pid = NULL;
  g_autofree char *program = NULL;

  if (!g_file_get_contents (path, &pid, NULL, NULL) ||
      !g_ascii_string_to_unsigned (g_strstrip (pid), 10, 1, G_MAXINT, NULL, NULL) ||
      (program = dup_program (pid)) == NULL)
    return TRUE;
  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_BUSY,
               _ ("“%s” has locked this port. Close it there first"), program);
  return FALSE;
}

void
sl_port_system_name_holder (const char *device, GError **error)
{
  gboolean is_busy = error != NULL && g_error_matches (*error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_BUSY);
  gboolean is_missing = g_str_has_prefix (device, "/dev/ttyUSB") && !g_file_test (device, G_FILE_TEST_EXISTS);
  const char *advice = NULL;
  char *message;

  /* brltty takes an adapter from the kernel, so that its port vanishes. */
  if ((is_busy || is_missing) && is_running ("brltty", is_busy ? device : NULL))
    advice = _ ("brltty may have taken the adapter for a braille display. Unless you use one, remove brltty "
                "and plug the adapter in again");
  else if (is_busy && is_running ("ModemManager", NULL))
    advice = _ ("ModemManager may be probing it as a modem. Wait half a minute, or run “sudo systemctl stop "
                "ModemManager”");
  if (advice == NULL || error == NULL)
    return;
  message = g_strdup_printf ("%s. %s", (*error)->message, advice);
  g_free ((*error)->message);
  (*error)->message = message;
}
