/* The line to whichever controller is on a port. */
#pragma once

#include "protocol/line/sl-line.h"

/* Finds out what is on @transport. Nothing that a controller stores is changed. */
SlLine *sl_line_connect (SlTransport *transport, const SlSearch *search, GCancellable *cancellable,
                         GError **error);
/* The same for @transport of the port named @port, with the user's corrections and that port's record. */
SlLine *sl_line_open (SlTransport *transport, const char *port, const SlSearch *search,
                      GCancellable *cancellable, GError **error);
