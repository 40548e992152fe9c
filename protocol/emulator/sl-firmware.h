/* The inside of an emulator: what a family's firmware provides, and the board that it runs on. */
#pragma once

#include "protocol/command/sl-command-parser.h"
#include "protocol/emulator/sl-emulator.h"
#include "protocol/emulator/sl-storage.h"

#define SL_MAX_BRIGHTNESS 0x0F

/* A display with its switch, whether or not the kit has it fitted. */
typedef struct
{
  SlDisplayState state;
  const SlScreen *screen;
  SlBlock block;
  /* 0 while the timer does not run. */
  guint step_ms;
  gint64 step_began_us;
  SlTriggerSet pressed;
  gboolean timer_is_paused;
  guint brightness;
  guint8 led_on;
  guint8 led_off;
} SlUnit;

/* A firmware's own state follows this in a larger struct. */
struct _SlEmulator
{
  const SlKit *kit;
  SlEmulatorFlags flags;
  SlQuirks quirks;
  SlStorage *storage;
  SlUnit units[SL_N_DISPLAYS];
  gint64 now_us;

  /* Set by the firmware. */
  guint baud_rate;
  guint n_modules;
  /* The next command has a part for every module that there could be. */
  gboolean expects_all_modules;
  gboolean sends_ack;
  gboolean sends_done;
  gboolean sends_errors;
  gboolean is_running;
  gboolean is_lit;
  guint blink_on_ms;
  guint blink_off_ms;

  /* The board's own. */
  SlCommandParser *parser;
  gboolean is_in_command;
  gint64 abort_at_us;
  gint64 ready_at_us;
  gint64 done_at_us;
  GByteArray *output;
  GByteArray *postponed_reports;
  /* NULL unless the host has told it to keep quiet. */
  GByteArray *held_output;
  SlShowEvent cause;
  SlShowFunc show_func;
  gpointer show_data;
};

struct _SlFirmware
{
  gsize instance_size;
  /* A command that is cut short gets 6C before its 6E. */
  gboolean reports_timeouts;
  /* 01 is answered even when 61 is silenced. */
  gboolean always_answers_call;

  /* Puts the factory's values in the stored settings. */
  void (*init) (SlEmulator *emulator);
  void (*power_up) (SlEmulator *emulator);
  /* Optional. Sees each byte first; TRUE if it took it. */
  gboolean (*intercept) (SlEmulator *emulator, guint8 byte);
  /* @command is a position in the family's table. FALSE refuses it. */
  gboolean (*execute) (SlEmulator *emulator, guint command, const SlValue *values);
  void (*set_pressed) (SlEmulator *emulator, guint display, SlTrigger trigger, gboolean pressed);
  void (*expire) (SlEmulator *emulator, guint display);
  void (*activate) (SlEmulator *emulator, guint display, guint address);
};

/* Part of a reply. */
void sl_emulator_send (SlEmulator *self, const guint8 *bytes, gsize size);
void sl_emulator_send_byte (SlEmulator *self, guint8 byte);
void sl_emulator_send_hex (SlEmulator *self, const guint8 *bytes, gsize size);
void sl_emulator_send_picture (SlEmulator *self, const SlScreen *screen, guint address, SlEncoding encoding);

/* Something unasked for, which waits until the command under way is over. */
void sl_emulator_report (SlEmulator *self, const guint8 *bytes, gsize size);
void sl_emulator_report_byte (SlEmulator *self, guint8 byte);

/* Holds back all output, as after XOFF, or lets it go. */
void sl_emulator_hold_output (SlEmulator *self, gboolean hold);

/* Starts on a command with a deadline, for a firmware that parses it itself, and ends it. */
void sl_emulator_begin_command (SlEmulator *self, gboolean can_time_out);
void sl_emulator_end_command (SlEmulator *self, gboolean succeeded);

/* Puts off the 79 of the command being executed, deaf meanwhile. */
void sl_emulator_stay_busy (SlEmulator *self, guint duration_ms);

/* Sends a stored picture to a display, without and with telling of a change of address. */
void sl_emulator_refresh (SlEmulator *self, guint display);
void sl_emulator_display (SlEmulator *self, guint display, guint address);

void sl_emulator_start_timer (SlEmulator *self, guint display, guint step_ms);

static inline guint
sl_block_get_word (const SlBlock *self, guint offset)
{
  return self->bytes[offset] << 8 | self->bytes[offset + 1];
}
