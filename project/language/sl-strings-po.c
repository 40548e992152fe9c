/* Texts and their translations as a PO file. */
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/language/sl-po-library.h"
#include "project/language/sl-strings-private.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define CHARSET_PATTERN "(Content-Type:[^\"\\n]*charset=)([-\\w]+)"

static void
add_message (po_message_iterator_t end, const char *source, const char *text, const char *page_id)
{
  po_message_t message = po_message_create ();

  po_message_set_msgid (message, source);
  po_message_set_msgstr (message, text != NULL ? text : "");
  if (page_id != NULL)
    po_message_set_extracted_comments (message, page_id);
  po_message_insert (end, message);
}

GBytes *
sl_strings_format_po (const SlProject *project, const GArray *strings, const char *language, GError **error)
{
  const SlTranslation *translation = sl_project_find_translation (project, language);
  g_auto (po_file_t) file = po_file_create ();
  po_message_iterator_t end = po_message_iterator (file, NULL);
  g_autofree char *header = g_strdup_printf ("Language: %s\nMIME-Version: 1.0\n"
                                             "Content-Type: text/plain; charset=UTF-8\n"
                                             "Content-Transfer-Encoding: 8bit\n",
                                             language != NULL ? language : "");

  add_message (end, "", header, NULL);
  for (guint i = 0; i < strings->len && g_array_index (strings, SlString, i).is_used; i++)
    {
      const SlString *string = &g_array_index (strings, SlString, i);

      add_message (end, string->source, sl_translation_lookup (translation, string->source), string->page_id);
    }
  po_message_iterator_free (end);
  return sl_po_format (file, error);
}

/* NULL if the file is UTF-8, or is not in an encoding that it names. */
static char *
convert_as_declared (const GRegex *charset, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *name = NULL;
  gboolean is_shift_jis;

  if (g_utf8_validate_len (data, size, NULL) ||
      !g_regex_match_full (charset, data, (gssize) size, 0, 0, &match, NULL))
    return NULL;

  name = g_match_info_fetch (match, 2);
  /* In the standard's own table a backslash is a yen sign, which would undo every escape. */
  is_shift_jis = g_regex_match_simple ("^(shift.?jis|sjis)$", name, G_REGEX_CASELESS | G_REGEX_RAW, 0);
  return g_convert (data, (gssize) size, "UTF-8", is_shift_jis ? "CP932" : name, NULL, NULL, NULL);
}

/* Editors save in another encoding and leave the heading as it was, so it counts only if the text is not
 * Unicode.
 */
static char *
dup_as_utf8 (SlStringFile *self, GBytes *bytes, GError **error)
{
  g_autoptr (GRegex) charset = g_regex_new (CHARSET_PATTERN, G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autofree char *guess = sl_bytes_guess_encoding (bytes);
  g_autofree char *text = convert_as_declared (charset, bytes);

  if (text == NULL && guess != NULL)
    sl_string_file_note (self, _ ("The file is not Unicode, and was read as %s. Check the texts."), guess);
  if (text == NULL)
    text = sl_bytes_dup_text (bytes, error);
  return text != NULL ? g_regex_replace (charset, text, -1, 0, "\\1UTF-8", 0, error) : NULL;
}

static const char *
get_language (po_file_t file)
{
  const char *header = po_file_domain_header (file, NULL);
  char *field = header != NULL ? po_header_field (header, "Language") : NULL;
  const char *language =
      field != NULL && sl_language_is_valid (g_strstrip (field)) ? g_intern_string (field) : NULL;

  free (field);
  return language;
}

static void
read_message (SlStringFile *self, po_message_t message, const char *language)
{
  const char *source = po_message_msgid (message);
  g_autofree char *shown = g_utf8_make_valid (source, -1);

  if (*source == '\0' || *po_message_msgstr (message) == '\0' || po_message_is_obsolete (message))
    return;

  if (po_message_is_fuzzy (message))
    sl_string_file_note (self, _ ("The translation of “%s” is left out, since it is marked as needing work."),
                         shown);
  else if (po_message_msgid_plural (message) != NULL)
    sl_string_file_note (self, _ ("The translation of “%s” is left out, since it has plural forms."), shown);
  else
    sl_string_file_add (self, language, source, po_message_msgstr (message));
}

gboolean
sl_string_file_read_po (SlStringFile *self, const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *text = dup_as_utf8 (self, bytes, error);
  guint line = 0;
  g_auto (po_file_t) file = text != NULL ? sl_po_parse (text, &line, error) : NULL;
  const char *language;

  if (file == NULL)
    {
      sl_file_prefix_error (error, path, line);
      return FALSE;
    }

  language = get_language (file);
  for (const char *const *domain = po_file_domains (file); *domain != NULL; domain++)
    {
      po_message_iterator_t iterator = po_message_iterator (file, *domain);

      for (po_message_t message; (message = po_next_message (iterator)) != NULL;)
        read_message (self, message, language);
      po_message_iterator_free (iterator);
    }
  return TRUE;
}
