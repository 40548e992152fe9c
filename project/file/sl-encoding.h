/* Text as UTF-8, from UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
#pragma once

#include <glib.h>

/* Shares the memory of @bytes where it can. */
GBytes *sl_bytes_to_utf8 (GBytes *bytes, GError **error);
char *sl_bytes_dup_text (GBytes *bytes, GError **error);
