/* Ports on a system without POSIX: what libserialport can do alone. There are no links, lock files or
 * pseudo-terminals, and an open port is the opener's own. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/transport/sl-port-system.h"

#include <libserialport.h>

GStrv
sl_port_system_list_devices (const char *folder, GError **error)
{
  g_autoptr (GStrvBuilder) devices = g_strv_builder_new ();

  struct sp_port **ports;
  if (sp_list_ports (&ports) != SP_OK)
    {
      sl_port_system_set_error (error, sp_last_error_code ());
      return NULL;
    }
  for (guint i = 0; ports[i] != NULL; i++)
    g_strv_builder_add (devices, sp_get_port_name (ports[i]));
  sp_free_port_list (ports);
  return g_strv_builder_end (devices);
}

char *
sl_port_system_resolve (const char *path, GError **error)
{
  return g_strdup (path);
}

gboolean
sl_port_system_lock (struct sp_port *port, GError **error)
{
  return TRUE;
}

gboolean
sl_port_system_resume_on_xon_only (struct sp_port *port, GError **error)
{
  return TRUE;
}

void
sl_port_system_ask_for_low_latency (struct sp_port *port)
{
}

gboolean
sl_port_system_check_lock_file (const char *device, GError **error)
{
  return TRUE;
}

void
sl_port_system_name_holder (const char *device, GError **error)
{
}

char *
sl_port_system_find_link (const char *folder, const char *device)
{
  return NULL;
}

void
sl_port_system_set_error (GError **error, int code)
{
  char *message = sp_last_error_message ();

  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT, message);
  sp_free_error_message (message);
}

gboolean
sl_port_system_is_pseudo_terminal (const char *device)
{
  return FALSE;
}

SlTransport *
sl_port_system_open_pseudo_terminal (const char *device, GError **error)
{
  g_return_val_if_reached (NULL);
}
