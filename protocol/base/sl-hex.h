/* Bytes and numbers as people type and read them. */
#pragma once

#include <glib.h>

/* Accepts "A", "000AH", "0x000a" and "$A". */
gboolean sl_hex_parse_number (const char *text, guint max, guint *number);

/* Accepts pairs of digits, with or without spaces between them; NULL for anything else. */
GBytes *sl_hex_parse_bytes (const char *text);

/* "26 52 58" */
char *sl_hex_format_bytes (GBytes *bytes);

/* Appends two upper-case digits for each byte: the manuals' "ASCII HEX". */
void sl_hex_encode (GByteArray *digits, const guint8 *data, gsize size);

/* Reads twice @size digits of either case. */
gboolean sl_hex_decode (const guint8 *digits, guint8 *data, gsize size);

/* Printable ASCII stands for itself; other bytes are \r, \n, \t, \\ or \xNN. */
char *sl_hex_escape (GBytes *bytes);
GBytes *sl_hex_unescape (const char *text);
