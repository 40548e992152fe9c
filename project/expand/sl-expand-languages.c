/* The warnings about texts: those that do not fit or cannot be drawn, and those that lack a translation. */
#include "project/expand/sl-expand-private.h"
#include "project/model/sl-project-texts.h"

#include <glib/gi18n.h>

#define MAX_NAMED_MISSING 100

typedef struct
{
  GPtrArray *problems;
  /* A text that is the same in two languages is reported once. */
  GHashTable *reported;
  const SlTranslation *translation;
} Review;

static gboolean
is_news (const Review *self, const char *code, const char *text)
{
  return g_hash_table_add (self->reported, g_strconcat (code, " ", text, NULL));
}

/* Takes @message. */
static void
warn (const Review *self, const char *code, const SlPage *page, char *message)
{
  if (self->translation == NULL)
    sl_problem_list_add (self->problems, SL_SEVERITY_WARNING, code, page, "%s", message);
  else
    sl_problem_list_add (self->problems, SL_SEVERITY_WARNING, code, page, _ ("In the language “%s”: %s"),
                         self->translation->language, message);
  g_free (message);
}

static void
review_misfit (const Review *self, const SlMisfit *misfit)
{
  const SlComposition *faults = misfit->composition;
  g_autofree char *place = g_strconcat (misfit->row != NULL ? misfit->row : misfit->page->id, " ",
                                        misfit->row != NULL ? NULL : faults->cut_text, NULL);

  if (faults->missing_font != NULL && is_news (self, "font", faults->missing_font))
    warn (self, "missing-font", misfit->page,
          g_strdup_printf (_ ("The font “%s” was not installed, so another stands in for it"),
                           faults->missing_font));

  if (faults->text_without_glyph != NULL && is_news (self, "glyph", faults->text_without_glyph))
    warn (self, "missing-glyph", misfit->page,
          g_strdup_printf (_ ("No font had a glyph for U+%04X in the text “%s”"), faults->missing_glyph,
                           faults->text_without_glyph));

  if (faults->cut_text != NULL && is_news (self, "cut", place))
    warn (self, "clipped-text", misfit->page,
          g_strdup_printf (_ ("The text “%s” does not fit on the screen"), faults->cut_text));
}

typedef struct
{
  const SlTranslation *translation;
  GHashTable *seen;
  /* In step with each other. */
  GPtrArray *texts;
  GPtrArray *page_ids;
} Missing;

static void
note_if_missing (const char *text, const char *page_id, gboolean needs_translation, gpointer data)
{
  const Missing *self = data;

  if (!needs_translation || sl_translation_lookup (self->translation, text) != NULL)
    return;

  if (g_hash_table_add (self->seen, (gpointer) text))
    {
      g_ptr_array_add (self->texts, (gpointer) text);
      g_ptr_array_add (self->page_ids, (gpointer) page_id);
    }
}

/* Only the language that is being built has its texts listed one by one. */
static void
review_missing (const Review *self, const SlProject *design, gboolean is_chosen)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) texts = g_ptr_array_new ();
  g_autoptr (GPtrArray) page_ids = g_ptr_array_new ();
  const char *language = self->translation->language;
  guint n_named = is_chosen ? MAX_NAMED_MISSING : 0;

  sl_project_foreach_text (design, note_if_missing, &(Missing){ self->translation, seen, texts, page_ids });
  if (texts->len <= n_named + 1)
    n_named = texts->len;

  for (guint i = 0; i < n_named; i++)
    sl_problem_list_add (self->problems, SL_SEVERITY_WARNING, "missing-translation", NULL,
                         _ ("The text “%s” has no translation into “%s”"), (const char *) texts->pdata[i],
                         language)
        ->page_id = page_ids->pdata[i];

  if (n_named < texts->len)
    sl_problem_list_add (self->problems, SL_SEVERITY_WARNING, "missing-translation", NULL,
                         ngettext ("The text “%s” and %u other have no translation into “%s”",
                                   "The text “%s” and %u others have no translation into “%s”",
                                   texts->len - n_named - 1),
                         (const char *) texts->pdata[n_named], texts->len - n_named - 1, language)
        ->page_id = page_ids->pdata[n_named];
}

void
sl_expansion_review_languages (const SlExpansion *self, GPtrArray *problems)
{
  g_autoptr (GHashTable) reported = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < self->renditions->len; i++)
    {
      const SlRendition *rendition = self->renditions->pdata[i];
      Review review = { problems, reported, rendition->translation };

      for (guint j = 0; j < rendition->misfits->len; j++)
        review_misfit (&review, &g_array_index (rendition->misfits, SlMisfit, j));
      if (rendition->translation != NULL)
        review_missing (&review, self->design, rendition == self->chosen);
    }
}
