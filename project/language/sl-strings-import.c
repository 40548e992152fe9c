/* Takes into a project what a translator has returned. */
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/language/sl-strings-private.h"
#include "project/model/sl-text.h"
#include "project/sheet/sl-sheet.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

void
sl_string_file_add (SlStringFile *self, const char *language, const char *source, const char *text)
{
  SlStringEntry entry = { g_intern_string (language), sl_text_make_savable_whole (source),
                          sl_text_make_savable_whole (text) };

  g_array_append_val (self->entries, entry);
}

void
sl_string_file_note (SlStringFile *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (self->notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

gboolean
sl_looks_like_language (const char *word)
{
  return g_regex_match_simple ("^[a-z]{2,3}([-_@][a-z0-9]{2,8}){0,2}$", word, G_REGEX_CASELESS | G_REGEX_RAW,
                               0);
}

static void
clear_entry (SlStringEntry *entry)
{
  g_free (entry->source);
  g_free (entry->text);
}

static gboolean
is_po (GBytes *bytes)
{
  g_autoptr (GBytes) utf8 = sl_bytes_are_workbook (bytes) ? NULL : sl_bytes_to_utf8_as_western (bytes, NULL);
  g_autofree char *text = utf8 != NULL ? sl_bytes_dup_text (utf8, NULL) : NULL;

  return text != NULL &&
         g_regex_match_simple ("^\\s*msgid\\s+\"", text, G_REGEX_MULTILINE | G_REGEX_NEWLINE_ANYCRLF, 0);
}

/* As in "ja.po" and "panel.pt_BR.csv"; or NULL. */
static const char *
get_language_of_name (const char *path)
{
  g_autofree char *name = g_path_get_basename (path);
  g_auto (GStrv) words = g_strsplit (name, ".", -1);
  guint n_words = g_strv_length (words);
  const char *word = n_words >= 2 ? words[n_words - 2] : "";

  /* Three letters are as likely to be a word. */
  return sl_looks_like_language (word) && !g_ascii_isalpha (word[2]) ? g_intern_string (word) : NULL;
}

static gboolean
has_language (const SlStringFile *file, const char *language)
{
  for (guint i = 0; i < file->entries->len; i++)
    {
      const char *own = g_array_index (file->entries, SlStringEntry, i).language;

      if (own == NULL || sl_language_equal (own, language))
        return TRUE;
    }
  return FALSE;
}

static gboolean
settle_languages (SlStringFile *file, const char *wanted, const char *path, GError **error)
{
  const char *unsaid = wanted != NULL ? g_intern_string (wanted) : get_language_of_name (path);

  if (file->entries->len == 0)
    return sl_project_fail (error, _ ("It holds no translation"));
  if (wanted != NULL && !has_language (file, wanted))
    return sl_project_fail (error, _ ("It holds “%s”, and not “%s”"),
                            g_array_index (file->entries, SlStringEntry, 0).language, wanted);

  for (guint i = 0; i < file->entries->len; i++)
    {
      SlStringEntry *entry = &g_array_index (file->entries, SlStringEntry, i);

      if (entry->language == NULL && unsaid == NULL)
        {
          g_set_error_literal (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_MISSING,
                               _ ("It does not say which language it is in. Choose the language, or put its "
                                  "code into the file’s heading"));
          return FALSE;
        }
      if (entry->language == NULL)
        entry->language = unsaid;
    }
  return TRUE;
}

/* Spreadsheets and editors trim texts, and may compose their accents otherwise. */
static char *
dup_loosely (const char *text)
{
  return g_strstrip (g_utf8_normalize (text, -1, G_NORMALIZE_NFC));
}

typedef struct
{
  SlStringFile *file;
  SlStringImport *result;
  SlProject *project;
  /* The project's texts as a set, and from their loose form to them. */
  GHashTable *exact;
  GHashTable *loose;
  /* From language and text to the translation that the file has given it. */
  GHashTable *given;
  guint n_unused;
  const char *first_unused;
} Merge;

static const char *
find_source (Merge *self, const char *written)
{
  g_autofree char *loose = dup_loosely (written);

  if (g_hash_table_contains (self->exact, written))
    return written;
  if (g_hash_table_contains (self->loose, loose))
    return g_hash_table_lookup (self->loose, loose);

  if (self->n_unused++ == 0)
    self->first_unused = written;
  return written;
}

static gboolean
merge_entry (Merge *self, const SlStringEntry *entry, GError **error)
{
  const char *source = find_source (self, entry->source);
  SlTranslation *translation = sl_project_edit_translation (self->project, entry->language);
  g_autofree char *key = g_strconcat (translation->language, " ", source, NULL);
  g_autofree char *text = source == entry->source ? g_strdup (entry->text) : dup_loosely (entry->text);
  const char *earlier = g_hash_table_lookup (self->given, key);

  if (self->project->translations->len > SL_MAX_LANGUAGES)
    return sl_project_fail (error, _ ("The project is over the limit of %d languages"), SL_MAX_LANGUAGES);
  if (g_utf8_strlen (entry->text, -1) > SL_MAX_TEXT_LENGTH || g_utf8_strlen (source, -1) > SL_MAX_TEXT_LENGTH)
    return sl_project_fail (error, _ ("The text is over the limit of %d characters"), SL_MAX_TEXT_LENGTH);
  if (earlier != NULL && !g_str_equal (earlier, entry->text))
    return sl_project_fail (error, _ ("“%s” has two translations into “%s”. Remove one"), source,
                            entry->language);

  g_hash_table_insert (self->given, g_steal_pointer (&key), entry->text);
  if (!g_ptr_array_find (self->result->languages, translation->language, NULL))
    g_ptr_array_add (self->result->languages, (gpointer) translation->language);
  self->result->n_changed += g_strcmp0 (sl_translation_lookup (translation, source), text) != 0;
  sl_translation_set (translation, source, text);
  return TRUE;
}

static gboolean
merge (SlProject *self, const char *wanted, SlStringFile *file, SlStringImport *result, GError **error)
{
  g_autoptr (GArray) strings = sl_project_list_strings (self);
  g_autoptr (SlProject) trial = sl_project_copy (self);
  g_autoptr (GHashTable) exact = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) loose = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) given = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Merge merging = { file, result, trial, exact, loose, given };
  GPtrArray *former = self->translations;

  for (guint i = 0; i < strings->len && g_array_index (strings, SlString, i).is_used; i++)
    {
      const char *source = g_array_index (strings, SlString, i).source;

      g_hash_table_add (exact, (gpointer) source);
      g_hash_table_insert (loose, dup_loosely (source), (gpointer) source);
    }

  for (guint i = 0; i < file->entries->len; i++)
    {
      const SlStringEntry *entry = &g_array_index (file->entries, SlStringEntry, i);

      if ((wanted == NULL || sl_language_equal (entry->language, wanted)) &&
          !merge_entry (&merging, entry, error))
        return FALSE;
    }

  if (merging.n_unused > 0)
    sl_string_file_note (
        file,
        ngettext ("%u translation is of a text that the project does not show: “%s”. It is kept.",
                  "%u translations are of texts that the project does not show, such as “%s”. They "
                  "are kept.",
                  merging.n_unused),
        merging.n_unused, merging.first_unused);

  self->translations = trial->translations;
  trial->translations = former;
  return TRUE;
}

gboolean
sl_project_import_strings (SlProject *self, const char *language, const char *path, SlStringImport *result,
                           GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (SlStringEntry));
  SlStringFile file = { entries, g_ptr_array_new_with_free_func (g_free) };

  *result = (SlStringImport){ 0, g_ptr_array_new (), file.notes };
  g_array_set_clear_func (entries, (GDestroyNotify) clear_entry);
  if (bytes == NULL)
    return FALSE;
  if (!(is_po (bytes) ? sl_string_file_read_po : sl_string_file_read_table) (&file, path, bytes, error))
    return FALSE;

  if (settle_languages (&file, language, path, error) && merge (self, language, &file, result, error))
    return TRUE;
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}

void
sl_string_import_clear (SlStringImport *self)
{
  g_clear_pointer (&self->languages, g_ptr_array_unref);
  g_clear_pointer (&self->notes, g_ptr_array_unref);
}
