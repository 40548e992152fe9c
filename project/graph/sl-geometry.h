/* The sizes of things on the canvas, in canvas units, which are pixels at a zoom of 100%. */
#pragma once

#include "project/model/sl-project.h"
#include "project/model/sl-rect.h"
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
#define SL_ROW_GAP (SL_ROW_PITCH - SL_CARD_HEIGHT)

/* A part's card grows by a row for each item that leads out. */
int sl_card_get_height (const SlPage *card);

static inline SlRect
sl_page_get_rect (const SlPage *self)
{
  return (SlRect){ self->x, self->y, SL_CARD_WIDTH,
                   self->part != NULL ? sl_card_get_height (self) : SL_CARD_HEIGHT };
}

static inline SlRect
sl_note_get_rect (const SlNote *self)
{
  return (SlRect){ self->x, self->y, self->width, self->height };
}

/* The position of the page that @link leads to, or of the card that it leads into. */
int sl_project_locate_target (const SlProject *self, const SlLink *link);

/* The nearest line of the grid. */
int sl_snap (int coordinate);

/* Where the arrows of @trigger leave a card, relative to its corner. */
SlPoint sl_port_get_offset (SlTrigger trigger);

/* Of the pages and notes in the set @ids, or of all if that is NULL. */
SlRect sl_project_get_bounds (const SlProject *self, GHashTable *ids);

/* The nearest place at or below @wanted where a page, or something of that size, would touch no page. */
SlPoint sl_project_find_free_place (const SlProject *self, SlPoint wanted);
SlPoint sl_project_find_free_area (const SlProject *self, SlRect wanted);
