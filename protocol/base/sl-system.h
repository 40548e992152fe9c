/* What GLib leaves to the operating system, besides ports. */
#pragma once

#include <glib.h>
#include <stdio.h>

/* These set errno if they return FALSE. */
gboolean sl_system_can_read (const char *path);
gboolean sl_system_can_write (const char *path);

gboolean sl_system_is_terminal (FILE *stream);
