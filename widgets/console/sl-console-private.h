/* What the parts of the console share. */
#pragma once

#include "widgets/console/sl-console.h"
#include "widgets/console/sl-log-view.h"

struct _SlConsole
{
  AdwBin parent_instance;

  GtkButton *connect;
  GtkDropDown *baud_rates;
  GtkSpinner *spinner;
  GtkLabel *status;
  SlLogView *log;
  GtkWidget *typing;
  GtkDropDown *modes;
  GtkEditable *entry;

  SlConnection *connection;
  SlDocument *document;
  gboolean is_following;
  /* What has been typed, oldest first, and the line that is being looked at. */
  GPtrArray *history;
  guint history_position;
};

void sl_console_install_actions (GtkWidgetClass *widget_class);
void sl_console_update_actions (SlConsole *self);
/* NULL unless there is a project, and a controller of its family is connected. */
const SlBuild *sl_console_get_build (SlConsole *self);
