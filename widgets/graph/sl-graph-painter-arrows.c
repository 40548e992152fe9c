/* Paints the arrows: faded ones first, and those of the selection over them. */
#include "widgets/graph/sl-graph-painter-private.h"

#include "project/expand/sl-inner-pages.h"

#define HEAD_LENGTH 9
#define HEAD_WIDTH 8
#define BEND_RADIUS 6
#define FADED 200

typedef enum
{
  EMPHASIS_FADED,
  EMPHASIS_PLAIN,
  EMPHASIS_FORWARD,
  EMPHASIS_LIT,
} Emphasis;

typedef enum
{
  LAYER_LINES,
  /* With the short lines of stubs. */
  LAYER_LABELS,
} Layer;

static int
get_thickness (const SlGraphPainter *self)
{
  return MAX (1, (int) (self->frame->scale * 2 + 0.6));
}

static cairo_surface_t *
get_head (SlGraphPainter *self, gboolean points_right)
{
  SlSprite sprite = points_right ? SL_SPRITE_HEAD_RIGHT : SL_SPRITE_HEAD_LEFT;
  int length = MAX (sl_graph_painter_scale (self, HEAD_LENGTH), 4);
  int width = get_thickness (self) + 2 * MAX (sl_graph_painter_scale (self, HEAD_WIDTH / 2 - 1), 2);
  cairo_t *cr;

  if (self->sprites[sprite] != NULL)
    return self->sprites[sprite];

  cr = sl_graph_painter_begin_sprite (self, sprite, CAIRO_FORMAT_A8, length, width, 0);
  cairo_identity_matrix (cr);
  cairo_move_to (cr, points_right ? length : 0, width / 2.0);
  cairo_line_to (cr, points_right ? 0 : length, 0);
  cairo_line_to (cr, points_right ? 0 : length, width);
  cairo_fill (cr);
  sl_sprite_end (cr);
  return self->sprites[sprite];
}

/* A square of the radius plus the thickness, holding the quarter of a ring that is in that corner of it. */
static cairo_surface_t *
get_bend (SlGraphPainter *self, gboolean is_right, gboolean is_lower)
{
  SlSprite sprite = SL_SPRITE_BEND + (is_right ? 1 : 0) + (is_lower ? 2 : 0);
  int size = sl_graph_painter_scale (self, BEND_RADIUS) + get_thickness (self);
  cairo_t *cr;

  if (self->sprites[sprite] != NULL)
    return self->sprites[sprite];

  cr = sl_graph_painter_begin_sprite (self, sprite, CAIRO_FORMAT_A8, size, size, 0);
  cairo_identity_matrix (cr);
  cairo_set_line_width (cr, get_thickness (self));
  cairo_arc (cr, is_right ? 0 : size, is_lower ? 0 : size, size - get_thickness (self) / 2.0, 0, 2 * G_PI);
  cairo_stroke (cr);
  sl_sprite_end (cr);
  return self->sprites[sprite];
}

static int
measure (SlPoint a, SlPoint b)
{
  return ABS (a.x - b.x) + ABS (a.y - b.y);
}

/* Returns how much of the two lines it takes the place of. */
static int
paint_bend (SlGraphPainter *self, const SlPoint *point, SlRgb color)
{
  int radius = sl_graph_painter_scale (self, BEND_RADIUS);
  int thickness = get_thickness (self);
  gboolean is_right = point[-1].x + point[1].x < 2 * point->x;
  gboolean is_lower = point[-1].y + point[1].y < 2 * point->y;

  if (MIN (measure (point[-1], *point), measure (*point, point[1])) < 2 * radius + thickness)
    return 0;

  sl_raster_stamp (&self->raster, get_bend (self, is_right, is_lower),
                   (SlPoint){ point->x - (is_right ? radius : 0), point->y - (is_lower ? radius : 0) },
                   color);
  return radius + thickness;
}

static void
paint_line (SlGraphPainter *self, SlPoint from, SlPoint to, int from_trim, int to_trim, gboolean is_dotted,
            SlRgb color, int swell)
{
  int thickness = get_thickness (self);
  SlRect line = sl_rect_between (from, to);
  int near_trim = from.x + from.y < to.x + to.y ? from_trim : to_trim;

  if (from.y == to.y)
    line = (SlRect){ line.x + near_trim, line.y - swell, line.width - 1 + thickness - from_trim - to_trim,
                     thickness + 2 * swell };
  else
    line = (SlRect){ line.x - swell, line.y + near_trim, thickness + 2 * swell,
                     line.height - 1 + thickness - from_trim - to_trim };

  if (is_dotted)
    sl_raster_fill_dotted (&self->raster, line, thickness, color);
  else
    sl_raster_fill (&self->raster, line, color);
}

static void
paint_route (SlGraphPainter *self, const SlRoute *route, SlTrigger trigger, SlRgb color, gboolean is_lit,
             gboolean has_head)
{
  gboolean is_detailed = self->frame->zoom >= SL_DETAIL_ZOOM;
  int thickness = get_thickness (self);
  SlPoint points[SL_ROUTE_MAX_POINTS] = { 0 };
  guint last = route->n_points - 1;
  int trim = 0;

  /* Each point is the top left of the pen. */
  for (guint i = 0; i <= last; i++)
    {
      points[i] = sl_graph_painter_locate (self, route->points[i]);
      points[i] = (SlPoint){ points[i].x - thickness / 2, points[i].y - thickness / 2 };
    }

  for (guint i = 1; is_lit && i <= last; i++)
    paint_line (self, points[i - 1], points[i], -thickness, -thickness, FALSE,
                sl_rgb_mix (color, self->palette->canvas, 176), MAX (thickness, 2));

  for (guint i = 1; i <= last; i++)
    {
      int next_trim = is_detailed && i < last ? paint_bend (self, &points[i], color) : 0;

      paint_line (self, points[i - 1], points[i], trim,
                  i == last && is_detailed && has_head ? 2 * thickness : next_trim,
                  is_detailed && trigger == SL_TRIGGER_TIMER, color, 0);
      trim = next_trim;
    }

  if (has_head && self->frame->zoom >= SL_DETAIL_ZOOM / 2)
    {
      gboolean points_right = points[last].x >= points[last - 1].x;
      cairo_surface_t *head = get_head (self, points_right);

      sl_raster_stamp (&self->raster, head,
                       (SlPoint){ points[last].x + thickness / 2 -
                                      (points_right ? cairo_image_surface_get_width (head) : 0),
                                  points[last].y - (cairo_image_surface_get_height (head) - thickness) / 2 },
                       color);
    }
}

static void
paint_label (SlGraphPainter *self, const SlArrow *arrow, const SlRoute *route, SlRgb color, Emphasis emphasis)
{
  SlRect label = sl_arrow_get_label (arrow, route);
  SlPoint corner = sl_graph_painter_locate (self, (SlPoint){ label.x, label.y });
  SlRect box = { corner.x, corner.y, sl_graph_painter_scale (self, label.width),
                 sl_graph_painter_scale (self, label.height) };
  gboolean is_lit = emphasis == EMPHASIS_LIT;
  g_autofree char *text = NULL;

  sl_raster_fill (&self->raster, box, color);
  if (!is_lit)
    sl_raster_fill (
        &self->raster,
        (SlRect){ box.x + get_thickness (self), box.y, box.width - get_thickness (self), box.height },
        sl_rgb_mix (color, self->palette->canvas, 220));

  if (self->frame->zoom < SL_SMALL_PRINT_ZOOM)
    return;

  text = sl_build_dup_arrow_label (self->frame->build, sl_scene_get_link (self->frame->scene, arrow)->target);
  sl_cairo_show_layout_at (self->cr,
                           sl_graph_painter_get_layout (self, SL_PRINT_SMALL, text, label.width - 7, 0),
                           label.x + 5, label.y, is_lit ? self->palette->canvas : color);
}

static gboolean
has_fired (const SlGraphFrame *frame, const SlArrow *arrow)
{
  return (int) arrow->source == frame->fired_page && arrow->trigger == frame->fired_trigger &&
         sl_scene_get_link (frame->scene, arrow)->port == frame->fired_port;
}

static Emphasis
get_emphasis (const SlGraphFrame *frame, const SlArrow *arrow, gboolean has_selection)
{
  if (arrow == frame->chosen_arrow || has_fired (frame, arrow))
    return EMPHASIS_LIT;
  if ((frame->marks[arrow->source] | frame->marks[arrow->target]) & SL_MARK_SELECTED)
    return EMPHASIS_FORWARD;
  return has_selection ? EMPHASIS_FADED : EMPHASIS_PLAIN;
}

static gboolean
is_on_layer (const SlArrow *arrow, Layer layer)
{
  return layer == LAYER_LABELS ? arrow->has_label : !arrow->is_stub;
}

static void
paint_arrow (SlGraphPainter *self, const SlArrow *arrow, Layer layer, Emphasis emphasis)
{
  const SlGraphFrame *frame = self->frame;
  SlRgb color = sl_rgb_mix (self->palette->triggers[arrow->trigger], self->palette->canvas,
                            emphasis == EMPHASIS_FADED
                                ? MIN (FADED - (arrow->has_label ? 70U : 20U), self->palette->max_fading)
                                : 0);
  SlRoute route = arrow->route;

  if ((frame->marks[arrow->source] | frame->marks[arrow->target]) & SL_MARK_MOVING)
    route = sl_scene_shift_route (frame->scene, arrow,
                                  sl_graph_frame_get_offset (frame, frame->marks[arrow->source]),
                                  sl_graph_frame_get_offset (frame, frame->marks[arrow->target]));
  else if (!sl_rect_intersects (arrow->bounds, self->visible))
    return;

  if (layer == LAYER_LINES || arrow->is_stub)
    paint_route (self, &route, arrow->trigger, color, emphasis == EMPHASIS_LIT, !arrow->is_stub);
  if (layer == LAYER_LABELS && sl_rect_intersects (sl_arrow_get_label (arrow, &route), self->visible))
    paint_label (self, arrow, &route, color, emphasis);
}

void
sl_graph_painter_paint_arrows (SlGraphPainter *self)
{
  const SlGraphFrame *frame = self->frame;
  const GArray *arrows = frame->scene->arrows;
  gboolean has_selection = frame->chosen_arrow != NULL;

  for (guint i = 0; i < frame->scene->project->pages->len; i++)
    has_selection |= (frame->marks[i] & SL_MARK_SELECTED) != 0;

  /* Labels come last, so that no line crosses their text. */
  for (Layer layer = LAYER_LINES; layer <= LAYER_LABELS; layer++)
    for (Emphasis emphasis = EMPHASIS_FADED; emphasis <= EMPHASIS_LIT; emphasis++)
      for (guint i = 0; i < arrows->len; i++)
        {
          const SlArrow *arrow = &g_array_index (arrows, SlArrow, i);

          if (is_on_layer (arrow, layer) && !(frame->hidden_triggers & SL_TRIGGER_BIT (arrow->trigger)) &&
              get_emphasis (frame, arrow, has_selection) == emphasis)
            paint_arrow (self, arrow, layer, emphasis);
        }
}

void
sl_graph_painter_paint_drafts (SlGraphPainter *self)
{
  const SlGraphFrame *frame = self->frame;

  for (guint i = 0; frame->drafts != NULL && i < frame->drafts->len; i++)
    paint_route (self, &g_array_index (frame->drafts, SlRoute, i), frame->draft_trigger,
                 self->palette->triggers[frame->draft_trigger], FALSE, TRUE);
}
