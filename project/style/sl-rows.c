/* Where a template puts the rows of a list. */
#include "project/style/sl-rows.h"

#include "project/model/sl-layer-geometry.h"
#include "project/render/sl-bitmap-font.h"

#define SHORTEST_THUMB 3

static int
find_neighbour (const SlView *view, int offset)
{
  int position = (int) view->current + offset;

  if (position >= 0 && position < (int) view->n_rows)
    return position;
  if (!view->wraps_around || view->n_rows < 2)
    return -1;
  return (position + (int) view->n_rows) % (int) view->n_rows;
}

/* The size of a bitmap font counts some empty lines too. */
static int
get_line_height (const SlLayer *text)
{
  int size = sl_font_snap_size (text->font, text->size, FALSE);

  return sl_bitmap_font_exists (text->font) ? size - size / 10 : size;
}

static int
find_lift (const SlFrame *template, const SlView *view, SlRect band)
{
  int top = band.y;

  if (view->title != NULL && *view->title != '\0')
    return 0;

  for (guint i = 0; i < template->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (template, i);
      SlRect bounds = sl_layer_get_bounds (layer, view->screen);

      if (layer->is_hidden || bounds.y + bounds.height > band.y)
        continue;
      if (layer->slot != SL_SLOT_TITLE)
        return 0;
      top = MIN (top, MAX (bounds.y, 0));
    }
  return band.y - top;
}

SlRowLayout
sl_row_layout_make (const SlFrame *template, const SlView *view)
{
  SlRowLayout self = { .first = view->current, .n_visible = 1, .previous = -1, .next = -1 };
  SlRect band = { 0 };

  for (guint i = 0; i < template->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (template, i);

      if (layer->is_hidden)
        continue;
      if (layer->row == SL_ROW_PREVIOUS)
        self.previous = find_neighbour (view, -1);
      if (layer->row == SL_ROW_NEXT)
        self.next = find_neighbour (view, 1);
      self.has_scroll_mark |= layer->slot == SL_SLOT_POSITION;
      if (!sl_layer_is_repeated (layer))
        continue;

      band = sl_rect_union (band, sl_layer_get_bounds (layer, view->screen));
      if (layer->type == SL_LAYER_TEXT && layer->height > 0)
        self.growth = MAX (self.growth, get_line_height (layer) - layer->height);
    }

  if (band.height > 0)
    {
      int n_fitting;

      self.pitch = band.height + self.growth;
      self.lift = find_lift (template, view, band);
      n_fitting = CLAMP ((view->screen->height - band.y + self.lift) / self.pitch, 1, view->screen->height);
      self.n_visible = MIN ((guint) n_fitting, view->n_rows);
      self.first = CLAMP ((int) view->current - ((int) self.n_visible - 1) / 2, 0,
                          (int) (view->n_rows - self.n_visible));
    }

  self.has_scroll_mark &= self.n_visible < view->n_rows;
  return self;
}

gboolean
sl_row_layout_draws (const SlRowLayout *self, const SlView *view, const SlLayer *layer, guint position)
{
  gboolean is_visible = position - self->first < self->n_visible;

  switch (layer->row)
    {
    case SL_ROW_EACH:
      return is_visible;
    case SL_ROW_OTHERS:
      return is_visible && position != view->current;
    case SL_ROW_PREVIOUS:
      return (int) position == self->previous;
    case SL_ROW_NEXT:
      return (int) position == self->next;
    default:
      return position == view->current;
    }
}

SlLayer
sl_row_layout_place (const SlRowLayout *self, const SlLayer *layer, guint position)
{
  SlLayer placed = sl_layer_copy (layer);

  if (layer->slot == SL_SLOT_POSITION && layer->height > layer->width)
    {
      placed.y -= self->lift;
      placed.height += self->lift;
    }
  if (!sl_layer_is_repeated (layer))
    return placed;

  placed.y += (int) (position - self->first) * self->pitch - self->lift;
  if (layer->type == SL_LAYER_TEXT && layer->height == 0)
    return placed;

  if (layer->type == SL_LAYER_TEXT || (layer->type == SL_LAYER_RECTANGLE && layer->height > self->pitch / 2))
    placed.height += self->growth;
  else
    placed.y += self->growth / 2;
  return placed;
}

SlRect
sl_row_layout_get_thumb (const SlRowLayout *self, const SlView *view, SlRect track)
{
  gboolean is_upright = track.height >= track.width;
  int room = is_upright ? track.height : track.width;
  int length = MIN (MAX (room * (int) self->n_visible / (int) view->n_rows, SHORTEST_THUMB), room);
  int offset = (int) ((gint64) (room - length) * view->current / (view->n_rows - 1));

  return is_upright ? (SlRect){ track.x, track.y + offset, track.width, length }
                    : (SlRect){ track.x + offset, track.y, length, track.height };
}
