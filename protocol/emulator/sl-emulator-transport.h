/* A wire to an emulator in this process. */
#pragma once

#include "protocol/emulator/sl-emulator.h"
#include "protocol/transport/sl-transport.h"

#define SL_TYPE_EMULATOR_TRANSPORT (sl_emulator_transport_get_type ())

G_DECLARE_FINAL_TYPE (SlEmulatorTransport, sl_emulator_transport, SL, EMULATOR_TRANSPORT, SlTransport)

/* Takes @emulator. Time is the emulator's own, and passes at once unless @in_real_time. */
SlTransport *sl_emulator_transport_new (SlEmulator *emulator, gboolean in_real_time);
