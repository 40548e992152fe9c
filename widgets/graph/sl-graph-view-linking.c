/* Drawing links, which is the same by pointer and by keyboard. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/graph/sl-arrange.h"
#include "project/model/sl-links.h"
#include "project/model/sl-part.h"

#include <glib/gi18n.h>

#define MAX_DRAFTS 200

static const SlPage *
get_source (SlGraphView *self, guint position)
{
  return sl_project_find_page (self->scene->project, self->linking.sources->pdata[position]);
}

static gboolean
lacks_port (SlGraphView *self)
{
  return get_source (self, 0)->part != NULL && self->linking.trigger != SL_TRIGGER_TIMER &&
         self->linking.port == NULL;
}

/* Among several, a card has no one item to leave by. */
static gboolean
is_source (SlGraphView *self, const GPtrArray *pages, guint position, SlTrigger trigger)
{
  const SlPage *page = pages->pdata[position];

  if (page->part != NULL && trigger != SL_TRIGGER_TIMER && pages->len > 1)
    return FALSE;
  return sl_project_can_link_from (self->scene->project, page, trigger);
}

gboolean
sl_graph_view_can_link_from (SlGraphView *self, const GPtrArray *pages, SlTrigger trigger)
{
  for (guint i = 0; i < pages->len; i++)
    if (is_source (self, pages, i, trigger))
      return TRUE;
  return FALSE;
}

static GPtrArray *
list_sources (SlGraphView *self, SlTrigger trigger, const char *port)
{
  g_autoptr (GPtrArray) pages = sl_document_list_selected_pages (self->document);
  GPtrArray *sources = g_ptr_array_new ();

  for (guint i = 0; i < pages->len; i++)
    if (port != NULL || is_source (self, pages, i, trigger))
      g_ptr_array_add (sources, (gpointer) ((const SlPage *) pages->pdata[i])->id);
  return sources;
}

static SlPoint
find_offset (SlGraphView *self)
{
  g_autoptr (GArray) outlets = sl_project_list_outlets (self->scene->project, get_source (self, 0));

  for (guint i = 0; self->linking.port != NULL && i < outlets->len; i++)
    if (g_array_index (outlets, SlOutlet, i).port == self->linking.port)
      return g_array_index (outlets, SlOutlet, i).offset;
  return sl_port_get_offset (self->linking.trigger);
}

void
sl_graph_view_begin_linking (SlGraphView *self, SlTrigger trigger, const char *port)
{
  g_autoptr (GPtrArray) sources = list_sources (self, trigger, port);
  const char *page_id;
  guint position;
  const SlLink *link = sl_document_get_selected_link (self->document, &page_id, &position);

  if (link != NULL)
    g_ptr_array_add (sources, (gpointer) page_id);

  sl_graph_view_cancel_linking (self);
  if (sources->len == 0)
    return;

  self->linking =
      (SlLinking){ g_steal_pointer (&sources), link != NULL ? link->trigger : trigger,
                   link != NULL ? link->port : port, .moved_link = link != NULL ? (int) position : -1 };
  self->linking.offset = find_offset (self);
  self->hidden_triggers &= ~SL_TRIGGER_BIT (self->linking.trigger);
  sl_graph_view_update_actions (self);
  sl_graph_view_aim (self, (SlPoint){ get_source (self, 0)->x + SL_CARD_WIDTH + 6 * SL_GRID,
                                      get_source (self, 0)->y + self->linking.offset.y });
  g_object_notify (G_OBJECT (self), "hint");

  /* A drag cannot stop for a question, so it is asked when it ends. */
  if (lacks_port (self) && self->drag.type != SL_DRAG_LINK)
    sl_graph_view_ask_for_port (self, get_source (self, 0));
}

void
sl_graph_view_resume_linking (SlGraphView *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->linking.is_dropped)
    sl_graph_view_finish_linking (self);
  else
    g_object_notify (G_OBJECT (self), "hint");
}

/* A link whose end is moved keeps its looks, and its display where the new target allows. */
static SlLink
make_link (SlGraphView *self, const SlProject *project, const SlPage *source, const char *target)
{
  SlLink link = self->linking.moved_link >= 0 ? *sl_page_get_link (source, self->linking.moved_link)
                                              : (SlLink){ self->linking.trigger, NULL, SL_DISPLAY_OF_TARGET,
                                                          .port = self->linking.port };

  link.target = target;
  if (link.display != SL_DISPLAY_OF_TARGET && !sl_project_check_link (project, source, &link, NULL))
    link.display = SL_DISPLAY_OF_TARGET;
  return link;
}

gboolean
sl_graph_view_can_link_to (SlGraphView *self, const SlPage *target)
{
  const SlDisplay *display = sl_project_find_target_display (self->scene->project, target->id);

  return sl_bank_find_link (sl_project_get_display_of (self->scene->project, get_source (self, 0))->bank,
                            self->linking.trigger,
                            display != NULL ? display->number : target->display) != NULL;
}

void
sl_graph_view_aim (SlGraphView *self, SlPoint tip)
{
  const SlPage *page = sl_scene_find_page_at (self->scene, tip);

  if (self->linking.is_dropped)
    return;

  self->linking.tip = tip;
  self->linking.aimed_at = page != NULL && sl_graph_view_can_link_to (self, page) ? page->id : NULL;
  sl_graph_view_update_description (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
link_sources (SlGraphView *self, SlProject *project, const char *target)
{
  for (guint i = 0; i < self->linking.sources->len; i++)
    {
      const SlPage *source = get_source (self, i);
      SlLink link = make_link (self, project, source, target);

      /* Of a selection that is linked to one of its own, that one is not meant to link to itself. */
      if (!sl_project_check_link (project, source, &link, NULL) ||
          (source->id == target && self->linking.sources->len > 1))
        continue;

      if (self->linking.moved_link >= 0)
        g_array_remove_index (sl_project_edit_page (project, source->id)->links, self->linking.moved_link);
      sl_project_set_link (project, source->id, &link);
    }
}

/* Says why not, unless it is only that the link leads there already. */
static gboolean
accepts (SlGraphView *self, const char *target)
{
  const SlPage *source = get_source (self, 0);
  SlLink link = { self->linking.trigger, target, SL_DISPLAY_OF_TARGET };
  g_autoptr (GError) error = NULL;

  if (!sl_project_check_link (self->scene->project, source, &link, &error))
    {
      sl_document_notify_user (self->document, "%s", error->message);
      return FALSE;
    }
  return self->linking.moved_link < 0 ||
         sl_page_get_link (source, self->linking.moved_link)->target != target;
}

static void
link_to_new_page (SlGraphView *self)
{
  SlHistory *history = sl_document_get_history (self->document);
  SlProject *project = sl_history_begin (history, _ ("Add Linked Page"));
  const SlPage *source = get_source (self, 0);
  const char *port = self->linking.port;
  const SlDisplay *display =
      sl_project_find_target_display (project, port != NULL ? sl_id_join (source->id, port) : source->id);
  SlPoint corner = { self->linking.tip.x,
                     self->linking.tip.y - sl_port_get_offset (self->linking.trigger).y };
  const char *target =
      sl_project_add_page (project, NULL, display != NULL ? display->number : source->display,
                           sl_project_find_free_place (project, corner))
          ->id;

  link_sources (self, project, target);
  sl_history_end (history);

  sl_document_select (self->document, target);
  sl_graph_view_reveal (self, target);
  g_signal_emit_by_name (self, "activated");
}

static void
select_link_to (SlGraphView *self, const char *source_id, const SlLink *made)
{
  const SlPage *source = sl_project_find_page (self->scene->project, source_id);

  for (guint i = 0; i < source->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (source, i);

      if (link->trigger == made->trigger && link->port == made->port && link->target == made->target)
        sl_document_select_link (self->document, source_id, i);
    }
}

static void
link_to_existing_page (SlGraphView *self, const char *target)
{
  SlHistory *history = sl_document_get_history (self->document);
  const char *source = get_source (self, 0)->id;
  SlLink made = make_link (self, self->scene->project, get_source (self, 0), target);
  gboolean moves_end = self->linking.moved_link >= 0;

  link_sources (self, sl_history_begin (history, moves_end ? _ ("Change Link") : _ ("Add Link")), target);
  sl_history_end (history);

  /* The inspector then offers the part's other pages. */
  if (sl_project_find_card (self->scene->project, target)->part != NULL)
    select_link_to (self, source, &made);
  else if (moves_end)
    sl_document_select (self->document, source);
}

void
sl_graph_view_link_to (SlGraphView *self, const char *target)
{
  if (target != NULL && !accepts (self, target))
    sl_graph_view_cancel_linking (self);
  else if (lacks_port (self))
    {
      self->linking.is_dropped = TRUE;
      g_object_notify (G_OBJECT (self), "hint");
      sl_graph_view_ask_for_port (self, get_source (self, 0));
    }
  else if (target != NULL)
    link_to_existing_page (self, target);
  else
    link_to_new_page (self);
}

void
sl_graph_view_finish_linking (SlGraphView *self)
{
  const SlPage *page = sl_scene_find_page_at (self->scene, self->linking.tip);

  sl_graph_view_link_to (self, page != NULL ? page->id : NULL);
}

const char *
sl_graph_view_get_hint (SlGraphView *self)
{
  if (self->linking.sources == NULL)
    return NULL;
  if (lacks_port (self) && self->drag.type != SL_DRAG_LINK)
    return _ ("Choose the item that the link leaves by");
  return self->drag.type == SL_DRAG_LINK
             ? _ ("Drop on a page to link to it, or on the canvas to make a new one")
             : _ ("Choose a page here or in the list, or with the arrow keys and Enter. N makes a new one");
}

void
sl_graph_view_cancel_linking (SlGraphView *self)
{
  if (self->linking.sources == NULL)
    return;

  g_ptr_array_unref (self->linking.sources);
  self->linking = (SlLinking){ NULL };
  sl_graph_view_close_picker (self);
  sl_graph_view_update_description (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_object_notify (G_OBJECT (self), "hint");
}

GArray *
sl_graph_view_list_drafts (SlGraphView *self)
{
  const SlPage *target = sl_project_find_page (self->scene->project, self->linking.aimed_at);
  SlPoint port = self->linking.offset;
  SlPoint tip = self->linking.tip;
  GArray *drafts;

  if (self->linking.sources == NULL)
    return NULL;

  drafts = g_array_new (FALSE, FALSE, sizeof (SlRoute));
  for (guint i = 0; i < MIN (self->linking.sources->len, MAX_DRAFTS); i++)
    {
      const SlPage *source = get_source (self, i);
      SlPoint start = { source->x + port.x, source->y + port.y };
      int turn = MAX ((start.x + tip.x) / 2, start.x + 2 * SL_GRID);
      SlRoute route = { { start, { turn, start.y }, { turn, tip.y }, tip }, 4 };

      if (target != NULL)
        route = sl_router_route (NULL, start, sl_page_get_rect (target), self->linking.trigger, 0);
      g_array_append_val (drafts, route);
    }

  return drafts;
}
