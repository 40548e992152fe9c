/* A connection's traffic, newest first. */
#include "widgets/console/sl-log-view.h"

#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

enum
{
  TIME,
  DIRECTION,
  BYTES,
  WORDS
};

struct _SlLogView
{
  AdwBin parent_instance;

  SlRowList *list;
  GtkLabel *empty_hint;
  GtkEditable *filter;
  GtkToggleButton *pause;
  SlLog *log;
  guint reload_id;
};

enum
{
  PAGE_CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlLogView, sl_log_view, ADW_TYPE_BIN)

static guint
count_rows (GtkWidget *self)
{
  return sl_log_get_length (SL_LOG_VIEW (self)->log);
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

  gtk_widget_add_css_class (sl_row_add_label (row, 12, "monospace"), "dim-label");
  sl_row_add_label (row, 8, "traffic");
  gtk_widget_add_css_class (sl_row_add_label (row, 26, "monospace"), "traffic");
  sl_row_add_label (row, -1, NULL);
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  const SlLogLine *line =
      position < count_rows (self) ? sl_log_get_line (SL_LOG_VIEW (self)->log, position) : NULL;
  g_autofree char *time = line != NULL ? sl_format_clock_time (line->time_us) : NULL;

  /* The log can shrink before the next reload. */
  if (line == NULL)
    return;
  sl_label_show (GTK_LABEL (sl_row_get_child (row, TIME)), time);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, DIRECTION)), line->is_sent ? _ ("Sent") : _ ("Received"));
  sl_label_show (GTK_LABEL (sl_row_get_child (row, BYTES)), line->excerpt);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, WORDS)), line->words);
  sl_widget_set_style (row, "sent", line->is_sent);
}

static void
choose_row (GtkWidget *self, guint position)
{
  const SlLogLine *line =
      position < count_rows (self) ? sl_log_get_line (SL_LOG_VIEW (self)->log, position) : NULL;

  if (line != NULL && line->page_id != NULL)
    g_signal_emit (self, signals[PAGE_CHOSEN], 0, line->page_id);
}

static void
reload (gpointer user_data)
{
  SlLogView *self = user_data;
  gboolean is_empty = sl_log_get_length (self->log) == 0;

  g_clear_handle_id (&self->reload_id, g_source_remove);
  sl_row_list_reload (self->list);
  sl_label_show (self->empty_hint, *gtk_editable_get_text (self->filter) != '\0'
                                       ? _ ("No line matches the filter")
                                       : _ ("What is sent and received appears here"));
  gtk_widget_set_visible (GTK_WIDGET (self->empty_hint), is_empty);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "log.copy", !is_empty);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "log.save", !is_empty);
}

void
sl_log_view_add (SlLogView *self, const SlHeard *heard, const SlBuild *build)
{
  sl_log_add (self->log, heard, build);
  if (self->reload_id == 0 && !gtk_toggle_button_get_active (self->pause))
    self->reload_id = g_idle_add_once (reload, self);
}

static void
on_filter_changed (SlLogView *self)
{
  sl_log_set_filter (self->log, gtk_editable_get_text (self->filter));
  reload (self);
}

static void
on_pause_toggled (SlLogView *self)
{
  sl_log_set_paused (self->log, gtk_toggle_button_get_active (self->pause));
  reload (self);
}

static void
clear (GtkWidget *self, const char *name, GVariant *parameter)
{
  sl_log_clear (SL_LOG_VIEW (self)->log);
  reload (self);
}

static void
copy (GtkWidget *self, const char *name, GVariant *parameter)
{
  g_autofree char *text = sl_log_to_text (SL_LOG_VIEW (self)->log);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (self), text);
}

static void
on_file_chosen (GtkWidget *self, const GSList *files)
{
  g_autofree char *text = sl_log_to_text (SL_LOG_VIEW (self)->log);

  sl_save_text (self, files, text);
}

static void
save (GtkWidget *self, const char *name, GVariant *parameter)
{
  sl_choose_files (self, SL_CHOOSE_NEW_FILE, _ ("Save the Log"), _ ("log.txt"), on_file_chosen);
}

static void
sl_log_view_dispose (GObject *object)
{
  g_clear_handle_id (&SL_LOG_VIEW (object)->reload_id, g_source_remove);
  G_OBJECT_CLASS (sl_log_view_parent_class)->dispose (object);
}

static void
sl_log_view_finalize (GObject *object)
{
  sl_log_free (SL_LOG_VIEW (object)->log);
  G_OBJECT_CLASS (sl_log_view_parent_class)->finalize (object);
}

static void
sl_log_view_class_init (SlLogViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_log_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = sl_log_view_finalize;
  signals[PAGE_CHOSEN] = g_signal_new ("page-chosen", SL_TYPE_LOG_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                       NULL, G_TYPE_NONE, 1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);
  gtk_widget_class_install_action (widget_class, "log.clear", NULL, clear);
  gtk_widget_class_install_action (widget_class, "log.copy", NULL, copy);
  gtk_widget_class_install_action (widget_class, "log.save", NULL, save);
  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-log-view"));
  gtk_widget_class_bind_template_child (widget_class, SlLogView, list);
  gtk_widget_class_bind_template_child (widget_class, SlLogView, empty_hint);
  gtk_widget_class_bind_template_child (widget_class, SlLogView, filter);
  gtk_widget_class_bind_template_child (widget_class, SlLogView, pause);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_pause_toggled);
}

static void
sl_log_view_init (SlLogView *self)
{
  static const SlRowSource lines = {
    N_ ("Log"), count_rows, create_row, fill_row, choose_row, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };

  self->log = sl_log_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &lines, GTK_WIDGET (self));
  reload (self);
}
