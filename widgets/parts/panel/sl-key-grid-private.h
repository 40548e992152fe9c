/* What the files of the grid of keys share. */
#pragma once

#include "widgets/parts/panel/sl-key-cell.h"
#include "widgets/parts/panel/sl-key-grid.h"

struct _SlKeyGrid
{
  SlPanelView parent_instance;

  SlPanelCursor *cursor;
  const SlKit *kit;
  guint n_preview_columns;
  SlKeyCell *cells[SL_N_DISPLAYS];
  SlKeyPlace places[SL_N_DISPLAYS];
  int n_rows;
  int n_columns;
  GtkWidget *context_menu;

  /* Where a range of keys is selected from. */
  guint anchor;
  /* The pushbutton that is held down, or 0. */
  guint held;

  /* The pushbutton whose entry is open, or 0; its bank; and whether that has made a step. */
  guint typed;
  const char *typed_bank;
  gboolean has_typed;

  /* Where the pointer went down, or 0; and where the selection would land if it were let go, or 0. */
  guint grabbed;
  guint landing;
  gboolean is_dragging;
  gboolean is_sweeping;
};

/* The pushbutton at that point of the grid, or 0. */
guint sl_key_grid_pick (SlKeyGrid *self, double x, double y);
void sl_key_grid_select_only (SlKeyGrid *self, guint display);
/* Selects from the anchor to there, in reading order. */
void sl_key_grid_extend_to (SlKeyGrid *self, guint display);
void sl_key_grid_toggle (SlKeyGrid *self, guint display);
/* Lets go of any other; 0 holds none. */
void sl_key_grid_hold (SlKeyGrid *self, guint display);
/* Moves the selection as far as it is from @from to @to, if that keeps it on the keys. */
void sl_key_grid_move_selection (SlKeyGrid *self, guint from, guint to);
void sl_key_grid_open_menu (SlKeyGrid *self, const GdkRectangle *place);

void sl_key_grid_watch_entry (SlKeyGrid *self, SlKeyCell *cell);
void sl_key_grid_stop_typing (SlKeyGrid *self);
void sl_key_grid_cancel_typing (SlKeyGrid *self);
/* Stops if something else has moved the cursor or changed the label. */
void sl_key_grid_check_typing (SlKeyGrid *self);

void sl_key_grid_cancel_drag (SlKeyGrid *self);
void sl_key_grid_init_keyboard (SlKeyGrid *self);
void sl_key_grid_init_pointer (SlKeyGrid *self);
