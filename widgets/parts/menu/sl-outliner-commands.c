/* What the outliner's keys do to the document. */
#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu-ids.h"
#include "project/parts/menu/sl-menu-outline.h"
#include "widgets/parts/menu/sl-outliner-private.h"

#include <glib/gi18n.h>

#define MAX_NAMED_LINKS 3

SlProject *
sl_outliner_begin (SlOutliner *self, const char *name)
{
  return sl_history_begin (sl_document_get_history (self->document), name);
}

SlMenuItem *
sl_outliner_edit_item (SlOutliner *self, SlProject *project)
{
  return sl_menu_get_item (sl_page_edit_menu (sl_project_edit_page (project, self->card->id)),
                           self->cursor.position);
}

void
sl_outliner_finish (SlOutliner *self, gconstpointer gesture)
{
  g_clear_pointer (&self->refusal, g_free);
  self->is_changing = TRUE;
  sl_history_end_gesture (sl_document_get_history (self->document), gesture);
  self->is_changing = FALSE;
  sl_outliner_show_in_preview (self);
}

void
sl_outliner_end (SlOutliner *self, const GError *error)
{
  if (error == NULL)
    {
      sl_outliner_finish (self, NULL);
      return;
    }

  sl_history_abort (sl_document_get_history (self->document));
  sl_outliner_refuse (self, error->message);
}

static void
make_item_of_draft (SlOutliner *self, SlProject *project)
{
  g_autoptr (GArray) lines = sl_menu_parse_line ("", NULL);

  sl_project_insert_menu_lines (project, self->card->id, self->cursor, lines, NULL);
  self->is_draft = FALSE;
  self->is_new = TRUE;
}

void
sl_outliner_type (SlOutliner *self, const char *text)
{
  SlProject *project =
      sl_outliner_begin (self, self->is_draft || self->is_new ? _ ("Add Item") : _ ("Rename Item"));
  SlMenuItem *item;

  if (self->is_draft)
    make_item_of_draft (self, project);

  item = sl_outliner_edit_item (self, project);
  g_free (item->label);
  item->label = sl_text_make_savable (text);
  if (self->is_new)
    sl_project_derive_menu_line_id (project, self->card->id, self->cursor.position);

  self->is_typed = TRUE;
  sl_outliner_finish (self, self);
}

/* A step of its own, so that undoing it leaves the brackets in the label. */
gboolean
sl_outliner_read_brackets (SlOutliner *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) lines = NULL;
  SlProject *project;
  SlItemType type;

  if (!self->is_typed)
    return TRUE;

  lines = sl_menu_parse_line (sl_outliner_get_item (self)->label, &error);
  if (lines == NULL)
    {
      sl_outliner_refuse (self, error->message);
      return FALSE;
    }

  type = g_array_index (lines, SlMenuItem, 0).type;
  if (type == SL_ITEM_PLAIN)
    return TRUE;

  project = sl_outliner_begin (self, type == SL_ITEM_VALUE ? _ ("Set Range") : _ ("Add Choices"));
  if (sl_project_respell_menu_line (project, self->card->id, self->cursor.position, lines, &error) &&
      self->is_new)
    sl_project_derive_menu_line_id (project, self->card->id, self->cursor.position);
  sl_outliner_end (self, error);
  return error == NULL;
}

/* The top of its list if that is in sight, as in any outliner; but not of choices that it was just given. */
static SlMenuPlace
find_place_after (SlOutliner *self)
{
  guint position = self->cursor.position;
  guint end = sl_menu_get_end (sl_outliner_get_menu (self), position);
  gboolean has_choices = sl_outliner_get_item (self)->type == SL_ITEM_CHOICES;
  gboolean goes_inside = has_choices ? end == position + 1 : end > position + 1;
  SlMenuPlace inside = { position + 1, self->cursor.depth + 1 };

  if (goes_inside && !sl_outliner_get_line (self, self->current)->is_folded &&
      sl_menu_check_place (self->card, inside, NULL))
    return inside;
  return (SlMenuPlace){ end, self->cursor.depth };
}

static void
begin_draft (SlOutliner *self, SlMenuPlace place)
{
  g_autoptr (GError) error = NULL;

  if (!sl_menu_check_place (self->card, place, &error))
    {
      sl_outliner_refuse (self, error->message);
      return;
    }

  sl_outliner_put_cursor (self, place, TRUE);
  sl_outliner_refresh (self);
}

void
sl_outliner_add (SlOutliner *self, gboolean goes_before)
{
  if (self->is_draft)
    sl_outliner_shift (self, SL_SHIFT_OUT);
  else if (sl_outliner_read_brackets (self))
    begin_draft (self, goes_before ? self->cursor : find_place_after (self));
}

void
sl_outliner_add_at_end (SlOutliner *self)
{
  begin_draft (self, (SlMenuPlace){ sl_outliner_get_menu (self)->items->len, 0 });
}

void
sl_outliner_paste (SlOutliner *self, const char *outline)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) lines = sl_menu_parse_outline (outline, &error);
  SlProject *project = sl_outliner_begin (self, _ ("Paste Items"));
  SlMenuPlace place = self->cursor;

  if (!self->is_draft)
    place.position = sl_menu_get_end (sl_outliner_get_menu (self), place.position);
  if (lines != NULL && sl_project_insert_menu_lines (project, self->card->id, place, lines, &error))
    sl_outliner_put_cursor (self, (SlMenuPlace){ place.position + lines->len - 1 }, FALSE);

  g_prefix_error (&error, _ ("Nothing was pasted. "));
  sl_outliner_end (self, error);
}

static void
tell_of_lost_links (SlOutliner *self, GPtrArray *links)
{
  g_autoptr (GString) names = g_string_new (links->pdata[0]);

  for (guint i = 1; i < MIN (links->len, MAX_NAMED_LINKS); i++)
    g_string_append_printf (names, ", %s", (const char *) links->pdata[i]);
  if (links->len > MAX_NAMED_LINKS)
    g_string_append (names, ", …");

  sl_document_notify_user (
      self->document, ngettext ("%u link was deleted too: %s", "%u links were deleted too: %s", links->len),
      links->len, names->str);
}

void
sl_outliner_remove (SlOutliner *self)
{
  g_autoptr (GPtrArray) lost_links = g_ptr_array_new_with_free_func (g_free);
  SlMenuPlace above = sl_outliner_get_line (self, self->current > 0 ? self->current - 1 : 0)->place;

  if (self->is_draft)
    {
      sl_outliner_put_cursor (self, above, FALSE);
      sl_outliner_refresh (self);
      sl_outliner_show_in_preview (self);
      return;
    }

  sl_project_remove_menu_line (sl_outliner_begin (self, _ ("Delete Item")), self->card->id,
                               self->cursor.position, lost_links);
  sl_outliner_put_cursor (self, above, FALSE);
  sl_outliner_finish (self, NULL);
  if (lost_links->len > 0)
    tell_of_lost_links (self, lost_links);
}

/* A draft only goes in and out. */
static gboolean
find_place_for_draft (SlOutliner *self, SlShift shift, SlMenuPlace *place)
{
  const SlMenu *menu = sl_outliner_get_menu (self);

  *place = self->cursor;
  if (shift == SL_SHIFT_IN)
    return place->position > 0 && sl_menu_get_item (menu, place->position - 1)->depth >= place->depth++;
  if (shift != SL_SHIFT_OUT || place->depth == 0)
    return FALSE;

  while (place->position < menu->items->len &&
         sl_menu_get_item (menu, place->position)->depth >= place->depth)
    place->position++;
  place->depth--;
  return TRUE;
}

static gboolean
find_place (SlOutliner *self, SlShift shift, SlMenuPlace *place)
{
  static gboolean (*const finders[]) (const SlMenu *, guint, SlMenuPlace *) = {
    [SL_SHIFT_IN] = sl_menu_find_indented_place,
    [SL_SHIFT_OUT] = sl_menu_find_outdented_place,
    [SL_SHIFT_UP] = sl_menu_find_earlier_place,
    [SL_SHIFT_DOWN] = sl_menu_find_later_place,
  };

  if (self->is_draft)
    return find_place_for_draft (self, shift, place);
  return finders[shift](sl_outliner_get_menu (self), self->cursor.position, place);
}

gboolean
sl_outliner_can_shift (SlOutliner *self, SlShift shift)
{
  SlMenuPlace place;

  return find_place (self, shift, &place);
}

void
sl_outliner_shift (SlOutliner *self, SlShift shift)
{
  SlMenuPlace place;

  if (find_place (self, shift, &place))
    sl_outliner_move (self, place);
}

void
sl_outliner_move (SlOutliner *self, SlMenuPlace place)
{
  g_autoptr (GError) error = NULL;
  int position;

  if (self->is_draft)
    {
      begin_draft (self, place);
      return;
    }

  position = sl_project_move_menu_line (sl_outliner_begin (self, _ ("Move Item")), self->card->id,
                                        self->cursor.position, place, &error);
  if (position >= 0)
    self->cursor.position = position;
  sl_outliner_end (self, error);
}
