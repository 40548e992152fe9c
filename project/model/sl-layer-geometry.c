/* Where a layer lies on its screen. */
#include "project/model/sl-layer-geometry.h"

#define LARGEST_ICON 256

SlRect
sl_layer_get_source (const SlLayer *self)
{
  int width = sl_image_get_width (self->image);
  int height = sl_image_get_height (self->image);
  int x = MIN (self->crop_left, width - 1);
  int y = MIN (self->crop_top, height - 1);

  return (SlRect){ x, y, MAX (width - x - self->crop_right, 1), MAX (height - y - self->crop_bottom, 1) };
}

static SlRect
get_unscaled_rect (const SlLayer *self)
{
  SlRect source = sl_layer_get_source (self);

  return self->quarter_turns % 2 == 0 ? (SlRect){ self->x, self->y, source.width, source.height }
                                      : (SlRect){ self->x, self->y, source.height, source.width };
}

SlRect
sl_layer_get_glyphs_rect (const SlLayer *self)
{
  return (SlRect){ self->x + self->glyphs.x, self->y + self->glyphs.y, self->glyphs.width,
                   self->glyphs.height };
}

static SlRect
get_text_bounds (const SlLayer *self)
{
  if (self->width == 0 && self->glyphs.width > 0)
    return sl_layer_get_glyphs_rect (self);
  return (SlRect){ self->x, self->y, MAX (self->width, 1),
                   self->height > 0 ? self->height : MAX (self->glyphs.y + self->glyphs.height, self->size) };
}

SlRect
sl_layer_get_bounds (const SlLayer *self, const SlScreen *screen)
{
  if (self->type == SL_LAYER_TEXT)
    return get_text_bounds (self);
  if (self->image == NULL)
    return (SlRect){ self->x, self->y, self->width, self->height };
  if (self->fit == SL_FIT_NONE)
    return get_unscaled_rect (self);
  return (SlRect){ self->x, self->y, self->width > 0 ? self->width : screen->width,
                   self->height > 0 ? self->height : screen->height };
}

static int
scale_side (int side, int numerator, int denominator)
{
  return (int) MAX (((gint64) side * numerator + denominator / 2) / denominator, 1);
}

SlRect
sl_layer_get_picture_rect (const SlLayer *self, const SlScreen *screen)
{
  SlRect box = sl_layer_get_bounds (self, screen);
  SlRect unscaled = get_unscaled_rect (self);
  SlRect rect = box;
  gboolean is_wider = unscaled.width * box.height > box.width * unscaled.height;

  if (self->fit == SL_FIT_NONE || self->fit == SL_FIT_STRETCH)
    return box;

  if (is_wider == (self->fit == SL_FIT_CONTAIN))
    rect.height = scale_side (unscaled.height, box.width, unscaled.width);
  else
    rect.width = scale_side (unscaled.width, box.height, unscaled.height);
  rect.x += (box.width - rect.width) / 2;
  rect.y += (box.height - rect.height) / 2;
  return rect;
}

void
sl_layer_move (SlLayer *self, SlPoint offset)
{
  self->x = CLAMP (self->x + offset.x, -SL_MAX_LAYER_SIDE, SL_MAX_LAYER_SIDE);
  self->y = CLAMP (self->y + offset.y, -SL_MAX_LAYER_SIDE, SL_MAX_LAYER_SIDE);
}

void
sl_layer_align (SlLayer *self, const SlScreen *screen, SlEdge edge)
{
  SlRect bounds = sl_layer_get_bounds (self, screen);

  if (edge <= SL_EDGE_RIGHT)
    sl_layer_move (self, (SlPoint){ (screen->width - bounds.width) * (int) edge / 2 - bounds.x, 0 });
  else
    sl_layer_move (
        self, (SlPoint){ 0, (screen->height - bounds.height) * (int) (edge - SL_EDGE_TOP) / 2 - bounds.y });
}

void
sl_layer_set_bounds (SlLayer *self, SlRect bounds)
{
  int largest = self->type == SL_LAYER_ICON ? LARGEST_ICON : SL_MAX_LAYER_SIDE;

  /* Only a picture can be scaled, so pixels become one. */
  if (self->image != NULL && self->fit == SL_FIT_NONE)
    {
      self->type = SL_LAYER_IMAGE;
      self->fit = SL_FIT_CONTAIN;
    }

  self->x = self->y = 0;
  sl_layer_move (self, (SlPoint){ bounds.x, bounds.y });
  self->width = CLAMP (bounds.width, 1, largest);
  self->height = CLAMP (bounds.height, 1, largest);
}

void
sl_layer_get_line (const SlLayer *self, SlPoint *left, SlPoint *right)
{
  int bottom = self->y + self->height - 1;

  *left = (SlPoint){ self->x, self->is_rising ? bottom : self->y };
  *right = (SlPoint){ self->x + self->width - 1, self->is_rising ? self->y : bottom };
}

void
sl_layer_set_line (SlLayer *self, SlPoint from, SlPoint to)
{
  sl_layer_set_bounds (self, sl_rect_between (from, to));
  self->is_rising = (from.x < to.x && from.y > to.y) || (from.x > to.x && from.y < to.y);
}
