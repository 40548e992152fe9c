/* An indented list of a menu's items, as a tree. */
#pragma once

#include <glib.h>

#define SL_MAX_PICKER_VALUES 101

typedef struct _SlItem SlItem;

struct _SlItem
{
  /* NULL for the root. */
  char *label;
  /* The labels on the way to it, which tell it from every other item. */
  char *key;
  SlItem *parent;
  GPtrArray *children;

  /* "Volume [0..10]" */
  gboolean is_picker;
  int min;
  int max;

  /* Set by sl_outline_match(): the item of the earlier outline that this one continues. */
  const SlItem *earlier;
  gboolean is_continued;
};

SlItem *sl_outline_parse (const char *text, GError **error);
void sl_item_free (SlItem *self);

/* Recognises the items of @before in @after, also where they have been moved or reworded. */
void sl_outline_match (SlItem *before, SlItem *after);

static inline SlItem *
sl_item_get_child (const SlItem *self, guint position)
{
  return self->children->pdata[position];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlItem, sl_item_free)
