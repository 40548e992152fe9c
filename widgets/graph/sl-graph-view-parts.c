/* What can be done with a part on the canvas: choosing among its pages, and making it from pages or into
 * them. */
#include "project/expand/sl-inner-pages.h"
#include "project/model/sl-links.h"
#include "project/model/sl-part.h"
#include "project/parts/sl-detach.h"
#include "widgets/graph/sl-graph-view-private.h"
#include "widgets/graph/sl-old-menu-dialog.h"
#include "widgets/graph/sl-page-picker.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

void
sl_graph_view_close_picker (SlGraphView *self)
{
  if (self->picker != NULL)
    gtk_popover_popdown (GTK_POPOVER (self->picker));
}

static SlPagePicker *
make_picker (SlGraphView *self, const char *heading, void (*on_chosen) (SlGraphView *, const char *))
{
  g_clear_pointer (&self->picker, gtk_widget_unparent);
  self->picker = GTK_WIDGET (sl_page_picker_new (sl_document_get_build (self->document), heading));
  gtk_widget_set_parent (self->picker, GTK_WIDGET (self));
  g_signal_connect_swapped (self->picker, "chosen", G_CALLBACK (on_chosen), self);
  return SL_PAGE_PICKER (self->picker);
}

static void
show_picker (SlGraphView *self, const SlPage *card)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  int height = gtk_widget_get_height (GTK_WIDGET (self));
  graphene_point_t point;

  sl_graph_view_reveal (self, card->id);
  point = sl_graph_view_locate (self, (SlPoint){ card->x, card->y + SL_CARD_HEIGHT / 2 });
  gtk_popover_set_pointing_to (GTK_POPOVER (self->picker),
                               &(GdkRectangle){ CLAMP ((int) point.x, 0, width),
                                                CLAMP ((int) point.y, 0, height),
                                                MAX ((int) (SL_CARD_WIDTH * self->zoom), 1), 1 });
  gtk_popover_popup (GTK_POPOVER (self->picker));
}

static void
on_port_chosen (SlGraphView *self, const char *port)
{
  /* It is set first, so that closing the picker does not end the linking. */
  self->linking.port = port;
  sl_graph_view_close_picker (self);
  sl_graph_view_resume_linking (self);
}

static void
on_port_picker_closed (SlGraphView *self)
{
  if (self->linking.port == NULL)
    sl_graph_view_cancel_linking (self);
}

void
sl_graph_view_ask_for_port (SlGraphView *self, const SlPage *card)
{
  g_autoptr (GArray) ports = sl_page_list_free_ports (card);
  const SlBuild *build = sl_document_get_build (self->document);
  SlPagePicker *picker = make_picker (self, _ ("Link Which Item?"), on_port_chosen);

  for (guint i = 0; i < ports->len; i++)
    {
      const SlPort *port = &g_array_index (ports, SlPort, i);

      sl_page_picker_add (picker, port->id, port->label,
                          sl_build_find_target (build, sl_id_join (card->id, port->id)));
    }

  g_signal_connect_swapped (picker, "closed", G_CALLBACK (on_port_picker_closed), self);
  show_picker (self, card);
}

/* With several displays, a link that leads elsewhere may come to clash with another. */
static gboolean
check_aim (const SlProject *project, const SlPage *page, guint position, const SlLink *link, GError **error)
{
  int rival = page->part == NULL ? sl_project_find_link (project, page, link->trigger,
                                                         sl_project_get_link_display (project, link))
                                 : -1;

  if (rival >= 0 && rival != (int) position)
    return sl_project_fail (error, _ ("The page already has such a link for that display"));
  return sl_project_check_link (project, page, link, error);
}

static void
on_aim_chosen (SlGraphView *self, const char *target)
{
  SlHistory *history = sl_document_get_history (self->document);
  const SlProject *project = self->scene->project;
  g_autoptr (GError) error = NULL;
  const char *page_id;
  guint position;
  const SlLink *selected = sl_document_get_selected_link (self->document, &page_id, &position);
  SlLink link;

  sl_graph_view_close_picker (self);
  if (selected == NULL || selected->target == target)
    return;

  link = *selected;
  link.target = target;
  if (!check_aim (project, sl_project_find_page (project, page_id), position, &link, &error))
    {
      sl_document_notify_user (self->document, "%s", error->message);
      return;
    }

  *sl_page_get_link (sl_project_edit_page (sl_history_begin (history, _ ("Change Link")), page_id),
                     position) = link;
  sl_history_end (history);
}

void
sl_graph_view_aim_at_item (SlGraphView *self, GVariant *parameter)
{
  const SlBuild *build = sl_document_get_build (self->document);
  const SlLink *link = sl_document_get_selected_link (self->document, NULL, NULL);
  const SlPage *card = sl_project_find_card (self->scene->project, link->target);
  g_autoptr (GPtrArray) pages = sl_build_list_inner_pages (build, card->id);
  g_autofree char *heading = g_strdup_printf (_ ("Where in “%s”?"), sl_page_get_title (card));
  SlPagePicker *picker = make_picker (self, heading, on_aim_chosen);

  sl_page_picker_add (picker, card->id, _ ("Its beginning"), sl_build_find_target (build, card->id));
  for (guint i = 0; i < pages->len; i++)
    {
      const SlBuiltPage *built = pages->pdata[i];

      if (!sl_page_is_auxiliary (built->page))
        sl_page_picker_add (picker, built->page->id, sl_page_get_title (built->page), built);
    }
  show_picker (self, card);
}

static void
on_page_chosen (SlGraphView *self, const char *id)
{
  sl_player_show_page (sl_document_get_player (self->document), id);
}

void
sl_graph_view_show_pages (SlGraphView *self, GVariant *parameter)
{
  const SlPage *card = sl_document_get_selected_page (self->document);
  g_autoptr (GPtrArray) pages = sl_build_list_inner_pages (sl_document_get_build (self->document), card->id);
  g_autofree char *heading = g_strdup_printf (ngettext ("%u Page of “%s”", "%u Pages of “%s”", pages->len),
                                              pages->len, sl_page_get_title (card));
  SlPagePicker *picker = make_picker (self, heading, on_page_chosen);

  for (guint i = 0; i < pages->len; i++)
    {
      const SlBuiltPage *built = pages->pdata[i];

      sl_page_picker_add (picker, built->page->id, sl_page_get_title (built->page), built);
    }
  show_picker (self, card);
}

void
sl_graph_view_detach (SlGraphView *self, GVariant *parameter)
{
  SlHistory *history = sl_document_get_history (self->document);
  const char *card_id = sl_document_get_selected_page (self->document)->id;
  g_autoptr (GError) error = NULL;
  g_autoptr (GHashTable) ids = sl_project_detach (sl_history_begin (history, _ ("Detach")), card_id, &error);
  guint n_pages;

  if (ids == NULL)
    {
      sl_history_abort (history);
      sl_widget_show_message (GTK_WIDGET (self), _ ("Could Not Detach"), error->message);
      return;
    }

  sl_history_end (history);
  sl_document_select_set (self->document, ids);
  sl_graph_view_show_area (self, sl_project_get_bounds (self->scene->project, ids), FALSE);
  gtk_widget_grab_focus (GTK_WIDGET (self));

  n_pages = g_hash_table_size (ids);
  sl_document_notify_user (self->document,
                           ngettext ("It is now %u ordinary page", "It is now %u ordinary pages", n_pages),
                           n_pages);
}

void
sl_graph_view_link_item (SlGraphView *self, GVariant *parameter)
{
  const SlPage *card = sl_document_get_selected_page (self->document);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  sl_graph_view_begin_linking (self, sl_project_get_item_trigger (self->scene->project, card), NULL);
}

/* One key serves both ends of a link. */
void
sl_graph_view_choose_item (SlGraphView *self, GVariant *parameter)
{
  if (sl_document_get_selected_link (self->document, NULL, NULL) != NULL)
    sl_graph_view_aim_at_item (self, NULL);
  else
    sl_graph_view_link_item (self, NULL);
}

void
sl_graph_view_convert_menu (SlGraphView *self, GVariant *parameter)
{
  sl_old_menu_dialog_show (GTK_WIDGET (self), self->document,
                           sl_document_get_selected_page (self->document)->menu);
}

void
sl_graph_view_convert_first_menu (SlGraphView *self, GVariant *parameter)
{
  sl_old_menu_dialog_show (GTK_WIDGET (self), self->document,
                           sl_project_get_old_menu (self->scene->project, 0)->id);
}
