/* A window, which shows one project or the welcome view. */
#include "app/sl-preferences.h"
#include "app/sl-welcome.h"
#include "app/sl-window-private.h"
#include "protocol/download/sl-download.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (SlWindow, sl_window, ADW_TYPE_APPLICATION_WINDOW)

SlDocument *
sl_window_get_document (SlWindow *self)
{
  return self->file != NULL ? sl_document_file_get_document (self->file) : NULL;
}

void
sl_window_show_notice (SlWindow *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);

  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (markup));
}

static void
show_step (GtkWidget *button, const char *plain, char *with_name)
{
  gtk_widget_set_tooltip_text (button, with_name != NULL ? with_name : plain);
  g_free (with_name);
}

static void
show_file (SlWindow *self)
{
  SlDocument *document = sl_window_get_document (self);
  const char *undo_name = sl_history_get_undo_name (sl_document_get_history (document));
  const char *redo_name = sl_history_get_redo_name (sl_document_get_history (document));
  g_autofree char *name = sl_document_file_dup_name (self->file);
  g_autofree char *title = g_strconcat (sl_document_file_is_modified (self->file) ? "• " : "", name, NULL);
  g_autofree char *window_title = g_strdup_printf (_ ("%s — Switchloom"), title);

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, sl_document_get_project (document)->kit->name);
  gtk_window_set_title (GTK_WINDOW (self), window_title);
  gtk_info_bar_set_revealed (self->disk_bar, sl_document_file_has_changed_on_disk (self->file));
  show_step (self->undo_button, _ ("Undo"),
             undo_name != NULL ? g_strdup_printf (_ ("Undo %s"), undo_name) : NULL);
  show_step (self->redo_button, _ ("Redo"),
             redo_name != NULL ? g_strdup_printf (_ ("Redo %s"), redo_name) : NULL);
}

void
sl_window_update (SlWindow *self)
{
  gboolean shows_console = adw_bin_get_child (self->console_bin) != NULL;

  if (self->file != NULL)
    {
      show_file (self);
      sl_connection_expect (
          self->connection,
          sl_search_for_memory (sl_document_get_build (sl_window_get_document (self))->memory));
    }

  gtk_widget_set_visible (self->history_buttons, self->file != NULL);
  gtk_widget_set_visible (self->download_button, self->file != NULL);
  gtk_widget_set_visible (self->back_button, shows_console);
  if (self->opening != NULL)
    gtk_stack_set_visible_child (self->stack, self->loading);
  else
    gtk_stack_set_visible_child (self->stack, self->file != NULL ? GTK_WIDGET (self->editor_bin)
                                              : shows_console    ? GTK_WIDGET (self->console_bin)
                                                                 : self->welcome);
  sl_window_update_actions (self);
}

static void
on_toast (SlWindow *self, AdwToast *toast)
{
  adw_toast_overlay_add_toast (self->toasts, g_object_ref (toast));
}

static void
drop_file (SlWindow *self)
{
  if (self->file == NULL)
    return;

  g_signal_handlers_disconnect_by_data (sl_window_get_document (self), self);
  g_signal_handlers_disconnect_by_data (self->file, self);
  sl_player_set_running (sl_document_get_player (sl_window_get_document (self)), FALSE);
  sl_document_file_close (self->file);
  g_clear_object (&self->file);
}

static void
offer_to_convert_old_menu (SlWindow *self)
{
  AdwToast *toast;

  if (sl_document_get_project (sl_window_get_document (self))->old_menus->len == 0)
    return;

  toast = adw_toast_new (_ ("This project has a menu made of loose pages"));
  adw_toast_set_button_label (toast, _ ("_Convert…"));
  adw_toast_set_action_name (toast, "graph.convert-first-menu");
  adw_toast_overlay_add_toast (self->toasts, toast);
}

void
sl_window_set_file (SlWindow *self, SlDocumentFile *file)
{
  drop_file (self);
  self->file = file;
  adw_bin_set_child (self->console_bin, NULL);
  self->editor = sl_editor_new (sl_window_get_document (self), self->connection);

  sl_live_button_bind (self->live_button, self->connection, sl_window_get_document (self));
  sl_editor_offer_actions (self->editor, GTK_WIDGET (self));
  adw_bin_set_child (self->editor_bin, GTK_WIDGET (self->editor));

  g_signal_connect_object (file, "changed", G_CALLBACK (sl_window_update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_window_get_document (self), "selection-changed",
                           G_CALLBACK (sl_window_update_actions), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_window_get_document (self), "notice", G_CALLBACK (sl_window_show_notice), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "toast", G_CALLBACK (on_toast), self, G_CONNECT_SWAPPED);

  sl_window_update (self);
  offer_to_convert_old_menu (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->editor));
}

SlWindow *
sl_window_claim (SlWindow *self)
{
  SlWindow *window = self->file == NULL && self->opening == NULL
                         ? self
                         : sl_window_new (gtk_window_get_application (GTK_WINDOW (self)));

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

static void
sl_window_unmap (GtkWidget *widget)
{
  SlPreferences preferences = sl_preferences_load ();

  gtk_window_get_default_size (GTK_WINDOW (widget), &preferences.width, &preferences.height);
  preferences.is_maximized = gtk_window_is_maximized (GTK_WINDOW (widget));
  sl_preferences_save (&preferences);
  GTK_WIDGET_CLASS (sl_window_parent_class)->unmap (widget);
}

static void
sl_window_dispose (GObject *object)
{
  SlWindow *self = SL_WINDOW (object);

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  g_clear_pointer (&self->opening_path, g_free);
  drop_file (self);
  g_signal_handlers_disconnect_by_data (self->connection, self);
  sl_connection_set_listening (self->connection, FALSE);
  g_clear_object (&self->port_section);
  g_clear_object (&self->port_monitor);
  G_OBJECT_CLASS (sl_window_parent_class)->dispose (object);
}

static void
sl_window_finalize (GObject *object)
{
  g_object_unref (SL_WINDOW (object)->connection);
  G_OBJECT_CLASS (sl_window_parent_class)->finalize (object);
}

static void
sl_window_class_init (SlWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = sl_window_finalize;
  widget_class->unmap = sl_window_unmap;
  GTK_WINDOW_CLASS (klass)->close_request = sl_window_close_request;
  sl_window_install_actions (widget_class);

  g_type_ensure (SL_TYPE_LIVE_BUTTON);
  g_type_ensure (SL_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-window"));
  gtk_widget_class_bind_template_child (widget_class, SlWindow, title);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, download_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, live_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, back_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, console_bin);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, disk_bar);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, stack);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, loading);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, editor_bin);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, port_button);
  gtk_widget_class_bind_template_child (widget_class, SlWindow, port_label);
  gtk_widget_class_bind_template_callback (widget_class, sl_window_show_notice);
}

static void
restore_size (GtkWindow *self)
{
  SlPreferences preferences = sl_preferences_load ();

  if (preferences.width > 0)
    gtk_window_set_default_size (self, preferences.width, preferences.height);
  if (preferences.is_maximized)
    gtk_window_maximize (self);
}

static void
sl_window_init (SlWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_window_set_title (GTK_WINDOW (self), "Switchloom");
  self->connection = sl_connection_new ();
  restore_size (GTK_WINDOW (self));
  sl_window_init_ports (self);
  sl_fields_guard_closing (GTK_WINDOW (self));
  g_signal_connect_swapped (self->connection, "changed", G_CALLBACK (sl_window_update_actions), self);
  sl_window_update (self);
}

SlWindow *
sl_window_new (GtkApplication *application)
{
  return g_object_new (SL_TYPE_WINDOW, "application", application, NULL);
}
