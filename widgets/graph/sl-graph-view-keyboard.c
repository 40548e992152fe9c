/* What the keyboard does on the canvas, and the context menus. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/graph/sl-arrange.h"
#include "project/sl-limits.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define PAN_STEP_PX 96

/* They hold only while the canvas has the focus, so that entries keep theirs. */
static const struct
{
  const char *keys;
  const char *action;
  const char *argument;
} shortcuts[] = {
  { "n", "graph.add-page" },
  { "t", "graph.link", "top" },
  { "m", "graph.link", "middle" },
  { "b", "graph.link", "bottom" },
  { "p", "graph.link", "press" },
  { "w", "graph.link", "timer" },
  { "r", "graph.retarget" },
  { "s", "graph.toggle-stub" },
  { "l", "graph.next-link" },
  { "f", "graph.follow-link" },
  { "i", "graph.choose-item" },
  { "v", "graph.show-pages" },
  { "Return|KP_Enter", "graph.activate" },
  { "F2", "graph.edit" },
  { "e", "graph.open" },
  { "Delete|BackSpace", "graph.delete" },
  { "<Control>x", "graph.cut" },
  { "<Control>c", "graph.copy" },
  { "<Control>v", "graph.paste" },
  { "<Control>d", "graph.duplicate" },
  { "<Control>a", "graph.select-all" },
  { "<Control>g", "graph.add-group" },
  { "Home", "graph.go-to-start" },
};

static gboolean
get_corner (SlGraphView *self, const char *id, SlPoint *corner)
{
  const SlPage *page = sl_project_find_page (self->scene->project, id);
  const SlNote *note = sl_project_find_note (self->scene->project, id);

  if (page != NULL)
    *corner = (SlPoint){ page->x, page->y };
  else if (note != NULL)
    *corner = (SlPoint){ note->x, note->y };
  return page != NULL || note != NULL;
}

/* From where the keyboard is, or else in from the opposite edge of the view. */
static const char *
find_neighbour (SlGraphView *self, const char *from, SlPoint direction)
{
  SlRect viewport = sl_graph_view_get_viewport (self);
  SlPoint corner = { viewport.x + viewport.width * (1 - direction.x) / 2,
                     viewport.y + viewport.height * (1 - direction.y) / 2 };

  get_corner (self, from, &corner);
  return sl_scene_find_neighbour (self->scene, corner, direction);
}

static void
move_aim (SlGraphView *self, SlPoint direction)
{
  const SlPage *under_tip = sl_scene_find_page_at (self->scene, self->linking.tip);
  const char *next =
      find_neighbour (self, under_tip != NULL ? under_tip->id : self->linking.sources->pdata[0], direction);
  SlPoint corner;

  while (next != NULL && sl_project_find_page (self->scene->project, next) == NULL)
    next = find_neighbour (self, next, direction);
  if (!get_corner (self, next, &corner))
    return;

  sl_graph_view_aim (self, corner);
  sl_graph_view_reveal (self, next);
}

static void
move_cursor (SlGraphView *self, SlPoint direction, gboolean extends)
{
  GHashTable *selection = sl_document_get_selection (self->document);
  g_autoptr (GList) selected = g_hash_table_get_keys (selection);
  const char *from = NULL;
  const char *next;

  if (sl_document_get_selected_link (self->document, &from, NULL) == NULL && selected != NULL)
    from = g_hash_table_contains (selection, self->cursor) ? self->cursor : selected->data;

  next = find_neighbour (self, from, direction);
  if (next == NULL)
    return;

  if (!extends)
    sl_document_select (self->document, next);
  else if (!g_hash_table_contains (selection, next))
    sl_document_toggle (self->document, next);
  sl_graph_view_reveal (self, next);
}

static void
nudge (SlGraphView *self, SlPoint direction, gboolean resizes)
{
  g_autoptr (GHashTable) ids =
      sl_project_expand_groups (self->scene->project, sl_document_get_selection (self->document));
  const SlNote *note = resizes ? sl_document_get_selected_note (self->document) : NULL;
  SlHistory *history = sl_document_get_history (self->document);
  SlProject *project;

  if (g_hash_table_size (ids) == 0)
    return;

  project = sl_history_begin (history, note != NULL ? _ ("Resize") : _ ("Move"));
  if (note == NULL)
    sl_project_move (project, ids, (SlPoint){ direction.x * SL_GRID, direction.y * SL_GRID });
  else
    {
      sl_project_find_note (project, note->id)->width =
          CLAMP (note->width + direction.x * SL_GRID, SL_MIN_NOTE_SIZE, SL_MAX_COORDINATE);
      sl_project_find_note (project, note->id)->height =
          CLAMP (note->height + direction.y * SL_GRID, SL_MIN_NOTE_SIZE, SL_MAX_COORDINATE);
    }
  sl_history_end_gesture (history, note != NULL ? (gconstpointer) note->id : self);
}

static gboolean
take_arrow_key (SlGraphView *self, guint key, GdkModifierType state)
{
  SlPoint direction = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                        (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };

  if (direction.x == 0 && direction.y == 0)
    return FALSE;

  if (state & GDK_ALT_MASK)
    sl_graph_view_pan (self, -direction.x * PAN_STEP_PX, -direction.y * PAN_STEP_PX);
  else if (self->linking.sources != NULL)
    move_aim (self, direction);
  else if (state & GDK_CONTROL_MASK)
    nudge (self, direction, (state & GDK_SHIFT_MASK) != 0);
  else
    move_cursor (self, direction, (state & GDK_SHIFT_MASK) != 0);
  return TRUE;
}

static gboolean
take_linking_key (SlGraphView *self, guint key)
{
  const SlPage *source = sl_project_find_page (self->scene->project, self->linking.sources->pdata[0]);

  if (key != GDK_KEY_n && key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
    return FALSE;

  if (key == GDK_KEY_n)
    {
      SlPoint place = sl_project_find_free_place (self->scene->project,
                                                  (SlPoint){ source->x + SL_COLUMN_PITCH, source->y });

      sl_graph_view_aim (self, (SlPoint){ place.x, place.y + sl_port_get_offset (self->linking.trigger).y });
    }
  else if (sl_scene_find_page_at (self->scene, self->linking.tip) == NULL)
    sl_graph_view_aim (self, (SlPoint){ source->x, source->y });

  sl_graph_view_finish_linking (self);
  return TRUE;
}

static void
show_menu_for_selection (SlGraphView *self)
{
  SlRect bounds = sl_project_get_bounds (self->scene->project, sl_document_get_selection (self->document));
  SlRect viewport = sl_graph_view_get_viewport (self);
  graphene_point_t point;

  if (!sl_rect_contains (viewport, (SlPoint){ bounds.x + bounds.width / 2, bounds.y + bounds.height / 2 }) ||
      bounds.width == 0)
    bounds = viewport;
  point = sl_graph_view_locate (self, (SlPoint){ bounds.x + bounds.width / 2, bounds.y + bounds.height / 2 });
  sl_graph_view_show_context_menu (self, (double) point.x, (double) point.y);
}

static gboolean
on_key_pressed (SlGraphView *self, guint key, guint code, GdkModifierType state)
{
  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;

  self->has_menu_point = FALSE;

  if (key == GDK_KEY_Escape)
    {
      if (self->linking.sources == NULL && self->drag.type == SL_DRAG_NONE)
        sl_document_select (self->document, NULL);
      sl_graph_view_cancel_drag (self);
      sl_graph_view_cancel_linking (self);
    }
  else if (key == GDK_KEY_space)
    self->is_space_held = TRUE;
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && (state & GDK_SHIFT_MASK)))
    show_menu_for_selection (self);
  else if (self->drag.type == SL_DRAG_NONE)
    return take_arrow_key (self, key, state) ||
           (self->linking.sources != NULL && take_linking_key (self, key));

  return GDK_EVENT_STOP;
}

static void
on_key_released (SlGraphView *self, guint key)
{
  if (key == GDK_KEY_space)
    self->is_space_held = FALSE;
}

static void
on_focus_left (SlGraphView *self)
{
  self->is_space_held = FALSE;
}

static const char *
choose_menu (SlGraphView *self)
{
  const SlPage *page = sl_document_get_selected_page (self->document);

  if (sl_document_get_selected_link (self->document, NULL, NULL) != NULL)
    return "link_menu";
  if (g_hash_table_size (sl_document_get_selection (self->document)) > 1)
    return "selection_menu";
  if (sl_document_get_selected_note (self->document) != NULL)
    return "note_menu";
  if (page == NULL)
    return "canvas_menu";
  return page->part != NULL ? "part_menu" : "page_menu";
}

void
sl_graph_view_show_context_menu (SlGraphView *self, double x, double y)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SL_UI_RESOURCE ("sl-graph-menus"));

  self->menu_point = sl_graph_view_to_canvas (self, x, y);
  self->has_menu_point = TRUE;

  g_clear_pointer (&self->context_menu, gtk_widget_unparent);
  self->context_menu =
      gtk_popover_menu_new_from_model (G_MENU_MODEL (gtk_builder_get_object (builder, choose_menu (self))));
  gtk_widget_set_parent (self->context_menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->context_menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->context_menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->context_menu), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->context_menu));
}

void
sl_graph_view_init_keyboard (SlGraphView *self)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    {
      GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                                                gtk_named_action_new (shortcuts[i].action));

      if (shortcuts[i].argument != NULL)
        gtk_shortcut_set_arguments (shortcut, g_variant_new_string (shortcuts[i].argument));
      gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
    }

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);

  /* The controller added last hears first. */
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
