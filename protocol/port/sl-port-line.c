/* The line to whichever controller is on a port. */
#include "protocol/port/sl-port-line.h"

#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port.h"

#include <glib/gi18n.h>

SlLine *
sl_line_connect (SlTransport *transport, const SlSearch *search, GCancellable *cancellable, GError **error)
{
  return sl_line_new (transport, sl_families, search, cancellable, error);
}

SlLine *
sl_line_open (SlTransport *transport, const char *port, const SlSearch *search, GCancellable *cancellable,
              GError **error)
{
  g_autoptr (SlLine) self = sl_line_connect (transport, search, cancellable, error);
  const SlIdentity *identity;
  g_autofree char *place = NULL;
  g_autofree char *name = NULL;

  if (self == NULL)
    {
      g_prefix_error (error, _ ("No controller on %s: "), port);
      return NULL;
    }
  if (sl_port_is_emulator (port))
    return g_steal_pointer (&self);
  identity = sl_line_get_identity (self);
  place = sl_port_dup_lasting_name (port);
  name = identity->contact.is_multi_drop ? g_strdup_printf ("%s %02X", place, identity->contact.unit_id)
                                         : g_strdup (place);
  sl_line_keep_record (self, name);
  return sl_quirks_load (sl_line_get_quirks (self), identity->kit->family, error) ? g_steal_pointer (&self)
                                                                                  : NULL;
}
