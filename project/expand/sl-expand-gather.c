/* The first step: puts each part's pages in place of its card, and translates the other pages. */
#include "project/expand/sl-expand-private.h"
#include "project/render/sl-render.h"
#include "project/sl-limits.h"

#include <glib/gi18n.h>

static void
review_translated_layer (SlComposition *result, const SlLayer *layer, const SlScreen *screen)
{
  if (layer->is_hidden)
    return;

  if (layer->glyphs.font_was_missing)
    result->missing_font = layer->font;
  if (layer->glyphs.missing != 0 && result->text_without_glyph == NULL)
    {
      result->missing_glyph = layer->glyphs.missing;
      result->text_without_glyph = g_strdup (layer->text);
    }
  if (result->cut_text == NULL && layer->effect != SL_LAYER_EFFECT_SCROLL &&
      sl_layer_text_is_clipped (layer, screen))
    result->cut_text = g_strdup (layer->text);
}

static SlComposition *
translate_frame (const SlTypecase *typecase, const SlFrame *frame, const SlScreen *screen)
{
  SlComposition *result = g_new0 (SlComposition, 1);
  SlFrame *copy = sl_frame_copy (frame);

  for (guint i = 0; i < copy->layers->len; i++)
    {
      SlLayer *layer = sl_frame_get_layer (copy, i);

      layer->is_reviewed = sl_typecase_translate_layer (typecase, layer);
      if (layer->is_reviewed)
        review_translated_layer (result, layer, screen);
    }

  result->frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  g_ptr_array_add (result->frames, copy);
  return result;
}

/* NULL if none of its texts has an entry. */
static char *
dup_translation_key (const SlTranslation *translation, const SlFrame *frame, const SlScreen *screen)
{
  GString *key = NULL;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const char *text = sl_translation_lookup (translation, sl_frame_get_layer (frame, i)->text);

      if (text == NULL)
        continue;

      if (key == NULL)
        key = g_string_new ("translation");
      g_string_append_printf (key, "\1%p %s %u %s", (gconstpointer) frame, screen->id, i, text);
    }
  return key != NULL ? g_string_free (key, FALSE) : NULL;
}

static const SlComposition *
get_translated_frame (SlRendition *self, const SlFrame *frame, const SlScreen *screen)
{
  g_autofree char *key = dup_translation_key (self->translation, frame, screen);
  const SlComposition *known = key != NULL ? sl_memo_lookup (self->memo, key) : NULL;
  SlComposition *result;

  if (key == NULL || known != NULL)
    return known;

  result = translate_frame (&self->typecase, frame, screen);
  sl_memo_insert (self->memo, key, result, (GDestroyNotify) sl_composition_free, &frame, 1);
  return result;
}

static void
add_ordinary_page (SlRendition *self, const SlProject *design, const SlPage *page)
{
  const SlScreen *screen = sl_project_get_display_of (design, page)->screen;

  sl_project_take_page (self->linked, sl_page_ref ((SlPage *) page));
  for (guint i = 0; self->translation != NULL && i < page->frames->len; i++)
    {
      SlMisfit misfit = { page, get_translated_frame (self, sl_page_get_frame (page, i), screen) };
      GPtrArray *frames;

      if (misfit.composition == NULL)
        continue;

      frames = sl_project_edit_page (self->linked, page->id)->frames;
      sl_frame_unref (frames->pdata[i]);
      frames->pdata[i] = sl_frame_ref (misfit.composition->frames->pdata[0]);
      if (!sl_composition_is_sound (misfit.composition))
        g_array_append_val (self->misfits, misfit);
    }
}

static void
add_part_page (SlRendition *self, const SlProject *design, const SlPage *card, SlPage *page)
{
  gboolean is_taken = sl_project_find_page (design, page->id) != NULL ||
                      sl_project_find_page (self->linked, page->id) != NULL ||
                      g_hash_table_contains (design->aliases, page->id);

  if (is_taken)
    sl_problem_list_add (
        self->problems, SL_SEVERITY_ERROR, "id-clash", page,
        _ ("“%s” makes a page with this id, which another page has too. Change one of the ids"), card->id);
  else
    sl_project_take_page (self->linked, sl_page_ref (page));
}

static void
add_entrance (gpointer name, gpointer ids, gpointer entrances)
{
  g_hash_table_insert (entrances, name, g_ptr_array_ref (ids));
}

static void
add_part (SlRendition *self, const SlProject *design, const SlPage *card, const SlRendition *previous)
{
  SlPartJob *earlier = previous != NULL ? g_hash_table_lookup (previous->jobs, card->id) : NULL;
  SlPartJob *job;

  if (self->linked->pages->len > SL_MAX_PAGES)
    {
      sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "no-room", card,
                           _ ("The project is over the limit of %d pages"), SL_MAX_PAGES);
      return;
    }

  job = sl_part_job_run (design, card, &self->typecase, earlier);
  g_hash_table_insert (self->jobs, (gpointer) card->id, job);

  for (guint i = 0; i < job->pages->len; i++)
    add_part_page (self, design, card, job->pages->pdata[i]);
  g_hash_table_foreach (job->entrances, add_entrance, self->entrances);
  sl_problem_list_extend (self->problems, job->problems);
  g_array_append_vals (self->misfits, job->misfits->data, job->misfits->len);
  self->n_parts_expanded += job != earlier;
}

void
sl_rendition_gather (SlRendition *self, const SlProject *design, const SlRendition *previous)
{
  self->linked = sl_project_new (design->kit);
  sl_setup_free (self->linked->setup);
  self->linked->setup = sl_setup_copy (design->setup);

  for (guint i = 0; i < design->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (design, i);

      if (page->part != NULL)
        add_part (self, design, page, previous);
      else
        add_ordinary_page (self, design, page);
    }
}
