/* The sizes of things on the canvas. */
#include "project/graph/sl-geometry.h"

#include <math.h>

#define CLEARANCE 16

int
sl_card_get_height (const SlPage *card)
{
  int n_rows = 0;

  for (guint i = 0; i < card->links->len; i++)
    n_rows += sl_page_get_link (card, i)->port != NULL;
  return n_rows > 0 ? SL_CARD_HEIGHT + n_rows * SL_PORT_PITCH + SL_GRID : SL_CARD_HEIGHT;
}

int
sl_project_locate_target (const SlProject *self, const SlLink *link)
{
  int position = sl_project_locate_page (self, link->target);

  return position >= 0 ? position
                       : sl_project_locate_page (self, sl_project_find_card (self, link->target)->id);
}

int
sl_snap (int coordinate)
{
  return (int) lround ((double) coordinate / SL_GRID) * SL_GRID;
}

SlPoint
sl_port_get_offset (SlTrigger trigger)
{
  static const int rows[SL_N_TRIGGERS] = { [SL_TRIGGER_TOP] = 0,
                                           [SL_TRIGGER_MIDDLE] = 1,
                                           [SL_TRIGGER_BOTTOM] = 2,
                                           [SL_TRIGGER_PRESS] = 1,
                                           [SL_TRIGGER_TIMER] = 3 };

  return (SlPoint){ SL_CARD_WIDTH, SL_CARD_TITLE_HEIGHT + SL_PORT_PITCH / 2 + rows[trigger] * SL_PORT_PITCH };
}

SlRect
sl_project_get_bounds (const SlProject *self, GHashTable *ids)
{
  SlRect bounds = { 0 };

  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self, i);

      if (page->has_position && (ids == NULL || g_hash_table_contains (ids, page->id)))
        bounds = sl_rect_union (bounds, sl_page_get_rect (page));
    }

  for (guint i = 0; i < self->notes->len; i++)
    if (ids == NULL || g_hash_table_contains (ids, sl_project_get_note (self, i)->id))
      bounds = sl_rect_union (bounds, sl_note_get_rect (sl_project_get_note (self, i)));

  return bounds;
}

SlPoint
sl_project_find_free_place (const SlProject *self, SlPoint wanted)
{
  return sl_project_find_free_area (self, (SlRect){ wanted.x, wanted.y, SL_CARD_WIDTH, SL_CARD_HEIGHT });
}

SlPoint
sl_project_find_free_area (const SlProject *self, SlRect wanted)
{
  SlRect place = { sl_snap (wanted.x), sl_snap (wanted.y), wanted.width, wanted.height };
  gboolean has_moved = TRUE;

  while (has_moved)
    {
      has_moved = FALSE;
      for (guint i = 0; i < self->pages->len; i++)
        {
          SlRect taken = sl_page_get_rect (sl_project_get_page (self, i));

          if (!sl_rect_intersects (sl_rect_grow (place, CLEARANCE), taken))
            continue;

          place.y = taken.y + taken.height + SL_ROW_GAP;
          has_moved = TRUE;
        }
    }

  return (SlPoint){ place.x, place.y };
}
