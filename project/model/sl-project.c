/* One version of what the user makes. */
#include "project/model/sl-project.h"

#include "project/model/sl-part.h"
#include "project/model/sl-places.h"
#include "project/model/sl-text.h"

#include <string.h>

#define DEFAULT_COLUMNS 4

struct _SlPageIndex
{
  gatomicrefcount ref_count;
  /* From id to position plus one. */
  GHashTable *positions;
};

static SlPageIndex *
new_index (void)
{
  SlPageIndex *index = g_new (SlPageIndex, 1);

  g_atomic_ref_count_init (&index->ref_count);
  index->positions = g_hash_table_new (NULL, NULL);
  return index;
}

static void
unref_index (SlPageIndex *index)
{
  if (!g_atomic_ref_count_dec (&index->ref_count))
    return;

  g_hash_table_unref (index->positions);
  g_free (index);
}

static void
clear_note (SlNote *note)
{
  g_free (note->text);
}

static void
clear_menu (SlOldMenu *menu)
{
  g_free (menu->outline);
}

/* What versions share is left for the caller. */
static SlProject *
new_shell (const SlKit *kit)
{
  SlProject *self = g_new0 (SlProject, 1);

  g_atomic_ref_count_init (&self->ref_count);
  self->kit = kit;
  self->pages = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_page_unref);
  self->notes = g_array_new (FALSE, FALSE, sizeof (SlNote));
  g_array_set_clear_func (self->notes, (GDestroyNotify) clear_note);
  self->old_menus = g_array_new (FALSE, FALSE, sizeof (SlOldMenu));
  g_array_set_clear_func (self->old_menus, (GDestroyNotify) clear_menu);
  self->styles = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_style_unref);
  self->translations = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_translation_unref);
  return self;
}

SlProject *
sl_project_new (const SlKit *kit)
{
  SlProject *self = new_shell (kit);

  self->setup = sl_setup_new ();
  self->placements = sl_placements_new ();
  self->aliases = g_hash_table_new (NULL, NULL);
  self->glyphs = sl_glyph_store_new ();
  self->index = new_index ();
  return self;
}

SlProject *
sl_project_copy (const SlProject *self)
{
  SlProject *copy = new_shell (self->kit);

  for (guint i = 0; i < self->pages->len; i++)
    g_ptr_array_add (copy->pages, sl_page_ref (self->pages->pdata[i]));
  for (guint i = 0; i < self->notes->len; i++)
    sl_project_add_note (copy, sl_project_get_note (self, i));
  for (guint i = 0; i < self->old_menus->len; i++)
    sl_project_set_old_menu (copy, sl_project_get_old_menu (self, i));
  for (guint i = 0; i < self->styles->len; i++)
    g_ptr_array_add (copy->styles, sl_style_ref (sl_project_get_style (self, i)));
  for (guint i = 0; i < self->translations->len; i++)
    g_ptr_array_add (copy->translations, sl_translation_ref (sl_project_get_translation (self, i)));

  memcpy (copy->starts, self->starts, sizeof self->starts);
  copy->n_columns = self->n_columns;
  copy->setup = sl_setup_copy (self->setup);
  copy->placements = g_hash_table_ref (self->placements);
  copy->aliases = g_hash_table_ref (self->aliases);
  copy->glyphs = sl_glyph_store_ref (self->glyphs);
  copy->remarks = self->remarks != NULL ? g_ptr_array_ref (self->remarks) : NULL;
  copy->index = self->index;
  g_atomic_ref_count_inc (&copy->index->ref_count);
  return copy;
}

SlProject *
sl_project_ref (const SlProject *self)
{
  SlProject *shared = (SlProject *) self;

  g_atomic_ref_count_inc (&shared->ref_count);
  return shared;
}

void
sl_project_unref (SlProject *self)
{
  if (!g_atomic_ref_count_dec (&self->ref_count))
    return;

  g_ptr_array_unref (self->pages);
  sl_setup_free (self->setup);
  g_array_unref (self->notes);
  g_array_unref (self->old_menus);
  g_ptr_array_unref (self->styles);
  g_ptr_array_unref (self->translations);
  g_hash_table_unref (self->placements);
  g_hash_table_unref (self->aliases);
  sl_glyph_store_unref (self->glyphs);
  g_clear_pointer (&self->remarks, g_ptr_array_unref);
  unref_index (self->index);
  g_free (self);
}

int
sl_project_locate_page (const SlProject *self, const char *id)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (self->index->positions, id)) - 1;
}

const SlPage *
sl_project_find_page (const SlProject *self, const char *id)
{
  int position = sl_project_locate_page (self, id);

  return position >= 0 ? sl_project_get_page (self, position) : NULL;
}

const SlPage *
sl_project_find_card (const SlProject *self, const char *id)
{
  const SlPage *page = sl_project_find_page (self, id);

  if (page != NULL || id == NULL)
    return page;

  /* From the right, since a part's own id may have a dot in it. */
  for (gsize length = strlen (id); length-- > 0;)
    {
      g_autofree char *outer = id[length] == '.' || id[length] == ':' ? g_strndup (id, length) : NULL;

      page = sl_project_find_page (self, g_quark_to_string (g_quark_try_string (outer)));
      if (page != NULL && page->part != NULL)
        return page;
    }
  return NULL;
}

const SlDisplay *
sl_project_find_target_display (const SlProject *self, const char *id)
{
  const SlPage *card = sl_project_find_card (self, id);

  if (card == NULL)
    return NULL;
  if (card->part == NULL)
    return sl_project_get_display_of (self, card);
  return card->part->kind->find_display (card, self->kit, sl_id_get_inner (id, card->id));
}

SlNote *
sl_project_find_note (const SlProject *self, const char *id)
{
  for (guint i = 0; i < self->notes->len; i++)
    if (sl_project_get_note (self, i)->id == id)
      return sl_project_get_note (self, i);

  return NULL;
}

SlOldMenu *
sl_project_find_old_menu (const SlProject *self, const char *id)
{
  for (guint i = 0; i < self->old_menus->len; i++)
    if (sl_project_get_old_menu (self, i)->id == id)
      return sl_project_get_old_menu (self, i);

  return NULL;
}

guint
sl_project_get_n_columns (const SlProject *self)
{
  return self->n_columns > 0 ? self->n_columns : DEFAULT_COLUMNS;
}

const SlDisplay *
sl_project_get_display_of (const SlProject *self, const SlPage *page)
{
  return sl_kit_get_display (self->kit, page->display);
}

const SlPage *
sl_project_get_start (const SlProject *self, guint display)
{
  if (self->starts[display] != NULL)
    return sl_project_find_card (self, self->starts[display]);

  for (guint i = 0; i < self->pages->len; i++)
    if (sl_project_get_page (self, i)->display == display)
      return sl_project_get_page (self, i);

  return NULL;
}

static gboolean
is_taken (const SlProject *self, const char *id)
{
  return sl_project_find_target_display (self, id) != NULL || sl_project_find_note (self, id) != NULL ||
         sl_project_find_old_menu (self, id) != NULL || g_hash_table_contains (self->aliases, id);
}

const char *
sl_project_make_id (const SlProject *self, const char *name, const char *fallback)
{
  g_autofree char *from_name = sl_text_make_identifier (name != NULL ? name : "");
  const char *stem = *from_name != '\0' ? from_name : fallback;
  const char *id = g_intern_string (stem);

  /* Past the first few, jump to a number that is unlikely to be taken, so that many namesakes cost little. */
  for (guint number = 2; is_taken (self, id); number = number == 20 ? MAX (self->pages->len, 21) : number + 1)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", stem, number);

      id = g_intern_string (numbered);
    }

  return id;
}

static void
index_pages (SlProject *self)
{
  unref_index (self->index);
  self->index = new_index ();
  for (guint i = 0; i < self->pages->len; i++)
    g_hash_table_insert (self->index->positions, (gpointer) sl_project_get_page (self, i)->id,
                         GUINT_TO_POINTER (i + 1));
}

void
sl_project_take_page (SlProject *self, SlPage *page)
{
  g_assert (page->frames->len > 0 && sl_project_find_page (self, page->id) == NULL);

  if (!g_atomic_ref_count_compare (&self->index->ref_count, 1))
    index_pages (self);
  g_ptr_array_add (self->pages, page);
  g_hash_table_insert (self->index->positions, (gpointer) page->id, GUINT_TO_POINTER (self->pages->len));
}

SlPage *
sl_project_edit_page (SlProject *self, const char *id)
{
  int position = sl_project_locate_page (self, id);
  SlPage *page;

  g_assert (position >= 0);

  page = self->pages->pdata[position];
  if (!g_atomic_ref_count_compare (&page->ref_count, 1))
    {
      self->pages->pdata[position] = sl_page_copy (page);
      sl_page_unref (page);
    }

  return self->pages->pdata[position];
}

void
sl_project_move_page_in_list (SlProject *self, const char *id, guint position)
{
  /* A display that starts with its first page must go on starting with the same one. */
  for (guint i = 0; i < self->kit->n_displays; i++)
    {
      const SlPage *start = sl_project_get_start (self, self->kit->displays[i].number);

      if (start != NULL && self->starts[self->kit->displays[i].number] == NULL)
        self->starts[self->kit->displays[i].number] = start->id;
    }

  g_ptr_array_insert (self->pages, (int) position,
                      g_ptr_array_steal_index (self->pages, sl_project_locate_page (self, id)));
  index_pages (self);
}

void
sl_project_withdraw_page (SlProject *self, const char *id)
{
  g_ptr_array_remove_index (self->pages, sl_project_locate_page (self, id));
  index_pages (self);
}

static gboolean
is_among (const SlProject *self, const char *id, GHashTable *ids)
{
  const SlPage *card = sl_project_find_card (self, id);

  return card != NULL && g_hash_table_contains (ids, card->id);
}

static guint
remove_links_to (SlProject *self, GHashTable *ids)
{
  guint n_removed = 0;

  for (guint i = 0; i < self->pages->len; i++)
    for (guint j = sl_project_get_page (self, i)->links->len; j-- > 0;)
      if (!g_hash_table_contains (ids, sl_project_get_page (self, i)->id) &&
          is_among (self, sl_page_get_link (sl_project_get_page (self, i), j)->target, ids))
        {
          g_array_remove_index (sl_project_edit_page (self, sl_project_get_page (self, i)->id)->links, j);
          n_removed++;
        }

  return n_removed;
}

static void
remove_empty_menus (SlProject *self)
{
  g_autoptr (GHashTable) in_use = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->pages->len; i++)
    g_hash_table_add (in_use, (gpointer) sl_project_get_page (self, i)->menu);
  for (guint i = self->old_menus->len; i-- > 0;)
    if (!g_hash_table_contains (in_use, sl_project_get_old_menu (self, i)->id))
      g_array_remove_index (self->old_menus, i);
}

static void
remove_starts_and_aliases (SlProject *self, GHashTable *ids)
{
  GHashTableIter iter;
  gpointer target;

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    if (is_among (self, self->starts[i], ids))
      self->starts[i] = NULL;

  g_hash_table_iter_init (&iter, sl_project_edit_aliases (self));
  while (g_hash_table_iter_next (&iter, NULL, &target))
    if (is_among (self, target, ids))
      g_hash_table_iter_remove (&iter);
}

guint
sl_project_remove (SlProject *self, GHashTable *ids)
{
  guint n_links = remove_links_to (self, ids);
  g_autoptr (GPtrArray) before = self->pages;

  remove_starts_and_aliases (self, ids);
  self->pages = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_page_unref);
  for (guint i = 0; i < before->len; i++)
    if (!g_hash_table_contains (ids, ((const SlPage *) before->pdata[i])->id))
      g_ptr_array_add (self->pages, sl_page_ref (before->pdata[i]));
  index_pages (self);

  for (guint i = self->notes->len; i-- > 0;)
    if (g_hash_table_contains (ids, sl_project_get_note (self, i)->id))
      g_array_remove_index (self->notes, i);

  remove_empty_menus (self);
  return n_links;
}

/* An ordinary page may have a dot in its id, without being inside anything. */
static const char *
redirect (const SlProject *self, const char *target, const char *id, const char *new_id)
{
  if (sl_project_find_card (self, target) != sl_project_find_card (self, id))
    return target;
  return sl_id_move (target, id, new_id);
}

void
sl_project_redirect (SlProject *self, const char *id, const char *new_id)
{
  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    self->starts[i] = redirect (self, self->starts[i], id, new_id);

  for (guint i = 0; i < self->pages->len; i++)
    for (guint j = 0; j < sl_project_get_page (self, i)->links->len; j++)
      {
        const SlPage *page = sl_project_get_page (self, i);
        const char *target = redirect (self, sl_page_get_link (page, j)->target, id, new_id);

        if (target != sl_page_get_link (page, j)->target)
          sl_page_get_link (sl_project_edit_page (self, page->id), j)->target = target;
      }

  for (guint i = 0; i < self->pages->len; i++)
    if (sl_project_get_page (self, i)->companion == id)
      sl_project_edit_page (self, sl_project_get_page (self, i)->id)->companion = new_id;

  sl_project_move_places (self, id, new_id);
}

void
sl_project_change_id (SlProject *self, const char *id, const char *new_id)
{
  new_id = g_intern_string (new_id);
  g_return_if_fail (!is_taken (self, new_id));

  sl_project_redirect (self, id, new_id);
  sl_project_edit_page (self, id)->id = new_id;
  index_pages (self);
}

void
sl_project_add_note (SlProject *self, const SlNote *note)
{
  SlNote copy = *note;

  copy.text = sl_text_make_savable_whole (note->text);
  g_array_append_val (self->notes, copy);
}

void
sl_project_set_old_menu (SlProject *self, const SlOldMenu *menu)
{
  SlOldMenu *existing = sl_project_find_old_menu (self, menu->id);
  SlOldMenu copy = *menu;

  copy.outline = sl_text_make_savable_whole (menu->outline);
  if (existing == NULL)
    g_array_append_val (self->old_menus, copy);
  else
    {
      clear_menu (existing);
      *existing = copy;
    }
}
