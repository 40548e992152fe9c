/* Copying what is on the canvas out of one project, and into another or the same. */
#include "project/graph/sl-fragment.h"

#include "project/graph/sl-arrange.h"
#include "project/model/sl-kit-change.h"
#include "project/model/sl-layer-options.h"
#include "project/model/sl-part.h"
#include "project/model/sl-project-texts.h"
#include "project/model/sl-shared-layers.h"
#include "project/style/sl-restyle.h"

#include <string.h>

typedef struct
{
  const SlProject *from;
  SlProject *to;
  gboolean adds_languages;
} Translating;

static void
carry_translations (const char *text, const char *page_id, gboolean needs_translation, gpointer data)
{
  const Translating *self = data;

  for (guint i = 0; i < self->from->translations->len; i++)
    {
      const SlTranslation *theirs = sl_project_get_translation (self->from, i);
      const SlTranslation *ours = sl_project_find_translation (self->to, theirs->language);
      const char *translated = sl_translation_lookup (theirs, text);

      if (translated == NULL || sl_translation_lookup (ours, text) != NULL)
        continue;
      if (ours != NULL || self->adds_languages)
        sl_translation_set (sl_project_edit_translation (self->to, theirs->language), text, translated);
    }
}

static gboolean
is_among (const SlProject *self, const char *id, GHashTable *ids)
{
  const SlPage *card = sl_project_find_card (self, id);

  return card != NULL && g_hash_table_contains (ids, card->id);
}

static void
extract_page (const SlProject *self, const SlPage *original, GHashTable *ids, SlProject *fragment)
{
  SlPage *page = sl_page_copy (original);
  const SlStyle *style = page->part != NULL ? sl_project_find_style (self, page->part->style) : NULL;

  page->menu = page->item = NULL;
  if (!is_among (self, page->companion, ids))
    page->companion = NULL;
  for (guint i = page->links->len; i-- > 0;)
    if (!is_among (self, sl_page_get_link (page, i)->target, ids))
      g_array_remove_index (page->links, i);

  sl_project_take_page (fragment, page);
  if (style != NULL)
    sl_project_take_style (fragment, sl_style_ref (style));
}

SlProject *
sl_project_extract (const SlProject *self, GHashTable *ids)
{
  SlProject *fragment = sl_project_new (self->kit);

  for (guint i = 0; i < self->pages->len; i++)
    if (g_hash_table_contains (ids, sl_project_get_page (self, i)->id))
      extract_page (self, sl_project_get_page (self, i), ids, fragment);

  for (guint i = 0; i < self->notes->len; i++)
    if (g_hash_table_contains (ids, sl_project_get_note (self, i)->id))
      sl_project_add_note (fragment, sl_project_get_note (self, i));

  sl_project_foreach_text (fragment, carry_translations, &(Translating){ self, fragment, TRUE });
  return fragment;
}

static gboolean
is_same_template (const SlFrame *a, const SlFrame *b)
{
  if (a->layers->len != b->layers->len)
    return FALSE;

  for (guint i = 0; i < a->layers->len; i++)
    {
      const SlLayer *first = sl_frame_get_layer (a, i);
      const SlLayer *second = sl_frame_get_layer (b, i);

      if (first->is_hidden != second->is_hidden || !sl_layer_is_alike (first, second))
        return FALSE;
    }
  return TRUE;
}

/* Only the templates that @kit uses count, and both have those. */
static gboolean
looks_the_same (const SlStyle *a, const SlStyle *b, const SlKit *kit)
{
  if (a->font != b->font || a->size != b->size || a->is_bold != b->is_bold || a->overflow != b->overflow ||
      memcmp (&a->inks, &b->inks, sizeof a->inks) != 0)
    return FALSE;

  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (sl_kit_uses_template (kit, &sl_screens[screen], role) &&
          !is_same_template (a->templates[screen][role], b->templates[screen][role]))
        return FALSE;
  return TRUE;
}

/* The id under which the project has a style like @style, which is added if need be. */
static const char *
adopt_style (SlProject *self, const SlStyle *style)
{
  g_autoptr (SlStyle) copy = sl_style_copy (style);

  sl_style_furnish (copy, self->kit, self->glyphs);
  for (guint number = 2; sl_project_find_style (self, copy->id) != NULL; number++)
    {
      g_autoptr (SlStyle) namesake = sl_style_copy (sl_project_find_style (self, copy->id));
      g_autofree char *numbered = g_strdup_printf ("%s-%u", style->id, number);

      sl_style_furnish (namesake, self->kit, self->glyphs);
      if (looks_the_same (copy, namesake, self->kit))
        return copy->id;
      copy->id = g_intern_string (numbered);
    }

  sl_project_take_style (self, sl_style_ref (copy));
  return copy->id;
}

static SlFrame *
unshare_clashing_layers (const SlFrame *frame, gpointer shared)
{
  SlFrame *copy = NULL;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      if (!sl_layer_clashes (sl_frame_get_layer (frame, i), shared))
        continue;

      if (copy == NULL)
        copy = sl_frame_copy (frame);
      sl_frame_get_layer (copy, i)->shared_name = NULL;
    }
  return copy;
}

static SlProject *
adapt (const SlProject *self, const SlProject *fragment, GPtrArray *losses)
{
  g_autoptr (GPtrArray) shared = sl_project_list_shared_layers (self);
  SlProject *adapted = sl_project_copy (fragment);

  if (adapted->kit != self->kit)
    sl_project_change_kit (adapted, self->kit, losses);
  sl_project_furnish_styles (adapted);
  sl_project_map_frames (adapted, unshare_clashing_layers, shared);
  return adapted;
}

static const char *
paste_page (SlProject *self, const SlProject *fragment, const SlPage *original)
{
  SlPage *page = sl_page_copy (original);

  page->id = sl_project_make_id (self, NULL, page->id);
  page->menu = page->item = NULL;
  page->line = 0;
  sl_page_forget_addresses (page);
  if (page->part != NULL)
    {
      const char *style = adopt_style (self, sl_project_find_style (fragment, page->part->style));

      sl_page_edit_part (page)->style = style;
    }

  sl_project_take_page (self, page);
  return page->id;
}

/* @new_ids leads from the ids of the fragment's pages to those of their copies. */
static const char *
rename_target (const SlProject *fragment, GHashTable *new_ids, const char *target)
{
  const SlPage *card = sl_project_find_card (fragment, target);

  return card != NULL ? sl_id_move (target, card->id, g_hash_table_lookup (new_ids, card->id)) : NULL;
}

GHashTable *
sl_project_paste (SlProject *self, const SlProject *fragment, SlPoint corner, GPtrArray *losses)
{
  g_autoptr (SlProject) adapted = adapt (self, fragment, losses);
  g_autoptr (GHashTable) new_ids = g_hash_table_new (NULL, NULL);
  GHashTable *pasted = g_hash_table_new (NULL, NULL);
  SlRect bounds = sl_project_get_bounds (fragment, NULL);
  guint first = self->pages->len;

  for (guint i = 0; i < adapted->pages->len; i++)
    {
      const SlPage *original = sl_project_get_page (adapted, i);
      const char *id = paste_page (self, adapted, original);

      g_hash_table_insert (new_ids, (gpointer) original->id, (gpointer) id);
      g_hash_table_add (pasted, (gpointer) id);
    }

  for (guint i = first; i < self->pages->len; i++)
    {
      SlPage *page = self->pages->pdata[i];

      page->companion = rename_target (adapted, new_ids, page->companion);
      for (guint j = 0; j < page->links->len; j++)
        sl_page_get_link (page, j)->target =
            rename_target (adapted, new_ids, sl_page_get_link (page, j)->target);
    }

  for (guint i = 0; i < adapted->notes->len; i++)
    {
      SlNote note = *sl_project_get_note (adapted, i);

      note.id = sl_project_make_id (self, NULL, note.id);
      sl_project_add_note (self, &note);
      g_hash_table_add (pasted, (gpointer) note.id);
    }

  /* A new language would leave all the project's other texts without a translation. */
  sl_project_foreach_text (adapted, carry_translations, &(Translating){ adapted, self, FALSE });
  sl_project_move (self, pasted, (SlPoint){ corner.x - bounds.x, corner.y - bounds.y });
  return pasted;
}
