/* A serial port, through libserialport. */
#pragma once

#include "protocol/transport/sl-transport.h"

#define SL_TYPE_SERIAL_TRANSPORT (sl_serial_transport_get_type ())

G_DECLARE_FINAL_TYPE (SlSerialTransport, sl_serial_transport, SL, SERIAL_TRANSPORT, SlTransport)

/* libserialport follows no symbolic links, so @device must be the real name. */
SlTransport *sl_serial_transport_open (const char *device, GError **error);
