/* Lists a project's texts, and writes them out for translators. */
#include "project/file/sl-file.h"
#include "project/language/sl-strings-private.h"
#include "project/model/sl-project-texts.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

typedef struct
{
  GArray *strings;
  /* From a text to its position plus one. */
  GHashTable *positions;
} Listing;

static void
add_string (const Listing *self, SlString string)
{
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (self->positions, string.source));

  if (number > 0)
    {
      g_array_index (self->strings, SlString, number - 1).needs_translation |= string.needs_translation;
      return;
    }

  g_array_append_val (self->strings, string);
  g_hash_table_insert (self->positions, (gpointer) string.source, GUINT_TO_POINTER (self->strings->len));
}

static void
add_used_text (const char *text, const char *page_id, gboolean needs_translation, gpointer data)
{
  if (*text != '\0')
    add_string (data, (SlString){ text, page_id, TRUE, needs_translation });
}

GArray *
sl_project_list_strings (const SlProject *self)
{
  g_autoptr (GHashTable) positions = g_hash_table_new (g_str_hash, g_str_equal);
  Listing listing = { g_array_new (FALSE, FALSE, sizeof (SlString)), positions };

  sl_project_foreach_text (self, add_used_text, &listing);
  for (guint i = 0; i < self->translations->len; i++)
    {
      g_autoptr (GPtrArray) sources = sl_translation_list_sources (sl_project_get_translation (self, i));

      for (guint j = 0; j < sources->len; j++)
        add_string (&listing, (SlString){ sources->pdata[j] });
    }
  return listing.strings;
}

gboolean
sl_string_is_missing (const SlString *self, const SlTranslation *translation)
{
  return self->needs_translation && sl_translation_lookup (translation, self->source) == NULL;
}

guint
sl_strings_count_missing (const GArray *strings, const SlTranslation *translation)
{
  guint count = 0;

  for (guint i = 0; i < strings->len; i++)
    count += sl_string_is_missing (&g_array_index (strings, SlString, i), translation);
  return count;
}

static gboolean
has_suffix (const char *path, const char *suffix)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  return g_str_has_suffix (lower, suffix);
}

gboolean
sl_strings_know_suffix (const char *path)
{
  return has_suffix (path, ".po") || has_suffix (path, ".pot") || has_suffix (path, ".csv");
}

static GBytes *
format_table (const SlProject *self, const GArray *strings, const char *language)
{
  g_autoptr (GPtrArray) languages = g_ptr_array_new ();

  if (language != NULL)
    g_ptr_array_add (languages, (gpointer) language);
  for (guint i = 0; language == NULL && i < self->translations->len; i++)
    g_ptr_array_add (languages, (gpointer) sl_project_get_translation (self, i)->language);
  return sl_strings_format_csv (self, strings, languages);
}

gboolean
sl_project_export_strings (const SlProject *self, const char *language, const char *path, GError **error)
{
  g_autoptr (GArray) strings = sl_project_list_strings (self);
  g_autoptr (GBytes) bytes = NULL;

  if (!sl_strings_know_suffix (path))
    sl_project_fail (error, _ ("Give it a name that ends in .po, .pot or .csv"));
  else if (has_suffix (path, ".csv"))
    bytes = format_table (self, strings, language);
  else
    bytes = sl_strings_format_po (self, strings, has_suffix (path, ".pot") ? NULL : language, error);

  if (bytes != NULL)
    return sl_file_write (path, bytes, error);
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}
