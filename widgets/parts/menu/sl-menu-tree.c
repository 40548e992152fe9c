/* The rows of an outliner, of which only those near the view exist. */
#include "widgets/parts/menu/sl-menu-tree-private.h"

/* More than a screen holds; and how many of them are above the view. */
#define MAX_ROWS 64
#define N_ROWS_ABOVE 4
/* From the start of a row to the middle of its handle. */
#define HANDLE_MIDDLE 16

G_DEFINE_FINAL_TYPE (SlMenuTree, sl_menu_tree, GTK_TYPE_WIDGET)

static SlMenuRow *
get_first_row (SlMenuTree *self)
{
  return SL_MENU_ROW (gtk_widget_get_first_child (GTK_WIDGET (self)));
}

static SlMenuRow *
get_next_row (SlMenuRow *row)
{
  return SL_MENU_ROW (gtk_widget_get_next_sibling (GTK_WIDGET (row)));
}

SlMenuRow *
sl_menu_tree_get_row (SlMenuTree *self, guint line)
{
  SlMenuRow *row = get_first_row (self);

  while (row != NULL && sl_menu_row_get_line (row) != line)
    row = get_next_row (row);
  return row;
}

static SlMenuRow *
get_focused_row (SlMenuTree *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (focus == NULL || !gtk_widget_is_ancestor (focus, GTK_WIDGET (self)))
    return NULL;
  return SL_MENU_ROW (gtk_widget_get_ancestor (focus, SL_TYPE_MENU_ROW));
}

static int
get_top (guint line)
{
  return SL_MENU_TREE_MARGIN + (int) line * SL_MENU_ROW_HEIGHT;
}

static int
get_height (SlMenuTree *self)
{
  return get_top (self->outliner != NULL ? sl_outliner_get_n_lines (self->outliner) : 0) +
         SL_MENU_TREE_MARGIN;
}

static guint
find_first_line (SlMenuTree *self)
{
  int top = (int) gtk_adjustment_get_value (self->adjustment) / SL_MENU_ROW_HEIGHT - N_ROWS_ABOVE;

  return MAX (MIN (top, (int) sl_outliner_get_n_lines (self->outliner) - MAX_ROWS), 0);
}

static gboolean
needs_row (SlMenuTree *self, guint line)
{
  guint end = MIN (self->first_line + MAX_ROWS, sl_outliner_get_n_lines (self->outliner));

  return (line >= self->first_line && line < end) || line == sl_outliner_get_current (self->outliner);
}

static void
focus_current_row (SlMenuTree *self)
{
  SlMenuRow *row = sl_menu_tree_get_row (self, sl_outliner_get_current (self->outliner));

  if (row == get_focused_row (self))
    return;

  self->is_moving_focus = TRUE;
  gtk_widget_grab_focus (GTK_WIDGET (row));
  gtk_editable_set_position (sl_menu_row_get_label (row), -1);
  self->is_moving_focus = FALSE;
}

static SlMenuRow *
add_row (SlMenuTree *self, SlMenuRow *next)
{
  SlMenuRow *row = sl_menu_row_new (self->outliner);

  sl_menu_tree_yield_to_input_method (self, row);
  gtk_widget_insert_before (GTK_WIDGET (row), GTK_WIDGET (self), GTK_WIDGET (next));
  return row;
}

/* The rows are in the order of their lines, which is how a screen reader goes through them. */
static void
show_rows (SlMenuTree *self)
{
  SlMenuRow *next = get_first_row (self);

  self->first_line = find_first_line (self);
  for (guint line = 0; line < sl_outliner_get_n_lines (self->outliner); line++)
    {
      if (!needs_row (self, line))
        continue;
      while (next != NULL && sl_menu_row_get_line (next) < line)
        next = get_next_row (next);

      if (next == NULL || sl_menu_row_get_line (next) != line)
        next = add_row (self, next);
      sl_menu_row_show (next, line);
    }

  if (get_focused_row (self) != NULL)
    focus_current_row (self);

  for (SlMenuRow *row = get_first_row (self); row != NULL; row = next)
    {
      next = get_next_row (row);
      if (!needs_row (self, sl_menu_row_get_line (row)))
        gtk_widget_unparent (GTK_WIDGET (row));
    }
}

/* Ahead of the frame's layout, so the viewport does not know the new height yet. */
static gboolean
reveal_current_line (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  int top = get_top (sl_outliner_get_current (self->outliner));
  double page_size = gtk_adjustment_get_page_size (self->adjustment);

  if (page_size == 0)
    return G_SOURCE_CONTINUE;

  gtk_adjustment_set_upper (self->adjustment, MAX (get_height (self), page_size));
  gtk_adjustment_clamp_page (self->adjustment, top - SL_MENU_TREE_MARGIN,
                             top + SL_MENU_ROW_HEIGHT + SL_MENU_TREE_MARGIN);
  self->reveal_tick = 0;
  return G_SOURCE_REMOVE;
}

static void
on_outliner_changed (SlMenuTree *self)
{
  if (self->drag.has_begun)
    sl_menu_tree_cancel_drag (self);

  show_rows (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  if (self->reveal_tick == 0)
    self->reveal_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_current_line, NULL, NULL);
}

static void
on_scrolled (SlMenuTree *self)
{
  if (find_first_line (self) != self->first_line)
    show_rows (self);
}

/* A draft above the clicked row is about to go. The click must go on in the row that it began in. */
static void
close_up_over_draft (SlMenuTree *self, SlMenuRow *draft)
{
  SlMenuRow *row = get_next_row (draft);

  gtk_widget_unparent (GTK_WIDGET (draft));
  for (; row != NULL; row = get_next_row (row))
    sl_menu_row_set_line (row, sl_menu_row_get_line (row) - 1);
}

static void
on_focus_moved (SlMenuTree *self)
{
  SlMenuRow *row = get_focused_row (self);
  SlMenuRow *current;
  guint line;

  if (self->outliner == NULL || self->is_moving_focus)
    return;
  if (row == NULL)
    {
      sl_outliner_leave_line (self->outliner);
      return;
    }

  line = sl_menu_row_get_line (row);
  current = sl_menu_tree_get_row (self, sl_outliner_get_current (self->outliner));
  if (sl_menu_row_is_draft (current) && sl_menu_row_get_line (current) < line)
    close_up_over_draft (self, current);
  if (row != current)
    sl_outliner_set_current (self->outliner, line);
}

static void
sl_menu_tree_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (sl_menu_tree_parent_class)->root (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::focus-widget", G_CALLBACK (on_focus_moved),
                            widget);
}

static void
sl_menu_tree_unroot (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (gtk_widget_get_root (widget), on_focus_moved, widget);
  GTK_WIDGET_CLASS (sl_menu_tree_parent_class)->unroot (widget);
}

static gboolean
sl_menu_tree_grab_focus (GtkWidget *widget)
{
  focus_current_row (SL_MENU_TREE (widget));
  return TRUE;
}

/* The whole tree is one stop. */
static gboolean
sl_menu_tree_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return get_focused_row (SL_MENU_TREE (widget)) == NULL && sl_menu_tree_grab_focus (widget);
}

static int
measure_width (SlMenuRow *row)
{
  int width;

  gtk_widget_measure (GTK_WIDGET (row), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  return width;
}

static void
sl_menu_tree_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                      int *minimum_baseline, int *natural_baseline)
{
  SlMenuTree *self = SL_MENU_TREE (widget);
  int width = 0;

  for (SlMenuRow *row = get_first_row (self); row != NULL; row = get_next_row (row))
    width = MAX (width, measure_width (row));
  *minimum = orientation == GTK_ORIENTATION_VERTICAL ? get_height (self) : width + 2 * SL_MENU_TREE_MARGIN;
  *natural = *minimum;
}

static void
sl_menu_tree_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  for (SlMenuRow *row = get_first_row (SL_MENU_TREE (widget)); row != NULL; row = get_next_row (row))
    {
      GtkAllocation box = { SL_MENU_TREE_MARGIN, get_top (sl_menu_row_get_line (row)),
                            MAX (width - 2 * SL_MENU_TREE_MARGIN, measure_width (row)) };

      /* A very large font may need more than its share. */
      gtk_widget_measure (GTK_WIDGET (row), GTK_ORIENTATION_VERTICAL, box.width, &box.height, NULL, NULL,
                          NULL);
      box.height = MAX (box.height, SL_MENU_ROW_HEIGHT);
      gtk_widget_size_allocate (GTK_WIDGET (row), &box, -1);
    }
}

GdkRGBA
sl_menu_tree_get_color (SlMenuTree *self, const char *name)
{
  GdkRGBA color = { 0 };

  gtk_style_context_lookup_color (gtk_widget_get_style_context (GTK_WIDGET (self)), name, &color);
  return color;
}

graphene_rect_t
sl_menu_tree_place_box (SlMenuTree *self, int x, int y, int width, int height)
{
  x += SL_MENU_TREE_MARGIN;
  if (gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL)
    x = gtk_widget_get_width (GTK_WIDGET (self)) - x - width;
  return GRAPHENE_RECT_INIT (x, y, width, height);
}

/* A thin line runs down from each item along those that are under it. */
static void
snapshot_guides (SlMenuTree *self, GtkSnapshot *snapshot, guint line)
{
  GdkRGBA color = sl_menu_tree_get_color (self, "borders");

  for (guint depth = 0; depth < sl_outliner_get_line (self->outliner, line)->place.depth; depth++)
    {
      graphene_rect_t box = sl_menu_tree_place_box (self, (int) depth * SL_MENU_ROW_INDENT + HANDLE_MIDDLE,
                                                    get_top (line), 1, SL_MENU_ROW_HEIGHT);

      gtk_snapshot_append_color (snapshot, &color, &box);
    }
}

static void
sl_menu_tree_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SlMenuTree *self = SL_MENU_TREE (widget);

  for (SlMenuRow *row = get_first_row (self); row != NULL; row = get_next_row (row))
    {
      snapshot_guides (self, snapshot, sl_menu_row_get_line (row));
      gtk_widget_snapshot_child (widget, GTK_WIDGET (row), snapshot);
    }
  sl_menu_tree_snapshot_drag (self, snapshot);
}

static void
sl_menu_tree_dispose (GObject *object)
{
  SlMenuTree *self = SL_MENU_TREE (object);

  while (get_first_row (self) != NULL)
    gtk_widget_unparent (GTK_WIDGET (get_first_row (self)));
  g_clear_object (&self->outliner);
  g_clear_object (&self->adjustment);

  G_OBJECT_CLASS (sl_menu_tree_parent_class)->dispose (object);
}

static void
sl_menu_tree_class_init (SlMenuTreeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_menu_tree_dispose;
  widget_class->root = sl_menu_tree_root;
  widget_class->unroot = sl_menu_tree_unroot;
  widget_class->grab_focus = sl_menu_tree_grab_focus;
  widget_class->focus = sl_menu_tree_focus;
  widget_class->measure = sl_menu_tree_measure;
  widget_class->size_allocate = sl_menu_tree_size_allocate;
  widget_class->snapshot = sl_menu_tree_snapshot;

  gtk_widget_class_set_css_name (widget_class, "menutree");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
sl_menu_tree_init (SlMenuTree *self)
{
  sl_menu_tree_init_keys (self);
  sl_menu_tree_init_drag (self);
}

void
sl_menu_tree_bind (SlMenuTree *self, SlOutliner *outliner, GtkAdjustment *adjustment)
{
  self->outliner = g_object_ref (outliner);
  self->adjustment = g_object_ref (adjustment);
  g_signal_connect_object (outliner, "changed", G_CALLBACK (on_outliner_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (adjustment, "value-changed", G_CALLBACK (on_scrolled), self, G_CONNECT_SWAPPED);
}
