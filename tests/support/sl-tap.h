/* A transport between the driver and an emulator that records what is sent, and can tamper with either
 * direction. */
#pragma once

#include "protocol/emulator/sl-emulator.h"
#include "protocol/transport/sl-transport.h"

#define SL_TYPE_TAP (sl_tap_get_type ())

G_DECLARE_FINAL_TYPE (SlTap, sl_tap, SL, TAP, SlTransport)

struct _SlTap
{
  SlTransport parent_instance;

  /* The wire owns the emulator. */
  SlTransport *wire;
  SlEmulator *emulator;
  /* Each write as a line of hex pairs, after "IXON " if XOFF was being honoured. */
  GString *log;
  gboolean honours_xoff;

  /* The next `n_tamperings` writes that start with `trigger` are replaced by `substitute`, unless that is
   * NULL, and `interjection` reaches the host before whatever the emulator answers.
   */
  GBytes *trigger;
  GBytes *substitute;
  GBytes *interjection;
  guint n_tamperings;
  GByteArray *pending;
};

SlTap *sl_tap_new (const SlKit *kit, SlEmulatorFlags flags);

/* The three are spelt as for sl_test_bytes(); the last two may be NULL. */
void sl_tap_tamper (SlTap *self, guint n_times, const char *trigger, const char *substitute,
                    const char *interjection);

/* @lines is spelt as for sl_test_bytes(), with "|" between writes and "!" before one that honours XOFF. */
void sl_tap_assert_sent (const SlTap *self, const char *lines);
