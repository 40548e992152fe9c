/* The commands of the canvas, as named actions, and the one function that enables them. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/graph/sl-arrange.h"
#include "project/graph/sl-layout.h"

#include <glib/gi18n.h>
#include <string.h>

#define GROUP_PADDING 24

static SlProject *
begin (SlGraphView *self, const char *name)
{
  return sl_history_begin (sl_document_get_history (self->document), name);
}

static void
end (SlGraphView *self)
{
  self->has_menu_point = FALSE;
  sl_history_end (sl_document_get_history (self->document));
}

static GHashTable *
get_selection (SlGraphView *self)
{
  return sl_document_get_selection (self->document);
}

/* What is new is named next, so that what is typed is not taken for shortcuts. */
static void
end_and_edit (SlGraphView *self, const char *id)
{
  end (self);
  sl_document_select (self->document, id);
  sl_graph_view_reveal (self, id);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "activated");
}

static void
add_page (SlGraphView *self, GVariant *parameter)
{
  SlProject *project = begin (self, _ ("Add Page"));

  end_and_edit (self, sl_project_add_page (
                          project, NULL, sl_document_get_display (self->document),
                          sl_project_find_free_place (project, sl_graph_view_get_insertion_point (self)))
                          ->id);
}

static void
add_note (SlGraphView *self, GVariant *parameter)
{
  SlProject *project = begin (self, _ ("Add Note"));
  SlPoint corner = sl_project_find_free_place (project, sl_graph_view_get_insertion_point (self));
  SlNote note = { sl_project_make_id (project, NULL, "note"),
                  SL_NOTE_TEXT,
                  _ ("Note"),
                  corner.x,
                  corner.y,
                  SL_CARD_WIDTH,
                  SL_CARD_HEIGHT };

  sl_project_add_note (project, &note);
  end_and_edit (self, note.id);
}

static void
add_group (SlGraphView *self, GVariant *parameter)
{
  SlProject *project = begin (self, _ ("Group"));
  SlRect bounds = sl_rect_grow (sl_project_get_bounds (project, get_selection (self)), GROUP_PADDING);
  SlNote group = { sl_project_make_id (project, NULL, "group"),
                   SL_NOTE_GROUP,
                   _ ("Group"),
                   bounds.x,
                   bounds.y - GROUP_PADDING,
                   bounds.width,
                   bounds.height + GROUP_PADDING };

  sl_project_add_note (project, &group);
  end_and_edit (self, group.id);
}

static void
select_all (SlGraphView *self, GVariant *parameter)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);

  sl_scene_collect (self->scene, self->scene->bounds, ids);
  sl_document_select_set (self->document, ids);
}

static void
arrange (SlGraphView *self, GVariant *parameter)
{
  static const char *const names[] = { "left", "right", "top", "bottom", "across", "down" };

  for (SlArrangement i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (names[i], g_variant_get_string (parameter, NULL)))
      {
        sl_project_arrange (begin (self, i < SL_ARRANGE_ACROSS ? _ ("Align") : _ ("Distribute")),
                            get_selection (self), i);
        end (self);
      }
}

static void
lay_out (SlGraphView *self, GVariant *parameter)
{
  g_autoptr (GPtrArray) pages = sl_document_list_selected_pages (self->document);
  GHashTable *ids = pages->len > 1 ? get_selection (self) : NULL;
  SlRect bounds = sl_project_get_bounds (self->scene->project, ids);

  sl_project_lay_out (begin (self, _ ("Lay Out")), ids, (SlPoint){ sl_snap (bounds.x), sl_snap (bounds.y) });
  end (self);
  sl_graph_view_show_area (
      self, ids != NULL ? sl_project_get_bounds (self->scene->project, ids) : self->scene->bounds, FALSE);
}

static void
link_selection (SlGraphView *self, GVariant *parameter)
{
  SlTrigger trigger = SL_TRIGGER_TOP;

  if (parameter != NULL)
    sl_trigger_parse (g_variant_get_string (parameter, NULL), &trigger);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  sl_graph_view_begin_linking (self, trigger, NULL);
}

static void
toggle_stub (SlGraphView *self, GVariant *parameter)
{
  const char *page_id;
  guint position;
  gboolean is_stub = !sl_document_get_selected_link (self->document, &page_id, &position)->is_stub;

  sl_page_get_link (
      sl_project_edit_page (begin (self, is_stub ? _ ("Show as Label") : _ ("Show as Arrow")), page_id),
      position)
      ->is_stub = is_stub;
  end (self);
}

/* Goes through the links of a page, and back to the page. */
static void
next_link (SlGraphView *self, GVariant *parameter)
{
  const char *page_id;
  guint position;
  gboolean is_on_link = sl_document_get_selected_link (self->document, &page_id, &position) != NULL;
  const SlPage *page = is_on_link ? sl_project_find_page (self->scene->project, page_id)
                                  : sl_document_get_selected_page (self->document);
  guint next = is_on_link ? position + 1 : 0;

  if (next < page->links->len)
    sl_document_select_link (self->document, page->id, next);
  else
    sl_document_select (self->document, page->id);
}

static void
follow_link (SlGraphView *self, GVariant *parameter)
{
  sl_document_go_to (self->document, sl_document_get_selected_link (self->document, NULL, NULL)->target);
}

static void
go_to_start (SlGraphView *self, GVariant *parameter)
{
  const SlPage *start = sl_project_get_start (self->scene->project, sl_document_get_display (self->document));

  sl_document_go_to (self->document,
                     (start != NULL ? start : sl_project_get_page (self->scene->project, 0))->id);
}

static void
make_start (SlGraphView *self, GVariant *parameter)
{
  const SlPage *page = sl_document_get_selected_page (self->document);

  begin (self, _ ("Set Start Page"))->starts[page->display] = page->id;
  end (self);
}

static void
run_from_here (SlGraphView *self, GVariant *parameter)
{
  SlPlayer *player = sl_document_get_player (self->document);

  sl_player_set_running (player, TRUE);
  sl_player_show_page (player, sl_document_get_selected_page (self->document)->id);
}

static void
edit (SlGraphView *self, GVariant *parameter)
{
  g_signal_emit_by_name (self, "activated");
}

static void
open_selection (SlGraphView *self, GVariant *parameter)
{
  const SlPage *page = sl_document_get_selected_page (self->document);

  if (page != NULL && page->part != NULL)
    sl_document_open_part (self->document, page->id);
  else if (page != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "editor.edit-picture", NULL);
  else
    edit (self, NULL);
}

static void
activate (SlGraphView *self, GVariant *parameter)
{
  const SlPage *page = sl_document_get_selected_page (self->document);

  if (page != NULL && page->part != NULL)
    open_selection (self, NULL);
  else
    edit (self, NULL);
}

static void
zoom_in (SlGraphView *self, GVariant *parameter)
{
  sl_graph_view_step_zoom (self, 1);
}

static void
zoom_out (SlGraphView *self, GVariant *parameter)
{
  sl_graph_view_step_zoom (self, -1);
}

static void
zoom_reset (SlGraphView *self, GVariant *parameter)
{
  sl_graph_view_zoom_about (self, 1, gtk_widget_get_width (GTK_WIDGET (self)) / 2.0,
                            gtk_widget_get_height (GTK_WIDGET (self)) / 2.0);
}

static void
zoom_to_fit (SlGraphView *self, GVariant *parameter)
{
  sl_graph_view_show_area (self, self->scene->bounds, TRUE);
}

typedef enum
{
  HAS_CONTENT = 1 << 0,
  HAS_PAGES = 1 << 1,
  HAS_SELECTION = 1 << 2,
  HAS_SEVERAL = 1 << 3,
  HAS_SELECTED_PAGES = 1 << 4,
  HAS_ONE_PAGE = 1 << 5,
  HAS_LINK = 1 << 6,
  HAS_ONE_PART = 1 << 7,
  HAS_FREE_ITEM = 1 << 8,
  HAS_LINK_INTO_PART = 1 << 9,
  HAS_OLD_MENUS = 1 << 10,
  HAS_PAGE_OF_OLD_MENU = 1 << 11,
  ALWAYS = 1 << 12,
} Condition;

typedef struct
{
  const char *name;
  void (*run) (SlGraphView *self, GVariant *parameter);
  /* It is enabled if any of these holds. */
  Condition conditions;
  gboolean takes_string;
} Command;

static const Command commands[] = {
  { "add-page", add_page, ALWAYS },
  { "add-note", add_note, ALWAYS },
  { "add-group", add_group, HAS_SELECTION },
  { "delete", sl_graph_view_delete, HAS_SELECTION | HAS_LINK },
  { "cut", sl_graph_view_cut, HAS_SELECTION },
  { "copy", sl_graph_view_copy, HAS_SELECTION },
  { "paste", sl_graph_view_paste, ALWAYS },
  { "duplicate", sl_graph_view_duplicate, HAS_SELECTION },
  { "select-all", select_all, HAS_CONTENT },
  { "arrange", arrange, HAS_SEVERAL, TRUE },
  { "lay-out", lay_out, HAS_PAGES },
  { "link", link_selection, HAS_SELECTED_PAGES, TRUE },
  { "retarget", link_selection, HAS_LINK },
  { "link-item", sl_graph_view_link_item, HAS_FREE_ITEM },
  { "aim-at-item", sl_graph_view_aim_at_item, HAS_LINK_INTO_PART },
  { "choose-item", sl_graph_view_choose_item, HAS_FREE_ITEM | HAS_LINK_INTO_PART },
  { "toggle-stub", toggle_stub, HAS_LINK },
  { "next-link", next_link, HAS_ONE_PAGE | HAS_LINK },
  { "follow-link", follow_link, HAS_LINK },
  { "go-to-start", go_to_start, HAS_PAGES },
  { "make-start", make_start, HAS_ONE_PAGE },
  { "run-from-here", run_from_here, HAS_ONE_PAGE },
  { "edit", edit, HAS_SELECTION | HAS_LINK },
  { "open", open_selection, HAS_SELECTION | HAS_LINK },
  { "activate", activate, HAS_SELECTION | HAS_LINK },
  { "show-pages", sl_graph_view_show_pages, HAS_ONE_PART },
  { "detach", sl_graph_view_detach, HAS_ONE_PART },
  { "convert-menu", sl_graph_view_convert_menu, HAS_PAGE_OF_OLD_MENU },
  { "convert-first-menu", sl_graph_view_convert_first_menu, HAS_OLD_MENUS },
  { "zoom-in", zoom_in, ALWAYS },
  { "zoom-out", zoom_out, ALWAYS },
  { "zoom-reset", zoom_reset, ALWAYS },
  { "zoom-to-fit", zoom_to_fit, HAS_CONTENT },
};

static void
on_command (GAction *action, GVariant *parameter, SlGraphView *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, g_action_get_name (action)))
      commands[i].run (self, parameter);
}

/* Each trigger has "show-TRIGGER" and "link-TRIGGER", which menus hide for a kit or selection without it. */
static void
on_trigger_action (GAction *action, GVariant *parameter, SlGraphView *self)
{
  const char *id = strchr (g_action_get_name (action), '-') + 1;
  SlTrigger trigger;

  if (g_action_get_state_type (action) == NULL)
    g_action_group_activate_action (G_ACTION_GROUP (self->actions), "link", g_variant_new_string (id));
  else if (sl_trigger_parse (id, &trigger))
    {
      self->hidden_triggers ^= SL_TRIGGER_BIT (trigger);
      sl_graph_view_update_actions (self);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }
}

static GSimpleAction *
get_trigger_action (SlGraphView *self, const char *verb, SlTrigger trigger)
{
  g_autofree char *name = g_strdup_printf ("%s-%s", verb, sl_trigger_get_id (trigger));
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self->actions), name);
  g_autoptr (GSimpleAction) created = NULL;

  if (action != NULL)
    return G_SIMPLE_ACTION (action);

  created = g_str_equal (verb, "show")
                ? g_simple_action_new_stateful (name, NULL, g_variant_new_boolean (TRUE))
                : g_simple_action_new (name, NULL);
  g_signal_connect_object (created, "activate", G_CALLBACK (on_trigger_action), self, 0);
  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (created));
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));
}

static gboolean
kit_has_trigger (const SlKit *kit, SlTrigger trigger)
{
  for (guint i = 0; i < kit->n_displays; i++)
    if (sl_display_has_trigger (&kit->displays[i], trigger))
      return TRUE;

  return FALSE;
}

static Condition
get_part_conditions (SlGraphView *self)
{
  const SlProject *project = self->scene->project;
  const SlPage *page = sl_document_get_selected_page (self->document);
  const SlLink *link = sl_document_get_selected_link (self->document, NULL, NULL);
  Condition holding = project->old_menus->len > 0 ? HAS_OLD_MENUS : 0;

  if (link != NULL && sl_project_find_card (project, link->target)->part != NULL)
    holding |= HAS_LINK_INTO_PART;
  if (page != NULL && sl_project_find_old_menu (project, page->menu) != NULL)
    holding |= HAS_PAGE_OF_OLD_MENU;
  if (page == NULL || page->part == NULL)
    return holding;

  if (sl_project_can_link_from (project, page, sl_project_get_item_trigger (project, page)))
    holding |= HAS_FREE_ITEM;
  return holding | HAS_ONE_PART;
}

void
sl_graph_view_update_actions (SlGraphView *self)
{
  const SlProject *project = self->scene->project;
  g_autoptr (GPtrArray) pages = sl_document_list_selected_pages (self->document);
  guint n_selected = g_hash_table_size (get_selection (self));
  Condition holding = ALWAYS | get_part_conditions (self);

  holding |= project->pages->len > 0 ? HAS_PAGES | HAS_CONTENT : 0;
  holding |= project->notes->len > 0 ? HAS_CONTENT : 0;
  holding |= n_selected > 0 ? HAS_SELECTION : 0;
  holding |= n_selected > 1 ? HAS_SEVERAL : 0;
  holding |= pages->len > 0 ? HAS_SELECTED_PAGES : 0;
  holding |= pages->len == 1 && n_selected == 1 ? HAS_ONE_PAGE : 0;
  holding |= sl_document_get_selected_link (self->document, NULL, NULL) != NULL ? HAS_LINK : 0;

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), commands[i].name)),
        (commands[i].conditions & holding) != 0);

  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    {
      g_simple_action_set_enabled (get_trigger_action (self, "link", trigger),
                                   sl_graph_view_can_link_from (self, pages, trigger));
      g_simple_action_set_enabled (get_trigger_action (self, "show", trigger),
                                   kit_has_trigger (project->kit, trigger));
      g_simple_action_set_state (get_trigger_action (self, "show", trigger),
                                 g_variant_new_boolean (!(self->hidden_triggers & SL_TRIGGER_BIT (trigger))));
    }
}

void
sl_graph_view_init_actions (SlGraphView *self)
{
  self->actions = g_simple_action_group_new ();

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new (commands[i].name, commands[i].takes_string ? G_VARIANT_TYPE_STRING : NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_command), self, 0);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }
}
