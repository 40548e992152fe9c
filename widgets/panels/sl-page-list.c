/* The pages and parts as a list with thumbnails. A search by name, text or address looks inside parts too. */
#include "widgets/panels/sl-page-list.h"

#include "project/expand/sl-inner-pages.h"
#include "widgets/sl-page-row.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>
#include <string.h>

struct _SlPageList
{
  SlDocumentView parent_instance;

  GtkSearchEntry *search;
  SlRowList *list;
  GtkLabel *no_results;
  GtkButton *earlier;
  GtkButton *later;

  /* The ids of what is listed, and the one that was chosen last. */
  GPtrArray *matches;
  const char *chosen_id;
  /* A key that moves through the list is down. */
  gboolean is_browsing;
};

G_DEFINE_FINAL_TYPE (SlPageList, sl_page_list, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlPageList *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static guint
count_rows (GtkWidget *owner)
{
  return SL_PAGE_LIST (owner)->matches->len;
}

static GtkWidget *
create_row (GtkWidget *owner)
{
  return sl_page_row_new ();
}

static void
fill_row (GtkWidget *owner, GtkWidget *row, guint position)
{
  SlPageList *self = SL_PAGE_LIST (owner);
  const SlProject *project = sl_document_get_project (get_document (self));
  const char *id = self->matches->pdata[position];
  const SlBuiltPage *built = sl_build_find_target (sl_document_get_build (get_document (self)), id);
  const SlPage *shown = built != NULL ? built->page : NULL;
  const SlPage *page = sl_project_find_page (project, id);
  g_autofree char *detail = NULL;

  if (page != NULL && page->part != NULL)
    detail = sl_page_dup_part_summary (page);
  else if (built != NULL)
    detail = sl_built_page_dup_whereabouts (built, project->kit);
  sl_page_row_show (row, project, shown, sl_page_get_title (page != NULL ? page : shown), detail);
}

static void
choose_row (GtkWidget *owner, guint position)
{
  SlPageList *self = SL_PAGE_LIST (owner);
  SlDocument *document = get_document (self);

  /* Opening a part would take the list away from somebody who is only passing one of its items. */
  self->chosen_id = self->matches->pdata[position];
  sl_document_go_to (document, self->is_browsing
                                   ? sl_build_get_owner (sl_document_get_build (document), self->chosen_id)
                                   : self->chosen_id);
}

static int
get_selected_row (GtkWidget *owner)
{
  SlPageList *self = SL_PAGE_LIST (owner);
  const SlPage *page = sl_document_get_selected_page (get_document (self));
  guint position;

  if (page == NULL)
    return -1;
  if (sl_build_get_owner (sl_document_get_build (get_document (self)), self->chosen_id) == page->id &&
      g_ptr_array_find (self->matches, self->chosen_id, &position))
    return (int) position;
  return g_ptr_array_find (self->matches, page->id, &position) ? (int) position : -1;
}

/* Pages that only serve others are listed for whoever asks for their address, or for such an id. */
static gboolean
is_wanted (const SlPageQuery *query, const SlBuiltPage *built)
{
  if (sl_page_is_auxiliary (built->page) && query->address == 0 && strchr (query->folded, ':') == NULL)
    return FALSE;
  return sl_page_query_matches (query, built);
}

static void
list_matches (SlPageList *self, const SlPageQuery *query)
{
  const SlProject *project = sl_document_get_project (get_document (self));
  const SlBuild *build = sl_document_get_build (get_document (self));
  gboolean is_searching = *query->folded != '\0';

  g_ptr_array_set_size (self->matches, 0);
  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);
      const SlBuiltPage *built = is_searching ? sl_build_find_page (build, page->id) : NULL;

      if (!is_searching || (built != NULL ? is_wanted (query, built) : sl_page_matches (page, query->folded)))
        g_ptr_array_add (self->matches, (gpointer) page->id);
    }

  for (guint i = 0; is_searching && i < build->n_pages; i++)
    if (build->pages[i].page->wishes.owner != NULL && is_wanted (query, &build->pages[i]))
      g_ptr_array_add (self->matches, (gpointer) build->pages[i].page->id);
}

static void
sl_page_list_update (SlDocumentView *view)
{
  SlPageList *self = SL_PAGE_LIST (view);
  g_auto (SlPageQuery) query = sl_page_query_parse (gtk_editable_get_text (GTK_EDITABLE (self->search)));
  gboolean is_searching = *query.folded != '\0';
  int selected;

  list_matches (self, &query);
  selected = is_searching ? -1 : get_selected_row (GTK_WIDGET (self));
  gtk_widget_set_sensitive (GTK_WIDGET (self->earlier), selected > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->later),
                            selected >= 0 && selected + 1 < (int) self->matches->len);
  gtk_widget_set_visible (GTK_WIDGET (self->no_results), is_searching && self->matches->len == 0);
  sl_row_list_reload (self->list);
}

static gboolean
on_list_key_pressed (SlPageList *self, guint key)
{
  /* The arrows, Page Up and Page Down lie between these. */
  self->is_browsing = key >= GDK_KEY_Home && key <= GDK_KEY_End;
  return GDK_EVENT_PROPAGATE;
}

static void
stop_browsing (SlPageList *self)
{
  self->is_browsing = FALSE;
}

static void
on_search_stopped (SlPageList *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
  gtk_widget_activate_action (GTK_WIDGET (self), "editor.focus-canvas", NULL);
}

/* The entry tells of changes only after a pause, which a fast typist's Enter can beat. */
static void
on_search_activated (SlPageList *self)
{
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
  if (self->matches->len == 0)
    return;

  choose_row (GTK_WIDGET (self), (get_selected_row (GTK_WIDGET (self)) + 1) % self->matches->len);
  if (self->matches->len == 1)
    on_search_stopped (self);
}

static void
on_move (SlPageList *self, GtkButton *button)
{
  const char *id = sl_document_get_selected_page (get_document (self))->id;
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Reorder Pages"));

  sl_project_move_page_in_list (project, id,
                                sl_project_locate_page (project, id) + (button == self->earlier ? -1 : 1));
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static gboolean
sl_page_list_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_PAGE_LIST (widget)->search));
}

static void
sl_page_list_finalize (GObject *object)
{
  g_ptr_array_unref (SL_PAGE_LIST (object)->matches);

  G_OBJECT_CLASS (sl_page_list_parent_class)->finalize (object);
}

static void
sl_page_list_class_init (SlPageListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_page_list_finalize;
  widget_class->grab_focus = sl_page_list_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_page_list_update;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-page-list"));
  gtk_widget_class_bind_template_child (widget_class, SlPageList, search);
  gtk_widget_class_bind_template_child (widget_class, SlPageList, list);
  gtk_widget_class_bind_template_child (widget_class, SlPageList, no_results);
  gtk_widget_class_bind_template_child (widget_class, SlPageList, earlier);
  gtk_widget_class_bind_template_child (widget_class, SlPageList, later);
  gtk_widget_class_bind_template_callback (widget_class, sl_document_view_update);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_move);
  gtk_widget_class_bind_template_callback (widget_class, on_list_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, stop_browsing);
}

static void
sl_page_list_init (SlPageList *self)
{
  static const SlRowSource pages = { N_ ("Pages"),
                                     count_rows,
                                     create_row,
                                     fill_row,
                                     choose_row,
                                     get_selected_row,
                                     GTK_ORIENTATION_VERTICAL,
                                     "navigation-sidebar" };

  self->matches = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pages, GTK_WIDGET (self));
}
