/* A wire to an emulator that counts its bytes, and at one of them goes wrong. */
#pragma once

#include "protocol/emulator/sl-emulator.h"
#include "protocol/emulator/sl-wire.h"
#include "protocol/transport/sl-transport.h"

typedef enum
{
  SL_FAULT_LOST,
  SL_FAULT_ADDED,
  SL_FAULT_GARBLED,
  /* A hexadecimal digit becomes another. It waits for the next digit. */
  SL_FAULT_OTHER_DIGIT,
  SL_FAULT_PRESS,
  SL_FAULT_REFUSAL,
  SL_FAULT_CARD,
  SL_FAULT_STALL,
  SL_FAULT_RESTART,
  /* Nothing passes either way, for a while or for good. */
  SL_FAULT_SILENCE,
  SL_FAULT_DEATH,
  SL_FAULT_UNPLUGGED,
  SL_N_FAULTS,
} SlFaultType;

typedef struct
{
  SlFaultType type;
  /* It strikes at this byte of those sent or of those received. */
  gboolean is_to_host;
  gsize position;
  /* For the wrong byte, and for the length of a stall or a silence. */
  guint32 noise;
} SlFault;

/* How an adapter holds what the controller sends. */
typedef struct
{
  guint latency_ms;
  /* It passes on all that it has whenever its timer runs out, rather than each byte that much later. */
  gboolean is_periodic;
  /* It is a bridge, whose far end is always at the controller's rate. */
  gboolean ignores_rates;
} SlAdapter;

#define SL_TYPE_NOISY_WIRE (sl_noisy_wire_get_type ())
G_DECLARE_FINAL_TYPE (SlNoisyWire, sl_noisy_wire, SL, NOISY_WIRE, SlTransport)

struct _SlNoisyWire
{
  SlTransport parent_instance;
  /* The inner wire owns the emulator. */
  SlTransport *inner;
  SlEmulator *emulator;
  gboolean honours_xoff;
  /* Indexed by `is_to_host`. */
  gsize n_bytes[2];
  /* Where each of the host's writes began among the bytes sent. */
  GArray *write_starts;
  SlFault fault;
  gboolean is_armed;
  /* The controller has said 6E since the fault. */
  gboolean has_complained;
  GByteArray *to_host;
  SlAdapter adapter;
  SlWire *held;
  gint64 stalled_until_us;
  gint64 silent_until_us;
  gboolean is_unplugged;
};

SlNoisyWire *sl_noisy_wire_new (const SlKit *kit, SlEmulatorFlags flags);
/* Both start the counts anew. The second also ends whatever the fault has left behind. */
void sl_noisy_wire_arm (SlNoisyWire *self, SlFault fault);
void sl_noisy_wire_mend (SlNoisyWire *self);
