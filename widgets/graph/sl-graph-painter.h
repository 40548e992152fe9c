/* Paints what can be seen of a graph into a texture. */
#pragma once

#include "project/compiler/sl-build.h"
#include "project/graph/sl-scene.h"
#include "widgets/sl-palette.h"

typedef enum
{
  SL_MARK_SELECTED = 1 << 0,
  SL_MARK_MOVING = 1 << 1,
  /* The preview is showing it. */
  SL_MARK_ACTIVE = 1 << 2,
  SL_MARK_START = 1 << 3,
  SL_MARK_WARNING = 1 << 4,
  SL_MARK_ERROR = 1 << 5,
  /* While a link is drawn: it cannot lead here; it is about to. */
  SL_MARK_UNLINKABLE = 1 << 6,
  SL_MARK_AIMED_AT = 1 << 7,
  SL_MARK_PLAYING = 1 << 8,
} SlMarks;

/* Everything that a frame shows. */
typedef struct
{
  const SlScene *scene;
  const SlBuild *build;
  /* For each page, and for each note. */
  const SlMarks *marks;
  const SlMarks *note_marks;

  /* Device pixels for a canvas unit, and where the canvas's origin is on the texture. */
  double scale;
  SlPoint origin;
  int width;
  int height;
  /* The zoom as the user knows it, which decides how much detail there is room for. */
  double zoom;

  SlTriggerSet hidden_triggers;
  /* The selected arrow, or NULL. */
  const SlArrow *chosen_arrow;
  /* The links that the preview has just followed; -1 for none. */
  int fired_page;
  SlTrigger fired_trigger;
  const char *fired_port;
  /* The page that the preview has on each display, or NULL. */
  const char *showing[SL_N_DISPLAYS];
  gint64 playing_ms;

  SlPoint move_offset;
  /* The selected note is being made larger by this. */
  SlPoint growth;
  SlRect rubber_band;
  /* SlRoute, for the links being drawn; may be NULL. */
  const GArray *drafts;
  SlTrigger draft_trigger;
} SlGraphFrame;

typedef struct _SlGraphPainter SlGraphPainter;

SlGraphPainter *sl_graph_painter_new (void);
void sl_graph_painter_free (SlGraphPainter *self);

/* @next_change_ms tells how soon a playing thumbnail shows another picture, or is 0. */
cairo_surface_t *sl_graph_painter_paint (SlGraphPainter *self, const SlGraphFrame *frame,
                                         guint *next_change_ms);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlGraphPainter, sl_graph_painter_free)
