/* Runs the steps of an expansion, for each language. */
#include "project/expand/sl-expand-private.h"
#include "project/style/sl-restyle.h"

static SlRendition *
new_rendition (const SlProject *design, const SlTranslation *translation, const SlRendition *previous)
{
  SlRendition *self = g_new0 (SlRendition, 1);

  self->translation = translation != NULL ? sl_translation_ref (translation) : NULL;
  self->typecase = (SlTypecase){ design->glyphs, translation };
  self->memo = sl_memo_new (previous != NULL ? previous->memo : NULL);
  self->jobs = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) sl_part_job_unref);
  self->entrances = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  self->problems = sl_problem_list_new ();
  self->misfits = g_array_new (FALSE, FALSE, sizeof (SlMisfit));
  return self;
}

static void
free_rendition (SlRendition *self)
{
  g_clear_pointer (&self->translation, sl_translation_unref);
  sl_memo_free (self->memo);
  g_hash_table_unref (self->jobs);
  g_clear_pointer (&self->linked, sl_project_unref);
  g_clear_pointer (&self->pages, sl_project_unref);
  g_hash_table_unref (self->entrances);
  g_ptr_array_unref (self->problems);
  g_array_unref (self->misfits);
  g_free (self);
}

static const SlRendition *
find_rendition (const SlExpansion *self, const SlTranslation *translation)
{
  if (translation == NULL)
    return self->renditions->pdata[0];

  for (guint i = 1; i < self->renditions->len; i++)
    {
      const SlRendition *rendition = self->renditions->pdata[i];

      if (rendition->translation->language == translation->language)
        return rendition;
    }
  return NULL;
}

static SlRendition *
render (const SlProject *design, const SlTranslation *translation, const SlExpansion *previous)
{
  gboolean is_related = previous != NULL && previous->design->glyphs == design->glyphs;
  const SlRendition *earlier = is_related ? find_rendition (previous, translation) : NULL;
  SlRendition *self = new_rendition (design, translation, earlier);

  if (sl_project_needs_expanding (design))
    {
      sl_rendition_gather (self, design, earlier);
      sl_rendition_link (self, design);
      self->pages = sl_project_copy (self->linked);
      sl_rendition_play_effects (self);
      sl_rendition_play_transitions (self, design);
    }
  else
    {
      self->linked = sl_project_ref (design);
      self->pages = sl_project_ref (design);
    }

  sl_memo_seal (self->memo);
  return self;
}

SlExpansion *
sl_expand (const SlProject *design, const char *language, const SlExpansion *previous)
{
  SlExpansion *self = g_new (SlExpansion, 1);

  /* A copy, since whoever made the project may go on changing it. */
  self->design = sl_project_copy (design);
  sl_project_furnish_styles (self->design);

  self->renditions = g_ptr_array_new_with_free_func ((GDestroyNotify) free_rendition);
  g_ptr_array_add (self->renditions, render (self->design, NULL, previous));
  for (guint i = 0; i < design->translations->len; i++)
    g_ptr_array_add (self->renditions,
                     render (self->design, sl_project_get_translation (design, i), previous));

  self->chosen = find_rendition (self, sl_project_find_translation (design, language));
  return self;
}

void
sl_expansion_free (SlExpansion *self)
{
  g_ptr_array_unref (self->renditions);
  sl_project_unref (self->design);
  g_free (self);
}

const SlProject *
sl_expansion_get_design (const SlExpansion *self)
{
  return self->design;
}

const SlProject *
sl_expansion_get_pages (const SlExpansion *self)
{
  return self->chosen->pages;
}

const SlProject *
sl_expansion_get_unplayed_pages (const SlExpansion *self)
{
  return find_rendition (self, NULL)->linked;
}

GPtrArray *
sl_expansion_list_variants (const SlExpansion *self)
{
  GPtrArray *variants = g_ptr_array_new ();

  for (guint i = 0; i < self->renditions->len; i++)
    if (self->renditions->pdata[i] != self->chosen)
      g_ptr_array_add (variants, ((const SlRendition *) self->renditions->pdata[i])->pages);
  return variants;
}

void
sl_expansion_report (const SlExpansion *self, GPtrArray *problems)
{
  sl_problem_list_extend (problems, self->chosen->problems);
  sl_expansion_review_languages (self, problems);
}

guint
sl_expansion_count_parts_expanded (const SlExpansion *self)
{
  guint count = 0;

  for (guint i = 0; i < self->renditions->len; i++)
    count += ((const SlRendition *) self->renditions->pdata[i])->n_parts_expanded;
  return count;
}

GPtrArray *
sl_expansion_list_shown (const SlExpansion *self, const char *name)
{
  return sl_rendition_list_shown (self->chosen, name);
}

GHashTable *
sl_project_list_expanded_glyphs (const SlProject *self)
{
  GHashTable *used = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i <= self->translations->len; i++)
    {
      SlRendition *rendition =
          new_rendition (self, i > 0 ? sl_project_get_translation (self, i - 1) : NULL, NULL);

      rendition->typecase.used = used;
      sl_rendition_gather (rendition, self, NULL);
      free_rendition (rendition);
    }
  return used;
}

static gboolean
page_needs_expanding (const SlPage *page)
{
  if (page->part != NULL || page->companion != NULL || sl_page_has_effects (page))
    return TRUE;

  for (guint i = 0; i < page->links->len; i++)
    if (sl_page_get_link (page, i)->transition.type != SL_TRANSITION_NONE)
      return TRUE;
  return FALSE;
}

gboolean
sl_project_needs_expanding (const SlProject *self)
{
  if (self->translations->len > 0 || g_hash_table_size (self->aliases) > 0)
    return TRUE;

  for (guint i = 0; i < self->pages->len; i++)
    if (page_needs_expanding (sl_project_get_page (self, i)))
      return TRUE;
  return FALSE;
}
