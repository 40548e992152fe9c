/* Where a template puts the rows of a list, and which of them are in sight. */
#pragma once

#include "project/model/sl-rect.h"
#include "project/style/sl-compose.h"

typedef struct
{
  /* The rows in sight; of a template without repeated layers, the current one. */
  guint first;
  guint n_visible;
  int pitch;
  /* How much taller a row is than it was drawn, so that its text fits. */
  int growth;
  /* How far the rows move up, into the place of a title that the page lacks. */
  int lift;
  /* The neighbours, where the template shows them and the list has them; else -1. */
  int previous;
  int next;
  gboolean has_scroll_mark;
} SlRowLayout;

static inline gboolean
sl_layer_is_repeated (const SlLayer *self)
{
  return self->row == SL_ROW_EACH || self->row == SL_ROW_CURRENT || self->row == SL_ROW_OTHERS;
}

SlRowLayout sl_row_layout_make (const SlFrame *template, const SlView *view);
/* Whether @layer is drawn for the row at @position. */
gboolean sl_row_layout_draws (const SlRowLayout *self, const SlView *view, const SlLayer *layer,
                              guint position);
/* A copy of @layer, moved and grown to be that row's. */
SlLayer sl_row_layout_place (const SlRowLayout *self, const SlLayer *layer, guint position);
/* The part of @track that marks the current row. */
SlRect sl_row_layout_get_thumb (const SlRowLayout *self, const SlView *view, SlRect track);
