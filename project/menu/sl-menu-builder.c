/* Makes a menu's pages from its outline. */
#include "project/menu/sl-menu-builder.h"

#include "project/menu/sl-menu-art.h"
#include "project/menu/sl-outline.h"
#include "project/model/sl-links.h"
#include "project/model/sl-shared-layers.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

#define BACK_KEY "/<"
#define ENTER_PAGE_KEY "|enter"

typedef struct _List List;

/* One thing that the menu can be showing: a page, and on pushbuttons a second one for the key that enters. */
typedef struct
{
  /* NULL for a Back row or a value. */
  const SlItem *item;
  const char *page;
  const char *enter_page;
  const List *sublist;
} State;

/* The states of one list or value picker, from top to bottom. */
struct _List
{
  const SlItem *item;
  GArray *states;
  guint entry;
  /* The state that it was entered from, if any. */
  const List *parent;
  guint position_in_parent;
  int depth;
  int first_row;
};

typedef struct
{
  SlProject *project;
  const SlOldMenu *menu;
  const SlDisplay *display;
  /* NULL on a rocker. */
  const SlDisplay *enter_display;
  /* The project as it was, and its pages of this menu by item key and as a set of ids. */
  const SlProject *before;
  GHashTable *old_pages;
  GHashTable *old_ids;
  /* The old pages that have not been made again, as a set of ids. */
  GHashTable *stale_ids;
  GPtrArray *lists;
  guint n_new_pages;
} Builder;

GHashTable *
sl_project_list_menu_pages (const SlProject *self, const char *menu_id)
{
  GHashTable *ids = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->pages->len; i++)
    if (sl_project_get_page (self, i)->menu == menu_id)
      g_hash_table_add (ids, (gpointer) sl_project_get_page (self, i)->id);

  return ids;
}

static State *
get_state (const List *list, guint position)
{
  return &g_array_index (list->states, State, position);
}

static void
free_list (List *list)
{
  g_array_unref (list->states);
  g_free (list);
}

/* The page for a key that is @item's plus @suffix, emptied, with one frame. */
static SlPage *
make_page (Builder *self, const SlItem *item, const char *suffix, const char *name, const SlDisplay *display)
{
  g_autofree char *key = g_strconcat (item->key, suffix, NULL);
  g_autofree char *old_key = item->earlier != NULL ? g_strconcat (item->earlier->key, suffix, NULL) : NULL;
  const char *id = old_key != NULL ? g_hash_table_lookup (self->old_pages, old_key) : NULL;
  SlPage *page;

  if (g_hash_table_remove (self->stale_ids, id))
    page = sl_project_edit_page (self->project, id);
  else
    {
      page = sl_page_new (sl_project_make_id (self->project, name, "item"), display->number);
      sl_page_add_frame (page, 0);
      sl_project_take_page (self->project, page);
      self->n_new_pages++;
    }

  sl_page_set_name (page, name);
  page->display = display->number;
  page->menu = self->menu->id;
  page->item = g_intern_string (key);
  g_array_set_size (page->links, 0);
  g_ptr_array_set_size (page->frames, 0);
  sl_page_add_frame (page, 0);
  return page;
}

static SlFrame *
add_state (Builder *self, List *list, const SlItem *item, const char *suffix, const char *name,
           const char *caption)
{
  SlPage *page = make_page (self, item, suffix, name, self->display);
  State state = { *suffix == '\0' ? item : NULL, page->id };

  if (self->enter_display != NULL)
    {
      g_autofree char *enter_suffix = g_strconcat (suffix, ENTER_PAGE_KEY, NULL);
      g_autofree char *enter_name = g_strdup_printf ("%s (%s)", name, caption);
      SlPage *enter_page = make_page (self, item, enter_suffix, enter_name, self->enter_display);

      sl_frame_draw_caption (enter_page->frames->pdata[0], self->enter_display->screen, caption);
      state.enter_page = enter_page->id;
    }

  g_array_append_val (list->states, state);
  return page->frames->pdata[0];
}

static gboolean
leads_deeper (const SlItem *item)
{
  return item->is_picker || item->children->len > 0;
}

static void
fill_list (Builder *self, List *list)
{
  const SlItem *item = list->item;
  guint n_items = item->children->len;
  guint n_rows = n_items + (list->parent != NULL ? 1 : 0);
  g_autofree SlMenuRow *rows = g_new (SlMenuRow, n_rows);
  g_autofree char *back_name = g_strdup_printf (_ ("%s: Back"), item->label != NULL ? item->label : "");

  for (guint i = 0; i < n_rows; i++)
    rows[i] = i < n_items ? (SlMenuRow){ sl_item_get_child (item, i)->label,
                                         leads_deeper (sl_item_get_child (item, i)) }
                          : (SlMenuRow){ _ ("‹ Back") };

  for (guint i = 0; i < n_rows; i++)
    {
      SlFrame *frame = i < n_items
                           ? add_state (self, list, sl_item_get_child (item, i), "", rows[i].label, _ ("OK"))
                           : add_state (self, list, item, BACK_KEY, back_name, _ ("Back"));

      sl_frame_draw_list (frame, self->display->screen, item->label != NULL ? item->label : _ ("Menu"), rows,
                          n_rows, i);
    }
}

/* The top of a rocker counts up, as does the one key of a pushbutton, so their orders differ. */
static void
fill_picker (Builder *self, List *list)
{
  const SlItem *item = list->item;

  for (int i = 0; i <= item->max - item->min; i++)
    {
      int value = self->enter_display == NULL ? item->max - i : item->min + i;
      g_autofree char *suffix = g_strdup_printf ("/=%d", value);
      g_autofree char *name = g_strdup_printf ("%s %d", item->label, value);

      sl_frame_draw_value (add_state (self, list, item, suffix, name, _ ("OK")), self->display->screen,
                           item->label, value, item->min, item->max);
    }
  list->entry = list->states->len / 2;
}

static List *
add_list (Builder *self, const SlItem *item, const List *parent, guint position)
{
  List *list = g_new (List, 1);

  *list = (List){ item,     g_array_new (FALSE, FALSE, sizeof (State)), 0, parent,
                  position, parent != NULL ? parent->depth + 1 : 0,     0 };
  g_ptr_array_add (self->lists, list);
  if (item->is_picker)
    fill_picker (self, list);
  else
    fill_list (self, list);
  return list;
}

static void
add_lists (Builder *self, const SlItem *root)
{
  /* An outline of one value picker needs no list to pick it from. */
  add_list (self,
            root->children->len == 1 && sl_item_get_child (root, 0)->is_picker ? sl_item_get_child (root, 0)
                                                                               : root,
            NULL, 0);

  for (guint i = 0; i < self->lists->len; i++)
    {
      const List *list = self->lists->pdata[i];

      for (guint j = 0; j < list->states->len; j++)
        if (get_state (list, j)->item != NULL && leads_deeper (get_state (list, j)->item))
          get_state (list, j)->sublist = add_list (self, get_state (list, j)->item, list, j);
    }
}

static void
link_to_state (const Builder *self, const char *page, SlTrigger trigger, const State *target,
               gboolean is_stub)
{
  sl_project_set_link (self->project, page,
                       &(SlLink){ trigger, target->page, SL_DISPLAY_OF_TARGET, is_stub });
  if (target->enter_page != NULL)
    sl_project_set_link (self->project, page,
                         &(SlLink){ trigger, target->enter_page, SL_DISPLAY_OF_TARGET, is_stub });
}

/* A link of the user's leads out of the menu, or is on a press that the builder had left free. */
static gboolean
is_users_link (const Builder *self, const SlItem *item, const SlPage *page, const SlLink *link)
{
  gboolean enters = link->trigger == SL_TRIGGER_MIDDLE || g_str_has_suffix (page->item, ENTER_PAGE_KEY);

  return !g_hash_table_contains (self->old_ids, link->target) ||
         (enters && item != NULL && item->earlier != NULL && !leads_deeper (item->earlier));
}

static void
restore_users_links (const Builder *self, const SlItem *item, const char *id)
{
  const SlPage *old = sl_project_find_page (self->before, id);

  for (guint i = 0; old != NULL && i < old->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (old, i);

      if (!is_users_link (self, item, old, link))
        continue;

      sl_project_set_link (self->project, id, link);
      if (link->trigger == SL_TRIGGER_TIMER && !sl_page_stays (old))
        sl_page_edit_frame (sl_project_edit_page (self->project, id), 0)->duration_ms =
            sl_page_get_frame (old, old->frames->len - 1)->duration_ms;
    }
}

/* The outline draws a page anew, but what the user has shared with it stays on top. */
static void
restore_shared_layers (const Builder *self, const char *id)
{
  const SlPage *old = sl_project_find_page (self->before, id);

  for (guint i = 0; old != NULL && i < sl_page_get_frame (old, 0)->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (sl_page_get_frame (old, 0), i);

      if (layer->shared_name != NULL)
        sl_page_set_shared_layer (sl_project_edit_page (self->project, id), layer, TRUE);
    }
}

static void
wire_state (const Builder *self, const List *list, guint position)
{
  const State *state = get_state (list, position);
  const List *top_list = self->lists->pdata[0];
  const State *home = get_state (top_list, top_list->entry);
  gboolean is_rocker = self->enter_display == NULL;
  gboolean wraps = !is_rocker || (self->menu->wraps_around && !list->item->is_picker);
  const char *enter_page = is_rocker ? state->page : state->enter_page;
  SlTrigger enter = is_rocker ? SL_TRIGGER_MIDDLE : SL_TRIGGER_PRESS;
  guint last = list->states->len - 1;

  if (is_rocker && last > 0 && (position > 0 || wraps))
    link_to_state (self, state->page, SL_TRIGGER_TOP, get_state (list, position > 0 ? position - 1 : last),
                   position == 0 && last > 1);
  if (state->sublist != NULL)
    link_to_state (self, enter_page, enter, get_state (state->sublist, state->sublist->entry), FALSE);
  else if (state->item == NULL && list->parent != NULL)
    link_to_state (self, enter_page, enter, get_state (list->parent, list->position_in_parent), TRUE);
  if (last > 0 && (position < last || wraps))
    link_to_state (self, state->page, is_rocker ? SL_TRIGGER_BOTTOM : SL_TRIGGER_PRESS,
                   get_state (list, position < last ? position + 1 : 0), position == last && last > 1);

  if (self->menu->timeout_ms > 0 && sl_kit_has_timers (self->project->kit) && state != home)
    {
      sl_page_edit_frame (sl_project_edit_page (self->project, state->page), 0)->duration_ms =
          self->menu->timeout_ms;
      link_to_state (self, state->page, SL_TRIGGER_TIMER, home, TRUE);
    }

  restore_users_links (self, state->item, state->page);
  restore_shared_layers (self, state->page);
  restore_users_links (self, state->item, state->enter_page);
  restore_shared_layers (self, state->enter_page);
}

/* A column for each level, with each list beside the item that opens it, or as near below as there is room.
 */
static void
place_lists (const Builder *self, SlPoint corner)
{
  int column_pitch = SL_COLUMN_PITCH * (self->enter_display != NULL ? 2 : 1);
  int next_row = 0;

  for (guint i = 0; i < self->lists->len; i++)
    {
      List *list = self->lists->pdata[i];

      if (i > 0 && list->depth != ((const List *) self->lists->pdata[i - 1])->depth)
        next_row = 0;
      list->first_row =
          list->parent != NULL
              ? MAX (next_row, list->parent->first_row + (int) list->position_in_parent - (int) list->entry)
              : 0;
      next_row = list->first_row + (int) list->states->len;

      for (guint j = 0; j < list->states->len; j++)
        {
          SlPoint place = { corner.x + list->depth * column_pitch,
                            corner.y + (list->first_row + (int) j) * SL_ROW_PITCH };

          sl_page_set_position (sl_project_edit_page (self->project, get_state (list, j)->page), place.x,
                                place.y);
          if (self->enter_display != NULL)
            sl_page_set_position (sl_project_edit_page (self->project, get_state (list, j)->enter_page),
                                  place.x + SL_COLUMN_PITCH, place.y);
        }
    }
}

static guint
remove_stale_pages (const Builder *self)
{
  guint n_lost = 0;

  for (guint i = 0; i < self->before->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->before, i);

      for (guint j = 0; g_hash_table_contains (self->stale_ids, page->id) && j < page->links->len; j++)
        n_lost += !g_hash_table_contains (self->old_ids, sl_page_get_link (page, j)->target);
    }

  return n_lost + sl_project_remove (self->project, self->stale_ids);
}

static gboolean
find_enter_display (Builder *self, GError **error)
{
  if (!sl_display_has_trigger (self->display, SL_TRIGGER_PRESS))
    return TRUE;

  self->enter_display = sl_kit_get_display (self->project->kit, self->display->number + 1);
  if (self->enter_display == NULL && self->display->number > 1)
    self->enter_display = sl_kit_get_display (self->project->kit, self->display->number - 1);
  return self->enter_display != NULL || sl_project_fail (error, _ ("A menu needs a rocker, or two keys"));
}

static void
recognise_old_pages (Builder *self, SlItem *old_root, SlItem *root)
{
  if (old_root != NULL)
    sl_outline_match (old_root, root);

  for (guint i = 0; i < self->before->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->before, i);

      if (page->menu == self->menu->id && page->item != NULL)
        g_hash_table_insert (self->old_pages, (gpointer) page->item, (gpointer) page->id);
    }
}

gboolean
sl_project_build_menu (SlProject *self, const SlOldMenu *menu, SlPoint corner, SlMenuResult *result,
                       GError **error)
{
  g_autoptr (SlProject) before = sl_project_copy (self);
  const SlOldMenu *old_menu = sl_project_find_old_menu (before, menu->id);
  g_autoptr (SlItem) root = sl_outline_parse (menu->outline, error);
  g_autoptr (SlItem) old_root = old_menu != NULL ? sl_outline_parse (old_menu->outline, NULL) : NULL;
  g_autoptr (GHashTable) old_pages = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) old_ids = sl_project_list_menu_pages (before, menu->id);
  g_autoptr (GHashTable) stale_ids = sl_project_list_menu_pages (before, menu->id);
  g_autoptr (GPtrArray) lists = g_ptr_array_new_with_free_func ((GDestroyNotify) free_list);
  Builder builder = { self,    menu,      sl_kit_get_display (self->kit, menu->display),
                      NULL,    before,    old_pages,
                      old_ids, stale_ids, lists };
  SlRect bounds = sl_project_get_bounds (before, old_ids);
  const List *top_list;

  if (root == NULL || !find_enter_display (&builder, error))
    return FALSE;

  sl_project_set_old_menu (self, menu);
  recognise_old_pages (&builder, old_root, root);
  add_lists (&builder, root);
  for (guint i = 0; i < lists->len; i++)
    for (guint j = 0; j < ((const List *) lists->pdata[i])->states->len; j++)
      wire_state (&builder, lists->pdata[i], j);

  if (builder.n_new_pages > 0 || g_hash_table_size (stale_ids) > 0)
    place_lists (&builder, bounds.width > 0 ? (SlPoint){ bounds.x, bounds.y } : corner);

  top_list = lists->pdata[0];
  result->first_page = get_state (top_list, top_list->entry)->page;
  result->n_pages = g_hash_table_size (old_ids) - g_hash_table_size (stale_ids) + builder.n_new_pages;
  result->n_lost_links = remove_stale_pages (&builder);
  return TRUE;
}
