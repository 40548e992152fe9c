/* A controller in software: it speaks the real bytes and runs on a virtual clock.
 *
 * Nothing happens until the clock is advanced. An emulator belongs to one thread at a time.
 */
#pragma once

#include "protocol/kit/sl-memory.h"
#include "protocol/kit/sl-quirks.h"

#define SL_NEVER G_MAXINT64

typedef struct _SlEmulator SlEmulator;

typedef enum
{
  SL_EMULATOR_NEW = 0,
  /* Every address holds leftovers of someone else's work. */
  SL_EMULATOR_USED = 1 << 0,
  /* The earlier firmware of the family's manuals. */
  SL_EMULATOR_OLDER = 1 << 1,
  /* A timer starts only once its picture is drawn. Without this, a step lasts just as long as its timer. */
  SL_EMULATOR_DRAWING_TIME = 1 << 2,

  /* The variants, which sl-variant.c describes. */
  SL_EMULATOR_STRAY_FD = 1 << 3,
  SL_EMULATOR_STRAY_FF = 1 << 4,
  SL_EMULATOR_NO_READY = 1 << 5,
  SL_EMULATOR_HEX_BLOCKS = 1 << 6,
  SL_EMULATOR_HEX_PICTURES = 1 << 7,
  SL_EMULATOR_SLOW_CARD = 1 << 8,
  SL_EMULATOR_ALL_STARTS = 1 << 9,
} SlEmulatorFlags;

typedef struct
{
  /* Of the stored screen, with anything that the host has drawn on it. */
  GBytes *picture;
  guint address;
  /* The address whose block is in force. */
  guint active_address;
} SlDisplayState;

/* A display has been given an address. */
typedef struct
{
  gint64 time_us;
  guint display;
  guint address;
  guint active_address;
  /* What did it, and on which display with which block in force; SL_N_TRIGGERS for power-up or the host. */
  SlTrigger trigger;
  guint source_display;
  guint source_address;
} SlShowEvent;

typedef void (*SlShowFunc) (const SlShowEvent *event, gpointer user_data);

/* The emulator starts out ready, with nothing to say. */
SlEmulator *sl_emulator_new (const SlKit *kit, SlEmulatorFlags flags);
void sl_emulator_free (SlEmulator *self);

const SlKit *sl_emulator_get_kit (const SlEmulator *self);
void sl_emulator_set_show_func (SlEmulator *self, SlShowFunc func, gpointer user_data);

/* Makes it differ from our reading of the manuals, from its next restart on. */
void sl_emulator_set_quirks (SlEmulator *self, const SlQuirks *quirks);
/* What it has stored. */
GBytes *sl_emulator_read_picture (const SlEmulator *self, const SlScreen *screen, guint address);
gboolean sl_emulator_read_block (const SlEmulator *self, const SlBank *bank, guint address, SlBlock *block);
/* Stores @memory in place of what was there and powers up, all in no time. */
void sl_emulator_load (SlEmulator *self, SlMemory *memory);

gint64 sl_emulator_get_time_us (const SlEmulator *self);
gint64 sl_emulator_get_next_event_us (const SlEmulator *self);
void sl_emulator_advance_to (SlEmulator *self, gint64 time_us);

/* Restarts it in the middle of whatever it is doing. */
void sl_emulator_cycle_power (SlEmulator *self);
/* Lets time pass as when it holds the host with XOFF, without giving up the command under way. */
void sl_emulator_stall (SlEmulator *self, gint64 until_us);

/* The serial line. */
guint sl_emulator_get_baud_rate (const SlEmulator *self);
void sl_emulator_receive (SlEmulator *self, const guint8 *bytes, gsize size);
gboolean sl_emulator_is_in_command (const SlEmulator *self);
gboolean sl_emulator_has_output (const SlEmulator *self);
GBytes *sl_emulator_take_output (SlEmulator *self, gsize max_size);

/* The front panel. */
void sl_emulator_set_pressed (SlEmulator *self, guint display, SlTrigger trigger, gboolean pressed);
const SlDisplayState *sl_emulator_get_display (const SlEmulator *self, guint display);
gboolean sl_emulator_is_lit (const SlEmulator *self);
/* From 0 to 15. */
guint sl_emulator_get_brightness (const SlEmulator *self, guint display);
/* Also tells when blinking next changes it. */
guint8 sl_emulator_get_backlight (const SlEmulator *self, guint display, gint64 *next_change_us);

/* Shows an address and puts its block in force, as a host can. */
void sl_emulator_show (SlEmulator *self, guint display, guint address);

/* A point in a running loop, to carry across sl_emulator_load(). */
typedef struct
{
  guint address;
  guint active_address;
  gint64 step_began_us;
} SlPlace;

SlPlace sl_emulator_get_place (const SlEmulator *self, guint display);
void sl_emulator_set_place (SlEmulator *self, guint display, const SlPlace *place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlEmulator, sl_emulator_free)
