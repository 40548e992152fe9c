/* A menu's lines, and finding one's way among them. */
#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu-private.h"
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>
#include <string.h>

#define USUAL_MAX 10

SlMenuItem
sl_menu_item_make (const char *id, guint depth, const char *label)
{
  return (SlMenuItem){ .id = g_intern_string (id),
                       .depth = depth,
                       .label = sl_text_make_savable (label),
                       .range = { .max = { USUAL_MAX }, .step = { 1 } } };
}

SlMenuItem
sl_menu_item_copy (const SlMenuItem *self)
{
  SlMenuItem copy = *self;

  copy.label = g_strdup (self->label);
  copy.unit = g_strdup (self->unit);
  if (copy.drawing != NULL)
    sl_frame_ref (copy.drawing);
  return copy;
}

void
sl_menu_item_clear (SlMenuItem *self)
{
  g_clear_pointer (&self->label, g_free);
  g_clear_pointer (&self->unit, g_free);
  g_clear_pointer (&self->drawing, sl_frame_unref);
}

static SlMenu *
new_menu (const char *style, const char *back_label)
{
  SlMenu *self = g_new0 (SlMenu, 1);

  sl_part_init (&self->part, &sl_menu_kind, style);
  self->items = g_array_new (FALSE, FALSE, sizeof (SlMenuItem));
  g_array_set_clear_func (self->items, (GDestroyNotify) sl_menu_item_clear);
  self->back_label = sl_text_make_savable (back_label);
  return self;
}

static SlPart *
make_menu (void)
{
  return &new_menu (SL_DEFAULT_STYLE, "")->part;
}

static SlPart *
copy_menu (const SlPart *part)
{
  const SlMenu *self = (const SlMenu *) part;
  SlMenu *copy = new_menu (part->style, self->back_label);

  copy->wraps_around = self->wraps_around;
  copy->transition = self->transition;
  g_array_set_size (copy->items, self->items->len);
  for (guint i = 0; i < self->items->len; i++)
    *sl_menu_get_item (copy, i) = sl_menu_item_copy (sl_menu_get_item (self, i));
  return &copy->part;
}

static void
free_menu (SlPart *part)
{
  SlMenu *self = (SlMenu *) part;

  g_array_unref (self->items);
  g_free (self->back_label);
  g_free (self);
}

SlPage *
sl_menu_card_new (const char *id, guint display, const char *label, const char *back_label)
{
  SlPage *card = sl_page_new_card (id, display, &new_menu (SL_DEFAULT_STYLE, back_label)->part);

  sl_page_set_name (card, label);
  return card;
}

const SlMenu *
sl_page_get_menu (const SlPage *card)
{
  if (card == NULL || card->part == NULL || card->part->kind != &sl_menu_kind)
    return NULL;
  return (const SlMenu *) card->part;
}

SlMenu *
sl_page_edit_menu (SlPage *card)
{
  return (SlMenu *) sl_page_edit_part (card);
}

guint
sl_menu_get_end (const SlMenu *self, guint position)
{
  guint end = position + 1;

  while (end < self->items->len &&
         sl_menu_get_item (self, end)->depth > sl_menu_get_item (self, position)->depth)
    end++;
  return end;
}

int
sl_menu_get_parent (const SlMenu *self, guint position)
{
  guint depth = sl_menu_get_item (self, position)->depth;

  while (depth > 0 && position-- > 0)
    if (sl_menu_get_item (self, position)->depth < depth)
      return (int) position;
  return -1;
}

gboolean
sl_menu_is_choice (const SlMenu *self, guint position)
{
  int parent = sl_menu_get_parent (self, position);

  return parent >= 0 && sl_menu_get_item (self, parent)->type == SL_ITEM_CHOICES;
}

/* The next line that is no choice. */
static guint
get_next_item (const SlMenu *self, guint position)
{
  return sl_menu_get_item (self, position)->type == SL_ITEM_CHOICES ? sl_menu_get_end (self, position)
                                                                    : position + 1;
}

int
sl_menu_find_item (const SlMenu *self, const char *id)
{
  for (guint i = 0; i < self->items->len; i = get_next_item (self, i))
    if (sl_menu_get_item (self, i)->id == id)
      return (int) i;
  return -1;
}

gboolean
sl_menu_opens (const SlMenu *self, guint position)
{
  const SlMenuItem *item = sl_menu_get_item (self, position);

  if (item->type != SL_ITEM_PLAIN)
    return TRUE;
  return position + 1 < self->items->len && sl_menu_get_item (self, position + 1)->depth > item->depth;
}

const char *
sl_menu_get_page_id (const SlPage *card, guint position)
{
  const SlMenu *self = sl_page_get_menu (card);
  const char *outer = card->id;

  if (sl_menu_is_choice (self, position))
    outer = sl_id_join (card->id, sl_menu_get_item (self, sl_menu_get_parent (self, position))->id);
  return sl_id_join (outer, sl_menu_get_item (self, position)->id);
}

/* @name is what follows the id of the item at @position. */
static int
locate_inside (const SlMenu *self, guint position, const char *name)
{
  const SlMenuItem *item = sl_menu_get_item (self, position);
  guint end = sl_menu_get_end (self, position);

  if (item->type == SL_ITEM_VALUE)
    return sl_range_check (&item->range, NULL) && sl_range_has_value (&item->range, name) ? (int) position
                                                                                          : -1;
  if (item->type == SL_ITEM_PLAIN)
    return end > position + 1 && g_str_equal (name, SL_MENU_BACK_ID) ? (int) position : -1;

  for (guint i = position + 1; i < end; i++)
    if (g_str_equal (sl_menu_get_item (self, i)->id, name))
      return (int) i;
  return -1;
}

static int
locate (const SlMenu *self, const char *full_name)
{
  gsize suffix_length =
      g_str_has_suffix (full_name, SL_MENU_ENTER_SUFFIX) ? strlen (SL_MENU_ENTER_SUFFIX) : 0;
  g_autofree char *name = g_strndup (full_name, strlen (full_name) - suffix_length);

  for (guint i = 0; i < self->items->len; i = get_next_item (self, i))
    {
      const char *inner = sl_id_get_inner (name, sl_menu_get_item (self, i)->id);
      int position = inner != NULL ? locate_inside (self, i, inner) : -1;

      if (g_str_equal (name, sl_menu_get_item (self, i)->id))
        return (int) i;
      if (position >= 0)
        return position;
    }
  return -1;
}

int
sl_menu_locate_page (const SlPage *card, const char *page_id)
{
  const char *name = page_id != NULL ? sl_id_get_inner (page_id, card->id) : NULL;

  return name != NULL ? locate (sl_page_get_menu (card), name) : -1;
}

const SlDisplay *
sl_menu_get_enter_display (const SlKit *kit, guint display)
{
  const SlDisplay *next = sl_kit_get_display (kit, display + 1);

  if (sl_menu_get_enter_trigger (kit, display) == SL_TRIGGER_MIDDLE)
    return sl_kit_get_display (kit, display);
  if (next != NULL || display <= 1)
    return next;
  return sl_kit_get_display (kit, display - 1);
}

SlTrigger
sl_menu_get_enter_trigger (const SlKit *kit, guint display)
{
  return sl_display_has_trigger (sl_kit_get_display (kit, display), SL_TRIGGER_PRESS) ? SL_TRIGGER_PRESS
                                                                                      : SL_TRIGGER_MIDDLE;
}

static const SlDisplay *
find_display (const SlPage *card, const SlKit *kit, const char *name)
{
  gboolean has_two_keys = sl_menu_get_enter_trigger (kit, card->display) == SL_TRIGGER_PRESS;
  const SlDisplay *second_key = has_two_keys ? sl_menu_get_enter_display (kit, card->display) : NULL;

  if (name == NULL)
    return sl_kit_get_display (kit, card->display);
  if (locate (sl_page_get_menu (card), name) < 0)
    return g_str_equal (name, &SL_MENU_AWAY_SUFFIX[1]) ? second_key : NULL;
  return g_str_has_suffix (name, SL_MENU_ENTER_SUFFIX) ? second_key : sl_kit_get_display (kit, card->display);
}

static SlFrame **
locate_drawing (const SlPage *card, const char *page_id)
{
  int position = sl_menu_locate_page (card, page_id);

  if (position < 0 || sl_menu_get_page_id (card, position) != page_id)
    return NULL;
  return &sl_menu_get_item (sl_page_get_menu (card), position)->drawing;
}

static void
list_ports (const SlPage *card, GArray *ports)
{
  const SlMenu *self = sl_page_get_menu (card);

  for (guint i = 0; i < self->items->len; i = get_next_item (self, i))
    {
      SlPort port = { sl_menu_get_item (self, i)->id, sl_menu_get_item (self, i)->label };

      if (!sl_menu_opens (self, i) || sl_page_find_port_link (card, port.id) >= 0)
        g_array_append_val (ports, port);
    }
}

static char *
summarize (const SlPage *card)
{
  const SlMenu *self = sl_page_get_menu (card);
  guint n_items = 0;

  for (guint i = 0; i < self->items->len; i = get_next_item (self, i))
    n_items++;
  return g_strdup_printf (ngettext ("%u item", "%u items", n_items), n_items);
}

static void
visit_item (SlMenuItem *item, const char *page_id, const SlPartVisitor *visitor)
{
  if (visitor->text != NULL)
    visitor->text (&item->label, page_id, FALSE, visitor->data);
  if (visitor->text != NULL && item->type == SL_ITEM_VALUE && item->unit != NULL)
    visitor->text (&item->unit, page_id, TRUE, visitor->data);
  if (visitor->frame != NULL && item->drawing != NULL)
    visitor->frame (&item->drawing, page_id, visitor->data);
}

static void
visit (const SlPage *card, const SlPartVisitor *visitor)
{
  SlMenu *self = (SlMenu *) card->part;
  const char *list_id = NULL;

  if (visitor->text != NULL && card->name != NULL)
    visitor->text ((char **) &card->name, card->id, FALSE, visitor->data);

  for (guint i = 0; i < self->items->len; i = get_next_item (self, i))
    {
      SlMenuItem *item = sl_menu_get_item (self, i);
      const char *page_id = sl_id_join (card->id, item->id);
      guint end = get_next_item (self, i);

      visit_item (item, page_id, visitor);
      for (guint j = i + 1; j < end; j++)
        visit_item (sl_menu_get_item (self, j), sl_id_join (page_id, sl_menu_get_item (self, j)->id),
                    visitor);
      if (list_id == NULL && item->type == SL_ITEM_PLAIN && sl_menu_opens (self, i))
        list_id = page_id;
    }

  if (visitor->text != NULL && list_id != NULL)
    visitor->text (&self->back_label, sl_id_join (list_id, SL_MENU_BACK_ID), FALSE, visitor->data);
}

static void
change_kit (SlPage *card, const SlKit *from, const SlKit *to, GPtrArray *losses)
{
  if (sl_kit_has_timers (to) || sl_page_get_menu (card)->transition.type == SL_TRANSITION_NONE)
    return;

  sl_page_edit_menu (card)->transition = (SlTransition){ SL_TRANSITION_NONE };
  g_ptr_array_add (losses,
                   g_strdup_printf (_ ("The menu “%s” loses its transition, since the kit has no timers."),
                                    sl_page_get_title (card)));
}

const SlPartKind sl_menu_kind = {
  .id = "menu",
  .label = N_ ("Menu"),
  .has_timeout = TRUE,
  .has_display = TRUE,
  .make = make_menu,
  .copy = copy_menu,
  .free = free_menu,
  .visit = visit,
  .find_display = find_display,
  .locate_drawing = locate_drawing,
  .list_ports = list_ports,
  .summarize = summarize,
  .change_kit = change_kit,
  .read = sl_menu_read,
  .write = sl_menu_write,
  .expand = sl_menu_expand,
};
