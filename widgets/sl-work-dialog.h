/* Does long work on a worker. If it takes more than a moment, a modal dialog shows its progress and can
 * cancel it. */
#pragma once

#include "protocol/base/sl-work.h"

#include <adwaita.h>

typedef struct
{
  /* Both untranslated: the dialog's heading, and that of the message if the work fails. */
  const char *heading;
  const char *failure;
  /* On the worker. */
  gboolean (*run) (gpointer job, const SlWork *work, GError **error);
  /* On the main thread, after success, if @owner is still in a window. */
  void (*finish) (GtkWidget *owner, gpointer job);
  GDestroyNotify free_job;
} SlWorkClass;

/* Takes @job. */
void sl_work_dialog_run (GtkWidget *owner, const SlWorkClass *klass, gpointer job);
