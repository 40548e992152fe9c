/* The pages as a list with thumbnails, searched by name, text or address. */
#include "widgets/panels/sl-page-list.h"

#include "protocol/base/sl-hex.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

struct _SlPageList
{
  SlDocumentView parent_instance;

  GtkSearchEntry *search;
  SlRowList *list;
  GtkLabel *no_results;
  GtkButton *earlier;
  GtkButton *later;

  /* The positions of the pages that are listed. */
  GArray *matches;
};

G_DEFINE_FINAL_TYPE (SlPageList, sl_page_list, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlPageList *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static const SlBuiltPage *
get_match (SlPageList *self, guint position)
{
  return &sl_document_get_build (get_document (self))->pages[g_array_index (self->matches, guint, position)];
}

static guint
count_rows (GtkWidget *owner)
{
  return SL_PAGE_LIST (owner)->matches->len;
}

static GtkWidget *
create_row (GtkWidget *owner)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *thumbnail = sl_pixel_view_new (0.5);
  GtkWidget *labels =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_set_size_request (thumbnail, 48, 32);
  gtk_box_append (GTK_BOX (row), thumbnail);
  gtk_box_append (GTK_BOX (row), labels);
  sl_row_add_label (labels, -1, NULL);
  gtk_widget_add_css_class (sl_row_add_label (labels, -1, "caption"), "dim-label");
  return row;
}

static void
fill_row (GtkWidget *owner, GtkWidget *row, guint position)
{
  const SlProject *project = sl_document_view_get_project (SL_DOCUMENT_VIEW (owner));
  const SlBuiltPage *built = get_match (SL_PAGE_LIST (owner), position);
  g_autofree char *display = sl_display_dup_label (sl_project_get_display_of (project, built->page));
  g_autofree char *detail = g_strdup_printf ("%04X%s%s", sl_built_page_get_address (built),
                                             project->kit->n_displays > 1 ? " · " : "",
                                             project->kit->n_displays > 1 ? display : "");

  sl_pixel_view_set_frame (SL_PIXEL_VIEW (sl_row_get_child (row, 0)), project, built->page, 0);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (sl_row_get_child (row, 1), 0)),
                      sl_page_get_title (built->page));
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (sl_row_get_child (row, 1), 1)), detail);
}

static void
choose_row (GtkWidget *owner, guint position)
{
  sl_document_go_to (get_document (SL_PAGE_LIST (owner)),
                     get_match (SL_PAGE_LIST (owner), position)->page->id);
}

static int
get_selected_row (GtkWidget *owner)
{
  SlPageList *self = SL_PAGE_LIST (owner);
  const SlPage *page = sl_document_get_selected_page (get_document (self));

  for (guint i = 0; page != NULL && i < self->matches->len; i++)
    if (get_match (self, i)->page->id == page->id)
      return (int) i;

  return -1;
}

static void
sl_page_list_update (SlDocumentView *view)
{
  SlPageList *self = SL_PAGE_LIST (view);
  const SlBuild *build = sl_document_get_build (get_document (self));
  g_autofree char *query =
      g_strstrip (g_utf8_casefold (gtk_editable_get_text (GTK_EDITABLE (self->search)), -1));
  guint address = 0;
  int selected;

  /* Fewer digits are too likely to be the start of a word. */
  if (strlen (query) < 4 || !sl_hex_parse_number (query, G_MAXUINT16, &address))
    address = 0;

  g_array_set_size (self->matches, 0);
  for (guint i = 0; i < build->n_pages; i++)
    if (*query == '\0' ||
        address - sl_built_page_get_address (&build->pages[i]) < build->pages[i].n_addresses ||
        sl_page_matches (build->pages[i].page, query))
      g_array_append_val (self->matches, i);

  selected = *query == '\0' ? get_selected_row (GTK_WIDGET (self)) : -1;
  if (sl_project_needs_expanding (sl_document_view_get_project (view)))
    selected = -1;
  gtk_widget_set_sensitive (GTK_WIDGET (self->earlier), selected > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->later), selected >= 0 && selected + 1 < (int) build->n_pages);
  gtk_widget_set_visible (GTK_WIDGET (self->no_results), *query != '\0' && self->matches->len == 0);
  sl_row_list_reload (self->list);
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
  g_array_unref (SL_PAGE_LIST (object)->matches);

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

  self->matches = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pages, GTK_WIDGET (self));
}
