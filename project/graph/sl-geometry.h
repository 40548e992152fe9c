/* The sizes of things on the canvas, in canvas units, which are pixels at a zoom of 100%. */
#pragma once

#include "project/model/sl-project.h"
#include "project/sl-project-error.h"

#define SL_CARD_WIDTH 176
#define SL_CARD_HEIGHT 104
#define SL_CARD_TITLE_HEIGHT 32
#define SL_PORT_PITCH 16
#define SL_GRID 8
#define SL_MIN_NOTE_SIZE 48
/* From one page to the next in a tidy layout; the gaps are for arrows. */
#define SL_COLUMN_PITCH 280
#define SL_ROW_PITCH 152

typedef struct
{
  int x;
  int y;
} SlPoint;

typedef struct
{
  int x;
  int y;
  int width;
  int height;
} SlRect;

static inline gboolean
sl_rect_contains (SlRect self, SlPoint point)
{
  return point.x >= self.x && point.x < self.x + self.width && point.y >= self.y &&
         point.y < self.y + self.height;
}

static inline gboolean
sl_rect_intersects (SlRect a, SlRect b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline SlRect
sl_rect_grow (SlRect self, int margin)
{
  return (SlRect){ self.x - margin, self.y - margin, self.width + 2 * margin, self.height + 2 * margin };
}

/* It includes both points. */
static inline SlRect
sl_rect_between (SlPoint a, SlPoint b)
{
  return (SlRect){ MIN (a.x, b.x), MIN (a.y, b.y), ABS (a.x - b.x) + 1, ABS (a.y - b.y) + 1 };
}

static inline SlRect
sl_page_get_rect (const SlPage *self)
{
  return (SlRect){ self->x, self->y, SL_CARD_WIDTH, SL_CARD_HEIGHT };
}

static inline SlRect
sl_note_get_rect (const SlNote *self)
{
  return (SlRect){ self->x, self->y, self->width, self->height };
}

/* A rectangle of width 0 is empty, and adds nothing. */
SlRect sl_rect_union (SlRect a, SlRect b);
gboolean sl_rect_encloses (SlRect self, SlRect other);

/* The nearest line of the grid. */
int sl_snap (int coordinate);

/* Where the arrows of @trigger leave a card, relative to its corner. */
SlPoint sl_port_get_offset (SlTrigger trigger);

/* Of the pages and notes in the set @ids, or of all if that is NULL. */
SlRect sl_project_get_bounds (const SlProject *self, GHashTable *ids);

/* The nearest place at or below @wanted where a page, or something of that size, would touch no page. */
SlPoint sl_project_find_free_place (const SlProject *self, SlPoint wanted);
SlPoint sl_project_find_free_area (const SlProject *self, SlRect wanted);
