/* A menu: the lines of an outline, each with its depth.
 *
 * Its label, display and timeout are its card's, and so are the links of the items that lead out of it: the
 * port of such a link is the item's id.
 */
#pragma once

#include "project/model/sl-part.h"
#include "project/parts/menu/sl-range.h"
#include "project/sl-limits.h"

#define SL_MENU_BACK_ID "back"
/* What follows a page's id in that of its page for the key that enters; and the menu's, for that key's blank.
 */
#define SL_MENU_ENTER_SUFFIX ":enter"
#define SL_MENU_AWAY_SUFFIX ":away"

typedef enum
{
  /* With items under it, it opens their list. Without, it tells the host, and follows its link if it has one.
   */
  SL_ITEM_PLAIN,
  SL_ITEM_VALUE,
  /* The lines under it are its choices. They are plain, and have nothing under them. */
  SL_ITEM_CHOICES,
} SlItemType;

typedef struct
{
  /* Unique among the menu's items; a choice's is unique among its fellows. */
  const char *id;
  /* 0 in the first list, and at most one more than on the line before. */
  guint depth;
  SlItemType type;
  char *label;
  /* These may be NULL. The drawing goes on top of each page on which the item is current. */
  const char *icon;
  SlFrame *drawing;

  SlRange range;
  char *unit;
  const char *default_choice;

  /* Where it was in the file that it came from, or 0. */
  guint line;
} SlMenuItem;

typedef struct
{
  SlPart part;
  GArray *items;
  gboolean wraps_around;
  char *back_label;
  /* Played on entering a list or a picker, and the other way round on leaving it. */
  SlTransition transition;
} SlMenu;

extern const SlPartKind sl_menu_kind;

/* A card whose menu has no items. Both labels stay as they are given, whatever the desktop's language. */
SlPage *sl_menu_card_new (const char *id, guint display, const char *label, const char *back_label);
/* NULL if @card is NULL or is no menu's. */
const SlMenu *sl_page_get_menu (const SlPage *card);
SlMenu *sl_page_edit_menu (SlPage *card);

/* A plain item, whose range is 0 to 10 should it become a value. */
SlMenuItem sl_menu_item_make (const char *id, guint depth, const char *label);
SlMenuItem sl_menu_item_copy (const SlMenuItem *self);
void sl_menu_item_clear (SlMenuItem *self);

static inline SlMenuItem *
sl_menu_get_item (const SlMenu *self, guint position)
{
  return &g_array_index (self->items, SlMenuItem, position);
}

/* The position after the last line that is under this one. */
guint sl_menu_get_end (const SlMenu *self, guint position);
/* These return -1 for none. */
int sl_menu_get_parent (const SlMenu *self, guint position);
int sl_menu_find_item (const SlMenu *self, const char *id);
gboolean sl_menu_is_choice (const SlMenu *self, guint position);
/* Whether it has a list or a picker, and so cannot lead elsewhere. */
gboolean sl_menu_opens (const SlMenu *self, guint position);

/* The id of the page on which that line is current. */
const char *sl_menu_get_page_id (const SlPage *card, guint position);
/* The line that a page of the menu is about: its row, or the item whose value or Back row it is; else -1. */
int sl_menu_locate_page (const SlPage *card, const char *page_id);

/* The display whose press enters: the rocker itself, or the next key. NULL if the kit has no second key. */
const SlDisplay *sl_menu_get_enter_display (const SlKit *kit, guint display);
/* The trigger of the links of a menu's items. */
SlTrigger sl_menu_get_enter_trigger (const SlKit *kit, guint display);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlMenuItem, sl_menu_item_clear)
