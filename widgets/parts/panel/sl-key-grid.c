/* Lays out the keys of a bank, and keeps the focus on the one at the cursor. */
#include "widgets/parts/panel/sl-key-grid-private.h"

#include <glib/gi18n.h>

#define MAX_ZOOM 3
#define GAP 4

G_DEFINE_FINAL_TYPE (SlKeyGrid, sl_key_grid, SL_TYPE_PANEL_VIEW)

typedef struct
{
  int width;
  int height;
} Size;

/* With the gap that follows it. */
static Size
measure_cell (SlKeyGrid *self, int zoom)
{
  Size largest = { 0, 0 };

  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    {
      const SlScreen *screen;
      GtkRequisition least;

      if (self->cells[display] == NULL)
        continue;

      screen = sl_kit_get_display (self->kit, display)->screen;
      gtk_widget_get_preferred_size (GTK_WIDGET (self->cells[display]), &least, NULL);
      largest.width = MAX (largest.width, least.width + (zoom - 1) * screen->width + GAP);
      largest.height = MAX (largest.height, least.height + (zoom - 1) * screen->height + GAP);
    }
  return largest;
}

static void
sl_key_grid_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                     int *minimum_baseline, int *natural_baseline)
{
  SlKeyGrid *self = SL_KEY_GRID (widget);
  Size cell = measure_cell (self, 1);

  *minimum = *natural =
      orientation == GTK_ORIENTATION_HORIZONTAL ? cell.width * self->n_columns : cell.height * self->n_rows;
}

static Size
fit_cell (SlKeyGrid *self, int width, int height)
{
  for (int zoom = MAX_ZOOM; zoom > 1; zoom--)
    {
      Size cell = measure_cell (self, zoom);

      if (cell.width * self->n_columns <= width && cell.height * self->n_rows <= height)
        return cell;
    }
  return measure_cell (self, 1);
}

static void
sl_key_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SlKeyGrid *self = SL_KEY_GRID (widget);
  Size cell = fit_cell (self, width, height);
  int left = (width - cell.width * self->n_columns + GAP) / 2;
  int top = (height - cell.height * self->n_rows + GAP) / 2;

  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL)
      gtk_widget_size_allocate (GTK_WIDGET (self->cells[display]),
                                &(GtkAllocation){ left + cell.width * self->places[display].column,
                                                  top + cell.height * self->places[display].row,
                                                  cell.width - GAP, cell.height - GAP },
                                -1);
  if (self->context_menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->context_menu));
}

guint
sl_key_grid_pick (SlKeyGrid *self, double x, double y)
{
  GtkWidget *picked = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);
  GtkWidget *cell = picked != NULL ? gtk_widget_get_ancestor (picked, SL_TYPE_KEY_CELL) : NULL;

  return cell != NULL ? sl_key_cell_get_display (SL_KEY_CELL (cell)) : 0;
}

void
sl_key_grid_select_only (SlKeyGrid *self, guint display)
{
  self->anchor = display;
  sl_panel_cursor_select (self->cursor, SL_DISPLAY_BIT (display), display);
}

void
sl_key_grid_extend_to (SlKeyGrid *self, guint display)
{
  SlDisplaySet displays = 0;

  if ((sl_panel_cursor_get_selection (self->cursor)->displays & SL_DISPLAY_BIT (self->anchor)) == 0)
    self->anchor = sl_panel_cursor_get_display (self->cursor);
  for (guint within = MIN (self->anchor, display); within <= MAX (self->anchor, display); within++)
    displays |= SL_DISPLAY_BIT (within);
  sl_panel_cursor_select (self->cursor, displays, display);
}

void
sl_key_grid_toggle (SlKeyGrid *self, guint display)
{
  self->anchor = display;
  sl_panel_cursor_select (self->cursor,
                          sl_panel_cursor_get_selection (self->cursor)->displays ^ SL_DISPLAY_BIT (display),
                          display);
}

static void
set_pressed (SlKeyGrid *self, guint display, gboolean is_pressed)
{
  if (display == 0)
    return;

  sl_widget_set_style (GTK_WIDGET (self->cells[display]), "pressed", is_pressed);
  sl_player_set_pressed (sl_document_get_player (sl_panel_cursor_get_document (self->cursor)), display,
                         SL_TRIGGER_PRESS, is_pressed);
}

void
sl_key_grid_hold (SlKeyGrid *self, guint display)
{
  guint before = self->held;

  if (before == display)
    return;

  self->held = display;
  set_pressed (self, before, FALSE);
  set_pressed (self, display, TRUE);
}

void
sl_key_grid_move_selection (SlKeyGrid *self, guint from, guint to)
{
  const SlKeySelection *selection = sl_panel_cursor_get_selection (self->cursor);
  SlDisplaySet landings = sl_project_shift_pushbuttons (sl_panel_cursor_get_project (self->cursor),
                                                        selection->displays, from, to);
  SlProject *project;

  if (from == to || landings == 0 || sl_panel_cursor_get_key (self->cursor) == NULL)
    return;

  project = sl_panel_cursor_begin (self->cursor, _ ("Move Keys"));
  if (project == NULL)
    return;

  sl_project_move_keys (project, selection, from, to);
  sl_panel_cursor_end (self->cursor);
  self->anchor = to;
  sl_panel_cursor_select (self->cursor, landings, to);
}

void
sl_key_grid_open_menu (SlKeyGrid *self, const GdkRectangle *place)
{
  if (self->context_menu == NULL)
    {
      g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SL_UI_RESOURCE ("sl-key-menu"));

      self->context_menu =
          gtk_popover_menu_new_from_model (G_MENU_MODEL (gtk_builder_get_object (builder, "key_menu")));
      gtk_widget_set_parent (self->context_menu, GTK_WIDGET (self));
      gtk_widget_set_halign (self->context_menu, GTK_ALIGN_START);
      gtk_popover_set_has_arrow (GTK_POPOVER (self->context_menu), FALSE);
    }
  gtk_popover_set_pointing_to (GTK_POPOVER (self->context_menu), place);
  gtk_popover_popup (GTK_POPOVER (self->context_menu));
}

static void
on_cell_activated (SlKeyGrid *self, SlKeyCell *cell)
{
  sl_key_grid_select_only (self, sl_key_cell_get_display (cell));
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!sl_panel_cursor_is_pressing (self->cursor))
    return;

  sl_key_grid_hold (self, sl_key_cell_get_display (cell));
  sl_key_grid_hold (self, 0);
}

static void
remove_cells (SlKeyGrid *self)
{
  self->held = self->typed = self->grabbed = 0;
  self->n_rows = self->n_columns = 0;
  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL)
      gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->cells[display])));
}

static void
build_cells (SlKeyGrid *self, const SlProject *project)
{
  SlDisplaySet pushbuttons = sl_kit_list_pushbuttons (project->kit);

  remove_cells (self);
  self->kit = project->kit;
  self->n_preview_columns = sl_project_get_n_columns (project);

  for (guint display = sl_display_set_find_from (pushbuttons, 1); display != 0;
       display = sl_display_set_find_from (pushbuttons, display + 1))
    {
      SlKeyCell *cell = self->cells[display] = sl_key_cell_new (display);
      SlKeyPlace place = self->places[display] = sl_project_get_key_place (project, display);

      self->n_rows = MAX (self->n_rows, place.row + 1);
      self->n_columns = MAX (self->n_columns, place.column + 1);
      gtk_widget_set_parent (GTK_WIDGET (cell), GTK_WIDGET (self));
      g_signal_connect_swapped (cell, "activated", G_CALLBACK (on_cell_activated), self);
      sl_key_grid_watch_entry (self, cell);
    }
}

/* Only the cell at the cursor can have the focus, so that coming back to the grid changes no selection. */
static void
place_focus (SlKeyGrid *self, gboolean had_focus)
{
  guint current = sl_panel_cursor_get_display (self->cursor);

  if (current == 0)
    return;

  gtk_widget_set_focusable (GTK_WIDGET (self->cells[current]), TRUE);
  if (had_focus && self->typed == 0)
    gtk_widget_grab_focus (GTK_WIDGET (self->cells[current]));
  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL && display != current)
      gtk_widget_set_focusable (GTK_WIDGET (self->cells[display]), FALSE);
}

static void
sl_key_grid_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyGrid *self = SL_KEY_GRID (view);
  const SlProject *project = sl_panel_cursor_get_project (cursor);
  GtkWidget *focus_child = gtk_widget_get_focus_child (GTK_WIDGET (self));
  gboolean had_focus = focus_child != NULL && SL_IS_KEY_CELL (focus_child);

  if (self->kit != project->kit || self->n_preview_columns != sl_project_get_n_columns (project))
    build_cells (self, project);

  sl_key_grid_check_typing (self);
  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL)
      sl_key_cell_show (self->cells[display], cursor);
  place_focus (self, had_focus);
  sl_widget_set_style (GTK_WIDGET (self), "pressing", sl_panel_cursor_is_pressing (cursor));
}

static void
on_player_changed (SlKeyGrid *self)
{
  for (guint display = 1; sl_panel_cursor_is_pressing (self->cursor) && display < SL_N_DISPLAYS; display++)
    if (self->cells[display] != NULL)
      sl_key_cell_show_running (self->cells[display], self->cursor);
}

static void
sl_key_grid_bound (SlPanelView *view, SlPanelCursor *cursor)
{
  SL_KEY_GRID (view)->cursor = cursor;
  g_signal_connect_object (sl_document_get_player (sl_panel_cursor_get_document (cursor)), "changed",
                           G_CALLBACK (on_player_changed), view, G_CONNECT_SWAPPED);
}

static gboolean
sl_key_grid_grab_focus (GtkWidget *widget)
{
  SlKeyGrid *self = SL_KEY_GRID (widget);
  SlKeyCell *cell = self->cells[sl_panel_cursor_get_display (self->cursor)];

  return cell != NULL && gtk_widget_grab_focus (GTK_WIDGET (cell));
}

static void
sl_key_grid_dispose (GObject *object)
{
  SlKeyGrid *self = SL_KEY_GRID (object);

  remove_cells (self);
  g_clear_pointer (&self->context_menu, gtk_widget_unparent);

  G_OBJECT_CLASS (sl_key_grid_parent_class)->dispose (object);
}

static void
sl_key_grid_class_init (SlKeyGridClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_key_grid_dispose;
  widget_class->measure = sl_key_grid_measure;
  widget_class->size_allocate = sl_key_grid_size_allocate;
  widget_class->grab_focus = sl_key_grid_grab_focus;
  SL_PANEL_VIEW_CLASS (klass)->bound = sl_key_grid_bound;
  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_grid_update;

  gtk_widget_class_set_css_name (widget_class, "keygrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void
sl_key_grid_init (SlKeyGrid *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Keys"),
                                  GTK_ACCESSIBLE_PROPERTY_MULTI_SELECTABLE, TRUE, -1);
  sl_key_grid_init_keyboard (self);
  sl_key_grid_init_pointer (self);
}
