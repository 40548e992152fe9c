/* What libserialport leaves to the operating system. A port to another system implements this file. */
#pragma once

#include "protocol/transport/sl-transport.h"

struct sp_port;

#define SL_PORT_SYSTEM_DEVICES "/dev"
/* Links named after the maker, model and serial number of each adapter. */
#define SL_PORT_SYSTEM_ADAPTERS "/dev/serial/by-id"
#define SL_PORT_SYSTEM_TERMINALS "/sys/class/tty"

/* The serial ports among the terminals that @folder describes. sp_list_ports() opens some ports to probe
 * them, which can reset what is plugged in.
 */
GStrv sl_port_system_list_devices (const char *folder, GError **error);

/* The real name of the device that @path leads to. */
char *sl_port_system_resolve (const char *path, GError **error);

gboolean sl_port_system_lock (struct sp_port *port, GError **error);

/* libserialport lets any byte end an XOFF, so that a report would release a held transfer. */
gboolean sl_port_system_resume_on_xon_only (struct sp_port *port, GError **error);

/* An FTDI adapter otherwise holds each reply for 16 ms. Drivers that do not know the request ignore it. */
void sl_port_system_ask_for_low_latency (struct sp_port *port);
/* Fails if a terminal program has claimed @device with a lock file. */
gboolean sl_port_system_check_lock_file (const char *device, GError **error);
/* Adds to the error of opening @device the service that is likely to have caused it, and the remedy. */
void sl_port_system_name_holder (const char *device, GError **error);
/* The link in @folder that leads to @device, or NULL. */
char *sl_port_system_find_link (const char *folder, const char *device);
/* Turns the system's error code into a message with the remedy. */
void sl_port_system_set_error (GError **error, int code);

/* libserialport cannot open a pseudo-terminal. */
gboolean sl_port_system_is_pseudo_terminal (const char *device);
SlTransport *sl_port_system_open_pseudo_terminal (const char *device, GError **error);
