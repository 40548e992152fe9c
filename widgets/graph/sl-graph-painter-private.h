/* What the painter's layers share. */
#pragma once

#include "widgets/graph/sl-graph-painter.h"
#include "widgets/graph/sl-thumbnails.h"

#include <math.h>

/* Below these zooms there is no room for titles and curves, and for small print. */
#define SL_DETAIL_ZOOM 0.45
#define SL_SMALL_PRINT_ZOOM 0.6

#define SL_CARD_RADIUS 8
#define SL_CARD_PADDING 8
#define SL_CARD_PICTURE_WIDTH 96
#define SL_CARD_PICTURE_HEIGHT 64
#define SL_RING_WIDTH 3

typedef enum
{
  SL_PRINT_TITLE,
  SL_PRINT_SMALL,
  SL_PRINT_NOTE,
} SlPrint;

/* Shapes that are drawn once for each zoom, and then stamped. */
typedef enum
{
  SL_SPRITE_RING,
  SL_SPRITE_HEAD_RIGHT,
  SL_SPRITE_HEAD_LEFT,
  /* Four quarter circles: add 1 for a right half, and 2 for a lower one. */
  SL_SPRITE_BEND,
  /* Add the set of the card's triggers. */
  SL_SPRITE_CARD = SL_SPRITE_BEND + 4,
  SL_N_SPRITES = SL_SPRITE_CARD + (1 << SL_N_TRIGGERS),
} SlSprite;

struct _SlGraphPainter
{
  SlThumbnails *thumbnails;
  PangoContext *pango;
  GHashTable *layouts;
  cairo_surface_t *sprites[SL_N_SPRITES];
  double sprite_scale;
  const SlPalette *palette;

  /* For the frame being painted. Cairo draws on the same pixels, in canvas units. */
  const SlGraphFrame *frame;
  SlRaster raster;
  cairo_t *cr;
  SlRect visible;
  guint next_change_ms;
};

static inline int
sl_graph_painter_scale (const SlGraphPainter *self, int length)
{
  return (int) floor (length * self->frame->scale + 0.5);
}

static inline SlPoint
sl_graph_painter_locate (const SlGraphPainter *self, SlPoint point)
{
  return (SlPoint){ self->frame->origin.x + sl_graph_painter_scale (self, point.x),
                    self->frame->origin.y + sl_graph_painter_scale (self, point.y) };
}

static inline SlPoint
sl_graph_frame_get_offset (const SlGraphFrame *self, SlMarks marks)
{
  return marks & SL_MARK_MOVING ? self->move_offset : (SlPoint){ 0, 0 };
}

/* Returns a context in canvas units whose origin is @margin pixels in; sl_sprite_end() destroys it. */
cairo_t *sl_graph_painter_begin_sprite (SlGraphPainter *self, SlSprite sprite, cairo_format_t format,
                                        int width, int height, int margin);
void sl_sprite_end (cairo_t *cr);

/* Laid out in canvas units, and shortened to fit. It is the painter's. */
PangoLayout *sl_graph_painter_get_layout (SlGraphPainter *self, SlPrint print, const char *text, int width,
                                          int height);
void sl_cairo_show_layout_at (cairo_t *cr, PangoLayout *layout, double x, double y, SlRgb color);

void sl_graph_painter_paint_arrows (SlGraphPainter *self);
void sl_graph_painter_paint_drafts (SlGraphPainter *self);
void sl_graph_painter_paint_cards (SlGraphPainter *self);
/* All but its picture and lettering. @ring may be NULL. */
void sl_graph_painter_paint_part (SlGraphPainter *self, const SlPage *card, SlRect rect, const SlRgb *ring);
void sl_graph_painter_paint_outlet (SlGraphPainter *self, cairo_t *cr, const SlOutlet *outlet,
                                    SlPoint corner);
