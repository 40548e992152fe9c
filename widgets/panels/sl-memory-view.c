/* What is at each address, with pinning and compacting. */
#include "widgets/panels/sl-memory-view.h"

#include "project/expand/sl-inner-pages.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

enum
{
  PIN,
  ADDRESSES,
  OWNER,
  BLOCK
};

/* Addresses from one block to the next, or a gap if there is no run. */
typedef struct
{
  const SlBank *bank;
  const SlRun *run;
  guint first;
  guint last;
} Span;

struct _SlMemoryView
{
  SlDocumentView parent_instance;

  SlRowList *list;
  GtkLabel *free_space;
  GtkButton *compact;

  GArray *spans;
};

G_DEFINE_FINAL_TYPE (SlMemoryView, sl_memory_view, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (GtkWidget *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static const Span *
get_span (GtkWidget *self, guint position)
{
  return &g_array_index (SL_MEMORY_VIEW (self)->spans, Span, position);
}

static void
add_span (GArray *spans, Span span)
{
  if (span.first <= span.last)
    g_array_append_val (spans, span);
}

static void
list_bank (GArray *spans, const SlBuild *build, const SlBank *bank)
{
  guint next_free = 1;

  for (guint i = 0; i < build->runs->len; i++)
    {
      const SlRun *run = &g_array_index (build->runs, SlRun, i);
      guint first = run->address;

      if (run->display->bank != bank)
        continue;

      add_span (spans, (Span){ bank, NULL, next_free, first - 1 });
      next_free = MAX (next_free, run->address + run->length);

      for (guint address = first + 1; address <= run->address + run->length; address++)
        if (address == run->address + run->length ||
            sl_memory_get_block (build->memory, bank, address) != NULL)
          {
            add_span (spans, (Span){ bank, run, first, address - 1 });
            first = address;
          }
    }

  add_span (spans, (Span){ bank, NULL, next_free, bank->last_address });
}

/* The list asks for its length first, and only when it can be seen. */
static guint
count_rows (GtkWidget *owner)
{
  SlMemoryView *self = SL_MEMORY_VIEW (owner);
  const SlBuild *build = sl_document_get_build (get_document (owner));
  g_autoptr (GString) free_space = g_string_new (NULL);

  g_array_set_size (self->spans, 0);
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      const SlBank *bank = sl_kit_get_bank (sl_memory_get_kit (build->memory), i);

      if (bank == NULL)
        continue;
      list_bank (self->spans, build, bank);
      g_string_append_printf (free_space, _ ("%'u of %'u addresses are free (%s)\n"),
                              bank->last_address - build->n_used[i], bank->last_address, bank->id);
    }

  gtk_label_set_text (self->free_space, g_strchomp (free_space->str));
  return self->spans->len;
}

static const SlPage *
get_page_to_pin (const Span *span)
{
  return span->run != NULL && span->run->type == SL_RUN_PAGE && span->first == span->run->address
             ? span->run->built->page
             : NULL;
}

static void
on_pin (GtkWidget *button, GtkWidget *self)
{
  const Span *span = get_span (self, sl_row_get_position (button));
  const SlPage *page = get_page_to_pin (span);

  sl_document_pin_page (get_document (self), page->id, page->pinned_address == 0 ? span->first : 0);
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *pin = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", "view-pin-symbolic", "has-frame", FALSE,
                                 "tooltip-text", _ ("Pin to This Address"), NULL);

  sl_widget_set_accessible_name (pin, _ ("Pin to This Address"));
  g_signal_connect (pin, "clicked", G_CALLBACK (on_pin), self);
  gtk_box_append (GTK_BOX (row), pin);
  sl_row_add_label (row, 10, "monospace");
  sl_row_add_label (row, 22, NULL);
  sl_row_add_label (row, -1, "dim-label");
  return row;
}

static char *
describe_block (const SlMemory *memory, const Span *span)
{
  const SlBlock *block = span->run != NULL ? sl_memory_get_block (memory, span->bank, span->first) : NULL;
  GString *text = g_string_new (NULL);

  for (const SlField *field = span->bank->fields;
       block != NULL && field < span->bank->fields + span->bank->n_fields; field++)
    if (sl_kit_has_field (sl_memory_get_kit (memory), span->bank, field) && sl_block_get (block, field) != 0)
      g_string_append_printf (text, "%s%s %0*X", text->len > 0 ? " · " : "", field->heading,
                              (int) field->size * 2, sl_block_get (block, field));

  g_string_replace (text, " Switch Address", "", 0);
  g_string_replace (text, " Address", "", 0);
  if (block != NULL && text->len == 0)
    g_string_append (text, _ ("A block of zeros"));
  return g_string_free (text, FALSE);
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  const Span *span = get_span (self, position);
  const SlPage *page = get_page_to_pin (span);
  g_autofree char *addresses = span->first == span->last
                                   ? g_strdup_printf ("%04X", span->first)
                                   : g_strdup_printf ("%04X–%04X", span->first, span->last);
  g_autofree char *block = describe_block (sl_document_get_build (get_document (self))->memory, span);
  const char *owner = span->run == NULL          ? _ ("Free")
                      : span->run->built == NULL ? _ ("Blank")
                                                 : sl_page_get_mention (span->run->built->page);

  gtk_widget_set_opacity (sl_row_get_child (row, PIN), page != NULL ? 1 : 0);
  gtk_widget_set_sensitive (sl_row_get_child (row, PIN), page != NULL);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (sl_row_get_child (row, PIN)),
                                page != NULL && page->pinned_address != 0);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, ADDRESSES)), addresses);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, OWNER)), owner);
  sl_widget_set_style (sl_row_get_child (row, OWNER), "dim-label", page == NULL);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, BLOCK)), block);
  gtk_widget_set_tooltip_text (sl_row_get_child (row, BLOCK), block);
}

static void
choose_row (GtkWidget *self, guint position)
{
  const SlRun *run = get_span (self, position)->run;

  if (run != NULL && run->built != NULL)
    sl_document_go_to (get_document (self), run->built->page->id);
}

static void
on_compact (SlDocumentView *self)
{
  sl_project_compact_addresses (sl_document_view_begin (self, _ ("Compact Addresses")));
  sl_document_view_end (self, NULL);
}

static void
sl_memory_view_update (SlDocumentView *view)
{
  gtk_widget_set_sensitive (GTK_WIDGET (SL_MEMORY_VIEW (view)->compact),
                            sl_document_view_get_project (view)->pages->len > 0);
  sl_row_list_reload (SL_MEMORY_VIEW (view)->list);
}

static void
sl_memory_view_finalize (GObject *object)
{
  g_array_unref (SL_MEMORY_VIEW (object)->spans);

  G_OBJECT_CLASS (sl_memory_view_parent_class)->finalize (object);
}

static void
sl_memory_view_class_init (SlMemoryViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_memory_view_finalize;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_memory_view_update;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-memory-view"));
  gtk_widget_class_bind_template_child (widget_class, SlMemoryView, list);
  gtk_widget_class_bind_template_child (widget_class, SlMemoryView, free_space);
  gtk_widget_class_bind_template_child (widget_class, SlMemoryView, compact);
  gtk_widget_class_bind_template_callback (widget_class, on_compact);
}

static void
sl_memory_view_init (SlMemoryView *self)
{
  static const SlRowSource spans = {
    N_ ("Memory"), count_rows, create_row, fill_row, choose_row, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  self->spans = g_array_new (FALSE, FALSE, sizeof (Span));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &spans, GTK_WIDGET (self));
}
