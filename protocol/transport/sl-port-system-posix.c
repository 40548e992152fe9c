/* What libserialport leaves to the operating system, for POSIX. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/transport/sl-port-system.h"
#include "protocol/transport/sl-terminal-posix.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <libserialport.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <termios.h>

#ifdef __linux__
#include <linux/serial.h>
#include <sys/ioctl.h>
#endif

static const char *
explain (int code)
{
  switch (code)
    {
    case ENOENT:
    case ENXIO:
    case ENODEV:
      return _ ("There is no such port. Check that the controller is plugged in");
    case EACCES:
    case EPERM:
      return _ ("You may not use this port. Add yourself to the “dialout” group, then log in again");
    case EBUSY:
    case EWOULDBLOCK:
      return _ ("Another program is using this port. Close it there first");
    case ENOTTY:
      return _ ("It is not a serial port");
    case EIO:
      return _ ("The port has gone away. Check the cable");
    default:
      return g_strerror (code);
    }
}

void
sl_port_system_set_error (GError **error, int code)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR,
                       code == EBUSY || code == EWOULDBLOCK ? SL_PROTOCOL_ERROR_BUSY : SL_PROTOCOL_ERROR_PORT,
                       explain (code));
}

char *
sl_port_system_resolve (const char *path, GError **error)
{
  g_autofree char *device = realpath (path, NULL);

  struct stat status;

  if (device == NULL || stat (device, &status) < 0)
    sl_port_system_set_error (error, errno);
  else if (!S_ISCHR (status.st_mode))
    sl_port_system_set_error (error, ENOTTY);
  else
    return g_steal_pointer (&device);

  return NULL;
}

static int
get_descriptor (struct sp_port *port)
{
  int fd = -1;

  sp_get_port_handle (port, &fd);
  return fd;
}

gboolean
sl_port_system_lock (struct sp_port *port, GError **error)
{
  if (sl_terminal_lock (get_descriptor (port)))
    return TRUE;

  sl_port_system_set_error (error, errno);
  return FALSE;
}

gboolean
sl_port_system_resume_on_xon_only (struct sp_port *port, GError **error)
{
  struct termios settings;

  if (tcgetattr (get_descriptor (port), &settings) == 0)
    {
      settings.c_iflag &= ~IXANY;
      if (tcsetattr (get_descriptor (port), TCSANOW, &settings) == 0)
        return TRUE;
    }

  sl_port_system_set_error (error, errno);
  return FALSE;
}

void
sl_port_system_ask_for_low_latency (struct sp_port *port)
{
#ifdef __linux__
  struct serial_struct settings;

  if (ioctl (get_descriptor (port), TIOCGSERIAL, &settings) < 0)
    return;
  settings.flags |= ASYNC_LOW_LATENCY;
  ioctl (get_descriptor (port), TIOCSSERIAL, &settings);
#endif
}

char *
sl_port_system_find_link (const char *folder, const char *device)
{
  g_autoptr (GDir) links = g_dir_open (folder, 0, NULL);
  const char *name;

  while (links != NULL && (name = g_dir_read_name (links)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *target = realpath (path, NULL);

      if (g_strcmp0 (target, device) == 0)
        return g_steal_pointer (&path);
    }
  return NULL;
}

gboolean
sl_port_system_is_pseudo_terminal (const char *device)
{
  return g_str_has_prefix (device, "/dev/pts/") && g_ascii_isdigit (device[sizeof "/dev/pts/" - 1]);
}

static gboolean
is_serial_port (const char *entry)
{
  g_autofree char *device = g_build_filename (entry, "device", NULL);
  g_autofree char *type_path = g_build_filename (entry, "type", NULL);
  g_autofree char *type = NULL;

  /* The kernel reserves entries for UARTs that are not fitted, and gives them the type 0. */
  if (g_file_get_contents (type_path, &type, NULL, NULL) && g_str_equal (g_strstrip (type), "0"))
    return FALSE;
  return g_file_test (device, G_FILE_TEST_EXISTS);
}

GStrv
sl_port_system_list_devices (const char *folder, GError **error)
{
  g_autoptr (GStrvBuilder) devices = g_strv_builder_new ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, error);
  const char *name;

  if (entries == NULL)
    return NULL;

  while ((name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *entry = g_build_filename (folder, name, NULL);
      g_autofree char *device = g_build_filename ("/dev", name, NULL);

      if (is_serial_port (entry))
        g_strv_builder_add (devices, device);
    }

  return g_strv_builder_end (devices);
}
