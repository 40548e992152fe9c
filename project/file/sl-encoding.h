/* Text as UTF-8, whatever it was saved as, and without its byte-order mark. */
#pragma once

#include <glib.h>

/* The encoding of text that is not Unicode is guessed: Windows-1252, unless the text reads as something else,
 * such as Shift-JIS. Shares the memory of @bytes where it can. */
GBytes *sl_bytes_to_utf8 (GBytes *bytes, GError **error);
char *sl_bytes_dup_text (GBytes *bytes, GError **error);

/* Guesses nothing: unless the text is Unicode, each byte becomes its character in Windows-1252. */
GBytes *sl_bytes_to_utf8_as_western (GBytes *bytes, GError **error);

/* The name of what sl_bytes_to_utf8() takes @bytes for, to tell the user; NULL for Unicode or for no text. */
char *sl_bytes_guess_encoding (GBytes *bytes);
