/* Turns the state of the document and of the view into a frame for the painter. */
#include "widgets/graph/sl-graph-view-private.h"

/* More selected pages than this would only flicker. */
#define MAX_PLAYING 8
#define SHORTEST_FRAME_MS 16

static void
mark_page (SlGraphView *self, SlMarks *marks, const char *id, SlMarks mark)
{
  int position = sl_project_locate_page (self->scene->project,
                                         sl_build_get_owner (sl_document_get_build (self->document), id));

  if (position >= 0)
    marks[position] |= mark;
}

static SlMarks
get_common_marks (SlGraphView *self, const char *id)
{
  GHashTable *selection = sl_document_get_selection (self->document);
  SlMarks marks = 0;

  if (g_hash_table_contains (selection, id))
    marks |= SL_MARK_SELECTED | (g_hash_table_size (selection) <= MAX_PLAYING ? SL_MARK_PLAYING : 0);
  if (self->drag.type == SL_DRAG_MOVE && self->drag.has_moved && g_hash_table_contains (self->drag.ids, id))
    marks |= SL_MARK_MOVING;
  return marks;
}

static SlMarks *
mark_pages (SlGraphView *self)
{
  const SlProject *project = self->scene->project;
  const SlBuild *build = sl_document_get_build (self->document);
  SlMarks *marks = g_new0 (SlMarks, project->pages->len + 1);

  for (guint i = 0; i < project->pages->len; i++)
    {
      marks[i] = get_common_marks (self, sl_project_get_page (project, i)->id);
      if (self->linking.sources != NULL &&
          !sl_graph_view_can_link_to (self, sl_project_get_page (project, i)))
        marks[i] |= SL_MARK_UNLINKABLE;
    }

  for (guint i = 0; i < build->problems->len; i++)
    {
      const SlProblem *problem = build->problems->pdata[i];

      mark_page (self, marks, problem->page_id,
                 problem->severity == SL_SEVERITY_ERROR ? SL_MARK_ERROR : SL_MARK_WARNING);
    }

  for (guint i = 0; i < project->kit->n_displays; i++)
    {
      guint display = project->kit->displays[i].number;

      mark_page (self, marks,
                 sl_build_find_page_id (build, display, sl_memory_get_start (build->memory, display)),
                 SL_MARK_START);
      mark_page (self, marks, sl_player_get_page (sl_document_get_player (self->document), display),
                 SL_MARK_ACTIVE);
    }

  mark_page (self, marks, self->hovered, SL_MARK_PLAYING);
  mark_page (self, marks, self->linking.aimed_at, SL_MARK_AIMED_AT);
  return marks;
}

static SlMarks *
mark_notes (SlGraphView *self)
{
  const SlProject *project = self->scene->project;
  SlMarks *marks = g_new0 (SlMarks, project->notes->len + 1);

  for (guint i = 0; i < project->notes->len; i++)
    marks[i] = get_common_marks (self, sl_project_get_note (project, i)->id);
  return marks;
}

static const SlArrow *
find_chosen_arrow (SlGraphView *self)
{
  const char *page_id;
  guint position;
  int source = sl_document_get_selected_link (self->document, &page_id, &position) != NULL
                   ? sl_project_locate_page (self->scene->project, page_id)
                   : -1;

  for (guint i = 0; source >= 0 && i < self->scene->arrows->len; i++)
    {
      const SlArrow *arrow = &g_array_index (self->scene->arrows, SlArrow, i);

      if ((int) arrow->source == source && arrow->link == position)
        return arrow;
    }

  return NULL;
}

static void
on_playing_timeout (gpointer user_data)
{
  SlGraphView *self = user_data;

  self->playing_timeout_id = 0;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
sl_graph_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SlGraphView *self = SL_GRAPH_VIEW (widget);
  int factor = gtk_widget_get_scale_factor (widget);
  g_autofree SlMarks *marks = mark_pages (self);
  g_autofree SlMarks *note_marks = mark_notes (self);
  g_autoptr (GArray) drafts = sl_graph_view_list_drafts (self);
  cairo_surface_t *surface;
  cairo_t *cr;
  const SlDrag *drag = &self->drag;
  guint next_change_ms;
  SlGraphFrame frame = {
    .scene = self->scene,
    .build = sl_document_get_build (self->document),
    .marks = marks,
    .note_marks = note_marks,
    .scale = self->zoom * factor,
    .origin = { (int) (self->origin_x * factor), (int) (self->origin_y * factor) },
    .width = gtk_widget_get_width (widget) * factor,
    .height = gtk_widget_get_height (widget) * factor,
    .zoom = self->zoom,
    .hidden_triggers = self->hidden_triggers,
    .chosen_arrow = find_chosen_arrow (self),
    .fired_page = sl_project_locate_page (self->scene->project, self->fired_page),
    .fired_trigger = self->fired_trigger,
    .fired_port = self->fired_port,
    .playing_ms = (g_get_monotonic_time () - self->playing_since_us) / G_TIME_SPAN_MILLISECOND,
    .move_offset = drag->offset,
    .drafts = drafts,
    .draft_trigger = self->linking.trigger,
  };

  if (frame.width == 0 || frame.height == 0)
    return;

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    frame.showing[i] = sl_player_get_page (sl_document_get_player (self->document), i);
  if (drag->type == SL_DRAG_RESIZE)
    frame.growth = drag->offset;
  if (drag->type == SL_DRAG_SELECT && drag->has_moved)
    frame.rubber_band = sl_rect_between (
        drag->start, (SlPoint){ drag->start.x + drag->offset.x, drag->start.y + drag->offset.y });

  /* A texture would do, but GTK 4.8's Cairo renderer converts every pixel of one. */
  surface = sl_graph_painter_paint (self->painter, &frame, &next_change_ms);
  cairo_surface_set_device_scale (surface, factor, factor);
  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (widget),
                                                                 (float) gtk_widget_get_height (widget)));
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);

  g_clear_handle_id (&self->playing_timeout_id, g_source_remove);
  if (next_change_ms > 0)
    self->playing_timeout_id =
        g_timeout_add_once (MAX (next_change_ms, SHORTEST_FRAME_MS), on_playing_timeout, self);
}
