/* Talking to a controller by hand. */
#include "widgets/console/sl-console.h"

#include "protocol/base/sl-hex.h"
#include "protocol/command/sl-recognition.h"
#include "protocol/driver/sl-driver.h"
#include "widgets/console/sl-console-private.h"
#include "widgets/console/sl-errands.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define MAX_HISTORY 200

enum
{
  MODE_HEX,
  MODE_TEXT
};

enum
{
  PROP_FOLLOWING = 1
};

G_DEFINE_FINAL_TYPE (SlConsole, sl_console, ADW_TYPE_BIN)

/* As the drop-down lists them. */
static const guint baud_rates[] = { 0, 115200, 57600, 19200, 9600 };

const SlBuild *
sl_console_get_build (SlConsole *self)
{
  const SlIdentity *identity = sl_connection_get_identity (self->connection);

  return self->document != NULL && identity != NULL &&
                 identity->kit->family == sl_document_get_project (self->document)->kit->family
             ? sl_document_get_build (self->document)
             : NULL;
}

static void
on_connection_changed (SlConsole *self)
{
  static const char *const labels[] = { N_ ("Connect"), N_ ("Cancel"), N_ ("Disconnect") };
  SlConnectionState state = sl_connection_get_state (self->connection);
  const SlIdentity *identity = sl_connection_get_identity (self->connection);
  const char *failure = sl_connection_get_failure (self->connection);
  g_autofree char *status =
      identity != NULL ? sl_identity_describe (identity)
                       : g_strdup (failure != NULL                    ? failure
                                   : state == SL_CONNECTION_SEARCHING ? _ ("Looking for a controller…")
                                                                      : _ ("Not connected"));

  gtk_button_set_label (self->connect, _ (labels[state]));
  gtk_label_set_text (self->status, status);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->status), status);
  sl_widget_set_style (GTK_WIDGET (self->status), "error", failure != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), state == SL_CONNECTION_SEARCHING);
  gtk_widget_set_visible (GTK_WIDGET (self->baud_rates), state == SL_CONNECTION_IDLE);
  gtk_widget_set_sensitive (self->typing, identity != NULL);
  sl_console_update_actions (self);
}

static void
on_connect (SlConsole *self)
{
  sl_connection_set_listening (self->connection,
                               sl_connection_get_state (self->connection) == SL_CONNECTION_IDLE);
}

static void
on_baud_rate_chosen (SlConsole *self)
{
  if (self->connection != NULL)
    sl_connection_set_baud_rate (self->connection, baud_rates[gtk_drop_down_get_selected (self->baud_rates)]);
}

/* The preview stands still and shows what the controller does, which the graph then marks. */
static void
follow (SlConsole *self, const SlBuild *build, guint display, guint address)
{
  const SlPage *page = sl_build_find_page_shown (build, display, address);
  SlPlayer *player = sl_document_get_player (self->document);
  gboolean has_moved = page != NULL && page->id != sl_player_get_page (player, display);

  if (page != NULL)
    sl_player_mirror (player, display, address);
  if (has_moved)
    g_signal_emit_by_name (self->document, "reveal", page->id);
}

static void
on_heard (SlConsole *self, const SlHeard *heard)
{
  const SlBuild *build = sl_console_get_build (self);
  const SlTraffic *traffic = &heard->traffic;
  SlValue payload = sl_value_from_bytes (traffic->bytes);

  sl_log_view_add (self->log, heard, build);
  if (!self->is_following || build == NULL || traffic->is_sent)
    return;
  if (traffic->command == NULL && traffic->report.type == SL_REPORT_ADDRESS)
    follow (self, build, traffic->report.display, traffic->report.address);
  for (guint i = 0; traffic->command != NULL &&
                    traffic->command == sl_memory_get_kit (build->memory)->family->driver->read_pointers &&
                    i < payload.size;
       i++)
    follow (self, build, i + 1, payload.data[i]);
}

static void
set_following (SlConsole *self, gboolean is_following)
{
  const SlProject *project = sl_document_get_project (self->document);
  const SlSetting *setting = sl_kit_find_setting (project->kit, "report-addresses");

  self->is_following = is_following;
  sl_connection_set_following (self->connection, is_following);
  sl_player_set_running (sl_document_get_player (self->document), !is_following);
  if (is_following && setting != NULL && !sl_setup_get_number (project->setup, setting, 0))
    sl_document_notify_user (self->document, _ ("Turn on “%s” in Controller Setup, and download"),
                             _ (setting->label));
}

static void
remember (SlConsole *self, const char *text)
{
  if (self->history->len == 0 || !g_str_equal (self->history->pdata[self->history->len - 1], text))
    g_ptr_array_add (self->history, g_strdup (text));
  if (self->history->len > MAX_HISTORY)
    g_ptr_array_remove_index (self->history, 0);
  self->history_position = self->history->len;
}

static void
on_send (SlConsole *self)
{
  const char *text = gtk_editable_get_text (self->entry);
  gboolean is_hex = gtk_drop_down_get_selected (self->modes) == MODE_HEX;
  g_autoptr (GBytes) bytes = is_hex ? sl_hex_parse_bytes (text) : sl_hex_unescape (text);
  GPtrArray *requests;

  if (*text == '\0')
    return;
  if (sl_value_from_bytes (bytes).size == 0)
    {
      sl_widget_show_message (GTK_WIDGET (self), _ ("Nothing Was Sent"),
                              is_hex ? _ ("Type pairs of hexadecimal digits, such as 26 52 58.")
                                     : _ ("Type characters, and the escapes \\r, \\n, \\t, \\\\ and \\xNN."));
      return;
    }
  requests = sl_request_list_new ();
  sl_request_list_add_bytes (requests, sl_connection_get_identity (self->connection)->kit, bytes);
  remember (self, text);
  gtk_editable_set_text (self->entry, "");
  sl_errand_send (GTK_WIDGET (self), self->connection, requests);
}

static void
on_mode_chosen (SlConsole *self)
{
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry),
                                  gtk_drop_down_get_selected (self->modes) == MODE_HEX ? "26 52 58" : "&RX");
}

static gboolean
on_key_pressed (SlConsole *self, guint key)
{
  if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;
  self->history_position = key == GDK_KEY_Up ? MAX (self->history_position, 1) - 1
                                             : MIN (self->history_position + 1, self->history->len);
  gtk_editable_set_text (self->entry, self->history_position < self->history->len
                                          ? self->history->pdata[self->history_position]
                                          : "");
  gtk_editable_set_position (self->entry, -1);
  return GDK_EVENT_STOP;
}

void
sl_console_bind (SlConsole *self, SlConnection *connection, SlDocument *document)
{
  for (guint i = 0; i < G_N_ELEMENTS (baud_rates); i++)
    if (baud_rates[i] == sl_connection_get_baud_rate (connection))
      gtk_drop_down_set_selected (self->baud_rates, i);
  self->connection = g_object_ref (connection);
  g_set_object (&self->document, document);
  g_signal_connect_object (connection, "changed", G_CALLBACK (on_connection_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (connection, "heard", G_CALLBACK (on_heard), self, G_CONNECT_SWAPPED);
  if (document != NULL)
    {
      g_signal_connect_object (self->log, "page-chosen", G_CALLBACK (sl_document_go_to), document,
                               G_CONNECT_SWAPPED);
      g_signal_connect_object (document, "selection-changed", G_CALLBACK (sl_console_update_actions), self,
                               G_CONNECT_SWAPPED);
      g_signal_connect_object (document, "changed", G_CALLBACK (sl_console_update_actions), self,
                               G_CONNECT_SWAPPED);
    }
  on_connection_changed (self);
}

static void
sl_console_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_boolean (value, SL_CONSOLE (object)->is_following);
}

static void
sl_console_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  set_following (SL_CONSOLE (object), g_value_get_boolean (value));
}

static void
sl_console_finalize (GObject *object)
{
  SlConsole *self = SL_CONSOLE (object);

  g_clear_object (&self->connection);
  g_clear_object (&self->document);
  g_ptr_array_unref (self->history);
  G_OBJECT_CLASS (sl_console_parent_class)->finalize (object);
}

static void
sl_console_class_init (SlConsoleClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = sl_console_get_property;
  object_class->set_property = sl_console_set_property;
  object_class->finalize = sl_console_finalize;
  g_object_class_install_property (
      object_class, PROP_FOLLOWING,
      g_param_spec_boolean ("following", NULL, NULL, FALSE, G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS));
  sl_console_install_actions (widget_class);
  g_type_ensure (SL_TYPE_LOG_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-console"));
  gtk_widget_class_bind_template_child (widget_class, SlConsole, connect);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, baud_rates);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, spinner);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, status);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, log);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, typing);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, modes);
  gtk_widget_class_bind_template_child (widget_class, SlConsole, entry);
  gtk_widget_class_bind_template_callback (widget_class, on_connect);
  gtk_widget_class_bind_template_callback (widget_class, on_baud_rate_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_mode_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_send);
}

static void
sl_console_init (SlConsole *self)
{
  g_autoptr (GtkStringList) rates = gtk_string_list_new ((const char *const[]){ _ ("Any Rate"), NULL });
  g_autoptr (GtkStringList) modes =
      gtk_string_list_new ((const char *const[]){ _ ("Hex"), _ ("Text"), NULL });

  for (guint i = 1; i < G_N_ELEMENTS (baud_rates); i++)
    gtk_string_list_take (rates, g_strdup_printf ("%u", baud_rates[i]));
  self->history = g_ptr_array_new_with_free_func (g_free);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drop_down_set_model (self->baud_rates, G_LIST_MODEL (rates));
  gtk_drop_down_set_model (self->modes, G_LIST_MODEL (modes));
}
