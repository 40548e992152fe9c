/* Reads the outline of a version 1 menu, exactly as that release did. */
#pragma once

#include <glib.h>

typedef struct _SlOldItem SlOldItem;

struct _SlOldItem
{
  /* NULL for the root. */
  char *label;
  /* The labels on the way to it, which tell it from every other item. */
  char *key;
  SlOldItem *parent;
  GPtrArray *children;

  /* "Volume [0..10]" */
  gboolean is_picker;
  int min;
  int max;
};

SlOldItem *sl_old_outline_parse (const char *text, GError **error);
void sl_old_item_free (SlOldItem *self);

static inline SlOldItem *
sl_old_item_get_child (const SlOldItem *self, guint position)
{
  return self->children->pdata[position];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlOldItem, sl_old_item_free)
