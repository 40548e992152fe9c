/* Users' text on its way into a project. */
#pragma once

#include <glib.h>

/* Valid UTF-8 of bounded length, without the characters that XML cannot hold. */
char *sl_text_make_savable (const char *text);

/* As above with no bound, for outlines and notes. */
char *sl_text_make_savable_whole (const char *text);

/* Lower-case ASCII letters, digits and hyphens; may be empty. */
char *sl_text_make_identifier (const char *text);

/* An id is one word of a script: not empty, and without spaces or semicolons. */
gboolean sl_text_is_identifier (const char *text);

/* Whether it seems to hold the line ends and indentation of the XML that it was typed into. */
gboolean sl_text_looks_indented (const char *text);
