/* The port menu, which follows plugging and remembers the chosen adapter. */
#include "app/sl-window-private.h"

#include "project/file/sl-file.h"
#include "protocol/port/sl-port.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static GAction *
get_port_action (SlWindow *self)
{
  return g_action_map_lookup_action (G_ACTION_MAP (self), "port");
}

/* A name that follows the adapter, where there is one. */
static char *
dup_choice (SlWindow *self)
{
  g_autoptr (GVariant) state = g_action_get_state (get_port_action (self));

  return g_variant_dup_string (state, NULL);
}

static void
add_port (GMenu *section, const char *label, const char *name)
{
  g_autoptr (GString) literal = g_string_new (label);
  g_autoptr (GMenuItem) item = NULL;

  g_string_replace (literal, "_", "__", 0);
  item = g_menu_item_new (literal->str, NULL);
  g_menu_item_set_action_and_target (item, "win.port", "s", name);
  g_menu_append_item (section, item);
}

static char *
dup_state_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "switchloom", "port", NULL);
}

/* NULL for a port that is known only by its number, which may be something else's next time. */
static char *
dup_adapter_name (const char *port)
{
  g_autofree char *lasting = sl_port_dup_lasting_name (port);
  g_autofree char *present = sl_port_dup_present_name (lasting);

  return g_str_equal (lasting, present) ? NULL : g_steal_pointer (&lasting);
}

static void
fill_menu (SlWindow *self)
{
  g_autofree char *chosen = dup_choice (self);
  g_autoptr (GPtrArray) ports = sl_port_list (NULL);
  gboolean is_listed = g_str_equal (chosen, SL_PORT_EMULATOR);

  g_menu_remove_all (self->port_section);
  for (guint i = 0; ports != NULL && i < ports->len; i++)
    {
      const SlPortInfo *port = ports->pdata[i];
      g_autofree char *adapter = dup_adapter_name (port->name);
      g_autofree char *label = g_strjoin (" — ", port->name, port->description, port->serial_number, NULL);

      add_port (self->port_section, label, adapter != NULL ? adapter : port->name);
      is_listed |= g_str_equal (adapter != NULL ? adapter : port->name, chosen);
    }
  if (!is_listed)
    add_port (self->port_section, chosen, chosen);
  add_port (self->port_section, _ ("Built-In Emulator"), SL_PORT_EMULATOR);
}

static void
on_menu_opening (GtkMenuButton *button, gpointer self)
{
  fill_menu (self);
}

static void
use_choice (SlWindow *self)
{
  g_autofree char *chosen = dup_choice (self);
  g_autofree char *port = sl_port_dup_present_name (chosen);
  gboolean is_emulator = g_str_equal (port, SL_PORT_EMULATOR);

  gtk_label_set_text (self->port_label, is_emulator ? _ ("Emulator") : port);
  gtk_label_set_ellipsize (self->port_label, is_emulator ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_START);
  sl_connection_set_port (self->connection, port);
}

/* An unplugged adapter keeps its old number here, so that the connection can tell what happened to it. */
static void
on_plugged (SlWindow *self, GFile *device, GFile *other, GFileMonitorEvent event)
{
  g_autofree char *name = g_file_get_basename (device);

  if (!g_str_has_prefix (name, "tty") || event == G_FILE_MONITOR_EVENT_CHANGED)
    return;
  if (gtk_widget_get_visible (GTK_WIDGET (gtk_menu_button_get_popover (self->port_button))))
    fill_menu (self);
  if (event != G_FILE_MONITOR_EVENT_DELETED)
    use_choice (self);
}

static void
on_port_chosen (GSimpleAction *action, GVariant *value, gpointer self)
{
  g_autofree char *adapter = dup_adapter_name (g_variant_get_string (value, NULL));
  g_autofree char *path = dup_state_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  /* What is on the other port must not be overwritten unasked. */
  sl_live_button_turn_off (SL_WINDOW (self)->live_button);
  g_simple_action_set_state (action, adapter != NULL ? g_variant_new_string (adapter) : value);
  use_choice (self);
  if (adapter == NULL)
    g_unlink (path);
  else if (sl_file_make_folder (folder, NULL))
    g_file_set_contents (path, adapter, -1, NULL);
}

static void
on_port_typed (AdwMessageDialog *dialog, const char *response, SlWindow *self)
{
  g_autofree char *port = g_strstrip (
      g_strdup (gtk_editable_get_text (GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog)))));

  if (*port != '\0')
    g_action_change_state (get_port_action (self), g_variant_new_string (port));
}

static void
ask_for_port (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (user_data, _ ("Other Port"),
                              _ ("The path of a serial device, of a link to one, or of a pseudo-terminal.")));
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "placeholder-text", "/dev/ttyUSB0", "activates-default", TRUE, NULL);

  sl_widget_set_accessible_name (entry, _ ("Port"));
  adw_message_dialog_set_extra_child (dialog, entry);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "use", _ ("_Use"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "use", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "use");
  g_signal_connect_object (dialog, "response::use", G_CALLBACK (on_port_typed), user_data, 0);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
}

void
sl_window_init_ports (SlWindow *self)
{
  static const GActionEntry entries[] = { { "port", NULL, "s", "'" SL_PORT_EMULATOR "'", on_port_chosen },
                                          { "other-port", ask_for_port } };
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autofree char *path = dup_state_path ();
  g_autofree char *remembered = NULL;

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  if (g_file_get_contents (path, &remembered, NULL, NULL) && g_utf8_validate (remembered, -1, NULL))
    g_simple_action_set_state (G_SIMPLE_ACTION (get_port_action (self)), g_variant_new_string (remembered));
  self->port_section = g_menu_new ();
  g_menu_append_section (menu, NULL, G_MENU_MODEL (self->port_section));
  g_menu_append (menu, _ ("_Other Port…"), "win.other-port");
  gtk_menu_button_set_menu_model (self->port_button, G_MENU_MODEL (menu));
  gtk_menu_button_set_create_popup_func (self->port_button, on_menu_opening, self, NULL);
  if ((self->port_monitor = sl_port_monitor_new ()) != NULL)
    g_signal_connect_object (self->port_monitor, "changed", G_CALLBACK (on_plugged), self, G_CONNECT_SWAPPED);
  use_choice (self);
}
