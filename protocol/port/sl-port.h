/* Ports by name: listing them, and opening one. */
#pragma once

#include "protocol/kit/sl-kit.h"
#include "protocol/transport/sl-transport.h"

#define SL_PORT_EMULATOR "emulator"

typedef struct
{
  char *name;
  char *description;
  /* NULL unless it is a USB adapter that has one. */
  char *serial_number;
} SlPortInfo;

/* SlPortInfo for each serial port, by name. No port is opened. */
GPtrArray *sl_port_list (GError **error);

gboolean sl_port_is_emulator (const char *name);
/* A name for the port that follows its adapter, whatever number that gets when it is next plugged in. */
char *sl_port_dup_lasting_name (const char *name);
/* The reverse, or a copy of @name while the adapter is unplugged. */
char *sl_port_dup_present_name (const char *name);
/* Its "changed" signal follows plugging and unplugging. NULL if the system cannot tell. */
GFileMonitor *sl_port_monitor_new (void);

/* @name is a device, a link to one, "emulator:KIT", or "emulator" for @kit, which may be NULL otherwise.
 * A built-in emulator takes no real time unless @in_real_time.
 */
SlTransport *sl_port_open (const char *name, const SlKit *kit, gboolean in_real_time, GError **error);
