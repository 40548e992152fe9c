/* What is known of a controller, checked against a kit and put into words. */
#include "protocol/driver/sl-identity.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/driver/sl-driver.h"
#include "protocol/transport/sl-transport.h"

#include <glib/gi18n.h>

/* From the end of a command to its 79, through a USB adapter. */
#define ROUND_TRIP_US (3 * G_TIME_SPAN_MILLISECOND)
/* Well above an FTDI adapter's usual 16 ms, and what a busy computer adds. */
#define HIGH_LATENCY_US (80 * G_TIME_SPAN_MILLISECOND)

gboolean
sl_identity_check_family (const SlIdentity *self, const SlKit *kit, GError **error)
{
  if (self->kit->family == kit->family)
    return TRUE;
  g_set_error (
      error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT,
      _ ("The controller is of type %s, but the project is for the %s, whose controller is of type %s"),
      self->name, kit->name, kit->family->name);
  return FALSE;
}

gboolean
sl_identity_check_memory (const SlIdentity *self, const SlMemory *memory, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  const SlDriver *driver = kit->family->driver;

  if (!sl_identity_check_family (self, kit, error))
    return FALSE;
  if (driver->check_kit == NULL)
    return TRUE;
  return driver->check_kit (self, memory, error);
}

gint64
sl_kit_estimate_command_us (const SlKit *kit, const SlCommand *command, const SlIdentity *identity)
{
  gint64 wire_us =
      sl_wire_time_us (sl_command_get_wire_size (command, kit->n_displays),
                       identity != NULL ? identity->contact.baud_rate : kit->family->baud_rates[0]);
  gint64 reply_us = (gint64) (command->reply.size * sl_command_part_get_expansion (&command->reply)) *
                    kit->family->reply_byte_us;

  if (command->flags & SL_COMMAND_ERASES)
    return (identity != NULL ? identity->erase_ms : kit->family->erase_ms) * G_TIME_SPAN_MILLISECOND;
  if (command->flags & SL_COMMAND_RESTARTS)
    return kit->family->restart_ms * G_TIME_SPAN_MILLISECOND;
  return MAX (wire_us, reply_us) + (identity != NULL ? identity->round_trip_us : ROUND_TRIP_US);
}

char *
sl_identity_summarise (const SlIdentity *self)
{
  g_autofree char *basics =
      g_strdup_printf (_ ("%s, firmware %s, %u baud"), self->name, self->firmware, self->contact.baud_rate);

  if (!self->kit_is_known)
    return g_steal_pointer (&basics);
  if (self->kit->is_modular)
    return g_strdup_printf (ngettext ("%s, %u module", "%s, %u modules", self->kit->n_displays), basics,
                            self->kit->n_displays);
  return g_strdup_printf (_ ("%s, set up as %s"), basics, self->kit->id);
}

char *
sl_identity_advise (const SlIdentity *self)
{
  if (self->round_trip_us < HIGH_LATENCY_US)
    return NULL;
  return g_strdup_printf (
      _ ("Each reply is about %u ms late, which slows every command. If the adapter is an FTDI, "
         "set its latency timer to 1 ms: on Linux in "
         "/sys/bus/usb-serial/devices/ttyUSB…/latency_timer, on Windows under the port’s "
         "advanced settings in Device Manager."),
      (guint) ((self->round_trip_us + G_TIME_SPAN_MILLISECOND / 2) / G_TIME_SPAN_MILLISECOND));
}

char *
sl_identity_describe (const SlIdentity *self)
{
  g_autofree char *summary = sl_identity_summarise (self);
  g_autofree char *advice = sl_identity_advise (self);

  return g_strjoin (". ", summary, advice, NULL);
}
