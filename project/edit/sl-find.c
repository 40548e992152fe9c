/* Finds and replaces words in everything that the user has written. */
#include "project/edit/sl-find.h"

#include "project/model/sl-project-texts.h"
#include "project/model/sl-text.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

typedef struct
{
  GRegex *regex;
  GArray *matches;
} Search;

static void
clear_match (gpointer match)
{
  g_ref_string_release (((SlMatch *) match)->text);
}

static char *
search_text (const char *text, const SlTextPlace *place, gpointer data)
{
  const Search *self = data;
  g_autoptr (GMatchInfo) info = NULL;
  g_autoptr (GRefString) whole = NULL;

  if (!g_regex_match (self->regex, text, 0, &info))
    return NULL;

  for (whole = g_ref_string_new (text); g_match_info_matches (info); g_match_info_next (info, NULL))
    {
      SlMatch match = { *place, g_ref_string_acquire (whole) };

      g_match_info_fetch_pos (info, 0, &match.start, &match.end);
      g_array_append_val (self->matches, match);
    }
  return NULL;
}

/* NULL for a query that is empty, or too long to be compiled. */
static GRegex *
compile_query (const SlQuery *query)
{
  g_autofree char *pattern = g_regex_escape_string (query->text, -1);

  return *pattern != '\0' ? g_regex_new (pattern, query->matches_case ? 0 : G_REGEX_CASELESS, 0, NULL) : NULL;
}

GArray *
sl_project_find_text (const SlProject *self, const SlQuery *query)
{
  g_autoptr (SlProject) copy = sl_project_copy (self);
  g_autoptr (GRegex) regex = compile_query (query);
  GArray *matches = g_array_new (FALSE, FALSE, sizeof (SlMatch));

  g_array_set_clear_func (matches, clear_match);
  if (regex != NULL)
    sl_project_rewrite_texts (copy, search_text, &(Search){ regex, matches });
  return matches;
}

/* What a text was, and what it has become. */
typedef struct
{
  char *before;
  char *after;
} Change;

typedef struct
{
  GRegex *regex;
  guint position;
  const char *replacement;

  guint n_seen;
  GArray *changes;
  GError *error;
} Replacing;

static void
clear_change (gpointer change)
{
  g_free (((Change *) change)->before);
  g_free (((Change *) change)->after);
}

static gboolean
replace_match (const GMatchInfo *info, GString *result, gpointer data)
{
  Replacing *self = data;
  g_autofree char *found = g_match_info_fetch (info, 0);
  gboolean is_meant = self->position == SL_ALL_MATCHES || self->position == self->n_seen;

  g_string_append (result, is_meant ? self->replacement : found);
  self->n_seen++;
  return FALSE;
}

static char *
replace_in_text (const char *text, const SlTextPlace *place, gpointer data)
{
  Replacing *self = data;
  g_autofree char *after = g_regex_replace_eval (self->regex, text, -1, 0, 0, replace_match, self, NULL);

  if (self->error != NULL || after == NULL || g_str_equal (after, text))
    return NULL;

  if (place->type != SL_PLACE_NOTE && g_utf8_strlen (after, -1) > SL_MAX_TEXT_LENGTH)
    {
      sl_project_fail (&self->error,
                       _ ("A text in “%s” would have more than the %d characters that it can have"),
                       place->id, SL_MAX_TEXT_LENGTH);
      return NULL;
    }

  g_array_append_vals (self->changes, &(Change){ g_strdup (text), g_strdup (after) }, 1);
  return g_steal_pointer (&after);
}

static void
note_text (const char *text, const char *page_id, gboolean needs_translation, gpointer texts)
{
  g_hash_table_add (texts, g_strdup (text));
}

static GHashTable *
list_shown_texts (const SlProject *project)
{
  GHashTable *texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  sl_project_foreach_text (project, note_text, texts);
  return texts;
}

/* A text that was there and has not been changed keeps its entry, as "Stop" does when "Halt" becomes that. */
static void
carry_translation (SlProject *self, const SlTranslation *former, const GArray *changes, GHashTable *unchanged,
                   GHashTable *shown_now)
{
  for (guint i = 0; i < changes->len; i++)
    {
      const Change *change = &g_array_index (changes, Change, i);
      const char *translated = sl_translation_lookup (former, change->before);
      gboolean is_taken = sl_translation_lookup (former, change->after) != NULL &&
                          g_hash_table_contains (unchanged, change->after);
      SlTranslation *translation;

      if (translated == NULL || is_taken)
        continue;
      if (*change->after == '\0' || !g_hash_table_contains (shown_now, change->after))
        continue;

      translation = sl_project_edit_translation (self, former->language);
      sl_translation_set (translation, change->after, translated);
      if (!g_hash_table_contains (shown_now, change->before))
        sl_translation_set (translation, change->before, NULL);
    }
}

static void
carry_translations (SlProject *self, const SlProject *former, const GArray *changes)
{
  g_autoptr (GHashTable) unchanged = list_shown_texts (former);
  g_autoptr (GHashTable) shown_now = list_shown_texts (self);

  for (guint i = 0; i < changes->len; i++)
    g_hash_table_remove (unchanged, g_array_index (changes, Change, i).before);
  for (guint i = 0; i < former->translations->len; i++)
    carry_translation (self, sl_project_get_translation (former, i), changes, unchanged, shown_now);
}

gboolean
sl_project_replace_text (SlProject *self, const SlQuery *query, guint position, const char *replacement,
                         GError **error)
{
  g_autoptr (SlProject) former = sl_project_copy (self);
  g_autoptr (GRegex) regex = compile_query (query);
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (Change));
  g_autofree char *savable = sl_text_make_savable_whole (replacement);
  Replacing replacing = { regex, position, savable, .changes = changes };

  g_array_set_clear_func (changes, clear_change);
  if (regex != NULL)
    sl_project_rewrite_texts (self, replace_in_text, &replacing);
  if (replacing.error != NULL)
    {
      g_propagate_error (error, replacing.error);
      return FALSE;
    }

  carry_translations (self, former, changes);
  return TRUE;
}
