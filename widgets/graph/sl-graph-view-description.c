/* Says in words what is selected on the canvas, for those who hear it. */
#include "widgets/graph/sl-graph-view-private.h"

#include "project/expand/sl-inner-pages.h"

#include <glib/gi18n.h>

static void
append_link (GString *words, const SlBuild *build, const SlPage *page, const SlLink *link)
{
  g_autofree char *target = sl_build_dup_target_title (build, link->target);

  /* Translators: “Top leads to Home” */
  g_string_append_printf (words, _ ("%s leads to “%s”."), sl_page_get_link_label (page, link), target);
}

static void
append_page (GString *words, const SlBuild *build, const SlPage *page)
{
  g_autofree char *summary = page->part != NULL ? sl_page_dup_part_summary (page) : NULL;

  if (summary != NULL)
    /* Translators: a part's label, and then “Menu · 7 items” */
    g_string_append_printf (words, _ ("“%s”, %s. Enter opens it."), sl_page_get_title (page), summary);
  else
    g_string_append_printf (words, _ ("Page “%s”."), sl_page_get_title (page));

  for (guint i = 0; i < page->links->len; i++)
    append_link (g_string_append_c (words, ' '), build, page, sl_page_get_link (page, i));
}

void
sl_graph_view_update_description (SlGraphView *self)
{
  const SlProject *project = sl_document_get_project (self->document);
  const SlBuild *build = sl_document_get_build (self->document);
  const SlPage *aim = sl_project_find_page (project, self->linking.aimed_at);
  const SlPage *page = sl_document_get_selected_page (self->document);
  const SlNote *note = sl_document_get_selected_note (self->document);
  const char *source;
  const SlLink *link = sl_document_get_selected_link (self->document, &source, NULL);
  guint n_selected = g_hash_table_size (sl_document_get_selection (self->document));
  g_autoptr (GString) words = g_string_new (NULL);

  if (aim != NULL)
    g_string_printf (words, _ ("Enter links to “%s”."), sl_page_get_title (aim));
  else if (self->linking.sources != NULL)
    g_string_assign (words, sl_graph_view_get_hint (self));
  else if (link != NULL)
    append_link (words, build, sl_project_find_page (project, source), link);
  else if (page != NULL)
    append_page (words, build, page);
  else if (note != NULL)
    g_string_assign (words, note->text);
  else if (n_selected > 0)
    g_string_printf (words, ngettext ("%u Selected", "%u Selected", n_selected), n_selected);
  else
    g_string_assign (words, _ ("The arrow keys go from page to page, and L through a page’s links."));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words->str, -1);
}
