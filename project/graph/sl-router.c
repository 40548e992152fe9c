/* Finds ways for arrows. Pages and lines are filed by the lanes that they lie on, so a free lane costs
 * nothing. */
#include "project/graph/sl-router.h"

#define LANE SL_GRID
#define N_BUCKETS 4096
#define CLEARANCE 4
/* The room before a route's first turn and after its last. */
#define LEAD 16
#define N_LANES_BESIDE 10
#define N_LANES_BETWEEN 4
#define N_DETOURS 6
/* A lane with this many lines is taken as full unseen; no eye could follow them anyway. */
#define CROWD 48

typedef enum
{
  HORIZONTAL,
  VERTICAL,
  N_AXES
} Axis;

/* From the best to the worst. */
typedef enum
{
  FREE,
  SHARED,
  BLOCKED
} Passage;

/* Something that reaches from `from` to `to` along lanes `first` to `last`. Lines to one place may share. */
typedef struct
{
  int first;
  int last;
  int from;
  int to;
  SlPoint end;
} Stretch;

struct _SlRouter
{
  GArray *cards[N_AXES][N_BUCKETS];
  GArray *lines[N_AXES][N_BUCKETS];
};

static guint
get_bucket (int lane)
{
  return (guint) (lane >> 3) % N_BUCKETS;
}

static void
file_stretch (GArray **buckets, const Stretch *stretch)
{
  for (int lane = stretch->first & -LANE; lane <= stretch->last; lane += LANE)
    {
      GArray **bucket = &buckets[get_bucket (lane)];

      if (*bucket == NULL)
        *bucket = g_array_new (FALSE, FALSE, sizeof (Stretch));
      g_array_append_vals (*bucket, stretch, 1);
    }
}

SlRouter *
sl_router_new (const SlProject *project)
{
  SlRouter *self = g_new0 (SlRouter, 1);

  for (guint i = 0; i < project->pages->len; i++)
    {
      SlRect card = sl_rect_grow (sl_page_get_rect (sl_project_get_page (project, i)), CLEARANCE);

      file_stretch (self->cards[HORIZONTAL],
                    &(Stretch){ card.y, card.y + card.height, card.x, card.x + card.width });
      file_stretch (self->cards[VERTICAL],
                    &(Stretch){ card.x, card.x + card.width, card.y, card.y + card.height });
    }

  return self;
}

void
sl_router_free (SlRouter *self)
{
  for (Axis axis = 0; axis < N_AXES; axis++)
    for (guint i = 0; i < N_BUCKETS; i++)
      {
        g_clear_pointer (&self->cards[axis][i], g_array_unref);
        g_clear_pointer (&self->lines[axis][i], g_array_unref);
      }
  g_free (self);
}

static gboolean
meets (const GArray *bucket, const Stretch *line, gboolean may_share)
{
  for (guint i = 0; bucket != NULL && i < bucket->len; i++)
    {
      const Stretch *other = &g_array_index (bucket, Stretch, i);

      if (other->from <= line->to && line->from <= other->to && other->first <= line->first &&
          line->first <= other->last &&
          !(may_share && other->end.x == line->end.x && other->end.y == line->end.y))
        return TRUE;
    }

  return FALSE;
}

static Stretch
make_line (int lane, int a, int b, SlPoint end)
{
  return (Stretch){ lane, lane, MIN (a, b), MAX (a, b), end };
}

static gboolean
is_blocked (const SlRouter *self, Axis axis, Stretch line)
{
  return self != NULL && meets (self->cards[axis][get_bucket (line.first)], &line, FALSE);
}

/* Stops looking once the line is known to be no better than @to_beat. */
static Passage
inspect (const SlRouter *self, Axis axis, Stretch line, Passage to_beat)
{
  const GArray *lines = self != NULL ? self->lines[axis][get_bucket (line.first)] : NULL;
  gboolean is_shared = lines != NULL && (lines->len >= CROWD || meets (lines, &line, TRUE));

  if (is_shared && to_beat == SHARED)
    return SHARED;
  if (is_blocked (self, axis, line))
    return BLOCKED;
  return is_shared ? SHARED : FREE;
}

typedef struct
{
  int lane;
  Passage passage;
} Choice;

/* Tries @count lanes from @first on, @step apart, and keeps the best in @choice. */
static void
try_lanes (const SlRouter *self, Axis axis, Stretch line, int first, int step, int count, Choice *choice)
{
  for (int i = 0; i < count && choice->passage != FREE; i++)
    {
      Passage passage;

      line.first = line.last = first + i * step;
      passage = inspect (self, axis, line, choice->passage);
      if (passage < choice->passage)
        *choice = (Choice){ line.first, passage };
    }
}

static Choice
choose_beside (const SlRouter *self, int edge, int direction, int n_lanes, Stretch line)
{
  Choice choice = { sl_snap (edge + direction * LEAD), BLOCKED };

  try_lanes (self, VERTICAL, line, choice.lane, direction * LANE, n_lanes, &choice);
  return choice;
}

/* Between the rows of pages: first on the side of the target that faces the source, then further out. */
static int
choose_corridor (const SlRouter *self, SlRect target, gboolean from_below, Stretch line)
{
  int above = sl_snap (target.y - LEAD);
  int below = sl_snap (target.y + target.height + LEAD);
  Choice choice = { from_below ? below : above, BLOCKED };

  for (int i = 0; i < N_DETOURS * 2 && (i < 2 || choice.passage == BLOCKED); i++)
    {
      int direction = (i % 2 == 0) == from_below ? 1 : -1;

      try_lanes (self, HORIZONTAL, line,
                 (direction > 0 ? below : above) + direction * (i / 2) * N_LANES_BETWEEN * LANE,
                 direction * LANE, N_LANES_BETWEEN, &choice);
    }

  return choice.lane;
}

static gboolean
is_row_clear (const SlRouter *self, SlPoint edge, int lane)
{
  return !is_blocked (self, HORIZONTAL,
                      make_line (edge.y, edge.x + (lane > edge.x ? 1 : -1) * (CLEARANCE + 1), lane, edge));
}

/* One vertical line, beside the source or beside the target. */
static gboolean
route_with_two_turns (const SlRouter *self, SlPoint start, SlPoint end, gboolean is_ahead, SlRoute *route)
{
  Stretch line = make_line (0, start.y, end.y, end);
  int n_lanes =
      is_ahead ? CLAMP ((end.x - start.x - 2 * LEAD) / LANE + 1, 1, N_LANES_BESIDE) : N_LANES_BESIDE;

  for (int attempt = 0; attempt < (is_ahead ? 2 : 1); attempt++)
    {
      Choice choice = is_ahead && attempt == 0
                          ? choose_beside (self, end.x, -1, n_lanes, line)
                          : choose_beside (self, is_ahead ? start.x : MAX (start.x, end.x), 1, n_lanes, line);

      if (choice.passage != BLOCKED && is_row_clear (self, start, choice.lane) &&
          is_row_clear (self, end, choice.lane))
        {
          *route = (SlRoute){ { start, { choice.lane, start.y }, { choice.lane, end.y }, end }, 4 };
          return TRUE;
        }
    }

  return FALSE;
}

static SlRoute
route_with_four_turns (const SlRouter *self, SlRect target, SlPoint start, SlPoint end, gboolean is_ahead,
                       gboolean from_below)
{
  int direction = is_ahead ? -1 : 1;
  int y = choose_corridor (self, target, from_below,
                           make_line (0, start.x + LEAD, end.x + direction * LEAD, end));
  int out = choose_beside (self, start.x, 1, N_LANES_BESIDE, make_line (0, start.y, y, end)).lane;
  int in = choose_beside (self, end.x, direction, N_LANES_BESIDE, make_line (0, y, end.y, end)).lane;

  return (SlRoute){ { start, { out, start.y }, { out, y }, { in, y }, { in, end.y }, end }, 6 };
}

static void
claim (SlRouter *self, const SlRoute *route)
{
  for (guint i = 1; self != NULL && i + 2 < route->n_points; i++)
    {
      SlPoint a = route->points[i];
      SlPoint b = route->points[i + 1];
      Axis axis = i % 2 == 0 ? HORIZONTAL : VERTICAL;
      Stretch line = axis == HORIZONTAL ? make_line (a.y, a.x, b.x, route->points[route->n_points - 1])
                                        : make_line (a.x, a.y, b.y, route->points[route->n_points - 1]);
      const GArray *lines = self->lines[axis][get_bucket (line.first)];

      if (lines == NULL || lines->len < CROWD)
        file_stretch (self->lines[axis], &line);
    }
}

SlRoute
sl_router_route (SlRouter *self, SlPoint start, SlRect target, SlTrigger trigger, guint variant)
{
  SlPoint port = sl_port_get_offset (trigger);
  /* Where the card would be if the dot were in its trigger's usual place. */
  SlPoint source = { start.x - port.x, start.y - port.y };
  int row = (port.y - SL_CARD_TITLE_HEIGHT) / SL_PORT_PITCH;
  int shift = (int) (variant % 3) * 3;
  gboolean is_ahead = target.x >= start.x + 2 * LEAD;
  /* Arrows arrive between the rows that others leave on, or from behind at the title, where there are no
   * ports. */
  SlPoint end = is_ahead ? (SlPoint){ target.x, target.y + port.y + SL_PORT_PITCH / 2 - shift }
                         : (SlPoint){ target.x + SL_CARD_WIDTH, target.y + 7 + row * 7 + shift };
  SlRoute route;

  if (is_ahead && source.y == target.y && variant == 0 &&
      is_row_clear (self, start, target.x - CLEARANCE - 1))
    return (SlRoute){ { start, { target.x, start.y } }, 2 };

  if ((!is_ahead && end.x < source.x) || !route_with_two_turns (self, start, end, is_ahead, &route))
    route = route_with_four_turns (self, target, start, end, is_ahead, source.y > target.y);

  claim (self, &route);
  return route;
}

SlRect
sl_route_get_bounds (const SlRoute *self)
{
  SlRect bounds = { 0 };

  for (guint i = 1; i < self->n_points; i++)
    bounds = sl_rect_union (bounds, sl_rect_between (self->points[i - 1], self->points[i]));
  return bounds;
}

int
sl_route_get_distance (const SlRoute *self, SlPoint point)
{
  int nearest = G_MAXINT;

  for (guint i = 1; i < self->n_points; i++)
    {
      SlRect line = sl_rect_between (self->points[i - 1], self->points[i]);
      int dx = point.x - CLAMP (point.x, line.x, line.x + line.width - 1);
      int dy = point.y - CLAMP (point.y, line.y, line.y + line.height - 1);

      nearest = MIN (nearest, ABS (dx) + ABS (dy));
    }

  return nearest;
}
