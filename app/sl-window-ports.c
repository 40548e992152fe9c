/* The port menu, which lists the ports anew each time that it opens. */
#include "app/sl-window-private.h"

#include "protocol/transport/sl-port.h"

#include <glib/gi18n.h>

static GAction *
get_port_action (SlWindow *self)
{
  return g_action_map_lookup_action (G_ACTION_MAP (self), "port");
}

char *
sl_window_dup_port (SlWindow *self)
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

static void
fill_menu (GtkMenuButton *button, gpointer user_data)
{
  g_autofree char *chosen = sl_window_dup_port (user_data);
  g_autoptr (GPtrArray) ports = sl_port_list (NULL);
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) section = g_menu_new ();
  gboolean is_listed = sl_port_is_emulator (chosen);

  for (guint i = 0; ports != NULL && i < ports->len; i++)
    {
      const SlPortInfo *port = ports->pdata[i];
      g_autofree char *label = g_strdup_printf ("%s — %s", port->name, port->description);

      add_port (section, label, port->name);
      is_listed |= g_str_equal (port->name, chosen);
    }
  if (!is_listed)
    add_port (section, chosen, chosen);
  add_port (section, _ ("Built-In Emulator"), SL_PORT_EMULATOR);

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  g_menu_append (menu, _ ("_Other Port…"), "win.other-port");
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
show_port (SlWindow *self)
{
  g_autofree char *port = sl_window_dup_port (self);

  gtk_label_set_text (self->port_label, g_str_equal (port, SL_PORT_EMULATOR) ? _ ("Emulator") : port);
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
  static const GActionEntry entries[] = { { "port", NULL, "s", "'" SL_PORT_EMULATOR "'" },
                                          { "other-port", ask_for_port } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_object (get_port_action (self), "notify::state", G_CALLBACK (show_port), self,
                           G_CONNECT_SWAPPED);
  gtk_menu_button_set_create_popup_func (self->port_button, fill_menu, self, NULL);
  show_port (self);
}
