/* A project as it lies on the canvas, with its arrows routed, and what is at each point of it. */
#pragma once

#include "project/graph/sl-outlets.h"
#include "project/graph/sl-router.h"

#define SL_NOTE_HANDLE_SIZE 16
#define SL_GROUP_TITLE_HEIGHT 28

typedef struct
{
  /* Positions in the project, and among the source's links. */
  guint source;
  guint target;
  guint link;
  SlTrigger trigger;
  /* Of its dot, from the source's corner. */
  SlPoint offset;
  guint variant;
  gboolean is_stub;
  /* It is a stub, or says which page of a part it leads to. */
  gboolean has_label;
  SlRoute route;
  SlRect bounds;
} SlArrow;

typedef struct
{
  SlProject *project;
  /* SlArrow, in the order of pages and links. */
  GArray *arrows;
  SlRect bounds;
} SlScene;

typedef enum
{
  SL_HIT_NOTHING,
  SL_HIT_PAGE,
  SL_HIT_PORT,
  SL_HIT_ARROW,
  SL_HIT_ARROW_END,
  SL_HIT_NOTE,
  SL_HIT_NOTE_CORNER,
} SlHitType;

typedef struct
{
  SlHitType type;
  /* Of the page or note; for an arrow, of the page that it leaves. */
  const char *id;
  SlTrigger trigger;
  guint link;
  /* The item that a dot belongs to, or NULL. */
  const char *port;
} SlHit;

/* The routes of @previous, which may be NULL, are kept if nothing has moved or been linked. */
SlScene *sl_scene_new (const SlProject *project, const SlScene *previous);
void sl_scene_free (SlScene *self);

static inline const SlLink *
sl_scene_get_link (const SlScene *self, const SlArrow *arrow)
{
  return sl_page_get_link (sl_project_get_page (self->project, arrow->source), arrow->link);
}

/* @reach is how far from an arrow or port still counts. Arrows of @hidden triggers are passed over. */
SlHit sl_scene_pick (const SlScene *self, SlPoint point, int reach, SlTriggerSet hidden);
const SlPage *sl_scene_find_page_at (const SlScene *self, SlPoint point);

/* Adds to the set @ids the pages that @area touches, and the notes that it encloses. */
void sl_scene_collect (const SlScene *self, SlRect area, GHashTable *ids);

/* The id of the page or note that an arrow key leads to from the corner @point, or NULL; @direction has one
 * of -1 or 1 and one 0. */
const char *sl_scene_find_neighbour (const SlScene *self, SlPoint point, SlPoint direction);

/* The route of an arrow whose pages are being dragged by these offsets. */
SlRoute sl_scene_shift_route (const SlScene *self, const SlArrow *arrow, SlPoint source_offset,
                              SlPoint target_offset);

/* Where its label lies when it takes @route. */
SlRect sl_arrow_get_label (const SlArrow *self, const SlRoute *route);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlScene, sl_scene_free)
