/* What the preview has done, newest first, and the bytes that a host would have received. */
#include "widgets/panels/sl-trace-view.h"

#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

/* An animation adds lines faster than anyone reads them. */
#define RELOAD_INTERVAL_MS 100

enum
{
  TIME,
  BYTES,
  DESCRIPTION
};

struct _SlTraceView
{
  SlDocumentView parent_instance;

  SlRowList *list;
  guint reload_id;
};

G_DEFINE_FINAL_TYPE (SlTraceView, sl_trace_view, SL_TYPE_DOCUMENT_VIEW)

static const GPtrArray *
get_trace (GtkWidget *self)
{
  return sl_player_get_trace (
      sl_document_get_player (sl_document_view_get_document (SL_DOCUMENT_VIEW (self))));
}

static guint
count_rows (GtkWidget *self)
{
  return get_trace (self)->len;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 18);

  gtk_label_set_xalign (GTK_LABEL (sl_row_add_label (row, 10, "monospace")), 1);
  gtk_widget_set_tooltip_text (sl_row_add_label (row, 24, "monospace"), _ ("What a host would receive"));
  sl_row_add_label (row, -1, NULL);
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  /* A restart can shorten the trace before the next reload. */
  const SlTraceEntry *entry = get_trace (self)->pdata[MIN (position, count_rows (self) - 1)];
  g_autofree char *time = g_strdup_printf (_ ("%.3f s"), (double) entry->time_us / G_TIME_SPAN_SECOND);

  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, TIME)), time);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, BYTES)), entry->bytes);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, DESCRIPTION)), entry->description);
}

static void
choose_row (GtkWidget *self, guint position)
{
  const SlTraceEntry *entry = get_trace (self)->pdata[MIN (position, count_rows (self) - 1)];

  if (entry->page_id != NULL)
    sl_document_go_to (sl_document_view_get_document (SL_DOCUMENT_VIEW (self)), entry->page_id);
}

static void
reload (gpointer user_data)
{
  SlTraceView *self = user_data;

  self->reload_id = 0;
  sl_row_list_reload (self->list);
}

static void
on_player_changed (SlTraceView *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    sl_row_list_reload (self->list);
  else if (self->reload_id == 0)
    self->reload_id = g_timeout_add_once (RELOAD_INTERVAL_MS, reload, self);
}

static void
sl_trace_view_bound (SlDocumentView *view, SlDocument *document)
{
  g_signal_connect_object (sl_document_get_player (document), "changed", G_CALLBACK (on_player_changed), view,
                           G_CONNECT_SWAPPED);
}

static void
sl_trace_view_dispose (GObject *object)
{
  g_clear_handle_id (&SL_TRACE_VIEW (object)->reload_id, g_source_remove);

  G_OBJECT_CLASS (sl_trace_view_parent_class)->dispose (object);
}

static void
sl_trace_view_class_init (SlTraceViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sl_trace_view_dispose;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_trace_view_bound;
}

static void
sl_trace_view_init (SlTraceView *self)
{
  static const SlRowSource entries = {
    N_ ("Trace"), count_rows, create_row, fill_row, choose_row, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  self->list = g_object_new (SL_TYPE_ROW_LIST, NULL);
  sl_row_list_set_source (self->list, &entries, GTK_WIDGET (self));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->list));
}
