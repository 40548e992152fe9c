/* The pencil, eraser and fill. They work on what is seen, and change only a layer of pixels. */
#pragma once

#include "project/model/sl-page.h"
#include "project/model/sl-rect.h"

/* Makes sure of a layer of pixels to paint on, which nothing covers unless the user chose it as @wanted.
 * Returns its position. */
guint sl_frame_prepare_pixels (SlFrame *self, int wanted);

typedef struct
{
  SlFrame *frame;
  const SlScreen *screen;
  /* From sl_frame_prepare_pixels(). */
  guint layer;
  SlInk ink;
  gboolean erases;
  int size;
} SlBrush;

/* The square that the brush covers at @point. */
SlRect sl_brush_get_rect (const SlBrush *self, SlPoint point);
void sl_brush_stroke (const SlBrush *self, SlPoint from, SlPoint to);
void sl_brush_cover (const SlBrush *self, SlRect area);
/* The pixels that are joined to @point by its colour. */
void sl_brush_flood (const SlBrush *self, SlPoint point);

/* Erases @area and puts what was lit there into a new top layer, whose position is returned. */
guint sl_frame_lift_pixels (SlFrame *self, const SlScreen *screen, SlRect area);
