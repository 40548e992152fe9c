/* A project as it lies on the canvas, and what is at each point of it. */
#include "project/graph/sl-scene.h"

#include <string.h>

/* A label starts beyond the first lanes, so that it hides no arrow between neighbours. */
#define STUB_LENGTH 36
#define STUB_WIDTH 60
#define STUB_HEIGHT 14
#define ARROW_END_LENGTH 16
/* A port can be taken by its label as well as by its dot. */
#define PORT_LABEL_WIDTH 24

static SlRect
get_rect (const SlScene *self, guint position, SlPoint offset)
{
  SlRect rect = sl_page_get_rect (sl_project_get_page (self->project, position));

  return (SlRect){ rect.x + offset.x, rect.y + offset.y, rect.width, rect.height };
}

/* For each of the page's links, where its dot is. */
static SlPoint *
list_offsets (const SlProject *project, const SlPage *page)
{
  g_autoptr (GArray) outlets = page->part != NULL ? sl_project_list_outlets (project, page) : NULL;
  SlPoint *offsets = g_new (SlPoint, page->links->len + 1);

  for (guint i = 0; i < page->links->len; i++)
    offsets[i] = sl_port_get_offset (sl_page_get_link (page, i)->trigger);

  for (guint i = 0; outlets != NULL && i < outlets->len; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);

      if (outlet->link >= 0)
        offsets[outlet->link] = outlet->offset;
    }
  return offsets;
}

static gboolean
has_same_offsets (const SlProject *project, const SlPage *a, const SlPage *b)
{
  g_autofree SlPoint *first = list_offsets (project, a);
  g_autofree SlPoint *second = list_offsets (project, b);

  return memcmp (first, second, a->links->len * sizeof (SlPoint)) == 0;
}

static gboolean
has_same_shape (const SlProject *project, const SlPage *a, const SlPage *b)
{
  if (a == b)
    return TRUE;
  if (a->id != b->id || a->x != b->x || a->y != b->y || a->links->len != b->links->len)
    return FALSE;

  for (guint i = 0; i < a->links->len; i++)
    {
      const SlLink *first = sl_page_get_link (a, i);
      const SlLink *second = sl_page_get_link (b, i);

      if (first->target != second->target || first->trigger != second->trigger ||
          first->is_stub != second->is_stub)
        return FALSE;
    }

  return (a->part == NULL && b->part == NULL) || has_same_offsets (project, a, b);
}

static gboolean
can_keep_routes (const SlProject *project, const SlScene *previous)
{
  gboolean is_same = previous != NULL && previous->project->kit == project->kit &&
                     previous->project->pages->len == project->pages->len;

  for (guint i = 0; is_same && i < project->pages->len; i++)
    is_same = has_same_shape (project, sl_project_get_page (project, i),
                              sl_project_get_page (previous->project, i));
  return is_same;
}

/* An arrow's is by its dot, since further on it may run together with others to the same part. */
SlRect
sl_arrow_get_label (const SlArrow *self, const SlRoute *route)
{
  SlPoint left = route->points[route->n_points - 1];

  if (!self->is_stub)
    left = (SlPoint){ route->points[0].x + SL_GRID, route->points[0].y };
  return (SlRect){ left.x, left.y - STUB_HEIGHT / 2, STUB_WIDTH, STUB_HEIGHT };
}

/* Further labels of one port go where no other port's can: beside a rocker's, above a press's, below a
 * timer's. */
static SlRoute
route_stub (SlPoint start, SlTrigger trigger, int variant)
{
  SlPoint end = { start.x + STUB_LENGTH,
                  start.y + variant * (trigger == SL_TRIGGER_TIMER ? SL_PORT_PITCH : -SL_PORT_PITCH) };

  if (variant == 0)
    return (SlRoute){ { start, end }, 2 };
  if (trigger >= SL_TRIGGER_PRESS)
    return (SlRoute){ { start, { end.x - SL_GRID, start.y }, { end.x - SL_GRID, end.y }, end }, 4 };

  end = (SlPoint){ end.x + variant * (STUB_WIDTH + SL_GRID), start.y };
  return (SlRoute){ { { end.x - SL_GRID, end.y }, end }, 2 };
}

static SlRoute
route_arrow (const SlScene *self, SlRouter *router, const SlArrow *arrow, SlPoint source_offset,
             SlPoint target_offset)
{
  SlRect source = get_rect (self, arrow->source, source_offset);
  SlPoint start = { source.x + arrow->offset.x, source.y + arrow->offset.y };

  if (arrow->is_stub)
    return route_stub (start, arrow->trigger, (int) arrow->variant);
  return sl_router_route (router, start, get_rect (self, arrow->target, target_offset), arrow->trigger,
                          arrow->variant);
}

/* How many earlier links of the page would be drawn in the same place. */
static guint
count_twins (const SlPage *page, guint position)
{
  const SlLink *link = sl_page_get_link (page, position);
  guint n_twins = 0;

  for (guint i = 0; i < position; i++)
    {
      const SlLink *other = sl_page_get_link (page, i);

      n_twins += other->trigger == link->trigger && other->port == link->port &&
                 other->is_stub == link->is_stub && (link->is_stub || other->target == link->target);
    }

  return n_twins;
}

static int
measure_arrow (const SlScene *self, const SlArrow *arrow)
{
  SlRect source = get_rect (self, arrow->source, (SlPoint){ 0 });
  SlRect target = get_rect (self, arrow->target, (SlPoint){ 0 });

  return ABS (source.x - target.x) + ABS (source.y - target.y);
}

static void
add_arrows (SlScene *self, guint source)
{
  const SlPage *page = sl_project_get_page (self->project, source);
  g_autofree SlPoint *offsets = list_offsets (self->project, page);

  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      guint target = sl_project_locate_target (self->project, link);
      gboolean leads_inside = sl_project_get_page (self->project, target)->id != link->target;
      SlArrow arrow = { .source = source,
                        .target = target,
                        .link = i,
                        .trigger = link->trigger,
                        .offset = offsets[i],
                        .variant = count_twins (page, i),
                        .is_stub = link->is_stub,
                        .has_label = link->is_stub || leads_inside };

      g_array_append_val (self->arrows, arrow);
    }
}

static void
route_all (SlScene *self)
{
  g_autoptr (SlRouter) router = sl_router_new (self->project);

  for (guint i = 0; i < self->project->pages->len; i++)
    add_arrows (self, i);

  /* Arrows between neighbours go first, and so get the innermost lanes. */
  for (gboolean is_far = FALSE; is_far <= TRUE; is_far++)
    for (guint i = 0; i < self->arrows->len; i++)
      {
        SlArrow *arrow = &g_array_index (self->arrows, SlArrow, i);

        if ((measure_arrow (self, arrow) > SL_COLUMN_PITCH) != is_far)
          continue;

        arrow->route = route_arrow (self, router, arrow, (SlPoint){ 0 }, (SlPoint){ 0 });
        arrow->bounds = sl_route_get_bounds (&arrow->route);
        if (arrow->has_label)
          arrow->bounds = sl_rect_union (arrow->bounds, sl_arrow_get_label (arrow, &arrow->route));
      }
}

SlScene *
sl_scene_new (const SlProject *project, const SlScene *previous)
{
  SlScene *self = g_new (SlScene, 1);

  self->project = sl_project_ref (project);
  self->bounds = sl_project_get_bounds (project, NULL);

  if (can_keep_routes (project, previous))
    self->arrows = g_array_ref (previous->arrows);
  else
    {
      self->arrows = g_array_new (FALSE, FALSE, sizeof (SlArrow));
      route_all (self);
    }

  for (guint i = 0; i < self->arrows->len; i++)
    self->bounds = sl_rect_union (self->bounds, g_array_index (self->arrows, SlArrow, i).bounds);
  return self;
}

void
sl_scene_free (SlScene *self)
{
  sl_project_unref (self->project);
  g_array_unref (self->arrows);
  g_free (self);
}

SlRoute
sl_scene_shift_route (const SlScene *self, const SlArrow *arrow, SlPoint source_offset, SlPoint target_offset)
{
  SlRoute route = arrow->route;

  if (source_offset.x != target_offset.x || source_offset.y != target_offset.y)
    return route_arrow (self, NULL, arrow, source_offset, target_offset);

  for (guint i = 0; i < route.n_points; i++)
    route.points[i] = (SlPoint){ route.points[i].x + source_offset.x, route.points[i].y + source_offset.y };
  return route;
}

const SlPage *
sl_scene_find_page_at (const SlScene *self, SlPoint point)
{
  for (guint i = self->project->pages->len; i-- > 0;)
    if (sl_rect_contains (sl_page_get_rect (sl_project_get_page (self->project, i)), point))
      return sl_project_get_page (self->project, i);

  return NULL;
}

static SlHit
pick_on_page (const SlScene *self, const SlPage *page, SlPoint point, int reach)
{
  g_autoptr (GArray) outlets = NULL;

  if (!sl_rect_contains (sl_rect_grow (sl_page_get_rect (page), reach), point))
    return (SlHit){ SL_HIT_NOTHING };

  /* Ports too small to aim at would only get in the way of moving the page. */
  outlets = sl_project_list_outlets (self->project, page);
  for (guint i = 0; i < outlets->len && reach <= SL_PORT_PITCH; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);
      SlRect area = { page->x + outlet->offset.x - PORT_LABEL_WIDTH,
                      page->y + outlet->offset.y - SL_PORT_PITCH / 2, PORT_LABEL_WIDTH + reach,
                      SL_PORT_PITCH };

      if (sl_rect_contains (area, point))
        return (SlHit){ SL_HIT_PORT, page->id, outlet->trigger, .port = outlet->port };
    }

  return (SlHit){ sl_rect_contains (sl_page_get_rect (page), point) ? SL_HIT_PAGE : SL_HIT_NOTHING,
                  page->id };
}

static SlHit
pick_arrow (const SlScene *self, SlPoint point, int reach, SlTriggerSet hidden)
{
  SlHit hit = { SL_HIT_NOTHING };
  int shortest = G_MAXINT;

  for (guint i = 0; i < self->arrows->len; i++)
    {
      const SlArrow *arrow = &g_array_index (self->arrows, SlArrow, i);
      SlPoint end = arrow->route.points[arrow->route.n_points - 1];
      gboolean is_on_label;
      int distance;

      if ((hidden & SL_TRIGGER_BIT (arrow->trigger)) ||
          !sl_rect_contains (sl_rect_grow (arrow->bounds, reach), point))
        continue;

      is_on_label = arrow->has_label && sl_rect_contains (sl_arrow_get_label (arrow, &arrow->route), point);
      distance = is_on_label ? 0 : sl_route_get_distance (&arrow->route, point);
      /* Where arrows run together, the shortest wins: the others can be taken elsewhere. */
      if (distance > reach || (distance == reach && arrow->bounds.width + arrow->bounds.height > shortest))
        continue;

      reach = distance;
      shortest = arrow->bounds.width + arrow->bounds.height;
      hit = (SlHit){ (is_on_label && arrow->is_stub) ||
                             ABS (end.x - point.x) + ABS (end.y - point.y) <= ARROW_END_LENGTH
                         ? SL_HIT_ARROW_END
                         : SL_HIT_ARROW,
                     sl_project_get_page (self->project, arrow->source)->id, arrow->trigger, arrow->link };
    }

  return hit;
}

/* A group is taken by its title, so that its inside stays free for selecting. */
static SlHit
pick_note (const SlScene *self, SlPoint point)
{
  for (guint i = self->project->notes->len; i-- > 0;)
    {
      const SlNote *note = sl_project_get_note (self->project, i);

      if (!sl_rect_contains (sl_note_get_rect (note), point))
        continue;
      if (point.x >= note->x + note->width - SL_NOTE_HANDLE_SIZE &&
          point.y >= note->y + note->height - SL_NOTE_HANDLE_SIZE)
        return (SlHit){ SL_HIT_NOTE_CORNER, note->id };
      if (note->type == SL_NOTE_TEXT || point.y < note->y + SL_GROUP_TITLE_HEIGHT)
        return (SlHit){ SL_HIT_NOTE, note->id };
    }

  return (SlHit){ SL_HIT_NOTHING };
}

SlHit
sl_scene_pick (const SlScene *self, SlPoint point, int reach, SlTriggerSet hidden)
{
  SlHit hit = { SL_HIT_NOTHING };

  for (guint i = self->project->pages->len; i-- > 0 && hit.type == SL_HIT_NOTHING;)
    hit = pick_on_page (self, sl_project_get_page (self->project, i), point, reach);
  if (hit.type == SL_HIT_NOTHING)
    hit = pick_arrow (self, point, reach, hidden);
  return hit.type != SL_HIT_NOTHING ? hit : pick_note (self, point);
}

void
sl_scene_collect (const SlScene *self, SlRect area, GHashTable *ids)
{
  for (guint i = 0; i < self->project->pages->len; i++)
    if (sl_rect_intersects (area, sl_page_get_rect (sl_project_get_page (self->project, i))))
      g_hash_table_add (ids, (gpointer) sl_project_get_page (self->project, i)->id);

  for (guint i = 0; i < self->project->notes->len; i++)
    if (sl_rect_encloses (area, sl_note_get_rect (sl_project_get_note (self->project, i))))
      g_hash_table_add (ids, (gpointer) sl_project_get_note (self->project, i)->id);
}

const char *
sl_scene_find_neighbour (const SlScene *self, SlPoint point, SlPoint direction)
{
  const SlProject *project = self->project;
  const char *nearest = NULL;
  int nearest_distance = G_MAXINT;

  for (guint i = 0; i < project->pages->len + project->notes->len; i++)
    {
      const SlNote *note =
          i >= project->pages->len ? sl_project_get_note (project, i - project->pages->len) : NULL;
      SlRect rect =
          note != NULL ? sl_note_get_rect (note) : sl_page_get_rect (sl_project_get_page (project, i));
      int ahead = (rect.x - point.x) * direction.x + (rect.y - point.y) * direction.y;
      /* A tall card is beside all that lies along it. */
      int level = note != NULL ? rect.y : CLAMP (point.y, rect.y, rect.y + rect.height - SL_CARD_HEIGHT);
      int aside = ABS ((rect.x - point.x) * direction.y + (level - point.y) * direction.x);

      if (ahead > 0 && ahead + 3 * aside < nearest_distance)
        {
          nearest = note != NULL ? note->id : sl_project_get_page (project, i)->id;
          nearest_distance = ahead + 3 * aside;
        }
    }

  return nearest;
}
