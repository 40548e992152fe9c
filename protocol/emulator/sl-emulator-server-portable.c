/* Without pseudo-terminals there is no server: making one fails, and so the rest is never called. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/emulator/sl-emulator-server.h"

#include <glib/gi18n.h>

SlEmulatorServer *
sl_emulator_server_new (SlEmulator *emulator, GError **error)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_PORT,
                       _ ("This system has no pseudo-terminals. Use the port “emulator” instead"));
  return NULL;
}

void
sl_emulator_server_free (SlEmulatorServer *self)
{
  g_return_if_reached ();
}

const char *
sl_emulator_server_get_path (const SlEmulatorServer *self)
{
  g_return_val_if_reached (NULL);
}

void
sl_emulator_server_pace (SlEmulatorServer *self, guint latency_ms)
{
  g_return_if_reached ();
}

gboolean
sl_emulator_server_run (SlEmulatorServer *self, GCancellable *cancellable, GError **error)
{
  g_return_val_if_reached (FALSE);
}
