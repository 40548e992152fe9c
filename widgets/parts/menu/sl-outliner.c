/* The lines that the menu editor shows, and which of them is current. */
#include "widgets/parts/menu/sl-outliner-private.h"

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlOutliner, sl_outliner, G_TYPE_OBJECT)

static void
sl_outliner_finalize (GObject *object)
{
  SlOutliner *self = SL_OUTLINER (object);

  g_object_unref (self->document);
  g_clear_pointer (&self->card, sl_page_unref);
  g_clear_pointer (&self->build, sl_build_unref);
  g_array_unref (self->lines);
  g_hash_table_unref (self->folded);
  g_hash_table_unref (self->problems);
  g_free (self->refusal);

  G_OBJECT_CLASS (sl_outliner_parent_class)->finalize (object);
}

static void
sl_outliner_class_init (SlOutlinerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_outliner_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_OUTLINER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_outliner_init (SlOutliner *self)
{
  self->lines = g_array_new (FALSE, FALSE, sizeof (SlOutlinerLine));
  self->folded = g_hash_table_new (NULL, NULL);
  self->problems = g_hash_table_new (NULL, NULL);
}

SlOutliner *
sl_outliner_new (SlDocument *document)
{
  SlOutliner *self = g_object_new (SL_TYPE_OUTLINER, NULL);

  self->document = g_object_ref (document);
  return self;
}

static void
unfold_around_cursor (SlOutliner *self)
{
  const SlMenu *menu = sl_outliner_get_menu (self);
  guint depth = self->cursor.depth;

  for (guint i = self->cursor.position; depth > 0 && i-- > 0;)
    if (sl_menu_get_item (menu, i)->depth < depth)
      {
        depth = sl_menu_get_item (menu, i)->depth;
        g_hash_table_remove (self->folded, sl_menu_get_item (menu, i)->id);
      }
}

static void
add_line (SlOutliner *self, SlOutlinerLine line)
{
  if (line.place.position == self->cursor.position && line.is_draft == self->is_draft)
    self->current = self->lines->len;
  g_array_append_val (self->lines, line);
}

static void
list_lines (SlOutliner *self)
{
  const SlMenu *menu = sl_outliner_get_menu (self);

  g_array_set_size (self->lines, 0);
  for (guint i = 0;;)
    {
      const SlMenuItem *item;
      gboolean is_folded;

      if (self->is_draft && i == self->cursor.position)
        add_line (self, (SlOutlinerLine){ self->cursor, .is_draft = TRUE });
      if (i == menu->items->len)
        return;

      item = sl_menu_get_item (menu, i);
      is_folded = g_hash_table_contains (self->folded, item->id) && sl_menu_get_end (menu, i) > i + 1;
      add_line (self, (SlOutlinerLine){ { i, item->depth }, .is_folded = is_folded });
      i = is_folded ? sl_menu_get_end (menu, i) : i + 1;
    }
}

void
sl_outliner_refresh (SlOutliner *self)
{
  const SlMenu *menu = sl_outliner_get_menu (self);

  if (menu->items->len == 0)
    {
      self->cursor = (SlMenuPlace){ 0, 0 };
      self->is_draft = TRUE;
    }
  if (!self->is_draft)
    {
      self->cursor.position = MIN (self->cursor.position, menu->items->len - 1);
      self->cursor.depth = sl_menu_get_item (menu, self->cursor.position)->depth;
    }

  unfold_around_cursor (self);
  list_lines (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_outliner_leave_line (SlOutliner *self)
{
  self->is_new = FALSE;
  self->is_typed = FALSE;
  sl_history_break_gesture (sl_document_get_history (self->document));
}

void
sl_outliner_put_cursor (SlOutliner *self, SlMenuPlace place, gboolean is_draft)
{
  sl_outliner_leave_line (self);
  g_clear_pointer (&self->refusal, g_free);
  self->cursor = place;
  self->is_draft = is_draft;
}

void
sl_outliner_show_in_preview (SlOutliner *self)
{
  SlPlayer *player = sl_document_get_player (self->document);
  const char *page_id = self->is_draft ? NULL : sl_menu_get_page_id (self->card, self->cursor.position);

  if (page_id != NULL && page_id != sl_player_get_page (player, self->card->display))
    sl_player_show_page (player, page_id);
}

void
sl_outliner_refuse (SlOutliner *self, const char *reason)
{
  g_free (self->refusal);
  self->refusal = g_strdup (reason);
  g_signal_emit (self, signals[CHANGED], 0);
}

static gboolean
are_alike (const SlMenuItem *a, const SlMenuItem *b)
{
  return a->id == b->id && a->depth == b->depth && a->type == b->type && a->icon == b->icon &&
         g_str_equal (a->label, b->label);
}

static guint
count_alike (const SlMenu *a, const SlMenu *b)
{
  guint n_alike = 0;

  while (n_alike < MIN (a->items->len, b->items->len) &&
         are_alike (sl_menu_get_item (a, n_alike), sl_menu_get_item (b, n_alike)))
    n_alike++;
  return n_alike;
}

/* Undoing what was typed into a draft brings the draft back, and a line that has moved stays current. */
static void
follow_change (SlOutliner *self, const SlPage *card)
{
  const SlMenu *before = sl_outliner_get_menu (self);
  const SlMenu *after = sl_page_get_menu (card);
  guint position = count_alike (before, after);
  gboolean has_same_length = before->items->len == after->items->len;
  int moved_to = -1;

  if (has_same_length && position == after->items->len)
    return;

  if (before->items->len == after->items->len + 1)
    {
      SlMenuPlace place = { position, sl_menu_get_item (before, position)->depth };

      sl_outliner_put_cursor (self, place, sl_menu_check_place (card, place, NULL));
      return;
    }

  if (has_same_length && !self->is_draft)
    moved_to = sl_menu_locate_page (card, sl_menu_get_page_id (self->card, self->cursor.position));
  if (moved_to >= 0 && (guint) moved_to != self->cursor.position)
    position = moved_to;
  sl_outliner_put_cursor (self, (SlMenuPlace){ position }, FALSE);
}

/* Errors come first in the build. That a menu is empty needs no saying here. */
static void
list_problems (SlOutliner *self)
{
  const SlProject *project = sl_document_get_project (self->document);

  g_hash_table_remove_all (self->problems);
  g_clear_pointer (&self->build, sl_build_unref);
  self->build = sl_build_ref (sl_document_get_build (self->document));

  for (guint i = self->build->problems->len; i-- > 0;)
    {
      SlProblem *problem = self->build->problems->pdata[i];

      if (sl_project_find_card (project, problem->page_id) == self->card &&
          !g_str_equal (problem->code, "empty-menu"))
        g_hash_table_insert (self->problems,
                             GINT_TO_POINTER (sl_menu_locate_page (self->card, problem->page_id) + 1),
                             problem);
    }
}

void
sl_outliner_show_card (SlOutliner *self, const SlPage *card)
{
  g_autoptr (SlPage) before = self->card;
  gboolean is_changed_by_others = before != NULL && before != card && !self->is_changing;

  if (before != NULL && before->id != card->id)
    sl_outliner_put_cursor (self, (SlMenuPlace){ 0, 0 }, FALSE);
  else if (is_changed_by_others)
    follow_change (self, card);

  self->card = sl_page_ref ((SlPage *) card);
  if (self->is_draft && !sl_menu_check_place (card, self->cursor, NULL))
    sl_outliner_put_cursor (self, self->cursor, FALSE);
  list_problems (self);
  sl_outliner_refresh (self);
  if (is_changed_by_others && before->part != card->part)
    sl_outliner_show_in_preview (self);
}

void
sl_outliner_set_current (SlOutliner *self, guint line)
{
  if (line != self->current)
    {
      sl_outliner_put_cursor (self, sl_outliner_get_line (self, line)->place, FALSE);
      sl_outliner_refresh (self);
    }
  sl_outliner_show_in_preview (self);
}

void
sl_outliner_go_to (SlOutliner *self, const char *page_id)
{
  int position = sl_menu_locate_page (self->card, page_id);

  sl_outliner_put_cursor (self, (SlMenuPlace){ MAX (position, 0) }, FALSE);
  sl_outliner_refresh (self);
  sl_outliner_show_in_preview (self);
}

void
sl_outliner_set_folded (SlOutliner *self, gboolean is_folded)
{
  const SlMenuItem *item = sl_outliner_get_item (self);

  if (item == NULL)
    return;

  if (is_folded && sl_menu_opens (sl_outliner_get_menu (self), self->cursor.position))
    g_hash_table_add (self->folded, (gpointer) item->id);
  else
    g_hash_table_remove (self->folded, item->id);
  sl_outliner_refresh (self);
}

SlDocument *
sl_outliner_get_document (SlOutliner *self)
{
  return self->document;
}

const SlPage *
sl_outliner_get_card (SlOutliner *self)
{
  return self->card;
}

guint
sl_outliner_get_n_lines (SlOutliner *self)
{
  return self->lines->len;
}

const SlOutlinerLine *
sl_outliner_get_line (SlOutliner *self, guint line)
{
  return &g_array_index (self->lines, SlOutlinerLine, line);
}

guint
sl_outliner_get_current (SlOutliner *self)
{
  return self->current;
}

int
sl_outliner_get_position (SlOutliner *self)
{
  return self->is_draft ? -1 : (int) self->cursor.position;
}

const SlMenuItem *
sl_outliner_get_item (SlOutliner *self)
{
  return self->is_draft ? NULL : sl_menu_get_item (sl_outliner_get_menu (self), self->cursor.position);
}

const SlProblem *
sl_outliner_get_problem (SlOutliner *self, int position)
{
  return g_hash_table_lookup (self->problems, GINT_TO_POINTER (position + 1));
}

const char *
sl_outliner_get_refusal (SlOutliner *self)
{
  return self->refusal;
}

gboolean
sl_outliner_is_idle (SlOutliner *self)
{
  return !self->is_changing && self->card == sl_document_get_selected_page (self->document);
}
