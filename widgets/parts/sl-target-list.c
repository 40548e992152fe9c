/* A searchable list of what a link of a card could lead to. */
#include "widgets/parts/sl-target-list.h"

#include "project/model/sl-links.h"
#include "project/model/sl-part.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>
#include <string.h>

#define NAME_WIDTH_CHARS (-1)
#define ID_WIDTH_CHARS 12

typedef struct
{
  /* NULL for nothing, and for a new page. */
  const char *id;
  gboolean is_new_page;
} Entry;

struct _SlTargetList
{
  AdwBin parent_instance;

  GtkEditable *search;
  SlRowList *list;

  SlDocument *document;
  const char *port;
  SlTrigger trigger;
  const char *nothing;
  const char *target;
  GArray *entries;
};

enum
{
  CHOSEN,
  NEW_PAGE_CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlTargetList, sl_target_list, ADW_TYPE_BIN)

char *
sl_target_dup_name (SlDocument *document, const char *id)
{
  const SlPage *page = sl_project_find_page (sl_document_get_project (document), id);
  const SlBuiltPage *built = sl_build_find_target (sl_document_get_build (document), id);

  if (page == NULL && built != NULL)
    page = built->page;
  return g_strdup (page != NULL ? sl_page_get_title (page) : id);
}

static gboolean
holds (const char *text, const char *folded_query)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);

  return strstr (folded, folded_query) != NULL;
}

static void
offer (SlTargetList *self, const SlPage *card, const SlPage *page, const char *folded_query)
{
  SlLink link = { self->trigger, page->id, SL_DISPLAY_OF_TARGET, .port = self->port };
  Entry entry = { page->id };

  if (!holds (sl_page_get_title (page), folded_query) && !holds (page->id, folded_query))
    return;
  if (sl_project_check_link (sl_document_get_project (self->document), card, &link, NULL))
    g_array_append_val (self->entries, entry);
}

/* The ids of the pages that only help others along have a colon. A picker's pages wait to be searched for. */
static gboolean
is_worth_offering (const SlPage *page, gboolean is_searching)
{
  return page->wishes.owner != NULL && strchr (page->id, ':') == NULL &&
         (page->wishes.row == NULL || is_searching);
}

static void
list_entries (SlTargetList *self)
{
  const SlProject *project = sl_document_get_project (self->document);
  const SlBuild *build = sl_document_get_build (self->document);
  const SlPage *card = sl_document_get_selected_page (self->document);
  g_autofree char *query = g_utf8_casefold (gtk_editable_get_text (self->search), -1);
  const Entry nothing = { NULL };
  const Entry new_page = { .is_new_page = TRUE };

  g_array_set_size (self->entries, 0);
  if (holds (self->nothing, query))
    g_array_append_val (self->entries, nothing);
  if (holds (_ ("A New Page"), query))
    g_array_append_val (self->entries, new_page);

  for (guint i = 0; card != NULL && i < project->pages->len; i++)
    offer (self, card, sl_project_get_page (project, i), query);
  for (guint i = 0; card != NULL && i < build->n_pages; i++)
    if (is_worth_offering (build->pages[i].page, *query != '\0'))
      offer (self, card, build->pages[i].page, query);

  sl_widget_set_style (GTK_WIDGET (self->search), "error", self->entries->len == 0);
  sl_row_list_reload (self->list);
}

static guint
count_rows (GtkWidget *owner)
{
  return SL_TARGET_LIST (owner)->entries->len;
}

static GtkWidget *
create_row (GtkWidget *owner)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

  gtk_box_append (GTK_BOX (row),
                  g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  sl_row_add_label (row, NAME_WIDTH_CHARS, NULL);
  gtk_label_set_xalign (GTK_LABEL (sl_row_add_label (row, ID_WIDTH_CHARS, "dim-label")), 1);
  return row;
}

static void
fill_row (GtkWidget *owner, GtkWidget *row, guint position)
{
  SlTargetList *self = SL_TARGET_LIST (owner);
  const Entry *entry = &g_array_index (self->entries, Entry, position);
  const char *icon_name = entry->id == self->target ? "object-select-symbolic" : NULL;
  g_autofree char *name = NULL;

  if (entry->is_new_page)
    {
      name = g_strdup (_ ("A New Page"));
      icon_name = "list-add-symbolic";
    }
  else
    name = entry->id != NULL ? sl_target_dup_name (self->document, entry->id) : g_strdup (self->nothing);

  gtk_image_set_from_icon_name (GTK_IMAGE (sl_row_get_child (row, 0)), icon_name);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, 1)), name);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, 2)), entry->id != NULL ? entry->id : "");
  gtk_widget_set_visible (sl_row_get_child (row, 2), entry->id != NULL);
}

static void
choose_row (GtkWidget *owner, guint position)
{
  Entry entry = g_array_index (SL_TARGET_LIST (owner)->entries, Entry, position);

  if (entry.is_new_page)
    g_signal_emit (owner, signals[NEW_PAGE_CHOSEN], 0);
  else
    g_signal_emit (owner, signals[CHOSEN], 0, entry.id);
}

static void
on_search_changed (SlTargetList *self)
{
  if (self->document != NULL)
    list_entries (self);
}

/* Without a query the first entry would take away a link. */
static void
on_search_entered (SlTargetList *self)
{
  if (self->entries->len > 0 && *gtk_editable_get_text (self->search) != '\0')
    choose_row (GTK_WIDGET (self), 0);
}

static void
on_search_stopped (SlTargetList *self)
{
  GtkWidget *popover = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_POPOVER);

  if (popover != NULL)
    gtk_popover_popdown (GTK_POPOVER (popover));
}

static gboolean
sl_target_list_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_TARGET_LIST (widget)->search));
}

static void
sl_target_list_finalize (GObject *object)
{
  g_clear_object (&SL_TARGET_LIST (object)->document);
  g_array_unref (SL_TARGET_LIST (object)->entries);

  G_OBJECT_CLASS (sl_target_list_parent_class)->finalize (object);
}

static void
sl_target_list_class_init (SlTargetListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_target_list_finalize;
  widget_class->grab_focus = sl_target_list_grab_focus;

  signals[CHOSEN] = g_signal_new ("chosen", SL_TYPE_TARGET_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);
  signals[NEW_PAGE_CHOSEN] = g_signal_new ("new-page-chosen", SL_TYPE_TARGET_LIST, G_SIGNAL_RUN_LAST, 0, NULL,
                                           NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-target-list"));
  gtk_widget_class_bind_template_child (widget_class, SlTargetList, search);
  gtk_widget_class_bind_template_child (widget_class, SlTargetList, list);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);
}

static void
sl_target_list_init (SlTargetList *self)
{
  static const SlRowSource source = {
    .name = N_ ("Pages"),
    .count = count_rows,
    .create = create_row,
    .fill = fill_row,
    .choose = choose_row,
    .orientation = GTK_ORIENTATION_VERTICAL,
    .style_class = "targets",
  };

  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &source, GTK_WIDGET (self));
}

void
sl_target_list_show (SlTargetList *self, SlDocument *document, const char *port, SlTrigger trigger,
                     const char *nothing)
{
  const SlPage *card = sl_document_get_selected_page (document);
  int position = sl_page_find_port_link (card, port);

  g_set_object (&self->document, document);
  self->port = port;
  self->trigger = trigger;
  self->nothing = nothing;
  self->target = position >= 0 ? sl_page_get_link (card, position)->target : NULL;
  sl_editable_show (self->search, "");
  list_entries (self);
}
