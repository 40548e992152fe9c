/* The pointer in the menu editor's tree. A row's handle is dragged up and down to move it, and sideways to
 * nest it, and is clicked to fold it. A click below the rows begins a new one. */
#include "widgets/parts/menu/sl-menu-tree-private.h"

#include <math.h>

/* The view scrolls while the pointer is this near its edge, by so much of the overshoot in each frame. */
#define SCROLL_MARGIN 24
#define SCROLL_RATE 0.25
#define MARK_THICKNESS 2
#define MARK_DOT_SIZE 8
#define MARK_START 12

static const SlMenu *
get_menu (SlMenuTree *self)
{
  return sl_page_get_menu (sl_outliner_get_card (self->outliner));
}

static guint
find_gap (SlMenuTree *self)
{
  double y = self->drag.pointer_y + gtk_adjustment_get_value (self->adjustment) - SL_MENU_TREE_MARGIN;

  return CLAMP (lround (y / SL_MENU_ROW_HEIGHT), 0, (long) sl_outliner_get_n_lines (self->outliner));
}

/* Of the depths that the gap allows, the nearest to the one that the pointer asks for. */
static void
find_place (SlMenuTree *self)
{
  SlMenuDrag *drag = &self->drag;
  gboolean is_mirrored = gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL;
  long wanted = sl_outliner_get_item (self->outliner)->depth +
                lround ((is_mirrored ? -drag->dx : drag->dx) / SL_MENU_ROW_INDENT);
  SlMenuPlace place = { get_menu (self)->items->len };

  drag->gap = find_gap (self);
  drag->has_place = FALSE;
  if (drag->gap < sl_outliner_get_n_lines (self->outliner))
    place.position = sl_outliner_get_line (self->outliner, drag->gap)->place.position;

  for (; place.depth < SL_MAX_MENU_DEPTH; place.depth++)
    {
      gboolean is_nearer =
          !drag->has_place || labs (wanted - place.depth) < labs (wanted - drag->place.depth);

      if (is_nearer && sl_menu_check_move (sl_outliner_get_card (self->outliner),
                                           sl_outliner_get_position (self->outliner), place, NULL))
        {
          drag->place = place;
          drag->has_place = TRUE;
        }
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
scroll_at_edge (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  double bottom = gtk_adjustment_get_page_size (self->adjustment) - SCROLL_MARGIN;
  double overshoot = self->drag.pointer_y - CLAMP (self->drag.pointer_y, SCROLL_MARGIN, bottom);

  if (overshoot == 0)
    {
      self->drag.scroll_tick = 0;
      return G_SOURCE_REMOVE;
    }

  gtk_adjustment_set_value (self->adjustment,
                            gtk_adjustment_get_value (self->adjustment) + overshoot * SCROLL_RATE);
  find_place (self);
  return G_SOURCE_CONTINUE;
}

static void
stop (SlMenuTree *self)
{
  if (self->drag.scroll_tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->drag.scroll_tick);
  self->drag = (SlMenuDrag){ self->drag.gesture };
  gtk_widget_remove_css_class (GTK_WIDGET (self), "dragging");
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
sl_menu_tree_cancel_drag (SlMenuTree *self)
{
  stop (self);
  gtk_event_controller_reset (GTK_EVENT_CONTROLLER (self->drag.gesture));
}

static void
on_begin (SlMenuTree *self, double x, double y)
{
  GtkWidget *picked = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);
  SlMenuRow *row = picked != NULL ? SL_MENU_ROW (gtk_widget_get_ancestor (picked, SL_TYPE_MENU_ROW)) : NULL;
  gboolean is_below =
      y >= SL_MENU_TREE_MARGIN + sl_outliner_get_n_lines (self->outliner) * SL_MENU_ROW_HEIGHT;
  gboolean is_handle = row != NULL && (picked == sl_menu_row_get_handle (row) || picked == GTK_WIDGET (row));

  gtk_gesture_set_state (self->drag.gesture,
                         is_handle || is_below ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (is_handle)
    {
      self->drag.folds = picked == sl_menu_row_get_handle (row);
      sl_outliner_set_current (self->outliner, sl_menu_row_get_line (row));
      self->drag.is_held = sl_outliner_get_item (self->outliner) != NULL;
    }
  else if (is_below)
    sl_outliner_add_at_end (self->outliner);

  if (is_handle || is_below)
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_update (SlMenuTree *self, double dx, double dy)
{
  SlMenuDrag *drag = &self->drag;
  double start_y;

  if (!drag->is_held)
    return;
  if (!drag->has_begun && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy))
    return;

  gtk_gesture_drag_get_start_point (GTK_GESTURE_DRAG (drag->gesture), NULL, &start_y);
  drag->has_begun = TRUE;
  drag->dx = dx;
  drag->pointer_y = start_y + dy - gtk_adjustment_get_value (self->adjustment);
  gtk_widget_add_css_class (GTK_WIDGET (self), "dragging");
  find_place (self);
  if (drag->scroll_tick == 0)
    drag->scroll_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_at_edge, NULL, NULL);
}

static gboolean
is_where_it_was (SlMenuTree *self, SlMenuPlace place)
{
  guint position = sl_outliner_get_position (self->outliner);

  return place.depth == sl_outliner_get_item (self->outliner)->depth &&
         (place.position == position || place.position == sl_menu_get_end (get_menu (self), position));
}

static void
on_end (SlMenuTree *self)
{
  SlMenuDrag drag = self->drag;

  stop (self);
  if (drag.has_place && !is_where_it_was (self, drag.place))
    sl_outliner_move (self->outliner, drag.place);
  else if (drag.is_held && !drag.has_begun && drag.folds)
    sl_outliner_set_folded (
        self->outliner,
        !sl_outliner_get_line (self->outliner, sl_outliner_get_current (self->outliner))->is_folded);
}

void
sl_menu_tree_snapshot_drag (SlMenuTree *self, GtkSnapshot *snapshot)
{
  int x = (int) self->drag.place.depth * SL_MENU_ROW_INDENT + MARK_START;
  int y = SL_MENU_TREE_MARGIN + (int) self->drag.gap * SL_MENU_ROW_HEIGHT;
  int width = gtk_widget_get_width (GTK_WIDGET (self)) - 2 * SL_MENU_TREE_MARGIN - x;
  graphene_rect_t bar = sl_menu_tree_place_box (self, x, y - MARK_THICKNESS / 2, width, MARK_THICKNESS);
  graphene_rect_t box = sl_menu_tree_place_box (self, x, y - MARK_DOT_SIZE / 2, MARK_DOT_SIZE, MARK_DOT_SIZE);
  GdkRGBA color = sl_menu_tree_get_color (self, "accent_color");
  GskRoundedRect dot;

  if (!self->drag.has_place)
    return;

  gtk_snapshot_append_color (snapshot, &color, &bar);
  gtk_snapshot_push_rounded_clip (snapshot,
                                  gsk_rounded_rect_init_from_rect (&dot, &box, MARK_DOT_SIZE / 2.0F));
  gtk_snapshot_append_color (snapshot, &color, &box);
  gtk_snapshot_pop (snapshot);
}

void
sl_menu_tree_init_drag (SlMenuTree *self)
{
  self->drag.gesture = gtk_gesture_drag_new ();
  g_signal_connect_swapped (self->drag.gesture, "drag-begin", G_CALLBACK (on_begin), self);
  g_signal_connect_swapped (self->drag.gesture, "drag-update", G_CALLBACK (on_update), self);
  g_signal_connect_swapped (self->drag.gesture, "drag-end", G_CALLBACK (on_end), self);
  g_signal_connect_swapped (self->drag.gesture, "cancel", G_CALLBACK (stop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (self->drag.gesture));
}
