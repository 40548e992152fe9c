/* A serial port, through libserialport. */
#include "protocol/transport/sl-serial-transport.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/transport/sl-port-system.h"

#include <glib/gi18n.h>
#include <libserialport.h>

struct _SlSerialTransport
{
  SlTransport parent_instance;

  struct sp_port *port;
  gboolean is_open;
  gboolean is_ours;
};

G_DEFINE_FINAL_TYPE (SlSerialTransport, sl_serial_transport, SL_TYPE_TRANSPORT)

static gboolean
check (enum sp_return result, GError **error)
{
  if (result >= SP_OK)
    return TRUE;

  if (result == SP_ERR_FAIL)
    sl_port_system_set_error (error, sp_last_error_code ());
  else
    g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT,
                         _ ("It is not a serial port, or not one that takes these settings"));
  return FALSE;
}

static gboolean
sl_serial_transport_configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff, GError **error)
{
  SlSerialTransport *self = SL_SERIAL_TRANSPORT (transport);

  struct sp_port_config *config;
  gboolean configured;

  if (!check (sp_new_config (&config), error))
    return FALSE;

  sp_set_config_baudrate (config, (int) baud_rate);
  sp_set_config_bits (config, 8);
  sp_set_config_parity (config, SP_PARITY_NONE);
  sp_set_config_stopbits (config, 1);
  sp_set_config_rts (config, SP_RTS_ON);
  sp_set_config_cts (config, SP_CTS_IGNORE);
  sp_set_config_xon_xoff (config, honour_xoff ? SP_XONXOFF_OUT : SP_XONXOFF_DISABLED);
  configured = check (sp_set_config (self->port, config), error);
  sp_free_config (config);

  return configured && (!honour_xoff || sl_port_system_resume_on_xon_only (self->port, error));
}

static gssize
sl_serial_transport_write_some (SlTransport *transport, const guint8 *bytes, gsize size, guint timeout_ms,
                                GError **error)
{
  enum sp_return result = sp_blocking_write (SL_SERIAL_TRANSPORT (transport)->port, bytes, size, timeout_ms);

  return check (result, error) ? result : -1;
}

static gssize
sl_serial_transport_read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms,
                               GError **error)
{
  SlSerialTransport *self = SL_SERIAL_TRANSPORT (transport);

  enum sp_return result = sp_blocking_read_next (self->port, bytes, size, timeout_ms);

  /* An unplugged port reads as a silent one; only a question about it fails. */
  if (result == 0 && !check (sp_input_waiting (self->port), error))
    return -1;
  return check (result, error) ? result : -1;
}

static void
sl_serial_transport_drop_output (SlTransport *transport)
{
  SlSerialTransport *self = SL_SERIAL_TRANSPORT (transport);

  if (sp_output_waiting (self->port) > 0)
    sp_flush (self->port, SP_BUF_OUTPUT);
}

static void
sl_serial_transport_finalize (GObject *object)
{
  SlSerialTransport *self = SL_SERIAL_TRANSPORT (object);

  /* Closing would otherwise wait for bytes that a stalled controller never takes. */
  if (self->is_ours)
    sl_serial_transport_drop_output (SL_TRANSPORT (self));
  if (self->is_open)
    sp_close (self->port);
  g_clear_pointer (&self->port, sp_free_port);

  G_OBJECT_CLASS (sl_serial_transport_parent_class)->finalize (object);
}

static void
sl_serial_transport_class_init (SlSerialTransportClass *klass)
{
  SlTransportClass *transport_class = SL_TRANSPORT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_serial_transport_finalize;
  transport_class->configure = sl_serial_transport_configure;
  transport_class->write_some = sl_serial_transport_write_some;
  transport_class->drop_output = sl_serial_transport_drop_output;
  transport_class->read_some = sl_serial_transport_read_some;
}

static void
sl_serial_transport_init (SlSerialTransport *self)
{
}

SlTransport *
sl_serial_transport_open (const char *device, GError **error)
{
  g_autoptr (SlSerialTransport) self = g_object_new (SL_TYPE_SERIAL_TRANSPORT, NULL);

  if (!check (sp_get_port_by_name (device, &self->port), error))
    return NULL;

  self->is_open = check (sp_open (self->port, SP_MODE_READ_WRITE), error);
  self->is_ours = self->is_open && sl_port_system_lock (self->port, error);
  if (!self->is_ours || !check (sp_flush (self->port, SP_BUF_INPUT), error))
    return NULL;
  sl_port_system_ask_for_low_latency (self->port);
  return SL_TRANSPORT (g_steal_pointer (&self));
}
