/* A project's texts in another language. */
#include "project/model/sl-translation.h"

#include "project/model/sl-text.h"

#include <string.h>

#define MAX_LANGUAGE_LENGTH 35

SlTranslation *
sl_translation_new (const char *language)
{
  SlTranslation *self = g_new (SlTranslation, 1);

  g_atomic_ref_count_init (&self->ref_count);
  self->language = g_intern_string (language);
  self->strings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

static void
copy_entry (gpointer source, gpointer text, gpointer strings)
{
  g_hash_table_insert (strings, g_strdup (source), g_strdup (text));
}

SlTranslation *
sl_translation_copy (const SlTranslation *self)
{
  SlTranslation *copy = sl_translation_new (self->language);

  g_hash_table_foreach (self->strings, copy_entry, copy->strings);
  return copy;
}

SlTranslation *
sl_translation_ref (const SlTranslation *self)
{
  SlTranslation *shared = (SlTranslation *) self;

  g_atomic_ref_count_inc (&shared->ref_count);
  return shared;
}

void
sl_translation_unref (SlTranslation *self)
{
  if (!g_atomic_ref_count_dec (&self->ref_count))
    return;

  g_hash_table_unref (self->strings);
  g_free (self);
}

const char *
sl_translation_lookup (const SlTranslation *self, const char *source)
{
  return self != NULL && source != NULL ? g_hash_table_lookup (self->strings, source) : NULL;
}

void
sl_translation_set (SlTranslation *self, const char *source, const char *text)
{
  g_autofree char *savable_source = sl_text_make_savable (source);
  g_autofree char *savable = sl_text_make_savable (text != NULL ? text : "");

  if (*savable == '\0')
    g_hash_table_remove (self->strings, savable_source);
  else
    g_hash_table_insert (self->strings, g_steal_pointer (&savable_source), g_steal_pointer (&savable));
}

static int
compare_texts (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

GPtrArray *
sl_translation_list_sources (const SlTranslation *self)
{
  GPtrArray *sources = g_ptr_array_new ();
  GHashTableIter iter;
  gpointer source;

  g_hash_table_iter_init (&iter, self->strings);
  while (g_hash_table_iter_next (&iter, &source, NULL))
    g_ptr_array_add (sources, source);
  g_ptr_array_sort (sources, compare_texts);
  return sources;
}

gboolean
sl_language_is_valid (const char *language)
{
  gsize length = strspn (language, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_@");

  return g_ascii_isalpha (*language) && language[length] == '\0' && length <= MAX_LANGUAGE_LENGTH;
}

gboolean
sl_language_equal (const char *a, const char *b)
{
  g_autofree char *first = g_strdelimit (g_strdup (a), "_", '-');
  g_autofree char *second = g_strdelimit (g_strdup (b), "_", '-');

  return g_ascii_strcasecmp (first, second) == 0;
}

gboolean
sl_text_needs_translation (const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_isalpha (g_utf8_get_char (at)))
      return TRUE;
  return FALSE;
}
