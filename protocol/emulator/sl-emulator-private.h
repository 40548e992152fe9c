/* What the emulator's board and its serial line need of each other. */
#pragma once

#include "protocol/emulator/sl-firmware.h"

/* Forgets the command under way and anything not yet said. */
void sl_emulator_reset_line (SlEmulator *self);

/* The next byte of a command did not come in time. */
void sl_emulator_time_out (SlEmulator *self);
