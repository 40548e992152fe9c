/* What the tree's files share. */
#pragma once

#include "widgets/parts/menu/sl-menu-tree.h"

/* Around the rows. */
#define SL_MENU_TREE_MARGIN 8

typedef struct
{
  GtkGesture *gesture;
  guint scroll_tick;
  gboolean is_held;
  /* It is held by the arrow, so a click would fold it. */
  gboolean folds;
  /* It has gone further than a click may. */
  gboolean has_begun;

  double dx;
  /* From the top of the view, which scrolls under it. */
  double pointer_y;

  /* Where the current line would be dropped, which is above that line of the outliner. */
  gboolean has_place;
  SlMenuPlace place;
  guint gap;
} SlMenuDrag;

struct _SlMenuTree
{
  GtkWidget parent_instance;

  SlOutliner *outliner;
  GtkAdjustment *adjustment;
  /* The first of the lines that have rows, apart from the current one. */
  guint first_line;
  guint reveal_tick;
  gboolean is_moving_focus;
  GtkEventController *keys;
  SlMenuDrag drag;
};

void sl_menu_tree_init_keys (SlMenuTree *self);
void sl_menu_tree_yield_to_input_method (SlMenuTree *self, SlMenuRow *row);

void sl_menu_tree_init_drag (SlMenuTree *self);
void sl_menu_tree_cancel_drag (SlMenuTree *self);
void sl_menu_tree_snapshot_drag (SlMenuTree *self, GtkSnapshot *snapshot);

/* A colour of the theme's, such as "accent_color". */
GdkRGBA sl_menu_tree_get_color (SlMenuTree *self, const char *name);
/* A box of that size whose @x is from the start of the rows, whichever way they are read. */
graphene_rect_t sl_menu_tree_place_box (SlMenuTree *self, int x, int y, int width, int height);
