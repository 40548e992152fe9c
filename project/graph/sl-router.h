/* Finds ways for arrows: in right angles, clear of pages and, where there is room, of each other. */
#pragma once

#include "project/graph/sl-geometry.h"

#define SL_ROUTE_MAX_POINTS 6

/* It starts and ends horizontally, and turns at every point between. */
typedef struct
{
  SlPoint points[SL_ROUTE_MAX_POINTS];
  guint n_points;
} SlRoute;

typedef struct _SlRouter SlRouter;

SlRouter *sl_router_new (const SlProject *project);
void sl_router_free (SlRouter *self);

/* From the dot at @start to the card @target. A @variant above 0 ends a little apart from the others of its
 * trigger. With a NULL router the route is the plainest one, and heeds nothing else.
 */
SlRoute sl_router_route (SlRouter *self, SlPoint start, SlRect target, SlTrigger trigger, guint variant);

SlRect sl_route_get_bounds (const SlRoute *self);
int sl_route_get_distance (const SlRoute *self, SlPoint point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlRouter, sl_router_free)
