/* Taking things off the canvas, and saying which links go with them. */
#include "project/graph/sl-arrange.h"
#include "widgets/graph/sl-graph-view-private.h"

#include <glib/gi18n.h>

#define MAX_NAMED_LINKS 3

static void
tell_of_removed_links (SlGraphView *self, const GPtrArray *names)
{
  guint n_named = names->len > MAX_NAMED_LINKS ? MAX_NAMED_LINKS - 1 : names->len;
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < n_named; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? ", " : "", (const char *) names->pdata[i]);
  if (n_named < names->len)
    g_string_append_printf (list, ngettext (" and %u more", " and %u more", names->len - n_named),
                            names->len - n_named);

  sl_document_notify_user (self->document,
                           ngettext ("The link that led there was removed too: %s",
                                     "The links that led there were removed too: %s", names->len),
                           list->str);
}

static void
remove_set (SlGraphView *self, GHashTable *ids, const char *name)
{
  SlHistory *history = sl_document_get_history (self->document);
  g_autoptr (GPtrArray) links = sl_project_name_links_into (self->scene->project, ids);

  sl_project_remove (sl_history_begin (history, name), ids);
  self->has_menu_point = FALSE;
  sl_history_end (history);
  if (links->len > 0)
    tell_of_removed_links (self, links);
}

void
sl_graph_view_delete (SlGraphView *self, GVariant *parameter)
{
  SlHistory *history = sl_document_get_history (self->document);
  const char *page_id;
  guint position;

  if (sl_document_get_selected_link (self->document, &page_id, &position) == NULL)
    {
      remove_set (self, sl_document_get_selection (self->document), _ ("Delete"));
      return;
    }

  g_array_remove_index (sl_project_edit_page (sl_history_begin (history, _ ("Delete Link")), page_id)->links,
                        position);
  self->has_menu_point = FALSE;
  sl_history_end (history);
  sl_document_select (self->document, page_id);
}

void
sl_graph_view_cut (SlGraphView *self, GVariant *parameter)
{
  g_autoptr (GHashTable) ids =
      sl_project_expand_groups (self->scene->project, sl_document_get_selection (self->document));

  sl_graph_view_copy (self, NULL);
  remove_set (self, ids, _ ("Cut"));
}
