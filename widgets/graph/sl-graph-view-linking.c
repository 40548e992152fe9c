/* Drawing links, which is the same by pointer and by keyboard. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/graph/sl-arrange.h"
#include "project/model/sl-links.h"

#include <glib/gi18n.h>

#define MAX_DRAFTS 200

static const SlPage *
get_source (SlGraphView *self, guint position)
{
  return sl_project_find_page (self->scene->project, self->linking.sources->pdata[position]);
}

void
sl_graph_view_begin_linking (SlGraphView *self, SlTrigger trigger)
{
  g_autoptr (GPtrArray) pages = sl_document_list_selected_pages (self->document);
  g_autoptr (GPtrArray) sources = g_ptr_array_new ();
  const char *page_id;
  guint position;
  const SlLink *link = sl_document_get_selected_link (self->document, &page_id, &position);

  if (link != NULL)
    g_ptr_array_add (sources, (gpointer) page_id);
  for (guint i = 0; i < pages->len; i++)
    if (sl_display_has_trigger (sl_project_get_display_of (self->scene->project, pages->pdata[i]), trigger))
      g_ptr_array_add (sources, (gpointer) ((const SlPage *) pages->pdata[i])->id);

  sl_graph_view_cancel_linking (self);
  if (sources->len == 0)
    return;

  self->linking = (SlLinking){ g_steal_pointer (&sources), link != NULL ? link->trigger : trigger,
                               link != NULL ? (int) position : -1 };
  self->hidden_triggers &= ~SL_TRIGGER_BIT (self->linking.trigger);
  sl_graph_view_update_actions (self);
  sl_graph_view_aim (self,
                     (SlPoint){ get_source (self, 0)->x + SL_CARD_WIDTH + 6 * SL_GRID,
                                get_source (self, 0)->y + sl_port_get_offset (self->linking.trigger).y });
  g_object_notify (G_OBJECT (self), "hint");
}

/* A link whose end is moved keeps its looks, and its display where the new target allows. */
static SlLink
make_link (SlGraphView *self, const SlProject *project, const SlPage *source, const char *target)
{
  SlLink link = self->linking.moved_link >= 0 ? *sl_page_get_link (source, self->linking.moved_link)
                                              : (SlLink){ self->linking.trigger, NULL, SL_DISPLAY_OF_TARGET };

  link.target = target;
  if (link.display != SL_DISPLAY_OF_TARGET && !sl_project_check_link (project, source, &link, NULL))
    link.display = SL_DISPLAY_OF_TARGET;
  return link;
}

gboolean
sl_graph_view_can_link_to (SlGraphView *self, const SlPage *target)
{
  return sl_bank_find_link (sl_project_get_display_of (self->scene->project, get_source (self, 0))->bank,
                            self->linking.trigger, target->display) != NULL;
}

void
sl_graph_view_aim (SlGraphView *self, SlPoint tip)
{
  const SlPage *page = sl_scene_find_page_at (self->scene, tip);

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

static void
explain_refusal (SlGraphView *self, const SlPage *target)
{
  g_autoptr (GError) error = NULL;

  if (!sl_project_check_link (self->scene->project, get_source (self, 0),
                              &(SlLink){ self->linking.trigger, target->id, SL_DISPLAY_OF_TARGET }, &error))
    sl_document_notify_user (self->document, "%s", error->message);
}

void
sl_graph_view_link_to (SlGraphView *self, const SlPage *under_tip)
{
  const char *target =
      under_tip != NULL && sl_graph_view_can_link_to (self, under_tip) ? under_tip->id : NULL;
  const char *source = get_source (self, 0)->id;
  gboolean moves_end = self->linking.moved_link >= 0;
  SlHistory *history = sl_document_get_history (self->document);
  SlProject *project;

  if (under_tip != NULL &&
      (target == NULL ||
       (moves_end && sl_page_get_link (get_source (self, 0), self->linking.moved_link)->target == target)))
    {
      explain_refusal (self, under_tip);
      sl_graph_view_cancel_linking (self);
      return;
    }

  project = sl_history_begin (history, target == NULL ? _ ("Add Linked Page")
                                       : moves_end    ? _ ("Change Link")
                                                      : _ ("Add Link"));
  if (target == NULL)
    target = sl_project_add_page (project, NULL, get_source (self, 0)->display,
                                  sl_project_find_free_place (
                                      project, (SlPoint){ self->linking.tip.x,
                                                          self->linking.tip.y -
                                                              sl_port_get_offset (self->linking.trigger).y }))
                 ->id;
  link_sources (self, project, target);
  sl_history_end (history);

  if (under_tip == NULL)
    {
      sl_document_select (self->document, target);
      sl_graph_view_reveal (self, target);
      g_signal_emit_by_name (self, "activated");
    }
  else if (moves_end)
    sl_document_select (self->document, source);
}

void
sl_graph_view_finish_linking (SlGraphView *self)
{
  sl_graph_view_link_to (self, sl_scene_find_page_at (self->scene, self->linking.tip));
}

const char *
sl_graph_view_get_hint (SlGraphView *self)
{
  if (self->linking.sources == NULL)
    return NULL;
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
  sl_graph_view_update_description (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_object_notify (G_OBJECT (self), "hint");
}

GArray *
sl_graph_view_list_drafts (SlGraphView *self)
{
  const SlPage *target = sl_project_find_page (self->scene->project, self->linking.aimed_at);
  SlPoint port = sl_port_get_offset (self->linking.trigger);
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
        route = sl_router_route (NULL, (SlPoint){ source->x, source->y }, (SlPoint){ target->x, target->y },
                                 self->linking.trigger, 0);
      g_array_append_val (drafts, route);
    }

  return drafts;
}
