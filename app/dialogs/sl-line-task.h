/* A dialog's turn on the controller's line, on a worker. The application does not end before it has. */
#pragma once

#include "protocol/port/sl-connection.h"

/* On the main thread; @error is NULL after success. */
typedef void (*SlLineTaskFinish) (GObject *dialog, const GError *error);

/* @func gets @dialog as its data. Its result stands even after cancelling: a download may have been past
 * stopping, or a check unable to clean up. */
void sl_line_task_run (GObject *dialog, SlConnection *connection, SlLineFunc func, GCancellable *cancellable,
                       SlLineTaskFinish finish);
