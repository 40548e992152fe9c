/* The termios settings of a line to a controller. On failure these return FALSE and set errno. */
#pragma once

#include <glib.h>

gboolean sl_terminal_configure (int fd, guint baud_rate, gboolean honour_xoff);
gboolean sl_terminal_has_baud_rate (int fd, guint baud_rate);
gboolean sl_terminal_lock (int fd);
