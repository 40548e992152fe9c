/* Turns the pages that a version 1 file made from an outline into a menu. */
#include "project/parts/menu/sl-menu-convert.h"

#include "project/expand/sl-design.h"
#include "project/model/sl-links.h"
#include "project/model/sl-places.h"
#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu.h"
#include "project/parts/menu/sl-old-outline.h"
#include "project/parts/menu/sl-old-pages.h"
#include "project/sl-project-error.h"
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>
#include <string.h>

/* What follows an item's key in the `item` of its other pages. */
#define BACK_KEY "/<"
#define VALUE_KEY "/="
#define ENTER_KEY "|enter"

typedef struct
{
  SlProject *project;
  /* The project as it was, and where its pages lay. */
  const SlProject *before;
  const SlBuild *old_build;
  const SlOldMenu *old_menu;
  SlPage *card;
  SlMenu *menu;
  GPtrArray *labels;
  /* From `item` to the old page, and from an old page's id to its new one. */
  GHashTable *old_pages;
  GHashTable *new_ids;
  /* The old pages whose layers an item has taken over. */
  GHashTable *drawn;
} Conversion;

static const SlPage *
find_old_page (const Conversion *self, const SlOldItem *item, const char *suffix)
{
  g_autofree char *key = g_strconcat (item->key, suffix, NULL);

  return g_hash_table_lookup (self->old_pages, key);
}

static void
continue_page (const Conversion *self, const SlOldItem *item, const char *suffix, const char *new_id)
{
  g_autofree char *enter_suffix = g_strconcat (suffix, ENTER_KEY, NULL);
  g_autofree char *enter_id = g_strconcat (new_id, SL_MENU_ENTER_SUFFIX, NULL);
  const SlPage *page = find_old_page (self, item, suffix);
  const SlPage *enter_page = find_old_page (self, item, enter_suffix);

  if (page != NULL)
    g_hash_table_insert (self->new_ids, (gpointer) page->id, (gpointer) new_id);
  if (enter_page != NULL)
    g_hash_table_insert (self->new_ids, (gpointer) enter_page->id, (gpointer) g_intern_string (enter_id));
}

static const char *
choose_item_id (const Conversion *self, const SlOldItem *item)
{
  const SlPage *page = find_old_page (self, item, "");
  g_autofree char *stem = page != NULL ? g_strdup (page->id) : sl_text_make_identifier (item->label);
  const char *id = g_intern_string (*stem != '\0' ? stem : "item");

  for (guint number = 2; sl_menu_find_item (self->menu, id) >= 0; number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", stem, number);

      id = g_intern_string (numbered);
    }
  return id;
}

/* It used to open at the middle of its values, which ran down on a rocker and up on pushbuttons. */
static void
convert_picker (const Conversion *self, const SlOldItem *old, SlMenuItem *item)
{
  gboolean is_rocker =
      sl_menu_get_enter_trigger (self->project->kit, self->card->display) == SL_TRIGGER_MIDDLE;
  int half = (old->max - old->min + 1) / 2;

  item->type = SL_ITEM_VALUE;
  item->range =
      (SlRange){ { old->min }, { old->max }, { 1 }, TRUE, { is_rocker ? old->max - half : old->min + half } };
  for (int value = old->min; value <= old->max; value++)
    {
      g_autofree char *suffix = g_strdup_printf (VALUE_KEY "%d", value);

      continue_page (self, old, suffix,
                     sl_id_join (sl_id_join (self->card->id, item->id), suffix + strlen (VALUE_KEY)));
    }
}

static void
convert_item (const Conversion *self, const SlOldItem *old, guint depth)
{
  SlMenuItem item = sl_menu_item_make (choose_item_id (self, old), depth, old->label);
  const char *row_id = sl_id_join (self->card->id, item.id);
  const SlPage *page = find_old_page (self, old, "");

  if (page != NULL)
    {
      item.drawing = sl_old_page_extract_drawing (page, self->labels);
      g_hash_table_add (self->drawn, (gpointer) page->id);
    }
  continue_page (self, old, "", row_id);
  if (old->is_picker)
    convert_picker (self, old, &item);
  if (old->children->len > 0)
    continue_page (self, old, BACK_KEY, sl_id_join (row_id, SL_MENU_BACK_ID));
  g_array_append_val (self->menu->items, item);

  for (guint i = 0; i < old->children->len; i++)
    convert_item (self, sl_old_item_get_child (old, i), depth + 1);
}

static void
list_labels (const SlOldItem *item, GPtrArray *labels)
{
  for (guint i = 0; i < item->children->len; i++)
    {
      g_ptr_array_add (labels, sl_old_item_get_child (item, i)->label);
      list_labels (sl_old_item_get_child (item, i), labels);
    }
}

static void
make_card (Conversion *self, const SlOldItem *root)
{
  const SlPage *first = find_old_page (self, sl_old_item_get_child (root, 0), "");
  const char *title = first != NULL ? sl_old_page_get_title (first) : NULL;
  const char *back_label = NULL;
  const SlPage *corner = NULL;

  for (guint i = 0; i < self->before->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->before, i);

      if (page->menu != self->old_menu->id || page->item == NULL)
        continue;
      if (corner == NULL)
        corner = page;
      if (back_label == NULL)
        back_label = sl_old_page_get_back_label (page);
    }

  self->card =
      sl_menu_card_new (self->old_menu->id, self->old_menu->display, title != NULL ? title : _ ("Menu"),
                        back_label != NULL ? back_label : _ ("Back"));
  self->menu = sl_page_edit_menu (self->card);
  self->menu->wraps_around = self->old_menu->wraps_around;
  if (sl_kit_has_timers (self->project->kit))
    sl_page_edit_frame (self->card, 0)->duration_ms = self->old_menu->timeout_ms;
  if (corner != NULL && corner->has_position)
    sl_page_set_position (self->card, corner->x, corner->y);

  for (guint i = 0; i < root->children->len; i++)
    convert_item (self, sl_old_item_get_child (root, i), 0);
}

/* A label that scrolled would need more addresses than its page has. */
static void
give_style (const Conversion *self)
{
  const char *id = self->card->id;
  SlStyle *style;

  for (guint number = 2;
       sl_project_find_style (self->project, id) != NULL || sl_built_in_style_find (id) != NULL; number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", self->card->id, number);

      id = g_intern_string (numbered);
    }

  style = sl_style_new (id, SL_DEFAULT_STYLE);
  style->overflow = SL_OVERFLOW_SHRINK;
  sl_project_take_style (self->project, style);
  self->menu->part.style = id;
}

static const char *
get_new_id (const Conversion *self, const char *id)
{
  const char *new_id = g_hash_table_lookup (self->new_ids, id);

  return new_id != NULL ? new_id : id;
}

/* The link of entering a row that opens nothing becomes its item's; a timer's, the menu's timeout. */
static void
adopt_links (const Conversion *self, const SlPage *page)
{
  const char *new_id = get_new_id (self, page->id);
  int position = sl_menu_locate_page (self->card, new_id);
  gboolean is_rocker =
      sl_menu_get_enter_trigger (self->project->kit, self->card->display) == SL_TRIGGER_MIDDLE;
  gboolean enters = is_rocker || g_str_has_suffix (new_id, SL_MENU_ENTER_SUFFIX);

  for (guint i = 0; i < page->links->len; i++)
    {
      SlLink link = *sl_page_get_link (page, i);
      gboolean is_exit = enters &&
                         link.trigger == sl_menu_get_enter_trigger (self->project->kit, page->display) &&
                         !sl_menu_opens (self->menu, position);
      gboolean is_timeout = link.trigger == SL_TRIGGER_TIMER &&
                            !g_hash_table_contains (self->new_ids, link.target) &&
                            !sl_page_stays (self->card) && position == 0;

      link.port = is_exit ? sl_menu_get_item (self->menu, position)->id : NULL;
      link.target = get_new_id (self, link.target);
      if ((is_exit || is_timeout) && sl_page_find_port_link (self->card, link.port) < 0)
        g_array_append_val (self->card->links, link);
    }
}

static void
replace_page (const Conversion *self, const SlPage *page, GHashTable *placements, GHashTable *aliases)
{
  const SlBuiltPage *built = sl_build_find_page (self->old_build, page->id);
  SlPlacement placement = { page->pinned_address, .is_loose = TRUE };

  adopt_links (self, page);
  self->card->is_shown_by_host |= page->is_shown_by_host;
  placement.placed_addresses[page->display] = sl_built_page_get_address (built);
  sl_placements_set (placements, get_new_id (self, page->id), &placement);
  if (page->id != get_new_id (self, page->id))
    g_hash_table_insert (aliases, (gpointer) page->id, (gpointer) get_new_id (self, page->id));
  sl_project_withdraw_page (self->project, page->id);
}

static void
redirect_links (const Conversion *self, const char *id)
{
  SlPage *page = sl_project_edit_page (self->project, id);

  if (page->menu == self->card->id)
    page->menu = page->item = NULL;
  for (guint i = 0; i < page->links->len; i++)
    sl_page_get_link (page, i)->target = get_new_id (self, sl_page_get_link (page, i)->target);
}

static void
replace_pages (const Conversion *self)
{
  const SlProject *old_pages = sl_expansion_get_pages (self->old_build->expansion);
  GHashTable *placements = sl_project_edit_placements (self->project);
  GHashTable *aliases = sl_project_edit_aliases (self->project);
  const SlKit *kit = self->project->kit;

  for (guint i = 0; i < self->before->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->before, i);

      if (g_hash_table_contains (self->new_ids, page->id))
        replace_page (self, page, placements, aliases);
      else
        redirect_links (self, page->id);
    }

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      const SlPage *start = sl_project_get_start (old_pages, display->number);

      /* All are named, or else a start of the menu's would bring its other key along. */
      if (start != NULL && start->wishes.owner == NULL)
        self->project->starts[display->number] = get_new_id (self, start->id);
    }

  g_array_remove_index (self->project->old_menus, sl_project_find_old_menu (self->project, self->card->id) -
                                                      sl_project_get_old_menu (self->project, 0));
  sl_project_take_page (self->project, self->card);
}

static void
list_page_losses (const Conversion *self, const SlPage *old, const SlBuiltPage *built, GPtrArray *losses)
{
  const char *title = sl_page_get_title (old);
  g_autoptr (SlFrame) drawing = sl_old_page_extract_drawing (old, self->labels);
  guint old_address = sl_built_page_get_address (sl_build_find_page (self->old_build, old->id));
  gboolean has_backlight = old->led_on != SL_LED_WHITE || old->led_off != SL_LED_WHITE;

  for (guint i = 0; i < old->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (old, i);

      if (!sl_page_has_link (built->page, link->trigger, get_new_id (self, link->target)))
        g_ptr_array_add (losses, g_strdup_printf (_ ("“%s” loses its %s link to “%s”."), title,
                                                  sl_trigger_get_label (link->trigger), link->target));
    }

  if (drawing != NULL && !g_hash_table_contains (self->drawn, old->id))
    g_ptr_array_add (losses, g_strdup_printf (_ ("“%s” loses what was drawn on it."), title));
  if (old->frames->len > 1)
    g_ptr_array_add (losses, g_strdup_printf (_ ("“%s” keeps only its first frame."), title));
  if (has_backlight || sl_setup_get_n_values (old->setup) > 0)
    g_ptr_array_add (losses, g_strdup_printf (_ ("“%s” loses its backlight colour and its strings."), title));
  if (sl_built_page_get_address (built) != old_address)
    g_ptr_array_add (losses, g_strdup_printf (_ ("“%s” moves from address %04X to %04X."), title, old_address,
                                              sl_built_page_get_address (built)));
}

static void
list_losses (const Conversion *self, GPtrArray *losses)
{
  g_autoptr (SlBuild) build = sl_build_new (self->project);

  g_ptr_array_add (losses,
                   g_strdup (_ ("The pages are drawn anew in a style, without any changes to their labels "
                                "and boxes. Other layers stay with their items.")));
  for (guint i = 0; i < self->before->pages->len; i++)
    {
      const SlPage *old = sl_project_get_page (self->before, i);
      const SlBuiltPage *built = sl_build_find_page (build, g_hash_table_lookup (self->new_ids, old->id));

      if (built != NULL)
        list_page_losses (self, old, built, losses);
    }
  sl_project_keep_addresses (self->project, build);
}

const char *
sl_project_convert_menu (SlProject *self, const char *old_menu_id, GPtrArray *losses, GError **error)
{
  g_autoptr (SlProject) before = sl_project_copy (self);
  const SlOldMenu *old_menu = sl_project_find_old_menu (before, old_menu_id);
  g_autoptr (SlOldItem) root = old_menu != NULL ? sl_old_outline_parse (old_menu->outline, error) : NULL;
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  g_autoptr (GHashTable) old_pages = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) new_ids = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) drawn = g_hash_table_new (NULL, NULL);
  g_autoptr (SlBuild) old_build = NULL;
  Conversion conversion = { self, before, NULL, old_menu, NULL, NULL, labels, old_pages, new_ids, drawn };

  if (old_menu == NULL)
    sl_project_fail (error, _ ("The outline that these pages were made from is not in the project"));
  if (root == NULL)
    return NULL;
  if (sl_menu_get_enter_display (self->kit, old_menu->display) == NULL)
    {
      sl_project_fail (error, _ ("A menu needs a rocker, or two keys"));
      return NULL;
    }

  for (guint i = 0; i < before->pages->len; i++)
    if (sl_project_get_page (before, i)->menu == old_menu_id && sl_project_get_page (before, i)->item != NULL)
      g_hash_table_insert (old_pages, (gpointer) sl_project_get_page (before, i)->item,
                           before->pages->pdata[i]);

  conversion.old_build = old_build = sl_build_new (before);
  sl_project_keep_addresses (self, old_build);
  list_labels (root, labels);
  make_card (&conversion, root);
  give_style (&conversion);
  replace_pages (&conversion);
  list_losses (&conversion, losses);
  return old_menu_id;
}
