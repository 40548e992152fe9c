/* Which pixels a rectangle, ellipse, line or progress bar covers. */
#include "project/render/sl-render-private.h"

/* Distances are in half pixels, so that they reach the middle of a pixel. */
static gboolean
is_inside (const SlLayer *layer, int inset, SlPoint point)
{
  SlRect box = sl_rect_grow ((SlRect){ layer->x, layer->y, layer->width, layer->height }, -inset);
  gint64 dx = ABS (2 * (point.x - box.x) + 1 - box.width);
  gint64 dy = ABS (2 * (point.y - box.y) + 1 - box.height);
  gint64 diameter = MIN (2 * MAX (layer->radius - inset, 0), MIN (box.width, box.height));
  gint64 area = (gint64) box.width * box.height;

  if (!sl_rect_contains (box, point))
    return FALSE;
  if (layer->type == SL_LAYER_ELLIPSE)
    return dx * box.height * dx * box.height + dy * box.width * dy * box.width <= area * area;

  dx = MAX (dx - box.width + diameter, 0);
  dy = MAX (dy - box.height + diameter, 0);
  return dx * dx + dy * dy <= diameter * diameter;
}

static gboolean
is_on_outline (const SlLayer *layer, SlPoint point)
{
  static const SlPoint neighbours[] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };

  if (!is_inside (layer, 0, point))
    return FALSE;

  /* The difference of two curves would have gaps and lumps at a thickness of one pixel. */
  for (guint i = 0; i < G_N_ELEMENTS (neighbours); i++)
    if (!is_inside (layer, 0, (SlPoint){ point.x + neighbours[i].x, point.y + neighbours[i].y }))
      return TRUE;
  return layer->thickness > 1 && !is_inside (layer, layer->thickness, point);
}

static gboolean
is_on_line (const SlLayer *layer, SlPoint point)
{
  gboolean is_flat = layer->width >= layer->height;
  int x = point.x - layer->x;
  int y = layer->is_rising ? layer->y + layer->height - 1 - point.y : point.y - layer->y;
  gint64 length = (is_flat ? layer->width : layer->height) - 1;
  gint64 rise = (is_flat ? layer->height : layer->width) - 1;
  gint64 along = is_flat ? x : y;
  gint64 across = (is_flat ? y : x) - (length > 0 ? (2 * along * rise + length) / (2 * length) : 0) +
                  layer->thickness / 2;

  return rise >= 0 && along >= 0 && along <= length && across >= 0 && across < layer->thickness;
}

/* A bar that is taller than it is wide fills from the bottom. */
static gboolean
is_filled (const SlLayer *layer, SlPoint point)
{
  int inset = layer->is_outline ? layer->thickness + 1 : 0;
  gboolean is_upright = layer->height > layer->width;
  int length = (is_upright ? layer->height : layer->width) - 2 * inset;
  int along = (is_upright ? layer->y + layer->height - 1 - point.y : point.x - layer->x) - inset;

  return is_inside (layer, inset, point) && along < (length * layer->percent + 50) / 100;
}

gboolean
sl_shape_covers (const SlLayer *layer, SlPoint point)
{
  if (layer->type == SL_LAYER_LINE)
    return is_on_line (layer, point);
  if (layer->type == SL_LAYER_BAR && is_filled (layer, point))
    return TRUE;
  return layer->is_outline ? is_on_outline (layer, point)
                           : layer->type != SL_LAYER_BAR && is_inside (layer, 0, point);
}
