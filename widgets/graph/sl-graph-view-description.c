/* Says in words what is selected on the canvas, for those who hear it. */
#include "widgets/graph/sl-graph-view-private.h"

#include <glib/gi18n.h>

static void
append_link (GString *words, const SlProject *project, const SlLink *link)
{
  /* Translators: “Top leads to Home” */
  g_string_append_printf (words, _ ("%s leads to “%s”."), sl_trigger_get_label (link->trigger),
                          sl_page_get_title (sl_project_find_card (project, link->target)));
}

static void
append_page (GString *words, const SlProject *project, const SlPage *page)
{
  g_string_append_printf (words, _ ("Page “%s”."), sl_page_get_title (page));
  for (guint i = 0; i < page->links->len; i++)
    append_link (g_string_append_c (words, ' '), project, sl_page_get_link (page, i));
}

void
sl_graph_view_update_description (SlGraphView *self)
{
  const SlProject *project = sl_document_get_project (self->document);
  const SlPage *aim = sl_project_find_page (project, self->linking.aimed_at);
  const SlPage *page = sl_document_get_selected_page (self->document);
  const SlNote *note = sl_document_get_selected_note (self->document);
  const SlLink *link = sl_document_get_selected_link (self->document, NULL, NULL);
  guint n_selected = g_hash_table_size (sl_document_get_selection (self->document));
  g_autoptr (GString) words = g_string_new (NULL);

  if (aim != NULL)
    g_string_printf (words, _ ("Enter links to “%s”."), sl_page_get_title (aim));
  else if (self->linking.sources != NULL)
    g_string_assign (words, sl_graph_view_get_hint (self));
  else if (link != NULL)
    append_link (words, project, link);
  else if (page != NULL)
    append_page (words, project, page);
  else if (note != NULL)
    g_string_assign (words, note->text);
  else if (n_selected > 0)
    g_string_printf (words, ngettext ("%u Selected", "%u Selected", n_selected), n_selected);
  else
    g_string_assign (words, _ ("The arrow keys go from page to page, and L through a page’s links."));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words->str, -1);
}
