/* The commands of the window, as named actions, and the one function that enables them. */
#include "app/dialogs/sl-batch-dialog.h"
#include "app/dialogs/sl-checkup-dialog.h"
#include "app/dialogs/sl-download-dialog.h"
#include "app/dialogs/sl-find-dialog.h"
#include "app/dialogs/sl-import-dialog.h"
#include "app/dialogs/sl-kit-dialog.h"
#include "app/dialogs/sl-setup-dialog.h"
#include "app/sl-examples.h"
#include "app/sl-starters.h"
#include "app/sl-status-bar.h"
#include "app/sl-window-private.h"
#include "project/export/sl-export-panels.h"
#include "project/graph/sl-geometry.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port.h"
#include "widgets/console/sl-console.h"
#include "widgets/console/sl-errands.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-illustrations.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>

/* One that starts with a part opens at it. */
static void
start_project (SlWindow *self, GVariant *ids)
{
  const char *starter_id;
  const char *kit_id;
  g_autoptr (SlProject) project = NULL;
  SlWindow *window = sl_window_claim (self);
  const SlPage *first;

  g_variant_get (ids, "(&s&s)", &starter_id, &kit_id);
  project = sl_starter_make (sl_starter_find (starter_id), sl_kit_find (kit_id, NULL));
  sl_window_set_file (window, sl_document_file_new (project, NULL, FALSE));

  first = project->pages->len > 0 ? sl_project_get_page (project, 0) : NULL;
  if (first != NULL && first->part != NULL)
    sl_document_open_part (sl_window_get_document (window), first->id);
}

static void
open_example (SlWindow *self, GVariant *id)
{
  const SlExample *example = sl_example_find (g_variant_get_string (id, NULL));
  g_autoptr (SlProject) project = sl_example_load (example);

  sl_window_set_file (sl_window_claim (self), sl_document_file_new (project, _ (example->name), FALSE));
}

static void
open_recent (SlWindow *self, GVariant *path)
{
  sl_window_open (self, g_variant_get_bytestring (path), NULL);
}

static void
open_file (SlWindow *self, GVariant *parameter)
{
  sl_window_choose_file (self);
}

static void
cancel_opening (SlWindow *self, GVariant *parameter)
{
  g_cancellable_cancel (self->opening);
}

static void
reload (SlWindow *self, GVariant *parameter)
{
  sl_window_reload (self);
}

static void
save (SlWindow *self, GVariant *parameter)
{
  sl_window_save (self);
}

static void
save_as (SlWindow *self, GVariant *parameter)
{
  sl_window_save_as (self);
}

static void
undo (SlWindow *self, GVariant *parameter)
{
  sl_easel_flush (sl_document_get_easel (sl_window_get_document (self)));
  sl_history_undo (sl_document_get_history (sl_window_get_document (self)));
}

static void
redo (SlWindow *self, GVariant *parameter)
{
  sl_history_redo (sl_document_get_history (sl_window_get_document (self)));
}

static void
find_and_replace (SlWindow *self, GVariant *parameter)
{
  sl_find_dialog_present (GTK_WIDGET (self->editor), sl_window_get_document (self));
}

static void
on_imported (SlWindow *self, SlProject *project, const char *name)
{
  sl_window_set_file (sl_window_claim (self), sl_document_file_new (project, name, TRUE));
}

static void
import (SlWindow *self, GVariant *parameter)
{
  GtkWindow *dialog = sl_import_dialog_new (GTK_WINDOW (self));

  g_signal_connect_object (dialog, "imported", G_CALLBACK (on_imported), self, G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static gboolean
check_for_errors (SlWindow *self)
{
  const SlBuild *build = sl_document_get_build (sl_window_get_document (self));

  if (!sl_build_has_errors (build))
    return TRUE;

  gtk_widget_activate_action (GTK_WIDGET (self), "editor.show-problems", NULL);
  sl_widget_show_message (GTK_WIDGET (self), _ ("The Project Has Errors"),
                          ((const SlProblem *) build->problems->pdata[0])->message);
  return FALSE;
}

static void
download (SlWindow *self, GVariant *parameter)
{
  GtkWindow *dialog;

  if (!check_for_errors (self))
    return;
  dialog = sl_download_dialog_new (GTK_WINDOW (self), self->connection,
                                   sl_document_get_build (sl_window_get_document (self))->memory,
                                   SL_DOWNLOAD_CHANGES);
  g_signal_connect_object (dialog, "downloaded", G_CALLBACK (sl_editor_end_guide), self->editor,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
compare (SlWindow *self, GVariant *parameter)
{
  if (check_for_errors (self))
    sl_errand_compare (GTK_WIDGET (self), self->connection,
                       sl_document_get_build (sl_window_get_document (self)));
}

static void
read_controller (SlWindow *self, GVariant *parameter)
{
  sl_window_read_controller (self);
}

/* The project's, unless the connected controller says otherwise. NULL with neither. */
static const SlKit *
find_kit (SlWindow *self)
{
  const SlIdentity *identity = sl_connection_get_identity (self->connection);
  const SlKit *kit = self->file != NULL ? sl_document_get_project (sl_window_get_document (self))->kit : NULL;

  return identity != NULL && (kit == NULL || identity->kit_is_known || identity->kit->family != kit->family)
             ? identity->kit
             : kit;
}

static void
download_pictures (SlWindow *self, GVariant *parameter)
{
  gtk_window_present (sl_batch_dialog_new (GTK_WINDOW (self), self->connection, find_kit (self)));
}

static void
check_controller (SlWindow *self, GVariant *parameter)
{
  if (sl_port_is_emulator (sl_connection_get_port (self->connection)) || find_kit (self) == NULL)
    sl_widget_show_message (
        GTK_WIDGET (self), _ ("The Check Needs a Real Controller"),
        _ ("Choose its port in the header bar. Then connect in the console, or open a project for its kit."));
  else
    gtk_window_present (sl_checkup_dialog_new (GTK_WINDOW (self), self->connection, find_kit (self)));
}

static void
toggle_console (SlWindow *self, GVariant *parameter)
{
  SlConsole *console;

  if (self->file != NULL)
    {
      gtk_widget_activate_action (GTK_WIDGET (self), "editor.toggle-panel", "i", SL_BOTTOM_PANEL_CONSOLE);
      return;
    }
  console = adw_bin_get_child (self->console_bin) == NULL ? g_object_new (SL_TYPE_CONSOLE, NULL) : NULL;
  if (console != NULL)
    sl_console_bind (console, self->connection, NULL);
  else
    sl_connection_set_listening (self->connection, FALSE);
  adw_bin_set_child (self->console_bin, GTK_WIDGET (console));
  sl_window_update (self);
}

static void
export_files (SlWindow *self, GVariant *parameter)
{
  if (check_for_errors (self))
    sl_window_export (self);
}

static void
export_graph (SlWindow *self, GVariant *parameter)
{
  sl_save_graph (GTK_WIDGET (self), sl_window_get_document (self));
}

static void
export_panels (SlWindow *self, GVariant *parameter)
{
  if (check_for_errors (self))
    sl_save_panels (GTK_WIDGET (self), sl_window_get_document (self));
}

static void
on_pictures_chosen (GtkWidget *window, const GSList *files)
{
  SlDocument *document = sl_window_get_document (SL_WINDOW (window));
  const SlProject *project = sl_document_get_project (document);
  const SlPage *page = sl_document_get_selected_page (document);
  SlRect bounds = sl_project_get_bounds (project, NULL);
  SlPictureTarget target = { document, SL_PICTURES_AS_PAGES, sl_document_get_display (document),
                             page != NULL ? (SlPoint){ page->x, page->y } : (SlPoint){ bounds.x, bounds.y } };

  sl_picture_target_take_files (&target, window, files);
}

static void
add_pictures (SlWindow *self, GVariant *parameter)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Add Pictures as Pages"), NULL,
                   on_pictures_chosen);
}

static void
show_setup (SlWindow *self, GVariant *parameter)
{
  gtk_window_present (sl_setup_dialog_new (GTK_WINDOW (self), sl_window_get_document (self)));
}

static void
change_kit (SlWindow *self, GVariant *parameter)
{
  gtk_window_present (sl_kit_dialog_new (GTK_WINDOW (self), sl_window_get_document (self)));
}

typedef enum
{
  ALWAYS,
  IS_OPENING,
  HAS_PROJECT,
  HAS_PANEL,
  CAN_TOUCH_FILE,
  CAN_UNDO,
  CAN_REDO,
  IS_CONNECTED,
  N_CONDITIONS
} Condition;

static const struct
{
  const char *name;
  void (*run) (SlWindow *self, GVariant *parameter);
  Condition condition;
  const char *parameter_type;
} commands[] = {
  { "win.start", start_project, ALWAYS, "(ss)" },
  { "win.open-example", open_example, ALWAYS, "s" },
  { "win.open-recent", open_recent, ALWAYS, "ay" },
  { "win.open", open_file, ALWAYS },
  { "win.import", import, ALWAYS },
  { "win.cancel-opening", cancel_opening, IS_OPENING },
  { "win.reload", reload, CAN_TOUCH_FILE },
  { "win.save", save, CAN_TOUCH_FILE },
  { "win.save-as", save_as, CAN_TOUCH_FILE },
  { "win.undo", undo, CAN_UNDO },
  { "win.redo", redo, CAN_REDO },
  { "win.find-and-replace", find_and_replace, HAS_PROJECT },
  { "win.download", download, HAS_PROJECT },
  { "win.compare", compare, HAS_PROJECT },
  { "win.read", read_controller, ALWAYS },
  { "win.console", toggle_console, ALWAYS },
  { "win.download-pictures", download_pictures, IS_CONNECTED },
  { "win.check-controller", check_controller, ALWAYS },
  { "win.export", export_files, HAS_PROJECT },
  { "win.export-graph", export_graph, HAS_PROJECT },
  { "win.export-panels", export_panels, HAS_PANEL },
  { "win.add-pictures", add_pictures, HAS_PROJECT },
  { "win.build-menu", sl_window_add_menu, HAS_PROJECT },
  { "win.add-panel", sl_window_add_panel, HAS_PROJECT },
  { "win.setup", show_setup, HAS_PROJECT },
  { "win.change-kit", change_kit, HAS_PROJECT },
};

static gboolean
uses_project (Condition condition)
{
  return condition == HAS_PROJECT || condition == HAS_PANEL || condition == CAN_TOUCH_FILE;
}

static void
on_command (GtkWidget *widget, const char *name, GVariant *parameter)
{
  guint i = 0;

  while (!g_str_equal (commands[i].name, name))
    i++;
  if (uses_project (commands[i].condition) && !sl_fields_commit (widget))
    return;
  commands[i].run (SL_WINDOW (widget), parameter);
}

void
sl_window_install_actions (GtkWidgetClass *widget_class)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_class_install_action (widget_class, commands[i].name, commands[i].parameter_type, on_command);
}

void
sl_window_update_actions (SlWindow *self)
{
  gboolean has_project = self->file != NULL && self->opening == NULL;
  SlHistory *history = has_project ? sl_document_get_history (sl_window_get_document (self)) : NULL;
  const gboolean holds[N_CONDITIONS] = {
    [ALWAYS] = TRUE,
    [IS_OPENING] = self->opening != NULL,
    [HAS_PROJECT] = has_project,
    [HAS_PANEL] = has_project && sl_project_has_panels (sl_history_get_project (history)),
    [CAN_TOUCH_FILE] = has_project && !sl_document_file_is_saving (self->file),
    [CAN_UNDO] = has_project && sl_history_get_undo_name (history) != NULL,
    [CAN_REDO] = has_project && sl_history_get_redo_name (history) != NULL,
    [IS_CONNECTED] = sl_connection_get_identity (self->connection) != NULL,
  };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), commands[i].name, holds[commands[i].condition]);
}
