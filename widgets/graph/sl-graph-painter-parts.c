/* Paints the body of a part's card: a stack of sheets, with a row for each item that leads out. */
#include "widgets/graph/sl-graph-painter-private.h"

#define N_SHEETS 2
#define SHEET_STEP 3
#define PORT_RADIUS 4.5
/* Out of 256. */
#define TINT 36

static void
paint_sheet (SlGraphPainter *self, SlRect rect)
{
  sl_cairo_rounded_rectangle (self->cr, rect.x + 0.5, rect.y + 0.5, rect.width - 1, rect.height - 1,
                              SL_CARD_RADIUS);
  sl_cairo_set_color (self->cr, self->palette->card, 1);
  cairo_fill_preserve (self->cr);
  sl_cairo_set_color (self->cr, sl_rgb_mix (self->palette->accent, self->palette->border, 128), 1);
  cairo_set_line_width (self->cr, 1);
  cairo_stroke (self->cr);
}

static void
paint_title_band (SlGraphPainter *self, SlRect rect)
{
  cairo_save (self->cr);
  cairo_rectangle (self->cr, rect.x, rect.y, rect.width, SL_CARD_TITLE_HEIGHT - 1);
  cairo_clip (self->cr);
  sl_cairo_rounded_rectangle (self->cr, rect.x + 1, rect.y + 1, rect.width - 2, SL_CARD_HEIGHT,
                              SL_CARD_RADIUS - 1);
  sl_cairo_set_color (self->cr, sl_rgb_mix (self->palette->card, self->palette->accent, TINT), 1);
  cairo_fill (self->cr);
  cairo_restore (self->cr);
}

void
sl_graph_painter_paint_outlet (SlGraphPainter *self, cairo_t *cr, const SlOutlet *outlet, SlPoint corner)
{
  SlPoint dot = { corner.x + outlet->offset.x, corner.y + outlet->offset.y };
  SlRgb color = self->palette->triggers[outlet->trigger];
  int room = SL_CARD_WIDTH - 2 * SL_CARD_PADDING;
  PangoLayout *label;
  int width;
  int height;

  sl_cairo_set_color (cr, color, 1);
  cairo_arc (cr, dot.x, dot.y, PORT_RADIUS, 0, 2 * G_PI);
  cairo_fill (cr);
  if (outlet->type == SL_OUTLET_OFFER)
    {
      sl_cairo_set_color (cr, self->palette->card, 1);
      cairo_arc (cr, dot.x, dot.y, PORT_RADIUS - 1.5, 0, 2 * G_PI);
      cairo_fill (cr);
    }

  if (self->frame->zoom < SL_SMALL_PRINT_ZOOM)
    return;

  if (outlet->type != SL_OUTLET_ITEM)
    room -= SL_CARD_PICTURE_WIDTH + SL_CARD_PADDING;
  label = sl_graph_painter_get_layout (self, SL_PRINT_SMALL, outlet->label, room, 0);
  pango_layout_get_pixel_size (label, &width, &height);
  sl_cairo_show_layout_at (cr, label, dot.x - SL_CARD_PADDING - 1 - width, dot.y - height / 2.0, color);
}

void
sl_graph_painter_paint_part (SlGraphPainter *self, const SlPage *card, SlRect rect, const SlRgb *ring)
{
  g_autoptr (GArray) outlets = sl_project_list_outlets (self->frame->scene->project, card);

  for (int i = N_SHEETS; i > 0; i--)
    paint_sheet (self, (SlRect){ rect.x + 2 * i * SHEET_STEP, rect.y + (i + (ring != NULL)) * SHEET_STEP,
                                 rect.width - 4 * i * SHEET_STEP, rect.height });

  if (ring != NULL)
    {
      SlRect outer = sl_rect_grow (rect, SL_RING_WIDTH);

      sl_cairo_rounded_rectangle (self->cr, outer.x, outer.y, outer.width, outer.height,
                                  SL_CARD_RADIUS + SL_RING_WIDTH);
      sl_cairo_set_color (self->cr, *ring, 1);
      cairo_fill (self->cr);
    }

  paint_sheet (self, rect);
  paint_title_band (self, rect);

  for (guint i = 0; i < outlets->len; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);

      if (sl_rect_intersects ((SlRect){ rect.x, rect.y + outlet->offset.y, rect.width, 1 }, self->visible))
        sl_graph_painter_paint_outlet (self, self->cr, outlet, (SlPoint){ rect.x, rect.y });
    }
}
