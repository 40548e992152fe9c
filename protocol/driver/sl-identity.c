/* What is known of a controller, checked against a kit and put into words. */
#include "protocol/line/sl-line.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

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
