/* Where a layer lies on its screen, and moving and resizing it. */
#pragma once

#include "project/model/sl-layer.h"
#include "project/model/sl-rect.h"

typedef enum
{
  SL_EDGE_LEFT,
  SL_EDGE_CENTER,
  SL_EDGE_RIGHT,
  SL_EDGE_TOP,
  SL_EDGE_MIDDLE,
  SL_EDGE_BOTTOM,
} SlEdge;

static inline SlRect
sl_screen_get_rect (const SlScreen *self)
{
  return (SlRect){ 0, 0, self->width, self->height };
}

/* One of its coordinates is 1 or -1. */
static inline SlPoint
sl_direction_get_heading (SlDirection self)
{
  int sign = self == SL_DIRECTION_LEFT || self == SL_DIRECTION_UP ? -1 : 1;

  return self <= SL_DIRECTION_RIGHT ? (SlPoint){ sign, 0 } : (SlPoint){ 0, sign };
}

/* The box that the user moves and resizes. */
SlRect sl_layer_get_bounds (const SlLayer *self, const SlScreen *screen);
/* What is left of a picture after cropping, in its own pixels. */
SlRect sl_layer_get_source (const SlLayer *self);
/* Where all of that would be drawn, were it not cut off by the box. */
SlRect sl_layer_get_picture_rect (const SlLayer *self, const SlScreen *screen);
SlRect sl_layer_get_glyphs_rect (const SlLayer *self);

void sl_layer_move (SlLayer *self, SlPoint offset);
/* With the screen. */
void sl_layer_align (SlLayer *self, const SlScreen *screen, SlEdge edge);
/* Glyphs are left for sl_layer_render_glyphs(). */
void sl_layer_set_bounds (SlLayer *self, SlRect bounds);
void sl_layer_get_line (const SlLayer *self, SlPoint *left, SlPoint *right);
void sl_layer_set_line (SlLayer *self, SlPoint from, SlPoint to);
