/* What the parts of the window share. */
#pragma once

#include "app/sl-editor.h"
#include "app/sl-live-button.h"
#include "app/sl-window.h"
#include "protocol/port/sl-connection.h"

struct _SlWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  GtkWidget *history_buttons;
  GtkWidget *undo_button;
  GtkWidget *redo_button;

  GtkMenuButton *port_button;
  GtkLabel *port_label;
  GtkInfoBar *disk_bar;
  AdwToastOverlay *toasts;
  GtkStack *stack;
  GtkWidget *welcome;
  GtkWidget *loading;
  AdwBin *editor_bin;
  /* Holds the console of a window without a project, while it is shown. */
  AdwBin *console_bin;
  GtkWidget *back_button;
  GtkWidget *download_button;
  SlLiveButton *live_button;

  SlConnection *connection;
  GMenu *port_section;
  GFileMonitor *port_monitor;

  /* Both NULL while there is no project. */
  SlDocumentFile *file;
  SlEditor *editor;
  /* Set while a project is being opened. */
  GCancellable *opening;
  char *opening_path;
  gboolean closes_after_saving;
  gboolean may_close;
};

/* This window if it is not in use, else a new one. */
SlWindow *sl_window_claim (SlWindow *self);
/* Takes @file. */
void sl_window_set_file (SlWindow *self, SlDocumentFile *file);
SlDocument *sl_window_get_document (SlWindow *self);
void sl_window_update (SlWindow *self);
void sl_window_show_notice (SlWindow *self, const char *text);

void sl_window_install_actions (GtkWidgetClass *widget_class);
void sl_window_update_actions (SlWindow *self);

void sl_window_choose_file (SlWindow *self);
void sl_window_reload (SlWindow *self);
void sl_window_save (SlWindow *self);
void sl_window_save_as (SlWindow *self);
gboolean sl_window_close_request (GtkWindow *window);

void sl_window_export (SlWindow *self);

/* Commands, which take no parameter. */
void sl_window_add_menu (SlWindow *self, GVariant *parameter);
void sl_window_add_panel (SlWindow *self, GVariant *parameter);

void sl_window_init_ports (SlWindow *self);
void sl_window_read_controller (SlWindow *self);
