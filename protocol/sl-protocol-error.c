/* The error domain of the protocol layer. */
#include "protocol/sl-protocol-error.h"

G_DEFINE_QUARK (sl_protocol_error, sl_protocol_error)
