/* A popover that lists pages of a build. */
#include "widgets/graph/sl-page-picker.h"

#include "project/expand/sl-inner-pages.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-page-row.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const char *id;
  char *title;
  const SlBuiltPage *built;
} Entry;

struct _SlPagePicker
{
  GtkPopover parent_instance;

  GtkLabel *heading;
  GtkEditable *search;
  SlRowList *list;
  GtkWidget *no_results;

  SlBuild *build;
  GArray *entries;
  /* The positions of those that are listed. */
  GArray *matches;
};

enum
{
  CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlPagePicker, sl_page_picker, GTK_TYPE_POPOVER)

static const Entry *
get_match (GtkWidget *owner, guint position)
{
  SlPagePicker *self = SL_PAGE_PICKER (owner);

  return &g_array_index (self->entries, Entry, g_array_index (self->matches, guint, position));
}

static gboolean
matches (const Entry *entry, const SlPageQuery *query)
{
  g_autofree char *title = g_utf8_casefold (entry->title, -1);

  return strstr (title, query->folded) != NULL ||
         (entry->built != NULL && sl_page_query_matches (query, entry->built));
}

static guint
count_rows (GtkWidget *owner)
{
  return SL_PAGE_PICKER (owner)->matches->len;
}

static GtkWidget *
create_row (GtkWidget *owner)
{
  return sl_page_row_new ();
}

static void
fill_row (GtkWidget *owner, GtkWidget *row, guint position)
{
  const SlProject *pages = sl_expansion_get_pages (SL_PAGE_PICKER (owner)->build->expansion);
  const Entry *entry = get_match (owner, position);
  g_autofree char *detail =
      entry->built != NULL ? sl_built_page_dup_whereabouts (entry->built, pages->kit) : NULL;

  sl_page_row_show (row, pages, entry->built != NULL ? entry->built->page : NULL, entry->title, detail);
}

static void
choose_row (GtkWidget *owner, guint position)
{
  g_signal_emit (owner, signals[CHOSEN], 0, get_match (owner, position)->id);
}

static void
filter (SlPagePicker *self)
{
  g_auto (SlPageQuery) query = sl_page_query_parse (gtk_editable_get_text (self->search));

  g_array_set_size (self->matches, 0);
  for (guint i = 0; i < self->entries->len; i++)
    if (matches (&g_array_index (self->entries, Entry, i), &query))
      g_array_append_val (self->matches, i);

  gtk_widget_set_visible (self->no_results, self->matches->len == 0);
  sl_row_list_reload (self->list);
}

static void
on_search_activated (SlPagePicker *self)
{
  if (self->matches->len > 0)
    choose_row (GTK_WIDGET (self), 0);
}

static void
sl_page_picker_map (GtkWidget *widget)
{
  filter (SL_PAGE_PICKER (widget));
  GTK_WIDGET_CLASS (sl_page_picker_parent_class)->map (widget);
}

static void
clear_entry (Entry *entry)
{
  g_free (entry->title);
}

static void
sl_page_picker_finalize (GObject *object)
{
  SlPagePicker *self = SL_PAGE_PICKER (object);

  sl_build_unref (self->build);
  g_array_unref (self->entries);
  g_array_unref (self->matches);

  G_OBJECT_CLASS (sl_page_picker_parent_class)->finalize (object);
}

static void
sl_page_picker_class_init (SlPagePickerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_page_picker_finalize;
  widget_class->map = sl_page_picker_map;

  signals[CHOSEN] = g_signal_new ("chosen", SL_TYPE_PAGE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-page-picker"));
  gtk_widget_class_bind_template_child (widget_class, SlPagePicker, heading);
  gtk_widget_class_bind_template_child (widget_class, SlPagePicker, search);
  gtk_widget_class_bind_template_child (widget_class, SlPagePicker, list);
  gtk_widget_class_bind_template_child (widget_class, SlPagePicker, no_results);
  gtk_widget_class_bind_template_callback (widget_class, filter);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
sl_page_picker_init (SlPagePicker *self)
{
  static const SlRowSource pages = {
    N_ ("Pages of the Part"), count_rows,          create_row, fill_row, choose_row, NULL,
    GTK_ORIENTATION_VERTICAL, "navigation-sidebar"
  };

  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (self->entries, (GDestroyNotify) clear_entry);
  self->matches = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pages, GTK_WIDGET (self));
}

SlPagePicker *
sl_page_picker_new (SlBuild *build, const char *heading)
{
  SlPagePicker *self = g_object_new (SL_TYPE_PAGE_PICKER, NULL);

  self->build = sl_build_ref (build);
  gtk_label_set_text (self->heading, heading);
  sl_widget_set_accessible_name (GTK_WIDGET (self), heading);
  return self;
}

void
sl_page_picker_add (SlPagePicker *self, const char *id, const char *title, const SlBuiltPage *built)
{
  Entry entry = { id, g_strdup (title), built };

  g_array_append_val (self->entries, entry);
}
