/* Users' text on its way into a project. */
#include "project/model/sl-text.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <string.h>

#define MAX_MADE_IDENTIFIER_LENGTH 32
/* Fewer spaces may well be meant. */
#define DEEP_INDENT "      "

static gboolean
is_savable (gunichar character)
{
  return (character >= ' ' || character == '\n' || character == '\t') && character != 0xFFFE &&
         character != 0xFFFF;
}

char *
sl_text_make_savable_whole (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *savable = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    if (is_savable (g_utf8_get_char (at)))
      g_string_append_unichar (savable, g_utf8_get_char (at));

  return g_string_free (savable, FALSE);
}

char *
sl_text_make_savable (const char *text)
{
  g_autofree char *whole = sl_text_make_savable_whole (text);

  return g_utf8_substring (whole, 0, MIN (g_utf8_strlen (whole, -1), SL_MAX_TEXT_LENGTH));
}

char *
sl_text_make_identifier (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *ascii = g_str_to_ascii (valid, "C");
  GString *id = g_string_new (NULL);
  gboolean after_gap = FALSE;

  for (const char *at = ascii; *at != '\0' && id->len < MAX_MADE_IDENTIFIER_LENGTH; at++)
    {
      if (g_ascii_isalnum (*at))
        {
          if (after_gap && id->len > 0)
            g_string_append_c (id, '-');
          g_string_append_c (id, g_ascii_tolower (*at));
        }
      after_gap = !g_ascii_isalnum (*at);
    }

  return g_string_free (id, FALSE);
}

gboolean
sl_text_is_identifier (const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (*at == ';' || g_unichar_isspace (g_utf8_get_char (at)) || !is_savable (g_utf8_get_char (at)))
      return FALSE;

  return *text != '\0';
}

gboolean
sl_text_looks_indented (const char *text)
{
  const char *last_break = strrchr (text, '\n');

  if (last_break == NULL)
    return FALSE;

  /* It starts on the line after its tag, or its end tag has a line to itself. */
  if (text[strspn (text, " \t")] == '\n')
    return strpbrk (strchr (text, '\n'), " \t") == strchr (text, '\n') + 1;
  if (last_break[1] != '\0' && last_break[1 + strspn (last_break + 1, " \t")] == '\0')
    return TRUE;
  return last_break[1] == '\t' || g_str_has_prefix (last_break + 1, DEEP_INDENT);
}
