/* The base of the widgets that show a panel at its cursor. */
#pragma once

#include "widgets/parts/panel/sl-panel-cursor.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-pixel-view.h"

#define SL_TYPE_PANEL_VIEW (sl_panel_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (SlPanelView, sl_panel_view, SL, PANEL_VIEW, AdwBin)

struct _SlPanelViewClass
{
  AdwBinClass parent_class;

  /* `bound` is optional. `update` follows every "changed" of the cursor. */
  void (*bound) (SlPanelView *self, SlPanelCursor *cursor);
  void (*update) (SlPanelView *self, SlPanelCursor *cursor);
};

/* Binds every view inside @widget, and then @widget if it is one. */
void sl_panel_view_bind_all (GtkWidget *widget, SlPanelCursor *cursor);
SlPanelCursor *sl_panel_view_get_cursor (SlPanelView *self);

/* The page that is built for a state of a key; NULL if errors keep it from being made. */
const SlPage *sl_panel_cursor_find_page (SlPanelCursor *self, const SlPanelKey *key, int state);
/* Shows that page, or without it or a @key an empty screen. */
void sl_pixel_view_show_key (SlPixelView *self, SlPanelCursor *cursor, guint display, const SlPanelKey *key,
                             int state);
/* The worst problem of a key, or at NULL of the panel as a whole; NULL if there is none. */
const SlProblem *sl_panel_cursor_find_problem (SlPanelCursor *self, const SlPanelKey *key);
/* A key of the bank that no pushbutton shows, or NULL. */
const SlPanelKey *sl_panel_cursor_find_stray_key (SlPanelCursor *self);
