/* The error domain of the protocol layer. */
#include "protocol/base/sl-protocol-error.h"

G_DEFINE_QUARK (sl_protocol_error, sl_protocol_error)

gboolean
sl_protocol_error_may_pass (const GError *error)
{
  return error->domain == SL_PROTOCOL_ERROR && error->code >= SL_PROTOCOL_ERROR_SILENT &&
         error->code <= SL_PROTOCOL_ERROR_DIFFERENT;
}
