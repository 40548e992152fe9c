/* Serves an emulator on a pseudo-terminal, in real time. */
#pragma once

#include "protocol/emulator/sl-emulator.h"

#include <gio/gio.h>

typedef struct _SlEmulatorServer SlEmulatorServer;

/* Borrows @emulator. */
SlEmulatorServer *sl_emulator_server_new (SlEmulator *emulator, GError **error);
void sl_emulator_server_free (SlEmulatorServer *self);

const char *sl_emulator_server_get_path (const SlEmulatorServer *self);

/* Makes bytes take the time that they do on a wire, and replies @latency_ms more, as in a USB adapter. */
void sl_emulator_server_pace (SlEmulatorServer *self, guint latency_ms);
/* Blocks until @cancellable is cancelled, which is its way to succeed. */
gboolean sl_emulator_server_run (SlEmulatorServer *self, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlEmulatorServer, sl_emulator_server_free)
