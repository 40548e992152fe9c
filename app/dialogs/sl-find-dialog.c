/* Finds and replaces text all over a project. */
#include "app/dialogs/sl-find-dialog.h"

#include "app/dialogs/sl-match-view.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

#define DIALOG_KEY "sl-find-dialog"

struct _SlFindDialog
{
  AdwWindow parent_instance;

  GtkEditable *query;
  GtkEditable *replacement;
  GtkCheckButton *match_case;
  SlRowList *list;
  GtkLabel *status;
  GtkWidget *replace_button;
  GtkWidget *replace_all_button;

  GtkWidget *editor;
  SlDocument *document;
  GArray *matches;
  /* The match that Replace is for, or -1, and whether the window has been taken to it. */
  int current;
  gboolean is_shown;
};

G_DEFINE_FINAL_TYPE (SlFindDialog, sl_find_dialog, ADW_TYPE_WINDOW)

static SlQuery
get_query (SlFindDialog *self)
{
  return (SlQuery){ gtk_editable_get_text (self->query), gtk_check_button_get_active (self->match_case) };
}

static const SlMatch *
get_match (SlFindDialog *self, guint position)
{
  return &g_array_index (self->matches, SlMatch, position);
}

static void
show_matches (SlFindDialog *self)
{
  guint n_matches = self->matches->len;
  g_autofree char *count = g_strdup_printf (ngettext ("%u match", "%u matches", n_matches), n_matches);

  sl_label_show (self->status, *get_query (self).text != '\0' ? count : "");
  gtk_widget_set_sensitive (self->replace_button, n_matches > 0);
  gtk_widget_set_sensitive (self->replace_all_button, n_matches > 0);
  sl_row_list_reload (self->list);
}

static void
search (SlFindDialog *self)
{
  SlQuery query = get_query (self);

  g_array_unref (self->matches);
  self->matches = sl_project_find_text (sl_document_get_project (self->document), &query);
  self->current = self->matches->len > 0 ? CLAMP (self->current, 0, (int) self->matches->len - 1) : -1;
  show_matches (self);
}

static void
on_query_changed (SlFindDialog *self)
{
  self->current = -1;
  self->is_shown = FALSE;
  search (self);
}

static void
go_to_match (SlFindDialog *self, guint position)
{
  SlTextPlace place = get_match (self, position)->place;

  self->current = (int) position;
  self->is_shown = TRUE;
  sl_row_list_reload (self->list);
  sl_text_place_reveal (&place, self->editor, self->document);
}

static void
on_find_next (SlFindDialog *self)
{
  if (self->matches->len > 0)
    go_to_match (self, (self->current + (self->is_shown ? 1 : 0)) % self->matches->len);
}

static gboolean
replace (SlFindDialog *self, guint position)
{
  SlHistory *history = sl_document_get_history (self->document);
  SlQuery query = get_query (self);
  g_autoptr (GError) error = NULL;

  if (sl_project_replace_text (sl_history_begin (history, _ ("Replace Text")), &query, position,
                               gtk_editable_get_text (self->replacement), &error))
    {
      sl_history_end (history);
      return TRUE;
    }

  sl_history_abort (history);
  sl_widget_show_message (GTK_WIDGET (self), _ ("Nothing Was Replaced"), error->message);
  return FALSE;
}

/* What is still being typed in the window may hold matches too. */
static gboolean
settle (SlFindDialog *self)
{
  if (!sl_fields_commit (self->editor))
    return FALSE;

  sl_easel_flush (sl_document_get_easel (self->document));
  return self->matches->len > 0;
}

/* The replacement may match as well, so the next match is counted from the end. */
static void
on_replace (SlFindDialog *self)
{
  guint n_later;

  if (!settle (self))
    return;

  n_later = self->matches->len - 1 - self->current;
  if (replace (self, self->current) && self->matches->len > 0)
    go_to_match (self, n_later > 0 && n_later <= self->matches->len ? self->matches->len - n_later : 0);
}

static void
on_replace_all (SlFindDialog *self)
{
  g_autofree char *report = NULL;
  guint n_matches;

  if (!settle (self))
    return;

  n_matches = self->matches->len;
  if (!replace (self, SL_ALL_MATCHES))
    return;

  report = g_strdup_printf (ngettext ("%u replaced", "%u replaced", n_matches), n_matches);
  sl_label_show (self->status, report);
  gtk_widget_grab_focus (GTK_WIDGET (self->query));
}

static guint
count_rows (GtkWidget *self)
{
  return SL_FIND_DIALOG (self)->matches->len;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  return sl_match_row_new ();
}

static void
fill_row (GtkWidget *widget, GtkWidget *row, guint position)
{
  SlFindDialog *self = SL_FIND_DIALOG (widget);

  if (position < self->matches->len)
    sl_match_row_show (row, sl_document_get_project (self->document), get_match (self, position));
}

static void
choose_row (GtkWidget *self, guint position)
{
  go_to_match (SL_FIND_DIALOG (self), position);
}

static int
get_chosen_row (GtkWidget *widget)
{
  SlFindDialog *self = SL_FIND_DIALOG (widget);

  return self->is_shown ? self->current : -1;
}

static void
sl_find_dialog_finalize (GObject *object)
{
  g_object_unref (SL_FIND_DIALOG (object)->document);
  g_array_unref (SL_FIND_DIALOG (object)->matches);

  G_OBJECT_CLASS (sl_find_dialog_parent_class)->finalize (object);
}

static void
sl_find_dialog_class_init (SlFindDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_find_dialog_finalize;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-find-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, query);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, replacement);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, match_case);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, list);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, status);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, replace_button);
  gtk_widget_class_bind_template_child (widget_class, SlFindDialog, replace_all_button);
  gtk_widget_class_bind_template_callback (widget_class, on_query_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_find_next);
  gtk_widget_class_bind_template_callback (widget_class, on_replace);
  gtk_widget_class_bind_template_callback (widget_class, on_replace_all);
}

static void
sl_find_dialog_init (SlFindDialog *self)
{
  static const SlRowSource matches = {
    N_ ("Matches"),           count_rows,          create_row, fill_row, choose_row, get_chosen_row,
    GTK_ORIENTATION_VERTICAL, "navigation-sidebar"
  };

  self->matches = g_array_new (FALSE, FALSE, sizeof (SlMatch));
  self->current = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &matches, GTK_WIDGET (self));
}

/* It is only hidden when it is closed, so that it keeps what was typed. */
static void
on_project_changed (SlFindDialog *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    search (self);
}

static void
on_editor_gone (SlFindDialog *self)
{
  g_object_set_data (G_OBJECT (self->editor), DIALOG_KEY, NULL);
  gtk_window_destroy (GTK_WINDOW (self));
}

void
sl_find_dialog_present (GtkWidget *editor, SlDocument *document)
{
  SlFindDialog *self = g_object_get_data (G_OBJECT (editor), DIALOG_KEY);

  if (self == NULL)
    {
      self = g_object_new (SL_TYPE_FIND_DIALOG, "transient-for", gtk_widget_get_root (editor), NULL);
      self->editor = editor;
      self->document = g_object_ref (document);
      g_object_set_data (G_OBJECT (editor), DIALOG_KEY, self);
      g_signal_connect_object (document, "changed", G_CALLBACK (on_project_changed), self, G_CONNECT_SWAPPED);
      g_signal_connect_object (editor, "unrealize", G_CALLBACK (on_editor_gone), self, G_CONNECT_SWAPPED);
    }

  search (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->query));
}
