/* Ports by name: listing them, and opening one. */
#include "protocol/port/sl-port.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/emulator/sl-emulator-transport.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/transport/sl-port-system.h"
#include "protocol/transport/sl-serial-transport.h"

#include <glib/gi18n.h>
#include <libserialport.h>
#include <string.h>

static void
free_info (SlPortInfo *info)
{
  g_free (info->name);
  g_free (info->description);
  g_free (info->serial_number);
  g_free (info);
}

static int
compare_infos (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(const SlPortInfo *const *) a)->name, (*(const SlPortInfo *const *) b)->name);
}

/* An adapter's strings are whatever its maker burnt into it. */
static char *
dup_valid (const char *text)
{
  return text != NULL ? g_utf8_make_valid (text, -1) : NULL;
}

static SlPortInfo *
describe (const char *device)
{
  SlPortInfo *info = g_new0 (SlPortInfo, 1);

  struct sp_port *port;

  info->name = g_strdup (device);
  if (sp_get_port_by_name (device, &port) == SP_OK)
    {
      info->description = dup_valid (sp_get_port_description (port));
      info->serial_number = dup_valid (sp_get_port_usb_serial (port));
      sp_free_port (port);
    }
  if (info->description == NULL)
    info->description = g_strdup ("");

  return info;
}

GPtrArray *
sl_port_list (GError **error)
{
  g_autoptr (GPtrArray) infos = g_ptr_array_new_with_free_func ((GDestroyNotify) free_info);
  g_auto (GStrv) devices = sl_port_system_list_devices (SL_PORT_SYSTEM_TERMINALS, error);

  if (devices == NULL)
    {
      g_prefix_error (error, _ ("The system could not list its serial ports: "));
      return NULL;
    }

  for (guint i = 0; devices[i] != NULL; i++)
    g_ptr_array_add (infos, describe (devices[i]));

  g_ptr_array_sort (infos, compare_infos);
  return g_steal_pointer (&infos);
}

gboolean
sl_port_is_emulator (const char *name)
{
  return g_str_equal (name, SL_PORT_EMULATOR) || g_str_has_prefix (name, SL_PORT_EMULATOR ":");
}

char *
sl_port_dup_lasting_name (const char *name)
{
  g_autofree char *device = sl_port_is_emulator (name) ? NULL : sl_port_system_resolve (name, NULL);
  char *link = device != NULL ? sl_port_system_find_link (SL_PORT_SYSTEM_ADAPTERS, device) : NULL;

  return link != NULL ? link : g_strdup (device != NULL ? device : name);
}

char *
sl_port_dup_present_name (const char *name)
{
  char *device =
      g_str_has_prefix (name, SL_PORT_SYSTEM_ADAPTERS) ? sl_port_system_resolve (name, NULL) : NULL;

  return device != NULL ? device : g_strdup (name);
}

GFileMonitor *
sl_port_monitor_new (void)
{
  g_autoptr (GFile) devices = g_file_new_for_path (SL_PORT_SYSTEM_DEVICES);

  return g_file_monitor_directory (devices, G_FILE_MONITOR_NONE, NULL, NULL);
}

static SlTransport *
open_emulator (const char *name, const SlKit *kit, gboolean in_real_time, GError **error)
{
  const char *colon = strchr (name, ':');

  if (colon != NULL)
    kit = sl_kit_find (colon + 1, error);
  else if (kit == NULL)
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
                         _ ("Say which kit to emulate, as in “emulator:dev-kit-8”"));

  return kit != NULL
             ? sl_emulator_transport_new (sl_emulator_new (kit, SL_EMULATOR_DRAWING_TIME), in_real_time)
             : NULL;
}

static SlTransport *
open_device (const char *name, GError **error)
{
  g_autofree char *device = sl_port_system_resolve (name, error);
  SlTransport *transport;

  if (device == NULL || !sl_port_system_check_lock_file (device, error))
    return NULL;
  if (!sl_port_system_is_pseudo_terminal (device))
    return sl_serial_transport_open (device, error);

  transport = sl_serial_transport_open (device, NULL);
  return transport != NULL ? transport : sl_port_system_open_pseudo_terminal (device, error);
}

SlTransport *
sl_port_open (const char *name, const SlKit *kit, gboolean in_real_time, GError **error)
{
  SlTransport *transport =
      sl_port_is_emulator (name) ? open_emulator (name, kit, in_real_time, error) : open_device (name, error);

  g_autofree char *device = NULL;

  if (transport != NULL)
    return transport;
  device = sl_port_system_resolve (name, NULL);
  sl_port_system_name_holder (device != NULL ? device : name, error);
  g_prefix_error (error, _ ("Could not open %s: "), name);
  return NULL;
}
