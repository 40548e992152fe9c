/* A project's texts in another language. It is changed only through sl_project_edit_translation(). */
#pragma once

#include <glib.h>

typedef struct
{
  gatomicrefcount ref_count;
  /* Interned, such as "ja" or "pt-BR". */
  const char *language;
  /* From the text as the user wrote it to the translated one, which is never empty. */
  GHashTable *strings;
} SlTranslation;

SlTranslation *sl_translation_new (const char *language);
SlTranslation *sl_translation_copy (const SlTranslation *self);
SlTranslation *sl_translation_ref (const SlTranslation *self);
void sl_translation_unref (SlTranslation *self);

/* NULL if there is no entry, or if @self or @source is NULL. */
const char *sl_translation_lookup (const SlTranslation *self, const char *source);
/* An empty or NULL @text removes the entry. */
void sl_translation_set (SlTranslation *self, const char *source, const char *text);
/* The texts that have an entry, sorted. They are the translation's. */
GPtrArray *sl_translation_list_sources (const SlTranslation *self);

/* Letters, digits, hyphens, underscores and @, starting with a letter. */
gboolean sl_language_is_valid (const char *language);
/* "pt_br" is "pt-BR". */
gboolean sl_language_equal (const char *a, const char *b);
/* A number or a sign reads the same in any language. */
gboolean sl_text_needs_translation (const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlTranslation, sl_translation_unref)
