/* Every command of the connected controller by name, with a form for its arguments. */
#include "widgets/console/sl-command-dialog.h"

#include "protocol/base/sl-hex.h"
#include "widgets/console/sl-errands.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define MAX_SHOWN_BYTES 40

struct _SlCommandDialog
{
  AdwWindow parent_instance;

  GtkEditable *search;
  GtkListBox *commands;
  GtkLabel *summary;
  GtkLabel *pattern;
  GtkListBox *form;
  GtkLabel *outcome;
  GtkLabel *reply;
  GtkWidget *send;

  SlConnection *connection;
  const SlKit *kit;
  const SlCommand *command;
  /* The entry row for each argument. */
  GPtrArray *entries;
};

G_DEFINE_FINAL_TYPE (SlCommandDialog, sl_command_dialog, ADW_TYPE_WINDOW)

static const SlCommand *
get_command (SlCommandDialog *self, GtkListBoxRow *row)
{
  return &self->kit->family->commands[gtk_list_box_row_get_index (row)];
}

static SlRequest *
parse_form (SlCommandDialog *self, GError **error)
{
  const char *arguments[SL_COMMAND_MAX_PARTS + 1] = { NULL };

  for (guint i = 0; i < self->entries->len && *gtk_editable_get_text (self->entries->pdata[i]) != '\0'; i++)
    arguments[i] = gtk_editable_get_text (self->entries->pdata[i]);
  return sl_request_parse (self->command, self->kit->n_displays, arguments, error);
}

static char *
format_excerpt (GBytes *bytes)
{
  g_autoptr (GBytes) head =
      g_bytes_new_from_bytes (bytes, 0, MIN (g_bytes_get_size (bytes), MAX_SHOWN_BYTES));
  g_autofree char *hex = sl_hex_format_bytes (head);

  return g_strconcat (hex, g_bytes_get_size (bytes) > MAX_SHOWN_BYTES ? " …" : "", NULL);
}

static void
on_form_changed (SlCommandDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlRequest) request = parse_form (self, &error);
  g_autofree char *hex = request != NULL ? format_excerpt (request->bytes) : NULL;
  g_autofree char *outcome = request != NULL ? g_strdup_printf (_ ("Sends %s"), hex) : NULL;

  gtk_label_set_text (self->outcome, request != NULL ? outcome : error->message);
  gtk_widget_set_sensitive (self->send, request != NULL);
}

static void
on_send (SlCommandDialog *self)
{
  SlRequest *request = parse_form (self, NULL);
  GPtrArray *requests;

  if (request == NULL)
    return;
  requests = sl_request_list_new ();
  g_ptr_array_add (requests, request);
  gtk_widget_set_visible (GTK_WIDGET (self->reply), FALSE);
  sl_errand_send (GTK_WIDGET (self->form), self->connection, requests);
}

static char *
describe_argument (const SlCommandPart *part, guint n_modules)
{
  guint size = sl_command_part_get_size (part, n_modules);

  if (part->type == SL_PART_NUMBER)
    return g_strdup_printf (_ ("%s: hexadecimal, %0*X to %0*X"), part->name, (int) size * 2, part->min,
                            (int) size * 2, part->max);
  if (part->type == SL_PART_TEXT)
    return g_strdup_printf (_ ("%s: characters, or \\xNN"), part->name);
  return size > 0 ? g_strdup_printf (ngettext ("%s: %u hex pair", "%s: %u hex pairs", size), part->name, size)
                  : g_strdup_printf (_ ("%s: hex pairs"), part->name);
}

static void
on_command_selected (SlCommandDialog *self, GtkListBoxRow *row)
{
  g_autofree char *pattern = NULL;

  if (row == NULL)
    return;
  self->command = get_command (self, row);
  pattern = sl_command_describe_bytes (self->command);
  while (self->entries->len > 0)
    gtk_list_box_remove (self->form, g_ptr_array_remove_index (self->entries, 0));
  for (const SlCommandPart *part = self->command->parts; part->type != SL_PART_END; part++)
    {
      g_autofree char *title =
          sl_command_part_is_argument (part) ? describe_argument (part, self->kit->n_displays) : NULL;
      GtkWidget *entry;

      if (title == NULL)
        continue;
      entry = g_object_new (ADW_TYPE_ENTRY_ROW, "use-markup", FALSE, "title", title, NULL);
      g_signal_connect_swapped (entry, "changed", G_CALLBACK (on_form_changed), self);
      g_signal_connect_swapped (entry, "entry-activated", G_CALLBACK (on_send), self);
      gtk_list_box_append (self->form, entry);
      g_ptr_array_add (self->entries, entry);
    }
  gtk_label_set_text (self->summary, _ (self->command->summary));
  gtk_label_set_text (self->pattern, pattern);
  gtk_widget_set_visible (GTK_WIDGET (self->reply), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->form), self->entries->len > 0);
  on_form_changed (self);
}

static gboolean
matches (GtkListBoxRow *row, gpointer user_data)
{
  SlCommandDialog *self = user_data;
  g_autofree char *words =
      g_strjoin (" ", get_command (self, row)->name, _ (get_command (self, row)->summary), NULL);

  return g_str_match_string (gtk_editable_get_text (self->search), words, TRUE);
}

static void
on_search_changed (SlCommandDialog *self)
{
  GtkListBoxRow *row;

  gtk_list_box_invalidate_filter (self->commands);
  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->commands, i)) != NULL && !matches (row, self);
       i++)
    continue;
  if (row != NULL)
    gtk_list_box_select_row (self->commands, row);
}

/* The log may be hidden behind the dialog. A payload says more than the byte that follows it. */
static void
on_heard (SlCommandDialog *self, const SlHeard *heard)
{
  const SlTraffic *traffic = &heard->traffic;
  g_autofree char *text = NULL;

  if (traffic->is_sent || (traffic->command == NULL && (traffic->report.type < SL_REPORT_READY ||
                                                        (traffic->report.type == SL_REPORT_DONE &&
                                                         self->command->reply.type != SL_PART_END))))
    return;
  text = traffic->command != NULL ? format_excerpt (traffic->bytes) : sl_traffic_describe (traffic);
  gtk_label_set_text (self->reply, text);
  gtk_widget_set_visible (GTK_WIDGET (self->reply), TRUE);
}

static void
on_connection_changed (SlCommandDialog *self)
{
  const SlIdentity *identity = sl_connection_get_identity (self->connection);

  if (identity == NULL || identity->kit->family != self->kit->family)
    gtk_window_close (GTK_WINDOW (self));
  else
    self->kit = identity->kit;
}

static void
sl_command_dialog_finalize (GObject *object)
{
  g_object_unref (SL_COMMAND_DIALOG (object)->connection);
  g_ptr_array_unref (SL_COMMAND_DIALOG (object)->entries);
  G_OBJECT_CLASS (sl_command_dialog_parent_class)->finalize (object);
}

static void
sl_command_dialog_class_init (SlCommandDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_command_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-command-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, search);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, commands);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, pattern);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, form);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, reply);
  gtk_widget_class_bind_template_child (widget_class, SlCommandDialog, send);
  gtk_widget_class_bind_template_callback (widget_class, on_command_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_send);
}

static void
sl_command_dialog_init (SlCommandDialog *self)
{
  self->entries = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
sl_command_dialog_new (GtkWindow *parent, SlConnection *connection)
{
  SlCommandDialog *self = g_object_new (SL_TYPE_COMMAND_DIALOG, "transient-for", parent, NULL);

  self->connection = g_object_ref (connection);
  self->kit = sl_connection_get_identity (connection)->kit;
  for (guint i = 0; i < self->kit->family->n_commands; i++)
    gtk_list_box_append (
        self->commands,
        g_object_new (GTK_TYPE_LABEL, "label", self->kit->family->commands[i].name, "xalign", 0.0, NULL));
  gtk_list_box_set_filter_func (self->commands, matches, self, NULL);
  on_search_changed (self);
  g_signal_connect_object (connection, "heard", G_CALLBACK (on_heard), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (connection, "changed", G_CALLBACK (on_connection_changed), self,
                           G_CONNECT_SWAPPED);
  return GTK_WINDOW (self);
}
