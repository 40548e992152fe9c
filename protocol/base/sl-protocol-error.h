/* What can go wrong between us and a controller. */
#pragma once

#include <glib.h>

#define SL_PROTOCOL_ERROR (sl_protocol_error_quark ())

typedef enum
{
  SL_PROTOCOL_ERROR_PORT,
  SL_PROTOCOL_ERROR_BUSY,
  SL_PROTOCOL_ERROR_SILENT,
  SL_PROTOCOL_ERROR_REFUSED,
  SL_PROTOCOL_ERROR_CARD,
  SL_PROTOCOL_ERROR_GARBLED,
  SL_PROTOCOL_ERROR_DIFFERENT,
  SL_PROTOCOL_ERROR_ARGUMENT,
  SL_PROTOCOL_ERROR_OTHER_KIT,
  /* The controller is set up as another kit, and setting its kit code would mend that. */
  SL_PROTOCOL_ERROR_OTHER_KIT_CODE,
  /* Only the user can tell whether this is the project's kit. */
  SL_PROTOCOL_ERROR_UNCONFIRMED_KIT,
} SlProtocolError;

GQuark sl_protocol_error_quark (void);
/* It is a fault of the kind that noise causes, so that another try may succeed. */
gboolean sl_protocol_error_may_pass (const GError *error);
