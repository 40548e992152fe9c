/* What the parts of the graph view share. */
#pragma once

#include "widgets/graph/sl-graph-painter.h"
#include "widgets/graph/sl-graph-view.h"

typedef enum
{
  SL_DRAG_NONE,
  SL_DRAG_PAN,
  SL_DRAG_MOVE,
  SL_DRAG_RESIZE,
  SL_DRAG_SELECT,
  SL_DRAG_LINK,
} SlDragType;

typedef struct
{
  SlDragType type;
  SlHit hit;
  /* In the canvas, and in the widget. */
  SlPoint start;
  double start_x;
  double start_y;
  gboolean has_moved;
  gboolean extends_selection;
  /* The ids that move, or those that were selected before a rubber band. */
  GHashTable *ids;
  SlPoint offset;
  guint scroll_tick_id;
} SlDrag;

/* Links being drawn, by pointer or by keyboard. */
typedef struct
{
  /* The ids of the pages that they leave; NULL when there are none. */
  GPtrArray *sources;
  SlTrigger trigger;
  /* On a card, the item that it leaves by; NULL for the timeout, or until the user has said which. */
  const char *port;
  /* Of the dot, from the corner of a source. */
  SlPoint offset;
  /* The position of the link whose end is being moved, or -1. */
  int moved_link;
  SlPoint tip;
  const char *aimed_at;
  /* Its end has been put down, and only the item is still to be chosen. */
  gboolean is_dropped;
} SlLinking;

struct _SlGraphView
{
  GtkWidget parent_instance;

  SlDocument *document;
  SlScene *scene;
  SlGraphPainter *painter;
  GSimpleActionGroup *actions;
  GtkWidget *context_menu;
  GtkWidget *picker;

  /* Where the canvas's origin is in the widget. */
  double origin_x;
  double origin_y;
  double zoom;
  gboolean is_placed;
  SlTriggerSet hidden_triggers;

  double pointer_x;
  double pointer_y;
  gboolean has_pointer;
  gboolean is_space_held;
  const char *hovered;
  /* Where the keyboard is among several selected things. */
  const char *cursor;
  /* Where the context menu was opened, while it is the reason for what happens. */
  SlPoint menu_point;
  gboolean has_menu_point;
  double pinch_zoom;

  SlDrag drag;
  SlLinking linking;

  const char *fired_page;
  SlTrigger fired_trigger;
  const char *fired_port;
  guint fired_timeout_id;
  guint playing_timeout_id;
  gint64 playing_since_us;
};

SlPoint sl_graph_view_to_canvas (SlGraphView *self, double x, double y);
void sl_graph_view_pan (SlGraphView *self, double dx, double dy);
/* Goes @steps stops in or out, about the pointer if it is over the view. */
void sl_graph_view_step_zoom (SlGraphView *self, int steps);
/* Scrolls as little as it takes. */
void sl_graph_view_reveal (SlGraphView *self, const char *id);
/* Where something new should go. */
SlPoint sl_graph_view_get_insertion_point (SlGraphView *self);

void sl_graph_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);

void sl_graph_view_init_pointer (SlGraphView *self);
void sl_graph_view_cancel_drag (SlGraphView *self);

void sl_graph_view_init_keyboard (SlGraphView *self);
void sl_graph_view_show_context_menu (SlGraphView *self, double x, double y);

/* What to do next while a link is being drawn, or NULL. */
const char *sl_graph_view_get_hint (SlGraphView *self);
void sl_graph_view_update_description (SlGraphView *self);

void sl_graph_view_init_actions (SlGraphView *self);
void sl_graph_view_update_actions (SlGraphView *self);
void sl_graph_view_copy (SlGraphView *self, GVariant *parameter);
void sl_graph_view_paste (SlGraphView *self, GVariant *parameter);
void sl_graph_view_duplicate (SlGraphView *self, GVariant *parameter);
void sl_graph_view_cut (SlGraphView *self, GVariant *parameter);
void sl_graph_view_delete (SlGraphView *self, GVariant *parameter);

void sl_graph_view_show_pages (SlGraphView *self, GVariant *parameter);
void sl_graph_view_link_item (SlGraphView *self, GVariant *parameter);
void sl_graph_view_aim_at_item (SlGraphView *self, GVariant *parameter);
void sl_graph_view_choose_item (SlGraphView *self, GVariant *parameter);
void sl_graph_view_detach (SlGraphView *self, GVariant *parameter);
void sl_graph_view_convert_menu (SlGraphView *self, GVariant *parameter);
void sl_graph_view_convert_first_menu (SlGraphView *self, GVariant *parameter);
/* The linking is resumed once the user has chosen, and otherwise cancelled. */
void sl_graph_view_ask_for_port (SlGraphView *self, const SlPage *card);
void sl_graph_view_close_picker (SlGraphView *self);

/* From the selected pages that have @trigger; or moves the end of the selected link, if there is one. If
 * only a card is selected, it is from @port, which the user is asked for if it is NULL. */
void sl_graph_view_begin_linking (SlGraphView *self, SlTrigger trigger, const char *port);
void sl_graph_view_resume_linking (SlGraphView *self);
gboolean sl_graph_view_can_link_from (SlGraphView *self, const GPtrArray *pages, SlTrigger trigger);
gboolean sl_graph_view_can_link_to (SlGraphView *self, const SlPage *target);
void sl_graph_view_aim (SlGraphView *self, SlPoint tip);
/* Links to the page aimed at, or to a new page at the tip if there is none. */
void sl_graph_view_finish_linking (SlGraphView *self);
/* The same for any page or part; NULL makes a new page. */
void sl_graph_view_link_to (SlGraphView *self, const char *target);
void sl_graph_view_cancel_linking (SlGraphView *self);
GArray *sl_graph_view_list_drafts (SlGraphView *self);
